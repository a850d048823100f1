using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Reads springs, gaps, dashpots and point masses into the model.</summary>
internal sealed class DiscreteReader(DeckContent deck)
{
    // CalculiX's stiffness of a closed gap, unless one is given.
    private const double GapStiffness = 1e12;

    public void ReadSpring(Card card, Scope scope)
    {
        var (lines, links) = ReadLinks(card, scope, card.Has("NONLINEAR") ? int.MaxValue - 1 : 1);
        var curve = card.Has("NONLINEAR") ? CurveOf(card, lines) : null;
        var stiffness = curve is null ? lines[0].AtMost(3).Real(0) : SlopeOf(card, curve);
        foreach (var link in links)
        {
            if (link.Nodes is [var only] && curve is null)
            {
                var support = new Support(deck.PlaceOf(only)) { Spring = link.With(stiffness), Axes = link.Axes };
                deck.Model.Supports.Add(deck.Sources.Add(support, card.Place));
                continue;
            }

            // A SPRINGA is stretched as its second node moves away. A SPRING2 is, in CalculiX and Abaqus, as its first node moves
            // on.
            var (from, to) = link.IsAxial || curve is null
                ? (link.Nodes[0], link.Nodes[1])
                : (link.Nodes is [_, var second] ? second : Ground(link, card), link.Nodes[0]);
            var spring = new Spring(deck.PlaceOf(from), deck.PlaceOf(to), link.With(stiffness))
            {
                Axes = link.Axes,
                Curve = curve,
                Turns = link.IsAxial && deck.IsLarge,
            };
            deck.Model.Springs.Add(deck.Sources.Add(spring, card.Place));
        }
    }

    public void ReadDashpot(Card card, Scope scope)
    {
        var (lines, links) = ReadLinks(card, scope, 1);
        foreach (var link in links)
        {
            var (c, second) = (link.With(lines[0].AtMost(3).Real(0)), link.Nodes is [_, var other] ? deck.PlaceOf(other) : null);
            var damper = new Damper(deck.PlaceOf(link.Nodes[0]), second, c.Translation, c.Rotation) { Axes = link.Axes };
            deck.Model.Dampers.Add(deck.Sources.Add(damper, card.Place));
        }
    }

    /// <summary>
    /// A gap d along n is closed when d + n·(u₂ − u₁) would be negative. It is a curve, because the rest of the model would be
    /// lost in the round-off of a one-way spring that is so stiff.
    /// </summary>
    public void ReadGap(Card card, Scope scope)
    {
        var row = card.Lines(1, 1)[0].AtMost(7);
        var (gap, stiffness) = (row.Real(0, 0), row.Real(5, 0) > 0 ? row.Real(5) : GapStiffness);
        var depth = Math.Max(1, Topology.Extent.Of([.. deck.Mesh.Points]).Size);

        // It only has to hold what the gap alone holds until that closes, so it is no stiffer than a block of the model's size.
        var nominal = Math.Min(stiffness, depth * deck.Model.Materials.Max(material => material.YoungsModulus) ?? stiffness);
        foreach (var element in Assign(card, scope, type => type.Name == "GAPUNI"))
        {
            int[] nodes = [.. deck.Mesh.PointsOf(element)];
            var apart = deck.Mesh.Points[nodes[1]] - deck.Mesh.Points[nodes[0]];
            var along = row.Vector(1) == default && apart != default ? apart.Unit() : scope.Turn(row.Direction(1));
            Array.ForEach(nodes, node => deck.Use(node, Freedoms.Translations));
            var spring = new Spring(deck.PlaceOf(nodes[0]), deck.PlaceOf(nodes[1]), new(nominal * Vec3.UnitX))
            {
                Axes = new(along, -along.Perpendicular()),
                Curve = [(-gap - depth, -stiffness * depth), (-gap, 0)],
            };
            deck.Model.Springs.Add(deck.Sources.Add(spring, card.Place));
        }
    }

    public void ReadMass(Card card, Scope scope)
    {
        var mass = card.Lines(1, 1)[0].AtMost(1).Real(0);
        foreach (var element in Assign(card, scope, type => type.Name == "MASS"))
            AddMass(card, element, new(deck.PlaceOf(deck.Mesh.PointsOf(element)[0]), mass), Freedoms.Translations);
    }

    public void ReadRotaryInertia(Card card, Scope scope)
    {
        var row = card.Lines(1, 1)[0].AtMost(6);
        if (row.Vector(3) != default || scope.IsTurned)
            throw row.Error(3,
                "Products of inertia, and inertias in a turned instance, are not supported. " +
                "Give moments about the global axes.");
        foreach (var element in Assign(card, scope, type => type.Name == "ROTARYI"))
        {
            var node = deck.PlaceOf(deck.Mesh.PointsOf(element)[0]);
            AddMass(card, element, new(node, 0) { Inertia = row.Vector(0) }, Freedoms.Rotations);
        }
    }

    private static int Component(Row row) =>
        DeckContent.Component(row, 0) is < 6 and var component && row.Integer(1, component + 1) == component + 1
        ? component
        : throw row.Error(0, "A spring or dashpot must act on the same degree of freedom, 1 to 6, at both its nodes.");

