using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// The rigid stops and contacts that are closed in a state. Newmark's formulas would throw a node that has struck one back at it
/// for ever. So after each step its rates are brought to those of what it touches, by an impulse that keeps the momentum.
/// </summary>
internal sealed class ClosedGaps
{
    // What is so many times stiffer than a node's inertia is a penalty that stands for a rigid tie.
    private const double Rigid = 10;

    private readonly Tangent tangent;
    private readonly List<StiffnessBlock> ties = [];

    /// <summary>The tangent is that of the step, in which each freedom resists with a multiple of its mass.</summary>
    public ClosedGaps(MovingStructure structure, Balance balance, Tangent tangent, double ofMass)
    {
        this.tangent = tangent;
        foreach (var (index, interaction) in structure.Equilibrium.Interactions.Index())
            interaction.AddStiffness(balance, structure.Equilibrium.Elements.Length + index, ties);
        ties = ties.ConvertAll(block => new StiffnessBlock(block.Indices, block.Symmetric()));
        bool IsRigid(StiffnessBlock block) =>
            block.Indices.Index().Any(entry => structure.Cells.Diagonal[entry.Item] is > 0 and var mass
            && block.Values[entry.Index * (block.Indices.Length + 1)] > Rigid * ofMass * mass);
        ties.RemoveAll(block => !IsRigid(block));
    }

    /// <summary>A rate without the part that would open or close them: x − T⁻¹ K x, with K their part of the tangent T.</summary>
    public double[] Hold(double[] rate)
    {
        if (ties.Count == 0)
            return rate;
        var forces = new double[rate.Length];
        foreach (var (indices, values) in ties)
        {
            for (var k = 0; k < values.Length; k++)
                forces[indices[k / indices.Length]] -= values[k] * rate[indices[k % indices.Length]];
        }

        var held = tangent.Solve(forces, symmetric: true);
        Vectors.AddScaled(1, rate, held);
        return held;
    }
}
