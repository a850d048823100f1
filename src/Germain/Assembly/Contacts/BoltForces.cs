using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>A length that is taken out of a bolt.</summary>
/// <param name="Cut">Where.</param>
/// <param name="Length">How much.</param>
/// <param name="Axis">The unit direction of the bolt, as it has turned.</param>
internal sealed record Shortening(MeshCut Cut, double Length, Vec3 Axis)
{
    /// <summary>
    /// Adds a multiple of the axis to a cell's vector at its nodes beyond the cut, if the cut passes through it.
    /// </summary>
    public void AddTo(int block, in Cell cell, Freedoms freedoms, double factor, Span<double> vector)
    {
        if (!Cut.Cells.ContainsKey(new(block, cell.Index)))
            return;
        var count = freedoms.Count();
        for (var node = 0; node < cell.Points.Length; node++)
        {
            for (var axis = 0; axis < count && !Cut.IsBehind(cell.Points[node]); axis++)
                vector[node * count + axis] += factor * Axis[axis];
        }
    }
}

/// <summary>
/// Tightens bolts. The cells that a bolt's cut passes through see their nodes beyond it moved by d along the axis, u + d m. That
/// is exactly the removal of a slice of length d, on any mesh, and the tension is F = m · f. While the parts are fitted, d is an
/// unknown with F given, and is condensed: with b = K m and k = m · b, δd = (ΔF − b · δu) / k. Afterwards d stays.
/// </summary>
internal sealed class BoltForces : IInteraction
{
    // This part of the cells' stiffness stays in the tangent, so that a bolt that does not yet bear on anything has one.
    private const double Trace = 1e-6;

    // A change of length that is worth less than this part of the preload is not made.
    private const double Settled = 1e-9;

    // The axis follows the bolt when that has turned by this angle.
    private const double Turned = 1e-7;

    private readonly Equilibrium equilibrium;
    private readonly Discretization discretization;
    private readonly Bolt[] bolts;

    public BoltForces(Equilibrium equilibrium, Mesh drawn)
    {
        (this.equilibrium, discretization) = (equilibrium, equilibrium.Discretization);
        bolts = [.. discretization.Mesh.Model.Bolts];
        AtRest = [.. bolts.Select(bolt => CutOf(drawn, bolt)).Select(cut => new Shortening(cut, 0, cut.Plane.Normal))];
    }

    public Shortening[] AtRest { get; }

    /// <summary>Where a bolt is cut. Throws unless that is right through one shank.</summary>
    public static MeshCut CutOf(Mesh mesh, Bolt bolt)
    {
        ModelException Fault(string text) => new($"Bolt '{bolt.Name}' {text}", bolt, "at");
        MeshCut? cut = null;
        new Diagnostics().Collect(() => cut = new(mesh, new(bolt.Name, bolt.At)));
        if (cut is not { Sense: 1 })
            throw Fault("needs a plane across its shank, as in {z: 0.02}, or a polygon. This place passes through no cells.");
        if (cut.Members.Count > 0 || cut.Cells.Keys.Any(cell => Joiner.IsSheet(mesh, cell.Part)))
            throw Fault("cuts a member or a shell. Confine it with 'of' to a solid or plane region; a bar takes a 'prestress'.");
        var sets = new DisjointSets(mesh.Points.Length);
        int[] NodesOf(CellRef cell) => [.. mesh.Parts[cell.Part].NodesOf(cell.Cell)];
        foreach (var cell in cut.Cells.Keys)
            sets.Join(NodesOf(cell));
        if (cut.Cells.Keys.DistinctBy(cell => sets.Find(NodesOf(cell)[0])).Count() > 1)
            throw Fault(
                "cuts several separate parts. Confine it to one shank, with 'of' or with ranges of the other coordinates.");
        bool Straddles(CellRef cell) => NodesOf(cell).DistinctBy(node => cut.IsBehind(mesh.Points[node])).Count() == 2;
        var around = cut.Cells.Keys.SelectMany(NodesOf).Distinct().SelectMany(node => mesh.NodeCells[node].ToArray());
        return around.Any(cell => !cut.Cells.ContainsKey(cell) && Straddles(cell))
            ? throw Fault(
                "is not cut right through, or its shank is joined to what is around it. Widen the place, or add a contact there.")
            : cut;
    }

    /// <summary>The force that the part beyond a bolt's cut exerts on the other.</summary>
    public Vec3 ForceOf(Balance balance, Shortening bolt)
    {
        var sum = default(Vec3);
        foreach (var (part, index) in bolt.Cut.Cells.Keys)
        {
            var force = equilibrium.ForcesOf(balance, part, index);
            var nodes = discretization.Blocks[part].NodesOf(index).ToArray();
            var count = force.Length / nodes.Length;
            for (var node = 0; node < nodes.Length; node++)
            {
                if (!bolt.Cut.IsBehind(discretization.Mesh.Points[nodes[node]]))
                    sum += new Vec3(force[node * count], force[node * count + 1], count == 3 ? force[node * count + 2] : 0);
            }
        }

        return sum;
    }

