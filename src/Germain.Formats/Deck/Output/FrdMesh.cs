using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>The part of a .frd file that needs no solution.</summary>
internal sealed class FrdMesh(DeckContent deck)
{
    public const string End = " 9999";

    private readonly bool[] drawn = new bool[deck.Mesh.Points.Count];

    /// <summary>Writes the head, the nodes and the elements, and returns those nodes.</summary>
    public List<int> Write(ColumnWriter writer)
    {
        writer.Line("    1C");
        if (deck.Model.Title is { } title)
            writer.Text("    1U")
                .Text(string.Concat(title.Take(66).Select(letter => letter is >= ' ' and <= '~' ? letter : '?')), 66).Line();
        writer.Text("    1UPGM               Germain", 72).Line();
        var mesh = deck.Mesh;
        var elements = Enumerable.Range(0, mesh.CellCount)
            .Where(element => deck.Sections[element] is not null && mesh.ShapeOf(element) != CellShape.Point)
            .OrderBy(mesh.CellLabel).ToList();
        foreach (var element in elements)
        {
            foreach (var node in mesh.PointsOf(element))
                drawn[node] = true;
        }

        var nodes = Sorted(Enumerable.Range(0, drawn.Length));
        writer.Text("    2C", 24).Integer(nodes.Count, 12).Integer(1, 38).Line();
        foreach (var node in nodes)
            writer.Text(" -1").Integer(mesh.PointLabel(node), 10).ShortReal(mesh.Points[node].X)
                .ShortReal(mesh.Points[node].Y).ShortReal(mesh.Points[node].Z).Line();
        writer.Line(" -3").Text("    3C", 24).Integer(elements.Count, 12).Integer(1, 38).Line();
        var materials = deck.Materials.Values.Select(material => material.Name).ToList();
        foreach (var element in elements)
        {
            var (code, order) = Layout(mesh.ShapeOf(element));
            var material = materials.IndexOf(deck.Sections[element]!.Section?.Materials.FirstOrDefault()?.Name ?? "");
            var materialNumber = Math.Max(material, 0) + 1;
            writer.Text(" -1").Integer(mesh.CellLabel(element), 10).Integer(code, 5).Integer(0, 5).Integer(materialNumber, 5);
            var points = mesh.PointsOf(element);
            for (var i = 0; i < (order?.Length ?? points.Length); i++)
                (i % 10 == 0 ? writer.Line().Text(" -2") : writer).Integer(mesh.PointLabel(points[order?[i] ?? i]), 10);
            writer.Line();
        }

        writer.Line(" -3");
        return nodes;
    }

    /// <summary>Those of some nodes that the file has, in its order.</summary>
    public List<int> Sorted(IEnumerable<int> nodes) => [.. nodes.Where(node => drawn[node]).OrderBy(deck.Mesh.PointLabel)];

    /// <summary>The file's number for a shape, and the order of its nodes: upright edges come before the top ones.</summary>
    private static (int Code, int[]? Order) Layout(CellShape shape) => shape switch
    {
        CellShape.Hexahedron8 => (1, null),
        CellShape.Wedge6 => (2, null),
        CellShape.Tetrahedron4 => (3, null),
        CellShape.Hexahedron20 => (4, [.. Enumerable.Range(0, 12), 16, 17, 18, 19, 12, 13, 14, 15]),
        CellShape.Wedge15 => (5, [.. Enumerable.Range(0, 9), 12, 13, 14, 9, 10, 11]),
        CellShape.Tetrahedron10 => (6, null),
        CellShape.Triangle3 => (7, null),
        CellShape.Triangle6 => (8, null),
        CellShape.Quadrilateral4 => (9, null),
        CellShape.Quadrilateral8 or CellShape.Quadrilateral9 => (10, [.. Enumerable.Range(0, 8)]),
        CellShape.Line2 => (11, null),
        _ => (12, null),
    };
}
