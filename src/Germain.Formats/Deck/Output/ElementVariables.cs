using Germain.Elements;

namespace Germain.Formats.Deck;

/// <summary>What a deck's keys for element variables mean.</summary>
internal static class ElementVariables
{
    /// <summary>Writes a variable, a tensor as xx, yy, zz, xy, yz, xz, and returns the number of its values.</summary>
    public static int Evaluate(
        this StrainMeasure measure, string key, ReadOnlySpan<double> components, in MaterialPoint point, bool inGlobalAxes,
        Span<double> values)
    {
        switch (key)
        {
            case "HFL":
                var flux = new Vec3(components[0], components[1], components[2]);
                (values[0], values[1], values[2]) = inGlobalAxes ? flux : measure.AxesAt(point)?.ToLocal(flux) ?? flux;
                return 3;
            case "S":
                measure.Stress(components, point, inGlobalAxes).CopyTo(values);
                return 6;
            case "E" or "ME":
                measure.Strain(components, point, inGlobalAxes, mechanical: key == "ME").CopyTo(values);
                return 6;
            case "ENER" or "ELSE":
                values[0] = measure.EnergyDensity(components, point);
                return 1;
            case "PEEQ":
                values[0] = measure.PlasticStrain(components, point);
                return 1;
            default:
                throw new ArgumentOutOfRangeException(nameof(key), key, "It is no variable of a material point.");
        }
    }
}
