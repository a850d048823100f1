using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// Modes and buckling about the last state of a nonlinear analysis, on that analysis's own equations. The stiffness is the
/// symmetric part of the tangent from which a further step would start, so what has yielded is elastic again.
/// </summary>
internal sealed class AboutState : IDisposable
{
    // The motion by which forces are differenced, against the model's size.
    private const double Nudge = 1e-6;

    // A cell's stiffness with this part of its diagonal added has an inverse, which balanced forces do not feel.
    private const double Grounding = 1e-8;

    private readonly Setup setup;
    private readonly Equilibrium equilibrium;
    private readonly Balance balance;
    private readonly Tangent tangent;
    private readonly LinearSystem system;

    private AboutState(Setup setup, Analysis analysis)
    {
        var deflection = ((StaticResult)setup.Earlier[analysis.Follows!]).Cases.Values.Last().State!.Deflection!;
        (this.setup, equilibrium) = (setup, deflection.Equilibrium);
        (balance, tangent) = (equilibrium.Evaluate(deflection.State.Next()), new(equilibrium, setup.Context.Execution));
        if (balance.State.Constraints.Equations == 0)
            throw new ModelException("Nothing is free to move, so there are no modes. Add divisions.", analysis);
        setup.Context.Phase("Factorizing", _ => tangent.Update(balance));
        if (tangent.NegativePivots > 0)
        {
            tangent.Dispose();
            throw new UnsolvableException(
                $"Analysis '{analysis.Follows}' ends in an unstable state, " +
                $"so analysis '{analysis.Name}' has no modes about it. " +
                "End it under a smaller load, or give it an 'imperfection'.");
        }

        system = new(new(equilibrium.Discretization, balance.State.Constraints), setup.Context, Solver.Sparse, null)
        {
            Pattern = tangent.Matrix.Pattern,
            MassOf = model => new MovingCells(equilibrium.Discretization, model, 0).MassIn(balance.State),
        };
    }

    public static ModalResult Solve(Setup setup, ModalAnalysis analysis)
    {
        using var about = new AboutState(setup, analysis);
        var recorder = new SystemRecorder(false);
        var own = setup with { Statics = new(about.system, recorder), Recorder = recorder, Tangent = about.tangent.Matrix };
        var found = ModalSolver.Solve(own, analysis);
        Mode[] modes =
            [.. found.Modes.Select(mode => new Mode(mode.Omega, mode.Shape.On(setup.System.Discretization), setup.Smoother)
        {
            Participation = mode.Participation,
            RotationParticipation = mode.RotationParticipation,
            Residual = mode.Residual,
            Waves = mode.Waves,
            MixedWith = mode.MixedWith,
        })];
        return new(analysis, modes, found.Check) { MovingMass = found.MovingMass, MovingInertia = found.MovingInertia };
    }

    /// <summary>The multiples of a further load at which its stresses alone make the tangent singular.</summary>
    public static BucklingResult Solve(Setup setup, BucklingAnalysis analysis)
    {
        using var about = new AboutState(setup, analysis);
        var (system, name) = (about.system, analysis.Case ?? CaseNames.All(setup.Model, ofHeat: false).Single());
        var loads = ((StaticResult)setup.Earlier[analysis.Follows!]).Path!.Further![name];
        var (geometric, reach) = setup.Context.Phase("Assembling", _ => about.GeometricStiffnessOf(loads));
        using var factor = system.Factorize(about.tangent.Matrix);
        var solution = Vectors.MaxMagnitude(geometric.Values) == 0
            ? new() { Values = [], Vectors = [], Residuals = [] }
            : CriticalLoad.Solve(system, about.tangent.Matrix, factor, geometric, analysis.Modes);
        var (modes, check) = BucklingSolver.ModesOf(setup, system.Structure, solution, reach);
        if (modes.Length < analysis.Modes)
        {
            setup.Context.Diagnostics.Warn(
                $"Analysis '{analysis.Name}' finds {modes.Length} of its {analysis.Modes} modes under a further multiple of " +
                $"'{name}'. Check that the load compresses something, or divide the model further.", analysis);
        }

        return new(analysis, modes, check);
    }

    public void Dispose()
    {
        tangent.Dispose();
        system.Dispose();
    }

    /// <summary>
    /// Kσ of what some loads add, and how far they move the structure against its size. Each cell's forces are differenced in its
    /// own frame. The cell at rest has the same stresses under those forces, and its Kσ is turned to where the cell now is.
    /// </summary>
    private (SymmetricMatrix Matrix, double Reach) GeometricStiffnessOf(LoadSet loads)
    {
        var (discretization, state) = (equilibrium.Discretization, balance.State);
        var ramp = new LoadRamp(
            discretization, state.Loads, LoadSet.Combine("", discretization, [.. state.Loads.Cases, .. loads.Cases]));
        var rate = ArcLength.Rate(equilibrium, ramp, equilibrium.Evaluate(ramp.Apply(state, 0)), tangent);
        var reach = rate.Zip(equilibrium.Reach, (motion, length) => Math.Abs(motion) * length).Max() / setup.System.Mesh.Size;
        var step = Nudge / Math.Max(reach, Nudge);
        Balance Moved(double by) => equilibrium.Evaluate(equilibrium.Move(ramp.Apply(state.Next(), by), rate, by));
        var (ahead, behind) = (Moved(step), Moved(-step));
        var matrix = system.Store.Assemble((block, in cell, k) =>
        {
            var element = discretization.Blocks[block].Element;
            if (element is not (MemberElement or RegionElement { Linear: IGeometricStiffness }))
                return;
            var change = InFrame(ahead, block, cell);
            Vectors.AddScaled(-1, InFrame(behind, block, cell), change);
            Vectors.Scale(1 / (2 * step), change);
            AddAtRest(element, cell, change, k);
            discretization.Turn(state, block, cell, k);
        });

        // Loads that follow, and ties, have the stiffness of what the further load adds to them.
        var added = new Balance(state with { Loads = loads });
        equilibrium.Loads.AddTo(added.State, added.Loads);
        Vectors.AddScaled(1 / (2 * step), ahead.Forces, added.Forces);
        Vectors.AddScaled(-1 / (2 * step), behind.Forces, added.Forces);
        new Assembler(discretization, state.Constraints).AddTo(matrix, equilibrium.LoadBlocksOf(added));
        return (matrix, reach);
    }

    private static void AddAtRest(Element element, in Cell cell, double[] forces, Span<double> k)
    {
        var size = forces.Length;
        var (flexibility, motion) = (new double[size * size], new double[size]);
        element.Stiffness(cell, flexibility);
        for (var i = 0; i < size; i++)
            flexibility[i * (size + 1)] *= 1 + Grounding;
        SmallMatrix.Invert(flexibility, size);
        for (var i = 0; i < size; i++)
            motion[i] = Vectors.Dot(forces, flexibility.AsSpan(i * size, size));
        if (element is MemberElement member)
        {
            var nodal = new double[member.Meshed.Nodes.Length * size / 2];
            motion.CopyTo(nodal, cell.Index * size / 2);
            member.GeometricStiffness(cell.Index, member.Solve(new(member), nodal), k);
        }
        else
            ((IGeometricStiffness)((RegionElement)element).Linear).GeometricStiffness(cell, new(motion), k);
    }

    private double[] InFrame(Balance at, int block, in Cell cell)
    {
        var forces = equilibrium.ForcesOf(at, block, cell.Index);
        equilibrium.Elements[block].Freedoms.Turn(forces, equilibrium.Discretization.TurnOf(at.State, block, cell).Inverse);
        return forces;
    }
}
