namespace Germain;

/// <summary>
/// Tables of a material's constants at rising temperatures, with straight lines between the rows and the end values beyond them.
/// A heat analysis reads the conductivity and specific heat at the temperatures that it finds. A structural one reads the others,
/// for plane and solid regions, at its <see cref="Analysis.Temperatures"/>, and needs the material's own constants as well.
/// </summary>
public sealed record TemperatureDependence
{
    /// <summary>The elastic constants: each row is a material that gives the same ones, and nothing else.</summary>
    public IReadOnlyList<(double Temperature, Material Constants)>? Elastic { get; init; }

    /// <summary>The secant coefficient of expansion α: the free strain is α (T − <see cref="ExpansionReference"/>).</summary>
    public IReadOnlyList<(double Temperature, Directional Value)>? Expansion { get; init; }

    /// <summary>The temperature from which the secants of <see cref="Expansion"/> are measured.</summary>
    public double ExpansionReference { get; init; }

    /// <summary>The conductivity.</summary>
    public IReadOnlyList<(double Temperature, Directional Value)>? Conductivity { get; init; }

    /// <summary>The specific heat. A peak in it stands for a latent heat.</summary>
    public IReadOnlyList<(double Temperature, double Value)>? SpecificHeat { get; init; }
}

/// <summary>The temperatures at which a structural analysis takes the constants that depend on them.</summary>
/// <param name="Uniform">The temperature wherever nothing else gives one.</param>
public sealed record MaterialTemperatures(double Uniform = 0)
{
    /// <summary>The mesh whose points have the temperatures <see cref="AtPoints"/>.</summary>
    public MeshData? Mesh { get; init; }

    /// <summary>The temperature of each point of <see cref="Mesh"/>, by index. Such a model cannot be refined.</summary>
    public IReadOnlyList<double>? AtPoints { get; init; }

    /// <summary>An earlier heat analysis of one case, whose temperatures replace all the others.</summary>
    public string? Analysis { get; init; }

    /// <summary>The time at which those of a <see cref="TransientHeatAnalysis"/> are taken; by default its end.</summary>
    public double? Time { get; init; }
}
