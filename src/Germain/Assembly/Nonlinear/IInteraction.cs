namespace Germain.Assembly;

/// <summary>
/// Forces that belong to no cell, such as those of contact. Which nodes they couple may change from one iteration to the next.
/// </summary>
internal interface IInteraction
{
    /// <summary>
    /// Adds what it resists with to <see cref="Balance.Forces"/>, as an element would. It reads what it remembered from
    /// <paramref name="slot"/> of <see cref="State.Committed"/>, which is empty at rest, and may put an array of any length in
    /// that of <see cref="State.History"/>.
    /// </summary>
    void AddForces(Balance balance, int slot);

    /// <summary>Adds the derivative of those forces. It is called last for the state that is kept.</summary>
    void AddStiffness(Balance balance, int slot, List<StiffnessBlock> blocks);

    /// <summary>
    /// Called when the forces balance, to update multipliers or an active set in <see cref="State.History"/>. If it returns true,
    /// the iteration goes on.
    /// </summary>
    bool Revise(Balance balance, int slot) => false;

    /// <summary>
    /// Called to change what it assumes in a state: with no stride at the start of a step, after each correction, and with a
    /// stride of no motion when the forces balance. It returns that same state if it has nothing to change.
    /// </summary>
    State Adjust(State state, Balance balance, Stride? stride) => state;

    /// <summary>
    /// Called before each step in time, in which every freedom resists with a further <paramref name="factor"/> times its mass. A
    /// penalty must stay well above that for its multipliers to converge.
    /// </summary>
    void Stiffen(double factor, double[] masses)
    {
    }
}

/// <summary>A correction that was made.</summary>
/// <param name="From">The forces for which it was found.</param>
/// <param name="Motion">Its full vector.</param>
/// <param name="Share">The share of that which was taken.</param>
internal sealed record Stride(Balance From, double[] Motion, double Share);

/// <summary>A part of the tangent, which need not be symmetric.</summary>
/// <param name="Indices">The entries of the full vector that it couples.</param>
/// <param name="Values">The matrix, row by row; empty if it is made of <see cref="Springs"/>.</param>
internal readonly record struct StiffnessBlock(int[] Indices, double[] Values)
{
    /// <summary>Vectors g of which it is Σ g ⊗ g. A contact has many wide blocks, whose matrices would fill the memory.</summary>
    public double[][] Springs { get; init; } = [];

    /// <summary>A further part, force ⊗ gauge, that is never factorized: its symmetric half would have negative pivots.</summary>
    public (double[] Force, double[] Gauge)? Coupling { get; init; }

    public bool IsSymmetric
    {
        get
        {
            for (var i = 0; i < Indices.Length && Values.Length > 0; i++)
            {
                for (var j = 0; j < i; j++)
                {
                    if (Values[i * Indices.Length + j] != Values[j * Indices.Length + i])
                        return false;
                }
            }

            return true;
        }
    }

    /// <summary>The symmetric part of its matrix, without the coupling.</summary>
    public double[] Symmetric()
    {
        var size = Indices.Length;
        var matrix = new double[size * size];
        for (var i = 0; i < size && Values.Length > 0; i++)
        {
            for (var j = 0; j <= i; j++)
                matrix[i * size + j] = matrix[j * size + i] = (Values[i * size + j] + Values[j * size + i]) / 2;
        }

        foreach (var spring in Springs)
        {
            for (var i = 0; i < size; i++)
                Numerics.Vectors.AddScaled(spring[i], spring, matrix.AsSpan(i * size, size));
        }

        return matrix;
    }

    /// <summary>Whether another adds the same to a factor.</summary>
    public bool IsLike(StiffnessBlock other) => Indices.SequenceEqual(other.Indices) && Values.SequenceEqual(other.Values)
        && Springs.SelectMany(spring => spring).SequenceEqual(other.Springs.SelectMany(spring => spring));
}
