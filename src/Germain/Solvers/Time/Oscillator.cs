namespace Germain.Solvers;

/// <summary>
/// The exact step of q'' + c q' + ω² q = p for a load that is linear in time. It is the exponential of that system's matrix on
/// (q, q' Δt, p Δt², Δp Δt²), which needs no cases for rigid, critically damped or overdamped modes and loses no digits to short
/// steps.
/// </summary>
internal sealed class Oscillator
{
    private readonly double step;

    /// <summary>exp(A) − I, row by row.</summary>
    private readonly double[] change;

    public Oscillator(double omega, double damping, double step)
    {
        this.step = step;
        double[] a = [0, 1, 0, 0, -omega * omega * step * step, -damping * step, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0];
        change = Exponential.LessIdentity(a, 4, Math.Max(omega, damping) * step);
    }

    /// <summary>The state after a step over which the load goes from one value to the other.</summary>
    public (double Position, double Velocity) Advance(double position, double velocity, double load, double nextLoad)
    {
        var (y1, y2, y3) = (velocity * step, load * step * step, (nextLoad - load) * step * step);
        return (
            position + (change[0] * position + change[1] * y1 + change[2] * y2 + change[3] * y3),
            velocity + (change[4] * position + change[5] * y1 + change[6] * y2 + change[7] * y3) / step);
    }
}
