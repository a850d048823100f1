using System.Collections.Concurrent;
using MathNet.Numerics.LinearAlgebra;

namespace Germain.Tests.Contract;

/// <summary>What every element of the catalogue must do in a nonlinear analysis, in each kind of material.</summary>
public class NonlinearRegionContract
{
    private static readonly Material Elastic = new("elastic") { E = 1000, Nu = 0.25, Expansion = 1e-3 };
    private static readonly Material Metal = Elastic with { Yield = 8, Hardening = new() { Isotropic = 30, Kinematic = 20 } };
    private static readonly Material Rubber = new("rubber") { Hyperelastic = new(150) { C01 = 50, D1 = 1e-4 }, Expansion = 1e-3 };
    private static readonly Material[] Materials = [Elastic, Metal, Rubber];

    private static readonly ConcurrentDictionary<(string, Material), Discretization> Meshed = new();

    public static TheoryData<string> Elements => RegionElementContract.Elements;

    [Theory]
    [MemberData(nameof(Elements))]
    public void Its_tangent_is_the_derivative_of_its_force(string name)
    {
        const double Step = 1e-6;
        foreach (var (material, isLarge) in Materials.SelectMany(material => new[] { (material, false), (material, true) }))
        {
            var cell = new Trial(name, material) { IsLarge = isLarge, Change = 3 };
            var history = cell.Evaluate(cell.Strained(0.02, seed: 1)).History;
            var state = isLarge ? cell.Turned(cell.Strained(0.03, seed: 2), 0.9) : cell.Strained(0.03, seed: 2);
            var tangent = cell.Evaluate(state, history).Tangent;

            // Only the symmetric part counts, so it is compared on a pair of directions.
            var (a, b) = (cell.Direction(seed: 3), cell.Direction(seed: 4));
            Vector<double> Rate(Vector<double> along) => (cell.Evaluate(cell.Moved(state, Step * along), history).Force
                - cell.Evaluate(cell.Moved(state, -Step * along), history).Force) / (2 * Step);
            var error = a * Rate(b) + b * Rate(a) - a * (tangent + tangent.Transpose()) * b;
            var scale = (tangent * a).L2Norm() * b.L2Norm();
            Assert.True(Math.Abs(error) < 1e-6 * scale, $"{material.Name}, large {isLarge}: {error / scale}");
        }
    }

    /// <summary>
    /// The uneven part of a cell's change of volume would lock it, so it is softened in rubber, and in a metal it is left out of
    /// the plain first-order cells. Those are not compared.
    /// </summary>
    [Theory]
    [MemberData(nameof(Elements))]
    public void At_rest_its_tangent_is_its_stiffness(string name)
    {
        var isPlain = Specimen.Named(name).Kind.Name is "q4" or "t3" or "hex8" or "wedge6";
        Material[] materials = isPlain ? [Elastic] : [Elastic, Metal];
        foreach (var (material, isLarge) in materials.SelectMany(material => new[] { (material, false), (material, true) }))
        {
            var cell = new Trial(name, material) { IsLarge = isLarge };
            var (force, tangent, _) = cell.Evaluate(cell.Strained(0, seed: 0));
            var stiffness = Specimen.MatrixOf(cell.Linear, cell.Linear.StiffnessOf());
            Assert.InRange((tangent - stiffness).FrobeniusNorm() / stiffness.FrobeniusNorm(), 0, 1e-12);
            Assert.InRange(force.L2Norm() / stiffness.FrobeniusNorm(), 0, 1e-14);
        }
    }

    [Theory]
    [MemberData(nameof(Elements))]
    public void A_rigid_quarter_turn_gives_no_force(string name)
    {
        foreach (var material in Materials)
        {
            var cell = new Trial(name, material) { IsLarge = true };
            var (force, tangent, _) = cell.Evaluate(cell.Turned(cell.Strained(0, seed: 0), Math.PI / 2));
            Assert.InRange(force.L2Norm() / tangent.FrobeniusNorm(), 0, 1e-13);
        }
    }

    [Theory]
    [MemberData(nameof(Elements))]
    public void A_rejected_step_leaves_no_trace(string name)
    {
        var cell = new Trial(name, Metal) { IsLarge = true };
        var history = cell.Evaluate(cell.Strained(0.02, seed: 1)).History;
        var (before, first) = (history.ToArray(), cell.Evaluate(cell.Strained(0.03, seed: 1), history));
        cell.Evaluate(cell.Strained(0.05, seed: 2), history);
        var second = cell.Evaluate(cell.Strained(0.03, seed: 1), history);

        Assert.Equal(before, history);
        Assert.NotEqual(history, first.History);
        Assert.Equal(first.History, second.History);
        Assert.Equal(first.Force, second.Force);

        // Stresses are recovered by a step of no length, which must change nothing either.
        var again = cell.Evaluate(cell.Strained(0.03, seed: 1), first.History);
        Assert.InRange((again.Force - first.Force).L2Norm() / first.Force.L2Norm(), 0, 1e-8);
    }

