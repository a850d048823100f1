using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>
/// The pressure of Winkler foundations on the regions, positive in compression. The soil lies under a plate or shell, behind an
/// upright one, and outside a solid's face or a plane region's edge. Pasternak's pressure needs curvatures, and is not given.
/// </summary>
internal sealed class Soil
{
    // A shell whose normal rises by less than this is upright.
    private const double Upright = 1e-6;

    // In a cell's own coordinates, a point this near a bed is on it. The rim of a round bed is made of chords.
    private const double OnRim = 0.01;

    private readonly Discretization discretization;
    private readonly ILookup<CellRef, Bed> beds;

    public Soil(Discretization discretization)
    {
        this.discretization = discretization;
        var mesh = discretization.Mesh;
        var supports = discretization.Blocks.Where(block => block.Element is FoundationElement)
            .Select(block => (Support)block.Owner).Distinct<Support>(ReferenceEqualityComparer.Instance)
            .Where(support => support.FoundationShear is null or 0).ToList();
        beds = (
            from support in supports
            from cover in Beds.Under(mesh, support)
            where cover.Dimension(mesh) == 2 || mesh.Parts[cover.Patch.Part].Region.IsPlane
            select new Bed(support, cover, Push(mesh, cover)))
            .ToLookup(bed => new CellRef(bed.Patch.Part, bed.Patch.Cell));
        var isLinear = supports.TrueForAll(support => support.Only is null);
        Quantity = beds.Count == 0 ? null : new(Quantity.SoilPressure, UnitPowers.Stress, IsLinear: isLinear);
    }

    /// <summary>Null when nothing rests on soil.</summary>
    public Quantity? Quantity { get; }

    /// <summary>The cells that rest on it.</summary>
    public IEnumerable<CellRef> Cells => beds.Select(own => own.Key);

    public bool Bears(CellLocation at) => BedsAt(at).Any();

    /// <summary>The pressure at a point of a cell, which is zero beside the soil, and NaN in a cell that has none.</summary>
    public double At(CellLocation at, double[] displacements)
    {
        var element = discretization.ElementOfPart(at.Part);
        var vector = discretization.Gather(at.Part, at.Cell, displacements, new double[element.Size]).ToArray();
        double Along(int axis) => !element.Freedoms.Has(axis) ? 0 : element.Interpolate(
            discretization.Blocks[at.Part].Cell(discretization.Mesh, at.Cell, new Vec3[Shape.MaxNodes]), at.Xi, axis, vector);
        var motion = new Vec3(Along(0), Along(1), Along(2));
        var under = BedsAt(at).Where(bed => (NearestOn(bed, at) - at.Xi).Length <= OnRim).DistinctBy(bed => bed.Support);
        return Bears(at) ? under.Sum(bed => bed.PressureUnder(motion)) : double.NaN;
    }

    /// <summary>
    /// The pressure that a node shows. One beside the soil takes the nearest that there is in the cell, so that a field has the
    /// extremes of the true pressure.
    /// </summary>
    public double Near(CellLocation node, double[] displacements)
    {
        var nearest = BedsAt(node).Select(bed => NearestOn(bed, node)).DefaultIfEmpty(node.Xi).MinBy(xi => (xi - node.Xi).Length);
        return At(node with { Xi = nearest }, displacements);
    }

    /// <summary>The cell's coordinates of the point of a bed that is nearest to a point of its patch.</summary>
    private Vec3 NearestOn(Bed bed, CellLocation at)
    {
        if (bed.Cover.Pieces is not { } pieces)
            return at.Xi;
        var mesh = discretization.Mesh;
        var point = new Patch(at.Part, at.Cell).Map(mesh, at.Xi).Position;
        var nearest = pieces.Select(piece => piece.Nearest(point)).MinBy(near => (near - point).Length);
        var nodes = Array.ConvertAll(bed.Patch.Nodes(mesh), node => mesh.Points[node]);
        return bed.Patch.InCell(mesh, Locator.Invert(bed.Patch.ShapeIn(mesh), nodes, nearest));
    }

    /// <summary>The way in which the soil pushes.</summary>
    private static Vec3 Push(Mesh mesh, Cover cover)
    {
        var normal = Beds.NormalAt(mesh, cover, cover.Points(mesh, 1)[0]);
        return cover.Patch.Side is null && normal.Z > -Upright ? normal : -normal;
    }

    /// <summary>A point is on a side of a cell when that side's nodes alone interpolate it.</summary>
    private IEnumerable<Bed> BedsAt(CellLocation at) => beds[new(at.Part, at.Cell)].Where(bed =>
    {
        if (bed.Patch.Side is null)
            return true;
        var (part, own) = (discretization.Mesh.Parts[at.Part], bed.Patch.Nodes(discretization.Mesh));
        var weights = new double[part.Shape.NodeCount];
        part.Shape.Evaluate(at.Xi, weights, new Vec3[weights.Length]);
        return weights.Index().All(weight => Math.Abs(weight.Item) < 1e-6 || own.Contains(part.NodesOf(at.Cell)[weight.Index]));
    });

    private sealed record Bed(Support Support, Cover Cover, Vec3 Push)
    {
        public Patch Patch => Cover.Patch;

        public double PressureUnder(Vec3 motion) =>
            -Support.Foundation!.Value * Support.Only.Taken(motion.Dot(Push), Support.Gap);
    }
}
