namespace Germain.Formats.Deck;

/// <summary>What a deck says node by node cannot be extended to the new nodes of a finer mesh.</summary>
internal static class Refinability
{
    /// <summary>Why the deck cannot be solved on a finer mesh, or null.</summary>
    public static Problem? Obstacle(DeckContent deck)
    {
        static Problem Because(string what, object? subject) =>
            new($"A deck with {what} cannot be refined. Mesh it again, finer.", subject);
        if (deck.Model.Equations is [var equation, ..])
            return Because("equations", equation);
        if (deck.Transforms.Count > 0)
            return Because("*TRANSFORM", null);
        if (deck.Steps.Find(step => step.SumsModes) is { } dynamic)
            return Because("a dynamic step", dynamic.Card.Place);
        if (deck.Steps.Find(step => step.IsFollowed && (step.Number > 1 || !step.IsStatic)) is { } followed)
            return Because("a step in time, or a nonlinear step that follows another", followed.Card.Place);
        if (deck.Model.Analyses.FirstOrDefault(analysis => analysis.Temperatures is not null) is { } warm)
            return Because("constants that vary with the temperature", warm);
        return deck.Steps.Select(step => UnevenSupport(deck, step)).FirstOrDefault(place => place is not null) is { } uneven
            ? Because("prescribed values that differ from node to node", uneven)
            : null;
    }

    private static DeckPlace? UnevenSupport(DeckContent deck, Step step)
    {
        var held = step.Loads.Entries.Where(entry => entry.Key.Kind == LoadKind.Held).ToList();
        if (held.Find(entry => entry.Value.Origin.RelativeTo is not null).Value is { Origin: not null } kept)
            return kept.Place;
        foreach (var component in held.Where(entry => entry.Value.Value != 0).Select(entry => entry.Key.Index).Distinct())
        {
            var ofComponent = held.Where(entry => entry.Key.Index == component);
            var ofNodes = ofComponent.ToDictionary(entry => entry.Key.Target, entry => entry.Value);
            for (var element = 0; element < deck.Mesh.CellCount; element++)
            {
                var values = deck.Mesh.PointsOf(element).ToArray().Where(ofNodes.ContainsKey).Select(node => ofNodes[node]);
                if (values.DistinctBy(entry => entry.Value).ToList() is [_, var second, ..])
                    return second.Place;
            }
        }

        return null;
    }
}
