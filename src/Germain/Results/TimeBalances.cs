namespace Germain;

/// <summary>The heat of a whole analysis in time.</summary>
/// <param name="Entered">The heat, not the power, that has entered in each way; negative where it has left.</param>
/// <param name="Stored">How much more heat the body holds at the end than at the start.</param>
/// <param name="Imbalance">How far the two differ, as a fraction of their size.</param>
public sealed record HeatBalance(HeatFlows Entered, double Stored, double Imbalance);

/// <summary>The energies of a nonlinear motion at one time. The work is counted from time zero.</summary>
/// <param name="Kinetic">The kinetic energy, relative to the ground.</param>
/// <param name="Internal">
/// The work done on the structure's own forces: stored as strain, or spent in yielding and contact.
/// </param>
/// <param name="Damping">The work done on damping.</param>
/// <param name="External">The work done by the loads, moving supports and the ground's acceleration.</param>
public readonly record struct Energies(double Kinetic, double Internal, double Damping, double External);

/// <summary>The energy balance of a nonlinear motion.</summary>
/// <param name="History">The energies at each time of the results.</param>
/// <param name="Imbalance">The most that the stepping has lost or gained, as a fraction of the greatest of the energies.</param>
public sealed record EnergyBalance(IReadOnlyList<Energies> History, double Imbalance);
