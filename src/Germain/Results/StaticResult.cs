using Germain.Assembly;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;

namespace Germain;

/// <summary>
/// The results of a static, second-order, nonlinear, heat or spectrum analysis, case by case, or of moving loads.
/// </summary>
public sealed class StaticResult : AnalysisResult
{
    internal StaticResult(Analysis analysis, IEnumerable<CaseResult> cases)
        : base(analysis)
    {
        var all = cases.ToList();
        var model = analysis is StaticAnalysis ? all.FirstOrDefault()?.Solution.Mesh.Model : null;
        var actions = model is null ? [] : VaryingActions.Names(model);
        SteadyParts =
        [
            .. from result in all
               join combination in model is null ? [] : VaryingActions.Combinations(model) on result.Name equals combination.Name
               select (result, combination.Factors.Where(term => actions.Contains(term.Key)).ToList()),
        ];
        Cases = all.Except(SteadyParts.Select(part => part.Result)).ToDictionary(result => result.Name);
    }

    /// <summary>
    /// The load cases, then the combinations. One that has a spectrum or moving loads is in the envelope alone.
    /// </summary>
    public IReadOnlyDictionary<string, CaseResult> Cases { get; }

    /// <summary>The worst results over the combinations or the positions of moving loads; null when there are none.</summary>
    public Envelope? Envelope => field ??= Envelope.Of(this);

    /// <summary>For moving loads, the influence line of each probe that is linear in them.</summary>
    public IReadOnlyDictionary<string, InfluenceLine> Influence { get; internal init; } = new Dictionary<string, InfluenceLine>();

    /// <summary>What a spectrum or moving loads add to a combination.</summary>
    internal ResultRange? Range { get; init; }

    /// <summary>The sum of the load cases of each combination that also has such actions, and the factors of those.</summary>
    internal IReadOnlyList<(CaseResult Result, List<KeyValuePair<string, double>> Varying)> SteadyParts { get; }

    /// <summary>The results of every analysis by name, which are all there once the model is solved.</summary>
    internal IReadOnlyDictionary<string, AnalysisResult>? Others { get; set; }

    internal ProbeSet? Probes { get; set; }

    /// <summary>In a random analysis, the densities whose integrals are its mean squares.</summary>
    internal SpectralDensities? Densities { get; init; }

    /// <summary>In a nonlinear analysis, the way by which it reached its cases; otherwise null.</summary>
    public LoadPath? Path { get; internal init; }

    /// <summary>What one of its cases is, in a word.</summary>
    internal string NounOf(CaseResult one) =>
        Analysis is NonlinearAnalysis { Stages.Count: > 0 } ? "stage" : one.IsCombination ? "combination" : "case";

    internal override void Accept(ResultVisitor visitor) => visitor.Static(this);

    private protected override IEnumerable<Snapshot> ListSnapshots() => Cases.Values.Select(one => one.Snapshot);
}

/// <summary>The least and greatest values of a quantity over the nodes, and where they are.</summary>
/// <param name="Min">The least value.</param>
/// <param name="MinAt">Where it is.</param>
/// <param name="Max">The greatest value.</param>
/// <param name="MaxAt">Where it is.</param>
public sealed record Extremes(double Min, Vec3 MinAt, double Max, Vec3 MaxAt);

/// <summary>
/// The power that enters a body in each way, negative where it leaves. In a steady state they sum to zero.
/// </summary>
/// <param name="Applied">By fluxes, sources and point heats.</param>
/// <param name="Fixed">Where the temperature is fixed.</param>
/// <param name="Convection">From fluids.</param>
public sealed record HeatFlows(double Applied, double Fixed, double Convection)
{
    /// <summary>By radiation.</summary>
    public double Radiation { get; init; }

    /// <summary>Each with its name in a report. Radiation is left out where there is none.</summary>
    internal IEnumerable<(string Way, double Heat)> Ways =>
        new[] { ("Fluxes and sources", Applied), ("Fixed temperatures", Fixed), ("Convection", Convection),
            ("Radiation", Radiation) }
            .Take(Radiation == 0 ? 3 : 4);
}

