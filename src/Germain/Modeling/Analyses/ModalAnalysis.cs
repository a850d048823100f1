using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>How mass is shared among the freedoms.</summary>
public enum MassModel
{
    /// <summary>By the element's own interpolation.</summary>
    Consistent,

    /// <summary>On the translations alone, in proportion to the consistent diagonal.</summary>
    Lumped,

    /// <summary>On the translations alone, equally among an element's nodes.</summary>
    LumpedEqual,

    /// <summary>As <see cref="Lumped"/>, but horizontally alone, so that a building's modes are not those of its slabs.</summary>
    Horizontal,
}

/// <summary>How modes are found. All but the first are classical methods for small models.</summary>
public enum EigenMethod
{
    /// <summary>Block shift-invert Lanczos.</summary>
    Lanczos,

    /// <summary>Subspace iteration.</summary>
    Subspace,

    /// <summary>The generalised Jacobi method.</summary>
    Jacobi,

    /// <summary>Inverse iteration with deflation.</summary>
    Inverse,

    /// <summary>Forward iteration, which finds the highest modes.</summary>
    Forward,
}

/// <summary>Natural frequencies and mode shapes: K φ = ω² M φ.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Modes">How many modes; ten by default, or all in <see cref="Range"/>.</param>
public sealed record ModalAnalysis(string Name, int? Modes = null) : Analysis(Name)
{
    /// <summary>A frequency in Hz that no structure has, with which a range is open at the top.</summary>
    internal const double Unbounded = 1e20;

    /// <summary>The frequencies, in Hz, between which modes are wanted.</summary>
    public (double Low, double High)? Range { get; init; }

    /// <summary>The mass model.</summary>
    public MassModel Mass { get; init; }

    /// <summary>The load case or combination whose stresses stiffen or soften the structure.</summary>
    public string? Preload { get; init; }

    /// <summary>The method.</summary>
    public EigenMethod Method { get; init; }

    /// <summary>A value of ω²: the modes nearest to it are found in place of the lowest.</summary>
    public double? Shift { get; init; }

    /// <summary>
    /// Whether the <see cref="Preload"/> changes the stiffness of plane and solid cells by deforming them too, and not by its
    /// stresses alone: the initial-displacement stiffness, which CalculiX includes. Like CalculiX, it also takes the
    /// symmetric part of the stiffness of every pressure, even on a surface with free edges.
    /// </summary>
    public bool PreloadDeforms { get; init; }

    /// <summary>Values to derive from each mode, and known ones to compare with.</summary>
    public ModeTable? Table { get; init; }

    /// <summary>An earlier nonlinear analysis, about whose last state the structure vibrates.</summary>
    public string? After { get; init; }

    internal override string? Follows => After;

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "modal",
        Title = "Natural modes",
        Inertia = Inertia.FreeVibration,
        NeedsMembraneForces = (Preload ?? After) is not null,
        AllowsSkyline = true,
        ModesKept = Modes ?? AnalysisTraits.UsualModes,
        Undistributed = Preload is not null ? ("A modal analysis with a preload", "preload")
            : Shift is not null ? ("A modal analysis with a shift", "shift")
            : Method != EigenMethod.Lanczos ? ("A classical eigenvalue method", "method")
            : null,
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) => Preload is null ? [] : [Preload];

    internal override void CheckIntegrity()
    {
        Table?.CheckIntegrity();
        Defined(this, Mass);
        Defined(this, Method);
    }

    internal override void Check(AnalysisChecks check)
    {
        var countsModes = Method == EigenMethod.Jacobi
            || (Method, check.Solver) is (EigenMethod.Lanczos, not Germain.Solver.Skyline);
        check.That(Range is null || countsModes, "range",
            "A 'range' needs method: lanczos with the sparse solver, or method: jacobi. Give 'modes' instead.");
        check.That(Shift is null || Method != EigenMethod.Forward, "shift",
            "Forward iteration finds the highest modes. Remove 'shift'.");
        check.Values.Count(Modes, "modes", Limits.Modes);
        Table?.Check(check, ModeTable.OfVibration, Modes);
        check.After(Preload);
        check.That(After is null || check.Solver != Germain.Solver.Skyline, "solver", "'after' needs solver: sparse.");
        check.Preload(Preload, PreloadDeforms);
        check.Values.Finite(Shift, "shift");
        check.That(Range is null || Shift is null, "shift", "Give either 'range' or 'shift'.");
        if (Range is var (low, high))
            check.That(low >= 0 && high > low && double.IsFinite(high), "range",
                "'range' needs two frequencies, the lower first.");
    }
}
