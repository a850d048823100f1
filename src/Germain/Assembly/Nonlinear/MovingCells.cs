using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// The mass and the viscous damping of each cell in any state. When displacements are large both turn with the cell, as Q A Qᵀ,
/// so a rigid motion has its true kinetic energy and is not damped by the stiffness.
/// </summary>
internal sealed class MovingCells
{
    // The cells' matrices are kept if they come to no more than so many values, and are otherwise formed when they are needed.
    private const long MostKept = 1 << 24;

    private readonly Discretization discretization;
    private readonly ElementMatrix mass;
    private readonly ElementMatrix? damping;

    /// <summary>The damping is that of the dampers, plus <paramref name="beta"/> times the elastic stiffness at rest.</summary>
    public MovingCells(Discretization discretization, MassModel model, double beta)
    {
        this.discretization = discretization;
        void Damping(int block, in Cell cell, Span<double> c)
        {
            var (element, owner) = (discretization.Blocks[block].Element, discretization.Blocks[block].Owner);
            if (element is DamperElement damper)
                damper.Damping(cell, c);
            else if (beta > 0 && !ActsOneWay(owner))
            {
                element.Stiffness(cell, c);
                Vectors.Scale(beta, c);
            }
        }

        mass = Kept(discretization.MassOf(model));
        damping = beta > 0 || discretization.Mesh.Model.Dampers.Count > 0 ? Kept(Damping) : null;
    }

    /// <summary>The diagonal of the mass at rest, as a full vector.</summary>
    public double[] Diagonal => field ??= discretization.DiagonalOf(mass, Execution.Serial);

    /// <summary>Such a part would go on damping while it is slack, so its stiffness gives no damping.</summary>
    public static bool ActsOneWay(object owner) =>
        owner is Member { Sense: not null } or Spring { Only: not null } or Support { Only: not null };

    public ElementMatrix MassIn(State state) => (block, in cell, m) =>
    {
        mass(block, cell, m);
        if (Swings(state, block))
            discretization.Turn(state, block, cell, m);
    };

    /// <summary>Null without any.</summary>
    public ElementMatrix? DampingIn(State state) => damping is null ? null : (block, in cell, c) =>
    {
        damping(block, cell, c);
        if (state.IsLarge && (discretization.IsRegion(block) || discretization.Blocks[block].Element is MemberElement))
            discretization.Turn(state, block, cell, c);
    };

    /// <summary>The forces M w + C v with those of the cells' turning, and the tangent m M + c C.</summary>
    public CellTerm Resisting(State state, double[] v, double[] w, double ofMass, double ofDamping)
    {
        var (massOf, dampingOf) = (MassIn(state), DampingIn(state));
        return (block, in cell, force, tangent) =>
        {
            var size = force.Length;
            Span<double> matrix = stackalloc double[size * size], velocity = stackalloc double[size];
            Span<double> own = stackalloc double[size];
            discretization.Gather(block, cell.Index, v, velocity);
            massOf(block, cell, matrix);
            AddProduct(1, matrix, discretization.Gather(block, cell.Index, w, own), force);
            if (!tangent.IsEmpty)
                Vectors.AddScaled(ofMass, matrix, tangent);
            else if (Swings(state, block))
                AddGyroscopic(state, block, cell, matrix, velocity, force);
            if (dampingOf is null)
                return;
            matrix.Clear();
            dampingOf(block, cell, matrix);
            AddProduct(1, matrix, velocity, force);
            if (!tangent.IsEmpty)
                Vectors.AddScaled(ofDamping, matrix, tangent);
        };
    }

    private static void AddProduct(double factor, ReadOnlySpan<double> matrix, ReadOnlySpan<double> x, Span<double> sum)
    {
        for (var i = 0; i < x.Length; i++)
            sum[i] += factor * Vectors.Dot(matrix.Slice(i * x.Length, x.Length), x);
    }

    /// <summary>Whether a block's mass depends on how it is turned. That of translations alone is the same in all axes.</summary>
    private bool Swings(State state, int block) => state.IsLarge && discretization.Blocks[block] is var (element, _, owner)
        && (element.Freedoms & Freedoms.Rotations) != 0
        && (discretization.IsRegion(block) || element is MemberElement || owner is PointMass);

    /// <summary>
    /// What Lagrange's equations add to M a for T = ½ vᵀ Q M₀ Qᵀ v. With the momenta p = M v and the cell's spin Ω = G v, it is
    /// Ω × p − M (Ω × v) − Gᵀ Σ p × v, less ω × p on each node's rotation.
    /// </summary>
    private void AddGyroscopic(
        State state, int block, in Cell cell, ReadOnlySpan<double> m, ReadOnlySpan<double> v, Span<double> force)
    {
        var (freedoms, nodes) = (discretization.Blocks[block].Element.Freedoms, cell.Nodes.Length);
        var (perNode, components) = (freedoms.Count(), freedoms.Components());
        Span<Vec3> spins = stackalloc Vec3[6 * nodes];
        Span<double> p = stackalloc double[v.Length], turned = stackalloc double[v.Length], own = stackalloc double[v.Length];
        discretization.Orient(state, block, cell, spins);
        AddProduct(1, m, v, p);
        Vec3 spin = default, moment = default;
        for (var i = 0; i < v.Length; i++)
            spin += components[i % perNode] < 6 ? v[i] * spins[6 * (i / perNode) + components[i % perNode]] : default;
        for (var triple = 0; triple < 2 * nodes; triple++)
        {
            var (start, first) = (triple / 2 * perNode, triple % 2 * 3);
            var (rate, momentum) = (freedoms.Read(v[start..], first), freedoms.Read(p[start..], first));
            moment += momentum.Cross(rate);
            freedoms.Write(turned[start..], first, spin.Cross(rate));
            freedoms.Write(own[start..], first, (first == 0 ? spin : spin - rate).Cross(momentum));
        }

        AddProduct(-1, m, turned, force);
        for (var i = 0; i < v.Length; i++)
            force[i] += own[i] - (components[i % perNode] < 6 ? spins[6 * (i / perNode) + components[i % perNode]].Dot(
                moment) : 0);
    }

    private ElementMatrix Kept(ElementMatrix matrixOf)
    {
        if (discretization.Blocks.Sum(block => (long)block.Count * block.Element.Size * block.Element.Size) > MostKept)
            return matrixOf;
        var kept = new double[]?[discretization.ElementCount];
        return (block, in cell, matrix) =>
        {
            var number = discretization.NumberOf(block, cell.Index);
            if (kept[number] is { } known)
                known.CopyTo(matrix);
            else
            {
                matrixOf(block, cell, matrix);
                kept[number] = [.. matrix];
            }
        };
    }
}
