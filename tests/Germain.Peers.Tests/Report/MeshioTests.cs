using System.Text.Json.Nodes;
using System.Xml.Linq;
using Germain.Cli;

namespace Germain.Peers.Tests.Report;

/// <summary>Reads the VTU files with meshio, and holds them against closed forms and VTK's own numbering of nodes.</summary>
public sealed class MeshioTests : IDisposable
{
    // Older releases of meshio know the quadratic wedge's nodes but not its dimension.
    private const string Reader = """
        import json, sys, meshio, numpy
        getattr(meshio._mesh, "topological_dimension", {}).setdefault("wedge15", 3)
        mesh = meshio.read(sys.argv[1])
        plain = lambda array: numpy.nan_to_num(array).tolist()
        print(json.dumps({
            "points": plain(mesh.points),
            "cells": {block.type: plain(block.data) for block in mesh.cells},
            **{name: plain(values) for name, values in {**mesh.point_data, **mesh.field_data}.items()},
            **{name: plain(numpy.concatenate(blocks)) for name, blocks in mesh.cell_data.items()},
        }))
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("germain-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    /// <summary>
    /// The edges are those of VTK's documentation, in the order of their middle nodes. The corner after the base lies on the side
    /// that the base's normal points to. Meshio, which follows older documents, turns the linear wedge round as it reads.
    /// </summary>
    [Theory]
    [InlineData("tet10", "tetra10", "01 12 20 03 13 23", 3, 1)]
    [InlineData("hex20", "hexahedron20", "01 12 23 30 45 56 67 74 04 15 26 37", 4, 1)]
    [InlineData("wedge15", "wedge15", "01 12 20 34 45 53 03 14 25", 3, 1)]
    [InlineData("wedge6", "wedge", "", 3, -1)]
    [InlineData("hex8", "hexahedron", "", 4, 1)]
    [InlineData("t6", "triangle6", "01 12 20", 0, 0)]
    [InlineData("q9", "quad9", "01 12 23 30 02", 0, 0)]
    public void A_stretched_block_has_true_cells_and_the_exact_fields(
        string element, string type, string edges, int apex, int side)
    {
        var solid = side != 0;
        var block = solid
            ? "type: solid, box: {size: [2, 1, 1], divisions: [2, 1, 1]}"
            : "type: plane-stress, rectangle: {size: [2, 1], divisions: [2, 1]}";
        var mesh = Read("static-main", $$$"""
            materials: {m: {E: 1000, nu: 0.25}}
            sections: {s: {material: m{{{(solid ? "" : ", thickness: 1")}}} }}
            regions:
              r: {element: {{{element}}}, section: s, {{{block}}} }
            supports: [{at: {x: 0}, fix: [ux]}, {at: {y: 0}, fix: [uy]}{{{(solid ? ", {at: {z: 0}, fix: [uz]}" : "")}}}]
            loads: {main: [{at: {x: 2}, px: 10}]}
            """);

        var points = Vectors(mesh["points"]);
        foreach (var (point, u) in points.Zip(Vectors(mesh["displacement"])))
            Assert.Equal(0, (u - 0.01 * new Vec3(point.X, -0.25 * point.Y, -0.25 * point.Z)).Length, 1e-12);
        Assert.All(Numbers(mesh["sxx"]).Concat(Numbers(mesh["von_mises"])), stress => Assert.Equal(10, stress, 1e-8));
        foreach (var tensor in mesh["stress"]!.AsArray())
            Assert.Equal([10, 0, 0, 0, 0, 0], Numbers(tensor), (expected, found) => Math.Abs(expected - found) < 1e-8);
        Assert.Equal(-10, Vectors(mesh["reaction_force"]).Sum(force => force.X), 1e-8);

        var cells = Assert.Single(mesh["cells"]!.AsObject());
        Assert.Equal(type, cells.Key);
        foreach (var cell in cells.Value!.AsArray().Select(nodes => Array.ConvertAll(Numbers(nodes), node => points[(int)node])))
        {
            var ends = edges.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            foreach (var (edge, middle) in ends.Zip(cell[^ends.Length..]))
                Assert.Equal(0, ((cell[edge[0] - '0'] + cell[edge[1] - '0']) / 2 - middle).Length, 1e-12);
            Assert.Equal(side, Math.Sign((cell[1] - cell[0]).Cross(cell[2] - cell[0]).Dot(cell[apex] - cell[0])));
        }
    }

    [Fact]
    public void Stress_keeps_its_jump_between_two_materials()
    {
        var mesh = Read("static-main", """
            materials: {soft: {E: 1000, nu: 0}, hard: {E: 3000, nu: 0}}
            sections: {a: {material: soft, thickness: 1}, b: {material: hard, thickness: 1}}
            regions:
              lower: {type: plane-stress, section: a, rectangle: {size: [1, 1], divisions: [2, 2]}}
              upper: {type: plane-stress, section: b, rectangle: {origin: [0, 1], size: [1, 1], divisions: [2, 2]}}
            supports: [{at: {x: 0}, fix: [ux, uy]}, {at: {x: 1}, fix: [ux]}]
            loads: {main: [{at: {x: 1}, ux: 0.001}]}
            """);

        var stress = Numbers(mesh["sxx"]);
        foreach (var (nodes, region) in mesh["cells"]!["quad9"]!.AsArray().Zip(Numbers(mesh["region"])))
            Assert.All(Numbers(nodes), node => Assert.Equal(region == 1 ? 1 : 3, stress[(int)node], 1e-9));
    }

    [Fact]
    public void A_cantilever_has_its_moments_and_a_series_of_modes()
    {
        const string Model = """
            materials: {m: {E: 1, density: 1}}
            sections: {s: {material: m, A: 1, I: 1e-4}}
            nodes: {A: [0, 0], B: [1, 0]}
            members: {AB: {nodes: [A, B], section: s, divisions: 10}}
            supports: [{at: A, fix: clamped}]
            loads: {main: [{at: B, fy: 1e-6}]}
            analyses: {static: {type: static}, a <b> & c: {type: modal, modes: 2}}
            """;
        Assert.All(Numbers(Read("static-main", Model)["M_start"]).Index(), moment =>
            Assert.Equal(1e-7 * (10 - moment.Index), moment.Item, 1e-15));

        var series = XDocument.Load(Assert.Single(Directory.GetFiles(Path.Combine(folder, "vtu"), "*.pvd")))
            .Descendants("DataSet").ToList();
        Assert.Equal(["1", "2"], series.Select(step => (string?)step.Attribute("timestep")));
        var first = Read(Path.GetFileNameWithoutExtension((string)series[0].Attribute("file")!), Model);
        Assert.Equal(1.875104 * 1.875104 * 0.01 / Math.Tau, Numbers(first["frequency"])[0], 1e-7);

        // At unit modal mass a uniform cantilever's tip moves by 2 / √(ρ A L).
        Assert.Equal(2, Vectors(first["displacement"]).Max(u => u.Length), 1e-3);
    }

    private static double[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(value => (double)value!)];

    private static Vec3[] Vectors(JsonNode? array) =>
        [.. array!.AsArray().Select(row => new Vec3((double)row![0]!, (double)row[1]!, (double)row[2]!))];

    private JsonNode Read(string name, string model)
    {
        File.WriteAllText(Path.Combine(folder, "model.yaml"), model);
        using var error = new StringWriter();
        var status = Application.Run(["run", Path.Combine(folder, "model.yaml"), "-o", folder, "--write", "vtu"],
            new(Stream.Null, error), default);
        Assert.True(status == 0, error.ToString());
        var python = Tool.Run(folder, "/usr/bin/python3", ["-c", Reader, $"vtu/{name}.vtu"], ("OPENBLAS_NUM_THREADS", "1"));
        Assert.True(python.Status == 0, python.Error);
        return JsonNode.Parse(python.Output)!;
    }
}
