using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;

namespace Germain;

/// <summary>The least and greatest values of one result over the combinations, and the combinations that give them.</summary>
/// <param name="Min">The least value.</param>
/// <param name="MinCase">The combination that gives it.</param>
/// <param name="Max">The greatest value.</param>
/// <param name="MaxCase">The combination that gives it.</param>
public readonly record struct Bounds(double Min, string MinCase, double Max, string MaxCase);

/// <summary>A quantity's extremes along a member over the combinations, and the combinations that give them.</summary>
/// <param name="Extremes">The values and their positions.</param>
/// <param name="MinCase">The combination that gives the least.</param>
/// <param name="MaxCase">The combination that gives the greatest.</param>
public readonly record struct MemberBounds(MemberExtremes Extremes, string MinCase, string MaxCase);

/// <summary>A quantity's extremes over the regions and the combinations, and the combinations that give them.</summary>
/// <param name="Extremes">The values and their places.</param>
/// <param name="MinCase">The combination that gives the least.</param>
/// <param name="MaxCase">The combination that gives the greatest.</param>
public sealed record FieldBounds(Extremes Extremes, string MinCase, string MaxCase);

/// <summary>
/// The worst results over an analysis's combinations, or over every position of its moving loads. Each is worked out when it is
/// first read.
/// </summary>
public sealed class Envelope
{
    private readonly EnvelopeTerms terms;
    private readonly MemberEnvelope? search;
    private readonly MemberBounds?[]?[] members;
    private readonly Lazy<EnvelopeFields> fields;
    private readonly Lazy<Dictionary<string, Bounds>> probes;
    private readonly Lazy<Dictionary<string, Bounds>> means;

    private Envelope(StaticResult result, EnvelopeTerm[] all)
    {
        terms = new(all);
        members = new MemberBounds?[Mesh.Members.Count][];
        Combinations = Array.ConvertAll(all, term => term.Name);
        CaseResult[] plain = [.. all.Where(term => term.Ranges.Length == 0).Select(term => term.Steady!)];
        search = plain.Length > 0 ? new(result, plain) : null;
        fields = new(() => new(terms));
        probes = new(() => new EnvelopeSites(terms, result.Probes!).Probes());
        means = new(() => new EnvelopeSites(terms, result.Probes!).Means());
    }

    /// <summary>The names of the combinations; for moving loads, that of their analysis.</summary>
    public IReadOnlyList<string> Combinations { get; }

    /// <summary>For each member, the bounds of each quantity that it has.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<MemberQuantity, MemberBounds>> Members =>
        new MemberTable<IReadOnlyDictionary<MemberQuantity, MemberBounds>>(Mesh, member => OfMember(member).Index()
            .Where(entry => entry.Item is not null)
            .ToDictionary(entry => (MemberQuantity)entry.Index, entry => entry.Item!.Value));

    /// <summary>The bounds of each probe.</summary>
    public IReadOnlyDictionary<string, Bounds> Probes => probes.Value;

    /// <summary>The bounds of the mean along each path.</summary>
    public IReadOnlyDictionary<string, Bounds> PathMeans => means.Value;

    /// <summary>For each named support, the bounds of each component, such as <c>fx</c> or <c>mz</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Bounds>> Supports => field ??= Wrenches(one => one.Supports);

    /// <summary>The same for each cut.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Bounds>> Cuts => field ??= Wrenches(one => one.Cuts);

    /// <summary>The same for each spring between nodes.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Bounds>> Springs => field ??= Wrenches(one => one.Springs);

    /// <summary>
    /// For each storey, the bounds of <c>drift_x</c>, <c>shear_x</c> and so on. Those of a drift cover all its columns.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Bounds>> Storeys => field ??= terms.First.Storeys.Keys
        .ToDictionary(name => name, IReadOnlyDictionary<string, Bounds> (name) => StoreyQuantity.Of(Mesh.Kind).ToDictionary(
            quantity => quantity.Name,
            quantity => terms.Overall(EnvelopeTerms.Widest(terms.Each(one => quantity.AllIn(one.Storeys[name]))))));

    /// <summary>The extremes of the regions' displacements, resultants, design moments, stresses and soil pressure.</summary>
    public IReadOnlyDictionary<string, FieldBounds> Extremes => field ??= Fields?.Extremes() ?? [];

    internal Mesh Mesh => terms.First.Solution.Mesh;

