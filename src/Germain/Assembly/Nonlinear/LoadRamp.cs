namespace Germain.Assembly;

/// <summary>
/// Loads that change in proportion to one factor: from what they are at 0 to what they are at 1, and on beyond.
/// </summary>
internal sealed class LoadRamp(Discretization discretization, LoadSet from, LoadSet to)
{
    /// <summary>The change of the loads for each unit of the factor.</summary>
    public LoadSet Rate => field ??= Blend(-1, 1);

    public LoadSet At(double factor) => Blend(1 - factor, factor);

    /// <summary>The same state under the loads of another factor.</summary>
    public State Apply(State state, double factor) => state with { Time = factor, Loads = At(factor) };

    private LoadSet Blend(double ofFrom, double ofTo)
    {
        var terms = from.Cases.Select(term => (term.Case, Factor: ofFrom * term.Factor))
            .Concat(to.Cases.Select(term => (term.Case, Factor: ofTo * term.Factor)))
            .GroupBy(term => term.Case, (one, same) => (Case: one, Factor: same.Sum(term => term.Factor)));
        return LoadSet.Combine(to.Name, discretization, [.. terms.Where(term => term.Factor != 0)]);
    }
}
