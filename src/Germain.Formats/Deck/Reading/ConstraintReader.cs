using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Reads transformations, equations, ties and rigid bodies.</summary>
internal sealed class ConstraintReader(DeckContent deck)
{
    // The part of a face's size over which the core's tie bridges a gap.
    private const double Bridged = 0.1;

    // The round-off in the value of a shape function.
    private const double Negligible = 1e-12;

    /// <summary>The surface that a field names, as one side of a tie or a contact.</summary>
    public static Place SideOf(DeckContent deck, Scope scope, Row row, int field)
    {
        var surface = scope.Surface(row.Name(field), row.PlaceOf(field));
        var whole = surface.Sides.Where(side => side.Side < 0).Select(side => side.Element).Distinct().ToList();
        var sides = surface.Sides.Where(side => side.Side >= 0).Distinct().ToList();
        if (whole.Count > 0 && sides.Count > 0)
            throw row.Error(field, "This surface may have faces of shells, or other faces and edges, but not both. Split it.");
        return whole.Count > 0 ? Place.Cells(deck.Mesh, whole)
            : sides.Count > 0 ? Place.Sides(deck.Mesh, sides)
            : deck.PlaceOf(surface.Nodes.Distinct());
    }

    public void ReadTransform(Card card, Scope scope)
    {
        var axes = LocalAxes.Read("L", card.Choice("TYPE", "R", "C") == "C", card.Lines(1, 1)[0].AtMost(6), scope);
        foreach (var node in scope.NodesOf(card, "NSET"))
            deck.Transforms[node] = axes;
    }

    public void ReadRigidBody(Card card, Scope scope)
    {
        card.Lines(0, 0);
        var elements = card.Has("ELSET") ? scope.ElementsOf(card) : [];
        var nodeSet = card.Has("TIENSET") ? "TIENSET" : "NSET";
        IEnumerable<int> nodes = card.Has("ELSET") ? deck.NodesOf(elements) : scope.NodesOf(card, nodeSet);
        var reference = card.Has("REFNODE") ? scope.NodeOf(card, "REFNODE") : deck.AddNode(default, -deck.Mesh.Points.Count);
        if (card.Has("ROTNODE"))
        {
            var rotation = scope.NodeOf(card, "ROTNODE");
            deck.RotationNodes.TryAdd(rotation, reference);
            if (rotation == reference || deck.Freedoms[rotation] != Freedoms.None || deck.RotationNodes[rotation] != reference)
                throw card.Error(
                    "ROTNODE", "The ROT NODE must serve one REF NODE alone, and belong to no element. Add a node for it.");
        }

        deck.Link(reference, nodes, card.Place);
    }

    /// <summary>The core decides which side follows the other and how wide a gap it bridges, and moves no node.</summary>
    public void ReadTie(Card card, Scope scope)
    {
        card.Allow("NAME", "TYPE");
        var (tolerance, adjusts) = (card.Real("POSITIONTOLERANCE") ?? 0, card.Switch("ADJUST") != false);
        card.RefuseUnread();
        if (!card.Rows.Any())
            throw card.Error("*TIE needs the names of two surfaces below it.");
        foreach (var row in card.Rows)
        {
            var tie = new Tie(SideOf(deck, scope, row.AtMost(2), 0), SideOf(deck, scope, row, 1));
            if (tolerance > 0 && TieNodes(scope, row, tolerance, adjusts))
                continue;
            if (tolerance > 0)
                deck.WarnOnce(
                    "POSITION TOLERANCE is not followed: a tie bonds wherever its sides are within a tenth of an element.",
                    card.Place);
            deck.Model.Ties.Add(deck.Sources.Add(tie, row.Place));
        }
    }

    public void ReadEquations(Card card, Scope scope)
    {
        card.RefuseUnread();
        var terms = new List<(int[] Nodes, int Component, double Coefficient)>();
        var (count, place) = (0, card.Place);
        foreach (var row in card.Rows)
        {
            if (terms.Count == count)
            {
                (count, place) = (row.AtMost(1).Integer(0), row.Place);
                if (count < 1)
                    throw row.Error(0, "An equation needs at least one term.");
                terms.Clear();
                continue;
            }

            row.AtMost((int)Math.Min(3L * (count - terms.Count), int.MaxValue));
            for (var field = 0; field < row.Count; field += 3)
                terms.Add(([.. scope.NodesAt(row, field)], DeckContent.Component(row, field + 1), row.Real(field + 2)));
            if (terms.Count == count)
                AddEquations(terms, place);
        }

        if (terms.Count < count)
            throw place.Error($"This equation should have {count} terms, and has {terms.Count}.");
    }

    /// <summary>
    /// Where a tolerance reaches across a gap that is too wide for the core's tie, each node within it follows its foot on the
    /// master. Says whether that is so.
    /// </summary>
    private bool TieNodes(Scope scope, Row row, double tolerance, bool adjusts)
    {
        var feet = SurfaceFeet.Of(deck, scope.Surface(row.Name(0), row.Place), scope.Surface(row.Name(1), row.Place));
        var near = feet?.Where(one => Math.Abs(one.Value.Gap) <= tolerance).ToList() ?? [];
        if (!near.Exists(one => Math.Abs(one.Value.Gap) > Bridged * one.Value.Face.Bounds.Size))
            return false;
        foreach (var (node, foot) in near)
        {
            if (adjusts)
                deck.Mesh.Move(node, foot.Position);
            foreach (var component in (Freedoms.Translations | (deck.HasHeat ? Freedoms.Temperature : Freedoms.None))
                .Components())
            {
                var masters = foot.Face.Nodes.Zip(foot.Weights).Where(master => Math.Abs(master.Second) > Negligible)
                    .Select(master => VectorTerm.Of(new(master.First, component, null), -master.Second));
                deck.Equate(masters.Prepend(VectorTerm.Of(new(node, component, null), 1)), row.Place);
            }
        }

        deck.Diagnostics.Note(
            $"This tie reaches across a gap, so {near.Count} nodes each follow a point of the master.", row.Place);
        return true;
    }

    /// <summary>Terms on node sets make one equation for each node of the first set, as in Abaqus.</summary>
    private void AddEquations(List<(int[] Nodes, int Component, double Coefficient)> terms, DeckPlace place)
    {
        var count = terms[0].Nodes.Length;
        if (terms.Exists(term => term.Nodes.Length != 1 && term.Nodes.Length != count))
            throw place.Error("Each set in an equation must have one node, or as many as the first set.");
        if (terms.Exists(term => (term.Component == FreedomSets.Temperature) != (terms[0].Component == FreedomSets.Temperature)))
            throw place.Error("An equation between temperatures and displacements is not supported.");
        for (var i = 0; i < count; i++)
        {
            var own = terms.Select(term =>
                VectorTerm.Of(deck.FreedomOf(term.Nodes[term.Nodes.Length == 1 ? 0 : i], term.Component), term.Coefficient));
            deck.Equate(own, place);
        }
    }
}
