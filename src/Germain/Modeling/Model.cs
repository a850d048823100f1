using Germain.Modeling;

namespace Germain;

/// <summary>The coherent units of a model's numbers. Time is in seconds and angles are in radians.</summary>
/// <param name="Length">The unit of length.</param>
/// <param name="Force">The unit of force.</param>
public sealed record Units(string Length = "m", string Force = "N")
{
    /// <summary>The temperature scale, <c>degC</c>, <c>K</c> or <c>degF</c>, on which radiation depends.</summary>
    public string? Temperature { get; init; }

    /// <summary>Those of a model that names no unit anywhere. Its numbers may be pure, so they are shown as they are.</summary>
    internal static Units Unstated { get; } = new();

    internal bool AreStated => !ReferenceEquals(this, Unstated);
}

/// <summary>
/// A structure, its loads and the questions asked of it. A solve copies its lists, so it may be changed and solved again.
/// </summary>
public sealed class Model
{
    private static readonly StaticAnalysis DefaultAnalysis = new();

    /// <summary>The heading of reports.</summary>
    public string? Title { get; set; }

    /// <summary>The units in which the numbers are given and the results are labelled.</summary>
    public Units Units { get; set; } = Units.Unstated;

    /// <summary>The solver of every analysis that names none.</summary>
    public Solver Solver { get; set; } = Solver.Automatic;

    /// <summary>The named points.</summary>
    public IList<Node> Nodes { get; private init; } = [];

    /// <summary>The bars and beams.</summary>
    public IList<Member> Members { get; private init; } = [];

    /// <summary>The plates, shells, plane regions and solids.</summary>
    public IList<Region> Regions { get; private init; } = [];

    /// <summary>Elements of one's own, on named nodes.</summary>
    public IList<UserCell> UserCells { get; private init; } = [];

    /// <summary>The places that have names of their own.</summary>
    public IList<PlaceDefinition> Places { get; private init; } = [];

    /// <summary>The ties to the ground.</summary>
    public IList<Support> Supports { get; private init; } = [];

    /// <summary>The springs between nodes.</summary>
    public IList<Spring> Springs { get; private init; } = [];

    /// <summary>The dashpots, between nodes or to the ground.</summary>
    public IList<Damper> Dampers { get; private init; } = [];

    /// <summary>The point masses.</summary>
    public IList<PointMass> Masses { get; private init; } = [];

    /// <summary>The rigid links.</summary>
    public IList<RigidLink> Links { get; private init; } = [];

    /// <summary>The bonds between edges or faces whose meshes differ.</summary>
    public IList<Tie> Ties { get; private init; } = [];

    /// <summary>The surfaces that press on each other.</summary>
    public IList<Contact> Contacts { get; private init; } = [];

    /// <summary>The bolts that are tightened before the loads act.</summary>
    public IList<Bolt> Bolts { get; private init; } = [];

    /// <summary>The linear constraints.</summary>
    public IList<Equation> Equations { get; private init; } = [];

    /// <summary>The load cases.</summary>
    public IList<LoadCase> Cases { get; private init; } = [];

    /// <summary>The combinations of load cases.</summary>
    public IList<Combination> Combinations { get; private init; } = [];

    /// <summary>The results wanted by name.</summary>
    public IList<Probe> Probes { get; private init; } = [];

    /// <summary>The sections whose resultants are wanted.</summary>
    public IList<Cut> Cuts { get; private init; } = [];

    /// <summary>The results wanted along lines.</summary>
    public IList<ResultPath> Paths { get; private init; } = [];

    /// <summary>The storeys whose drifts and shears are wanted.</summary>
    public IList<Storey> Storeys { get; private init; } = [];

    /// <summary>The factor of each load case whose downward loads are also mass. Self-weight is not counted twice.</summary>
    public IReadOnlyDictionary<string, double>? MassFrom { get; set; }

    /// <summary>The analyses; when there is none, a static one named <c>static</c> is run.</summary>
    public IList<Analysis> Analyses { get; private init; } = [];

    /// <summary>The title block, contents, figures and units of its report.</summary>
    public ReportSettings? Report { get; set; }

    /// <summary>Finds why the model has no meaning on a finer mesh, when its reader can tell.</summary>
    internal Func<Problem?>? RefinementObstacle { get; set; }

    internal IReadOnlyList<Analysis> EffectiveAnalyses => Analyses.Count > 0 ? [.. Analyses] : [DefaultAnalysis];

    internal IEnumerable<Section> MemberSections => Members.Select(member => member.Section)
        .Concat(Members.Select(member => member.EndSection).OfType<Section>())
        .Distinct<Section>(ReferenceEqualityComparer.Instance);

    internal IEnumerable<Section> Sections =>
        MemberSections.Concat(Regions.Select(region => region.Section)).Distinct<Section>(ReferenceEqualityComparer.Instance);

    internal IEnumerable<Material> Materials =>
        Sections.SelectMany(section => section.Materials).Distinct<Material>(ReferenceEqualityComparer.Instance);

    /// <summary>Whether anything in an analysis acts one way or is prestressed, so that its cases do not add up.</summary>
    internal bool HasOneWayParts(Analysis analysis) => ActsOneWay(analysis) || Members.Any(member => member.IsNonlinear);

    /// <summary>Whether anything in an analysis carries one sense of force only.</summary>
    internal bool ActsOneWay(Analysis analysis) => Members.Any(member => member.Sense is not null)
        || Springs.Any(spring => spring.Only is not null)
        || Supports.Concat(analysis.Supports).Any(support => support.Only is not null);

    /// <summary>A copy of the structure and loads, with other analyses.</summary>
    internal Model With(IEnumerable<Analysis> analyses) => new()
    {
        Title = Title,
        Units = Units,
        Solver = Solver,
        Nodes = [.. Nodes],
        Members = [.. Members],
        Regions = [.. Regions],
        UserCells = [.. UserCells],
        Places = [.. Places],
        Supports = [.. Supports],
        Springs = [.. Springs],
        Dampers = [.. Dampers],
        Masses = [.. Masses],
        Links = [.. Links],
        Ties = [.. Ties],
        Contacts = [.. Contacts],
        Bolts = [.. Bolts],
        Equations = [.. Equations],
        Cases = [.. Cases],
        Combinations = [.. Combinations],
        Probes = [.. Probes],
        Cuts = [.. Cuts],
        Paths = [.. Paths],
        Storeys = [.. Storeys],
        MassFrom = MassFrom,
        Report = Report,
        Analyses = [.. analyses],
    };
}
