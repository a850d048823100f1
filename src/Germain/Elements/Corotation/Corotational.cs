using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// Large motion with small strain, for any element with translations and rotations. The frame's rotation Q is taken out of the
/// cell's motion, which leaves d = Qᵀ r − r₀ for each node's arm r from the centre, and θ = log(Qᵀ R). The inner element answers
/// to these as small displacements, where it lay at rest, and its forces are carried back by virtual work. Freedoms beyond the
/// first six pass through unchanged. The inner element must be free of force in a uniform translation.
/// </summary>
internal sealed class Corotational(Element inner, ICellFrame frame) : Element
{
    // The step of a difference, in radians and as a fraction of the cell. It enters only a term of the tangent that is already
    // small.
    private const double Nudge = 1e-7;

    private readonly int[] components = inner.Freedoms.Components();

    public override string Name => inner.Name;

    public override int NodeCount => inner.NodeCount;

    public override Freedoms Freedoms => inner.Freedoms;

    public override int HistorySize => inner.HistorySize;

    public override bool FollowsLargeMotion => true;

    public override void Stiffness(in Cell cell, Span<double> k) => inner.Stiffness(cell, k);

    public override void Mass(in Cell cell, Span<double> m) => inner.Mass(cell, m);

    public override double TotalMass(in Cell cell) => inner.TotalMass(cell);

    /// <summary>
    /// Writes the small displacements that the inner element sees, and returns the rotation that was taken out.
    /// </summary>
    public FiniteRotation Localize(in Cell cell, in CellState state, Span<double> local) =>
        Localize(cell, state, local, stackalloc Vec3[NodeCount], stackalloc Vec3[NodeCount], stackalloc Vec3[6 * NodeCount]);

    /// <summary>The state that the inner element sees, given those displacements and a buffer for its imperfection.</summary>
    public CellState Inner(scoped in Cell cell, in CellState state, ReadOnlySpan<double> local, Span<double> buffer)
    {
        var inside = state with { Displacements = local, IsLarge = false, Rotations = default };
        if (state.Imperfection.IsEmpty)
            return inside;
        Span<FiniteRotation> turns = stackalloc FiniteRotation[state.Rotations.Length];
        for (var a = 0; a < turns.Length; a++)
            turns[a] = FiniteRotation.Exp(Read(state.Imperfection, a, 3));
        Localize(cell, new CellState(state.Imperfection) { Rotations = turns }, buffer);
        return inside with { Imperfection = buffer };
    }

    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        if (!state.IsLarge)
            return inner.Evaluate(cell, state, trial, force, tangent);
        var (nodes, size) = (NodeCount, Size);
        Span<Vec3> moves = stackalloc Vec3[nodes], arms = stackalloc Vec3[nodes], spins = stackalloc Vec3[6 * nodes];
        Span<double> local = stackalloc double[size], own = stackalloc double[size], k = stackalloc double[tangent.Length];
        var turn = Localize(cell, state, local, moves, arms, spins);
        if (!inner.Evaluate(cell, Inner(cell, state, local, stackalloc double[size]), trial, own, k))
            return false;

        // With the frame's spin ω = G δu, the forces are f = (n, m) − Gᵀ μ, where μ is the moment that n and m leave unbalanced.
        Span<Wrench> actions = stackalloc Wrench[nodes];
        for (var a = 0; a < nodes; a++)
            actions[a] = new(turn * Read(own, a, 0), turn * FiniteRotation.SpinMoment(Read(local, a, 3), Read(own, a, 3)));
        own.CopyTo(force);
        var unbalanced = Balance(actions, arms, spins, force);
        if (tangent.IsEmpty)
            return true;
        Turn(turn, local, own, k, tangent);
        Project(actions, arms, spins, tangent);
        for (var j = 0; j < size; j++)
        {
            var (b, component) = (j / components.Length, components[j % components.Length]);
            if (component < 6 && spins[6 * b + component] != default)
                SubtractFrameChange(cell, state, moves, spins, 6 * b + component, unbalanced, tangent[j..]);
        }

