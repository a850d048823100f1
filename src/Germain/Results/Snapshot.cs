using Germain.Assembly;
using Germain.Elements;
using Germain.Materials;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;

namespace Germain;

/// <summary>
/// One load case, mode or time step, with every field by name. Stresses are worked out when they are first read.
/// Each call returns a new array, with NaN where the field does not exist. Any number of threads may read at once.
/// </summary>
public sealed class Snapshot
{
    private readonly Lazy<CaseState>? state;
    private readonly Lazy<StressField?> stresses;
    private readonly Lazy<EnergyError?> error;
    private readonly Func<int, MemberCurves>? peakCurves;

    /// <summary>A solved state.</summary>
    internal Snapshot(string name, CaseState state, Smoother smoother)
        : this(name, new NodalValues(state.Discretization, state.Displacements), new Lazy<CaseState>(state), smoother)
    {
    }

    /// <summary>A shape under loads that are gathered when they are needed, or under none.</summary>
    internal Snapshot(string name, NodalValues values, Smoother smoother, Func<LoadSet>? loads = null)
        : this(name, values, new Lazy<CaseState>(() => StateOf(values, loads?.Invoke())), smoother)
    {
    }

    /// <summary>Peaks, which belong to no one state.</summary>
    internal Snapshot(string name, NodalValues values, Func<StressField?> stresses, Func<int, MemberCurves> curves)
    {
        (Name, Values, peakCurves) = (name, values, curves);
        (this.stresses, error) = (new(stresses), new(value: null));
    }

    private Snapshot(string name, NodalValues values, Lazy<CaseState> state, Smoother smoother)
    {
        (Name, Values, this.state) = (name, values, state);
        stresses = new(() => smoother.Smooth(state.Value));
        error = new(() => IsHeat ? null : smoother.Error(state.Value, stresses.Value));
    }

    /// <summary>The name of a case or combination, or the number of a mode or a kept time step, from 1.</summary>
    public string Name { get; }

    /// <summary>The frequency of a natural mode, in Hz.</summary>
    public double? Frequency { get; internal init; }

    /// <summary>The load factor of a buckling mode.</summary>
    public double? Factor { get; internal init; }

    /// <summary>The time of a step, in seconds.</summary>
    public double? Time { get; internal init; }

    /// <summary>Its fields: displacements or temperatures, reactions, stresses or heat fluxes, and strains.</summary>
    public IReadOnlyList<ResultField> Fields => field ??= FieldCatalog.Of(this);

    /// <summary>The integration points of the regions, cell by cell.</summary>
    public IReadOnlyList<IntegrationPoint> IntegrationPoints => field ??=
        [.. PointValues.Points(Discretization).Select(point => new IntegrationPoint(point.Cell, point.Position, point.Weight))];

    /// <summary>The displacements, or in a heat analysis the temperatures.</summary>
    internal NodalValues Values { get; }

    /// <summary>The reactions, or the heat that enters where the temperature is fixed; null when they are not known.</summary>
    internal NodalValues? Reactions { get; init; }

    /// <summary>In a nonlinear motion, the full vector of velocities.</summary>
    internal double[]? Velocity { get; init; }

    /// <summary>The corrections that its analysis had made when it was reached.</summary>
    internal int Iterations { get; init; }

    internal IReadOnlySet<int> SupportedNodes { get; init; } = new HashSet<int>();

    /// <summary>Whether its size is arbitrary, as a mode's is.</summary>
    internal bool IsMode { get; init; }

    /// <summary>Whether it is one of a long series, of which files and pictures hold the motion alone.</summary>
    internal bool IsBrief { get; init; }

    internal bool IsCombination => State?.Loads.Terms is [var first, ..] && first.Case.Name != Name;

    /// <summary>Whether it only adds up cases, whose errors tell all. A nonlinear state never does.</summary>
    internal bool IsSum => IsCombination && State!.Deflection is null;

    internal bool IsPeak => state is null;

    internal bool IsHeat => Components is [FreedomSets.Temperature];

    internal Discretization Discretization => Values.Discretization;

    internal Mesh Mesh => Values.Mesh;

    /// <summary>What places it in a series, by name; null for a case.</summary>
    internal (string Name, double Value)? Parameter =>
        Time is { } time ? ("time", time)
        : Frequency is { } frequency ? ("frequency", frequency)
        : Factor is { } factor ? ("factor", factor)
        : null;

    /// <summary>The components that results list, and that some node has.</summary>
    internal int[] Components => field ??= Array.FindAll(
        (Mesh.Kind | Freedoms.Temperature).Components(),
        component => Array.Exists(Discretization.Layout.OfNodes, own => own.Has(component)));

    /// <summary>The loads and solution from which everything follows; null for peaks.</summary>
    internal CaseState? State => state?.Value;

    /// <summary>The regions' smoothed stresses or heat fluxes; null without regions.</summary>
    internal StressField? Stresses => stresses.Value;

    /// <summary>The quantities of <see cref="Stresses"/>.</summary>
    internal IReadOnlyList<Quantity> Quantities => field ??=
        IsPeak ? Stresses?.Quantities ?? [] : StressField.QuantitiesOf(Discretization);

    /// <summary>What its contacts and bolts do; null unless it is a nonlinear state that has some.</summary>
    internal ContactValues? Contacts => field ??= Mesh.Model.Contacts.Count + Mesh.Model.Bolts.Count > 0
        && State?.Deflection is { } deflection ? new(deflection, Mesh) : null;

