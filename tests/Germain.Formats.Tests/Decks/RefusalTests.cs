using static Germain.Formats.Tests.Decks.Job;

namespace Germain.Formats.Tests.Decks;

public sealed class RefusalTests
{
    /// <summary>The change to the pulled cube, the text on the line at fault, and part of the message.</summary>
    [Theory]
    [InlineData("*DENSITY", "*PLASTIC\n200, 0\n190, 0.1\n*DENSITY", "190", "falls")]
    [InlineData("*DENSITY", "*PLASTIC, HARDENING=COMBINED\n200, 0\n*DENSITY", "*PLASTIC", "not supported")]
    [InlineData("*ELASTIC", "*HYPERELASTIC, OGDEN", "OGDEN", "not supported")]
    [InlineData("*STEP", "*CONTACT PAIR, INTERACTION=I\nA, B\n*STEP", "*CONTACT", "no interaction")]
    [InlineData("*CLOAD\nTOP, 3, 2.5", "*RADIATE\n1, R1, 20, 1", "*RADIATE", "*PHYSICAL CONSTANTS")]
    [InlineData("*STATIC", "*COUPLED TEMPERATURE-DISPLACEMENT", "*COUPLED", "STEADY STATE")]
    [InlineData("*STATIC", "*STATIC, RIKS", "RIKS", "RIKS")]
    [InlineData("*CLOAD", "*CLOAD, USER", "USER", "USER")]
    [InlineData("*CLOAD", "*CLAOD", "*CLAOD", "Did you mean *CLOAD?")]
    [InlineData("*CLOAD", "*CLOAD, LOAD CASE=2", "TOP, 3", "STEADY STATE")]
    [InlineData("*CLOAD", "*CLOAD, AMPLITUDE=RAMP", "RAMP", "no amplitude")]
    [InlineData("*CLOAD\nTOP, 3, 2.5", "*DLOAD\nCUBE, P2NU, 1", "P2NU", "not supported")]
    [InlineData("*CLOAD\nTOP, 3, 2.5", "*DLOAD\nCUBE, P7, 1", "P7", "face")]
    [InlineData("TOP, 3, 2.5", "TOP, 3, 2,5", "2,5", "decimals")]
    [InlineData("TOP, 3, 2.5", "TOP, 3, 2 5", "2 5", "Expected a number")]
    [InlineData("TOP, 3, 2.5", "TOP, 3, 1e999", "1e999", "Expected a number")]
    [InlineData("TOP, 3, 2.5", "TOP, 4, 2.5", "TOP, 4", "no degree of freedom 4")]
    [InlineData("TOP, 3, 2.5", "TOPS, 3, 2.5", "TOPS", "Did you mean 'TOP'?")]
    [InlineData("TOP, 3, 2.5", "99, 3, 2.5", "99", "no node 99")]
    [InlineData("1000, 0.25", "1000, 0.25, 400\n900, 0.25, 20", "900", "must rise")]
    [InlineData("1000, 0.25", "1000, 0.5", "*MATERIAL", "nu")]
    [InlineData("*DENSITY", "*Elastic\n5, 0\n*DENSITY", "*Elastic", "already")]
    [InlineData("NAME=M\n", "NAME=M\n1, 2, 3, 4.5\n", "4.5", "no data lines")]
    [InlineData("C3D8", "C3D8H", "C3D8H", "not supported")]
    [InlineData("6, 7, 8\n", "6, 7\n", "1, 1, 2, 3", "8 nodes")]
    [InlineData("6, 7, 8\n", "6, 7, 9\n", "1, 1, 2, 3", "node 9")]
    [InlineData("*SOLID SECTION, ELSET=CUBE, MATERIAL=M\n", "", "1, 1, 2, 3", "no section")]
    [InlineData("MATERIAL=M", "MATERIAL=STEEL", "STEEL", "no material")]
    [InlineData("*END STEP\n", "", "*STEP", "no *END STEP")]
    [InlineData("*STEP", "*CLOAD\n1, 1, 1\n*STEP", "*CLOAD", "belongs in a step")]
    [InlineData("*STEP", "*INITIAL CONDITIONS, TYPE=RATIO\n*STEP", "RATIO", "not supported")]
    [InlineData("*STEP", "*INITIAL CONDITIONS, TYPE=STRESS\n1, 1, 55\n*STEP", "1, 1, 55", "all 8")]
    [InlineData("*STEP", "*MPC\nDIST, 1, 2, 3\n*STEP", "DIST", "not supported")]
    [InlineData("*STATIC", "*BUCKLE\n1\n*BOUNDARY, LOAD CASE=2\nTOP, 1", "*BUCKLE", "both load cases")]
    [InlineData("*STEP", "*INCLUDE, INPUT=gone.inp\n*STEP", "gone", "no file")]
    [InlineData("*STATIC", "*MODAL DYNAMIC\n0.1, 1", "*MODAL", "*FREQUENCY")]
    public void What_cannot_be_solved_as_written_is_refused_at_its_line(string usual, string other, string atFault, string says)
    {
        var deck = Pulled.Replace(usual, other);
        var call = Run(deck);
        Assert.Equal(2, call.Status);
        Assert.Contains(
            $"job.inp:{deck.AsSpan(0, deck.IndexOf(atFault, StringComparison.Ordinal)).Count('\n') + 1}:", call.Error);
        Assert.Contains(says, call.Error);
    }

    [Fact]
    public void Errors_are_listed_together()
    {
        var error = Run(
            Pulled.Replace("*DENSITY", "*CREEP").Replace("*STEP", "*STEP, NLGEOM=OFTEN").Replace("TOP, 3", "TIP, 3")).Error;
        Assert.All(["*CREEP", "NLGEOM", "'TIP'"], word => Assert.Contains(word, error));
    }

    [Fact]
    public void Sets_that_list_themselves_are_bounded() =>
        Assert.Contains("10 million", Run(Cube + "*NSET, NSET=TOP\n" + string.Concat(Enumerable.Repeat("TOP\n", 40))).Error);

    [Fact]
    public void Output_that_cannot_be_written_is_only_a_warning() =>
        Assert.Matches(@"\*WARNING .*The variable SDV", Run(Pulled.Replace("*END", "*EL FILE\nS, SDV\n*END")).Succeeded().Output);

    [Fact]
    public void A_failed_job_sets_earlier_results_aside()
    {
        using var scratch = new Scratch();
        Solve(scratch.Write("job.inp", Pulled), out _);
        var before = File.ReadAllText(scratch["job.dat"]);
        Assert.Equal(3, Call.Of("-i", scratch.Write("job.inp", Pulled.Replace("BASE, 3\n", ""))).Status);
        Assert.False(File.Exists(scratch["job.dat"]));
        Assert.Equal(before, File.ReadAllText(scratch["job.dat.stale"]));
        Solve(scratch.Write("job.inp", Pulled), out _);
        Assert.Equal(
            ["job.cvg", "job.dat", "job.frd", "job.inp", "job.sta"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName)
                .Order());
    }
}
