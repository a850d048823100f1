using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>The layers, thickness and offset of a section, and the strengths of a ply.</summary>
internal static class LayerKeys
{
    private const int MostLayers = 1000;

    private static readonly Kind<double> Stress = Positive(Measure.Stress);

    public static Kind<Field> Offset { get; } = Varying(Measure.Length);

    public static Kind<Field> Thickness { get; } = Offset.Where(field => field.Constant is null or > 0, "be positive");

    public static Kind<IReadOnlyList<Layer>> Layers { get; } = Entry.Block<Layer>("a layer", (entry, saved) => new(
        entry.Need("material", MaterialKeys.Named, saved?.Material, "The name of its material."),
        entry.Need("thickness", Size, saved?.Thickness, "Its thickness."),
        entry.Get("angle", Angle, saved?.Angle, "The angle from the section's x to the material's axis 1, as in 45 deg.")))
        .List(1, MostLayers);

    public static Kind<PlyStrength> Strength { get; } = Entry.Block<PlyStrength>("a strength", (entry, saved) => new(
        entry.Need("Xt", Stress, saved?.Xt, "In tension along the fibres, the material's axis 1."),
        entry.Need("Xc", Stress, saved?.Xc, "In compression along them, as a positive number."),
        entry.Need("Yt", Stress, saved?.Yt, "In tension across them."),
        entry.Need("Yc", Stress, saved?.Yc, "In compression across them, as a positive number."),
        entry.Need("S", Stress, saved?.S, "In shear in the ply's plane.")));
}
