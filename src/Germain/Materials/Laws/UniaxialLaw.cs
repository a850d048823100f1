namespace Germain.Materials;

/// <summary>The one strain and stress along a bar or a beam's fibre, from a law whose other stresses are zero.</summary>
internal sealed class UniaxialLaw(ConstitutiveLaw fibre) : ConstitutiveLaw
{
    public override int HistorySize => fibre.HistorySize;

    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        Span<double> stresses = stackalloc double[6], tangents = stackalloc double[36];
        var isFound = fibre.Update(at, [strain[0], 0, 0, 0, 0, 0], committed, trial, stresses, tangents);
        stress[0] = stresses[0];
        if (!tangent.IsEmpty)
            tangent[0] = tangents[0];
        return isFound;
    }

    public override double PlasticStrain(ReadOnlySpan<double> history) => fibre.PlasticStrain(history);

    public override double Strength(ReadOnlySpan<double> history) => fibre.Strength(history);

    public override double StrainAcross(in PointConditions at, ReadOnlySpan<double> stress, ReadOnlySpan<double> history) =>
        fibre.StrainAcross(at, stress, history);
}
