using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Finds which one-way parts act under one set of loads. The energy is quadratic between the points where a part engages or lets
/// go, so each Newton step is searched exactly for its least energy. Every step lowers the energy, and the search cannot cycle.
/// Where the energy falls without end there is no equilibrium. Rigid stops are met by multipliers, as in an augmented Lagrangian.
/// </summary>
internal sealed class ActiveSet
{
    // The energy that is left to gain, as a part of the whole: displacements then have twelve digits.
    private const double Converged = 1e-24;

    // Below this part, a gain that no longer shrinks is round-off.
    private const double RoundOff = 1e-12;

    // The round-off in the energy of a motion that strains nothing is far below this part of Σ kᵢᵢ uᵢ².
    private const double LeastEnergy = 1e-10;

    // A step of this many times the structure's size and its linear deflection is one that only round-off has ended.
    private const double Endless = 1e4;

    // An opening below this part of the largest movement of any part is round-off.
    private const double Touching = 1e-9;

    // A dozen steps are usual. Where many bays lean at once, each may take one of its own.
    private const int MostSteps = 2000;

    private readonly OneWaySystem oneWay;
    private readonly LinearSystem system;
    private readonly IReadOnlyList<Unilateral> parts;
    private readonly LoadSet loads;
    private readonly double farthest;
    private readonly double[] offset;
    private readonly double[] q;

    /// <summary>b·u − t − gap of each part. It is summed step by step, and so keeps its digits near zero.</summary>
    private readonly double[] closures;

    /// <summary>The multiplier of each stop over its stiffness; zero for the other parts.</summary>
    private readonly double[] shifts;

    private SymmetricMatrix linear;
    private SymmetricMatrix? geometric;

    /// <summary>The loads on the equations, and what the linear stiffness leaves of them.</summary>
    private double[] applied = [], unbalanced = [];

    /// <param name="oneWay">The equations.</param>
    /// <param name="bothWays">The solution in which every part acts both ways.</param>
    public ActiveSet(OneWaySystem oneWay, CaseState bothWays)
    {
        (this.oneWay, system, parts, loads, linear) = (oneWay, oneWay.System, oneWay.Parts, bothWays.Loads, oneWay.Elastic);
        farthest = Endless * (system.Mesh.Size + Vectors.MaxMagnitude(bothWays.Displacements));
        offset = system.Constraints.Offset(loads.Imposed.Where(row => row.Key < system.Constraints.Rows.Count).ToDictionary());
        (q, shifts) = (new double[system.Equations], new double[parts.Count]);
        closures = [.. parts.Select(part => part.Along(offset) - part.FreeMovement(bothWays.Discretization, loads) - part.Gap)];
    }

    /// <summary>
    /// After a search that failed, the motion on the equations in which the structure gives way, if it found one.
    /// </summary>
    public double[]? Runaway { get; private set; }

    public bool[] IsEngaged => [.. parts.Select((part, i) => part.IsTwoWay || closures[i] + shifts[i] >= 0)];

    /// <summary>Finds the equilibrium of first order. Returns false if there is none.</summary>
    public bool Settle() => Settle(new double[offset.Length]);

    /// <summary>Goes on to a stable equilibrium under a geometric stiffness, which is given assembled too.</summary>
    public bool Settle(GeometricStiffness stresses, SymmetricMatrix matrix, IReadOnlyList<Hold> holds)
    {
        geometric = SymmetricMatrix.Combine(1, matrix, 0, matrix);
        foreach (var hold in oneWay.Holds.Except(holds))
            (hold with { Stiffness = -hold.Stiffness }).AddTo(geometric);
        linear = SymmetricMatrix.Combine(1, oneWay.Elastic, 1, geometric);
        return Settle(stresses.Times(offset));
    }

    public CaseState State()
    {
        var u = system.Constraints.Expand(q);
        Vectors.AddScaled(1, offset, u);
        var noise = Touching * Math.Max(Vectors.MaxMagnitude(closures), Vectors.MaxMagnitude(u));
        var all = Enumerable.Range(0, parts.Count);
        return new(oneWay.Open.Discretization, loads, u)
        {
            Engagement = new(oneWay.Open, parts)
            {
                Forces = [.. all.Select(ForceOf)],
                Openings = [.. all.Select(i => ForceOf(i) == 0 && closures[i] < -noise ? -closures[i] : 0)],
                Reliefs = [.. all.Select(ReliefOf)],
            },
        };
    }

    private double ForceOf(int i) =>
        oneWay.Stiffnesses[i] * (parts[i].IsTwoWay ? closures[i] : Math.Max(0, closures[i] + shifts[i]));

    private double ReliefOf(int i) => parts[i].Assembled * (closures[i] + parts[i].Gap) - ForceOf(i);

    private bool Settle(double[] ofOffset)
    {
        Vectors.AddScaled(1, system.Discretization.InternalForces([offset], system.Context.Execution)[0], ofOffset);
        applied = system.Structure.Reduce(loads.Forces);
        Vectors.AddScaled(-1, system.Structure.Reduce(ofOffset), applied);
        unbalanced = [.. applied];
        Vectors.AddScaled(-1, Times(q), unbalanced);
        var lastChange = double.PositiveInfinity;
        for (var steps = 0; q.Length > 0 && steps < MostSteps; steps++)
        {
            if (!Descend(ref steps))
                return false;

            // Each stop's multiplier becomes the force that it has, until that no longer changes.
            double[] changes = [.. parts.Select((part, i) => part.IsStop ? Math.Max(closures[i], -shifts[i]) : 0)];
            var change = VectorBlocks.WeightedDot(changes, oneWay.Stiffnesses, changes);
            if (IsNegligible(change, lastChange))
                return true;
            Vectors.AddScaled(1, changes, shifts);
            lastChange = change;
        }

        return q.Length == 0;
    }

