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
            select new Bed(support, cover.Patch, Push(mesh, cover)))
            .Distinct().ToLookup(bed => new CellRef(bed.Patch.Part, bed.Patch.Cell));
        var isLinear = supports.TrueForAll(support => support.Only is null);
        Quantity = beds.Count == 0 ? null : new(Quantity.SoilPressure, UnitPowers.Stress, IsLinear: isLinear);
    }

    /// <summary>Null when nothing rests on soil.</summary>
    public Quantity? Quantity { get; }

    /// <summary>The cells that rest on it.</summary>
    public IEnumerable<CellRef> Cells => beds.Select(own => own.Key);

    public bool Bears(CellLocation at) => BedsAt(at).Any();

    /// <summary>The pressure at a point of a cell, or NaN where no soil lies.</summary>
    public double At(CellLocation at, double[] displacements)
    {
        var element = discretization.ElementOfPart(at.Part);
        var vector = discretization.Gather(at.Part, at.Cell, displacements, new double[element.Size]).ToArray();
        double Along(int axis) => !element.Freedoms.Has(axis) ? 0 : element.Interpolate(
            discretization.Blocks[at.Part].Cell(discretization.Mesh, at.Cell, new Vec3[Shape.MaxNodes]), at.Xi, axis, vector);
        var motion = new Vec3(Along(0), Along(1), Along(2));
        return BedsAt(at).DistinctBy(bed => bed.Support).Select(bed => bed.PressureUnder(motion))
            .DefaultIfEmpty(double.NaN).Sum();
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

    private sealed record Bed(Support Support, Patch Patch, Vec3 Push)
    {
        public double PressureUnder(Vec3 motion) =>
            -Support.Foundation!.Value * Support.Only.Taken(motion.Dot(Push), Support.Gap);
    }
}
