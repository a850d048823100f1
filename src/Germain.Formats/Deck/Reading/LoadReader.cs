using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Reads supports and loads into the book of a step; before the first step, into the book that it starts from.</summary>
internal sealed class LoadReader(DeckContent deck, LoadBook book, Step? step)
{
    private static readonly Dictionary<string, int[]> NamedSupports = new()
    {
        ["ENCASTRE"] = [0, 1, 2, 3, 4, 5],
        ["PINNED"] = [0, 1, 2],
        ["XSYMM"] = [0, 4, 5],
        ["YSYMM"] = [1, 3, 5],
        ["ZSYMM"] = [2, 3, 4],
        ["XASYMM"] = [1, 2, 3],
        ["YASYMM"] = [0, 2, 4],
        ["ZASYMM"] = [0, 1, 5],
    };

    private readonly HashSet<string> seen = [];
    private bool imaginary;
    private bool renewsSecondCase;

    /// <summary>The amplitude of the loads that name none.</summary>
    public Amplitude? DefaultAmplitude { get; init; }

    private int Number => step?.Number ?? 0;

    public void ReadBoundary(Card card, Scope scope)
    {
        card.Choice("TYPE", "DISPLACEMENT");
        var keeps = card.Has("FIXED");
        var origin = Begin(card) with
        {
            RelativeTo = keeps
            ? deck.Steps.FindLast(earlier => earlier.IsStatic || earlier.IsNonlinear)
            : null
        };
        foreach (var row in card.Rows)
        {
            var components = row.TryInteger(1, out _) || !NamedSupports.TryGetValue(row.Name(1), out var named)
                ? Range(row)
                : named;
            var entry = new LoadEntry(keeps ? 0 : row.AtMost(4).Real(3, 0), origin, row.Place);
            if (keeps && components.Contains(FreedomSets.Temperature))
                throw row.Error(1, "FIXED is not supported for temperatures. Give their value.");
            foreach (var node in scope.NodesAt(row, 0))
            {
                foreach (var component in components)
                    Put(new(LoadKind.Held, node, component), entry);
            }
        }
    }

    /// <summary>
    /// CalculiX moves every support of a freedom. Abaqus gives the motion relative to the base, as if gravity pulled against it.
    /// </summary>
    public void ReadBaseMotion(Card card)
    {
        card.Required("AMPLITUDE");
        card.Lines(0, 0);
        var (axis, scale) = ((int)(card.Real("DOF") ?? 0) - 1, card.Real("SCALE") ?? 1);
        var accelerates = card.Choice(
            "TYPE", deck.IsAbaqus ? ["ACCELERATION"] : ["ACCELERATION", "DISPLACEMENT"]) == "ACCELERATION";
        var origin = Begin(card);
        if (axis is < 0 or > 2 || step is not { SumsModes: true })
            throw card.Error("*BASE MOTION needs DOF=1, 2 or 3, and a *MODAL DYNAMIC or *STEADY STATE DYNAMICS step.");
        if (deck.IsAbaqus)
        {
            var all = new Body([.. Enumerable.Range(0, deck.Mesh.CellCount)], Vec3.Axis(axis));
            Put(new(LoadKind.Gravity, -1, axis, card.Name), new(-scale, origin, card.Place) { Body = all });
            return;
        }

        if (accelerates && step is not { Procedure: Procedure.SteadyState, Cycle: null, Range.Low: > 0 })
            throw card.Error("A base's acceleration needs harmonic loads above 0 Hz. Otherwise give TYPE=DISPLACEMENT.");
        origin = origin with { Keyword = "BOUNDARY", Amplitude = origin.Amplitude! with { IsAcceleration = accelerates } };
        var held = book.Entries.Keys.Where(key => key is { Kind: LoadKind.Held, IsImaginary: false } && key.Index == axis)
            .ToList();
        if (held.Count == 0)
            throw card.Error($"No support holds degree of freedom {axis + 1}, so there is no base to move.");
        held.ForEach(key => Put(key, new(scale, origin, card.Place)));
    }

    /// <summary>
    /// Gives the nodes of a cut the same temperature on both sides. In a buckling step, the second load case holds the modes.
    /// </summary>
    public void Finish()
    {
        foreach (var (copy, node) in deck.Copies)
        {
            if (book.Entries.TryGetValue(new(LoadKind.Temperature, node), out var temperature))
                book.Entries[new(LoadKind.Temperature, copy)] = temperature;
        }

        if (step is not { Procedure: Procedure.Buckle })
            return;
        var held = book.Entries.Keys.Where(key => key is { Kind: LoadKind.Held, IsHeat: false }).ToLookup(key => key.IsImaginary);
        var ofModes = held[true].Select(key => key with { IsImaginary = false }).ToHashSet();
        book.Remove((key, _) => key is { Kind: LoadKind.Held, IsImaginary: true });
        if (renewsSecondCase ? !ofModes.SetEquals(held[false]) : !ofModes.IsSubsetOf(held[false]))
            throw step.Card.Error(
                "Buckling modes with other supports than their load is not supported. Give both load cases the same.");
    }

