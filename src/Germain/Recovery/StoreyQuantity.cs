using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>A storey's drift or shear along one axis.</summary>
internal sealed record StoreyQuantity(bool IsDrift, int Axis)
{
    /// <summary>Its name in result files.</summary>
    public string Name => $"{(IsDrift ? "drift" : "shear")}_{"xy"[Axis]}";

    public UnitPowers Unit => IsDrift ? new(0, 1) : new(1, 0);

    /// <summary>Those that a kind of model has.</summary>
    public static StoreyQuantity[] Of(Freedoms kind) =>
        kind == FreedomSets.Plane ? [new(true, 0), new(false, 0)] : [new(true, 0), new(true, 1), new(false, 0), new(false, 1)];

    public double In(StoreyResult storey) => (IsDrift ? storey.Drift : storey.Shear)[Axis];

    /// <summary>A shear, or the drift at each column.</summary>
    public double[] AllIn(StoreyResult storey) => IsDrift ? Array.ConvertAll(storey.Drifts, drift => drift[Axis]) : [In(storey)];

    /// <summary>The size beside which it may be round-off.</summary>
    public double ScaleIn(StoreyResult storey) => (IsDrift ? storey.Drift : storey.Shear).Length;
}
