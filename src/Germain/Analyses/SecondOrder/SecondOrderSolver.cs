using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// Equilibrium in the deflected position, (K + Kσ(u)) u = f, iterated on the stresses for each case and combination alone.
/// </summary>
internal static class SecondOrderSolver
{
    private static readonly FixedPointIteration Iteration = new(Tolerance: 1e-9, RoundOff: 1e-6);

    public static StaticResult Solve(Setup setup, SecondOrderAnalysis analysis)
    {
        var system = setup.System;
        var isOneWay = setup.Model.HasOneWayParts(analysis);
        IReadOnlyList<CaseState> linear = isOneWay
            ? OneWayStatics.FirstOrder(setup, analysis)
            : setup.Statics.Solve(setup.Loads.Named(CaseNames.Of(setup.Model, analysis)));
        using var divided = new DividedStructure(system, linear);
        var fine = divided.Fine;
        using var oneWay = isOneWay ? new OneWayStatics(fine == system ? setup.Statics : new(fine, setup.Recorder)) : null;
        CaseResult Settle(CaseState first) => Results(setup, first, fine, Iterate(fine, oneWay, divided.Carry(first), analysis));
        return new(analysis, [.. linear.Select(Settle)]);
    }

    private static Step Iterate(LinearSystem whole, OneWayStatics? oneWay, CaseState linear, SecondOrderAnalysis analysis)
    {
        var (system, search) = (oneWay?.Equations.System ?? whole, oneWay?.Settle(linear));
        CaseState Next(GeometricStiffness geometric)
        {
            var matrix = geometric.Assemble(system.Store);
            var holds = HoldsUnder(system, matrix, analysis);
            if (search?.Settle(geometric, matrix, holds) is { } isStable)
                return isStable ? search.State() : throw oneWay!.Failure(search, linear.Loads.Name, isOfSecondOrder: true);
            var u = system.Constraints.Expand(system.Equations > 0 ? Correction(system, geometric, matrix, holds, analysis) : []);
            Vectors.AddScaled(1, geometric.State.Displacements, u);
            return geometric.State with { Displacements = u };
        }

        var settled = Iteration.Run(new Step(search?.State() ?? linear, null), last =>
        {
            var geometric = new GeometricStiffness(system.Structure, last.State, system.Context, swayOnly: true);
            var next = Next(geometric);
            return (new Step(next, geometric), RelativeChange(system, last.State, next));
        });
        if (settled is not { Geometric.State: { } prestress })
        {
            throw new UnsolvableException(
                $"Analysis '{analysis.Name}' finds no equilibrium for '{linear.Loads.Name}' in {FixedPointIteration.MostSteps} " +
                "iterations: the load is at or near the critical load. Reduce it, or stiffen or brace the structure.");
        }

        WarnOfTwisting(whole, prestress, analysis);
        return settled with { State = settled.State with { Prestress = prestress } };
    }

    /// <summary>
    /// A correction against the solution, or against the loads where they move nothing, as in a heated bar between walls.
    /// </summary>
    private static double RelativeChange(LinearSystem system, CaseState last, CaseState next)
    {
        var (q, correction) = (new double[system.Equations], new double[system.Equations]);
        var (scale, loads) = (system.Stiffness.Scale, next.Loads);
        system.Constraints.Restrict(next.Displacements, q);
        system.Constraints.Restrict(last.Displacements, correction);
        Vectors.AddScaled(-1, q, correction);
        var change = VectorBlocks.WeightedDot(correction, scale, correction);
        return change == 0
            ? 0
            : Math.Sqrt(change / (VectorBlocks.WeightedDot(q, scale, q) + Vectors.Dot(loads.Forces, loads.Forces) / scale.Max()));
    }

