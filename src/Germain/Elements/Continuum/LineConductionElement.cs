using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// Conduction along a straight piece of a member, whose conductance is k A / L. Each end holds half of its heat.
/// </summary>
internal sealed class LineConductionElement(Material material, double area) : Element, IStoresHeat
{
    private readonly Directional own = material.RequireConductivity();
    private readonly HeatCapacity storage = new(material);

    public override string Name => "conducting line";

    public override int NodeCount => 2;

    public override Freedoms Freedoms => Freedoms.Temperature;

    public override Freedoms RigidMotions => Freedoms.Temperature;

    public override void Stiffness(in Cell cell, Span<double> k) => Fill(own.K11 * area / LengthOf(cell), k);

    /// <summary>Simpson's mean of k between the ends' temperatures gives the exact flow where k is straight.</summary>
    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        var (start, end) = (state.Displacements[0], state.Displacements[1]);
        double K(double temperature) => (material.ConductivityAt(temperature) ?? own).K11;
        var conductance = (K(start) + 4 * K((start + end) / 2) + K(end)) / 6 * area / LengthOf(cell);
        (force[0], force[1]) = (conductance * (start - end), conductance * (end - start));
        if (!tangent.IsEmpty)
            Fill(conductance, tangent);
        return true;
    }

    public void Store(in Cell cell, ReadOnlySpan<double> temperatures, double factor, Span<double> heat, Span<double> capacity)
    {
        var half = factor * area * LengthOf(cell) / 2;
        for (var end = 0; end < 2; end++)
        {
            var (held, slope) = storage.At(temperatures[end]);
            heat[end] += half * held;
            if (!capacity.IsEmpty)
                capacity[3 * end] += half * slope;
        }
    }

    /// <summary>Nothing: a temperature has no inertia.</summary>
    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;

    private static double LengthOf(in Cell cell) => (cell.Points[1] - cell.Points[0]).Length;

    private static void Fill(double conductance, Span<double> k) =>
        (k[0], k[1], k[2], k[3]) = (conductance, -conductance, -conductance, conductance);
}
