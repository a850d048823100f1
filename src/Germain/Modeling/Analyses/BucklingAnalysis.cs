using Germain.Modeling;

namespace Germain;

/// <summary>The lowest multiples of a load at which the structure buckles.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Case">The load case or combination; may be left out when there is only one.</param>
/// <param name="Modes">How many factors.</param>
public sealed record BucklingAnalysis(string Name, string? Case = null, int Modes = 1) : Analysis(Name)
{
    /// <summary>A load case or combination that acts in full while <see cref="Case"/> is multiplied.</summary>
    public string? Preload { get; init; }

    /// <summary>
    /// Whether the <see cref="Preload"/> changes the stiffness of plane and solid cells by deforming them too, and not by its
    /// stresses alone: the initial-displacement stiffness, which CalculiX includes.
    /// </summary>
    public bool PreloadDeforms { get; init; }

    /// <summary>Values to derive from each mode, and known ones to compare with.</summary>
    public ModeTable? Table { get; init; }

    /// <summary>An earlier nonlinear analysis, about whose last state multiples of <see cref="Case"/> are added.</summary>
    public string? After { get; init; }

    internal override string? Follows => After;

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "buckling",
        Title = "Buckling",
        Inertia = Inertia.None,
        NeedsMembraneForces = true,
        AllowsSkyline = false,
        ModesKept = Modes,
        Undistributed = ("A buckling analysis", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) =>
        CaseNames.NamedOrAll(model, Case).Concat(Preload is null ? [] : [Preload]);

    internal override void CheckIntegrity()
    {
        Table?.CheckIntegrity();
    }

    internal override void Check(AnalysisChecks check)
    {
        check.OneCase(Case);
        check.After(Preload);
        check.Preload(Preload, PreloadDeforms);
        check.Values.Count(Modes, "modes", Limits.Modes);
        Table?.Check(check, ModeTable.OfBuckling, Modes);
    }
}
