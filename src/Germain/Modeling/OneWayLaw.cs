namespace Germain.Modeling;

internal static class OneWayLaw
{
    /// <summary>The part of a stretch that strains a spring, which may act in one sense only, and after a gap.</summary>
    public static double Taken(this OneWay? only, double stretch, double gap) => only switch
    {
        OneWay.Tension => Math.Max(0, stretch - gap),
        OneWay.Compression => Math.Min(0, stretch + gap),
        _ => stretch,
    };
}
