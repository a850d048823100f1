using System.Globalization;
using System.Text.RegularExpressions;
using Germain.Formats.Tests;
using Germain.Formats.Tests.Decks;

namespace Germain.Peers.Tests.Calculix;

/// <summary>Runs every linear example and some others that come with CalculiX, and holds docs/decks.md to what happens.</summary>
public sealed partial class ExampleTests
{
    private const string Required = """
        achtel2 achtel9 achtelc achtelcas achteld achtelg achtelp aniso beam10p beam20p beam20t beam8f beam8p beamd beamf
        beamhtbf beamhtbo beamidset beampdepmpc beampfix beampo1 beampo2 beamt beamt3 c3d15 oneel20cf oneel20df oneel20fi
        segment1 segmentm beam8b beamb beamf2 beamdy1 beamdy2 beamdy8 dashpot2
        """;

    /// <summary>A difference under this share of its bound has changed, and the bound no longer guards it.</summary>
    private const double LeastShareOfBound = 0.8;

    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/decks.md"));

    [Fact]
    public void Each_is_refused_matches_or_differs_by_what_is_documented()
    {
        var names = Directory.GetFiles(Programs.Examples, "*.inp*")
            .Select(path => Path.GetFileName(path).Split(".inp")[0]).Distinct().Order()
            .Where(name => !Nonlinear().IsMatch(Programs.Example(name))).ToList();
        var outcomes = names.AsParallel().AsOrdered().Select(Run).ToList();
        var matched = outcomes.Where(one => one.Matches).Select(one => one.Name).ToList();
        var documented = Documented();
        var faults = outcomes.Select(one => Fault(one, documented.GetValueOrDefault(one.Name))).OfType<string>()
            .Concat(documented.Keys.Except(names).Select(name => $"{name} is documented, and is not an example"))
            .Concat(Required.Split(' ', '\n').Except(matched).Select(name => $"{name} must match")).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));

        var silent = outcomes.Count(one => one.Comparison is { IsEmpty: true });
        var refused = outcomes.Count(one => one.IsRefused);
        var differing = outcomes.Count - matched.Count - silent - refused;
        var counts = $"Of its {outcomes.Count} linear examples, {matched.Count} match, {differing} differ, "
            + $"{silent} print nothing to compare and {refused} are refused";
        Assert.True(Page.Contains(counts, StringComparison.Ordinal), $"docs/decks.md should say: {counts}");
    }

    [Theory]
    [InlineData("beamrb")]
    [InlineData("beamnldy")]
    [InlineData("beamth")]
    [InlineData("oneel8ra")]
    [InlineData("beampkin")]
    [InlineData("beamnh")]
    [InlineData("contact1")]
    [InlineData("ring1")]
    [InlineData("spring2")]
    public void A_nonlinear_one_ends_in_the_same_state(string name)
    {
        using var programs = new Programs();
        Assert.Equal((0, ""), programs.Germain(Programs.Example(name)));
        programs.Calculix(Programs.Example(name));
        double[] End(string job) => [.. DatFile.Read(Path.Combine(programs.Folder, $"{job}.dat"))
            .Last(table => table.Quantity is "displacements" or "temperatures").Rows.Values.SelectMany(row => row)];
        var (ours, theirs) = (End("ours"), End("theirs"));
        Assert.Equal(theirs.Length, ours.Length);
        Assert.InRange(ours.Zip(theirs, (got, wanted) => Math.Abs(got - wanted)).Max(), 0, 0.04 * theirs.Max(Math.Abs));
    }

    [GeneratedRegex(
        @"^\*(STEP.*NLGEOM(?!=NO)|DYNAMIC|PLASTIC|HYPERELASTIC|CONTACT ?PAIR|GAP|RADIATE" +
        "|SPRING.*NONLINEAR|HEAT ?TRANSFER(?!.*STEADY))",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex Nonlinear();

    private static string? Fault(Outcome outcome, Difference? stated)
    {
        if (stated is null)
            return outcome.IsRefused || outcome.Matches ? null : $"{outcome} (not documented)";
        var isAsStated = !outcome.Matches && outcome.Comparison is { } found && stated.Describes(found);
        return isAsStated ? null : $"{outcome} (documented: {stated})";
    }

    /// <summary>The page's last table, which has the columns: examples, at most, missing, why.</summary>
    private static Dictionary<string, Difference> Documented()
    {
        var rows = Page[Page.IndexOf("| examples |", StringComparison.Ordinal)..].Split('\n')
            .TakeWhile(line => line.StartsWith('|')).Skip(2)
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..]);
        return rows.SelectMany(cells => cells[0].Split(' ').Select(name => (name.Trim('`'), Difference.Of(cells[1], cells[2]))))
            .ToDictionary();
    }

    private static Outcome Run(string name)
    {
        using var programs = new Programs();
        var deck = Programs.Example(name);
        var (status, error) = programs.Germain(deck);
        if (status != 0)
            return new(name, status, error, null);
        programs.Calculix(deck);
        return new(name, status, error, new(programs.Folder));
    }

    private sealed record Outcome(string Name, int Status, string Error, Comparison? Comparison)
    {
        public bool IsRefused => Status == 2;

        public bool Matches => Comparison is not null && Comparison.Describe() is null;

        public override string ToString() =>
            $"{Name}: {(Comparison is null ? $"status {Status}, {Error}" : Comparison.Describe() ?? "matches")}";
    }

    /// <param name="Bound">The most that the numbers in both files differ by; null if CalculiX prints none.</param>
    /// <param name="Missing">The quantities of which only CalculiX prints some rows.</param>
    private sealed record Difference(double? Bound, string Missing)
    {
        public static Difference Of(string percent, string missing) =>
            new(percent == "" ? null : double.Parse(percent.TrimEnd(' ', '%'), CultureInfo.InvariantCulture) / 100, missing);

        public bool Describes(Comparison found)
        {
            if (Bound is not { } bound)
                return found.IsEmpty;
            var least = bound > Comparison.Agreement ? LeastShareOfBound * bound : 0;
            var isWithinBounds = found.Worst >= least && found.Worst <= bound;
            var missing = Missing.Replace(" ", "").Split(',', StringSplitOptions.RemoveEmptyEntries);
            return !found.IsEmpty && isWithinBounds && found.Missing.SetEquals(missing);
        }
    }
}
