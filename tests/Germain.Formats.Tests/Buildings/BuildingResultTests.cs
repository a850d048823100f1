using System.Runtime.InteropServices;
using System.Xml.Linq;
using Germain.Formats.Vtk;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class BuildingResultTests
{
    // A stiff beam on three pads tips about the middle one, onto a rod at its end.
    private const string Seesaw = """
        materials: {m: {E: 1e9, nu: 0.3}}
        sections: {s: {material: m, A: 1, I: 1}}
        nodes: {A: [0, 0], B: [1, 0], C: [2, 0], D: [2, 1], E: [0, 1]}
        members:
          AB: {nodes: [A, B], section: s}
          BC: {nodes: [B, C], section: s}
          CD: {nodes: [C, D], section: s, type: bar, only: tension}
          AE: {nodes: [A, E], section: s, type: bar, only: tension}
        supports: [{at: [D, E], fix: pinned}, {at: B, fix: [ux]}, {at: [A, B], fix: [uy], only: compression}]
        loads: {main: [{at: C, fy: -1}, {at: B, fy: -1}]}
        """;

    [Fact]
    public void The_VTU_file_marks_what_is_slack_and_what_has_lifted()
    {
        using var stream = new MemoryStream();
        VtkFiles.Of(Solve(Seesaw), long.MaxValue).Files[0].Write(stream);
        stream.Position = 0;
        var arrays = XDocument.Load(stream).Descendants("DataArray").ToDictionary(one => (string)one.Attribute("Name")!);
        double[] Read(string name) => [.. MemoryMarshal.Cast<byte, double>(Convert.FromBase64String(arrays[name].Value))[1..]];

        double[] slack = [double.NaN, double.NaN, 0, 1], lifted = [1, 0, double.NaN, double.NaN, double.NaN];
        Assert.Equal(slack, Read("slack"));
        Assert.Equal(lifted, Read("lifted"));
    }

    [Fact]
    public void One_way_parts_have_no_one_system_to_assemble() => Assert.Contains(
        "one-way parts", Assert.Throws<ModelException>(() => ModelFile.Parse(Seesaw).Model.Assemble()).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_cut_just_above_a_floor_is_exact_and_leaves_the_mesh_alone()
    {
        const string Wall = """
            materials: {m: {E: 3e10, nu: 0.2, density: 1}}
            sections: {s: {material: m, thickness: 1}}
            regions:
              wall: {type: shell, section: s, polygon: {points: [[0, 0, 0], [2, 0, 0], [2, 0, 4], [0, 0, 4]], size: 1}}
              floor: {type: shell, section: s, polygon: {points: [[0, 0, 2], [2, 0, 2], [2, 1, 2], [0, 1, 2]], size: 1}}
            supports: [{at: {z: 0}, fix: clamped}]
            loads: {main: [{gravity: [0, 0, -1]}]}

            """;

        var cut = Solve(Wall + "cuts: {foot: {at: {z: 2.001}, of: wall}}");

        Near(-2 * 1.999, cut.Case("main").Cuts["foot"].Force.Z, 1e-8);
        Assert.Equal(ModelFile.Parse(Wall).Model.Check().Summary.Elements, cut.Summary.Elements);
    }

    [Fact]
    public void A_design_moment_in_an_envelope_follows_from_the_peaks_at_its_own_point()
    {
        var probes = Solve("""
            materials: {m: {E: 3e10, nu: 0.2, density: 2500}}
            sections: {s: {material: m, thickness: 0.1}}
            regions: {r: {type: plate, section: s, rectangle: {size: [3, 2], divisions: 3}}}
            supports: [{at: [r.left, r.bottom], fix: clamped}]
            loads: {dead: [{at: r, pz: -1}]}
            combinations: {seismic: {dead: 1, quake: 1}}
            repeat: [{for: {v: [Mx, Mxy, Mx_top]}, probes: {$v: {at: {x: 1.7, y: 0.9}, value: $v}}}]
            analyses: {static: {type: static}, quake: {type: spectrum, direction: z, modes: 6, spectrum: [[0, 1], [9, 1]]}}
            """).Get<StaticResult>("static").Envelope!.Probes;

        Near(-probes["Mx"].Min + Math.Max(probes["Mxy"].Max, -probes["Mxy"].Min), probes["Mx_top"].Max, 1e-9);
    }

    // Lumping the column's own mass changes the frequency by half of (1/2 − 33/140) of its share in the whole.
    [Theory]
    [InlineData("20", false)]
    [InlineData("0.1", true)]
    public void Lumping_the_mass_of_a_column_matters_as_much_as_that_mass_does(string floor, bool warns) => Assert.Equal(
        warns,
        Solve(UnitBeam(1) + $$"""
            supports: [{at: A, fix: clamped}]
            masses: [{at: B, mass: {{floor}} }]
            analyses: {modes: {type: modal, modes: 1, mass: lumped} }
            """).Warnings.Any(warning => warning.Message.Contains("too few divisions", StringComparison.Ordinal)));

    [Theory]
    [InlineData("HEA 160")]
    [InlineData("IPE 330")]
    [InlineData("HEB 1000")]
    public void A_symmetric_section_has_no_product_of_area(string profile)
    {
        var model = ModelFile.Parse($$"""
            sections: {s: {material: S355, profile: {{profile}} } }
            nodes: {A: [0, 0, 0], B: [1, 0, 0]}
            members: {AB: {nodes: [A, B], section: s} }
            """).Model;

        Assert.Equal(0, SectionProperties.Of(model.Members[0].Section).Iyz);
    }
}
