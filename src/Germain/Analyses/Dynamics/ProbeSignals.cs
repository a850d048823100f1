using Germain.Assembly;
using Germain.Elements;
using Germain.Materials;
using Germain.Meshing;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// A probe as a function of consecutive signals: one, or all that a stress which is not linear needs, for each side of a jump.
/// </summary>
/// <param name="Probe">The probe.</param>
/// <param name="Starts">The first signal of each side.</param>
/// <param name="Width">
/// How many signals a side has: 1; a plate's moments; a member's N, My, Mz and B; or the six stresses.
/// </param>
/// <param name="Function">The value on one side, from its signals.</param>
internal sealed record SignalProbe(Probe Probe, int[] Starts, int Width, Func<ReadOnlySpan<double>, double> Function)
{
    /// <summary>The value on the unsafe side of a jump: for a stress, where it is larger in size.</summary>
    public double Value(ReadOnlySpan<double> signals)
    {
        var value = Function(signals[Starts[0]..]);
        foreach (var start in Starts.AsSpan(1))
            value = Function(signals[start..]) is var other && Severity(other) > Severity(value) ? other : value;
        return value;
    }

    public double Severity(double value) => LaminateStresses.Severity(Probe.Value, value);
}

/// <summary>
/// The probes as functions of <i>signals</i>, which are linear in the state and can thus be superposed. Reading them touches only
/// the elements around the probes.
/// </summary>
internal sealed class ProbeSignals
{
    private readonly Setup setup;
    private readonly LinearSystem system;
    private readonly MassModel mass;
    private readonly LoadSet unloaded;
    private readonly NodalValues noReactions;
    private readonly List<(int Rate, Func<Instant, double> Read)> signals = [];
    private readonly HashSet<int> slots = [];
    private readonly Func<CaseState, SmoothedStresses>? smooth;

    public ProbeSignals(Setup setup, MassModel mass)
    {
        (this.setup, system, this.mass) = (setup, setup.System, mass);
        unloaded = new("", system.Discretization);
        noReactions = new(system.Discretization, unloaded.Forces);
        var sites = setup.Probes.For(system.Discretization).ToList();
        var lifting = sites.FindAll(site => site.IsOfSoil && !site.IsLinear(system.Discretization));
        foreach (var probe in lifting.Select(site => site.Probe))
            setup.Context.Diagnostics.Warn($"Dynamic analyses leave out probe '{probe.Name}', whose soil may lift off.", probe);
        Probes = [.. sites.Except(lifting).Select(Add)];
        Rates = [.. signals.Select(signal => signal.Rate)];
        smooth = slots.Count > 0 ? setup.Recovery.Around(slots) : null;
    }

    public IReadOnlyList<SignalProbe> Probes { get; }

    /// <summary>For each signal, 1 if it is a velocity, 2 if an acceleration, and otherwise 0.</summary>
    public int[] Rates { get; }

    public int Count => Rates.Length;

    /// <summary>Whether any signal depends on <see cref="DynamicState.Inertia"/>.</summary>
    public bool NeedsInertia { get; private set; }

    /// <summary>Whether the signals will be combined into peaks, which have no signs.</summary>
    public bool ArePeaks { get; init; }

    public double[] Read(DynamicState state)
    {
        var (discretization, curves) = (system.Discretization, new Dictionary<int, MemberCurves>());
        var solved = new CaseState(discretization, state.Loads ?? unloaded, state.Displacement ?? unloaded.Forces)
        {
            Inertia = mass == MassModel.Consistent ? state.Inertia : null,
            Prestress = setup.Preload?.State,
        };
        var cached =
            solved with
            {
                MemberCurves = member => curves.GetValueOrDefault(member)
                ?? (curves[member] = solved.CurvesOf(member))
            };
        var reading = new Instant(state, cached, new(() => smooth!(solved)));
        return [.. signals.Select(signal => signal.Read(reading))];
    }

    private SignalProbe Add(ProbeSite site)
    {
        var (discretization, probe) = (system.Discretization, site.Probe);
        SignalProbe Linear(Func<Instant, double> read) => new(probe, [Add(site.Rate, [read])], 1, values => values[0]);
        if (site.Rate > 0)
        {
            return Linear(reading => (site.Rate == 1 ? reading.State.Velocity : reading.State.Acceleration) is { } field
                ? Read(site, reading with { Case = new(discretization, unloaded, field) })
                : 0);
        }

        NeedsInertia |= site.Reaction >= 0 || site.IsOfMember(discretization);
        if (site.Reaction >= 0)
        {
            var gauge = new ReactionGauge(system, site, mass, setup.Preload);
            return Linear(reading => gauge.Read(reading.State));
        }

        if (!site.IsOfMember(discretization))
            return site.Freedom >= 0 || site.IsOfSoil ? Linear(reading => Read(site, reading)) : AddStress(site);
        if (MemberProbes.IsLinear(probe.Value))
            return Linear(reading => Read(site, reading));

        var ((member, position), isGreatest) = (site.Member!, probe.Value == MemberProbes.GreatestStress);
        if (MemberProbes.CombinesStresses(probe.Value))
        {
            throw new ModelException(
                $"Probe '{probe.Name}' reads '{probe.Value}' of a member, which only static analyses give. " +
                "Read 'stress_max' and the forces.", probe, "value");
        }

        var section = discretization.ElementOfMember(member).SectionAt(position);
        Func<Instant, double> Force(MemberQuantity force) => reading =>
            reading.Case.CurvesOf(member) is var curves
                && force.Channel() < curves.Channels ? curves.Value(force.Channel(), position) : 0;
        MemberQuantity[] normal = [MemberQuantity.N, MemberQuantity.My, MemberQuantity.Mz, MemberQuantity.Bimoment];
        return new(probe, [Add(0, [.. normal.Select(Force)])], normal.Length, values =>
        {
            var forces = new SectionForces(values[0], 0, 0, 0, values[1], values[2]) { B = values[3] };
            var (least, greatest) = MemberExtremeSearch.FibreStresses(section, forces, ArePeaks);
            return isGreatest ? greatest : least;
        });
    }

