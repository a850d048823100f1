using Germain.Formats.Report;

namespace Germain.Formats.Tests.Report;

public sealed class SceneTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("tet4")]
    [InlineData("tet10")]
    [InlineData("wedge6")]
    [InlineData("wedge15")]
    [InlineData("hex8")]
    [InlineData("hex20")]
    public void A_solid_has_a_closed_skin_that_faces_outwards_and_a_full_interior(string element)
    {
        var region = $"type: solid, element: {element}, box: {{size: [2, 3, 5], divisions: [2, 2, 3]}}";
        var skin = new Skin(MeshOf(region, "").Mesh, null);
        Vec3[] Corners(int[] vertices) => Array.ConvertAll(vertices, vertex => skin.Positions[vertex]);

        // By the divergence theorem the cones from the origin to an outward skin add up to the volume.
        Assert.Equal(30, skin.Triangles.Chunk(3).Select(Corners).Sum(p => p[0].Dot(p[1].Cross(p[2])) / 6), 1e-9);
        var volume = skin.Tetrahedra.Chunk(4).Select(Corners)
            .Sum(p => Math.Abs((p[1] - p[0]).Dot((p[2] - p[0]).Cross(p[3] - p[0]))) / 6);
        Assert.Equal(
            30, volume, 1e-9);
        Assert.Equal(4 * (2 + 3 + 5), skin.Outline.Chunk(2).Select(Corners).Sum(p => (p[1] - p[0]).Length), 1e-9);

        // Euler's formula holds only if neighbours share their vertices.
        Assert.Equal(2, skin.Triangles.Distinct().Count() - skin.Triangles.Count / 6);
    }

    [Fact]
    public void Curved_cells_are_drawn_curved()
    {
        var mesh = MeshOf("type: plane-stress, disc: {radius: 1, divisions: 2}", ", thickness: 1").Mesh;
        var skin = new Skin(mesh, null);

        Assert.All(skin.Outline, vertex => Assert.Equal(1, skin.Positions[vertex].Length, 1e-3));
        var perimeter = skin.Outline.Chunk(2).Sum(ends => (skin.Positions[ends[1]] - skin.Positions[ends[0]]).Length);
        Assert.Equal(Math.Tau, perimeter, 5e-3);
    }

    [Fact]
    public void A_simply_supported_plate_has_its_nodal_lines_at_equal_steps()
    {
        // The third mode of a plate three times as long as it is wide has three half-waves along it.
        var model = MeshOf(
            "type: plate, element: bfs, rectangle: {size: [3, 1], divisions: [7, 3]}", ", thickness: 0.01").Mesh.Model;
        var solution = model.Solve();
        var scene = new Scene(solution.Mesh, null);
        var w = Array.ConvertAll(scene.DisplaceSkin(solution.Modes()[2].Shape, peaks: false), u => u.Z);

        var ends = NodalLines.Of(scene, w);

        Assert.All(ends, point => Assert.Equal(0.5, Math.Abs(point.X - 1.5), 0.02));
        Assert.Equal(2, ends.Chunk(2).Sum(pair => (pair[1] - pair[0]).Length), 0.1);
    }

    [Theory]
    [InlineData(1234.56, 1234.56, "1235")]
    [InlineData(-0.5, 12, "−0.50")]
    [InlineData(-1e-9, 12, "0")]
    [InlineData(9.9999, 9.9999, "10.00")]
    [InlineData(2.5e-7, 2.5e-7, "2.500×10⁻⁷")]
    [InlineData(5e9, 2e10, "0.500×10¹⁰")]
    public void Numbers_take_the_decimals_of_their_scale(double value, double scale, string expected) =>
        Assert.Equal(expected, Digits.Fixed(value, scale));

    [Fact]
    public void A_long_curve_keeps_its_peak()
    {
        double[] x = [.. Enumerable.Range(0, 100_000).Select(step => (double)step)];
        var spike = Array.ConvertAll(x, t => t == 54_321 ? 7.25 : 0);
        var html = new Plot(new("t"), new("u"), [new("u", x, spike)]).Draw(420, "").ToHtml(1).ToString();

        Assert.Contains(",7.25,", html, StringComparison.Ordinal);
        Assert.InRange(html.Length, 0, 60_000);
    }

    private ModelCheck MeshOf(string region, string section) => ModelFile.Load(scratch.Write("model.yaml", $$$"""
        materials: {m: {E: 1e9, nu: 0.3, density: 1}}
        sections: {s: {material: m{{{section}}} }}
        regions: {r: {section: s, {{{region}}} }}
        supports: [{at: r.boundary, fix: {{{(region.Contains("plate", StringComparison.Ordinal) ? "simple" : "clamped")}}} }]
        analyses: {modes: {type: modal, modes: 3}}
        """), new(), new Dictionary<string, string>()).Model.Check();
}