    public void AddForces(Balance balance, int slot)
    {
        var (state, layout) = (balance.State, discretization.Layout);
        foreach (var (index, bolt) in state.Bolts.Index())
        {
            if (state.IsFitting)
            {
                var (coupling, stiffness, lacking) = Condense(balance, index);
                foreach (var (entry, value) in coupling)
                    balance.Forces[entry] += value * lacking / stiffness;
            }

            // The slice would have carried the moment of the shear force over its length.
            var couple = Turns(state) ? bolt.Length * bolt.Axis.Cross(ForceOf(balance, bolt)) : default;
            foreach (var (node, gradient) in couple == default ? [] : Gradients(state, bolt))
            {
                for (var axis = 0; axis < 3 && layout.Index(node, axis) is >= 0 and var entry; axis++)
                    balance.Forces[entry] += couple.Cross(gradient)[axis] / 2;
            }
        }
    }

    public void AddStiffness(Balance balance, int slot, List<StiffnessBlock> blocks)
    {
        for (var index = 0; index < bolts.Length && balance.State.IsFitting; index++)
        {
            var (coupling, stiffness, _) = Condense(balance, index);
            blocks.Add(
                new([.. coupling.Keys], [.. coupling.Values.SelectMany(a => coupling.Values.Select(b => -(a * b) / stiffness))]));
        }
    }

    public State Adjust(State state, Balance balance, Stride? stride)
    {
        var next = state.Bolts.ToArray();
        for (var index = 0; index < next.Length && stride is not null; index++)
        {
            if (state.IsFitting)
            {
                var (coupling, stiffness, lacking) = Condense(stride.From, index);
                var change = (lacking - coupling.Sum(term => term.Value * stride.Motion[term.Key])) / stiffness;
                if (Math.Abs(change) * stiffness > Settled * bolts[index].Preload)
                    next[index] = next[index] with { Length = next[index].Length + stride.Share * change };
            }

            // The axis is the gradient of the height above the cut that each node had at rest.
            var (points, plane) = (discretization.Mesh.Points, next[index].Cut.Plane);
            var terms = Turns(state) ? Gradients(state with { Bolts = next }, next[index]) : [];
            var axis = terms.Aggregate(default(Vec3), (sum, term) => sum + plane.Height(points[term.Node]) * term.Gradient)
                .Unit();
            if ((axis - next[index].Axis).Length > Turned)
                next[index] = next[index] with { Axis = axis };
        }

        return next.SequenceEqual(state.Bolts) ? state : state with { Bolts = next };
    }

    private bool Turns(State state) => state.IsLarge && !discretization.Mesh.Index.IsAxisymmetric;

    /// <summary>b, k and ΔF.</summary>
    private (Dictionary<int, double> Coupling, double Stiffness, double Lacking) Condense(Balance balance, int index)
    {
        var (bolt, coupling, stiffness) = (balance.State.Bolts[index], new Dictionary<int, double>(), 0.0);
        foreach (var (part, number) in bolt.Cut.Cells.Keys)
        {
            var (element, size) = (equilibrium.Elements[part], equilibrium.Elements[part].Size);
            var cell = discretization.Blocks[part].Cell(discretization.Mesh, number, new Vec3[element.NodeCount]);
            var (k, m) = (new double[size * size], new double[size]);
            equilibrium.TangentOf(balance)(part, cell, k);
            bolt.AddTo(part, cell, element.Freedoms, 1, m);
            stiffness += SmallMatrix.Quadratic(k, m);
            var entries = discretization.Layout.Indices(cell.Nodes, element.Freedoms, new int[size]);
            for (var i = 0; i < size; i++)
                coupling[entries[i]] = coupling.GetValueOrDefault(entries[i]) + Vectors.Dot(k.Column(i, size), m);
        }

        var lacking = balance.State.Fitted * bolts[index].Preload - bolt.Axis.Dot(ForceOf(balance, bolt));
        return (coupling, (1 + Trace) * stiffness, lacking);
    }

    /// <summary>Each node's shape gradient in the present position, as a mean over the centres of the cut cells.</summary>
    private List<(int Node, Vec3 Gradient)> Gradients(State state, Shortening bolt)
    {
        var (mesh, gradients, volume) = (discretization.Mesh, new List<(int Node, Vec3 Gradient)>(), 0.0);
        foreach (var (part, cell) in bolt.Cut.Cells.Keys)
        {
            int[] nodes = [.. mesh.Parts[part].NodesOf(cell)];
            var sample = new ShapeSample(mesh.Parts[part].Shape, mesh.Parts[part].Shape.Centre);
            var map = sample.Map(Array.ConvertAll(nodes, node =>
                state.PositionOf(discretization, node) + (bolt.Cut.IsBehind(mesh.Points[node]) ? 0 : bolt.Length) * bolt.Axis));
            gradients.AddRange(nodes.Zip(sample.Derivatives, (node, slope) => (node, map.Measure * map.Gradient(slope))));
            volume += map.Measure;
        }

        return gradients.ConvertAll(one => (one.Node, one.Gradient / volume));
    }
}
