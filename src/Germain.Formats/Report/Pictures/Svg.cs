using System.Globalization;

namespace Germain.Formats.Report;

/// <summary>Writes a picture as SVG. Its styles are attributes, which every program that reads SVG understands.</summary>
internal static class Svg
{
    /// <summary>For a page, on which it may shrink to fit but hardly grows.</summary>
    public static Html Inline(Picture picture, string description)
    {
        var html = new Html().Add($"<svg style=\"max-width:{1.12 * picture.Width}px\" role=\"img\" aria-label=\"{description}\"");
        return AddContent(AddDefaults(html, picture), picture, link: "href");
    }

    /// <summary>For a file of its own.</summary>
    public static Html Document(Picture picture, string title)
    {
        var html = new Html().AddMarkup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
            .AddMarkup("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
            .Add($" width=\"{picture.Width}\" height=\"{picture.Height}\" font-family=\"Arial, Liberation Sans, sans-serif\"");
        AddDefaults(html, picture).Add($"<title>{title}</title>");
        return AddContent(html, picture, link: "xlink:href").AddMarkup("\n");
    }

    private static Html AddDefaults(Html html, Picture picture) => html
        .Add($" viewBox=\"0 0 {picture.Width} {picture.Height}\" fill=\"none\" font-size=\"{Lettering.Size}\"")
        .AddMarkup(" text-anchor=\"middle\" stroke-linecap=\"round\" stroke-linejoin=\"round\">");

    private static Html AddContent(Html html, Picture picture, string link)
    {
        if (picture.Ground is { } ground)
        {
            html.Add($"<image width=\"{ground.Width / Bitmap.Density}\" height=\"{ground.Height / Bitmap.Density}\" {link}=\"")
                .AddMarkup($"data:image/png;base64,{Convert.ToBase64String(ground.ToPng())}\" preserveAspectRatio=\"none\"/>");
        }

        foreach (var outline in picture.Outlines)
            Add(html, outline);
        foreach (var text in picture.Texts)
            Add(html, text);
        return html.AddMarkup("</svg>");
    }

    private static void Add(Html html, Outline outline)
    {
        if (outline.Radius > 0)
        {
            html.Add($"<circle cx=\"{outline.Lines[0][0].X}\" cy=\"{outline.Lines[0][0].Y}\" r=\"{outline.Radius}");
        }
        else
        {
            html.AddMarkup("<path d=\"");
            foreach (var line in outline.Lines)
            {
                for (var i = 0; i < line.Count; i++)
                    html.AddMarkup(i == 0 ? "M" : " ").Add($"{line[i].X} {line[i].Y}");
                html.AddMarkup(outline.IsClosed ? "Z" : "");
            }
        }

        var pen = outline.Pen;
        if (pen.Stroke is not null)
            html.Add($"\" stroke=\"{pen.Stroke}\" stroke-width=\"{pen.Width}");
        if (pen.Dash > 0)
            html.Add($"\" stroke-dasharray=\"{pen.Dash}");
        if (pen.Fill is not null)
            html.Add($"\" fill=\"{pen.Fill}");
        if (pen.FillOpacity < 1)
            html.Add($"\" fill-opacity=\"{pen.FillOpacity.ToString(CultureInfo.InvariantCulture)}");
        html.AddMarkup("\"/>");
    }

    private static void Add(Html html, Lettering text)
    {
        if (text.IsTurned)
            html.Add($"<text transform=\"rotate(-90)\" x=\"{-text.At.Y}\" y=\"{text.At.X}\"");
        else
            html.Add($"<text x=\"{text.At.X}\" y=\"{text.At.Y}\"");
        if (text.Anchor != Anchor.Middle)
            html.AddMarkup(text.Anchor == Anchor.Start ? " text-anchor=\"start\"" : " text-anchor=\"end\"");
        html.Add($" fill=\"{text.Colour}\">{text.Text}</text>");
    }
}
