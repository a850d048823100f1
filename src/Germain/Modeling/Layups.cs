namespace Germain.Modeling;

/// <summary>What a section is made of and how thick it is, whether it is given by layers or by one material.</summary>
internal static class Layups
{
    // Plies whose angles and thicknesses agree to this part are mirror images: formulas may round them apart.
    private const double Same = 1e-12;

    extension(Section section)
    {
        /// <summary>Its one material or those of its layers; none if it is given by rigidities.</summary>
        public IEnumerable<Material> Materials =>
            section.Layers?.Select(layer => layer.Material) ?? (section.Material is { } material ? [material] : []);

        public bool HasThickness => section is not { Thickness: null, VaryingThickness: null, Layers: null };

        public bool Expands => section.Materials.Any(material => material.Expansion is not null);

        /// <summary>Whether it is its own mirror image in its mid-surface.</summary>
        public bool IsSymmetric =>
            section.Layers is not { } layers || layers.Zip(layers.Reverse()).All(pair => AreAlike(pair.First, pair.Second));

        public bool IsOffset => section.Offset is { Constant: not 0 };

        /// <summary>Whether bending it about its nodes' surface also stretches it.</summary>
        public bool IsCoupled => section.IsOffset || !section.IsSymmetric;

        /// <summary>The whole thickness at a point of the nodes' surface; null if it has none.</summary>
        public double? ThicknessAt(Vec3 position) => section.VaryingThickness?.At(position) switch
        {
            null => section.Thickness ?? section.Layers?.Sum(layer => layer.Thickness),
            > 0 and < double.MaxValue and var thickness => thickness,
            var wrong => throw new ModelException(
                FormattableString.Invariant($"The thickness of section '{section.Name}' is {wrong:G4} at {position}. ") +
                "Make it positive all over its regions.", section, "thickness"),
        };

        /// <summary>The height of the mid-surface above a point of the nodes' surface.</summary>
        public double OffsetAt(Vec3 position) => (section.Offset?.At(position) ?? 0) is var offset && double.IsFinite(offset)
            ? offset
            : throw new ModelException(
                $"The offset of section '{section.Name}' has no finite value at {position}. Mend its formula.", section,
                "offset");
    }

    private static bool AreAlike(Layer a, Layer b) =>
        a.Material with { Name = "" } == b.Material with { Name = "" }
        && Math.Abs(a.Thickness - b.Thickness) <= Same * a.Thickness
        && Math.Abs(Math.Sin(a.Angle - b.Angle)) <= Same;
}
