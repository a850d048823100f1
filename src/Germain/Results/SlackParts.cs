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
           group (Part: part, Opening: state.Openings[i], part.Measure)
               by NameOf(part, state.Open.Mesh) into same
           let open = same.Where(one => one.Opening > 0).ToList()
           where open.Count > 0
           let share = open.Sum(one => one.Measure) / same.Sum(one => one.Measure)
           select new SlackPart(same.Key.Kind, same.Key.Name, share, open.Max(one => one.Opening))
           {
               Points = open.ConvertAll(one => one.Part.Position),
           },
    ];

    /// <summary>For each member, 1 if it is slack and 0 if it is taut; NaN if it acts both ways.</summary>
    public static double[] OfMembers(Engagement state) => Shares(state, state.Open.Mesh.Members.Count, part =>
        part is { Owner: Member, IsTwoWay: false } ? [state.Open.Discretization.MemberOfBlock(part.Block)] : []);

    /// <summary>The share of the one-way springs, supports and soil at each node that carries nothing; NaN without any.</summary>
    public static double[] AtNodes(Engagement state) => Shares(state, state.Open.Mesh.Points.Length, part =>
        part.Gauge.Where(_ => part.Owner is not Member)
            .Select(term => state.Open.Discretization.Layout.Locate(term.Index).Node).Distinct());

    /// <summary>Such as "member 'AC'".</summary>
    public static string Describe(Unilateral part, Mesh mesh)
    {
        var (kind, name) = NameOf(part, mesh);
        return $"{kind.ToString().ToLowerInvariant()} '{name}'";
    }

    private static double[] Shares(Engagement state, int count, Func<Unilateral, IEnumerable<int>> placesOf)
    {
        double[] open = new double[count], all = new double[count];
        foreach (var (part, opening) in state.Parts.Zip(state.Openings))
        {
            foreach (var place in placesOf(part))
            {
                all[place] += part.Measure;
                open[place] += opening > 0 ? part.Measure : 0;
            }
        }

        return [.. open.Zip(all, (some, whole) => some / whole)];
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
