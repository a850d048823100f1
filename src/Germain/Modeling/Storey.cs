namespace Germain;

/// <summary>The part of a building between a floor and the one below it, or its lowest point.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Level">The height of its upper floor: y in a plane model, and otherwise z.</param>
public sealed record Storey(string Name, double Level);
