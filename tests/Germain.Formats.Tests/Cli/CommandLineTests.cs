using System.Globalization;

namespace Germain.Formats.Tests;

public sealed class CommandLineTests : IDisposable
{
    // Navier's plate with D = 1: the middle deflects by 0.00406235 q.
    private const string Plate = """
        parameters: {q: 1}
        materials: {m: {E: 12*(1-0.3^2)/0.001^3, nu: 0.3, density: 1000}}
        sections: {s: {material: m, thickness: 1 mm}}
        regions: {p: {type: plate, section: s, element: bfs, rectangle: {size: [1, 1], divisions: 8}}}
        supports: [{at: p.boundary, fix: simple}]
        loads: {main: [{at: p, pz: -q}]}
        probes: {w: {at: {x: 0.5, y: 0.5}, value: uz}}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_run_prints_a_summary_and_writes_beside_the_model()
    {
        var call = Call.Of("run", scratch.Write("deck.yaml", Plate)).Succeeded();

        Assert.Matches(@"w +-4\.06[23] mm", call.Output);
        Assert.DoesNotContain("extreme ", call.Output);
        Assert.Matches(@"w +-0\.004062\d* +m", Call.Of("run", scratch["deck.yaml"], "--tables", "--write", "none").Output);
        Assert.Contains("mass 1 kg", call.Output);
        Assert.Equal(
            Call.Of("run", scratch["deck.yaml"], "--json", "--write", "none").Output,
            File.ReadAllText(scratch["deck.results/results.json"]));
    }

    [Fact]
    public void Set_changes_a_parameter_and_write_none_writes_nothing()
    {
        var call = Call.Of(
            "run", scratch.Write("deck.yaml", Plate), "--set", "q=2 kPa", "--json", "--write", "none", "--threads", "1");

        Assert.Equal(-8.1247, (double)call.Json["analyses"]!["static"]!["cases"]!["main"]!["probes"]!["w"]!, 1e-3);
        Assert.Single(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void Check_gives_the_size_mass_and_total_load()
    {
        var document = Call.Of("check", scratch.Write("deck.yaml", Plate), "--json").Json;

        Assert.Equal(64, (int)document["model"]!["elements"]!);
        Assert.Equal(1, (double)document["model"]!["mass"]!, 1e-12);
        Assert.Equal(-1, (double)document["load_totals"]!["main"]!["fz"]!, 1e-12);
        Assert.Contains("of memory", Call.Of("check", scratch["deck.yaml"]).Succeeded().Output);
    }

    [Theory]
    [InlineData("Did you mean 'run'?", "rnu", "MODEL")]
    [InlineData("germain run", "MODEL")]
    [InlineData("run --help", "run")]
    [InlineData("Did you mean '--json'?", "run", "MODEL", "--jsn")]
    [InlineData("Did you mean '--json'?", "run", "--jsn", "MODEL")]
    [InlineData("no format 'pdf'", "run", "MODEL", "--write", "json,pdf")]
    [InlineData("whole number", "run", "MODEL", "--threads", "0")]
    [InlineData("name=value", "run", "MODEL", "--set", "q")]
    [InlineData("no parameter 'p'", "run", "MODEL", "--set", "p=1")]
    [InlineData("is a mass", "run", "MODEL", "--set", "q=1 kg")]
    [InlineData("There is no file", "check", "absent.yaml")]
    [InlineData("Did you mean 'plate'?", "new", "palte")]
    public void A_wrong_call_has_status_2_and_says_why(string message, params string[] args)
    {
        var call = Call.Of([.. args.Select(arg => arg == "MODEL" ? scratch.Write("deck.yaml", Plate) : arg)]);

        Assert.Contains(message, call.Error);
        Assert.Equal((2, ""), (call.Status, call.Output));
    }

    [Fact]
    public void An_error_that_the_solver_finds_is_placed_in_the_file()
    {
        var path = scratch.Write("deck.yaml", Plate.Replace("p.boundary", "{x: 7.5}"));

        Assert.StartsWith($"{path}:5:17: ", Call.Of("run", path).Error);
    }

    [Fact]
    public void A_failed_or_interrupted_run_keeps_the_results_and_marks_them_out_of_date()
    {
        var path = scratch.Write("deck.yaml", Plate);
        Call.Of("run", path).Succeeded();
        var (results, marker) = (File.ReadAllText(scratch["deck.results/results.json"]), scratch["deck.results/OUT-OF-DATE.txt"]);

        Assert.Equal(130, Call.Of(["run", path, "--set", "q=2"], new CancellationToken(canceled: true)).Status);
        Assert.True(File.Exists(marker));
        Assert.Equal(2, Call.Of("run", path, "--set", "q=1/0").Status);
        Assert.Equal(results, File.ReadAllText(scratch["deck.results/results.json"]));
        Call.Of("run", path).Succeeded();
        Assert.False(File.Exists(marker));
    }

    [Fact]
    public void A_folder_that_cannot_be_written_has_status_1()
    {
        var call = Call.Of("run", scratch.Write("deck.yaml", Plate), "-o", scratch["deck.yaml"], "--json");

        Assert.Equal((1, ""), (call.Status, call.Output));
        Assert.Equal(Plate, File.ReadAllText(scratch["deck.yaml"]));
    }

    [Fact]
    public void Users_text_cannot_command_the_terminal()
    {
        var good = Call.Of("run", scratch.Write("deck.yaml", $"title: \"[red]\\e[2J\\x9b1m\"\n{Plate}"), "--write", "none")
            .Succeeded();
        var bad = Call.Of("run", scratch.Write("bad.yaml", $"\"\\e]0;x\\a\": 1\n{Plate}"));

        Assert.Contains("[red]", good.Output);
        Assert.Equal(2, bad.Status);
        Assert.DoesNotContain(good.Output + bad.Error, character => char.IsControl(character) && character != '\n');
    }

    [Fact]
    public void Results_do_not_depend_on_the_locale()
    {
        var path = scratch.Write("deck.yaml", Plate);
        string[] args = ["run", path, "--write", "none", "--set", "q=1234.5"];
        var (expected, before) = (Call.Of(args).Succeeded(), CultureInfo.CurrentCulture);
        var other = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (other.NumberFormat.NumberDecimalSeparator, other.NumberFormat.NumberGroupSeparator, other.NumberFormat.NegativeSign) =
            (",", ".", "−");
        CultureInfo.CurrentCulture = other;
        try
        {
            Assert.Equal(expected, Call.Of(args));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void New_writes_a_template_with_its_schema_and_never_overwrites()
    {
        Assert.Contains("plate", Call.Of("new").Succeeded().Output);
        Call.Of("new", "plate", "-o", scratch["mine.yaml"]).Succeeded();
        Call.Of("check", scratch["mine.yaml"]).Succeeded();
        Assert.StartsWith("# yaml-language-server: $schema=germain.schema.json", File.ReadAllText(scratch["mine.yaml"]));
        Assert.Equal(Call.Of("schema").Output, File.ReadAllText(scratch["germain.schema.json"]));

        scratch.Write("mine.yaml", "my work");
        Assert.Equal(2, Call.Of("new", "plate", "-o", scratch["mine.yaml"]).Status);
        Assert.Equal("my work", File.ReadAllText(scratch["mine.yaml"]));
    }
}
