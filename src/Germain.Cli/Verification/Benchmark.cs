using System.Globalization;
using Germain.Formats;

namespace Germain.Cli.Verification;

/// <summary>One result of a benchmark beside its reference value. The tolerance is relative.</summary>
internal sealed record Finding(Benchmark Benchmark, string Quantity, double Reference, double Computed, double Tolerance)
{
    public double Difference => Computed / Reference - 1;

    public bool Passes => Math.Abs(Difference) <= Tolerance;
}

/// <summary>
/// A built-in model file. Its first comment is "title | source", and each further one "quantity = reference within 1%", where
/// the quantity is a probe, or omega, frequency or factor with a mode's number, limit with a critical point's, or hinge with a
/// hinge's.
/// </summary>
internal sealed record Benchmark(string Title, string Source, string Text)
{
    private const string Folder = "Verification/";

    public static IEnumerable<Benchmark> All => typeof(Benchmark).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal)).Order(StringComparer.Ordinal).Select(Load);

    public IEnumerable<Finding> Run(SolveOptions options)
    {
        var solution = ModelFile.Parse(Text).Model.Solve(options);
        return Comments(Text).Skip(1).Select(line => line.Split([" = ", " within ", "%"], StringSplitOptions.None))
            .Select(parts => (Quantity: parts[0], Reference: Number(parts[1]), Tolerance: Number(parts[2]) / 100))
            .Select(wanted => new Finding(
                this, wanted.Quantity.Replace('_', ' '), wanted.Reference, Value(solution, wanted.Quantity), wanted.Tolerance));
    }

    private static Benchmark Load(string name)
    {
        using var reader = new StreamReader(typeof(Benchmark).Assembly.GetManifestResourceStream(name)!);
        var text = reader.ReadToEnd();
        var heading = Comments(text).First().Split(" | ");
        return new(heading[0], heading[1], text);
    }

    private static IEnumerable<string> Comments(string text) =>
        text.Split('\n').TakeWhile(line => line.StartsWith('#')).Select(line => line[1..].Trim());

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Value(Solution solution, string quantity) => quantity.Split(' ') switch
    {
        ["omega", var mode] => solution.Modes()[(int)Number(mode) - 1].Omega,
        ["frequency", var mode] => solution.Modes()[(int)Number(mode) - 1].Frequency,
        ["factor", var mode] => solution.Get<BucklingResult>().Modes[(int)Number(mode) - 1].Factor,
        ["limit", var point] => solution.Get<StaticResult>().Path!.Critical[(int)Number(point) - 1].Factor,
        ["hinge", var hinge] => solution.Get<StaticResult>().Path!.Hinges[(int)Number(hinge) - 1].Factor,
        _ when solution.Analyses is [StaticResult { Analysis: MovingAnalysis } moving] => moving.Envelope!.Probes[quantity].Max,
        _ when solution.Analyses is [TransientResult { HeatBalance: not null } heat] => heat.Probes[quantity].Values[^1],
        _ when solution.Analyses is [TransientResult transient] => transient.Probes[quantity].Max,
        _ when solution.Analyses is [HarmonicResult harmonic] => harmonic.Probes[quantity].Amplitude[0],
        _ when solution.Analyses is [StaticResult { Analysis: DynamicAnalysis } peaks] =>
            peaks.Cases.Single().Value.Probes[quantity],
        _ => solution.Case("main").Probes[quantity],
    };
}
