using System.Text.Json;
using System.Text.Json.Nodes;
using Germain.Formats.Text;
using Germain.Formats.Yaml;
using Json.Schema;

namespace Germain.Formats.Tests;

public class SchemaTests
{
    internal static readonly JsonSchema Schema = JsonSchema.FromText(Call.Of("schema").Succeeded().Output);

    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void The_schema_accepts_every_example(string name)
    {
        using var scratch = new Scratch();

        Assert.True(Accepts(File.ReadAllText(Examples.PathOf(name, scratch))));
    }

    [Fact]
    public void The_schema_accepts_every_block_and_every_valid_case()
    {
        var cases = Repository.Files("tests/cases", "*.yaml").Select(name => File.ReadAllText(Repository.PathOf(name)));

        var valid = cases.Where(text => !text.Contains("# refuse: 2", StringComparison.Ordinal));
        Assert.All(valid.Append(Samples.EveryBlock), text => Assert.True(Accepts(text)));
    }

    [Theory]
    [InlineData("nu:", "mu:")]
    [InlineData(", section: s", "")]
    [InlineData("clamped", "glued")]
    [InlineData("[1, 0]", "[1]")]
    [InlineData("loads", "analyses: {a: {type: static, modes: 2}}\nloads")]
    public void The_schema_refuses_a_slip(string right, string wrong) =>
        Assert.False(Accepts(Samples.Beam.Replace(right, wrong)));

    [Fact]
    public void The_manual_names_every_key()
    {
        var manual = string.Concat(((string[])["model-file", "places", "values", "sections", "meshes", "report"])
            .Select(page => File.ReadAllText(Repository.PathOf($"docs/{page}.md")).Replace("```", "")));
        var code = manual.Split('`').Where((_, index) => index % 2 == 1).SelectMany(span => span.Split(" ,:{}[]\n".ToCharArray()))
            .ToHashSet();

        Assert.Empty(Keys(ModelFile.Schema()).Except(code));
    }

    private static IEnumerable<string> Keys(JsonNode? node) => node switch
    {
        JsonObject map => map.SelectMany(pair => Keys(pair.Value))
            .Concat(map["properties"]?.AsObject().Select(pair => pair.Key) ?? []),
        JsonArray list => list.SelectMany(Keys),
        _ => [],
    };

    private static bool Accepts(string text)
    {
        var root = YamlTree.Parse(new("model.yaml", text), problem => Assert.Fail(problem.Message));
        return Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(root))).IsValid;
    }

    private static JsonNode? ToJson(YamlNode node) => node switch
    {
        YamlMap map => new JsonObject(map.Pairs.Select(pair => KeyValuePair.Create(pair.Key.Text, ToJson(pair.Value)))),
        YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
        YamlScalar { IsNull: true } => null,
        YamlScalar { Quoted: false } plain when Numbers.TryParse(plain.Text, out var number) => number,
        _ => ((YamlScalar)node).Text,
    };
}
