using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// The tangent of one state at a time. Its symmetric part is factorized, and any other part is left to GMRES. The ordering and
/// the memory are kept until a state couples nodes that no earlier one did. It takes and gives full vectors, because the
/// equations may change from one state to the next.
/// </summary>
internal sealed class Tangent(Equilibrium equilibrium, Execution execution) : IDisposable
{
    // This part of the elastic stiffness gives a plastic mechanism an inverse, and slows no iteration.
    private const double ElasticShare = 1e-8;

    private ConstraintMap constraints = equilibrium.Structure.Constraints;
    private List<StiffnessBlock> unsymmetric = [];

    // The blocks in the factor, if the cells' part of it never changes.
    private List<StiffnessBlock>? factorized;
    private SymmetricMatrix? matrix;
    private TangentFactor? factor;

    /// <summary>By Sylvester's law, the number of motions in which the state is unstable.</summary>
    public int NegativePivots => factor?.NegativePivots ?? 0;

    /// <summary>How often it has been updated.</summary>
    public int Version { get; private set; }

    /// <summary>While this is set, solves leave out the part that is not symmetric.</summary>
    public bool IsRough { get; set; }

    /// <summary>The symmetric part, on the equations of the last state.</summary>
    public SymmetricMatrix Matrix => matrix!;

    public bool IsSingular => factor?.IsSingular ?? false;

    /// <summary>An ordering that is known already, and serves if it is of the same pattern.</summary>
    public SymbolicFactor? Known { get; set; }

    /// <summary>
    /// Assembles and factorizes it, with some further tension in every bar, and some elastic stiffness in what yields.
    /// </summary>
    public void Update(Balance balance, double tension = 0, double elastic = 0)
    {
        Version++;
        var blocks = equilibrium.BlocksOf(balance);
        var isLinear = equilibrium.HasLinearCells && balance.Extra is null && tension == 0;
        var isKnown = isLinear && constraints == balance.State.Constraints && AreSame(blocks, factorized);
        factorized = isLinear ? blocks : null;
        unsymmetric = blocks.FindAll(block => block.Coupling is not null || !block.IsSymmetric);
        if (isKnown)
            return;
        var assembler = new Assembler(equilibrium.Discretization, balance.State.Constraints);
        if (balance.State.Constraints.Equations > 0)
            Order(assembler, balance.State.Constraints, blocks);
        constraints = balance.State.Constraints;
        if (constraints.Equations == 0)
            return;
        Factorize(assembler, equilibrium.TangentOf(balance, new(elastic, tension)), blocks);

        // With small displacements nothing buckles, so a negative pivot is the round-off of a zero one.
        if ((IsSingular || (NegativePivots > 0 && !equilibrium.IsLarge)) && equilibrium.HasHistory)
            Factorize(assembler, equilibrium.TangentOf(balance, new(elastic + ElasticShare, tension)), blocks);
    }

    /// <summary>The motion that some forces cause. With <paramref name="symmetric"/>, that of the symmetric part alone.</summary>
    public double[] Solve(double[] forces, bool symmetric = false)
    {
        var reduced = Reduce(forces);
        if (symmetric || IsRough || unsymmetric.Count == 0)
            return constraints.Expand(Invert(reduced));
        var weights = Array.ConvertAll(constraints.FreedomOf, index => Math.Pow(equilibrium.Reach[index], -2));
        return constraints.Expand(Gmres.Solve(Invert, Skew, reduced, weights));
    }

    /// <summary>
    /// The lowest modes of its symmetric part, with shapes of unit mass as full vectors. An unstable one has ω = 0.
    /// </summary>
    public List<(double Omega, double[] Shape)> Modes(ElementMatrix massOf, int count)
    {
        if (constraints.Equations == 0)
            return [];
        var mass = new Assembler(equilibrium.Discretization, constraints).Assemble(matrix!.Pattern, massOf, execution);
        var found = Lanczos.Solve(
            factor!.Symbolic, matrix, mass, new() { Count = Math.Min(count, constraints.Equations) }, execution);
        return [.. found.Values.Select((value, j) =>
            (Math.Sqrt(Math.Max(0, value)), constraints.Expand(found.Vectors.Column(j, constraints.Equations))))];
    }

    /// <summary>Frees the factor. It may still be updated again.</summary>
    public void Dispose() => factor?.Dispose();

    private static bool AreSame(List<StiffnessBlock> blocks, List<StiffnessBlock>? others) => blocks.Count == others?.Count
        && blocks.Zip(others).All(pair => pair.First.IsLike(pair.Second));

    private double[] Reduce(double[] forces)
    {
        var reduced = new double[constraints.Equations];
        constraints.Reduce(forces, reduced);
        return reduced;
    }

    private double[] Invert(double[] reduced)
    {
        double[] solution = [.. reduced];
        if (solution.Length > 0)
            factor!.Solve(solution);
        return solution;
    }

    /// <summary>½ (A − Aᵀ) q, and the couplings.</summary>
    private double[] Skew(double[] q)
    {
        var u = constraints.Expand(q);
        var forces = new double[u.Length];
        foreach (var block in unsymmetric)
        {
            var (indices, values) = block;
            if (block.Coupling is var (force, gauge))
            {
                var amount = indices.Select((index, i) => gauge[i] * u[index]).Sum();
                for (var i = 0; i < indices.Length; i++)
                    forces[indices[i]] += amount * force[i];
                continue;
            }

            for (var i = 0; i < indices.Length; i++)
            {
                var (own, sum) = (u[indices[i]], 0.0);
                for (var j = 0; j < i; j++)
                {
                    var skew = (values[i * indices.Length + j] - values[j * indices.Length + i]) / 2;
                    sum += skew * u[indices[j]];
                    forces[indices[j]] -= skew * own;
                }

                forces[indices[i]] += sum;
            }
        }

        return Reduce(forces);
    }

    private void Factorize(Assembler assembler, ElementMatrix ofCells, List<StiffnessBlock> blocks)
    {
        Array.Clear(matrix!.Values);
        assembler.AddTo(matrix, ofCells, execution);
        assembler.AddTo(matrix, blocks);
        factor!.Factorize(matrix);
    }

    private void Order(Assembler assembler, ConstraintMap next, List<StiffnessBlock> blocks)
    {
        var pattern = matrix?.Pattern;
        var ofBlocks = blocks.ConvertAll(assembler.CliqueOf);
        var cells = new Lazy<(int[] Start, int[] Nodes)>(assembler.Cliques);
        bool HoldsCells() => next == constraints || (pattern.NodeStart.AsSpan().SequenceEqual(next.NodeStart)
            && cells.Value.Start.Zip(cells.Value.Start.Skip(1))
            .All(one => pattern.Couples(cells.Value.Nodes.AsSpan(one.First..one.Second))));
        if (pattern is not null && HoldsCells() && ofBlocks.TrueForAll(nodes => pattern.Couples(nodes)))
            return;
        List<int> start = [.. cells.Value.Start], all = [.. cells.Value.Nodes];
        foreach (var nodes in ofBlocks)
        {
            all.AddRange(nodes);
            start.Add(all.Count);
        }

        pattern = SparsePattern.FromCliques(next.NodeStart, [.. start], [.. all], execution);
        var symbolic = Known is not null && Known.Pattern.IsLike(pattern)
            ? Known
            : LinearSystem.Order(pattern, equilibrium.Structure.Mesh, execution);
        factor?.Dispose();
        (matrix, factor) = (new(symbolic.Pattern), new(symbolic, SecantApproach.Suits(equilibrium), execution));
    }
}
