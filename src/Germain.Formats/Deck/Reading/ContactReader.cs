using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Reads contact pairs and their interactions.</summary>
internal sealed class ContactReader(DeckContent deck)
{
    // Abaqus's exponential law becomes a table: so many points to each clearance, and so many clearances deep.
    private const int PointsPerClearance = 20;
    private const int Clearances = 6;

    private readonly Dictionary<string, Interaction> interactions = [];
    private Interaction? current;

    /// <summary>Abaqus's data line is a thickness for plane models, which have their sections'.</summary>
    public void ReadInteraction(Card card)
    {
        card.Lines(0, 1);
        if (!interactions.TryAdd(card.Required("NAME"), current = new()))
            throw card.Error($"Interaction '{card.Value("NAME")}' is defined twice. Rename one.");
    }

    public void ReadBehavior(Card card)
    {
        var own = Current(card);
        card.Allow("AUGMENTEDLAGRANGE", "PENALTY", "DIRECT");
        var kind = card.Choice("PRESSURE-OVERCLOSURE", "HARD", "LINEAR", "EXPONENTIAL", "TABULAR", "TIED");
        card.RefuseUnread();
        own.IsTied = kind == "TIED";
        own.Law = kind switch
        {
            "LINEAR" => new() { Stiffness = card.Lines(1, 1)[0].AtMost(3).Positive(0, "slope") },
            "EXPONENTIAL" => Exponential(card.Lines(1, 1)[0].AtMost(2)),
            "TABULAR" => Table(card),
            _ => null,
        };
    }

    /// <summary>CalculiX's second number is the slope of the shear before the sides slip. Abaqus's is a rate of slip.</summary>
    public void ReadFriction(Card card)
    {
        var own = Current(card);
        card.Allow("SLIPTOLERANCE", "LAGRANGE");
        card.RefuseUnread();
        var row = card.Lines(1, 1)[0].AtMost(2);
        own.Friction = row.Real(0);
        own.StickStiffness = !deck.IsAbaqus && own.Friction > 0 && row.Real(1, 0) > 0 ? row.Real(1) : null;
    }

    /// <summary>Every type is solved face against face, unless a surface is only nodes.</summary>
    public void ReadPair(Card card, Scope scope)
    {
        card.Choice("TYPE", "SURFACETOSURFACE", "NODETOSURFACE", "MORTAR", "LINMORTAR", "PGLINMORTAR");
        card.Allow("SMALLSLIDING");
        var name = card.Required("INTERACTION");
        var own = interactions.GetValueOrDefault(name) ?? throw card.Error(
            "INTERACTION", $"There is no interaction '{name}'. {Spelling.Hint(name, interactions.Keys)}");
        foreach (var row in card.Lines(1, int.MaxValue - 1))
        {
            var slave = ConstraintReader.SideOf(deck, scope, row.AtMost(2), 0);
            var master = ConstraintReader.SideOf(deck, scope, row, 1);
            var sides = Adjusted(card, scope, row) ?? [slave];
            if (own.IsTied)
            {
                deck.Diagnostics.Note("This tied contact is a *TIE, which has no stiffness of its own.", row.Place);
                deck.Model.Ties.Add(deck.Sources.Add(new Tie(slave, master), row.Place));
                continue;
            }

            foreach (var (index, side) in sides.Index())
            {
                var contact = new Contact($"{row.Name(0)}-{row.Name(1)}{(index > 0 ? " adjusted" : "")}", side, master)
                {
                    Law = own.Law,
                    Friction = own.Friction,
                    StickStiffness = own.StickStiffness,
                    IsFaceted = true,
                };
                deck.Model.Contacts.Add(deck.Sources.Add(contact, row.Place));
                deck.ContactSurfaces[contact.Name] = (row.Name(0), row.Name(1));
            }
        }
    }

    /// <summary>Each line is a pressure and its overclosure. Of those without a pressure, the last is enough.</summary>
    private static ContactLaw Table(Card card)
    {
        var points = card.Lines(2, int.MaxValue - 1).ConvertAll(row => (row.AtMost(2).Real(1), Pressure: row.Real(0)));
        return new() { Table = points[Math.Max(0, points.FindLastIndex(point => point.Pressure == 0))..] };
    }

    /// <summary>With s = 1 + h / c, Abaqus's law is p = p₀ s (eˢ − 1) / (e − 1).</summary>
    private ContactLaw Exponential(Row row)
    {
        var (clearance, pressure) = (row.Positive(0, "clearance"), row.Positive(1, "pressure"));
        if (!deck.IsAbaqus)
            return new() { Clearance = clearance, Pressure = pressure };
        var shares = Enumerable.Range(0, Clearances * PointsPerClearance + 1).Select(i => (double)i / PointsPerClearance);
        return new() { Table = [.. shares.Select(s => ((s - 1) * clearance, pressure * s * double.ExpM1(s) / double.ExpM1(1)))] };
    }

    /// <summary>
    /// Moves onto the master the nodes that ADJUST names, or those that are within its distance or overlap. If only some faces
    /// then touch, it returns the others and those: a pressure that was smooth over both would let the sides sink in.
    /// </summary>
    private Place[]? Adjusted(Card card, Scope scope, Row row)
    {
        if (card.Text("ADJUST") is not { } text)
            return null;
        var chosen = Row.TryFortran(text, out var distance) ? null : scope.NodesOf(card, "ADJUST").ToHashSet();
        var slave = scope.Surface(row.Name(0), row.Place);
        if (SurfaceFeet.Of(deck, slave, scope.Surface(row.Name(1), row.Place)) is not { } feet)
        {
            deck.WarnOnce("ADJUST moves no node of a contact with shells, or with a master that has no faces.", card.Place);
            return null;
        }

        var moved = feet.Keys.Where(node => chosen?.Contains(node) ?? feet[node].Gap <= distance).ToHashSet();
        foreach (var node in moved)
            deck.Mesh.Move(node, feet[node].Position);
        var touching = slave.Sides.Distinct().ToLookup(side => moved.IsSupersetOf(new DeckFace(deck, side).Nodes));
        return touching.Count == 2 ? [Place.Sides(deck.Mesh, touching[false]), Place.Sides(deck.Mesh, touching[true])] : null;
    }

    private Interaction Current(Card card) => current ?? throw card.Error($"{card} must follow a *SURFACE INTERACTION.");

    private sealed class Interaction
    {
        public ContactLaw? Law { get; set; }

        public bool IsTied { get; set; }

        public double Friction { get; set; }

        public double? StickStiffness { get; set; }
    }
}
