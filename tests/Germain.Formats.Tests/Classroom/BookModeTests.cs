namespace Germain.Formats.Tests;

public class BookModeTests
{
    // Navier's order, by (i/a)² + (j/b)².
    private const string Square = "(1, 1) (1, 2) (2, 1) (2, 2) (1, 3)";
    private const string Oblong = "(1, 1) (2, 1) (1, 2) (3, 1) (2, 2)";

    [Theory]
    [InlineData("plate, element: acm, rectangle: {size: [1, 1], divisions: 6}", Square)]
    [InlineData("plate, element: bfs, rectangle: {size: [1.5, 1], divisions: [3, 2]}", Oblong)]
    [InlineData("plate, quadrilateral: {corners: [[0, 0], [0.28, 0.96], [-0.68, 1.24], [-0.96, 0.28]], divisions: 5}", Square)]
    [InlineData("plate, polygon: {points: [[0, 0], [0.42, 1.44], [-0.54, 1.72], [-0.96, 0.28]], size: 0.2}", Oblong)]
    [InlineData("shell, quadrilateral: {corners: [[0, 0, 0], [0, 0.9, 1.2], [1, 0.9, 1.2], [1, 0, 0]], divisions: 5}", Oblong)]
    [InlineData("plate, disc: {radius: 1, divisions: 3}", "    ")]
    public void A_supported_plate_has_naviers_labels_wherever_it_lies(string region, string labels)
    {
        var fix = region.StartsWith("shell", StringComparison.Ordinal) ? "pinned" : "simple";
        Assert.Equal(labels, string.Join(' ', Solve(region, fix, "{type: modal, modes: 5}").Modes().Select(mode => mode.Label)));
    }

    [Fact]
    public void A_squares_second_mode_is_one_product_of_sines_even_without_its_twin()
    {
        var solution = Solve("plate, element: bfs, rectangle: {size: [1, 1], divisions: 8}", "simple", "{type: modal, modes: 2}");
        var mode = solution.Modes()[1];

        // Unit modal mass, with a mass of 0.01 per area, makes the amplitude 20.
        Assert.All(solution.Points.Index(), node => Assert.Equal(
            20 * Math.Abs(double.SinPi(node.Item.X) * double.SinPi(2 * node.Item.Y)),
            Math.Abs(mode.MotionOf(node.Index).Translation.Z), 0.03));
    }

    [Fact]
    public void A_clamped_squares_fifth_and_sixth_modes_are_mixtures() => Assert.Equal(
        ["(1, 3) & (3, 1)", "(3, 1) & (1, 3)"],
        Solve("plate, element: bfs, rectangle: {size: [1, 1], divisions: 6}", "clamped", "{type: modal, modes: 6}")
            .Modes().Skip(4).Select(mode => mode.Label));

    [Fact]
    public void A_long_panel_buckles_in_square_waves_with_a_coefficient_of_four()
    {
        var result = ModelFile.Parse("""
            parameters: {D: 1e9*0.01^3/(12*(1 - 0.3^2))}
            materials: {m: {E: 1e9, nu: 0.3}}
            sections: {s: {material: m, thickness: 0.01}}
            regions: {r: {type: plate, element: bfs, section: s, rectangle: {size: [3, 1], divisions: [12, 4]}}}
            supports: [{at: r.boundary, fix: simple}, {at: r.left, fix: [ux]}, {at: {x: 0, y: 0}, fix: [uy]}]
            loads: {main: [{at: r.right, qx: -1}]}
            analyses: {b: {type: buckling, derived: {k: factor/(pi^2*D)}, reference: {k: 4}}}
            """).Model.Solve().Get<BucklingResult>();
        Assert.Equal(new HalfWaves(3, 1), result.Modes[0].Waves);
        Assert.InRange(result.Columns.Single().DifferenceOf(0)!.Value, 0, 1e-3);
    }

    [Theory]
    [InlineData("reference: {lamda: [1]}, derived: {lambda: omega}", "Did you mean 'lambda'")]
    [InlineData("derived: {omega: 2*omega}", "already a result")]
    [InlineData("derived: {k: factor}", "'factor' is not a number")]
    public void A_wrong_column_is_refused(string keys, string message) => Assert.Contains(message, Assert.Throws<ModelException>(
        () => Solve("plate, rectangle: {size: [1, 1], divisions: 2}", "simple", $"{{type: modal, {keys}}}")).Message);

    private static Solution Solve(string region, string fix, string analysis) => ModelFile.Parse($$$"""
        materials: {m: {E: 1e6, nu: 0.3, density: 1}}
        sections: {s: {material: m, thickness: 0.01}}
        regions: {r: {section: s, type: {{{region}}} }}
        supports: [{at: r.boundary, fix: {{{fix}}} }]
        analyses: {modes: {{{analysis}}} }
        """).Model.Solve();
}
