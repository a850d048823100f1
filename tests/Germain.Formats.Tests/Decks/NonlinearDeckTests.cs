using static Germain.Formats.Tests.Decks.Job;

namespace Germain.Formats.Tests.Decks;

/// <summary>Nonlinear steps and steps in time, against closed forms.</summary>
public sealed class NonlinearDeckTests
{
    /// <summary>A mass of 2 at the end of a spring along x, which needs its *SPRING.</summary>
    private const string Oscillator = """
        *NODE, NSET=ALL
        1, 0, 0, 0
        2, 1, 0, 0
        *ELEMENT, TYPE=SPRINGA, ELSET=S
        1, 1, 2
        *ELEMENT, TYPE=MASS, ELSET=M
        2, 2
        *MASS, ELSET=M
        2
        *BOUNDARY
        1, 1, 3
        2, 3

        """;

    private const string Linear = Oscillator + "*SPRING, ELSET=S\n\n8.\n";

    /// <summary>It yields at a stress of 10, and hardens with a modulus of 100.</summary>
    private static string Yielding(string hardening = "ISOTROPIC") =>
        Cube.Replace("*DENSITY", $"*PLASTIC, HARDENING={hardening}\n10, 0\n20, 0.1\n*DENSITY");

    private static string Large(string step) => step.Replace("*STEP", "*STEP, NLGEOM");

    private static double[] Series(List<DatTable> tables, int node, int axis, string quantity = "displacements") =>
        [.. tables.Where(table => table.Quantity == quantity).Select(table => table[node][axis])];

    /// <summary>With Green's strain, the force for a stretch λ is E λ (λ² − 1) / 2.</summary>
    [Fact]
    public void A_cube_stretches_far()
    {
        var tables = Solve(Cube + Large(Step("*CLOAD\nTOP, 3, 66")));
        Near([0.2, -66], [tables.Last("displacements")[7][2], tables.Last("forces")[1][2]]);
    }

    [Theory]
    [InlineData("ISOTROPIC", 0.035, 0.05)]
    [InlineData("KINEMATIC", -0.065, 0.15)]
    public void A_step_goes_on_from_the_plastic_state_of_the_last(string hardening, double end, double plasticStrain)
    {
        var tables = Solve(
            Yielding(hardening) + Step("*CLOAD\nTOP, 3, 3.75") + Step("*CLOAD\nTOP, 3, -3.75\n*EL PRINT, ELSET=CUBE\nPEEQ"));
        Near([0.065, end], Series(tables, 7, 2));
        Near([plasticStrain], tables.Last("equivalentplasticstrain").Rows["1 1"]);
    }

    [Fact]
    public void Loads_and_supports_ramp_from_where_the_last_step_left_them()
    {
        const string Halves = "*STATIC, DIRECT\n0.5, 1";
        var tables = Solve(Yielding() + Step("*CLOAD\nTOP, 3, 0.5") + Step("*CLOAD\nTOP, 3, 1", Halves)
            + Step("*BOUNDARY\nTOP, 3, 3, 0.008", Halves) + Step(
                Rollers.Replace("*BOUNDARY", "*BOUNDARY, OP=NEW").Trim(), Halves));
        Near([0.002, 0.003, 0.004, 0.006, 0.008, 0.006, 0.004], Series(tables, 7, 2));
        Near([1, 1.5, 2, 2.5, 3, 3.5, 4], [.. tables.Where(table => table.Quantity == "forces").Select(table => table.Time)]);
    }

    [Fact]
    public void An_amplitude_is_followed_between_the_time_points()
    {
        var step = Step("*CLOAD, AMPLITUDE=PEAK\nTOP, 3, 3.75").Replace("NSET=ALL", "NSET=ALL, TIME POINTS=T");
        var tables = Solve(Yielding() + "*AMPLITUDE, NAME=PEAK\n0, 0, 0.5, 1, 1, 0\n*TIME POINTS, NAME=T\n0.25, 0.75\n" + step);
        Near([0.0075, 0.0575, 0.05], Series(tables, 7, 2));
    }

    [Fact]
    public void A_collapse_leaves_the_results_up_to_the_limit_load()
    {
        using var scratch = new Scratch();
        var deck = Cube.Replace("*DENSITY", "*PLASTIC\n10, 0\n*DENSITY") + Step("*CLOAD\nTOP, 3, 5") + Step("");
        Assert.Equal(3, Call.Of("-i", scratch.Write("job.inp", deck)).Status);
        Assert.Equal(0.5, DatFile.Read(scratch["job.dat"]).Last("displacements").Time, 1e-3);
    }

    /// <summary>Confined to a stretch λ, the stress is 4/3 C10 λ^(−5/3) (λ² − 1) + 2 (λ − 1) / D1.</summary>
    [Fact]
    public void Rubber_is_squeezed()
    {
        var deck = Cube.Replace("*ELASTIC\n1000, 0.25", "*HYPERELASTIC, NEO HOOKE\n3, 0.1") + Step(
            "*BOUNDARY\nALL, 1, 2\nTOP, 3, 3, -0.3");
        Near([(4 * Math.Pow(0.7, -5.0 / 3) * (0.49 - 1) - 6) / 4], Series(Solve(deck), 7, 2, "forces"));
    }

