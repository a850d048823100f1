using Germain.Assembly;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// Puts a structure together before it is loaded: its interferences and its bolts' preloads grow together from nothing.
/// </summary>
internal static class Fitting
{
    // Friction and yielding depend on the way, so they get several steps.
    private const double StepWithHistory = 0.25;
    private const double LeastStep = 1e-3;

    // The part of its preload by which a bolt may miss it.
    private const double Tight = 1e-5;

    /// <summary>The unloaded state, with its parts fitted.</summary>
    public static State Of(Newton newton)
    {
        var (equilibrium, model) = (newton.Equilibrium, newton.Equilibrium.Structure.Mesh.Model);
        var bolts = equilibrium.Interactions.OfType<BoltForces>().SingleOrDefault();
        var state = equilibrium.AtRest();
        if (bolts is null && !equilibrium.Interactions.OfType<ContactForces>().Any(contacts => contacts.Overlaps))
            return state;
        state = state with { Fitted = 0, IsFitting = true, Bolts = bolts?.AtRest ?? [] };
        var longest = equilibrium.HasHistory || model.Contacts.Any(contact => contact.Friction > 0) ? StepWithHistory : 1;
        for (var step = longest; state.Fitted < 1;)
        {
            var attempt = newton.Converge(
                new LoadControl(equilibrium), state.Next() with { Fitted = Math.Min(1, state.Fitted + step) });
            var (balance, part) = (attempt.Balance, attempt.Balance.State.Fitted);
            var slack = model.Bolts.Zip(balance.State.Bolts).FirstOrDefault(one => balance.Fault is null
                && !(Math.Abs(
                    bolts!.ForceOf(balance, one.Second).Dot(one.Second.Axis) / one.First.Preload - part) <= Tight * part)).First;
            if (attempt.Converged && slack is null)
                (state, step) = (balance.State, Math.Min(longest, 2 * step));
            else if ((step /= 4) < LeastStep)
                throw Failure(state.Fitted, balance, slack);
        }

        return state with { IsFitting = false };
    }

    private static UnsolvableException Failure(double reached, Balance balance, Bolt? slack) => new(
        Invariant($"The parts cannot be put together beyond {reached:P0} of their interferences and preloads: ") + (balance.Cause
            ?? (slack is null ? "no further equilibrium is found. " +
                "Check the sizes of these, and whether the parts overlap as they are drawn."
            : $"bolt '{slack.Name}' does not reach its preload. " +
                "Check that its head and its nut bear on something, and that it does not yield through.")));
}
