namespace Germain.Formats.Report;

/// <summary>A figure, and the pose and field of the interactive view that it shows, if any.</summary>
internal sealed record Figure(Picture? Picture, string Caption, Pose? Pose = null, string? Field = null)
{
    /// <summary>The data from which the viewer makes a live plot.</summary>
    public Html? Data { get; init; }

    /// <summary>The content of its element.</summary>
    public Html ToHtml(int number) => new Html().Add($"<div>{Svg.Inline(Picture!, Caption)}{Data ?? new()}</div>")
        .Add($"<figcaption><b>Figure {number}.</b> {Caption}</figcaption>");
}

/// <summary>A picture of a report, with its number if it has one, and some words from which to name its file.</summary>
internal sealed record ListedPicture(int? Number, string Words, string Title, Picture Picture);

/// <summary>A report under construction. Each analysis adds its part, and what it has for the interactive view.</summary>
internal sealed class Page(Scene scene) : Findings(scene)
{
    private readonly Html body = new();
    private Html tables = new();
    private int numbered;

    public SceneFigures Figures { get; } = new(scene);

    /// <summary>The parts so far. Reading it ends a run of tables, which are laid out together.</summary>
    public Html Body
    {
        get
        {
            if (!tables.IsEmpty)
                body.Add($"<div class=\"tables\">\n{tables}</div>\n");
            tables = new();
            return body;
        }
    }

    /// <summary>The titles of the parts in the body.</summary>
    public List<string> Parts { get; } = [];

    public List<PoseSet> Poses { get; } = [];

    public List<ListedPicture> Pictures { get; } = [];

    /// <summary>What was asked for and is not there, in sentences.</summary>
    public List<string> Omissions { get; } = [];

    /// <summary>The case or envelope that the figures now added belong to.</summary>
    public string Subject { get; set; } = "";

    /// <summary>
    /// How many more static figures may be drawn. Large models get few, so that the report stays quick and small.
    /// </summary>
    public int FiguresLeft => (int)Math.Clamp(8_000_000L / Math.Max(1, Scene.Positions.Length), 10, 110) - numbered;

    public override string CheckName(string check, AnalysisResult result) =>
        Mesh.Model.Analyses.Count > 1 ? $"{check} ({result.Name})" : check;

    public void StartPart(string title, string subtitle = "")
    {
        Parts.Add(title);
        Subject = "";
        Body.Add($"<h2 id=\"part-{Parts.Count}\">{title} <small>{subtitle}</small></h2>\n");
    }

    public void Heading(string title, string subtitle = "") => Body.Add($"<h3>{title} <small>{subtitle}</small></h3>\n");

    public void Note(string text) => Body.Add($"<p class=\"note\">{text}</p>\n");

    /// <summary>Adds content that is shown when its title is clicked.</summary>
    public void Fold(string title, Action add)
    {
        Body.Add($"<details><summary>{title}</summary>\n");
        add();
        Body.AddMarkup("</details>\n");
    }

    public void Add(Table table) => table.AddTo(tables);

    /// <summary>Lays out figures of one width, as many abreast as fit.</summary>
    public void Add(double width, params IEnumerable<Figure> figures)
    {
        var grid = new Html();
        foreach (var figure in figures.Where(figure => figure.Picture is not null))
        {
            Pictures.Add(new(
                ++numbered, $"{Subject} {figure.Caption.Split(',', '.', '(', ':', ';')[0]}", figure.Caption, figure.Picture!));
            grid.AddMarkup("<figure");
            if (figure.Pose is { } pose && Poses.FindLast(set => set.Poses.Contains(pose)) is { } set)
                grid.Add($" data-analysis=\"{set.Name}\" data-state=\"{pose.Name}\" data-field=\"{figure.Field}\"");
            grid.Add($">{figure.ToHtml(numbered)}</figure>\n");
        }
        if (!grid.IsEmpty)
            Body.Add($"<div class=\"figures{(width > 500 ? " wide" : width < 300 ? " gallery" : "")}\">\n{grid}</div>\n");
    }
}
