using System.Text.Json;
using System.Text.Json.Nodes;

namespace Germain.Formats.Tests;

/// <summary>Runs the command at the top of each model in examples/classics, against the values of the like case.</summary>
public class ClassicsTests
{
    [Theory]
    [InlineData("ssss")]
    [InlineData("cccc")]
    [InlineData("sscc")]
    [InlineData("ssff")]
    [InlineData("ccff")]
    [InlineData("cfff")]
    public void A_thin_plates_table_has_the_known_values(string edges)
    {
        var runs = Run($"plate-{edges}")["runs"]!.AsArray();
        Assert.Equal(4, runs.Count);
        foreach (var run in runs)
        {
            var like = $"plates/{run!["parameters"]!["element"]}-{edges}-{run["parameters"]!["n"]}";
            AssertClose(Expected(like, "consistent.modes"), OfModes(run, "derived", "lambda"));
        }

        Assert.All(OfModes(runs[^1]!, "difference", "lambda"), difference => Assert.InRange(difference, 0, 0.003));
    }

    [Fact]
    public void The_thick_plates_table_has_the_known_values()
    {
        string[] analyses = ["consistent", "hrz", "equal"];
        var runs = Run("thick-plate")["runs"]!.AsArray();
        foreach (var (index, analysis) in analyses.Index())
            AssertClose(
                Expected("plates/thick-mindlin9", analysis), OfModes(runs[index]!, "derived", "Omega").Select(one => 10 * one));
    }

    [Fact]
    public void The_cantilever_converges_with_the_known_errors() => AssertClose(
        Expected("accuracy/cantilever-rates", "static.levels.*.errors.H2"),
        Run("cantilever")["analyses"]!["static"]!["levels"]!.AsArray().Select(level => 1000 * (double)level!["errors"]!["H2"]!));

    [Theory]
    [InlineData("portal", "frames/portal", "displacements.B.rz")]
    [InlineData("portal", "frames/portal", "reactions.C.mz")]
    [InlineData("truss", "frames/three-bars", "displacements.3.ux")]
    [InlineData("truss", "frames/three-bars", "members.c.end.N")]
    public void A_frame_gives_the_hand_calculations_value(string name, string like, string path) => AssertClose(
        Expected(like, $"static.cases.main.{path}"),
        [(double)path.Split('.').Aggregate(Run(name)["analyses"]!["static"]!["cases"]!["main"]!, (node, key) => node[key]!)]);

    private static JsonNode Run(string name)
    {
        const string Start = "#   `germain ";
        var path = Repository.PathOf($"examples/classics/{name}.yaml");
        var command = File.ReadLines(path).Single(line => line.StartsWith(Start, StringComparison.Ordinal));
        var words = command[Start.Length..^1].Split(' ');
        return Call.Of([words[0], Repository.PathOf(words[1]), .. words[2..], "--json", "--write", "none"]).Json;
    }

    private static double[] Expected(string like, string path)
    {
        var line = SharedRuns.Directives($"tests/cases/{like}.yaml", "expect")
            .Single(expectation => expectation.StartsWith(path, StringComparison.Ordinal));
        return JsonSerializer.Deserialize<double[]>($"[{string.Concat(line.Split(' ')[2..^2]).Trim('[', ']')}]")!;
    }

    private static IEnumerable<double> OfModes(JsonNode run, string key, string name) =>
        run["analyses"]!["modes"]!["modes"]!.AsArray().Select(mode => (double)mode![key]![name]!);

    private static void AssertClose(double[] expected, IEnumerable<double> found) =>
        Assert.Equal(expected, found, (a, b) => Math.Abs(a / b - 1) < 1e-6);
}
