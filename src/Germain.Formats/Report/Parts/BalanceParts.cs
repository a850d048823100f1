using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The balance of heat or of energy over an analysis in time.</summary>
internal static class BalanceParts
{
    public static void Add(Page page, TransientResult result)
    {
        if (result.HeatBalance is var (entered, stored, _))
        {
            var rows = entered.Ways.Append(("Stored in the body", stored)).ToList();
            double[] heats = [.. rows.Select(row => row.Item2)];
            page.Add(new Table("Net heat that has entered the body") { EndsInTotal = true }
                .Text("Through", rows.Select(row => row.Item1))
                .Numbers("Heat", heats, page.Units.For(Powers.Moment, Table.Largest(heats))));
        }

        if (result.Energy is not var (history, imbalance))
            return;
        var unit = page.Units.For(Powers.Moment, history.Max(one => Math.Max(one.Kinetic, Math.Abs(one.External))));
        Series Curve(string name, Func<Energies, double> of) =>
            new(name, [.. result.Time], [.. history.Select(one => unit.Factor * of(one))]);
        Series[] curves =
        [
            Curve("kinetic", one => one.Kinetic), Curve("internal work", one => one.Internal),
            Curve("damping", one => one.Damping), Curve("external work", one => one.External),
        ];
        var plot = new Plot(
            new("Time (s)"), new(unit.Heading("Energy")), [.. curves.Where(curve => curve.Y.Any(value => value != 0))]);
        page.Add(720, [plot.Draw(720, $"The energies, which balance to {Digits.Percent(imbalance, 2)}.")]);
    }
}
