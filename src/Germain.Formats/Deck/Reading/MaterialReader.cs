namespace Germain.Formats.Deck;

/// <summary>Reads materials and orientations.</summary>
internal sealed class MaterialReader(DeckContent deck)
{
    private readonly Dictionary<string, DeckPlace> places = [];
    private readonly Dictionary<string, Card> given = [];
    private string? current;

    public static void ReadOrientation(Card card, Scope scope)
    {
        card.Choice("DEFINITION", "COORDINATES");
        var (name, lines) = (card.Required("NAME"), card.Lines(1, 2));
        var axes = LocalAxes.Read(name, card.Choice("SYSTEM", "R", "C") == "C", lines[0], scope);
        if (lines is [_, var turn])
        {
            var (about, degrees) = (turn.AtMost(2).Integer(0, 1) - 1, turn.Real(1, 0));
            if (about is < 0 or > 2)
                throw turn.Error(0, "The axis must be 1, 2 or 3.");
            axes = (degrees == 0 ? axes : axes.Turned(about, degrees)) with { NormalAxis = about };
        }

        scope.Orientations[name] = axes;
    }

    public void ReadMaterial(Card card)
    {
        var name = card.Required("NAME");
        var isNew = deck.Materials.TryAdd(name, new(card.Text("NAME")!));
        (current, places[name]) = (name, card.Place);
        given.Clear();
        if (!isNew)
            throw card.Error($"Material '{name}' is defined twice. Rename one.");
        card.Lines(0, 0);
    }

    public void ReadElastic(Card card)
    {
        card.Choice("MODULI", "LONGTERM", "INSTANTANEOUS");
        var type = card.Choice("TYPE", "ISO", "ORTHO", "ENGINEERINGCONSTANTS", "ANISO", "LAMINA");
        var table = new ConstantsTable(card, type switch { "ISO" => 2, "LAMINA" => 6, "ANISO" => 21, _ => 9 });
        Change(card, material => Elastic(material, type, table.At(deck.UniformTemperature)));
        if (table.Varies)
            Vary(card, tables => tables with { Elastic = table.Rows(values => Elastic(new(current!), type, values)) });
    }

    /// <summary>The mass is that at the initial temperature.</summary>
    public void ReadDensity(Card card)
    {
        var table = new ConstantsTable(card, 1);
        var initial = deck.InitialTemperatures.Values;
        if (table.Varies && initial.Select(temperature => table.At(temperature)[0]).Distinct().Skip(1).Any())
            throw card.Error("A density that varies with uneven initial temperatures is not supported. Keep one line.");
        var density = table.At(initial.Count > 0 ? initial.First() : null)[0];
        Change(card, material => material with { Density = density });
    }

    public void ReadSpecificHeat(Card card)
    {
        var table = new ConstantsTable(card, 1);
        Change(card, material => material with { SpecificHeat = table.At(deck.UniformTemperature)[0] });
        if (table.Varies)
            Vary(card, tables => tables with { SpecificHeat = table.Rows(values => values[0]) });
    }

    /// <summary>A loss factor is twice the ratio of the viscous damping that has the same effect at a resonance.</summary>
    public void ReadDamping(Card card)
    {
        card.Lines(0, 0);
        var (alpha, beta, loss) = (card.Real("ALPHA"), card.Real("BETA"), card.Real("STRUCTURAL"));
        Change(card, material => loss is null or 0 ? material : material with { Damping = loss / 2 });
        if ((alpha ?? beta) is not null)
            deck.Rayleigh[current!] = (new(0, alpha ?? 0, beta ?? 0), card.Place);
        if (loss is not (null or 0))
        {
            deck.WarnOnce(
                "STRUCTURAL damping is taken as a viscous ratio of half its value, in every dynamic step. " +
                "The two agree at resonances.",
                card.Place);
        }
    }

    public void ReadConductivity(Card card)
    {
        var table = Tensors(card);
        Change(card, material => material with { Conductivity = Tensor(table.At(deck.UniformTemperature)) });
        if (table.Varies && card.Rows.Any(row => row.Real(0, 0) <= 0))
            throw card.Error("The conductivity must be positive at every temperature.");
        if (table.Varies)
            Vary(card, tables => tables with { Conductivity = table.Rows(Tensor) });
    }

    /// <summary>The coefficient is a secant: the strain at a temperature is α (T − ZERO).</summary>
    public void ReadExpansion(Card card)
    {
        var (table, zero) = (Tensors(card), card.Real("ZERO") ?? 0);
        Change(card, material => material with { Expansion = Tensor(table.At(deck.UniformTemperature)) });
        if (table.Varies)
            Vary(card, tables => tables with { Expansion = table.Rows(Tensor), ExpansionReference = zero });
    }

    /// <summary>Gives the current material what a card says.</summary>
    public void Change(Card card, Func<Material, Material> change)
    {
        if (current is null)
            throw card.Error($"{card} must follow a *MATERIAL.");
        if (!given.TryAdd(card.Name, card) && given[card.Name] != card)
            throw card.Error($"Material '{current}' has {card} already. Remove one, or start another *MATERIAL.");
        deck.Materials[current] = change(deck.Materials[current]);
    }

    /// <summary>Records where each material was written. One without *EXPANSION does not expand.</summary>
    public void Finish()
    {
        foreach (var (name, place) in places)
        {
            var material = deck.Materials[name];
            deck.Materials[name] = deck.Sources.Add(material with { Expansion = material.Expansion ?? 0 }, place);
        }
    }

    private static Material Elastic(Material material, string type, double[] c) => type switch
    {
        "ISO" => material with { E = c[0], Nu = c[1] },
        "LAMINA" => material with { Orthotropic = new(c[0], c[1], c[2], c[3]) { G13 = c[4], G23 = c[5] } },
        "ORTHO" => material with { Stiffness = Reorder([.. c[..6], 0, 0, 0, c[6], 0, 0, 0, 0, c[7], 0, 0, 0, 0, 0, c[8]]) },
        "ANISO" => material with { Stiffness = Reorder(c) },
        _ => material with
        {
            Orthotropic = new(c[0], c[1], c[3], c[6]) { E3 = c[2], Nu13 = c[4], Nu23 = c[5], G13 = c[7], G23 = c[8] },
        },
    };

    /// <summary>
    /// A deck gives the upper triangle column by column with the shears as 12, 13, 23; a material, row by row with 12, 23, 13.
    /// </summary>
    private static double[] Reorder(double[] byColumns)
    {
        int[] inDeck = [0, 1, 2, 3, 5, 4];
        return
        [
            .. from row in Enumerable.Range(0, 6)
               from column in Enumerable.Range(row, 6 - row)
               let high = Math.Max(inDeck[row], inDeck[column])
               select byColumns[high * (high + 1) / 2 + Math.Min(inDeck[row], inDeck[column])],
        ];
    }

    private static ConstantsTable Tensors(Card card) =>
        new(card, card.Choice("TYPE", "ISO", "ORTHO", "ANISO") switch { "ISO" => 1, "ORTHO" => 3, _ => 6 });

    private static Directional Tensor(double[] c) => c.Length switch
    {
        1 => c[0],
        3 => new Directional(c[0], c[1], c[2]),
        _ => new Directional(c[0], c[1], c[2], K12: c[3], K13: c[4], K23: c[5]),
    };

    private void Vary(Card card, Func<TemperatureDependence, TemperatureDependence> change) =>
        Change(card, material => material with { TemperatureDependence = change(material.TemperatureDependence ?? new()) });
}
