using static Germain.Formats.Tests.Decks.Job;

namespace Germain.Formats.Tests.Decks;

/// <summary>Offsets, layers, nodal thicknesses, dashpots and hourglass modes, against closed forms.</summary>
public sealed class SectionTests
{
    private const string Strip = """
        *NODE, NSET=ALL
        1, 0, 0
        2, 1, 0
        3, 1, 1
        4, 0, 1
        *ELEMENT, TYPE=S4, ELSET=S
        1, 1, 2, 3, 4
        *MATERIAL, NAME=M
        *ELASTIC
        12000, 0
        *MATERIAL, NAME=PLY
        *ELASTIC, TYPE=LAMINA
        12000, 3000, 0, 1000, 1000, 1000
        *ORIENTATION, NAME=ACROSS
        0, 1, 0, -1, 0, 0

        """;

    private static readonly string Pull = Step("*BOUNDARY\n1, 1, 6\n4, 1, 6\n*CLOAD\n2, 1, 0.005\n3, 1, 0.005");

    /// <summary>The nodes lie on the top face, so the pull has the arm 0.05 on D = 1 and A = 1200.</summary>
    [Theory]
    [InlineData("MATERIAL=M, OFFSET=0.5\n0.1")]
    [InlineData("MATERIAL=M, OFFSET=SPOS, NODAL THICKNESS\n*NODAL THICKNESS\nALL, 0.1")]
    [InlineData("COMPOSITE, OFFSET=0.5\n0.03, , M\n0.07, , M")]
    public void A_shells_offset_is_the_height_of_its_nodes(string section) => Near(
        [0.01 / 1200 + 0.01 * 0.05 * 0.05, 0, -0.01 * 0.05 / 2], Solve($"{Strip}*SHELL SECTION, ELSET=S, {section}\n{Pull}")
            .Last("displacements")[2]);

    /// <summary>The plies have E = 12000 and 3000 along the pull, so A = 750, B = −11.25 and D = 0.625.</summary>
    [Theory]
    [InlineData("ACROSS")]
    [InlineData("90")]
    public void A_composite_is_stacked_from_the_bottom(string orientation)
    {
        var deck = $"{Strip}*SHELL SECTION, ELSET=S, COMPOSITE\n0.05, , PLY\n0.05, , PLY, {orientation}\n{Pull}";
        var determinant = 750 * 0.625 - 11.25 * 11.25;
        Near([0.01 * 0.625 / determinant, 0, -0.01 * 11.25 / determinant / 2], Solve(deck).Last("displacements")[2]);
    }

    [Fact]
    public void A_nodal_thickness_is_interpolated()
    {
        var deck = $"{Strip}*SHELL SECTION, ELSET=S, MATERIAL=M, NODAL THICKNESS\n1\n" +
            $"*NODAL THICKNESS\nALL, 0.1\n1, 0.3\n4, 0.3\n{Pull}";
        Near([0.01 / (12000 * 0.2), 0, 0], Solve(deck).Last("displacements")[2]);
    }

    /// <summary>The centroid lies 0.05 along −y and 0.2 along z from the nodes.</summary>
    [Fact]
    public void A_beams_offsets_are_in_widths_of_its_section()
    {
        var deck = $"{Strip.Split("*ELEMENT")[0]}{Soft}*ELEMENT, TYPE=B33, ELSET=B\n1, 1, 2\n" +
            "*BEAM SECTION, ELSET=B, MATERIAL=M, SECTION=RECT, OFFSET1=0.5, OFFSET2=-1\n0.1, 0.2\n0, 1, 0\n" +
            Step("*BOUNDARY\n1, 1, 6\n*CLOAD\n2, 1, 0.001");
        var (alongY, alongZ) = (-0.05e-3 / (20 * 0.01 / 12), 0.2e-3 / (20 * 0.04 / 12));
        Near([0.001 / 20 - 0.05 * alongY + 0.2 * alongZ, alongY / 2, alongZ / 2], Solve(deck).Last("displacements")[2]);
    }

    /// <summary>With m = 1, k = 1 and c = 2 in all, a step load gives u = 1 − (1 + t) exp(−t).</summary>
    [Theory]
    [InlineData("*DASHPOT, ELSET=D\n2", "")]
    [InlineData("*DASHPOT, ELSET=D\n0.5", "*MATERIAL, NAME=M\n*DAMPING, ALPHA=1, BETA=0.5\n")]
    public void A_dashpot_and_Rayleighs_factors_damp_a_modal_step(string dashpot, string material)
    {
        var deck = "*NODE, NSET=ALL\n1, 0, 0, 0\n2, 1, 0, 0\n*ELEMENT, TYPE=SPRINGA, ELSET=K\n1, 1, 2\n" +
            $"*ELEMENT, TYPE=DASHPOTA, ELSET=D\n2, 1, 2\n*ELEMENT, TYPE=MASS, ELSET=W\n3, 2\n*SPRING, ELSET=K\n1\n{dashpot}\n" +
            $"*MASS, ELSET=W\n1\n{material}*BOUNDARY\n1, 1, 3\n2, 2, 3\n*STEP\n*FREQUENCY\n1\n*END STEP\n" +
            Step("*CLOAD\n2, 1, 1", "*MODAL DYNAMIC\n0.5, 1", "U");
        Near([1 - 2 / Math.E, 0, 0], Solve(deck).Last("displacements")[2]);
    }

    /// <summary>
    /// A lone brick with reduced integration, held on one face, has one hourglass mode. A corner force drives it.
    /// </summary>
    [Theory]
    [InlineData("{at: {z: 0}, fix: clamped}", "{at: {z: 1}, pz: 10}", null)]
    [InlineData("{at: {z: 0}, fix: clamped}", "{at: {x: 1, y: 1, z: 1}, fx: 10}", "loads a mechanism: an hourglass mode")]
    [InlineData("{at: {z: 0}, fix: clamped}, {at: {z: 3, y: 0}, fix: pinned}", "{at: {z: 1}, pz: 10}", "is a mechanism")]
    public void Hourglass_modes_are_held_unless_a_load_drives_them_or_a_mechanism_lies_among_them(
        string supports, string load, string? refusal)
    {
        const string Hinged = "c: {type: solid, section: s, box: {origin: [0, 0, 2], size: [1, 1, 1], divisions: 1}}";
        var text = $$"""
            materials: {m: {E: 1000, nu: 0} }
            sections: {s: {material: m} }
            regions:
              b: {type: solid, element: hex20, integration: reduced, section: s, box: {size: [1, 1, 1], divisions: 1} }
              {{(refusal == "is a mechanism" ? Hinged : "")}}
            supports: [{{supports}}]
            loads: {main: [{{load}}]}
            probes: {s: {at: {x: 0.5, y: 0.5, z: 0.5}, value: szz} }
            analyses: {static: {type: static, hold_free_motions: true} }
            """;
        if (refusal is not null)
        {
            Assert.Contains(
                refusal, Assert.Throws<MechanismException>(() => Solved.Solve(text)).Message, StringComparison.Ordinal);
            return;
        }

        var solution = Solved.Solve(text);
        Solved.Near(10, solution.Case("main").Probes["s"], 1e-9);
        solution.Warns("hourglass modes");
    }
}
