using System.Runtime.InteropServices;
using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Recovery;

/// <summary>
/// Superconvergent patch recovery (Zienkiewicz and Zhu, 1992). A polynomial is fitted to the sampled stresses of the cells around
/// each interior corner; other nodes take those of the patches that they lie in. Where there is none, cells' values are
/// extrapolated and averaged.
/// </summary>
internal sealed class StressRecovery(Discretization discretization, ConstraintMap constraints)
{
    private readonly Mesh mesh = discretization.Mesh;
    private readonly Lazy<StressSlots> slots = new(() => SlotBuilder.Build(discretization.Mesh, constraints));
    private readonly Lazy<CornerFit[]> extrapolations = new(() =>
        [.. Enumerable.Range(0, discretization.Mesh.Parts.Count)
            .Select(part => CornerFit.For(discretization.ElementOfPart(part)))]);

    public StressSlots Slots => slots.Value;

    private int Stride =>
        Enumerable.Range(0, mesh.Parts.Count).Max(part => discretization.ElementOfPart(part).Measure.Components);

    public SmoothedStresses Smooth(CaseState state, Execution execution)
    {
        var samples = NewSamples();
        discretization.Visit(execution, (part, in cell, _) =>
        {
            if (part < samples.Length)
                Sample(part, cell, state, samples);
        });
        var (stride, isInterior) = (Stride, new bool[Slots.Count]);
        execution.For(Slots.Count, 512, (from, to, _) =>
        {
            for (var slot = from; slot < to; slot++)
                isInterior[slot] = IsInteriorCorner(slot);
        });

        // A patch is kept only if a node beside its centre needs it, which in a mesh of linear cells is rare.
        var patches = new PatchPolynomial?[Slots.Count];
        var components = new double[Slots.Count * stride];
        var isDone = new bool[Slots.Count];
        execution.For(Slots.Count, 512, (from, to, _) =>
        {
            var (points, values) = (new List<Vec3>(), new List<double>());
            for (var slot = from; slot < to; slot++)
            {
                if (!isInterior[slot] || (patches[slot] = Fit(slot, samples, points, values)) is null)
                    continue;
                Smooth(slot, state, patches, components.AsSpan(slot * stride));
                (isDone[slot], patches[slot]) = (true, IsSurrounded(slot, isInterior) ? null : patches[slot]);
            }
        });

        // So does an interior corner whose own points determine no fit.
        var unfitted = Enumerable.Range(0, Slots.Count).Where(slot => isInterior[slot] && !isDone[slot]);
        var neighbours = unfitted.SelectMany(CellsOf).SelectMany(cell => SlotsOf(cell).ToArray());
        foreach (var beside in neighbours.Where(slot => isDone[slot]))
            patches[beside] ??= Fit(beside, samples, [], []);
        execution.For(Slots.Count, 512, (from, to, _) =>
        {
            for (var slot = from; slot < to; slot++)
            {
                if (!isDone[slot])
                    Smooth(slot, state, patches, components.AsSpan(slot * stride));
            }
        });
        return new(discretization, Slots, stride, components) { Displacements = state.Displacements };
    }

    /// <summary>
    /// Smooths state after state at a few slots, from the cells around them alone. Each result overwrites the last.
    /// </summary>
    public Func<CaseState, SmoothedStresses> Around(IReadOnlyCollection<int> wanted)
    {
        var (samples, patches, stride) = (NewSamples(), new PatchPolynomial?[Slots.Count], Stride);
        var (components, points, values) = (new double[Slots.Count * stride], new List<Vec3>(), new List<double>());
        var nearby = wanted.SelectMany(CellsOf).SelectMany(cell => SlotsOf(cell).ToArray());
        var corners = nearby.Distinct().Where(IsInteriorCorner).ToList();
        var cells = corners.SelectMany(CellsOf).Distinct().ToList();
        return state =>
        {
            Span<Vec3> buffer = stackalloc Vec3[Shape.MaxNodes];
            foreach (var (part, cell) in cells)
                Sample(part, discretization.Blocks[part].Cell(mesh, cell, buffer), state, samples);
            foreach (var corner in corners)
                patches[corner] = Fit(corner, samples, points, values);
            foreach (var slot in wanted)
                Smooth(slot, state, patches, components.AsSpan(slot * stride));
            return new(discretization, Slots, stride, components);
        };
    }

