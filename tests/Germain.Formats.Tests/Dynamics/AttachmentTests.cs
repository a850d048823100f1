using System.Text;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>Springs, dampers, links and equations at points of a region or a beam that are no nodes of its mesh.</summary>
public class AttachmentTests
{
    private const string Rectangle = "rectangle: {size: [1, 1], divisions: 4}";
    private const string Polygon = "polygon: {points: [[0, 0], [1, 0], [1, 1], [0, 1]], size: 0.3}";

    private const string Tuned = """
        masses: [{at: T, mass: 0.02}]
        springs: [{nodes: [P, T], uz: 7.8}]
        dampers: [{nodes: [T, P], uz: 0.1}]
        analyses: {modes: {type: modal, modes: 2}, shake: {type: random, ground: z, psd: 1, range: [1, 6], damping: 0.01}}

        """;

    [Theory]
    [InlineData(Rectangle, "springs: [{nodes: [P, T], uz: 1e8}]")]
    [InlineData(Polygon, "springs: [{nodes: [P, T], uz: 1e8}]")]
    [InlineData(Rectangle, "links: [{rigid: T, at: P}]")]
    [InlineData(Rectangle, "equations: [[{at: P, uz: 1}, {at: T, uz: -1}]]")]
    public void A_prop_at_an_odd_point_holds_the_plate_there(string geometry, string prop)
    {
        var solution = Solve(Plate(geometry, "P: [0.43, 0.54], T: [2, 0.54]", ", {at: T, fix: clamped}") + prop + """

            loads: {main: [{at: p, pz: -1}]}
            probes: {R: {at: T, value: fz}}
            """);

        // By Navier's series, the sag there under the pressure over that under a unit force.
        double Series(Func<int, int, double> load) => Enumerable.Range(0, 1600).Select(i => (M: 1 + i / 40, N: 1 + i % 40))
            .Sum(k => load(k.M, k.N) * Shape(k.M, k.N) / Math.Pow(k.M * k.M + k.N * k.N, 2));
        var force = Series((m, n) => m % 2 * (n % 2) * 4 / (Math.PI * Math.PI * m * n)) / Series(Shape);
        Near(force, solution.Case("main").Probes["R"], 0.06);
    }

    [Theory]
    [InlineData("springs: [{nodes: [P, T], uy: 1e8}]")]
    [InlineData("links: [{rigid: T, at: P}]")]
    public void A_prop_at_a_named_point_holds_a_beam(string prop)
    {
        var beam = UnitBeam(1).Replace("B: [1, 0]", "B: [1, 0], P: [0.5, 0], T: [0.5, -1]", StringComparison.Ordinal);
        var solution = Solve(beam + prop + """

            supports: [{at: [A, B], fix: pinned}, {at: T, fix: clamped}]
            loads: {main: [{at: AB, qy: -0.01}]}
            probes: {R: {at: T, value: fy}}
            """);
        Near(0.01 * 5 / 8, solution.Case("main").Probes["R"], 1e-5);
    }

    /// <summary>The plate's first mode, with ω = 2π² and a mass of 1 / (4 φ²) at P, splits as a chain of two masses.</summary>
    [Theory]
    [InlineData(Rectangle, "P: [0.43, 0.54], T: [0.43, 0.54]", "")]
    [InlineData(Polygon, "P: [0.43, 0.54], T: [0.43, 0.54]", "")]
    [InlineData(Rectangle, "P: [0.43, 0.54, 0], T: [0.43, 0.54, 0.1]", ", {at: T, fix: [ux, uy]}")]
    public void A_tuned_damper_splits_the_first_mode_of_a_plate(string geometry, string nodes, string guide)
    {
        var solution = Solve(Plate(geometry, nodes, guide) + Tuned);
        var (plate, own, ratio) = (4 * Math.Pow(Math.PI, 4), 7.8 / 0.02, 0.02 * 4 * Math.Pow(Shape(1, 1), 2));
        var mean = (plate + own * (1 + ratio)) / 2;
        var half = Math.Sqrt(mean * mean - plate * own);
        Near([Math.Sqrt(mean - half), Math.Sqrt(mean + half)], [.. solution.Modes().Select(mode => mode.Omega)], 0.01);
        Assert.Empty(solution.Warnings.Select(warning => warning.Message));
    }

    [Fact]
    public void The_report_plots_the_density_of_the_response()
    {
        var solution = Solve("""
            nodes: {P: [0, 0], T: [1, 0]}
            masses: [{at: T, mass: 0.02}]
            springs: [{nodes: [P, T], ux: 7.8}]
            dampers: [{nodes: [P, T], ux: 0.1}]
            supports: [{at: P, fix: clamped}, {at: T, fix: [uy]}]
            probes: {wT: {at: T, value: ux}}
            analyses: {shake: {type: random, ground: x, psd: 1, range: [1, 6]}}
            """);
        using var stream = new MemoryStream();
        solution.WriteReport(stream);
        Assert.Contains("Spectral density of wT.", Encoding.UTF8.GetString(stream.ToArray()), StringComparison.Ordinal);

        // The area under the plotted density is the mean square.
        var densities = solution.Get<StaticResult>("shake").Densities!;
        var (f, g) = (densities.Frequencies, densities.Probes["wT"]);
        var area = Enumerable.Range(1, f.Length - 1).Sum(i => (f[i] - f[i - 1]) * (g[i] + g[i - 1]) / 2);
        Near(solution.Case("rms").Probes["wT"], Math.Sqrt(area), 0.002);
    }

    [Theory]
    [InlineData(Rectangle)]
    [InlineData(Polygon)]
    public void Ends_at_one_point_that_nothing_tells_apart_are_refused(string geometry)
    {
        var text = Plate(geometry, "P: [0.43, 0.54], T: [0.43, 0.54]", "") +
            "springs: [{nodes: [P, T], uz: 1}]\nloads: {main: [{at: T, fz: 1}]}";
        Assert.Contains("both join it", Assert.Throws<ModelException>(() => Solve(text)).Message, StringComparison.Ordinal);
    }

    private static double Shape(int m, int n) => double.SinPi(0.43 * m) * double.SinPi(0.54 * n);

    /// <summary>A thin, simply supported unit square with D = ρh = 1.</summary>
    private static string Plate(string geometry, string nodes, string supports) => $$"""
        materials: {m: {E: 1.2e7, nu: 0, density: 100} }
        sections: {s: {material: m, thickness: 0.01} }
        regions: {p: {type: plate, section: s, {{geometry}} } }
        nodes: { {{nodes}} }
        supports: [{at: p.boundary, fix: simple}{{supports}}]

        """;
}
