using System.Runtime.CompilerServices;

namespace Germain.Materials;

/// <summary>How a change of volume θ is measured.</summary>
internal enum VolumeMeasure
{
    /// <summary>The trace of a small strain.</summary>
    Trace,

    /// <summary>ln J, the trace of the logarithmic strain.</summary>
    Logarithm,

    /// <summary>J − 1.</summary>
    Ratio,
}

/// <summary>
/// An isotropic law whose energy is that of a change of shape plus K θ² / 2. An element that must not lock in volume calls the
/// two parts itself, and chooses the mean stress between them.
/// </summary>
internal sealed class SplitLaw(ConstitutiveLaw distortion, double bulk, double shear, VolumeMeasure measure) : ConstitutiveLaw
{
    public ConstitutiveLaw Distortion => distortion;

    public double Bulk => bulk;

    public double Shear => shear;

    /// <summary>The same law without any stiffness in shear.</summary>
    public SplitLaw Volumetric => new(new ElasticLaw(Elasticity.Deviatoric(0)), bulk, 0, measure);

    public override int HistorySize => distortion.HistorySize;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        if (!distortion.Update(at, strain, committed, trial, stress, tangent))
            return false;
        Span<double> gradient = stackalloc double[6];
        var mean = bulk * Dilatation(at, strain, gradient);
        AddMeanStress(mean, bulk, strain, gradient, stress, tangent);
        return true;
    }

    /// <summary>The change of volume θ that is not free, and its gradient ∂θ/∂E.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Dilatation(in PointConditions at, ReadOnlySpan<double> strain, Span<double> gradient)
    {
        var free = at.FreeStrain.Trace();
        if (measure == VolumeMeasure.Trace)
        {
            gradient[..3].Fill(1);
            gradient[3..6].Clear();
            return strain[0] + strain[1] + strain[2] - free;
        }

        var excess = Voigt.InvertStretch(strain, gradient);
        if (measure == VolumeMeasure.Logarithm)
            return excess * Voigt.LogRatio(excess) / 2 - free;
        var ratio = Math.Sqrt(1 + excess);
        for (var i = 0; i < 6; i++)
            gradient[i] *= ratio;

        // The free volume is (1 + ε)³.
        return excess / (1 + ratio) - free * (1 + free / 3 + free * free / 27);
    }

    /// <summary>Adds p ∂θ/∂E to the stress, and k ∂θ/∂E ⊗ ∂θ/∂E + p ∂²θ/∂E² to the tangent, for the modulus k = ∂p/∂θ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMeanStress(
        double mean, double modulus, ReadOnlySpan<double> strain, ReadOnlySpan<double> gradient,
        Span<double> stress, Span<double> tangent)
    {
        for (var i = 0; i < 6; i++)
            stress[i] += mean * gradient[i];
        if (tangent.IsEmpty)
            return;

        // With g = J C⁻¹, the second derivative of J is (g ⊗ g − 2 g ⊙ g) / J. That of ln J is −2 C⁻¹ ⊙ C⁻¹.
        var perVolume = measure == VolumeMeasure.Ratio
            ? mean / Math.Sqrt(1 + Voigt.InvertStretch(strain, stackalloc double[6]))
            : 0;
        Voigt.AddDyad(modulus + perVolume, gradient, gradient, tangent);
        if (measure != VolumeMeasure.Trace)
            Voigt.AddSquare(-2 * (measure == VolumeMeasure.Ratio ? perVolume : mean), gradient, tangent);
    }

    public override double PlasticStrain(ReadOnlySpan<double> history) => distortion.PlasticStrain(history);

    public override double Strength(ReadOnlySpan<double> history) => distortion.Strength(history);
}