/// <summary>The response to one load case or combination. Its tables are worked out when first read.</summary>
public sealed class CaseResult
{
    private IReadOnlyDictionary<string, Motion>? displacements;
    private IReadOnlyDictionary<string, Wrench>? reactions;

    internal CaseResult(Snapshot snapshot) => Snapshot = snapshot;

    /// <summary>Its whole fields.</summary>
    public Snapshot Snapshot { get; }

    /// <summary>The name of the case or combination.</summary>
    public string Name => Snapshot.Name;

    /// <summary>Whether it is a combination.</summary>
    public bool IsCombination => Snapshot.IsCombination;

    /// <summary>
    /// In a nonlinear analysis, the factor on its loads. For a stage it is the factor on the stages' case if they have but one,
    /// and otherwise the part of the stage that was completed.
    /// </summary>
    public double? Factor { get; internal set; }

    /// <summary>How each named node moves.</summary>
    public IReadOnlyDictionary<string, Motion> Displacements => displacements ??= Solution.NamedMotions();

    /// <summary>What the supports exert on each named node that has one.</summary>
    public IReadOnlyDictionary<string, Wrench> Reactions => reactions ??= Solution.Mesh.NamedNodes
        .Where(named => SupportedNodes.Contains(named.Value))
        .ToDictionary(named => named.Key, named => ReactionField.Wrench(named.Value));

    /// <summary>The results along each member; none in a heat analysis. Each is worked out anew when it is read.</summary>
    public IReadOnlyDictionary<string, MemberResult> Members =>
        HasMembers ? new MemberTable<MemberResult>(Solution.Mesh, Member) : new Dictionary<string, MemberResult>();

    /// <summary>The resultant of all reactions, with moments about the origin.</summary>
    public Wrench ReactionTotal { get; internal init; }

    /// <summary>The resultant of all loads, with moments about the origin.</summary>
    public Wrench LoadTotal { get; internal init; }

    /// <summary>What each load of a case comes to, but for temperatures and imposed movements. A combination has none.</summary>
    public IReadOnlyList<LoadResultant> Loads => State?.Loads.Resultants ?? [];

    /// <summary>The resultant reaction of each support that has a name, with moments about the centroid of its place.</summary>
    public IReadOnlyDictionary<string, Wrench> Supports { get; internal init; } = new Dictionary<string, Wrench>();

    /// <summary>
    /// At each cut, what the side of greater coordinate exerts on the other, with moments about the cut's point.
    /// </summary>
    public IReadOnlyDictionary<string, Wrench> Cuts { get; internal init; } = new Dictionary<string, Wrench>();

    /// <summary>What each contact carries.</summary>
    public IReadOnlyDictionary<string, ContactResult> Contacts { get; internal init; } = new Dictionary<string, ContactResult>();

    /// <summary>What each bolt carries.</summary>
    public IReadOnlyDictionary<string, BoltResult> Bolts { get; internal init; } = new Dictionary<string, BoltResult>();

    /// <summary>The drift and shear of each storey, from the lowest up.</summary>
    public IReadOnlyDictionary<string, StoreyResult> Storeys { get; internal init; } = new Dictionary<string, StoreyResult>();

    /// <summary>The force in each spring between nodes, by name or number: in its axes, and positive in tension.</summary>
    public IReadOnlyDictionary<string, Wrench> Springs
    {
        get => field ??= Snapshot.IsHeat ? [] : SpringForces.Of(Solution);
        internal init;
    }

    /// <summary>In a heat analysis, the power that flows through each cut from the side of greater coordinate.</summary>
    public IReadOnlyDictionary<string, double> CutPowers { get; internal init; } = new Dictionary<string, double>();

    /// <summary>The values along each path that this analysis can give.</summary>
    public IReadOnlyDictionary<string, PathResult> Paths { get; internal init; } = new Dictionary<string, PathResult>();

    /// <summary>The one-way members, springs, supports and foundations that are slack or have lifted.</summary>
    public IReadOnlyList<SlackPart> Slack => field ??= SlackParts.Of(State?.Engagement);

