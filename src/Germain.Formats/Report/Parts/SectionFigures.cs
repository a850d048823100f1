using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Sections;

namespace Germain.Formats.Report;

/// <summary>Draws the shape of each member's section, with its centroid, its shear centre and its properties.</summary>
internal static class SectionFigures
{
    private const int MostFigures = 24;

    // The figure's side, and that of the box which the shape fills, in pixels.
    private const double Side = 150;
    private const double Filled = 110;

    public static void Add(Page page)
    {
        var shaped = page.Mesh.Model.MemberSections.Where(section => section.Profile is not null).Take(MostFigures).ToList();
        if (shaped.Count == 0)
            return;
        page.Body.Add($"<div class=\"sections\">\n");
        foreach (var section in shaped)
        {
            var (picture, title) = (Draw(section), $"The shape of {section.Name}");
            page.Pictures.Add(new(null, $"section {section.Name}", title, picture));
            page.Body.Add($"<figure>{Svg.Inline(picture, title)}");
            page.Body.Add($"<figcaption><b>{section.Name}</b> {section.Profile!.Designation}");
            List(page.Body, SectionProperties.Of(section), page.Units);
            page.Body.Add($"</figcaption></figure>\n");
        }

        page.Body.AddMarkup("</div>\n");
        page.Note("Local y runs to the right and z upwards. A cross marks the centroid, and a ring the shear centre.");
    }

    private static Picture Draw(Section section)
    {
        var (outline, (ys, zs)) = (AnalysedShape.Of(section.Profile!).Integrals, SectionProperties.Of(section).ShearCentre);
        var (low, high) = (Vec3.Min(outline.Low, new(ys, zs)), Vec3.Max(outline.High, new(ys, zs)));
        var (middle, scale) = ((low + high) / 2, Filled / Math.Max(high.X - low.X, high.Y - low.Y));
        Vec3 Pixel(Vec3 point) => new(Side / 2 + scale * (point.X - middle.X), Side / 2 - scale * (point.Y - middle.Y));
        var (picture, mark, centroid) = (new Picture(Side, Side), new Pen(Palette.Load, 1.5), Pixel(default));
        var loops = outline.Loops.Select(loop => MemberOutlines.Corners(loop).ConvertAll(corner => Pixel(loop[corner])));
        picture.Lines(new(Palette.Muted, 1, "#c9d6e3"), [.. loops], closed: true);
        picture.Line(mark, centroid - 6 * Vec3.UnitX, centroid + 6 * Vec3.UnitX);
        picture.Line(mark, centroid - 6 * Vec3.UnitY, centroid + 6 * Vec3.UnitY);
        picture.Circle(mark, Pixel(new(ys, zs)), 3.5);
        return picture;
    }

    private static void List(Html html, SectionProperties section, DisplayUnits units)
    {
        (string Name, double? Value, int Power)[] rows =
        [
            ("A", section.A, 2), ("Iy", section.Iy, 4), ("Iz", section.Iz, 4), ("Iyz", section.Iyz, 4), ("J", section.J, 4),
            ("Iw", section.Iw, 6), ("Wpl,y", section.Wply, 3), ("Wpl,z", section.Wplz, 3),
            ("ys", section.ShearCentre.Y, 1), ("zs", section.ShearCentre.Z, 1),
        ];
        foreach (var (name, value, power) in rows)
        {
            if (value is not ({ } known and not 0))
                continue;
            var unit = units.For(new UnitPowers(0, power), Math.Abs(known));
            html.Add($"<br>{name} = {unit.After(Digits.Short(unit.Factor * known))}");
        }
    }
}