    /// <summary>*CLOAD and *CFLUX.</summary>
    public void ReadNodal(Card card, Scope scope)
    {
        if (card.Has("FOLLOWER") && deck.IsLarge)
            throw card.Error(
                "FOLLOWER", "A force that turns with its node is not supported. Remove FOLLOWER, or use a pressure.");
        var (origin, isHeat) = (Begin(card), card.Name == "CFLUX");
        foreach (var row in card.Rows)
        {
            var component = DeckContent.Component(row.AtMost(3), 1, isHeat ? 11 : null);
            if (isHeat != (component == FreedomSets.Temperature))
                throw row.Error(
                    1, isHeat ? "The degree of freedom of a heat flow is 11." : "The degree of freedom of a load is 1 to 6.");
            var entry = new LoadEntry(row.Real(2), origin, row.Place);
            foreach (var node in Once(scope.NodesAt(row, 0), row))
                Put(new(isHeat ? LoadKind.PointHeat : LoadKind.Force, node, component), entry);
        }
    }

    public void ReadTemperature(Card card, Scope scope)
    {
        var origin = Begin(card);
        foreach (var row in card.Rows)
        {
            if (row.AtMost(4).Real(3, 0) != 0)
                throw row.Error(3, "A temperature gradient across a beam is not supported in a deck.");
            var entry = new LoadEntry(row.Real(1), origin, row.Place) { Second = row.Real(2, 0) };
            foreach (var node in scope.NodesAt(row, 0))
                Put(new(LoadKind.Temperature, node), entry);
        }
    }

    /// <summary>*DLOAD and *DSLOAD.</summary>
    public void ReadDistributed(Card card, Scope scope)
    {
        card.Allow("CONSTANTRESULTANT");
        var follows = card.Switch("FOLLOWER") != false;
        var origin = Begin(card);
        foreach (var row in card.Rows)
        {
            var label = row.Name(1);
            if (label.Contains("NU", StringComparison.Ordinal))
                throw Unsupported(row);
            var entry = new LoadEntry(row.Real(2), origin, row.Place);
            if (label is "GRAV" or "CENTRIF")
            {
                ReadBody(row, scope, entry);
            }
            else if (label == "TRVEC")
            {
                if (follows && deck.IsLarge)
                    deck.WarnOnce("This traction keeps its direction and its total as the surface moves.", row.Place);
                var direction = row.AtMost(6).Direction(3);
                foreach (var (element, side) in SurfaceAt(row, scope))
                {
                    for (var axis = 0; axis < 3; axis++)
                        Put(new(LoadKind.Traction, element, side, "xyz"[axis..(axis + 1)]),
                            entry with { Value = entry.Value * direction[axis] });
                }
            }
            else if ((label == "P" && card.Name == "DSLOAD") || (label is ['P'] or ['P', _] && IsSurface(row, scope)))
            {
                foreach (var (element, side) in SurfaceAt(row.AtMost(3), scope))
                    Put(new(LoadKind.Pressure, element, side), entry);
            }
            else
            {
                foreach (var element in Once(scope.ElementsAt(row.AtMost(3), 0), row))
                    ReadOnElement(element, label, row, entry);
            }
        }
    }

    /// <summary>*DFLUX, *FILM and *RADIATE, and Abaqus's *DSFLUX, *SFILM and *SRADIATE.</summary>
    public void ReadHeat(Card card, Scope scope, LoadKind kind)
    {
        var (origin, hasAmbient) = (Begin(card), kind != LoadKind.Flux);
        var letter = kind switch { LoadKind.Film => "F", LoadKind.Radiation => "R", _ => "S" };
        foreach (var row in card.Rows)
        {
            if (kind == LoadKind.Radiation && deck.AbsoluteZero + deck.StefanBoltzmann is null)
                throw card.Error("Radiation needs *PHYSICAL CONSTANTS with ABSOLUTE ZERO and STEFAN BOLTZMANN. Add them.");
            var label = row.Name(1);
            if (!(label.StartsWith(letter, StringComparison.Ordinal) || (label == "BF" && !hasAmbient)) || label.Length > 2)
                throw Unsupported(row);
            var value = row.AtMost(hasAmbient ? 4 : 3).Real(2);
            var entry = new LoadEntry(value, origin, row.Place) { Second = hasAmbient ? row.Real(3) : 0 };
            if (label == letter || (label != "BF" && IsSurface(row, scope)))
            {
                foreach (var (element, side) in SurfaceAt(row, scope))
                    Put(new(kind, element, side), entry);
                continue;
            }

            LoadKey KeyOf(int element) =>
                label == "BF"
                    ? new(LoadKind.Source, element)
                    : new(kind, element, SetReader.Side(deck.Types[element], label, row));
            foreach (var element in Once(scope.ElementsAt(row, 0), row))
                Put(KeyOf(element), entry);
        }
    }

    private static int[] Range(Row row)
    {
        var (first, last) = (DeckContent.Component(row, 1), DeckContent.Component(row, 2, row.Integer(1)));
        return last >= first && (last < 6 || last == first)
            ? [.. Enumerable.Range(first, last - first + 1)]
            : throw row.Error(2, "The last degree of freedom must lie between the first and 6.");
    }

