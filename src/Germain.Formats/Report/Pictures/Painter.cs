using static StbTrueTypeSharp.StbTrueType;

namespace Germain.Formats.Report;

/// <summary>
/// Paints a picture on white, with smooth edges. Strokes and letters become outlines, which stb_truetype's rasterizer fills.
/// </summary>
internal sealed unsafe class Painter
{
    // The rasterizer's coordinates have 16 bits, and count this many to a pixel.
    private const int Subpixels = 16;

    // The font is a little wider than those of the page, for which labels are laid out.
    private const double LetterSize = 0.96 * Lettering.Size;

    private readonly int width;
    private readonly int height;
    private readonly byte[] colours;
    private readonly List<stbtt_vertex> path = [];

    private Painter(Picture picture)
    {
        (width, height) = ((int)(Bitmap.Density * picture.Width), (int)(Bitmap.Density * picture.Height));
        colours = new byte[3 * width * height];
        colours.AsSpan().Fill(255);
        picture.Ground?.CopyTo(colours);
    }

    /// <summary>The font's file, which a build without Node lacks.</summary>
    public static byte[]? Font { get; } = Resources.Read("figures.ttf");

    public static Bitmap Paint(Picture picture)
    {
        var painter = new Painter(picture);
        picture.Outlines.ForEach(painter.Draw);
        using var font = CreateFont(Font, 0);
        picture.Texts.ForEach(text => painter.Write(text, font));
        return new(painter.width, painter.height, painter.colours);
    }

    private static Vec3[] Round(Vec3 centre, double radius, int corners) =>
    [
        .. Enumerable.Range(0, corners)
            .Select(i => centre + radius * new Vec3(double.CosPi(2.0 * i / corners), double.SinPi(2.0 * i / corners))),
    ];

    private static short Fixed(double pixels) =>
        (short)Math.Clamp(Math.Round(Subpixels * Bitmap.Density * pixels), -32000, 32000);

    private void Draw(Outline outline)
    {
        var (pen, lines) = (outline.Pen, outline.Radius > 0 ? [Round(outline.Lines[0][0], outline.Radius, 24)] : outline.Lines);
        if (pen.Fill is not null)
        {
            foreach (var line in lines)
                AddPolygon(line);
            Fill(pen.Fill, pen.FillOpacity);
        }

        if (pen.Stroke is null)
            return;
        foreach (var line in lines)
            AddStroke(outline.IsClosed ? [.. line, line[0]] : line, pen);
        Fill(pen.Stroke, 1);
    }

    private void AddStroke(IReadOnlyList<Vec3> line, Pen pen)
    {
        var covered = 0.0;
        for (var i = 1; i < line.Count; i++)
        {
            var (from, to) = (line[i - 1] with { Z = 0 }, line[i] with { Z = 0 });
            var (length, along) = ((to - from).Length, (to - from).Unit());
            if (pen.Dash == 0 && length > 0)
                AddBar(from, to, along, pen.Width / 2);

            // A dash starts at each even multiple of its length along the whole line.
            for (var start = -(covered % (2 * pen.Dash)); pen.Dash > 0 && start < length; start += 2 * pen.Dash)
            {
                if (start + pen.Dash > 0)
                    AddBar(from + Math.Max(0, start) * along, from + Math.Min(length, start + pen.Dash) * along, along,
                        pen.Width / 2);
            }

            covered += length;
        }
    }

    /// <summary>A segment with nearly round ends. All turn the same way, so that they do not cancel where they overlap.</summary>
    private void AddBar(Vec3 from, Vec3 to, Vec3 along, double radius)
    {
        var (ahead, aside) = (0.87 * radius * along, radius * new Vec3(-along.Y, along.X));
        AddPolygon(
        [
            from + aside, to + aside, to + ahead + aside / 2, to + ahead - aside / 2,
            to - aside, from - aside, from - ahead - aside / 2, from - ahead + aside / 2,
        ]);
    }

    private void AddPolygon(IReadOnlyList<Vec3> corners)
    {
        for (var i = 0; i < corners.Count; i++)
            Add(i == 0 ? STBTT_vmove : STBTT_vline, corners[i], corners[i]);
    }

    private void Add(int type, Vec3 point, Vec3 control) => path.Add(new()
    {
        type = (byte)type,
        x = Fixed(point.X),
        y = Fixed(point.Y),
        cx = Fixed(control.X),
        cy = Fixed(control.Y),
    });

    private void Write(Lettering text, stbtt_fontinfo font)
    {
        var scale = stbtt_ScaleForMappingEmToPixels(font, (float)LetterSize);
        var (right, up) = text.IsTurned ? (-Vec3.UnitY, -Vec3.UnitX) : (Vec3.UnitX, -Vec3.UnitY);
        int[] letters = [.. text.Text.ReplaceLineEndings(" ").EnumerateRunes().Select(rune => rune.Value)];
        var advances = Array.ConvertAll(letters, letter =>
        {
            int advance, bearing;
            stbtt_GetCodepointHMetrics(font, letter, &advance, &bearing);
            return advance;
        });
        var pen = text.Anchor switch { Anchor.Start => 0, Anchor.Middle => -advances.Sum() / 2, _ => -advances.Sum() };
        Vec3 Place(int x, int y) => text.At + scale * ((pen + x) * right + y * up);
        foreach (var (letter, advance) in letters.Zip(advances))
        {
            stbtt_vertex* glyph;
            var count = stbtt_GetCodepointShape(font, letter, &glyph);
            foreach (var vertex in new Span<stbtt_vertex>(glyph, count))
                Add(vertex.type, Place(vertex.x, vertex.y), Place(vertex.cx, vertex.cy));
            if (count > 0)
                stbtt_FreeShape(font, glyph);
            pen += advance;
        }

        Fill(text.Colour, 1);
    }

    /// <summary>Fills the outlines that were added, and forgets them.</summary>
    private void Fill(string colour, double opacity)
    {
        stbtt_vertex[] vertices = [.. path];
        path.Clear();
        if (vertices.Length == 0)
            return;
        var left = Math.Max(0, vertices.Min(one => Math.Min(one.x, one.cx)) / Subpixels - 1);
        var top = Math.Max(0, vertices.Min(one => Math.Min(one.y, one.cy)) / Subpixels - 1);
        var across = Math.Min(width, vertices.Max(one => Math.Max(one.x, one.cx)) / Subpixels + 2) - left;
        var down = Math.Min(height, vertices.Max(one => Math.Max(one.y, one.cy)) / Subpixels + 2) - top;
        if (across <= 0 || down <= 0)
            return;
        var coverage = new byte[across * down];
        fixed (byte* pixels = coverage)
        fixed (stbtt_vertex* first = vertices)
        {
            var target = new stbtt__bitmap { w = across, h = down, stride = across, pixels = pixels };
            stbtt_Rasterize(
                &target, 0.1f, first, vertices.Length, 1f / Subpixels, 1f / Subpixels, 0, 0, left, top, 0, null, false);
        }

        var channels = Palette.Channels(colour);
        for (var i = 0; i < coverage.Length; i++)
        {
            for (var channel = 0; coverage[i] > 0 && channel < 3; channel++)
            {
                ref var value = ref colours[3 * ((top + i / across) * width + left + i % across) + channel];
                value = (byte)Math.Round(double.Lerp(value, channels[channel], opacity * coverage[i] / 255));
            }
        }
    }
}