    internal EnergyError? Error => error.Value;

    internal IReadOnlyDictionary<string, Extremes> Extremes => field ??= FieldExtremes.Of(Values, Stresses, Plies);

    internal IReadOnlyList<PlyResult> Plies => field ??= PlyExtremes.Of(this);

    /// <summary>Whether it has the members' forces. Those of a mode or a time step would lack the members' own inertia.</summary>
    internal bool HasMembers => Discretization.HasMembers && !IsBrief;

    /// <summary>
    /// A field at each of <see cref="Solution.Points"/>. Stresses and strains are smoothed. Where they jump, as between two
    /// materials or over a line support, a node gets the value that is largest in size; <see cref="AtCellNodes"/> keeps every
    /// side.
    /// </summary>
    /// <param name="field">The name of one of <see cref="Fields"/>.</param>
    /// <param name="surface">The level in a plate or shell.</param>
    public double[] AtNodes(string field, Surface surface = Surface.Top)
    {
        var found = Find(field, surface);
        if (found.IsNodal)
            return OfNodes(found);
        var (ofSlots, values) = (OfSlots(found, surface), Missing(Mesh.Points.Length));
        foreach (var (slot, node) in Stresses!.Slots.Nodes.Index())
        {
            values[node] = field == LaminateStresses.StrengthRatio ? double.MinNumber(values[node], ofSlots[slot])
                : field == LaminateStresses.TsaiWu ? double.MaxNumber(values[node], ofSlots[slot])
                : double.MaxMagnitudeNumber(values[node], ofSlots[slot]);
        }

        return values;
    }

    /// <summary>
    /// For each of <see cref="Solution.Cells"/>, a field at its nodes: the smoothed values on its own side of any jump.
    /// </summary>
    /// <inheritdoc cref="AtNodes" path="/param"/>
    public double[][] AtCellNodes(string field, Surface surface = Surface.Top)
    {
        var found = Find(field, surface);
        var isNodal = found.IsNodal;
        var values = isNodal ? OfNodes(found) : OfSlots(found, surface);
        var cells = new List<double[]>(Mesh.ElementCount);
        foreach (var (index, part) in Mesh.Parts.Index())
        {
            var places = isNodal ? part.Nodes : Stresses!.Slots.OfParts[index];
            cells.AddRange(places.Select(place => values[place]).Chunk(part.Shape.NodeCount));
        }

        foreach (var member in Mesh.Members)
        {
            for (var cell = 0; cell < member.Count; cell++)
                cells.Add(isNodal ? [values[member.Nodes[cell]], values[member.Nodes[cell + 1]]] : Missing(2));
        }

        return [.. cells];
    }

    /// <summary>A field at each of <see cref="IntegrationPoints"/>, as the elements give it, unsmoothed.</summary>
    /// <inheritdoc cref="AtNodes" path="/param"/>
    public double[] AtIntegrationPoints(string field, Surface surface = Surface.Top)
    {
        if (!Find(field, surface).IsAtIntegrationPoints)
            throw new ArgumentException($"Snapshot '{Name}' has '{field}' at its nodes only. Use AtNodes.", nameof(field));
        var (values, next) = (new double[PointValues.Count(Discretization)], 0);
        PointValues.Visit(State!, [(field, surface)], (_, _, _, row) => values[next++] = row[0]);
        return values;
    }

    /// <summary>
    /// The estimated error in energy of each of <see cref="Solution.Cells"/>, scaled so that the root mean square over the
    /// regions' cells is the relative error of the whole. It is NaN in members, in a heat analysis and for a spectrum's peaks.
    /// </summary>
    public double[] CellErrors()
    {
        var values = Missing(Mesh.ElementCount);
        Error?.OfParts.SelectMany(part => part).ToArray().CopyTo(values, 0);
        return values;
    }

    /// <summary>A member's results, by its index.</summary>
    internal MemberResult Member(int member) =>
        new(Discretization.ElementOfMember(member), peakCurves?.Invoke(member) ?? State!.CurvesOf(member));

    private static CaseState StateOf(NodalValues values, LoadSet? loads) =>
        new(values.Discretization, loads ?? new("", values.Discretization), values.Vector);

    private static double[] Missing(int count) => [.. Enumerable.Repeat(double.NaN, count)];

    private ResultField Find(string field, Surface surface)
    {
        ArgumentNullException.ThrowIfNull(field);
        if (!Enum.IsDefined(surface))
            throw new ArgumentOutOfRangeException(nameof(surface));
        return Fields.FirstOrDefault(one => one.Name == field) ?? throw new KeyNotFoundException(
            $"Snapshot '{Name}' has no field '{field}'. It has {string.Join(", ", Fields.Select(one => one.Name))}.");
    }

    private double[] OfNodes(ResultField field)
    {
        if (field.Origin == FieldOrigin.Contact)
            return [.. Contacts!.Fields[field.Index]];
        var (source, freedoms) = (field.Origin == FieldOrigin.Reaction ? Reactions! : Values, Discretization.Layout.OfNodes);
        return [.. freedoms.Select((own, node) => own.Has(field.Index) ? source[node, field.Index] : double.NaN)];
    }

    private double[] OfSlots(ResultField field, Surface surface) => field.Origin == FieldOrigin.Stress
        ? Stresses!.Values(field.Name, surface)
        : SlotPoints.Strains(State!, (SmoothedStresses)Stresses!, field.Index, surface);
}
