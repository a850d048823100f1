using Germain.Meshing;
using Germain.Shapes;

namespace Germain.Formats.Deck;

/// <summary>Values at the nodes of some surface elements, interpolated in the element that is nearest to a point.</summary>
internal sealed class NodalField : Field
{
    private readonly (Piece Piece, double[] Values)[] cells;
    private readonly Dictionary<Vec3, double> atNodes = [];
    private readonly BoxTree tree;

    public NodalField(DeckContent deck, IEnumerable<int> elements, Func<int, double> valueOf)
    {
        cells = [.. elements.Select(element => (element, Nodes: deck.Mesh.PointsOf(element).ToArray())).Select(one => (
            new Piece(deck.Types[one.element].Shape, Array.ConvertAll(one.Nodes, node => deck.Mesh.Points[node])),
            Array.ConvertAll(one.Nodes, valueOf.Invoke)))];
        foreach (var (point, value) in cells.SelectMany(cell => cell.Piece.Points.Zip(cell.Values)))
            atNodes[point] = value;
        tree = new(cells.Length, cell => cells[cell].Piece.Box);
    }

    public override double At(Vec3 point)
    {
        if (atNodes.TryGetValue(point, out var known))
            return known;
        var (piece, values) = cells[tree.Nearest(box => box.DistanceTo(point), cell => cells[cell].Piece.GapTo(point).Length)];
        return Numerics.Vectors.Dot(new ShapeSample(piece.Shape, piece.Nearest(point)).Values, values);
    }

    public override string ToString() => "given at the nodes";
}