    private void Smooth(int slot, CaseState state, PatchPolynomial?[] patches, Span<double> components)
    {
        var sum = components[..discretization.ElementOfPart(Slots.Parts[slot]).Measure.Components];
        sum.Clear();
        if (patches[slot] is { } own)
            AddPatch(own, slot, slot, 1, sum);
        else if (!BlendPatches(slot, patches, sum))
            AverageCells(slot, state, sum);
    }

    private bool IsSurrounded(int slot, bool[] isInterior)
    {
        foreach (var cell in mesh.NodeCells[Slots.Nodes[slot]])
        {
            foreach (var other in SlotsOf(cell))
            {
                if (!isInterior[other])
                    return false;
            }
        }

        return true;
    }

    private IEnumerable<CellRef> CellsOf(int slot) =>
        mesh.NodeCells[Slots.Nodes[slot]].ToArray().Where(cell => SlotsOf(cell).Contains(slot));

    private bool IsShell(int part) => mesh.Parts[part].Region.Type == RegionType.Shell;

    private ReadOnlySpan<int> SlotsOf(CellRef cell) =>
        Slots.OfParts[cell.Part].AsSpan(cell.Cell * mesh.Parts[cell.Part].Shape.NodeCount, mesh.Parts[cell.Part].Shape.NodeCount);

    /// <summary>For each part, the position, a shell's normal and the components at every sampling point of every cell.</summary>
    private (Vec3[] Points, Vec3[] Normals, double[] Values)[] NewSamples() =>
    [
        .. mesh.Parts.Select((part, index) =>
            (Count: part.Count * discretization.ElementOfPart(index).SamplingPoints.Length, Index: index))
            .Select(part => (new Vec3[part.Count], new Vec3[IsShell(part.Index) ? part.Count : 0],
                new double[part.Count * discretization.ElementOfPart(part.Index).Measure.Components])),
    ];

    private void Sample(int part, in Cell cell, CaseState state, (Vec3[] Points, Vec3[] Normals, double[] Values)[] samples)
    {
        var element = discretization.ElementOfPart(part);
        var points = element.SamplingPoints;
        var values = samples[part].Values.Column(cell.Index, points.Length * element.Measure.Components);
        values.Clear();
        element.Stresses(cell, state.StateOf(part, cell, stackalloc double[element.Size]), points, values);
        for (var p = 0; p < points.Length; p++)
        {
            var map = element.Shape.Map(cell.Points, points[p]);
            samples[part].Points[cell.Index * points.Length + p] = map.Position;
            if (IsShell(part))
                samples[part].Normals[cell.Index * points.Length + p] = map.Third;
        }
    }

    /// <summary>
    /// Around an interior corner, every side that touches it belongs to two of the slot's cells, so their hashes cancel.
    /// </summary>
    private bool IsInteriorCorner(int slot)
    {
        var unmatched = 0UL;
        foreach (var cell in mesh.NodeCells[Slots.Nodes[slot]])
        {
            var (shape, local) = (mesh.Parts[cell.Part].Shape, SlotsOf(cell).IndexOf(slot));
            if (local >= shape.CornerCount)
                return false;
            foreach (var side in local < 0 ? [] : shape.Sides)
            {
                if (!side.Nodes.AsSpan().Contains(local))
                    continue;
                var hash = 0UL;
                foreach (var corner in side.Nodes.AsSpan(0, side.Shape.CornerCount))
                    hash += Patch.Hash(mesh.Parts[cell.Part].NodesOf(cell.Cell)[corner]);
                unmatched ^= hash;
            }
        }

        return unmatched == 0;
    }

