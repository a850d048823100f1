namespace Germain.Numerics;

/// <summary>Which eigenvalues of K x = λ M x to find: the lowest, those in a range, or those nearest to a shift.</summary>
internal sealed record EigenRequest
{
    /// <summary>How many. With a range it is an upper limit, and 0 means all.</summary>
    public int Count { get; init; }

    /// <summary>How many more may be returned, if they were found on the way and repeat the last one's value.</summary>
    public int SpareCopies { get; init; }

    /// <summary>Bounds on λ. A lower bound of zero or less takes in the rigid-body modes.</summary>
    public (double Low, double High)? Range { get; init; }

    public double? Shift { get; init; }

    /// <summary>A factor of K to reuse. It stays the caller's.</summary>
    public LdlFactor? StiffnessFactor { get; init; }

    /// <summary>
    /// For each equation, the size of the terms that were summed into Kᵢᵢ. Where they cancel, as in a body that follows one rigid
    /// link, round-off is relative to this and not to Kᵢᵢ.
    /// </summary>
    public double[]? Scale { get; init; }

    /// <summary>The known dimension of K's null space. It only saves an attempt to factor K.</summary>
    public int ZeroModes { get; init; }
}
