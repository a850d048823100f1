using Germain.Assembly;
using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>The parts that show shapes: natural modes, buckling modes and the free motions of a mechanism.</summary>
internal static class ModeParts
{
    private const int MostInGallery = 24;
    private const int MostRows = 200;

    public static void Add(Page page, ModalResult result)
    {
        var (analysis, modes) = ((ModalAnalysis)result.Analysis, result.Modes);
        var rigid = modes.Count(mode => mode.Omega == 0);
        var seconds = ModeFindings.UnitOfPeriods(result);
        if (modes.Count == 0)
            return;

        var mass = analysis.Mass == MassModel.Consistent ? "consistent"
            : analysis.Mass == MassModel.Horizontal ? "lumped, horizontal"
            : "lumped";
        var preload = analysis.After is not null ? $", about the last state of {analysis.After}"
            : analysis.Preload is null ? "" : $", under the stresses of {analysis.Preload}";
        page.Body.Add($"<p>{Digits.Count(modes.Count, "mode")}, with {mass} mass{preload}.");
        page.Body.Add($"{BuildingText.Mass(page.Mesh.Model, analysis)} ");
        var verb = $"move{(rigid == 1 ? "s" : "")}";
        page.Body.Add($"{(rigid > 0 ? $"Of these, {rigid} {verb} the structure without straining it. " : "")}");
        page.Body.Add($"The largest relative residual is {Digits.Short(modes.Max(mode => mode.Residual), 1)}.</p>\n");

        var rows = modes.Take(MostRows).ToList();
        var table = new Table("Frequencies") { EndsInTotal = true }
            .Text("Mode", rows.Select((_, index) => Digits.Count(index + 1)).Append("All"))
            .Text("Half-waves", rows.Select(mode => mode.Label).Append(null))
            .Written("Frequency", rows.Select(mode => Digits.Of(mode.Frequency, 5)).Append(null), "Hz")
            .Written("Error", rows.Select(mode => Amounts.Error(mode.Error)).Append(null), "estimated")
            .Written("ω", rows.Select(mode => Digits.Of(mode.Omega, 5)).Append(null), "rad/s")
            .Written("Period", rows.Select(mode => mode.Omega == 0 ? "–" : Digits.Of(seconds.Factor * mode.Period)).Append(null),
                seconds.Label);
        foreach (var axis in Enumerable.Range(0, 3).Where(axis => result.MovingMass[axis] > 0))
        {
            string Share(double part) => Digits.Fixed(100 * part / result.MovingMass[axis], 100);
            var total = Share(modes.Sum(mode => mode.EffectiveMass[axis]));
            table.Written($"Mass in {"xyz"[axis]}",
                rows.Select(mode => Share(mode.EffectiveMass[axis])).Append(total), "%");
        }
        if (page.Mesh.Kind == FreedomSets.Space && result.MovingInertia.Z is > 0 and var inertia)
        {
            var twisting = rows.Select(mode => mode.EffectiveInertia.Z).Append(modes.Sum(mode => mode.EffectiveInertia.Z));
            table.Written("Mass about z", twisting.Select(part => Digits.Fixed(100 * part / inertia, 100)), "%");
        }

        table.Showing(rows.Count, modes.Count, "the lowest. ")
            .Note += "A mode's effective mass is given as a share of the mass that is free to move.";
        page.Add(table);
        AddColumns(page, rows, result.Columns);

        AddGallery(page, result, modes, mode => mode.Omega == 0 ? "rigid body" : $"{Digits.Of(mode.Frequency)}\u00A0Hz");
    }

    public static void Add(Page page, BucklingResult result)
    {
        var modes = result.Modes;
        var load = ModeFindings.LoadOf(page, result);
        if (modes.Count == 0)
        {
            page.Body.Add($"<p>No positive multiple of {load} buckles the structure.</p>\n");
            return;
        }

        page.Body.Add($"<p>The multiples of {load} at which the perfect, elastic structure buckles.</p>\n");
        var rows = modes.Take(MostRows).ToList();
        page.Add(new Table("Load factors")
            .Text("Mode", rows.Select((_, index) => Digits.Count(index + 1)))
            .Text("Half-waves", rows.Select(mode => mode.Label))
            .Written("Factor", rows.Select(mode => Digits.Of(mode.Factor, 5)))
            .Written("Error", rows.Select(mode => Amounts.Error(mode.Error)), "estimated")
            .Showing(rows.Count, modes.Count, "the lowest."));
        AddColumns(page, rows, result.Columns);
        AddGallery(page, result, modes, mode => $"factor {Digits.Of(mode.Factor)}");
    }

    public static void AddFreeMotions(Page page, IReadOnlyList<ModeShape> motions)
    {
        page.StartPart("Free motion");
        page.Body.AddMarkup("<p>Nothing resists the motion shown.</p>\n");
        AddGallery(page, "Mechanism", "Free motion", [.. motions.Select(motion => (motion.Shape, (string?)null))]);
    }

    private static void AddColumns(Page page, IReadOnlyList<ModeShape> modes, IReadOnlyList<ModeColumn> columns)
    {
        var rows = Enumerable.Range(0, modes.Count).ToList();
        foreach (var column in columns)
        {
            page.Add(new Table(column.Reference.Count > 0 ? $"{column.Name}, against the reference" : column.Name)
                .Text("Mode", rows.Select(row => Digits.Count(row + 1)))
                .Text("Half-waves", modes.Select(mode => mode.Label))
                .Written(column.Name, rows.Select(row => Digits.Of(column.Values[row], 6)), column.Unit())
                .Written("Reference", rows.Select(row => column.ReferenceOf(row) is { } known ? Digits.Of(known, 6) : null))
                .Written("Difference", rows.Select(row => ModeCells.Difference(column.DifferenceOf(row)).Replace('-', '−'))));
        }
    }

    private static void AddGallery<T>(Page page, AnalysisResult result, IEnumerable<T> modes, Func<T, string> detail)
        where T : ModeShape => AddGallery(page, result.Name, "Mode",
        [.. modes.Select(mode => (mode.Shape, mode.Label is null ? detail(mode) : $"{detail(mode)}, {mode.Label}"))]);

    private static void AddGallery(Page page, string analysis, string noun, List<(NodalValues Shape, string? Detail)> modes)
    {
        var poses = new List<Pose>();
        foreach (var (index, (shape, detail)) in modes.Index())
        {
            var caption = $"{noun} {index + 1}{(detail is null ? "" : ": " + detail)}";
            poses.Add(new(page.Scene, $"{index + 1}", caption, shape) { IsMode = true, Detail = detail });
        }

        page.Poses.Add(new(analysis, noun, poses, poses.Count));
        var shown = Math.Min(poses.Count, Math.Clamp(page.FiguresLeft, 3, MostInGallery));
        var width = shown <= 2 ? page.Figures.Width : page.Figures.GalleryWidth;
        page.Add(width,
            poses.Take(shown).Select(pose => new Figure(page.Figures.Mode(pose, width), pose.Caption + ".", pose)));
        var key = page.Mesh.Kind == FreedomSets.Plate
            ? "Red and blue move in opposite directions; the black nodal lines stay still. "
            : "";
        page.Note(key + "The size of each shape is arbitrary."
            + (shown < poses.Count ? $" The first {shown} of {poses.Count} are drawn." : ""));
    }
}