    internal IReadOnlySet<int> SupportedNodes => terms.First.SupportedNodes;

    /// <summary>Whether it has a spectrum or moving loads, so that it holds results that no case does.</summary>
    internal bool Varies => terms.Ranges.Count > 0;

    /// <summary>Whether it says more than one of the cases does.</summary>
    internal bool IsWide => Varies || Combinations.Count > 1;

    /// <summary>The bounds at every point of the regions; null without any.</summary>
    internal EnvelopeFields? Fields => Mesh.Parts.Count > 0 ? fields.Value : null;

    /// <summary>A result that has the mesh, the supports and the names that all combinations share.</summary>
    internal CaseResult First => terms.First;

    /// <summary>The places where the stress of some combination has no limit.</summary>
    internal List<SingularPlace> Singular => [.. terms.All.SelectMany(term => term.Steady?.Singular.Value ?? []).Distinct()];

    /// <summary>The tables of named results, by their keys in the results document.</summary>
    internal (string Key, IReadOnlyDictionary<string, IReadOnlyDictionary<string, Bounds>> Rows)[] Tables =>
        [("supports", Supports), ("cuts", Cuts), ("springs", Springs), ("storeys", Storeys)];

    /// <summary>The bounds of one freedom of a named node.</summary>
    public Bounds Displacement(string node, Freedoms freedom) => Displacement(Mesh.NamedNodes[node], Component(freedom));

    /// <summary>The bounds of the reaction on one freedom of a named node.</summary>
    public Bounds Reaction(string node, Freedoms freedom) => Reaction(Mesh.NamedNodes[node], Component(freedom));

    /// <summary>The envelope of a structural analysis's combinations, stages or moving loads, or null if it has none.</summary>
    internal static Envelope? Of(StaticResult result)
    {
        if (result is { Analysis: MovingAnalysis, Range: { } own })
            return new(result, [new(result.Name, null, [(1, own)])]);

        // A stage counts even if it has no loads, or has the name of its case.
        var isStaged = result.Analysis is NonlinearAnalysis { Stages.Count: > 0 };
        EnvelopeTerm[] all =
        [
            .. result.Cases.Values.Where(one => isStaged || one.IsCombination).Select(one => new EnvelopeTerm(one.Name, one, [])),
            .. result.SteadyParts.Select(part => new EnvelopeTerm(part.Result.Name, part.Result, [.. part.Varying.Select(
                term => (term.Value, ((StaticResult)result.Others![term.Key]).Range!))])),
        ];
        return result.Analysis is not HeatAnalysis && all.Length > 0 ? new(result, all) : null;
    }

    internal Bounds Displacement(int node, int component) => terms.Over(one => one.Solution[node, component]);

    internal Bounds Reaction(int node, int component) => terms.Over(one => one.ReactionField[node, component]);

    /// <summary>A member's bounds, indexed by <see cref="MemberQuantity"/>; null for a quantity that it lacks.</summary>
    internal MemberBounds?[] OfMember(int member) =>
        members[member] ??= Varies ? Along(member).Widen(search?.Of(member)) : search!.Of(member);

    internal MemberElement ElementOf(int member) => terms.First.Solution.Discretization.ElementOfMember(member);

    /// <summary>Whether a path reads members, whose moments are not per length.</summary>
    internal bool IsOnMembers(ResultPath path) => terms.First.Paths.GetValueOrDefault(path.Name)?.IsOnMembers ?? false;

    /// <summary>A member's bounds section by section, for one thread to read.</summary>
    internal VaryingMember Along(int member) => new(terms, member);

    private static int Component(Freedoms freedom) => freedom.Count() == 1
        ? int.TrailingZeroCount((int)freedom)
        : throw new ArgumentException("Give exactly one freedom.", nameof(freedom));

    /// <summary>A support that acts in one analysis alone has no force in the others.</summary>
    private Dictionary<string, IReadOnlyDictionary<string, Bounds>> Wrenches(
        Func<CaseResult, IReadOnlyDictionary<string, Wrench>> of) =>
        of(terms.First).Keys.ToDictionary(name => name, IReadOnlyDictionary<string, Bounds> (name) => Mesh.Kind.Components()
            .ToDictionary(
                component => FreedomSets.ActionNames[component],
                component => terms.Over(one => of(one).GetValueOrDefault(name)[component])));
}
