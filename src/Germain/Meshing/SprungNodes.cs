using Germain.Modeling;

namespace Germain.Meshing;

/// <summary>
/// Tells apart the two named ends of a spring or a damper that lie at one point, as those of a tuned mass on a plate do. The end
/// that has a mass, a support or a member is sprung: it stays apart from the region or beam there, which the other end joins.
/// </summary>
internal static class SprungNodes
{
    /// <summary>Their names. Where both ends have such things, or neither has, none is sprung.</summary>
    public static HashSet<string> Of(Model model, double tolerance)
    {
        if (model.Springs.Count + model.Dampers.Count == 0)
            return [];
        var positions = model.Nodes.Where(node => node.MeshPoint is null).ToDictionary(node => node.Name, node => node.Position);
        var carrying = Names(model.Masses.Select(mass => mass.At).Concat(model.Supports.Select(support => support.At)))
            .Concat(model.Members.SelectMany(member => new[] { member.Start, member.End })).ToHashSet();
        var sprung = new HashSet<string>();
        foreach (var ends in Pairs(model))
        {
            if (Names(ends).Where(positions.ContainsKey).ToList() is [var first, var second]
                && (positions[first] - positions[second]).Length <= tolerance
                && carrying.Contains(first) != carrying.Contains(second))
            {
                sprung.Add(carrying.Contains(first) ? first : second);
            }
        }

        return sprung;
    }

    /// <summary>The ends of each spring, and of each damper between two nodes.</summary>
    public static IEnumerable<Place[]> Pairs(Model model) => model.Springs.Select(spring => new[] { spring.First, spring.Second })
        .Concat(model.Dampers.Select(damper => damper.Ends).Where(ends => ends.Length == 2));

    /// <summary>The names by which some places are given.</summary>
    public static IEnumerable<string> Names(IEnumerable<Place> places) =>
        places.SelectMany(place => (place as UnionPlace)?.Places ?? [place]).OfType<NamedPlace>().Select(place => place.Name);
}
