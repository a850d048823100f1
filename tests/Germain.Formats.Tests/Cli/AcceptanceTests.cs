using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Germain.Formats.Tests;

/// <summary>
/// Runs the models in tests/cases, whose comments say what must come of them:
/// <code>
/// # args: converge --levels 4         the command; run by default
/// # expect: PATH = VALUE rel 1e-6     or abs; VALUE is a number or a list
/// # refuse: STATUS word word          the exit status, and words of the message
/// # warn: word word|other             one warning holds these words; | offers a choice
/// # or-warn: word word|other          such a warning, or such a refusal, excuses the expectations
/// # quiet: yes                        there is no warning
/// </code>
/// A path is dotted and starts inside "analyses", or with / at the root; * maps over a list, and -1 is its end; |PATH| is its
/// size. GERMAIN_PROGRAM names an installed program to run in place of this build.
/// </summary>
public class AcceptanceTests
{
    public static TheoryData<string> Cases =>
        [.. Repository.Files("tests/cases", "*.yaml"), .. Repository.Files("tests/cases", "*.inp")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_what_its_comments_say(string name)
    {
        var call = SharedRuns.Of(name).Call;
        bool Says(string message, string words) => words.Split(' ').All(word => word.Split('|').Any(choice =>
            message.Replace(Repository.PathOf(name), "").Replace(Path.GetFileName(name), "")
                .Contains(choice, StringComparison.OrdinalIgnoreCase)));
        if (SharedRuns.Directives(name, "refuse") is [var refusal, ..])
        {
            var words = refusal.Split(' ');
            var status = int.Parse(words[0], CultureInfo.InvariantCulture);
            Assert.True(call.Status == status, $"Exit status {call.Status}: {call.Error}");
            Assert.All(words[1..], word => Assert.True(Says(call.Error, word), call.Error));
            return;
        }

        var excuses = SharedRuns.Directives(name, "or-warn");
        if (call.Status is 2 or 3 && excuses.Any(words => Says(call.Error, words)))
            return;

        var document = call.Json;
        var (expected, wanted) = (SharedRuns.Directives(name, "expect"), SharedRuns.Directives(name, "warn"));
        var warnings = document["warnings"]?.AsArray().Select(warning => (string)warning!).ToList() ?? [];
        Assert.NotEmpty(expected.Concat(wanted));
        Assert.All(wanted, words => Assert.Contains(warnings, warning => Says(warning, words)));
        if (SharedRuns.Directives(name, "quiet") is [_, ..])
            Assert.Empty(warnings);
        if (!excuses.Any(words => warnings.Exists(warning => Says(warning, words))))
            Assert.All(expected, expectation => Check(document, expectation));
    }

    private static void Check(JsonNode document, string expectation)
    {
        var words = expectation.Split(' ');
        var (path, relative) = (words[0].Trim('|'), words[^2] == "rel");
        var tolerance = double.Parse(words[^1], CultureInfo.InvariantCulture);
        var value = string.Concat(words[2..^2]);
        var wanted = JsonSerializer.Deserialize<double[]>(value.StartsWith('[') ? value : $"[{value}]")!;
        var got = Lookup(document, (path.StartsWith('/') ? path[1..] : $"analyses.{path}").Split('.'))
            .Select(found => words[0] == path ? found : Math.Abs(found)).ToList();
        Assert.True(
            got.Count == wanted.Length
                && got.Zip(wanted, (a, b) => Math.Abs(a - b) <= tolerance * (relative ? Math.Abs(b) : 1)).All(close => close),
            $"{path} is {JsonSerializer.Serialize(got)}");
    }

    private static IEnumerable<double> Lookup(JsonNode? node, string[] steps) => (node, steps) switch
    {
        (null, _) => [],
        (JsonArray list, []) => list.SelectMany(item => Lookup(item, [])),
        (_, []) => [node.GetValue<double>()],
        (JsonArray list, ["*", .. var rest]) => list.SelectMany(item => Lookup(item, rest)),
        (JsonArray list, ["-1", .. var rest]) => Lookup(list[^1], rest),
        (JsonArray list, [var index, .. var rest]) => Lookup(list[int.Parse(index, CultureInfo.InvariantCulture)], rest),
        (_, [var key, .. var rest]) => Lookup(node[key], rest),
    };
}
