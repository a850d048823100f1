using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// What every nonlinear analysis of a structure works on: its equations, on members that are divided for it, and the way back
/// from a state to results on the model's own nodes.
/// </summary>
internal sealed class NonlinearSystem : IDisposable
{
    // A direction that only gains stiffness as the structure moves has this part of its neighbours' in the tangent.
    private const double SlightHold = 1e-10;

    private readonly Setup setup;
    private readonly DividedStructure divided;
    private readonly Dictionary<LoadSet, LoadSet> carried = [];
    private readonly List<Hold> rigid;

    public NonlinearSystem(Setup setup, bool isLarge, MemberDivision division)
    {
        if (isLarge && setup.System.Discretization.RegionBlocks.FirstOrDefault(block =>
            !block.Element.FollowsLargeMotion) is { } stiff)
        {
            throw new ModelException(
                $"The '{stiff.Element.Name}' cells of region '{((Region)stiff.Owner).Name}' cannot follow large displacements. " +
                "Give its section a material and a thickness, use one of Germain's own elements, or ask for displacements: " +
                "small.",
                stiff.Owner);
        }

        (this.setup, Division, divided) = (setup, division, new(setup.System, division.StationsOf));
        var (coarse, fine) = (setup.System, divided.Fine.Discretization);

        // A joint's rotation that nothing resists has no meaning, and is held. A link's may swing a load.
        var linked = coarse.Constraints.Rows.Where(row => row.Subject is RigidLink or Equation)
            .SelectMany(row => row.Nodes(fine.Layout)).ToHashSet();
        int[] IndicesOf(Hold hold) => Array.ConvertAll(hold.Equations, equation => coarse.Constraints.FreedomOf[equation]);
        bool IsOfJoint(Hold hold) => fine.Layout.Locate(IndicesOf(hold)[0]).Component >= 3 && !linked.Contains(hold.Node);
        var holds = coarse.Mesh.Members.Count + coarse.Mesh.NamedNodes.Count + setup.Model.Links.Count > 0
            ? coarse.Stiffness.Holds : [];
        rigid = [.. holds.Where(hold => !isLarge || IsOfJoint(hold))];
        ConstraintRow RowOf(Hold hold) => new(
            [.. IndicesOf(hold).Zip(hold.Direction, (index, along) => new SparseTerm(index, along))
                .Where(term => term.Coefficient != 0).OrderByDescending(term => Math.Abs(term.Coefficient))], hold);
        StiffnessBlock SpringOf(Hold hold) =>
            new(IndicesOf(hold),
                [.. hold.Direction.SelectMany(a => hold.Direction.Select(b => SlightHold * hold.Stiffness * a * b))]);

        // The rows of stops, and those that keep a cable straight, are emptied, so that the others keep their numbers.
        bool IsLifted(ConstraintRow row) =>
            Unilateral.IsStopRow(row) || (isLarge && row.Subject is Member { Type: MemberType.Cable });
        var rows = coarse.Constraints.Rows.Select(row => IsLifted(row) ? row with { Terms = [] } : row)
            .Concat(rigid.Select(RowOf));
        List<IInteraction> interactions = [];
        if (fine.Blocks.Any(block =>
            block.Owner is Member { Sense: not null } or Spring { Only: not null } or Support { Only: not null })
            || coarse.Constraints.Rows.Any(Unilateral.IsStopRow))
            interactions.Add(new OneWayParts(divided.Fine.Structure, setup.Context.Execution));
        Equilibrium = new(new(fine, new(fine.Layout, [.. rows])), isLarge, setup.Context.Execution, interactions)
        {
            Holds = [.. holds.Except(rigid).Select(SpringOf)],
        };
        if (setup.Model.Contacts.Count > 0)
            interactions.Add(new ContactForces(Equilibrium, coarse.Structure, setup.Context.Execution));
        if (setup.Model.Bolts.Count > 0)
            interactions.Add(new BoltForces(Equilibrium, coarse.Mesh));
        Newton = new(Equilibrium, setup.Context.Execution);
        Newton.Tangent.Known = coarse.KnownOrder;
    }

