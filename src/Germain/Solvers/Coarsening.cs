using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Solvers;

/// <summary>What multigrid learns from the mesh: the rigid motions, and how quadratic cells become linear ones.</summary>
internal static class Coarsening
{
    /// <summary>A smaller system is factorized in the time that it takes to think of anything else.</summary>
    private const int LeastEquations = 20_000;

    /// <summary>
    /// The share of the nodes that may lie in sheets, whose factor is cheap and whose bending defeats multigrid.
    /// </summary>
    private const double SheetShare = 0.1;

    /// <summary>A node this near the middle of its edge, relative to the cell, lies on a straight one.</summary>
    private const double Straight = 1e-6;

    /// <summary>
    /// Whether multigrid may beat the factor: on a large solid or lattice, when no analysis needs the factor anyway.
    /// </summary>
    public static bool Suits(LinearSystem system)
    {
        var mesh = system.Mesh;
        if (system.Kind != Solver.Automatic || system.Equations < LeastEquations || !NeedsNoFactor(mesh.Model))
            return false;
        var isInSheet = new bool[mesh.Points.Length];
        foreach (var part in mesh.Parts.Where(part => part.Shape.Dimension == 2))
        {
            foreach (var node in part.Nodes)
                isInSheet[node] = true;
        }

        return isInSheet.AsSpan().Count(true) <= SheetShare * mesh.Points.Length;
    }

    public static bool NeedsNoFactor(Model model) => model.EffectiveAnalyses.All(analysis => analysis.Traits.AllowsMultigrid);

    /// <summary>The structure's rigid motions on its equations, without those that move none of them.</summary>
    public static double[][] RigidMotions(Structure structure)
    {
        var (layout, points) = (structure.Constraints.Layout, structure.Mesh.Points);
        var (motions, full) = (new List<double[]>(), new double[layout.Count]);
        var present = layout.OfNodes.Aggregate(Freedoms.None, (all, own) => all | own);
        foreach (var rigid in (present == Freedoms.Temperature ? present : structure.Mesh.Kind).Components())
        {
            var turn = rigid is >= 3 and < 6 ? Vec3.Axis(rigid - 3) : default;
            for (int node = 0, index = 0; node < points.Length; node++)
            {
                var swing = turn.Cross(points[node] - points[0]);
                for (var rest = (int)layout.OfNodes[node]; rest != 0; rest &= rest - 1)
                {
                    var component = int.TrailingZeroCount(rest);
                    full[index++] = component == rigid ? 1 : component < 3 ? swing[component] : 0;
                }
            }

            motions.Add(new double[structure.Equations]);
            structure.Constraints.Restrict(full, motions[^1]);
        }

        return [.. motions.Where(motion => motion.AsSpan().ContainsAnyExcept(0))];
    }

    public static CoarseningHints HintsFor(Structure structure)
    {
        var (mesh, constraints) = (structure.Mesh, structure.Constraints);
        if (mesh.Parts.All(part => part.Shape.Order == 1))
            return new(RigidMotions(structure));
        var middles = Middles(structure);
        var isKept = Array.ConvertAll(middles, middle => middle is null);
        return new(RigidMotions(structure), isKept, (node, equation, terms) =>
        {
            var component = constraints.Layout.ComponentOf(node, constraints.FreedomOf[equation]);
            foreach (var (corner, weight) in middles[node]!)
            {
                var index = constraints.Layout.Index(corner, component);
                if (index >= 0 && constraints.EquationOf[index] >= 0)
                    terms.Add((constraints.EquationOf[index], weight));
                else if (index >= 0)
                    terms.AddRange(constraints.MastersOf(index).Select(master => (master.Index, weight * master.Coefficient)));
            }
        });
    }

    /// <summary>For each node that a linear mesh lacks, the corners that it follows and their weights.</summary>
    private static (int Corner, double Weight)[]?[] Middles(Structure structure)
    {
        var (mesh, constraints) = (structure.Mesh, structure.Constraints);
        var isKept = new bool[mesh.Points.Length];
        foreach (var (index, block) in structure.Discretization.Blocks.Index())
        {
            var nodes = block.Element.NodeCount;
            var corners = structure.Discretization.IsRegion(index) ? mesh.Parts[index].Shape.CornerCount : 0;
            for (var k = 0; k < block.Nodes.Length; k++)
                isKept[block.Nodes[k]] |= k % nodes < corners;
        }

        // What a dependent freedom follows must stay, or a corner could not be interpolated.
        for (var index = 0; index < constraints.EquationOf.Length && constraints.HasDependents; index++)
        {
            if (constraints.EquationOf[index] != ConstraintMap.Dependent)
                continue;
            foreach (var master in constraints.MastersOf(index))
                isKept[constraints.Layout.Locate(constraints.FreedomOf[master.Index]).Node] = true;
        }

        var middles = new (int, double)[]?[mesh.Points.Length];
        foreach (var part in mesh.Parts.Where(part => part.Shape.Order > 1))
        {
            var samples = Array.ConvertAll(part.Shape.Nodes, xi => new ShapeSample(ReferenceShapes.Linear(part.Shape), xi));
            for (var k = 0; k < part.Nodes.Length; k++)
            {
                var (cell, local) = Math.DivRem(k, part.Shape.NodeCount);
                if (!isKept[part.Nodes[k]])
                    middles[part.Nodes[k]] ??= Weights(
                        mesh, part.NodesOf(cell)[..part.Shape.CornerCount], samples[local], part.Nodes[k]);
            }
        }

        return middles;
    }

    /// <summary>
    /// The linear cell's functions, continued to where a curved edge puts the node, so that rigid motions stay exact.
    /// </summary>
    private static (int, double)[] Weights(Mesh mesh, ReadOnlySpan<int> corners, ShapeSample linear, int node)
    {
        var map = linear.Map(mesh.Gather(corners, stackalloc Vec3[corners.Length]));
        var offset = map.ToReference(mesh.Points[node] - map.Position);
        if (!(offset.Length is > Straight and < 1))
            offset = default;
        Span<(int, double)> weights = stackalloc (int, double)[corners.Length];
        var count = 0;
        for (var k = 0; k < corners.Length; k++)
        {
            if (linear.Values[k] + linear.Derivatives[k].Dot(offset) is var weight and not 0)
                weights[count++] = (corners[k], weight);
        }

        return [.. weights[..count]];
    }
}
