namespace Germain.Solvers;

/// <summary>
/// Repeats x ← g(x) until x settles: the loop of second-order statics, whose axial forces lag one step behind.
/// </summary>
/// <param name="Tolerance">The relative change below which it has converged.</param>
/// <param name="RoundOff">A change below this that no longer shrinks is round-off, and ends the iteration too.</param>
internal sealed record FixedPointIteration(double Tolerance, double RoundOff = 0)
{
    /// <summary>Away from a critical load a dozen steps suffice, so this many mean that there is no fixed point nearby.</summary>
    public const int MostSteps = 100;

    /// <summary>The settled value, or null. A step gives the next value, and how far that is from the last.</summary>
    public T? Run<T>(T start, Func<T, (T Next, double Change)> step)
        where T : class
    {
        var (value, previous) = (start, double.PositiveInfinity);
        for (var count = 0; count < MostSteps; count++)
        {
            (value, var change) = step(value);
            if (change < Tolerance || (change < RoundOff && change >= previous))
                return value;
            previous = change;
        }

        return null;
    }
}
