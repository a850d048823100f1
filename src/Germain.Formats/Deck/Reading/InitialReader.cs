namespace Germain.Formats.Deck;

/// <summary>Reads *INITIAL CONDITIONS.</summary>
internal sealed class InitialReader(DeckContent deck)
{
    public void Read(Card card, Scope scope)
    {
        card.Required("TYPE");
        var type = card.Choice(
            "TYPE", ["TEMPERATURE", "VELOCITY", "STRESS", .. deck.IsAbaqus ? [] : (string[])["PLASTICSTRAIN"]]);
        card.RefuseUnread();
        if (type == "TEMPERATURE")
            ReadTemperatures(card, scope);
        else if (type == "VELOCITY")
            ReadVelocities(card, scope);
        else
            ReadTensors(card, scope, isStress: type == "STRESS");
    }

    /// <summary>A deck gives the shears as xy, xz, yz.</summary>
    private static Directional Tensor(Row row, int first)
    {
        var (normal, shear) = (row.AtMost(first + 6).Vector(first), row.Vector(first + 3));
        return new(normal.X, normal.Y, normal.Z, K12: shear.X, K13: shear.Y, K23: shear.Z);
    }

    private void ReadTemperatures(Card card, Scope scope)
    {
        foreach (var row in card.Rows)
        {
            if (row.AtMost(4).Real(2, 0) != 0 || row.Real(3, 0) != 0)
                throw row.Error(2, "An initial temperature gradient is not supported. Give its change under *TEMPERATURE.");
            foreach (var node in scope.NodesAt(row, 0))
                deck.InitialTemperatures[node] = row.Real(1, 0);
        }
    }

    private void ReadVelocities(Card card, Scope scope)
    {
        foreach (var row in card.Rows)
        {
            var component = DeckContent.Component(row.AtMost(3), 1);
            if (component >= 6)
                throw row.Error(1, "The degree of freedom of a velocity is 1 to 6.");
            foreach (var node in scope.NodesAt(row, 0))
                deck.InitialVelocities[(node, component)] = row.Real(2);
        }
    }

    /// <summary>Abaqus gives a tensor for each element, and CalculiX one for each integration point.</summary>
    private void ReadTensors(Card card, Scope scope, bool isStress)
    {
        var given = new Dictionary<int, (Directional Tensor, HashSet<int> Points, DeckPlace Place)>();
        foreach (var row in card.Rows)
        {
            var tensor = Tensor(row, deck.IsAbaqus ? 1 : 2);
            foreach (var element in scope.ElementsAt(row, 0))
            {
                given.TryAdd(element, (tensor, [], row.Place));
                if (given[element].Tensor != tensor)
                    throw row.Error(
                        0, "Initial values that vary within an element are not supported. Give all its points the same.");
                given[element].Points.Add(deck.IsAbaqus ? 0 : row.Integer(1));
            }
        }

        foreach (var (element, (tensor, points, place)) in given)
        {
            var type = deck.Types[element];
            if (type.Region != RegionType.Solid)
                throw place.Error("Only solid elements may have an initial stress or strain in a deck.");
            var count = PointCount(type);
            if (!deck.IsAbaqus && tensor != default && !Enumerable.Range(1, count).All(points.Contains))
                throw place.Error(
                    $"Initial values that vary within an element are not supported. Give all {count} of its points.");
            var known = deck.Prestates.GetValueOrDefault(element).State;
            deck.Prestates[element] = (isStress ? known with { Stress = tensor } : known with { Strain = tensor }, place);
        }
    }

    private static int PointCount(ElementType type) => (type.Cell, type.IsReduced) switch
    {
        (CellShape.Tetrahedron4, _) or (CellShape.Hexahedron8, true) => 1,
        (CellShape.Wedge6, _) => 2,
        (CellShape.Tetrahedron10, _) => 4,
        (CellShape.Wedge15, _) => 9,
        (CellShape.Hexahedron20, false) => 27,
        _ => 8,
    };
}