    /// <summary>In a heat analysis, the heat balance.</summary>
    public HeatFlows? HeatFlows { get; internal init; }

    /// <summary>
    /// How far loads and reactions fail to balance, as a fraction of their size; null where that has no meaning.
    /// </summary>
    public double? Imbalance { get; internal init; }

    /// <summary>The value of each probe that this analysis can give.</summary>
    public IReadOnlyDictionary<string, double> Probes { get; internal init; } = new Dictionary<string, double>();

    /// <summary>The estimated relative error of each probe, when the mesh was refined to find it.</summary>
    public IReadOnlyDictionary<string, double>? ProbeErrors { get; internal set; }

    /// <summary>
    /// The regions' relative error in the energy norm, estimated from the smoothed stresses; null without regions.
    /// </summary>
    public double? EnergyError => Snapshot.Error?.Whole;

    /// <summary>The extremes of each displacement, temperature and smoothed stress quantity, over all surfaces.</summary>
    public IReadOnlyDictionary<string, Extremes> Extremes => Snapshot.Extremes;

    /// <summary>
    /// The headline stresses of the regions, with their errors: <c>von_mises</c>, and in a plate <c>Mx</c> and <c>My</c>. Unlike
    /// <see cref="Extremes"/>, they pass over the places where stress has no limit.
    /// </summary>
    public IReadOnlyDictionary<string,
        StressPeak> Peaks
    { get => field ??= StressPeaks.Of(Snapshot, Singular.Value); internal set; }

    /// <summary>The plies of every section that has layers or strengths. Peaks and root mean squares have none.</summary>
    public IReadOnlyList<PlyResult> Plies => Snapshot.Plies;

    /// <summary>The ply with the least strength ratio; null when no material has a strength.</summary>
    public PlyResult? CriticalPly =>
        Plies.Where(ply => ply.StrengthRatio is not null).MinBy(ply => (float)ply.StrengthRatio!.Value.Value);

    /// <summary>The peak of the von Mises stress, or without a thickness that of the larger moment.</summary>
    internal (string Quantity, StressPeak Peak)? MainPeak => Peaks.Count == 0 ? null : Peaks.Select(one => (one.Key, one.Value))
        .MaxBy(one => (one.Key == StressPeaks.VonMises, Math.Abs(one.Value.Value)));

    /// <summary>The places where its stress has no limit.</summary>
    internal Lazy<List<SingularPlace>> Singular { get; set; } = new(() => []);

    /// <summary>The displacements, or in a heat analysis the temperatures.</summary>
    internal NodalValues Solution => Snapshot.Values;

    /// <summary>The reactions, or in a heat analysis the heat that enters where the temperature is fixed.</summary>
    internal NodalValues ReactionField => Snapshot.Reactions!;

    internal IReadOnlySet<int> SupportedNodes => Snapshot.SupportedNodes;

    /// <summary>The loads and solution from which everything follows; null when the results are peaks.</summary>
    internal CaseState? State => Snapshot.State;

    internal bool HasMembers => Snapshot.HasMembers;

    /// <summary>For peaks, that of a linear quantity at a point. It is not the interpolation of those at the nodes.</summary>
    internal Func<ProbeSite, double>? PeakAt { get; init; }

    /// <summary>How a node moves, by its index in <see cref="Germain.Solution.Points"/>.</summary>
    public Motion MotionOf(int node) => Solution.Motion(Solution.Checked(node));

    /// <summary>The temperature of a node in a heat analysis, by its index in <see cref="Germain.Solution.Points"/>.</summary>
    public double TemperatureOf(int node) => Solution[Solution.Checked(node), FreedomSets.Temperature];

    /// <summary>Reads it anew, at a site that need not be one of the model's probes.</summary>
    internal double Read(ProbeSet probes, ProbeSite site) =>
        PeakAt?.Invoke(site) ?? probes.Read(site, State!, ReactionField, new(() => Snapshot.Stresses));

    /// <summary>A member's results, by its index.</summary>
    internal MemberResult Member(int member) => Snapshot.Member(member);
}
