using System.Globalization;
using static Germain.Formats.Tests.Decks.Job;

namespace Germain.Formats.Tests.Decks;

/// <summary>What FreeCAD and PrePoMax ask of the program that they take for CalculiX.</summary>
public sealed class CallTests
{
    [Theory]
    [InlineData("-i")]
    [InlineData("-i ")]
    [InlineData(null)]
    public void A_job_that_succeeds_leaves_standard_error_empty(string? flag)
    {
        using var scratch = new Scratch();
        scratch.Write("job.inp", Pulled.Replace("*END", "*EL FILE\nSDV\n*END"));
        var call = Call.Of(flag is null ? [scratch["job"]] : [flag, scratch["job"]]).Succeeded();
        Assert.Equal("", call.Error);
        Assert.Contains(" *WARNING ", call.Output);
        Assert.DoesNotContain("*ERROR", call.Output);
        Assert.Equal(
            "     1          1     1     1  0.100000E+01  0.100000E+01  0.100000E+01", File.ReadAllLines(scratch["job.sta"])[2]);
    }

    [Fact]
    public void A_failure_is_an_error_on_standard_output() =>
        Assert.Matches(@"(?s) \*ERROR .*no node 99.*\n\n", Run(Pulled.Replace("TOP, 3", "99, 3")).Output);

    [Fact]
    public void A_job_spares_a_file_that_its_deck_includes()
    {
        using var scratch = new Scratch();
        scratch.Write("job.dat", CubeMesh);
        Assert.Equal(2, Call.Of("-i", scratch.Write("job.inp", Pulled.Replace(CubeMesh, "*INCLUDE, INPUT=job.dat\n"))).Status);
        Assert.Equal(CubeMesh, File.ReadAllText(scratch["job.dat"]));
    }

    [Fact]
    public void The_first_number_of_the_version_is_that_of_CalculiX() =>
        Assert.Matches(@"^This is Germain\D*2\.20\n", Call.Of("-v").Succeeded().Output);

    [Fact]
    public void No_analysis_checks_the_model_and_writes_its_mesh()
    {
        using var scratch = new Scratch();
        var free = Pulled.Replace(Rollers, "").Replace("*STATIC", "*NO ANALYSIS");
        Assert.Empty(Solve(scratch.Write("job.inp", free), out var said));
        Assert.Contains("The model is valid", said);
        Assert.Equal([" -3", " 9999"], File.ReadAllLines(scratch["job.frd"])[^2..]);
        Assert.Equal(2, Run(free.Replace("1, 1, 2, 3, 4, 5", "1, 2, 1, 3, 4, 5")).Status);
    }

    [Fact]
    public void The_first_refusal_lists_every_unsupported_keyword() => Assert.Contains(
        "keywords are *CREEP, *GASKET.", Run(Pulled.Replace("*DENSITY", "*CREEP").Replace("*STEP", "*GASKET\n*STEP")).Error);

    /// <summary>A tube of radii 1 and 2 under a pressure of 10 on its end.</summary>
    [Fact]
    public void The_forces_of_a_ring_are_whole_in_the_frd_file()
    {
        var forces = Frd(
            "*NODE, NSET=ALL\n1, 1, 0\n2, 2, 0\n3, 2, 1\n4, 1, 1\n*ELEMENT, TYPE=CAX4, ELSET=E\n1, 1, 2, 3, 4\n" + Soft
            + "*SOLID SECTION, ELSET=E, MATERIAL=M\n" + Step("*BOUNDARY\n1, 2\n2, 2\n*DLOAD\n1, P3, 10\n*NODE FILE\nRF"), "FORC");
        Near([30 * Math.PI], [forces[0][1] + forces[1][1]], 1e-5);
    }

    [Fact]
    public void A_beam_gives_its_section_forces_or_its_strains()
    {
        var beam = "*NODE, NSET=ALL\n1, 0, 0, 0\n2, 100, 0, 0\n*ELEMENT, TYPE=B31, ELSET=B\n1, 1, 2\n" + Soft
            + "*BEAM SECTION, ELSET=B, MATERIAL=M, SECTION=RECT\n1, 2\n0, 1, 0\n*BOUNDARY\n1, 1, 6\n";
        Near([2, 3, 1, 4, -300, 200],
            Frd(beam + Step("*CLOAD\n2, 1, 1\n2, 2, 2\n2, 3, 3\n2, 4, 4\n*EL FILE, SECTION FORCES\nS"), "STRESS")[0]);
        Near([0.004, -0.001, -0.001, 0, 0, 0], Frd(beam + Step("*CLOAD\n2, 1, 8\n*EL FILE\nE"), "TOSTRAIN")[0]);
    }

    [Fact]
    public void Stresses_may_be_written_in_the_axes_of_the_material()
    {
        var deck = Pulled.Replace("MATERIAL=M\n", "MATERIAL=M, ORIENTATION=O\n*ORIENTATION, NAME=O\n0, 0, 1, 1, 0, 0\n");
        Near([10, 0, 0, 0, 0, 0], Frd(deck.Replace("*END", "*EL FILE, GLOBAL=NO\nS\n*END"), "STRESS")[0]);
    }

    /// <summary>A stress of 10 on the unit square whose centre is at (0.5, 0.5, 1).</summary>
    [Fact]
    public void A_section_has_the_resultant_of_its_stresses()
    {
        using var scratch = new Scratch();
        var deck = Pulled.Replace("*END", "*SURFACE, NAME=LID\nCUBE, S2\n*SECTION PRINT, SURFACE=LID, NAME=A\nSOF\n*END");
        Call.Of("-i", scratch.Write("job.inp", deck)).Succeeded();
        var lines = File.ReadAllLines(scratch["job.dat"]);
        double[] Values(string line) => [.. line[2..].Chunk(14).Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        Near([0, 0, 10, 5, -5, 0], Values(lines[^13]));
        Near([0.5, 0.5, 1, 0, 0, 1], Values(lines[^9]));
        Near([1, 10, 0, 0, 0], Values(lines[^1]));
    }

    /// <summary>The values at each node, in the first block of a name.</summary>
    private static List<double[]> Frd(string deck, string block)
    {
        using var scratch = new Scratch();
        Solve(scratch.Write("job.inp", deck), out _);
        return [.. File.ReadLines(scratch["job.frd"])
            .SkipWhile(line => !line.StartsWith($" -4  {block}", StringComparison.Ordinal))
            .TakeWhile(line => line != " -3").Where(line => line.StartsWith(" -1", StringComparison.Ordinal))
            .Select(line => line[13..].Chunk(12).Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToArray())];
    }
}
