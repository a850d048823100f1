namespace Germain;

/// <summary>What a model's report says of itself, and what it shows. It changes no result.</summary>
public sealed record ReportSettings
{
    /// <summary>The job that the model belongs to.</summary>
    public string? Project { get; init; }

    /// <summary>Who made the model.</summary>
    public string? Author { get; init; }

    /// <summary>Who checked it.</summary>
    public string? Checker { get; init; }

    /// <summary>The revision, in any form.</summary>
    public string? Revision { get; init; }

    /// <summary>The date, in any form.</summary>
    public string? Date { get; init; }

    /// <summary>Paragraphs that stand before the summary.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>
    /// The parts that follow the summary, in order: <c>view</c>, <c>figures</c>, <c>model</c>, and the names of analyses or
    /// <c>results</c> for them all. Null stands for everything.
    /// </summary>
    public IReadOnlyList<string>? Contents { get; init; }

    /// <summary>The cases, combinations and stages that are shown in full beside the governing one.</summary>
    public IReadOnlyList<string> Cases { get; init; } = [];

    /// <summary>Figures of one's own choice.</summary>
    public IReadOnlyList<ReportFigure> Figures { get; init; } = [];

    /// <summary>The units in which results are shown.</summary>
    public ReportUnits? Units { get; init; }
}

/// <summary>A figure of one field.</summary>
/// <param name="Field">The field, named as in a model file: <c>uz</c>, <c>Mx</c>, <c>von_mises</c> or <c>hoop_force</c>.</param>
public sealed record ReportFigure(string Field)
{
    /// <summary>The analysis; by default the first that has the field.</summary>
    public string? Analysis { get; init; }

    /// <summary>The case, combination or stage; by default the governing one.</summary>
    public string? Case { get; init; }

    /// <summary>In place of a case, a bound of the envelope.</summary>
    public EnvelopeBound? Envelope { get; init; }

    /// <summary>In place of a case, a mode, counted from 1.</summary>
    public int? Mode { get; init; }

    /// <summary>In place of a case, the snapshot of a transient analysis that is nearest to this time.</summary>
    public double? Time { get; init; }

    /// <summary>For a stress in a plate or shell, the top or the bottom.</summary>
    public Surface? Surface { get; init; }

    /// <summary>Only the regions and members that lie wholly in this place are drawn.</summary>
    public Place? Of { get; init; }

    /// <summary>The direction from the model to the eye.</summary>
    public Vec3? View { get; init; }

    /// <summary>The ends of the colour scale.</summary>
    public (double Low, double High)? Limits { get; init; }

    /// <summary>The factor on the displacements with which it is drawn.</summary>
    public double? Deformation { get; init; }

    /// <summary>Its caption, in place of the usual one.</summary>
    public string? Caption { get; init; }
}

/// <summary>One side of an envelope.</summary>
public enum EnvelopeBound
{
    /// <summary>The greatest value at each point.</summary>
    Max,

    /// <summary>The least value at each point.</summary>
    Min,
}

/// <summary>Units as a model file writes them, such as <c>kip*ft</c>. For any that is null the report chooses one.</summary>
public sealed record ReportUnits
{
    /// <summary>For displacements and the sizes of sections. Coordinates keep the model's unit.</summary>
    public string? Length { get; init; }

    /// <summary>For forces.</summary>
    public string? Force { get; init; }

    /// <summary>For moments.</summary>
    public string? Moment { get; init; }

    /// <summary>For line loads, and the forces in plates and shells.</summary>
    public string? ForcePerLength { get; init; }

    /// <summary>For stresses, pressures and moduli.</summary>
    public string? Stress { get; init; }
}