        return true;
    }

    /// <summary>
    /// Writes the tangent in a frame that is held still: Dᵀ k D, where D is Qᵀ on a node's translation and T⁻¹ Qᵀ on its spin,
    /// and what the moments gain as T changes. It spoils k, of which only the symmetric part counts.
    /// </summary>
    private void Turn(
        FiniteRotation turn, ReadOnlySpan<double> local, ReadOnlySpan<double> own, Span<double> k, Span<double> tangent)
    {
        var (size, perNode) = (local.Length, components.Length);
        Span<double> rates = stackalloc double[size * perNode], gains = stackalloc double[size * perNode];
        for (var j = 0; j < size; j++)
        {
            var (node, rank) = Math.DivRem(j, perNode);
            var theta = Read(local, node, 3);
            rates[j * perNode + rank] = 1;
            if (components[rank] < 3)
                Write(rates, j, 0, turn.Inverse * Vec3.Axis(components[rank]));
            if (components[rank] is < 3 or >= 6)
                continue;
            var change = FiniteRotation.VectorChange(theta, turn.Inverse * Vec3.Axis(components[rank] - 3));
            Write(rates, j, 3, change);
            Write(gains, j, 3, turn * FiniteRotation.SpinMomentChange(theta, Read(own, node, 3), change));
        }

        CombineRows(rates, k, tangent);
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
                k[j * size + i] = tangent[i * size + j];
        }

        CombineRows(rates, k, tangent);
        for (var j = 0; j < size; j++)
        {
            for (var i = 0; i < perNode; i++)
                tangent[(j - j % perNode + i) * size + j] += gains[j * perNode + i];
        }
    }

    /// <summary>Writes Dᵀ A, given each column's part of D at its own node.</summary>
    private void CombineRows(ReadOnlySpan<double> rates, ReadOnlySpan<double> matrix, Span<double> product)
    {
        var (size, perNode) = (rates.Length / components.Length, components.Length);
        product.Clear();
        for (var j = 0; j < size; j++)
        {
            for (int i = 0, first = j - j % perNode; i < perNode; i++)
            {
                if (rates[j * perNode + i] is var rate and not 0)
                    Vectors.AddScaled(rate, matrix.Slice((first + i) * size, size), product.Slice(j * size, size));
            }
        }
    }

    /// <summary>
    /// Lets the frame spin by ω = G δu. That moves the nodes against it by S ω and turns their actions by F ω, so K becomes
    /// K + (K S + F) G. Each column then loses Gᵀ times the moment that it leaves unbalanced.
    /// </summary>
    private void Project(ReadOnlySpan<Wrench> actions, ReadOnlySpan<Vec3> arms, ReadOnlySpan<Vec3> spins, Span<double> tangent)
    {
        var size = actions.Length * components.Length;
        Span<double> g = stackalloc double[3 * size], s = stackalloc double[3 * size], f = stackalloc double[3 * size];
        Span<double> moments = stackalloc double[3 * size];
        for (var i = 0; i < size; i++)
        {
            var (node, component) = (i / components.Length, components[i % components.Length]);
            if (component >= 6)
                continue;
            var (unit, spin) = (Vec3.Axis(component % 3), spins[6 * node + component]);
            var (against, action) = component < 3 ? (unit.Cross(arms[node]), actions[node].Force) : (-unit, actions[node].Moment);
            (g[i], g[size + i], g[2 * size + i]) = spin;
            (s[i], s[size + i], s[2 * size + i]) = against;
            (f[i], f[size + i], f[2 * size + i]) = action.Cross(unit);
            (moments[i], moments[size + i], moments[2 * size + i]) = component < 3 ? unit.Cross(action) : default;
        }

        for (var i = 0; i < size; i++)
        {
            var row = tangent.Slice(i * size, size);
            for (var axis = 0; axis < 3; axis++)
                f[axis * size + i] += Vectors.Dot(row, s.Slice(axis * size, size));
            for (var axis = 0; axis < 3; axis++)
                Vectors.AddScaled(f[axis * size + i], g.Slice(axis * size, size), row);
            for (var axis = 0; axis < 3; axis++)
                Vectors.AddScaled(-s[axis * size + i], row, moments.Slice(axis * size, size));
        }

        for (var entry = 0; entry < g.Length; entry++)
        {
            var (axis, i) = Math.DivRem(entry, size);
            if (g[entry] != 0)
                Vectors.AddScaled(-g[entry], moments.Slice(axis * size, size), tangent.Slice(i * size, size));
        }
    }

    private FiniteRotation Localize(
        in Cell cell, in CellState state, Span<double> local, Span<Vec3> moves, Span<Vec3> arms, Span<Vec3> spins)
    {
        var (centre, drift) = (default(Vec3), default(Vec3));
        for (var a = 0; a < NodeCount; a++)
        {
            moves[a] = Read(state.Displacements, a, 0);
            (centre, drift) = (centre + (cell.Points[a] - cell.Points[0]) / NodeCount, drift + moves[a] / NodeCount);
        }

        var turn = frame.Orient(cell, moves, state.Rotations, spins);
        state.Displacements.CopyTo(local);
        for (var a = 0; a < NodeCount; a++)
        {
            var (arm, move) = (cell.Points[a] - cell.Points[0] - centre, moves[a] - drift);
            arms[a] = arm + move;
            Write(local, a, 0, turn.Inverse * move + turn.Inverse.Shift(arm));
            if (!state.Rotations.IsEmpty)
                Write(local, a, 3, (turn.Inverse * state.Rotations[a]).Log());
        }

        return turn;
    }

    /// <summary>Writes (n, m) − Gᵀ μ into a vector, and returns μ: the actions' moment about the centre.</summary>
    private Vec3 Balance(ReadOnlySpan<Wrench> actions, ReadOnlySpan<Vec3> arms, ReadOnlySpan<Vec3> spins, Span<double> f)
    {
        var moment = default(Vec3);
        for (var a = 0; a < NodeCount; a++)
            moment += arms[a].Cross(actions[a].Force) + actions[a].Moment;
        for (var a = 0; a < NodeCount; a++)
        {
            for (var i = 0; i < components.Length && components[i] < 6; i++)
                f[a * components.Length + i] = actions[a][components[i]] - spins[6 * a + components[i]].Dot(moment);
        }

        return moment;
    }

    /// <summary>
    /// A column of the tangent, given from its first entry on, loses δGᵀ μ for a unit change of one of the six components of a
    /// node.
    /// </summary>
    private void SubtractFrameChange(
        in Cell cell, in CellState state, ReadOnlySpan<Vec3> moves, ReadOnlySpan<Vec3> spins, int index, Vec3 moment,
            Span<double> column)
    {
        Span<Vec3> moved = stackalloc Vec3[NodeCount], nudged = stackalloc Vec3[spins.Length];
        Span<FiniteRotation> turned = stackalloc FiniteRotation[state.Rotations.Length];
        moves.CopyTo(moved);
        state.Rotations.CopyTo(turned);
        var (node, component) = Math.DivRem(index, 6);
        var step = component < 3 ? Nudge * (cell.Points[1] - cell.Points[0]).Length : Nudge;
        if (component < 3)
            moved[node] += step * Vec3.Axis(component);
        else
            turned[node] = FiniteRotation.Exp(step * Vec3.Axis(component - 3)) * turned[node];
        frame.Orient(cell, moved, turned, nudged);
        var size = NodeCount * components.Length;
        for (var a = 0; a < NodeCount; a++)
        {
            for (var i = 0; i < components.Length && components[i] < 6; i++)
                column[(a * components.Length + i) * size] -= (nudged[6 * a + components[i]] - spins[6 * a + components[i]])
                    .Dot(moment) / step;
        }
    }

    /// <summary>A node's translation (from component 0) or rotation (from 3) in the element's vector.</summary>
    private Vec3 Read(ReadOnlySpan<double> vector, int node, int first) =>
        Freedoms.Read(vector[(node * components.Length)..], first);

    private void Write(Span<double> vector, int node, int first, Vec3 value) =>
        Freedoms.Write(vector[(node * components.Length)..], first, value);
}