    private PatchPolynomial? Fit(
        int slot, (Vec3[] Points, Vec3[] Normals, double[] Values)[] samples, List<Vec3> points, List<double> values)
    {
        points.Clear();
        values.Clear();
        foreach (var cell in mesh.NodeCells[Slots.Nodes[slot]])
        {
            if (!SlotsOf(cell).Contains(slot))
                continue;
            var element = discretization.ElementOfPart(cell.Part);
            var count = element.SamplingPoints.Length;
            points.AddRange(samples[cell.Part].Points.AsSpan(cell.Cell * count, count));
            values.AddRange(samples[cell.Part].Values.Column(cell.Cell, count * element.Measure.Components));
            for (var p = 0; p < count && IsShell(cell.Part); p++)
            {
                var added = CollectionsMarshal.AsSpan(values).Slice((points.Count - count + p) * element.Measure.Components);
                element.Measure.Turn(added, samples[cell.Part].Normals[cell.Cell * count + p], Slots.Normal(slot));
            }
        }

        var own = discretization.ElementOfPart(Slots.Parts[slot]);
        var centre = mesh.Points[Slots.Nodes[slot]];
        return PatchPolynomial.Fit(centre, own.Shape.Dimension == 2 ? Slots.Normal(slot) : null, own.RecoveryDegree,
            CollectionsMarshal.AsSpan(points), CollectionsMarshal.AsSpan(values));
    }

    /// <summary>Adds a multiple of what the patch around one slot gives at another.</summary>
    private void AddPatch(PatchPolynomial patch, int centre, int slot, double weight, Span<double> sum)
    {
        var (measure, position) = (discretization.ElementOfPart(Slots.Parts[slot]).Measure, mesh.Points[Slots.Nodes[slot]]);
        Span<double> values = stackalloc double[sum.Length];
        patch.AddTo(values, position, 1);
        measure.Balance(patch, position, values);
        measure.Turn(values, Slots.Normal(centre), Slots.Normal(slot));
        Vectors.AddScaled(weight, values, sum);
    }

    /// <summary>The mean of the patches around the corners of the slot's cells, the nearest weighing most.</summary>
    private bool BlendPatches(int slot, PatchPolynomial?[] patches, Span<double> sum)
    {
        var (position, total) = (mesh.Points[Slots.Nodes[slot]], 0.0);
        foreach (var cell in mesh.NodeCells[Slots.Nodes[slot]])
        {
            var cellSlots = SlotsOf(cell);
            foreach (var corner in cellSlots.Contains(slot) ? cellSlots[..mesh.Parts[cell.Part].Shape.CornerCount] : [])
            {
                if (patches[corner] is not { } patch)
                    continue;
                var offset = (mesh.Points[Slots.Nodes[corner]] - position) / mesh.Size;
                var weight = 1 / (offset.Dot(offset) * offset.Dot(offset) + 1e-100);
                AddPatch(patch, corner, slot, weight, sum);
                total += weight;
            }
        }

        if (total > 0)
            Vectors.Scale(1 / total, sum);
        return total > 0;
    }

    private void AverageCells(int slot, CaseState state, Span<double> sum)
    {
        var count = 0;
        foreach (var cell in mesh.NodeCells[Slots.Nodes[slot]])
        {
            if (SlotsOf(cell).IndexOf(slot) is not (>= 0 and var local))
                continue;
            AddExtrapolated(cell, local, Slots.Normal(slot), state, sum);
            count++;
        }

        Vectors.Scale(1.0 / count, sum);
    }

    private void AddExtrapolated(CellRef at, int local, Vec3 normal, CaseState state, Span<double> sum)
    {
        var (element, extrapolation) = (discretization.ElementOfPart(at.Part), extrapolations.Value[at.Part]);
        var cell = discretization.Blocks[at.Part].Cell(mesh, at.Cell, stackalloc Vec3[Shape.MaxNodes]);
        Span<double> values = stackalloc double[extrapolation.Points.Length * sum.Length];
        element.Stresses(cell, state.StateOf(at.Part, cell, stackalloc double[element.Size]), extrapolation.Points, values);
        for (var p = 0; p < extrapolation.Points.Length && IsShell(at.Part); p++)
        {
            var own = element.Shape.Map(cell.Points, extrapolation.Points[p]).Third;
            element.Measure.Turn(values[(p * sum.Length)..], own, normal);
        }
        extrapolation.AddTo(sum, local, values);
    }
}