    private SignalProbe AddStress(ProbeSite site)
    {
        if (LaminateStresses.Quantities.Any(quantity => !quantity.IsLinear && quantity.Name == site.Probe.Value))
            return AddPlies(site);
        var (probe, tensor) = (site.Probe, StressTensor.Quantities(varyWithSurface: false));
        var derived = Array.FindIndex(tensor, quantity => !quantity.IsLinear && quantity.Name == probe.Value);
        var design = DesignMoments.IndexOf(probe.Value);
        string[] names = design >= 0 ? [.. DesignMoments.Sources]
            : derived >= 0 ? [.. tensor[..6].Select(quantity => quantity.Name)]
            : [probe.Value];
        var starts = new List<int>();
        foreach (var cell in SidesOf(site))
        {
            var parts = names.Select(name => new ProbeSite(probe with { Value = name }, site.Node, [cell], null));
            starts.Add(Add(0, parts.Select(part => (Func<Instant, double>)(reading => Read(part, reading)))));
        }

        return new(probe, [.. starts], names.Length,
            s => design >= 0 ? DesignMoments.Of(design, new(s[0], s[1], s[2]))
                : derived >= 0 ? new StressTensor(s[0], s[1], s[2], s[3], s[4], s[5])[derived]
                : s[0]);
    }

    /// <summary>The worst ply may be any, so the signals are all the stress components of every side.</summary>
    private SignalProbe AddPlies(ProbeSite site)
    {
        var (probe, start) = (site.Probe, signals.Count);
        if (probe.Value == LaminateStresses.CriticalPly)
        {
            throw new ModelException(
                $"Probe '{probe.Name}' reads '{probe.Value}', which only static analyses give. " +
                "Read 'strength_ratio', of the whole section or of one 'ply'.", probe, "value");
        }

        var sides = new List<Func<ReadOnlySpan<double>, double>>();
        foreach (var cell in SidesOf(site))
        {
            var (measure, first) = (system.Discretization.ElementOfPart(cell.Part).Measure, signals.Count - start);
            Func<Instant, double> Component(int index) =>
                reading => setup.Probes.Smoothed(cell, (SmoothedStresses)reading.Stresses.Value!).Components[index];
            Add(0, Enumerable.Range(0, measure.Components).Select(Component));
            var (map, quantity) = (new Patch(cell.Part, cell.Cell).Map(system.Mesh, cell.Xi), measure.IndexOf(probe.Value));
            sides.Add(values => measure.Value(
                quantity, new(values[first..], map.Position, map.Third) { Ply = probe.Ply - 1 }, probe.Surface ?? Surface.Top));
        }

        return new(probe, [start], signals.Count - start, values =>
        {
            var found = new double[sides.Count];
            for (var side = 0; side < found.Length; side++)
                found[side] = sides[side](values);
            return found.MaxBy(value => LaminateStresses.Severity(probe.Value, value));
        });
    }

    /// <summary>One cell for each side of any jump at a probe. Their slots will be smoothed.</summary>
    private List<CellLocation> SidesOf(ProbeSite site)
    {
        var sides = new List<(CellLocation Cell, HashSet<int> Slots)>();
        foreach (var cell in site.Cells.Where(cell => site.IsOfferedBy(system.Discretization.ElementOfPart(cell.Part).Measure)))
        {
            var own = SlotsAt(cell);
            if (!sides.Exists(side => own.SetEquals(side.Slots)))
                sides.Add((cell, own));
            slots.UnionWith(own);
        }

        return sides.ConvertAll(side => side.Cell);
    }

    /// <summary>The slots whose stresses count at a point of a cell.</summary>
    private HashSet<int> SlotsAt(CellLocation at)
    {
        var shape = system.Mesh.Parts[at.Part].Shape;
        var weights = new double[shape.NodeCount];
        shape.Evaluate(at.Xi, weights, new Vec3[weights.Length]);
        var ofPart = setup.Recovery.Slots.OfParts[at.Part];
        return [.. weights.Index().Where(weight => Math.Abs(weight.Item) > 1e-12)
            .Select(weight => ofPart[at.Cell * weights.Length + weight.Index])];
    }

    /// <summary>Adds signals, and returns the index of the first.</summary>
    private int Add(int rate, IEnumerable<Func<Instant, double>> readers)
    {
        var start = signals.Count;
        signals.AddRange(readers.Select(read => (rate, read)));
        return start;
    }

    private double Read(ProbeSite site, Instant reading) => setup.Probes.Read(site, reading.Case, noReactions, reading.Stresses);

    private sealed record Instant(DynamicState State, CaseState Case, Lazy<StressField?> Stresses);
}
