using Germain.Accuracy;
using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>An analysis's exact solution drawn over the computed one, with the error beside it.</summary>
internal static class ExactSection
{
    private const double Width = 420;

    public static void Add(Page page, AnalysisResult result)
    {
        if (result is not StaticResult { Analysis: CaseAnalysis { Exact: { } exact } } statics)
            return;
        page.Heading("Against the exact solution");
        if (statics.Cases.Count != 1)
        {
            page.Note("An exact solution belongs to one load case. To have it drawn, name that one in the analysis's 'cases'.");
            return;
        }

        page.Note("The computed curve is the elements' own interpolation of the values at their nodes.");
        foreach (var (component, line, axis, points) in ExactCurve.Of(statics.Cases.Values.Single(), exact))
        {
            var name = FreedomSets.NameOf(component);
            var across = new PlotAxis($"{(axis is { } along ? "xyz"[along..(along + 1)] : "Distance")} ({page.Units.Length})");
            Figure Draw(string label, string caption, params (string Name, double[] Values)[] curves)
            {
                var largest = curves.Max(curve => Table.Largest(curve.Values));
                var unit = page.Units.For(name, largest);

                // Ticks with powers of ten would run into the axis's label.
                if (largest > 0 && (int)Math.Floor(Math.Log10(unit.Factor * largest)) is < -2 and var power)
                    unit = new($"10{Digits.Superscript(power)} {unit.Label}", unit.Factor / Math.Pow(10, power));
                var series = curves.Select((curve, index) => new Series(
                    curve.Name, [.. points.Select(point => point.At)], [.. curve.Values.Select(value => unit.Factor * value)])
                {
                    IsDashed = index > 0,
                });
                return new Plot(across, new(unit.Heading(label)), [.. series]).Draw(Width, caption);
            }

            double[] computed = [.. points.Select(point => point.Computed)], known = [.. points.Select(point => point.Exact)];
            page.Add(Width,
                Draw(name, $"{name} on {line}.", ("computed", computed), ("exact", known)),
                Draw("Error", "Computed less exact.", ("error", [.. computed.Zip(known, (own, other) => own - other)])));
        }
    }
}
