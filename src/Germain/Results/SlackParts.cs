using System.Diagnostics;
using Germain.Assembly;
using Germain.Meshing;

namespace Germain.Results;

/// <summary>Gathers the one-way parts of a solution by the names that the user knows.</summary>
internal static class SlackParts
{
    public static List<SlackPart> Of(Engagement? state) => state is null ? [] :
    [
        .. from i in Enumerable.Range(0, state.Parts.Count)
           let part = state.Parts[i]
           group (Part: part, Opening: state.Openings[i], Measure: part.Spring?.Measure ?? 1)
               by NameOf(part, state.Open.Mesh) into same
           let open = same.Where(one => one.Opening > 0).ToList()
           where open.Count > 0
           let share = open.Sum(one => one.Measure) / same.Sum(one => one.Measure)
           select new SlackPart(same.Key.Kind, same.Key.Name, share, open.Max(one => one.Opening))
           {
               Points = open.ConvertAll(one => one.Part.Position),
           },
    ];

    /// <summary>Such as "member 'AC'".</summary>
    public static string Describe(Unilateral part, Mesh mesh)
    {
        var (kind, name) = NameOf(part, mesh);
        return $"{kind.ToString().ToLowerInvariant()} '{name}'";
    }

    private static (SlackKind Kind, string Name) NameOf(Unilateral part, Mesh mesh) => part.Owner switch
    {
        Member member => (SlackKind.Member, member.Name),
        Spring spring => (SlackKind.Spring, spring.NameAt(mesh.Model.Springs.IndexOf(spring))),
        Support { Foundation: not null } bed => (SlackKind.Foundation, bed.Name ?? $"{bed.At}"),
        Support support =>
            (SlackKind.Support, support.Name ?? (part.Node >= 0 ? mesh.NameOf(part.Node) : null) ?? $"{support.At}"),
        _ => throw new UnreachableException(),
    };
}