    /// <summary>Each line is a force, its stretch and a temperature.</summary>
    private static List<(double Stretch, double Force)> CurveOf(Card card, List<Row> lines)
    {
        if (lines.Select(row => row.AtMost(3).Real(2, 0)).Distinct().Count() > 1)
            throw card.Error("A spring that varies with the temperature is not supported. Keep one temperature's lines.");
        var curve = lines.ConvertAll(row => (Stretch: row.Real(1, 0), Force: row.Real(0)));
        for (var i = 1; i < curve.Count; i++)
        {
            if (curve[i].Stretch <= curve[i - 1].Stretch)
                throw lines[i].Error(1, "Each line is a force and its stretch, and the stretches must rise.");
        }

        return curve;
    }

    /// <summary>The stiffness that linear steps take: that of the rising piece nearest to no stretch.</summary>
    private static double SlopeOf(Card card, List<(double Stretch, double Force)> curve)
    {
        var rising = curve.Zip(curve.Skip(1)).Where(piece => piece.Second.Force > piece.First.Force).Reverse().ToList();
        if (rising.Count == 0)
            throw card.Error("A nonlinear spring needs two or more lines, between some of which the force rises.");
        var (low, high) = rising.MinBy(piece => Math.Abs(Math.Clamp(0, piece.First.Stretch, piece.Second.Stretch)));
        return (high.Force - low.Force) / (high.Stretch - low.Stretch);
    }

    /// <summary>
    /// Springs and dashpots are written alike. An element's type is the card's keyword with A, 1 or 2. Returns the lines of
    /// values.
    /// </summary>
    private (List<Row> Lines, List<Link> Links) ReadLinks(Card card, Scope scope, int mostLines)
    {
        card.Allow("ELSET", "ORIENTATION");
        card.RefuseUnread();
        var elements = Assign(card, scope, type => type.Name[..^1] == card.Name);
        var axial = Array.TrueForAll(elements, element => deck.Types[element].Name.EndsWith('A'));
        var first = axial ? 0 : 1;
        if (card.Name == "DASHPOT" && card.Rows.Skip(first + 1).Any())
            throw card.Error("A dashpot that depends on the frequency or the temperature is not supported. Keep one line.");
        var lines = card.Lines(first + 1, Math.Min(first + mostLines, int.MaxValue - 1));
        var (component, orientation) = (axial ? 0 : Component(lines[0].AtMost(2)), scope.OrientationOf(card));
        var links = new List<Link>();
        foreach (var element in elements)
        {
            int[] nodes = [.. deck.Mesh.PointsOf(element)];
            if (axial != deck.Types[element].Name.EndsWith('A'))
                throw card.Error($"{card.Name}A elements need a {card} of their own. Split the set.");
            var axes = axial ? Along(element, nodes) : orientation?.At(deck.Mesh.Points[nodes[0]]);
            links.Add(new(nodes, component, axes, axial));
            foreach (var node in nodes)
                deck.Use(node, links[^1].Freedoms);
        }

        return (lines[first..], links);
    }

    /// <summary>A node that is held where a link's only node is.</summary>
    private int Ground(Link link, Card card)
    {
        var node = deck.AddNode(deck.Mesh.Points[link.Nodes[0]], -deck.Mesh.Points.Count);
        deck.Use(node, link.Freedoms);
        deck.Model.Supports.Add(deck.Sources.Add(new Support(deck.PlaceOf(node), Fixity.Clamped), card.Place));
        return node;
    }

    private void AddMass(Card card, int element, PointMass mass, Freedoms freedoms)
    {
        deck.Model.Masses.Add(deck.Sources.Add(mass, card.Place));
        deck.Use(deck.Mesh.PointsOf(element)[0], freedoms);
        deck.Masses[element] = mass.Mass;
    }

    private int[] Assign(Card card, Scope scope, Func<ElementType, bool> fits)
    {
        int[] elements = [.. scope.ElementsOf(card).Distinct()];
        if (Array.Exists(elements, element => deck.Sections[element] is not null))
            throw card.Error("Some of these elements have their properties already. Give each element one card.");
        SectionReader.Assign(deck, card, scope, fits, blank => blank);
        return elements;
    }

    private Axes Along(int element, int[] nodes)
    {
        var along = deck.Mesh.Points[nodes[1]] - deck.Mesh.Points[nodes[0]];
        return along.Length > 0 ? new(along, -along.Perpendicular()) : throw deck.ElementPlaces[element].Error(
            $"The nodes of this {deck.Types[element].Name} coincide, so it has no direction. " +
            $"Move one, or use {deck.Types[element].Name[..^1]}2.");
    }

    /// <summary>A spring or a dashpot, without its size.</summary>
    private sealed record Link(int[] Nodes, int Component, Axes? Axes, bool IsAxial)
    {
        public Freedoms Freedoms =>
            Axes is null ? FreedomSets.Of(Component) : Component < 3 ? Freedoms.Translations : Freedoms.Rotations;

        public SpringStiffness With(double size) =>
            Component < 3 ? new(size * Vec3.Axis(Component)) : new(default, size * Vec3.Axis(Component - 3));
    }
}
