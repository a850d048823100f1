using System.Globalization;

namespace Germain.Formats.Tests;

public class OwnElementTests
{
    private const string BuiltIn = """
        materials: {m: {E: 1000, nu: 0.25, density: 3}}
        sections: {s: {material: m, thickness: 0.1}}
        nodes: {1: [0, 0], 2: [2, 0], 3: [2, 1], 4: [0, 1]}
        regions: {r: {type: plane-stress, section: s, cells: [[1, 2, 3], [1, 3, 4]]}}
        supports: [{at: 1, fix: pinned}, {at: 4, fix: [ux]}]

        """;

    [Fact]
    public void The_page_shows_the_program_that_is_run_here_in_forty_lines()
    {
        var source = File.ReadAllText(Repository.PathOf("tests/Germain.Formats.Tests/Classroom/OwnElementTests.cs"));
        var block = Assert.Single(new ManualPage("docs/own-element.md").Blocks("csharp"));
        Assert.Contains(ManualPage.Squeezed(block.Replace("using Germain;", "")), ManualPage.Squeezed(source));
        Assert.InRange(block.Count('\n'), 1, 40);
    }

    [Fact]
    public void The_triangle_keeps_the_contract_and_gives_a_uniform_stress()
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        Page(output);
        var lines = output.ToString().Split(output.NewLine, StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(7, lines.Length);
        Assert.All(lines[..^1], line => Assert.EndsWith(": passed", line));

        // σ = 1 / 0.1, so u = 2 σ / E and v = −ν σ / E.
        Assert.Equal("Node 3 moves by (0.02, -0.0025, 0)", lines[^1]);
        Assert.Contains(lines[^1], new ManualPage("docs/own-element.md").Text);
    }

    [Theory]
    [InlineData(MassModel.Consistent)]
    [InlineData(MassModel.Lumped)]
    public void It_vibrates_and_sags_as_the_built_in_triangle_does(MassModel mass)
    {
        var own = Page(TextWriter.Null);
        var builtIn = ModelFile.Parse(BuiltIn).Model;
        double[] Results(Model model)
        {
            model.Cases.Add(new("weight", new Gravity(new(0, -0.1))));
            model.Analyses.Add(new StaticAnalysis());
            model.Analyses.Add(new ModalAnalysis("modes", 4) { Mass = mass });
            var solution = model.Solve();
            solution.WriteReport(Stream.Null);
            var sag = solution.Case("weight").Displacements["3"].Translation.Y;
            return [sag, solution.Summary.Mass, .. solution.Modes().Select(mode => mode.Omega)];
        }

        Assert.All(Results(builtIn).Zip(Results(own)), pair => Assert.Equal(1, pair.Second / pair.First, 1e-10));
    }

    [Theory]
    [InlineData("type: harmonic, case: pull, frequencies: [1, 2, 5], damping: 0.02")]
    [InlineData("type: transient, duration: 0.5, step: 0.01, history: {pull: sin(9*t)}, damping: {rayleigh: [0.1, 0.001]}")]
    [InlineData("type: transient, method: modal, duration: 0.5, step: 0.01, ground: {y: sin(9*t)}")]
    [InlineData("type: random, ground: y, psd: 1, range: [0.1, 9], damping: 0.02")]
    [InlineData("type: spectrum, direction: y, spectrum: [[0, 1], [10, 2]]")]
    public void It_responds_as_the_built_in_triangle_does(string analysis)
    {
        var builtIn = ModelFile.Parse(BuiltIn + $$"""
            loads: {pull: [{at: [2, 3], fx: 0.5}]}
            probes: {v: {at: 3, value: uy}, R: {at: 1, value: fy} }
            analyses: {a: { {{analysis}} } }
            """).Model;
        var own = Page(TextWriter.Null);
        own.Analyses.Add(builtIn.Analyses[0]);
        foreach (var probe in builtIn.Probes)
        {
            own.Probes.Add(probe);
            IReadOnlyList<double> Response(Model model) => model.Solve().Analyses[0] switch
            {
                HarmonicResult sweep => sweep.Probes[probe.Name].Amplitude,
                TransientResult motion => motion.Probes[probe.Name].Values,
                var peaks => [((StaticResult)peaks).Cases.Values.First().Probes[probe.Name]],
            };
            Solved.Near(Response(builtIn), Response(own), 1e-8);
        }
    }

