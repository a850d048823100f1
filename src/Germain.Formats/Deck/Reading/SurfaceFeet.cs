using Germain.Meshing;

namespace Germain.Formats.Deck;

/// <summary>The point of a surface that is nearest to a node.</summary>
/// <param name="Face">The face that it lies on.</param>
/// <param name="Weights">The value there of each of that face's functions.</param>
/// <param name="Position">Where it is.</param>
/// <param name="Gap">How far the node is outside the surface.</param>
internal sealed record Foot(DeckFace Face, double[] Weights, Vec3 Position, double Gap);

/// <summary>Finds the nodes of one surface over the faces of another.</summary>
internal static class SurfaceFeet
{
    // A curved face lies within this part of its size of the box around its nodes.
    private const double Sag = 0.1;

    // A node may lie this part of a face's size beyond its border.
    private const double Overhang = 1e-3;

    /// <summary>
    /// The foot of each node that has one. Null where a shell's faces, or a master without faces, leave that open.
    /// </summary>
    public static Dictionary<int, Foot>? Of(DeckContent deck, DeckSurface slave, DeckSurface master)
    {
        if (master.Sides.Count == 0 || slave.Sides.Concat(master.Sides).Any(side => deck.Types[side.Element].IsShell))
            return null;
        var faces = master.Sides.Distinct().Select(side => new DeckFace(deck, side)).ToList();
        var tree = new BoxTree(faces.Count, i => faces[i].Bounds.Grown(Sag * faces[i].Bounds.Size));
        var feet = new Dictionary<int, Foot>();
        foreach (var node in NodesOf(deck, slave))
        {
            var point = deck.Mesh.Points[node];
            var face = faces[tree.Nearest(box => box.DistanceTo(point), i => (faces[i].FootOf(point).Position - point).Length)];
            var foot = face.FootOf(point);
            if ((point - foot.Position).Length <= 2 * Math.Abs(foot.Gap) + Overhang * face.Bounds.Size
                && !face.Nodes.Contains(node))
                feet[node] = foot;
        }

        return feet;
    }

    private static IEnumerable<int> NodesOf(DeckContent deck, DeckSurface surface) =>
        surface.Sides.SelectMany(side => new DeckFace(deck, side).Nodes).Concat(surface.Nodes).Distinct();
}
