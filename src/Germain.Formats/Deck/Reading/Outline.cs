using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>
/// Sorts the cards of a deck into its model, its parts and its steps, and gives each instance the cards of its part.
/// </summary>
internal sealed class Outline(DeckContent deck, Action<Card, Scope> readMesh)
{
    // These belong to the model, even where they stand in a step.
    private static readonly string[] Definitions = ["NSET", "ELSET", "SURFACE", "AMPLITUDE", "TIMEPOINTS", "PHYSICALCONSTANTS"];

    private readonly Dictionary<string, List<Card>> parts = [];
    private List<Card>? part;
    private Scope? instance;
    private Card? open;

    public static IReadOnlyList<string> Keywords { get; } =
        ["STEP", "ENDSTEP", "PART", "ENDPART", "ASSEMBLY", "ENDASSEMBLY", "INSTANCE", "ENDINSTANCE"];

    /// <summary>The cards outside the steps, other than nodes and elements.</summary>
    public List<(Card Card, Scope Scope)> ModelCards { get; } = [];

    public List<(Card Opening, List<Card> Cards)> Steps { get; } = [];

    public void Add(Card card)
    {
        card.Step = open?.Name == "STEP" ? Steps.Count : Steps.Count + 1;
        if (Keywords.Contains(card.Name))
            Nest(card.Store());
        else if (open?.Name == "STEP" && !Definitions.Contains(card.Name))
            Steps[^1].Cards.Add(card.Store());
        else if (part is not null)
            part.Add(card.Store());
        else if (Steps.Count > 0 && open is null && StepReader.Keywords.ContainsKey(card.Name))
            throw card.Error($"{card} stands between steps. Move it into one.");
        else
            Place(card, instance ?? deck.Root);
    }

    /// <summary>CalculiX passes over an empty *STEP at the end of a deck.</summary>
    public void Finish()
    {
        if (Steps is [_, .., (var last, [])] && last == open)
        {
            deck.Diagnostics.Warn("This last *STEP is empty, and is left out. Check that the file is whole.", last.Place);
            Steps.RemoveAt(Steps.Count - 1);
            open = null;
        }

        RequireClosed();
    }

    private void RequireClosed()
    {
        if (open is not null)
            throw open.Error($"This {open} has no *END {open.Name}. Add one, or check that the file is whole.");
    }

    private void Place(Card card, Scope scope, bool isStored = false)
    {
        if (card.Name is "NODE" or "ELEMENT")
            readMesh(card, scope);
        else
            ModelCards.Add((isStored ? card : card.Store(), scope));
    }

    private void Nest(Card card)
    {
        deck.IsAbaqus |= !card.Name.EndsWith("STEP", StringComparison.Ordinal);
        if (card.Name.EndsWith("ASSEMBLY", StringComparison.Ordinal))
            return;
        if (card.Name.StartsWith("END", StringComparison.Ordinal))
        {
            var matches = open?.Name == card.Name[3..];
            (open, part, instance) = (null, null, null);
            if (!matches)
                throw card.Error($"{card} has no *{card.Name[3..]} before it.");
            card.Lines(0, 0);
            return;
        }

        deck.Diagnostics.Collect(RequireClosed);
        (open, part, instance) = (card, null, null);
        if (card.Name == "STEP")
        {
            Steps.Add((card, []));
            return;
        }

        part = [];
        if (card.Name == "INSTANCE")
            Instantiate(card);
        else if (!parts.TryAdd(card.Required("NAME"), part))
            throw card.Error($"Part '{card.Value("NAME")}' is defined twice. Rename one.");
        card.RefuseUnread();
    }

    /// <summary>
    /// An instance is moved by its first line, and then turned about the axis through the two points of its second.
    /// </summary>
    private void Instantiate(Card card)
    {
        var (name, lines) = (card.Required("NAME"), card.Lines(0, 2));
        var cards = parts.GetValueOrDefault(card.Required("PART")) ?? throw card.Error("PART",
            $"There is no part '{card.Value("PART")}' above this line. {Spelling.Hint(card.Required("PART"), parts.Keys)}");
        var turn = lines.Count == 2 || lines is [{ Count: > 3 }] ? lines[^1].AtMost(7) : null;
        var shift = lines.Count > (turn is null ? 0 : 1) ? lines[0].AtMost(3).Vector(0) : default;
        var (centre, degrees) = (turn?.Vector(0) ?? default, turn?.Real(6) ?? 0);
        var axis = degrees == 0 ? Vec3.UnitZ : (turn!.Vector(3) - centre).Unit();
        if (!axis.IsFinite)
            throw turn!.Error(0, "The two points of the axis coincide. Move one.");
        Vec3 Turn(Vec3 direction) => LocalAxes.Rotate(direction, axis, degrees);
        var scope = new Scope(name, deck.Root) { Turn = Turn, Move = point => centre + Turn(point + shift - centre) };
        if (!deck.Root.Instances.TryAdd(name, scope))
            throw card.Error($"Instance '{name}' is defined twice. Rename one.");
        (part, instance) = (null, scope);
        cards.ForEach(own => Place(own, scope, isStored: true));
    }
}
