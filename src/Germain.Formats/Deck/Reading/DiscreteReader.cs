using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Reads springs, dashpots and point masses into the model.</summary>
internal sealed class DiscreteReader(DeckContent deck)
{
    public void ReadSpring(Card card, Scope scope) => ReadLinks(card, scope, (nodes, stiffness, axes) =>
    {
        if (nodes is [var first, var second])
            deck.Model.Springs.Add(deck.Sources.Add(new Spring(first, second, stiffness) { Axes = axes }, card.Place));
        else
            deck.Model.Supports.Add(deck.Sources.Add(new Support(nodes[0]) { Spring = stiffness, Axes = axes }, card.Place));
    });

    public void ReadDashpot(Card card, Scope scope) => ReadLinks(card, scope, (nodes, c, axes) => deck.Model.Dampers.Add(
        deck.Sources.Add(
            new Damper(nodes[0], nodes.ElementAtOrDefault(1), c.Translation, c.Rotation) { Axes = axes }, card.Place)));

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

    /// <summary>Springs and dashpots are written alike. An element's type is the card's keyword with A, 1 or 2.</summary>
    private void ReadLinks(Card card, Scope scope, Action<Place[], SpringStiffness, Axes?> add)
    {
        card.Allow("ELSET", "ORIENTATION");
        card.RefuseUnread();
        var elements = Assign(card, scope, type => type.Name[..^1] == card.Name);
        var axial = Array.TrueForAll(elements, element => deck.Types[element].Name.EndsWith('A'));
        if (card.Name == "DASHPOT" && card.Rows.Skip(axial ? 1 : 2).Any())
            throw card.Error("A dashpot that depends on the frequency or the temperature is not supported. Keep one line.");
        var lines = card.Lines(axial ? 1 : 2, axial ? 1 : 2);
        var (stiffness, component) = (lines[^1].AtMost(3).Real(0), axial ? 0 : Component(lines[0].AtMost(2)));
        var along = stiffness * Vec3.Axis(component % 3);
        var spring = component < 3 ? new SpringStiffness(along) : new(default, along);
        var orientation = scope.OrientationOf(card);
        foreach (var element in elements)
        {
            int[] nodes = [.. deck.Mesh.PointsOf(element)];
            if (axial != deck.Types[element].Name.EndsWith('A'))
                throw card.Error($"{card.Name}A elements need a {card} of their own. Split the set.");
            var axes = axial ? Along(element, nodes) : orientation?.At(deck.Mesh.Points[nodes[0]]);
            var sameKind = component < 3 ? Freedoms.Translations : Freedoms.Rotations;
            foreach (var node in nodes)
                deck.Use(node, axes is null ? FreedomSets.Of(component) : sameKind);
            add(Array.ConvertAll(nodes, node => deck.PlaceOf(node)), spring, axes);
        }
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
}
