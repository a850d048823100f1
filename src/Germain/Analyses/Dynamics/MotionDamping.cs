using Germain.Assembly;
using Germain.Numerics;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// The damping of a nonlinear motion, which is that of a linear one about its first state. A ratio is met in the lowest modes by
/// damping of their own, and beyond them by a multiple of the stiffness.
/// </summary>
internal static class MotionDamping
{
    private const int UsualModes = 20;

    public static (MovingCells Cells, DampingMatrix Damping) Of(NonlinearSystem system, TransientAnalysis analysis, State state)
    {
        var ((ratio, alpha, beta), context) = (analysis.Damping ?? default, system.Setup.Context);
        var discretization = system.Equilibrium.Discretization;
        var given = new MovingCells(discretization, analysis.Mass, beta);
        if (beta > 0 && discretization.Blocks.Any(block => MovingCells.ActsOneWay(block.Owner)))
        {
            context.Diagnostics.Note(
                $"In analysis '{analysis.Name}', cables and other parts that act one way get no damping from their stiffness.",
                analysis, "damping");
        }

        if (ratio == 0)
            return (given, new(alpha, beta, []));

        var count = analysis.Modes ?? UsualModes;
        system.Newton.Tangent.Update(system.Equilibrium.Evaluate(state.Next()));
        var modes = system.Newton.Tangent.Modes(given.MassIn(state), count + 1);
        var next = modes.Count > count && modes[count].Omega > 0 ? modes[count].Omega : double.PositiveInfinity;
        var cells = new MovingCells(discretization, analysis.Mass, beta + 2 * ratio / next);
        double[][] shapes = [.. modes.Take(count).Select(mode => mode.Shape)];
        double[] Work(MovingCells of) => of.DampingIn(state) is { } damping
            ? [.. discretization.Multiply(damping, shapes, context.Execution)
                .Zip(shapes, (force, shape) => Vectors.Dot(force, shape))]
            : new double[shapes.Length];
        var (with, without) = (Work(cells), Work(given));
        var momenta = discretization.Multiply(given.MassIn(state), shapes, context.Execution);
        context.Diagnostics.Note(
            $"Analysis '{analysis.Name}' has its damping ratio in the modes of its first state" +
            (double.IsFinite(next) ? Invariant(
                $" up to {next / Math.Tau:G4} Hz, and above that one that grows with the frequency") : "") +
            ". The damping stays the same as the structure yields or turns.", analysis, "damping");
        return (cells, new(alpha, beta, [.. shapes.Select((shape, j) =>
            new DampedMode(Math.Max(0, 2 * ratio * modes[j].Omega - with[j] + without[j]), shape, momenta[j]))]));
    }
}
