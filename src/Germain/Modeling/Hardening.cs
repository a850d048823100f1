namespace Germain;

/// <summary>How a material's yield stress changes as it flows. Without one, it is perfectly plastic.</summary>
public sealed record Hardening
{
    /// <summary>The plastic modulus at which the elastic range widens: stress per accumulated plastic strain.</summary>
    public double? Isotropic { get; init; }

    /// <summary>The plastic modulus at which the elastic range moves with the stress, by Prager's rule.</summary>
    public double? Kinematic { get; init; }

    /// <summary>
    /// The true yield stress at rising plastic strains, from zero, in place of <see cref="Isotropic"/>. Straight lines join the
    /// points, and the last stress holds beyond them.
    /// </summary>
    public IReadOnlyList<(double PlasticStrain, double Stress)>? Curve { get; init; }
}