    /// <summary>
    /// Where tension stiffens every held direction that it touches, as in a hanger of several bars, those need no hold.
    /// Otherwise they are braced in the geometric stiffness.
    /// </summary>
    private static IReadOnlyList<Hold> HoldsUnder(LinearSystem system, SymmetricMatrix geometric, SecondOrderAnalysis analysis)
    {
        if (PrestressedHolds.Stressed(system, geometric) is [(_, > 0), ..] stiffened)
            return [.. system.Stiffness.Holds.Except(stiffened.Select(one => one.Hold))];
        PrestressedHolds.Brace(system, geometric, analysis);
        return system.Stiffness.Holds;
    }

    /// <summary>
    /// (K + Kσ)⁻¹ times the unbalanced forces. Those are formed element by element, so each step also refines the last.
    /// </summary>
    private static double[] Correction(
        LinearSystem system, GeometricStiffness geometric, SymmetricMatrix matrix, IReadOnlyList<Hold> holds, Analysis analysis)
    {
        var state = geometric.State;
        double[] unbalanced = [.. state.Loads.Forces], correction = new double[system.Equations];
        var elastic = system.Discretization.InternalForces([state.Displacements], system.Context.Execution)[0];
        Vectors.AddScaled(-1, elastic, unbalanced);
        Vectors.AddScaled(-1, geometric.Times(state.Displacements), unbalanced);
        system.Constraints.Reduce(unbalanced, correction);
        foreach (var hold in holds)
        {
            var along = hold.Along(correction);
            foreach (var (equation, direction) in hold.Equations.Zip(hold.Direction))
                correction[equation] -= along * direction;
        }

        var tangent = SymmetricMatrix.Combine(1, system.StiffnessWith(holds), 1, matrix);
        using var factor = CriticalLoad.Factorize(system, tangent, matrix, state.Loads.Name, analysis);
        system.Context.Phase("Solving", execution => factor.Solve(correction, 1, execution));
        return correction;
    }

    /// <summary>
    /// Members' moments do not enter the solution, so the buckling that they cause is looked for by an inertia count.
    /// </summary>
    private static void WarnOfTwisting(LinearSystem system, CaseState state, SecondOrderAnalysis analysis)
    {
        if (system.Mesh.Kind != FreedomSets.Space || system.Equations == 0
            || system.Mesh.Model.Members.All(one => one.IsBar))
            return;
        var matrix = new GeometricStiffness(system.Structure, state, system.Context).Assemble(system.Store);
        var solver = system.Sparse;
        var stiffness = system.Stiffness.Matrix;
        if (system.Context.Phase("Factorizing", execution => solver.CountBelow(stiffness, matrix, -1, execution)) > 0)
        {
            system.Context.Diagnostics.Warn(
                $"'{state.Loads.Name}' is past the load of torsional or lateral-torsional buckling, which analysis " +
                $"'{analysis.Name}' leaves out. Run a buckling analysis, and restrain the members against twisting.", analysis);
        }
    }

    /// <summary>The results on the model's own nodes, with the members' curves of the fine structure.</summary>
    private static CaseResult Results(Setup setup, CaseState linear, LinearSystem fine, Step solved)
    {
        var (state, count) = (solved.State, linear.Displacements.Length);
        var sway = solved.Geometric!.Times(state.Displacements);
        Vectors.Scale(-1, sway);
        linear.Loads.OnCuts.CopyTo(state.Loads.OnCuts, 0);
        var structure = state.Engagement?.Open ?? fine.Structure;
        var forces = SupportForces.Of(structure, [state], fine.Context.Execution, _ => sway, solved.Geometric.OfCell)[0];
        return CaseResults.Of(
            setup,
            linear with
            {
                Displacements = state.Displacements[..count],
                MemberCurves = state.CurvesOf,
                Engagement = state.Engagement,
            },
            forces with { Reactions = forces.Reactions[..count] },
            new NodalValues(fine.Discretization, sway).Resultant());
    }

    /// <summary>A state, and the geometric stiffness with which it was found; none for the linear one.</summary>
    private sealed record Step(CaseState State, GeometricStiffness? Geometric);
}
