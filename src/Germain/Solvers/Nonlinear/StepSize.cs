namespace Germain.Solvers;

/// <summary>A step that is cut when it fails and grows when it is easy.</summary>
internal sealed class StepSize(double first)
{
    // A step that takes this many iterations is about right: fewer waste steps, and more risk failure.
    private const double EasyIterations = 7;

    private bool wasCut;

    public double Length { get; set; } = first;

    /// <summary>How often it has been cut since a step was last kept.</summary>
    public int Cuts { get; private set; }

    public void Cut(double ratio = 0.25) => (Length, Cuts, wasCut) = (ratio * Length, Cuts + 1, true);

    /// <summary>
    /// After a step that was kept, and whose error would allow one so many times as long. One just cut does not grow.
    /// </summary>
    public void Adapt(int iterations, double allowed)
    {
        var ratio = Math.Min(allowed, Math.Max(0.7, EasyIterations / Math.Max(1, iterations)));
        (Length, Cuts, wasCut) = (Length * Math.Clamp(ratio, 0.5, wasCut ? 1 : 2), 0, false);
    }
}