    private sealed record Position(double[] Displacements, FiniteRotation[] Rotations);

    /// <summary>One distorted cell of an element, which is curved if it is a shell.</summary>
    private sealed class Trial
    {
        private readonly Element element;
        private readonly Vec3[] points;
        private readonly int[] components;
        private readonly Vec3 axis;

        public Trial(string name, Material material)
        {
            var specimen = Specimen.Named(name);
            Linear = Meshed.GetOrAdd((name, material), _ => OneCell(specimen, material));
            var region = Linear.Mesh.Parts[0].Region;
            element = NonlinearRegions.Of(Linear.Blocks[0], new()).Element;
            points = Linear.Blocks[0].Cell(Linear.Mesh, 0, new Vec3[Shape.MaxNodes]).Points.ToArray();
            components = element.Freedoms.Components();
            axis = specimen.Kind.Type == RegionType.Axisymmetric ? default : region.IsPlane ? Vec3.UnitZ : new Vec3(2, 3, 6) / 7;
        }

        public Discretization Linear { get; }

        public bool IsLarge { get; init; }

        public double Change { get; init; }

        public Vector<double> Direction(int seed) =>
            Vector<double>.Build.Dense(element.Size, i => Math.Sin((seed + 0.37 * i) * (i + 1.3 * seed)));

        public Position Strained(double size, int seed) =>
            Moved(new(new double[element.Size], new FiniteRotation[points.Length]), size * Direction(seed));

        /// <summary>After further translations and spins.</summary>
        public Position Moved(Position from, Vector<double> step) => new(
            [.. from.Displacements.Zip(step, (u, change) => u + change)],
            [.. from.Rotations.Select((turn, node) => FiniteRotation.Exp(Read(step.ToArray(), node, 3)) * turn)]);

        /// <summary>After a rigid turn, which a ring cannot make.</summary>
        public Position Turned(Position from, double angle)
        {
            var (turn, u) = (FiniteRotation.Exp(angle * axis), from.Displacements.ToArray());
            for (var node = 0; node < points.Length; node++)
                element.Freedoms.Write(
                    u.AsSpan(node * components.Length), 0, turn * (points[node] + Read(u, node, 0)) - points[node]);
            return new(u, Array.ConvertAll(from.Rotations, own => turn * own));
        }

        public (Vector<double> Force, Matrix<double> Tangent, double[] History) Evaluate(Position at, double[]? history = null)
        {
            history ??= new double[element.HistorySize];
            var (force, tangent, trial) = (new double[element.Size], new double[element.Size * element.Size], history.ToArray());
            var state = new CellState(at.Displacements, Change == 0 ? [] : [.. points.Select(point => Change * point.X)])
            {
                IsLarge = IsLarge,
                Rotations = at.Rotations,
                History = history,
            };
            Assert.True(element.Evaluate(new(0, Linear.Blocks[0].NodesOf(0), points), state, trial, force, tangent));
            return (Vector<double>.Build.Dense(force), Matrix<double>.Build.Dense(force.Length, force.Length, tangent), trial);
        }

        /// <summary>With an analysis that gives a plate its membrane.</summary>
        private static Discretization OneCell(Specimen specimen, Material material)
        {
            var region = specimen.Region(new MeshGeometry(Bent(specimen.OneCell(), specimen.Kind.Type == RegionType.Shell)));
            var model = new Model
            {
                Regions = { region with { Section = region.Section with { Material = material } } },
                Cases = { new("none") },
                Analyses = { new SecondOrderAnalysis("membrane") },
            };
            using var cache = new SolveCache(model, new());
            return cache.StructureOf(model.Analyses[0]).Structure.Discretization;
        }

        private static MeshData Bent(MeshData flat, bool bends)
        {
            var mesh = new MeshData();
            foreach (var point in flat.Points)
                mesh.AddPoint(bends ? point with { Z = 0.05 * point.X * (point.X + point.Y) } : point);
            mesh.AddCell(flat.ShapeOf(0), [.. flat.PointsOf(0)]);
            return mesh;
        }

        private Vec3 Read(double[] vector, int node, int first) =>
            element.Freedoms.Read(vector.AsSpan(node * components.Length), first);
    }
}