    /// <summary>Newton's steps to the least energy. While the same parts act, they are conjugate gradients.</summary>
    private bool Descend(ref int steps)
    {
        (bool[] Set, double[] Direction, double Gain)? last = null;
        for (; steps < MostSteps; steps++)
        {
            system.Context.Execution.Cancellation.ThrowIfCancellationRequested();
            var (engaged, residual) = (IsEngaged, Residual());
            var factor = oneWay.Factor(linear, engaged);

            // Between slack rods a leaning structure is unstable. The stiffness of first order still leads downhill.
            var isUnstable = geometric is not null && factor.DoubtfulPivots > 0;
            factor = isUnstable ? oneWay.Factor(oneWay.Elastic, engaged) : factor;
            double[] direction = [.. residual];
            system.Context.Phase("Solving", execution => factor.Solve(direction, 1, execution));
            var gain = Vectors.Dot(direction, residual);
            last = last?.Set.AsSpan().SequenceEqual(engaged) == true && !isUnstable ? last : null;
            if (IsNegligible(Math.Abs(gain), Math.Abs(last?.Gain ?? double.PositiveInfinity)))
            {
                if (!isUnstable || Buckling(engaged, factor) is not { } mode)
                    return true;
                direction = mode;
            }
            else if (last is var (_, before, gainBefore))
            {
                Vectors.AddScaled(gain / gainBefore, before, direction);
            }

            last = (engaged, [.. direction], gain);
            if (!Step(direction, residual, engaged))
                return false;
        }

        return false;
    }

    /// <summary>Moves to the first least energy along a direction or its opposite, if there is one.</summary>
    private bool Step(double[] direction, double[] residual, bool[] engaged)
    {
        if (Vectors.Dot(direction, residual) < 0)
            Vectors.Scale(-1, direction);
        var (forces, rates) = (Times(direction), oneWay.Along(direction));
        var (slope, curvature) = (-Vectors.Dot(direction, residual), Vectors.Dot(direction, forces));
        List<(double At, double Change)> kinks = [];
        for (var i = 0; i < rates.Length; i++)
        {
            var own = oneWay.Stiffnesses[i] * rates[i] * rates[i];
            curvature += (engaged[i] ? own : 0) - parts[i].Assembled * rates[i] * rates[i];
            if (!parts[i].IsTwoWay && (engaged[i] ? rates[i] < 0 : rates[i] > 0))
                kinks.Add((-(closures[i] + shifts[i]) / rates[i], engaged[i] ? -own : own));
        }

        var length = LeastAlong(slope, curvature, kinks);
        if (!(length * Vectors.MaxMagnitude(direction) < farthest))
        {
            Runaway = direction;
            return false;
        }

        Vectors.AddScaled(length, direction, q);
        Vectors.AddScaled(length, rates, closures);
        Vectors.AddScaled(-length, forces, unbalanced);
        return true;
    }

    /// <summary>Where a slope comes back to zero, if it grows at a rate that changes at each kink.</summary>
    private static double LeastAlong(double slope, double curvature, List<(double At, double Change)> kinks)
    {
        kinks.Sort();
        var at = 0.0;
        foreach (var (next, change) in kinks)
        {
            if (curvature > 0 && slope + curvature * (next - at) >= 0)
                break;
            (slope, curvature, at) = (slope + curvature * (next - at), curvature + change, next);
        }

        return curvature > 0 ? at - slope / curvature : double.PositiveInfinity;
    }

    /// <summary>The mode in which an unstable equilibrium leaves its place; null if it is stable after all.</summary>
    private double[]? Buckling(bool[] engaged, IInverse factor)
    {
        var softening = SymmetricMatrix.Combine(-1, geometric!, 0, geometric!);
        var elastic = oneWay.Tangent(oneWay.Elastic, engaged);
        var found = system.Sparse.BucklingModes(elastic, softening, 1, factor, system.Context.Execution);
        return found.Values is [< 1, ..] ? found.Vectors[..q.Length] : null;
    }

    private bool IsNegligible(double energy, double before)
    {
        var whole = LeastEnergy * VectorBlocks.WeightedDot(q, system.Stiffness.Scale, q);
        for (var i = 0; i < q.Length; i++)
            whole += Math.Abs(applied[i] * q[i]);
        for (var i = 0; i < parts.Count; i++)
            whole += Math.Abs(ForceOf(i) * (Math.Abs(closures[i] + shifts[i]) + Math.Abs(parts[i].Gap)));
        return energy <= Converged * whole || (energy <= RoundOff * whole && energy >= before);
    }

    private double[] Residual()
    {
        double[] residual = [.. unbalanced];
        for (var i = 0; i < parts.Count; i++)
            oneWay.AddForce(i, ReliefOf(i), residual);
        return residual;
    }

    /// <summary>The linear stiffness times a motion.</summary>
    private double[] Times(double[] motion)
    {
        var forces = new double[motion.Length];
        if (motion.Length > 0 && (oneWay.IsPrecise ? geometric : linear) is { } matrix)
            system.Store.Multiply(matrix, motion, forces, 1);
        if (!oneWay.IsPrecise)
            return forces;
        var elastic = system.Discretization.InternalForces([system.Constraints.Expand(motion)], system.Context.Execution)[0];
        Vectors.AddScaled(1, system.Structure.Reduce(elastic), forces);
        foreach (var hold in oneWay.Holds)
            hold.AddForce(motion, forces);
        return forces;
    }
}