    private static ModelException Unsupported(Row row) =>
        row.Error(1, $"The load label '{row.Name(1)}' is not supported here. docs/decks.md lists those that are.");

    /// <summary>
    /// A label's digit means nothing on a surface. If an element set has the name too, a face's number chooses that.
    /// </summary>
    private static bool IsSurface(Row row, Scope scope) =>
        !row.TryInteger(0, out _) && scope.Find(one => one.Surfaces, row.Name(0)) is not null
        && (row.Name(1) is [_] or [_, '0'] || scope.Find(one => one.Elements.Sets, row.Name(0)) is null);

    private static List<(int Element, int Side)> SurfaceAt(Row row, Scope scope) =>
        scope.Surface(row.Name(0), row.Place) is { Nodes: [] } surface
        ? [.. surface.Sides.Distinct()]
        : throw row.Error(0, "This surface is made of nodes. A distributed load needs one made of element faces.");

    private void ReadBody(Row row, Scope scope, LoadEntry entry)
    {
        int[] elements = row.IsEmpty(0)
            ? [.. Enumerable.Range(0, deck.Mesh.CellCount)]
            : [.. scope.ElementsAt(row, 0)];
        if (row.Name(1) == "GRAV")
        {
            var direction = row.AtMost(6).Direction(3);
            Put(new(LoadKind.Gravity, -1, Set: $"{row.Name(0)} {direction}"), entry with { Body = new(elements, direction) });
        }
        else
        {
            Put(new(LoadKind.Centrifugal, -1, Set: row.Name(0)),
                entry with { Body = new(elements, row.AtMost(9).Direction(6), row.Vector(3)) });
        }
    }

    private void ReadOnElement(int element, string label, Row row, LoadEntry entry)
    {
        var type = deck.Types[element];
        if (type.Family == Family.Beam && Array.IndexOf(["PX", "PY", "PZ", "P1", "P2"], label) is >= 0 and var axis)
        {
            // CalculiX's P1 and P2 are pressures on the beam's width; Abaqus's are forces per length.
            var (first, second) = deck.Sections[element]?.Extent ?? default;
            var width = axis < 3 || deck.IsAbaqus || first == 0 ? 1 : axis == 3 ? second : first;
            Put(new(LoadKind.Line, element, axis), entry with { Value = width * entry.Value });
        }
        else if (type.IsShell && label is "P" or "P1" or "P2")
        {
            Put(new(LoadKind.Pressure, element, DeckSurface.Bottom), entry);
        }
        else if (type.IsShell && label is ['E', 'D', 'N', 'O', 'R', var edge])
        {
            var side = SetReader.Side(type, $"E{edge}", row);
            var thickness = deck.Sections[element]?.ThicknessOfEdge(deck, element, side) ?? 1;
            Put(new(LoadKind.Pressure, element, side), entry with { Value = entry.Value / thickness });
        }
        else
        {
            var side = label is ['P', _] && !type.IsShell ? SetReader.Side(type, label, row) : throw Unsupported(row);
            Put(new(LoadKind.Pressure, element, side), entry);
        }
    }

    /// <summary>
    /// Abaqus loads a member of a set once. CalculiX loads it as often as the set lists it, which is rarely meant.
    /// </summary>
    private ReadOnlySpan<int> Once(ReadOnlySpan<int> members, Row row)
    {
        if (members.Length < 2 || members.ToArray().Distinct().ToArray() is var distinct && distinct.Length == members.Length)
            return members;
        if (deck.IsAbaqus)
            return distinct;
        deck.WarnOnce(
            $"Set '{row.Name(0)}' lists some members more than once, and as in CalculiX each gets the load that many times.",
            row.Place);
        return members;
    }

    private LoadOrigin Begin(Card card)
    {
        // CalculiX keeps loads on surfaces with those on elements.
        var keyword = card.Name == "DSLOAD" && !deck.IsAbaqus ? "DLOAD" : card.Name;
        var (renews, isFirst) = (card.Choice("OP", "MOD", "NEW") == "NEW", seen.Add(keyword));
        if (renews && isFirst)
            book.Remove((_, entry) => entry.Origin.Keyword == keyword);
        else if (renews && book.Entries.Values.Any(entry => entry.Origin.Keyword == keyword && entry.Origin.Step < Number))
            deck.Diagnostics.Warn($"OP=NEW acts only on the first {card} of a step, so earlier steps' values stay.", card.Place);
        card.Allow("REAL");
        imaginary = card.Choice("LOADCASE", "1", "2") == "2" || card.Has("IMAGINARY");
        renewsSecondCase |= renews && imaginary && keyword == "BOUNDARY";
        var origin = new LoadOrigin(keyword, Number, Amplitude.Of(card, deck) ?? DefaultAmplitude);
        card.RefuseUnread();
        return origin;
    }

    private void Put(LoadKey key, LoadEntry entry) => book.Put(key with { IsImaginary = imaginary }, entry);
}
