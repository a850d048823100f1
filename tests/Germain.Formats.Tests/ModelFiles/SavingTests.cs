using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Germain.Formats.Keys;

namespace Germain.Formats.Tests;

public class SavingTests
{
    private static readonly Lazy<Dictionary<string, Model>> Models = new(ReadAll);

    public static TheoryData<string> Names => [.. Models.Value.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_model_is_saved_in_both_forms_and_read_back_equal(string name)
    {
        var model = Models.Value[name];
        var (yaml, json) = (ModelFile.ToYaml(model), ModelFile.ToJson(model));
        var values = new ModelWalk(model).Values;

        Assert.Equal(values, new ModelWalk(ModelFile.Parse(yaml).Model).Values);
        Assert.Equal(values, new ModelWalk(ModelFile.Parse(json).Model).Values);
        using var document = JsonDocument.Parse(json);
        Assert.True(SchemaTests.Schema.Evaluate(document.RootElement).IsValid);
    }

    /// <summary>With the test above, this fails for a new property or type until it has a key and some model uses it.</summary>
    [Fact]
    public void Every_public_property_is_saved_with_a_value_other_than_its_default()
    {
        var objects = Models.Value.Values.SelectMany(model => new ModelWalk(model).Objects).ToLookup(one => one.GetType());
        HashSet<Type> types = [];
        Gather(typeof(Model), types);
        Gather(typeof(CylindricalAxes), types);
        var properties = types.Where(type => !type.IsAbstract)
            .SelectMany(type => ModelWalk.Properties(type).Select(property => (Type: type, Property: property)));

        var untested = properties.Where(one => one.Property.Name != nameof(Model.UserCells))
            .GroupBy(one => $"{one.Property.DeclaringType!.Name}.{one.Property.Name}")
            .Where(uses => !uses.Any(use => IsEverSet(use.Property, Blank(use.Type), objects[use.Type])))
            .Select(uses => uses.Key);
        var unseen = types.Where(type => !type.IsAbstract && !objects.Contains(type)).Select(type => type.Name);

        Assert.Contains(typeof(FlangedProfile), types);
        Assert.Equal("", string.Join(", ", unseen.Concat(untested)));
    }

    [Theory]
    [InlineData("examples/portal.yaml", "model.yml")]
    [InlineData("examples/shell-roof.yaml", "model.JSON")]
    [InlineData("examples/hot-pipe.yaml", "model.yaml")]
    [InlineData("tests/decks/canopy.inp", "model.yaml")]
    [InlineData("tests/decks/freecad.inp", "model.json")]
    public void A_saved_model_solves_to_the_same_numbers(string name, string file)
    {
        static string Numbers(Model model)
        {
            using var stream = new MemoryStream();
            Json.ResultsDocument.Write(stream, model.Solve(new() { Threads = 1 }), new(model, new(), []));
            return System.Text.Encoding.UTF8.GetString(stream.ToArray());
        }

        using var scratch = new Scratch();
        ModelFile.Save(Models.Value[name], scratch.Write(file, "older"));

        Assert.Equal(Numbers(Models.Value[name]), Numbers(ModelFile.Read(scratch[file]).Model));
        Assert.Single(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void Any_number_keeps_its_bits()
    {
        var (random, model) = (new Random(1), new Model());
        double Any() => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-1080, 160));
        for (var i = 0; i < 500; i++)
            model.Nodes.Add(new($"{i}", Any(), Any(), Any()));

        var read = ModelFile.Parse(ModelFile.ToYaml(model)).Model;

        Assert.Equal(model.Nodes.Select(node => node.Position), read.Nodes.Select(node => node.Position));
    }

    [Fact]
    public void Any_formula_keeps_its_value_to_the_last_bit()
    {
        var random = new Random(2);
        string Any(int depth) => random.Next(depth == 0 ? 2 : 7) switch
        {
            0 => random.GetItems(["x", "y", "z"], 1)[0],
            1 => random.GetItems(["0.1", "3", "(-2.5)", "pi", "1e-7"], 1)[0],
            2 => $"(-{Any(depth - 1)})",
            3 => $"{random.GetItems(["sin", "tanh", "abs", "step", "cbrt"], 1)[0]}({Any(depth - 1)})",
            4 => $"{random.GetItems(["min", "max", "atan2", "hypot"], 1)[0]}({Any(depth - 1)}, {Any(depth - 1)})",
            5 => $"(x + {Any(depth - 1)}){random.GetItems(["^2", "^-3", "^y", "/(y - z)", "/y/z"], 1)[0]}",
            _ => $"({Any(depth - 1)} {"+-*"[random.Next(3)]} {Any(depth - 1)})",
        };
        var model = new Model();
        var fields = Enumerable.Range(0, 300).Select(_ => Formula.Field($"({Any(4)})"));
        model.Cases.Add(new("main", [.. fields.Select(field => new HeatSource("a", field))]));

        Assert.Equal(new ModelWalk(model).Values, new ModelWalk(ModelFile.Parse(ModelFile.ToYaml(model)).Model).Values);
    }

    [Fact]
    public void A_formula_is_saved_as_one_with_its_parameters_and_units_worked_out()
    {
        var text = Samples.Beam.Replace("at: B, fy: -1", "at: AB, qy: q*sin(pi*x/L)") + "parameters: {q: 2 kN/m, L: 400 cm}";

        Assert.Contains("- {at: AB, qy: \"2000*sin(pi*x/4)\"}", ModelFile.ToYaml(ModelFile.Parse(text).Model));
    }

    [Fact]
    public void Units_that_are_only_labels_take_no_quantities() =>
        Assert.Contains("'GPa' cannot be converted", Assert.Single(Samples.Errors(Samples.Beam + "units: {labels: [L, F]}")));

    [Fact]
    public void Functions_are_refused_by_name_and_the_older_file_stays()
    {
        using var scratch = new Scratch();
        var load = new SurfaceLoad("roof") { Pz = Field.Of(point => point.X) };
        var section = new Section("skin", new("m") { E = 1 }) { OrientationAt = _ => Axes.Global };
        var model = new Model();
        model.Regions.Add(new("roof", RegionType.Shell, section, new SurfaceGeometry((u, v) => new(u, v), 1, 1)));
        model.Cases.Add(new("snow", new Gravity(new(0, 0, -1)), load));
        model.Analyses.Add(new SpectrumAnalysis("quake", [new(1, 0)], Curve.Of(Math.Sqrt)));

        var problems = Assert.Throws<ModelException>(() => ModelFile.Save(model, scratch.Write("a.yaml", "older"))).Problems;

        Assert.Collection(
            problems,
            problem => Assert.Matches("'sections.skin.cylindrical' .* CylindricalAxes", problem.Message),
            problem => Assert.Matches("'regions.roof.surface' .* Formula.Surface", problem.Message),
            problem => Assert.Matches(@"'loads.snow\[1\].pz' .* Formula.Field", problem.Message),
            problem => Assert.Matches("'analyses.quake.spectrum' .* Formula.Spectrum", problem.Message));
        Assert.Equal((load, "pz"), (problems[2].Subject, problems[2].Key));
        Assert.Equal("older", File.ReadAllText(scratch["a.yaml"]));
    }

    [Fact]
    public void What_would_not_read_back_is_refused_by_name()
    {
        static string Refusal(Action<Model> change)
        {
            var model = ModelFile.Parse(Samples.Beam).Model;
            change(model);
            return Assert.Throws<ModelException>(() => ModelFile.ToJson(model)).Message;
        }

        var twoWays = new HarmonicAnalysis("h") { Frequencies = [1], Sweep = (1, 2, 3) };
        Assert.Contains("Model.Analyses[0].Sweep", Refusal(model => model.Analyses.Add(twoWays)));
        Assert.Contains("'nodes' has two entries named 'A'", Refusal(model => model.Nodes.Add(new("A", 5, 5))));
        Assert.Contains("'nodes.C[1]' is not a finite number", Refusal(model => model.Nodes.Add(new("C", 5, double.NaN))));
        Assert.Contains("'mass' must not be negative", Refusal(model => model.Masses.Add(new("B", -1))));
        Assert.Throws<ArgumentException>(() => ModelFile.Save(new(), "model.inp"));
    }

    [Fact]
    public void The_comparison_sees_a_last_bit_an_internal_property_and_what_is_shared()
    {
        var section = new Section("s") { A = 1 };
        Section[] shared = [section, section], apart = [section, section with { }];

        Assert.Equal(".A", ModelComparison.Difference(section, section with { A = Math.BitIncrement(1.0) }));
        Assert.Equal(".InSpace", ModelComparison.Difference(new Node("a", 0, 0), new Node("a", 0, 0, 0)));
        Assert.Equal("[1]", ModelComparison.Difference(shared, apart));
    }

    [Theory]
    [InlineData("5 kPa*x")]
    [InlineData("20 degC")]
    [InlineData("x*span")]
    [InlineData("t")]
    public void A_formula_in_code_takes_no_units_or_unknown_names(string text) =>
        Assert.Contains(text, Assert.Throws<ArgumentException>(() => Formula.Field(text)).Message);

    [Theory]
    [InlineData("[1, 2, 3]]", "[1, 2, 4]]", "has the number 4, but the mesh lists only 3")]
    [InlineData("[1, 2, 3]]", "[1, 2]]", "has 3 points, not 2")]
    [InlineData("[1, 2, 3]]", "[0, 1, 2]]", "must be 1 or more")]
    [InlineData("groups: {g: [1]}", "groups: {g: [2]}", "'groups' has the number 2")]
    [InlineData("groups: {g: [1]}", "point_labels: [7]", "has 1 labels for 3")]
    [InlineData("point: 3", "point: 4", "'point' has the number 4")]
    [InlineData("sides: [[1, 2]]", "sides: [[2, 2]]", "'sides' has the number 2")]
    [InlineData("mesh: m, sides", "mesh: n, sides", "There is no mesh 'n'")]
    public void A_slip_in_a_written_mesh_is_one_error(string right, string wrong, string message)
    {
        const string Text = """
            meshes: {m: {points: [[0, 0], [1, 0], [0, 1]], cells: [[triangle3, [1, 2, 3]]], groups: {g: [1]}}}
            nodes: {A: {mesh: m, point: 3}}
            supports: [{at: {mesh: m, sides: [[1, 2]]}, fix: pinned}]
            """;

        Assert.Contains(message, Assert.Single(Samples.Errors(Text.Replace(right, wrong))));
    }

    private static Dictionary<string, Model> ReadAll()
    {
        var cases = Repository.Files("tests/cases", "*.yaml")
            .Where(name => !File.ReadAllText(Repository.PathOf(name)).Contains("# refuse: 2", StringComparison.Ordinal));
        var decks = Repository.Files("tests/decks", "*.inp").Concat(Repository.Files("tests/stored/decks", "*.inp"));
        var models = Examples.Files.Concat(cases).Concat(decks)
            .ToDictionary(name => name, name => ModelFile.Read(Repository.PathOf(name)).Model);
        models["every block"] = ModelFile.Parse(Samples.EveryBlock).Model;
        models["coded"] = CodedModel.Make();
        return models;
    }

    /// <summary>The public types that a model can hold, starting from one.</summary>
    private static void Gather(Type type, HashSet<Type> types)
    {
        foreach (var argument in type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments)
            Gather(argument, types);
        var isOpaque = type.IsEnum || type.IsArray || type == typeof(Field) || type == typeof(Curve);

        // A user's element is code, which a file cannot hold.
        if (type.Assembly != typeof(Model).Assembly || isOpaque || type == typeof(UserCell) || !types.Add(type))
            return;
        var derived = type.Assembly.GetExportedTypes().Where(other => other.IsSubclassOf(type));
        foreach (var other in ModelWalk.Properties(type).Select(property => property.PropertyType).Concat(derived))
            Gather(other, types);
    }

    private static bool IsEverSet(PropertyInfo property, object blank, IEnumerable<object> objects) =>
        objects.Any(one => ModelComparison.Difference(property.GetValue(one), property.GetValue(blank)) is not null);

    /// <summary>An object with every property at its default.</summary>
    private static object Blank(Type type) => type.GetConstructors() is [var constructor, ..]
        ? constructor.Invoke([.. constructor.GetParameters().Select(one => one.HasDefaultValue ? one.DefaultValue : null)])
        : RuntimeHelpers.GetUninitializedObject(type);
}
