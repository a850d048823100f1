using System.Runtime.CompilerServices;

namespace Germain.Materials;

/// <summary>
/// The deviatoric stress of von Mises plasticity, by radial return, with piecewise linear isotropic and linear kinematic
/// hardening. The history is the plastic strain tensor and the accumulated plastic strain. The back stress is ⅔ H εᵖ.
/// </summary>
internal sealed class VonMises : ConstitutiveLaw
{
    private const int Accumulated = 6;

    // A point that has just been returned to the yield surface lies on it to within this share, and counts as elastic.
    private const double OnSurface = 1e-10;

    // The tangent, but not the stress, hardens by at least this share of G, so that flowing material is no mechanism.
    private const double LeastHardening = 1e-7;

    private readonly double shear;
    private readonly double kinematic;

    // The yield stress is stresses[i] + slopes[i] (ε̄ − strains[i]) from strains[i] on.
    private readonly double[] strains;
    private readonly double[] stresses;
    private readonly double[] slopes;

    public VonMises(double shear, double yield, Hardening? hardening)
    {
        (this.shear, kinematic) = (shear, hardening?.Kinematic ?? 0);
        var curve = hardening?.Curve ?? [(0, yield)];
        (strains, stresses) = ([.. curve.Select(point => point.PlasticStrain)], [.. curve.Select(point => point.Stress)]);
        slopes = new double[curve.Count];
        for (var i = 0; i + 1 < slopes.Length; i++)
            slopes[i] = (stresses[i + 1] - stresses[i]) / (strains[i + 1] - strains[i]);
        slopes[^1] = hardening?.Isotropic ?? 0;
    }

    public override int HistorySize => Accumulated + 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        // The trial stress, and its part ξ beyond the back stress.
        Span<double> relative = stackalloc double[6];
        Voigt.Subtract(strain, at.FreeStrain, relative);
        var mean = (relative[0] + relative[1] + relative[2]) / 3;
        for (var i = 0; i < 6; i++)
        {
            stress[i] = 2 * shear * ((i < 3 ? relative[i] - mean : relative[i] / 2) - committed[i]);
            relative[i] = stress[i] - 2 * kinematic / 3 * committed[i];
        }

        var (equivalent, before) = (Equivalent(relative), committed[Accumulated]);
        var piece = PieceOf(before);
        committed[..HistorySize].CopyTo(trial);
        if (equivalent <= (1 + OnSurface) * YieldStress(piece, before) || !double.IsFinite(equivalent))
        {
            Voigt.WriteDeviatoric(shear, tangent);
            return double.IsFinite(equivalent);
        }

        var flow = Return(equivalent, before, ref piece);
        var share = flow / equivalent;
        for (var i = 0; i < 6; i++)
        {
            trial[i] += 1.5 * share * relative[i];
            stress[i] -= 3 * shear * share * relative[i];
        }

        trial[Accumulated] += flow;
        if (tangent.IsEmpty)
            return true;
        var hardening = Math.Max(kinematic + slopes[piece], LeastHardening * shear);
        Voigt.WriteDeviatoric(shear * (1 - 3 * shear * share), tangent);
        var alongFlow = 9 * shear * shear * (share - 1 / (3 * shear + hardening));
        Voigt.AddDyad(alongFlow / (equivalent * equivalent), relative, relative, tangent);
        return true;
    }

    /// <summary>
    /// The same law on a beam's fibre, whose modulus E takes the place of 3 G: the plastic strain that a step adds, and the
    /// tangent.
    /// </summary>
    public (double Flow, double Slope) FlowAlong(double strain, double plastic, double accumulated)
    {
        var (modulus, piece) = (3 * shear, PieceOf(accumulated));
        var relative = modulus * (strain - plastic) - kinematic * plastic;
        if (Math.Abs(relative) <= YieldStress(piece, accumulated))
            return (0, modulus);
        var flow = Return(Math.Abs(relative), accumulated, ref piece);
        return (Math.CopySign(flow, relative), modulus * (kinematic + slopes[piece]) / (modulus + kinematic + slopes[piece]));
    }

    public override double PlasticStrain(ReadOnlySpan<double> history) => history[Accumulated];

    public override double Strength(ReadOnlySpan<double> history) =>
        YieldStress(PieceOf(history[Accumulated]), history[Accumulated]) + 2 * kinematic / 3 * Equivalent(history);

    /// <summary>√(3/2 s : s) of a deviator.</summary>
    private static double Equivalent(ReadOnlySpan<double> s) =>
        Math.Sqrt(1.5 * (s[0] * s[0] + s[1] * s[1] + s[2] * s[2]) + 3 * (s[3] * s[3] + s[4] * s[4] + s[5] * s[5]));

    /// <summary>Solves q − (3 G + H) Δ = σy(ε̄ + Δ), which is linear on each piece of the curve.</summary>
    private double Return(double equivalent, double before, ref int piece)
    {
        for (; ; piece++)
        {
            var flow = (equivalent - YieldStress(piece, before)) / (3 * shear + kinematic + slopes[piece]);
            if (piece + 1 == strains.Length || before + flow <= strains[piece + 1])
                return flow;
        }
    }

    private int PieceOf(double accumulated) =>
        strains.Length == 1 ? 0 : Array.BinarySearch(strains, accumulated) is var found && found < 0 ? ~found - 1 : found;

    private double YieldStress(int piece, double accumulated) => stresses[piece] + slopes[piece] * (accumulated - strains[piece]);
}
