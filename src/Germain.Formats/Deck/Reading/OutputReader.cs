using System.Collections.Immutable;

namespace Germain.Formats.Deck;

internal enum OutputKind
{
    NodePrint,
    ElementPrint,
    NodeFile,
    ElementFile,
    SectionPrint,
    ContactPrint,
    ContactFile,
}

/// <summary>One variable to be written.</summary>
/// <param name="Kind">Where it goes.</param>
/// <param name="Key">The variable, such as U or S.</param>
/// <param name="Set">The name of the set.</param>
/// <param name="Members">The set's nodes or elements; null for all.</param>
internal sealed record OutputRequest(OutputKind Kind, string Key, string Set = "", int[]? Members = null)
{
    public bool InGlobalAxes { get; init; } = true;

    public bool ListsEach { get; init; } = true;

    public bool ListsTotal { get; init; }

    /// <summary>Whether a beam's section forces stand in place of its stresses.</summary>
    public bool GivesSectionForces { get; init; }

    /// <summary>Whether it goes to the .frd file.</summary>
    public bool IsForFile => Kind is OutputKind.NodeFile or OutputKind.ElementFile or OutputKind.ContactFile;

    /// <summary>The surface of a *SECTION PRINT.</summary>
    public IReadOnlyList<DeckFace> Faces { get; init; } = [];
}

/// <summary>What a step writes.</summary>
internal sealed record OutputRequests
{
    public ImmutableList<OutputRequest> Variables { get; init; } = [];

    /// <summary>Every so many increments are written, and the last; none when it is 0.</summary>
    public int Every { get; init; } = 1;

    /// <summary>The times that are written in place of the increments.</summary>
    public TimePoints? Points { get; init; }

    /// <summary>Whether the .frd file gives shells the stress of their mid-surface.</summary>
    public bool MidSurface { get; init; }
}

/// <summary>
/// Reads output requests. One that cannot be met leaves the answer as it is, so it earns a warning and not a refusal.
/// </summary>
internal sealed class OutputReader(DeckContent deck)
{
    private static readonly Dictionary<OutputKind, string[]> Keys = new()
    {
        [OutputKind.NodePrint] = ["U", "UR", "V", "RF", "RM", "NT", "RFL"],
        [OutputKind.ElementPrint] = ["S", "E", "ME", "HFL", "ENER", "COORD", "ELSE", "ELKE", "EVOL", "PEEQ"],
        [OutputKind.NodeFile] = ["U", "V", "RF", "NT", "RFL", "S", "E", "ME", "HFL", "ENER", "PEEQ"],
        [OutputKind.ContactPrint] = ["CDIS", "CSTR", "CF"],
        [OutputKind.ContactFile] = ["CDIS", "CSTR"],
    };

    private static readonly Dictionary<string, string> Synonyms =
        new() { ["TS"] = "NT", ["NT11"] = "NT", ["LE"] = "E", ["PE"] = "PEEQ", ["CDISP"] = "CDIS", ["CSTRESS"] = "CSTR" };

    private readonly HashSet<OutputKind> seen = [];
    private bool inHistory;

    public OutputRequests Requests { get; private set; } = new();

    public void BeginStep()
    {
        seen.Clear();
        inHistory = false;
    }

    /// <summary>Abaqus's *OUTPUT, which CalculiX reads for its FREQUENCY alone.</summary>
    public void ReadOutput(Card card)
    {
        card.AllowAll();
        inHistory = card.Has("HISTORY");
        if (inHistory)
            return;
        ReadFrequency(card);
        if (card.Has("VARIABLE"))
        {
            Add(OutputKind.NodeFile,
                [new(OutputKind.NodeFile, "U"), new(OutputKind.NodeFile, "RF"), new(OutputKind.NodeFile, "NT")]);
            Add(OutputKind.ElementFile, [new(OutputKind.ElementFile, "S"), new(OutputKind.ElementFile, "HFL")]);
        }
    }

