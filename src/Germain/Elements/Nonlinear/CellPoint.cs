using System.Runtime.CompilerServices;
using Germain.Materials;

namespace Germain.Elements;

/// <summary>The state of one integration point of a plane or solid cell, while its forces are found.</summary>
internal struct CellPoint
{
    public PointConditions Conditions;
    public DeformationGradient F;
    public Six Strain;
    public Six Stress;
    public SixBySix Tangent;

    // What VolumeRelief reads: the moduli, the change of volume θ and ∂θ/∂E.
    public double Bulk;
    public double Shear;
    public double Dilatation;
    public Six VolumeGradient;

    // What it writes.
    public double MeanStress;
    public double Modulus;

    [InlineArray(6)]
    internal struct Six
    {
        private double first;
    }

    [InlineArray(36)]
    internal struct SixBySix
    {
        private double first;
    }
}
