using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// The frame of a member's cell: its first axis is the chord. A beam in space rolls about that with the mean rotation of its
/// nodes, or with that of one node if it is hinged at the other.
/// </summary>
internal sealed class ChordFrame(MemberElement member) : ICellFrame
{
    // Within this of a half turn, 1 + cos has no digits left to define the least rotation.
    private const double Reversed = 1e-10;

    public FiniteRotation Orient(
        in Cell cell, ReadOnlySpan<Vec3> translations, ReadOnlySpan<FiniteRotation> rotations, Span<Vec3> spins)
    {
        var drawn = cell.Points[1] - cell.Points[0];
        var chord = drawn + (translations[1] - translations[0]);
        var (from, to) = (drawn.Unit(), chord.Unit());
        for (var axis = 0; axis < 3; axis++)
        {
            spins[6 + axis] = to.Cross(Vec3.Axis(axis)) / chord.Length;
            spins[axis] = -spins[6 + axis];
        }

        if (member.Kind == FreedomSets.Plane)
            return FiniteRotation.Exp(Math.Atan2(from.Cross(to).Z, from.Dot(to)) * Vec3.UnitZ);
        if (!member.IsBar)
            return Roll(cell.Index, from, to, rotations, spins);
        return 1 + from.Dot(to) > Reversed
            ? FiniteRotation.Between(from, to) : FiniteRotation.Exp(Math.PI * from.Perpendicular());
    }

    /// <summary>
    /// The reference rotation carries the axis to a, and the least rotation then takes a to the chord t. The frame spins about t
    /// by [(a + t)·δφ − a·(t × δt)] / (1 + a·t). The mean of two rotations α apart spins by ½ (δφ₁ + δφ₂) + ½ v × (δφ₁ − δφ₂),
    /// where v has the length tan(α/4).
    /// </summary>
    private FiniteRotation Roll(int cell, Vec3 from, Vec3 to, ReadOnlySpan<FiniteRotation> rotations, Span<Vec3> spins)
    {
        var firstIsHinged = cell == 0 && IsHinged(atStart: true);
        var lastIsHinged = cell == member.Meshed.Count - 1 && IsHinged(atStart: false);
        var share = firstIsHinged == lastIsHinged ? 0.5 : firstIsHinged ? 1 : 0;
        var apart = (rotations[1] * rotations[0].Inverse).Log();
        var v = share != 0.5 || apart == default ? default : Math.Tan(apart.Length / 4) * apart.Unit();
        var reference = FiniteRotation.Exp(share * apart) * rotations[0];
        var a = reference * from;
        var lever = (a + to) / (1 + a.Dot(to));
        for (var axis = 0; axis < 3; axis++)
        {
            spins[6 + axis] -= lever.Dot(spins[6 + axis]) * to;
            spins[axis] = -spins[6 + axis];
            var skew = lever.Dot(v.Cross(Vec3.Axis(axis))) / 2;
            spins[3 + axis] = ((1 - share) * lever[axis] + skew) * to;
            spins[9 + axis] = (share * lever[axis] - skew) * to;
        }

        return FiniteRotation.Between(a, to) * reference;
    }

    private bool IsHinged(bool atStart)
    {
        var sprung = (atStart ? member.Member.SpringsStart : member.Member.SpringsEnd)?.Given ?? Freedoms.None;
        return ((member.Member.Released(atStart) | sprung) & Freedoms.Rotations) != 0;
    }
}