    [Theory]
    [InlineData("symmetry")]
    [InlineData("rigid motions")]
    [InlineData("zero-energy modes")]
    [InlineData("patch test")]
    [InlineData("invariance")]
    public void A_faulty_element_fails_the_check_that_is_meant_for_it(string check)
    {
        var sound = Page(TextWriter.Null).UserCells[0].Element;
        double[,] Faulty(Vec3[] points)
        {
            var k = sound.Stiffness(points);
            for (var term = 0; term < 36; term++)
            {
                var (i, j) = Math.DivRem(term, 6);
                k[i, j] = check switch
                {
                    "symmetry" => i < j ? 1.01 * k[i, j] : k[i, j],
                    "rigid motions" => i == j ? k[i, j] + 1 : k[i, j],
                    "zero-energy modes" => i % 2 + j % 2 == 0 ? k[i, j] : 0,
                    "patch test" => k[i, j] * (points[1] - points[0]).Cross(points[2] - points[0]).Z,
                    _ => k[i, j] * (1 + points[0].Length),
                };
            }

            return k;
        }

        var checks = ElementContract.Check(sound with { Stiffness = Faulty }, CellShape.Triangle3);
        Assert.False(checks.Single(one => one.Name == check).Passed);
    }

    [Fact]
    public void What_it_cannot_do_is_refused_by_name()
    {
        static string Refusal(Action<Model> misuse) => Assert.Throws<ModelException>(() => misuse(Page(TextWriter.Null))).Message;
        static string Solving(Action<Model> change) => Refusal(model =>
        {
            change(model);
            model.Solve();
        });
        Assert.Contains("user element", Solving(model => model.Analyses.Add(new BucklingAnalysis("b"))));
        Assert.Contains("negative energy", Solving(model => model.UserCells[0] = new(model.UserCells[0].Element, "1", "3", "2")));
        Assert.Contains("2 by 2", Solving(model => model.UserCells.Add(new(new(Freedoms.Ux, _ => new double[1, 1]), "1", "2"))));
        Assert.Contains("no node '9'", Solving(model => model.UserCells.Add(new(model.UserCells[0].Element, "1", "2", "9"))));
        Assert.Contains("refined", Refusal(model => model.Converge(2)));
        Assert.Contains("UserCells", Refusal(model => ModelFile.ToYaml(model)));
        var loose = Page(TextWriter.Null);
        loose.Supports.RemoveAt(1);
        Assert.Throws<MechanismException>(() => loose.Solve());
    }

    private static Model Page(TextWriter Console)
    {
        const double E = 1000, Nu = 0.25, Thickness = 0.1, Density = 3;
        const double C = E / (1 - Nu * Nu);
        double[,] d = { { C, C * Nu, 0 }, { C * Nu, C, 0 }, { 0, 0, C * (1 - Nu) / 2 } };
        double Area(Vec3[] p) => (p[1] - p[0]).Cross(p[2] - p[0]).Z / 2;

        // A column of B: the strains xx, yy and xy when one freedom is one.
        double[] Strains(Vec3[] p, int freedom)
        {
            var (next, last) = (p[(freedom / 2 + 1) % 3], p[(freedom / 2 + 2) % 3]);
            var gradient = new Vec3(next.Y - last.Y, last.X - next.X) / (2 * Area(p));
            return freedom % 2 == 0 ? [gradient.X, 0, gradient.Y] : [0, gradient.Y, gradient.X];
        }

        double[,] Matrix(Func<int, int, double> term)
        {
            var matrix = new double[6, 6];
            for (var k = 0; k < 36; k++)
                matrix[k / 6, k % 6] = term(k / 6, k % 6);
            return matrix;
        }

        double Work(double[] a, double[] b) => Enumerable.Range(0, 9).Sum(k => a[k / 3] * d[k / 3, k % 3] * b[k % 3]);
        var triangle = new UserElement(
            Freedoms.Ux | Freedoms.Uy, p => Matrix((i, j) => Thickness * Area(p) * Work(Strains(p, i), Strains(p, j))))
        {
            Mass = p => Matrix((i, j) => Density * Thickness * Area(p) / 12 * (i == j ? 2 : i % 2 == j % 2 ? 1 : 0)),
        };
        foreach (var check in ElementContract.Check(triangle, CellShape.Triangle3))
            Console.WriteLine($"{check.Name}: {(check.Passed ? "passed" : check.Finding)}");

        var model = new Model
        {
            Nodes = { new("1", 0, 0), new("2", 2, 0), new("3", 2, 1), new("4", 0, 1) },
            UserCells = { new(triangle, "1", "2", "3"), new(triangle, "1", "3", "4") },
            Supports = { new("1", Fixity.Pinned), new("4") { Fix = Freedoms.Ux } },
            Cases = { new("pull", new PointLoad(Place.All("2", "3"), new(0.5, 0))) },
        };
        Console.WriteLine($"Node 3 moves by {model.Solve().Case("pull").Displacements["3"].Translation}");
        return model;
    }
}
