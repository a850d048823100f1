using Germain.Assembly;
using Germain.Elements;
using Germain.Shapes;

namespace Germain.Recovery;

/// <summary>‖σ‖² of a cell that is held against its thermal and initial strains, judged from its centre.</summary>
/// <param name="Relievable">The part that the cell loses if it is let go.</param>
/// <param name="Locked">The part that stays between a laminate's plies. It has no resultant, and no mesh gets it wrong.</param>
internal readonly record struct Restraint(double Relievable, double Locked)
{
    private static readonly QuadraturePoint[] ThroughPly = Quadrature.Box(1, 2);

    public static Restraint Of(CaseState state, int part, in Cell cell)
    {
        var element = state.Discretization.ElementOfPart(part).Linear;
        var (shape, stresses) = (element.Shape, new double[element.Measure.Components]);
        element.Stresses(cell, state.Loads.StateOf(part, cell, new double[element.Size]), [shape.Centre], stresses);
        var map = shape.Map(cell.Points, shape.Centre);
        var size = shape.Rule(1).Sum(point => point.Weight) * Math.Abs(map.Measure);
        var point = new MaterialPoint(map.Position, shape.Dimension == 2 ? map.Third : Vec3.UnitZ);
        var relievable = element.Measure.Energy(new(stresses, point.Position, point.Normal));
        if (element.Measure is not SurfaceMeasure { Section: { IsLayered: true, Laminate: { } laminate } })
            return new(size * relievable, 0);

        var strains = new StrainMeasure(element, state.Discretization.Mesh.Parts[part].Region);
        var whole = laminate.Plies.Sum(ply => (ply.Top - ply.Bottom) * ThroughPly.Sum(at => at.Weight
            * strains.EnergyDensity(stresses, point with { Level = 2 * ply.HeightAt(at.Xi.X) / laminate.Thickness })));
        return new(size * relievable, whole > relievable ? size * (whole - relievable) : 0);
    }
}
