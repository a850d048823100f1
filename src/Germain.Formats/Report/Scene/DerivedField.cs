using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>A field of plates and shells that the report works out from their resultants.</summary>
/// <param name="Quantity">Its name in a figure's <c>field</c>, and its unit.</param>
/// <param name="Title">Its name in a legend.</param>
/// <param name="Values">Its value at each slot, or NaN.</param>
internal sealed record DerivedField(Quantity Quantity, string Title, Func<StressField, double[]> Values)
{
    /// <summary>Those that these plates and shells have.</summary>
    public static IEnumerable<DerivedField> Of(List<Sheet> sheets)
    {
        if (sheets.Count > 0)
            yield return new(new(FigureFields.Shear, Powers.ForcePerLength, IsLinear: false), "Shear force", Shear);
        var round = sheets.FindAll(sheet => sheet.Revolution is not null);
        if (round.Count == 0)
            yield break;
        yield return new(new(FigureFields.HoopForce, Powers.ForcePerLength), "Hoop force", one => Turned(one, round, "N", true));
        yield return new(
            new(FigureFields.MeridionalForce, Powers.ForcePerLength), "Meridional force", one => Turned(one, round, "N", false));
        yield return new(new(FigureFields.HoopMoment, Powers.Force), "Hoop moment", one => Turned(one, round, "M", true));
        yield return new(
            new(FigureFields.MeridionalMoment, Powers.Force), "Meridional moment", one => Turned(one, round, "M", false));
    }

    /// <summary>The shear force in the direction in which it is greatest.</summary>
    private static double[] Shear(StressField stresses) => [.. stresses.Values("Qx").Zip(stresses.Values("Qy"), double.Hypot)];

    /// <summary>
    /// The force or moment along the hoop or across it, c² xx + s² yy + 2 c s xy. A moment is positive when it stretches the
    /// inner face. Peaks have lost their signs and cannot be turned, so they have a value only if the local axes already lie that
    /// way.
    /// </summary>
    private static double[] Turned(StressField stresses, List<Sheet> sheets, string kind, bool alongHoop)
    {
        var (slots, arePeaks) = (stresses.Slots, stresses is not SmoothedStresses);
        var (xx, yy, xy) = (stresses.Values(kind + "x"), stresses.Values(kind + "y"), stresses.Values(kind + "xy"));
        var values = Array.ConvertAll(xx, _ => double.NaN);
        foreach (var sheet in sheets)
        {
            var (section, revolution) = (Sheet.MeasureOf(stresses, sheet.Part)!.Section, sheet.Revolution!);
            var sign = kind == "M" && !revolution.FacesOut && !arePeaks ? -1 : 1;
            foreach (var slot in slots.OfParts[sheet.Part].Distinct())
            {
                var (point, normal) = (stresses.Discretization.Mesh.Points[slots.Nodes[slot]], slots.Normal(slot));
                var hoop = revolution.Hoop(point, normal);
                var (c, s, _) = section.Axes(point, normal).ToLocal(alongHoop ? hoop : normal.Cross(hoop));
                if (arePeaks && Math.Abs(c * s) > 1e-3)
                    return Array.ConvertAll(xx, _ => double.NaN);
                values[slot] = sign * (c * c * xx[slot] + s * s * yy[slot] + 2 * c * s * xy[slot]);
            }
        }

        return values;
    }
}