    public void Read(Card card, Scope scope, OutputKind kind)
    {
        card.AllowAll();
        var toFile = kind is OutputKind.NodeFile or OutputKind.ElementFile;
        if (inHistory && card.Name.EndsWith("OUTPUT", StringComparison.Ordinal))
        {
            deck.WarnOnce("History output is not written. Use *NODE PRINT or *EL PRINT.", card.Place);
            return;
        }

        ReadFrequency(card);
        if (card.Has("OUTPUT"))
            Requests = Requests with { MidSurface = card.Value("OUTPUT") == "2D" };
        var set = kind == OutputKind.ElementPrint ? "ELSET" : "NSET";
        var totals = card.Choice("TOTALS", "NO", "YES", "ONLY");
        var request = new OutputRequest(kind, "", card.Value(set) ?? "ALL")
        {
            Members = !card.Has(set) ? null : kind == OutputKind.ElementPrint ? scope.ElementsOf(card) : scope.NodesOf(card, set),
            InGlobalAxes = card.Switch("GLOBAL") ?? toFile,
            ListsEach = totals != "ONLY",
            ListsTotal = totals != "NO",
            GivesSectionForces = card.Has("SECTIONFORCES"),
        };
        if (kind == OutputKind.ElementPrint && (request.Members?.Select(element => deck.Types[element]) ?? deck.Types).Any(
            type => type.Family is Family.Beam or Family.Spring))
        {
            deck.WarnOnce(
                "*EL PRINT leaves out beams and springs. 'germain run' gives the beams' forces and stresses.", card.Place);
        }

        var requests = new List<OutputRequest>();
        foreach (var row in card.Rows)
        {
            for (var field = 0; field < row.Count; field++)
            {
                var key = Synonyms.GetValueOrDefault(row.Name(field), row.Name(field));
                if (key is "ENER" or "ELSE" && deck.Model.Materials.Any(material => material.IsInelastic))
                    deck.WarnOnce($"{key} is not written for a model that yields or has rubber.", row.PlaceOf(field));
                else if (Keys[toFile ? OutputKind.NodeFile : kind].Contains(key))
                    requests.Add(request with { Key = key });
                else if (key is not ("" or "NOE"))
                    deck.WarnOnce(
                        $"The variable {key} of {card} is not written. docs/decks.md lists those that are.", row.PlaceOf(field));
            }
        }

        Add(kind, requests);
    }

    public void ReadSection(Card card, Scope scope)
    {
        card.AllowAll();
        var name = card.Required("SURFACE");
        var sides = scope.Surface(name, card.Place).Sides.Distinct().ToList();
        var keys = card.Rows.SelectMany(row => Enumerable.Range(0, row.Count).Select(row.Name)).ToList();
        var isOfSolids = sides.Count > 0 && sides.TrueForAll(side => deck.Types[side.Element].Region == RegionType.Solid);
        var forces = keys.RemoveAll(key => key is "SOF" or "SOM" or "SOAREA");
        if (!isOfSolids || keys.Count > 0)
            deck.WarnOnce("*SECTION PRINT writes only SOF, SOM and SOAREA, and only on the faces of solids.", card.Place);
        if (isOfSolids && forces > 0)
            Add(OutputKind.SectionPrint,
                [new(OutputKind.SectionPrint, "SOF", name) { Faces = sides.ConvertAll(side => new DeckFace(deck, side)) }]);
    }

    private void ReadFrequency(Card card)
    {
        if (card.Real("FREQUENCY") is { } every)
            Requests = Requests with { Every = (int)Math.Max(every, 0), Points = null };
        if (TimePoints.Of(card, deck) is { } points)
            Requests = Requests with { Every = 1, Points = points };
    }

    /// <summary>A step's first card of each kind replaces what earlier steps asked of that kind.</summary>
    private void Add(OutputKind kind, List<OutputRequest> requests)
    {
        var kept = seen.Add(kind) ? Requests.Variables.RemoveAll(known => known.Kind == kind) : Requests.Variables;
        Requests = Requests with { Variables = kept.AddRange(requests) };
    }
}
