using System.Text.Json;

namespace Germain.Formats.Tests;

/// <summary>Each heading stands above the same spectrum, of 0.5 at 0 s and 0.25 at 4 s.</summary>
public sealed class TableHeadingTests : IDisposable
{
    private const double G = 9.80665;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("T (s),Sa (g)", G)]
    [InlineData("T [s],Sa [g]", G)]
    [InlineData("T(s),Sa(g)", G)]
    [InlineData("T,Sa/g", G)]
    [InlineData("T / s,Sa / g", G)]
    [InlineData("T_s,Sa_g", G)]
    [InlineData("period_sec,psa_g", G)]
    [InlineData("T,Sa g", G)]
    [InlineData("T,g", G)]
    [InlineData("Period in s,Acceleration in g", G)]
    [InlineData("T,Sa (g) 5% damping", G)]
    [InlineData("T,Sa (g) (5%)", G)]
    [InlineData("T,Sa (5 %) [g]", G)]
    [InlineData("T,Sa(T) (g)", G)]
    [InlineData("T,Sa(T)/g", G)]
    [InlineData("T,Sa/g (-)", G)]
    [InlineData("\"T, s\",\"Sa, g\"", G)]
    [InlineData("T,\"Sa (g, 5% damped)\"", G)]
    [InlineData("T,Sa (G)", G)]
    [InlineData("PERIOD (SEC),SA (G'S)", G)]
    [InlineData("T,Sa {g}", G)]
    [InlineData("T,Sa (%g)", G / 100)]
    [InlineData("T,Sa (% g)", G / 100)]
    [InlineData("T,Sa (mg)", G / 1000)]
    [InlineData("T,Sa (milli-g)", G / 1000)]
    [InlineData("T,Sa (gal)", 0.01)]
    [InlineData("T,Sa [Gal]", 0.01)]
    [InlineData("T,Sa_gal", 0.01)]
    [InlineData("T,Sa (cm/s2)", 0.01)]
    [InlineData("T,Sa (cm/s²)", 0.01)]
    [InlineData("T,SA (CM/SEC/SEC)", 0.01)]
    [InlineData("T,Sa cm/sec**2", 0.01)]
    [InlineData("T,Sa_cm_s2", 0.01)]
    [InlineData("T,Sa (cm s-2)", 0.01)]
    [InlineData("T,Sa [mm/s^2]", 0.001)]
    [InlineData("T,Sa (in/s^2)", 0.0254)]
    [InlineData("T,Sa in ft/s2", 0.3048)]
    [InlineData("T,Sa in m/s2", 1)]
    [InlineData("T,Sa (m·s⁻²)", 1)]
    [InlineData("T,Sa (N/kg)", 1)]
    [InlineData("T,a_g (m/s2)", 1)]
    [InlineData("T,Sa (m/s2) for ag = 0.25 g", 1)]
    [InlineData("T (s),Sa (g)\n# 5 % damping", G)]
    [InlineData("T (s),Sa (g)\n5 % damping", G)]
    [InlineData("T (s),Sa (g)\n# soil B, zone 3", G)]
    [InlineData("T (s),Sa (g)\n-----,-----", G)]
    [InlineData("T (s),Sa (g)\n==========", G)]
    [InlineData("T,Sa\n-,g", G)]
    [InlineData("T,Sa\n,g", G)]
    [InlineData("T,Sa\n[s],[g]\n\n# soil B", G)]
    [InlineData("s,g", G)]
    [InlineData("Period,Spectral\n(s),acceleration (g)", G)]
    [InlineData("# T (s),Sa (g)", G)]
    [InlineData("% T (s),Sa (g)", G)]
    [InlineData("# units: g\nT,Sa", G)]
    [InlineData("Units,g\nT,Sa", G)]
    [InlineData("T,Sa\n# accelerations in gal", 0.01)]
    [InlineData("Design spectrum in g, soil B", G)]
    [InlineData("Design spectrum (g),\nT,Sa", G)]
    [InlineData("Site class G, PGA = 0.3 g\nT,Sa (m/s2)", 1)]
    [InlineData("PGA (g),0.3\nT,Sa (m/s2)", 1)]
    [InlineData("T (s);Sa (g)", G)]
    [InlineData("T (s)   Sa (g)", G)]
    [InlineData("Periode T [s];Beschleunigung [m/s²]", 1, ";")]
    [InlineData("T (s)\tSa (g)", G, "\t")]
    [InlineData("| T (s) | Sa (g) |\n|---|---|", G, "|")]
    [InlineData("T Sa/g", G, " ")]
    [InlineData("T (s) Sa (g)", G, " ")]
    [InlineData("T s Sa g", G, " ")]
    [InlineData("Period (s) Spectral acceleration (g)", G, " ")]
    [InlineData("Natural period Spectral acceleration in g", G, " ")]
    [InlineData("Period [s]    Spectral acceleration [cm/s2]\n------    ------", 0.01, " ")]
    [InlineData("Period Sa\n(sec) (g)", G, " ")]
    [InlineData("Period (s), Sa (g)", G, " ")]
    public void A_clear_heading_gives_its_unit(string heading, double unit, string separator = ",")
    {
        var (curve, warnings) = Spectrum($"{heading}\n0{separator}0.5\n4{separator}0.25\n");

        Assert.Equal(0.375 * unit, curve.At(2), 1e-12);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("T,Sa (g)\ns,m/s2", "ambiguous")]
    [InlineData("T,Sa/g (m/s2)", "ambiguous")]
    [InlineData("T,Sa (g or gal)", "ambiguous")]
    [InlineData("T,a_g", "ambiguous")]
    [InlineData("T,Sa (0.01 g)", "ambiguous")]
    [InlineData("T,Sa (g/10)", "ambiguous")]
    [InlineData("T,Sa x 100 (g)", "ambiguous")]
    [InlineData("T,Sa (10^-3 g)", "ambiguous")]
    [InlineData("T,Sa/g (%)", "ambiguous")]
    [InlineData("In units of g/10\nT,Sa", "ambiguous")]
    [InlineData("# in g\n# in gal\nT,Sa", "g on line 1, and gal here")]
    [InlineData("T (Hz),Sa (g)", "against_unit")]
    [InlineData("frequency (s),Sa (g)", "against_unit")]
    [InlineData("# Sa in g by frequency", "against_unit")]
    [InlineData("T,Sv (cm/s)", "does not hold accelerations")]
    [InlineData("T,Sd", "does not hold accelerations")]
    [InlineData("n,Sa (g)", "step")]
    [InlineData("T,Sa (g)\n0,0.6,PGA", "mixes")]
    public void An_ambiguous_heading_is_refused(string heading, string cause) =>
        Assert.Contains(cause, Assert.Throws<ModelException>(() => Spectrum($"{heading}\n0,0.5\n4,0.25\n")).Message);

    [Theory]
    [InlineData("", "no unit", 1)]
    [InlineData("T,Sa", "no unit", 1)]
    [InlineData("T,Se/ag", "no unit", 1)]
    [InlineData("T,Sa (furlongs)", "'furlongs'", 1)]
    [InlineData("PGA = 0.3 g\nT,Sa", "no unit", 1)]
    [InlineData("Site class G", "no unit", 1)]
    [InlineData("# in g\nT,Sa (gal)", "speaks of g", 0.01)]
    [InlineData("# multiply by 1.5\nT,Sa (g)", "factor", G)]
    [InlineData("# 3 points\nT,Sa (g)", "2 rows", G)]
    [InlineData("w,Sa (g)", "taken as periods", G)]
    [InlineData("T (days),Sa (g)", "'days'", G)]
    public void A_doubtful_heading_gets_a_warning(string heading, string cause, double unit)
    {
        var (curve, warnings) = Spectrum($"{heading}\n0,0.5\n4,0.25\n");

        Assert.Equal(0.375 * unit, curve.At(2), 1e-12);
        Assert.Contains(cause, Assert.Single(warnings).Message);
    }

    /// <summary>Each is 1 at 1 Hz and 3 at 5 Hz, and so 1.5 at 2 Hz.</summary>
    [Theory]
    [InlineData("frequency,Sa (m/s2)\n1,1\n5,3", "")]
    [InlineData("f,Sa (m/s2)\n0,1\n1,1\n5,3", "")]
    [InlineData("Freq. [Hz],Sa (m/s2)\n5,3\n1,1", "")]
    [InlineData("Hz,m/s2\n1,1\n5,3", "")]
    [InlineData("Sa (m/s2),f (kHz)\n1,0.001\n3,0.005", "")]
    [InlineData("omega,Sa (m/s2)\n6.2831853,1\n31.415927,3", "")]
    [InlineData("# against frequency in Hz\n1,1\n5,3", ", unit: 1")]
    [InlineData("7,1,1\n8,5,3", ", against: 2, against_unit: Hz, column: 3, unit: m/s2")]
    [InlineData("f (Hz),T (s),Sa (m/s2)\n1,1,1\n2,0.5,1.5\n5,0.2,3", "")]
    public void A_spectrum_may_be_given_against_frequency(string table, string keys)
    {
        var (curve, warnings) = Spectrum(table, keys);

        Assert.Equal(1.5, curve.At(0.5), 1e-5);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("T,Sa/g", ", scale: 9.81", 9.81)]
    [InlineData("T,Sa (gal)", ", scale: 0.01", 0.01)]
    public void A_scale_that_repeats_the_unit_converts_once(string heading, string keys, double unit)
    {
        var (curve, warnings) = Spectrum($"{heading}\n0,0.5\n4,0.25\n", keys);

        Assert.Equal(0.5 * unit, curve.At(0), 1e-12);
        Assert.Contains("converted once", Assert.Single(warnings).Message);
    }

    [Fact]
    public void The_summary_the_document_and_the_report_show_what_was_read()
    {
        scratch.Write("table.csv", "No.,T,Sa/g\n1,0,0.25\n2,0.2,0.5\n3,4,0.1\n");
        var model = scratch.Write("m.yaml", Samples.Beam + """
            masses: [{at: B, mass: 1}]
            analyses: {q: {type: spectrum, direction: y, modes: 1, spectrum: table.csv}}
            """);

        var summary = Call.Of("run", model).Output;

        Assert.Contains("table.csv: 3 rows, peak 0.5 g at 0.2 s", summary);
        Assert.Contains("acceleration in g from column 3, 'Sa/g'", summary);
        using var results = JsonDocument.Parse(File.ReadAllText(scratch["m.results/results.json"]));
        var table = results.RootElement.GetProperty("tables")[0];
        Assert.Equal(0.5, table.GetProperty("peak").GetDouble());
        Assert.Equal(2, table.GetProperty("against").GetProperty("column").GetInt32());
        Assert.Contains("</b> table.csv.</figcaption>", File.ReadAllText(scratch["m.results/report.html"]));
    }

    private (Curve Curve, IReadOnlyList<Problem> Warnings) Spectrum(string table, string keys = "")
    {
        scratch.Write("table.csv", table);
        var text = $"analyses: {{q: {{type: spectrum, direction: x, spectrum: {{file: table.csv{keys}}}}}}}";
        var file = ModelFile.Parse(text, path: scratch["model.yaml"]);
        return (((SpectrumAnalysis)file.Model.Analyses[0]).Spectrum, file.Warnings);
    }
}