    [Fact]
    public void A_soft_contact_adds_its_own_compliance()
    {
        const string Upper = """
            *NODE, NSET=ALL
            11, 0, 0, 1
            12, 1, 0, 1
            13, 1, 1, 1
            14, 0, 1, 1
            15, 0, 0, 2
            16, 1, 0, 2
            17, 1, 1, 2
            18, 0, 1, 2
            *ELEMENT, TYPE=C3D8, ELSET=CUBE
            2, 11, 12, 13, 14, 15, 16, 17, 18
            *SURFACE, NAME=ABOVE
            2, S1
            *SURFACE, NAME=BELOW
            1, S2
            *SURFACE INTERACTION, NAME=SOFT
            *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
            2000
            *FRICTION
            0.3, 100
            *CONTACT PAIR, INTERACTION=SOFT, TYPE=SURFACE TO SURFACE
            ABOVE, BELOW

            """;
        var tables = Solve(Cube + Upper + Step("*DLOAD\n2, P2, 10\n*CONTACT PRINT\nCSTR\n*CONTACT FILE\nCDIS"));
        Near([-0.025], Series(tables, 17, 2), 1e-5);
        Assert.All(tables.Last("contactstress").Rows.Values, row => Near([10, 0, 0], row, 1e-4));
    }

    [Fact]
    public void A_spring_follows_its_curve_until_a_gap_closes()
    {
        const string Parts = "*SPRING, ELSET=S, NONLINEAR\n\n0., 0.\n10., 1.\n30., 5.\n*NODE\n3, 9, 0, 0\n" +
            "*ELEMENT, TYPE=GAPUNI, ELSET=G\n3, 2, 3\n*GAP, ELSET=G\n3, 1, 0, 0,, 95\n*BOUNDARY\n3, 1, 3\n2, 2\n";
        Near([2, 3.1], Series(Solve(Oscillator + Parts + Step("*CLOAD\n2, 1, 15") + Step("*CLOAD\n2, 1, 30")), 2, 0));
    }

    /// <summary>A force of 5 stretches it to 1.625 along itself. It then swings with ω² = N / (l m).</summary>
    [Fact]
    public void A_spring_turns_and_vibrates_about_its_last_state()
    {
        var modes = Step("", "*FREQUENCY\n1").Replace("*STEP", "*STEP, PERTURBATION");
        var tables = Solve(Linear + Large(Step("*CLOAD\n2, 1, 3\n2, 2, 4")) + modes);
        Near([0.6 * 1.625 - 1, 0.8 * 1.625, 0], tables[0][2]);
        Assert.Equal(5 / (1.625 * 2), tables.Last("eigenvalueoutput")[1][0], 1e-5);
    }

    /// <summary>With ω = 2, it is released from 0.5, and goes on through a second step.</summary>
    [Fact]
    public void A_motion_starts_from_a_static_state()
    {
        const string Second = "*DYNAMIC\n1, 1";
        var tables = Solve(
            Linear + "*BOUNDARY\n2, 2\n" + Step("*CLOAD\n2, 1, 4") + Step("*CLOAD, OP=NEW", Second) + Step("", Second, "U, V"));
        Near([0.5, 0.5 * Math.Cos(2), 0.5 * Math.Cos(4)], Series(tables, 2, 0), 2e-3);
        Near([-Math.Sin(4)], Series(tables, 2, 0, "velocities"), 2e-3);
    }

    /// <summary>A uniform source q warms the cube at q / (ρ c).</summary>
    [Fact]
    public void Heat_is_stored_from_step_to_step()
    {
        var cube = Cube.Replace("*DENSITY", "*SPECIFIC HEAT\n3\n*DENSITY") + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20\n";
        var tables = Solve(cube + "*AMPLITUDE, NAME=UP\n0, 0, 2, 2\n" + Step("*DFLUX\n1, BF, 12", "*HEAT TRANSFER\n1, 2", "NT")
            + Step("*DFLUX, AMPLITUDE=UP\n1, BF, 12", "*HEAT TRANSFER\n2, 2", "NT"));
        Near([22, 24, 28], Series(tables, 7, 0, "temperatures"), 1e-4);
    }

    /// <summary>The top gives off ε σ (500⁴ − 300⁴) = 272, which enters at the base.</summary>
    [Fact]
    public void A_face_radiates_to_its_ambient()
    {
        var step = Step("*DFLUX\n1, S1, 272\n*RADIATE\n1, R2, 27, 0.5", "*HEAT TRANSFER, STEADY STATE", "NT");
        var tables = Solve(Cube + "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273, STEFAN BOLTZMANN=1e-8\n" + step);
        Near([227], Series(tables, 7, 0, "temperatures"));
    }
}