    public Equilibrium Equilibrium { get; }

    public Newton Newton { get; }

    public MemberDivision Division { get; }

    /// <summary>The equations for an analysis that goes on from this one's: the same, unless its structure differs.</summary>
    public NonlinearSystem On(Setup later)
    {
        Newton.Iterations = 0;
        return later.System.Structure == setup.System.Structure ? this : new(later, Equilibrium.IsLarge, Division);
    }

    /// <summary>The state from which an analysis starts.</summary>
    public State AtRest(NonlinearAnalysis analysis) => analysis.Imperfection is { } imperfection
        ? Equilibrium.AtRest(ImperfectShape.Of(setup, analysis, imperfection, divided))
        : Fitting.Of(Newton);

    public Setup Setup => setup;

    /// <summary>A motion of the model's own nodes, as a full vector of these equations.</summary>
    public double[] Carry(double[] motion) =>
        divided.Carry(new CaseState(setup.System.Discretization, new("", setup.System.Discretization), motion)).Displacements;

    /// <summary>Loads of the model, on these equations. Throws if they act where nothing can resist them.</summary>
    public LoadSet Carry(LoadSet loads)
    {
        var coarse = setup.System.Structure;
        HoldChecks.CheckUnloaded(coarse, loads, coarse.Reduce(loads.Forces), rigid);
        coarse.Constraints.Offset(loads.Imposed);
        LoadSet Of(LoadSet one) => carried.TryGetValue(one, out var known) ? known : carried[one] = divided.Carry(one);
        return LoadSet.Combine(
            loads.Name, Equilibrium.Discretization, [.. loads.Cases.Select(term => (Of(term.Case), term.Factor))]);
    }

    /// <summary>A converged state on the model's own nodes.</summary>
    public CaseState StateOf(Balance balance)
    {
        var (coarse, loads) = (setup.System.Discretization, balance.State.Loads);
        var own = loads.Cases is [var (only, factor)] && factor == 1 && only.Name == loads.Name
            ? setup.Loads.Named(loads.Name)
            : LoadSet.Combine(loads.Name, coarse,
                [.. loads.Cases.Where(term => term.Case.Name != "")
                    .Select(term => (setup.Loads.Named(term.Case.Name), term.Factor))]);
        var deflection = new Deflection(Equilibrium, balance);
        return new(coarse, own, deflection.Motion[..coarse.Layout.Count])
        {
            Deflection = deflection,
            Engagement = deflection.Engagement,
            MemberCurves = member => new DeflectedCurves(deflection, member).Find(),
        };
    }

    /// <summary>The value of each probe in a converged state.</summary>
    public Dictionary<string, double> Probe(Balance balance)
    {
        if (setup.Model.Probes.Count == 0)
            return [];
        var state = StateOf(balance);
        var reactions = new NodalValues(state.Discretization, DeflectedForces.Reactions(state.Deflection!).Reactions);
        return setup.Probes.Read(state, reactions, new(() => setup.Smoother.Smooth(state)));
    }

    /// <summary>All the results of a converged state.</summary>
    public CaseResult ResultOf(Balance balance)
    {
        var state = StateOf(balance);
        var noise = SupportForces.NoiseOf(setup.System.Structure, state, setup.Context.Execution);
        var forces = DeflectedForces.Of(state, Newton.LargestForce + noise);
        var totals = (state.Deflection!.LoadTotal(), state.Deflection.Resultant(forces.Reactions));
        forces = forces with { Reactions = forces.Reactions[..state.Displacements.Length] };
        var result = CaseResults.Of(setup, state, forces, totals);
        result.Snapshot.Contacts?.Advise(setup.Context.Diagnostics);
        return result;
    }

    public void Dispose()
    {
        Newton.Dispose();
        divided.Dispose();
    }
}
