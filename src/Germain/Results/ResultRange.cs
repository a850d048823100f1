namespace Germain.Results;

/// <summary>The range of a member's curves. One thread at a time may read it.</summary>
/// <param name="Steps">How many even steps along the member show every hump of it.</param>
/// <param name="At">The range of a channel at a position, or just before it.</param>
internal sealed record MemberSpread(int Steps, Func<int, double, bool, (double Min, double Max)> At);

/// <summary>
/// The least and greatest value that an earthquake or a moving load gives each result that is linear in the loads.
/// </summary>
internal abstract class ResultRange
{
    /// <summary>The results from which the range follows.</summary>
    public abstract IReadOnlyList<CaseResult> Cases { get; }

    /// <summary>The range of each of some results, given how to read them from one of <see cref="Cases"/>.</summary>
    public abstract (double[] Min, double[] Max) Of(Func<CaseResult, double[]> read);

    public abstract MemberSpread Along(int member);
}

/// <summary>A spectrum's peaks, with either sign.</summary>
internal sealed class PeakRange(CaseResult peak) : ResultRange
{
    private const int Steps = 24;

    public override IReadOnlyList<CaseResult> Cases => [peak];

    public override (double[] Min, double[] Max) Of(Func<CaseResult, double[]> read)
    {
        var peaks = read(peak);
        return (Array.ConvertAll(peaks, value => -value), peaks);
    }

    public override MemberSpread Along(int member)
    {
        var curves = peak.Member(member).Curves;
        return new(Steps, (channel, position, before) =>
            channel < curves.Channels && curves.Value(channel, position, before) is var value ? (-value, value) : default);
    }
}
