namespace Germain.Solvers;

/// <summary>
/// How dashpots join the modes. Their forces z load the modes by −Bᵀ z, and are the rates of their strokes,
/// z = d/dt (B q + (d + s) h − F z), where h are the factors of the loads. So no term of Φᵀ C Φ is lost, and the modes that are
/// left out give way under a dashpot as they do under any load.
/// </summary>
/// <param name="OfModes">B: the strokes in each mode.</param>
/// <param name="OfCorrections">d: those in each load's static correction.</param>
/// <param name="OfSupports">s: those in the deflection that each load's moving supports cause.</param>
/// <param name="Flexibility">
/// F, row by row: those in the static correction of each dashpot's own force, with the sign changed.
/// </param>
internal sealed record DamperCoupling(double[][] OfModes, double[][] OfCorrections, double[][] OfSupports, double[] Flexibility)
{
    /// <summary>The number of dashpots.</summary>
    public int Count => OfModes[0].Length;
}
