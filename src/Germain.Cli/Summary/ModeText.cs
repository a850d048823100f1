using Germain.Cli.Screen;
using Germain.Formats.Text;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The summary of modal and buckling analyses.</summary>
internal sealed class ModeText(Terminal terminal, int mostModes)
{
    public void Print(ModalResult result, Labels labels)
    {
        var moving = new Wrench(result.MovingMass, result.MovingInertia);
        var axes = labels.Components.Where(axis => (axis < 3 || (axis == 5 && labels.HasFloors)) && moving[axis] > 0).ToList();
        string[] names = ["x", "y", "z", "rx", "ry", "rz"];
        string[] headings =
            ["frequency (Hz)", "omega (rad/s)", "period (s)", .. axes.Select(axis => $"mass {names[axis]}"), "residual"];
        Print(result.Modes, headings, index => Row(result.Modes[index]));
        Print(result.Modes, result.Columns);
        Print(result.Check, " Hz");

        string[] Row(Mode mode) =>
        [
            Number(mode.Frequency), Number(mode.Omega), Number(mode.Period),
            .. axes.Select(axis => Percent(new Wrench(mode.EffectiveMass, mode.EffectiveInertia)[axis] / moving[axis])),
            Rough(mode.Residual),
        ];
    }

    public void Print(BucklingResult result)
    {
        Print(result.Modes, ["load factor"], index => [Number(result.Modes[index].Factor)]);
        Print(result.Modes, result.Columns);
        Print(result.Check, "");
    }

    private void Print(IReadOnlyList<ModeShape> modes, IReadOnlyList<ModeColumn> columns)
    {
        static string[] Headings(ModeColumn column) =>
            column.Reference.Count == 0 ? [column.Name] : [column.Name, "reference", "difference"];
        static IEnumerable<string> Cells(ModeColumn column, int mode) => new[]
        {
            Number(column.Values[mode]), Number(column.ReferenceOf(mode) ?? double.NaN),
            ModeCells.Difference(column.DifferenceOf(mode)),
        }.Take(Headings(column).Length);
        if (columns.Count > 0)
            Print(modes, [.. columns.SelectMany(Headings)], mode => columns.SelectMany(column => Cells(column, mode)));
    }

    /// <summary>A row for each mode, between its number and its half-waves.</summary>
    private void Print(IReadOnlyList<ModeShape> modes, string[] headings, Func<int, IEnumerable<string>> cells)
    {
        var waves = modes.Any(mode => mode.Waves is not null) ? "waves" : "";
        TextTable.Print(terminal, ["mode", .. headings, waves], modes.Index().ToList(), row =>
            [Count(row.Index + 1), .. cells(row.Index), row.Item.Label ?? ""], mostModes);
    }

    private void Print(ModeCount check, string unit)
    {
        var below = double.IsFinite(check.Limit) ? $"below {Number(check.Limit)}{unit}" : "in all";
        var verdict = check.Counted == check.Found ? "none was skipped" : $"{Count(check.Found)} were found";
        terminal.Print($"  An inertia count gives {Count(check.Counted, "mode")} {below}: {verdict}.");
        if (check.Repeats > 0)
            terminal.Print($"  A second count shows that {Count(check.Repeats)} of them repeat the last mode's value.");
    }
}
