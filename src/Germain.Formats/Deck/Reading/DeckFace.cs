using Germain.Meshing;
using Germain.Shapes;
using Germain.Topology;

namespace Germain.Formats.Deck;

/// <summary>A face or edge of an element, or the whole of a shell.</summary>
internal sealed class DeckFace
{
    private readonly Shape shape;
    private readonly Vec3[] points;

    public DeckFace(DeckContent deck, (int Element, int Side) side)
    {
        var (whole, all) = (deck.Types[side.Element].Shape, deck.Mesh.PointsOf(side.Element).ToArray());
        shape = side.Side < 0 ? whole : whole.Sides[side.Side].Shape;
        Nodes = side.Side < 0 ? all : Array.ConvertAll(whole.Sides[side.Side].Nodes, local => all[local]);
        points = Array.ConvertAll(Nodes, node => deck.Mesh.Points[node]);
    }

    public int[] Nodes { get; }

    /// <summary>The unit normal at its centre, out of a solid or of a plane element whose nodes run anticlockwise.</summary>
    public Vec3 Normal => NormalOf(shape.Map(points, shape.Centre));

    public Extent Bounds => Extent.Of(points);

    /// <summary>Its point that is nearest to another.</summary>
    public Foot FootOf(Vec3 point)
    {
        var sample = new ShapeSample(shape, Locator.Invert(shape, points, point));
        var map = sample.Map(points);
        return new(this, sample.Values, map.Position, (point - map.Position).Dot(NormalOf(map)));
    }

    /// <summary>∫ N dA for each of its nodes: the share of an even traction that the node takes.</summary>
    public double[] Areas()
    {
        var areas = new double[Nodes.Length];
        foreach (var (_, _, area, values) in Samples())
            Numerics.Vectors.AddScaled(area, values, areas);
        return areas;
    }

    /// <summary>Its integration points, each with the area that it stands for and the value of each node's function.</summary>
    public IEnumerable<(Vec3 Position, Vec3 Normal, double Area, double[] Values)> Samples()
    {
        foreach (var point in shape.Rule(2 * shape.Order))
        {
            var (values, map) = (new double[Nodes.Length], shape.Map(points, point.Xi));
            shape.Evaluate(point.Xi, values, new Vec3[Nodes.Length]);
            yield return (map.Position, map.Third, point.Weight * map.Measure, values);
        }
    }

    private Vec3 NormalOf(in Mapping map) => shape.Dimension == 1 ? map.AlongXi.Unit().Cross(Vec3.UnitZ) : map.Third;
}
