namespace Germain.Elements;

/// <summary>An element that takes heat to warm.</summary>
internal interface IStoresHeat
{
    /// <summary>
    /// Adds a multiple of the heat that each node holds, ∫ N ρ H(T) dV with H = ∫ c dT, and of its derivative, the capacity
    /// ∫ ρ c N Nᵀ dV. Steps that change H, and not T, lose no heat where c has a peak.
    /// </summary>
    /// <param name="cell">The cell.</param>
    /// <param name="temperatures">Those of its nodes.</param>
    /// <param name="factor">The multiple.</param>
    /// <param name="heat">The cell's vector.</param>
    /// <param name="capacity">The cell's matrix, or empty.</param>
    void Store(in Cell cell, ReadOnlySpan<double> temperatures, double factor, Span<double> heat, Span<double> capacity);
}
