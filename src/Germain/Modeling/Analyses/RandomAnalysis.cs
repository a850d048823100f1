using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>The root mean square response to a stationary random load, or to such an acceleration of the ground.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Psd">
/// The power spectral density of the case's factor or of the ground's acceleration, against Hz: one-sided, and per Hz.
/// </param>
public sealed record RandomAnalysis(string Name, Curve Psd) : DynamicAnalysis(Name)
{
    /// <summary>The load case or combination; may be left out when there is only one.</summary>
    public string? Case { get; init; }

    /// <summary>The axis, 0, 1 or 2, along which the ground shakes, in place of a <see cref="Case"/>.</summary>
    public int? Ground { get; init; }

    /// <summary>The frequencies in Hz outside which the density is zero; by default the ends of its table.</summary>
    public (double Low, double High)? Range { get; init; }

    /// <summary>Whether the points of the table are joined by lines that are straight on logarithmic axes.</summary>
    public bool LogLog { get; init; }

    internal (double Low, double High)? Band => Range ?? (Psd.Points is [var first, .., var last] ? (first.X, last.X) : null);

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "random",
        Title = "Random vibration",
        Inertia = Inertia.ForcedVibration,
        NeedsMembraneForces = Preload is not null,
        AllowsSkyline = false,
        ModesKept = Modes ?? AnalysisTraits.UsualModes,
        Undistributed = ("A random analysis", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) =>
        (Ground is null ? CaseNames.NamedOrAll(model, Case) : []).Concat(Preloads);

    internal override void CheckIntegrity()
    {
        CheckDynamicIntegrity();
        Present(this, Psd);
    }

    internal override void Check(AnalysisChecks check)
    {
        CheckDynamics(check, needsProbes: false);
        check.That(Case is null || Ground is null, "ground", "Give either a 'case' or a 'ground'.");
        if (Ground is { } axis)
            check.Shakes(axis, "ground");
        else
            check.OneCase(Case);
        check.Curve(Psd, "psd");
        check.That(Band is var (low, high) && low >= 0 && high > low && double.IsFinite(high), "range",
            $"Analysis '{Name}' needs a 'range' of rising frequencies, such as [5, 500], or a table for its 'psd'.");
        check.That(!LogLog || Psd.Points?.All(point => point is { X: > 0, Y: > 0 }) == true, "log_log",
            "'log_log' needs a table of frequencies and densities that are all above zero.");
        if (Psd.Points is [var first, .., var last] && (Range?.Low < first.X || Range?.High > last.X))
            check.Warn(
                $"The 'range' of analysis '{Name}' passes the ends of its table, whose end values are kept there.", "range");
    }
}
