using System.Text.Json.Nodes;

namespace Germain.Formats.Tests;

public sealed class SweepTests : IDisposable
{
    // A beam with E I = L = 1, clamped at A, under a unit load: the middle sags by 17/384, 1/192 or 1/384.
    private const string Beam = """
        parameters: {end: free, q: 1}
        materials: {m: {E: 1}}
        sections: {s: {material: m, A: 1, I: 1}}
        nodes: {A: [0, 0], B: [1, 0]}
        members: {AB: {nodes: [A, B], section: s}}
        supports: [{at: A, fix: clamped}, {at: B, fix: end}]
        loads: {main: [{at: AB, qy: q}]}
        probes: {middle: {at: {x: 0.5, y: 0}, value: uy}}
        """;

    private readonly Scratch scratch = new();

    private string Model => field ??= scratch.Write("beam.yaml", Beam);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Words_and_numbers_vary_with_the_last_fastest()
    {
        var sweep = Sweep.Run(Model, [new("end", "free", "pinned", "clamped"), new("q", "0.01", "max(0.02, 0)")]);
        double[] sags = [17.0 / 384, 34.0 / 384, 1.0 / 192, 2.0 / 192, 1.0 / 384, 2.0 / 384];
        Assert.Equal(sags, sweep.Runs.Select(run => 100 * run.Results["middle"]), (a, b) => Math.Abs(a - b) < 1e-12);
        sweep.Save(scratch["out"]);
        Assert.Equal(7, File.ReadAllLines(scratch["out/csv/sweep.csv"]).Length);
    }

    [Fact]
    public void The_plot_runs_along_numbers_even_if_only_some_have_a_unit()
    {
        var call =
            Call.Of("sweep", Model, "--vary", "q=0.01,0.02 N/m", "--vary", "end=free,pinned,clamped", "-o", scratch["out"]);
        Assert.Matches(@"---  q\n", call.Output);
    }

    [Fact]
    public void A_run_that_fails_leaves_the_others_in_the_summary_and_every_file()
    {
        var call = Call.Of("sweep", Model, "--vary", "end=pinned,<b>,clamped", "--set", "q=max(0.384, 0)", "-o", scratch["out"]);
        Assert.Equal(2, call.Status);
        Assert.Contains("end=<b>", call.Error);
        Assert.Matches(@"(?s)pinned +0.002\n.*<b> +failed\n.*clamped +0.001\n.*0.002 \| o", call.Output);
        var runs = JsonNode.Parse(File.ReadAllText(scratch["out/results.json"]))!["runs"]!.AsArray();
        Assert.Equal([false, true, false], runs.Select(run => run!["error"] is not null));
        Assert.Equal("end,middle (m),warnings,error", File.ReadLines(scratch["out/csv/sweep.csv"]).First());
        var report = File.ReadAllText(scratch["out/report.html"]);
        Assert.Contains("<figure><div><svg", report);
        Assert.Contains("end=&lt;b&gt;", report);
        Assert.DoesNotContain(scratch.Folder, report);
    }

    [Theory]
    [InlineData("run --set q=1 --set q=2", "germain sweep --vary q=1,2")]
    [InlineData("sweep --vary q=1,2 --vary q=3,4", "more than once")]
    [InlineData("sweep --vary q=1,2 --set q=3", "more than once")]
    [InlineData("sweep --vary q=1,,2", "empty")]
    [InlineData("sweep --vary q", "name=values")]
    [InlineData("sweep --vary p=1,2", "no parameter 'p'")]
    [InlineData("sweep --vary q=1,2 --write vtu", "no format 'vtu'")]
    [InlineData("run --set q=heavy", "'heavy' is not a number")]
    public void A_wrong_call_is_refused(string command, string message)
    {
        var call = Call.Of([command.Split(' ')[0], Model, .. command.Split(' ')[1..]]);
        Assert.Equal((2, ""), (call.Status, call.Output));
        Assert.Contains(message, call.Error);
    }

    [Fact]
    public void A_word_that_stands_for_nothing_is_a_slip() => Assert.Contains(
        "'lenght' is not a number",
        Assert.Throws<ModelException>(() => ModelFile.Parse(Beam.Replace("q: 1}", "q: 1, span: lenght}"))).Message);
}
