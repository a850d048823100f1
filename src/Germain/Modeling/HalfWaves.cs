namespace Germain;

/// <summary>The half-waves of a mode along the sides of a rectangular plate: one more than the nodal lines across each.</summary>
/// <param name="I">Along x, or in a plate that lies askew along the side that was drawn first.</param>
/// <param name="J">Along the other side.</param>
public readonly record struct HalfWaves(int I, int J)
{
    /// <summary>The label, as in <c>(1, 2)</c>.</summary>
    public override string ToString() => $"({I}, {J})";
}
