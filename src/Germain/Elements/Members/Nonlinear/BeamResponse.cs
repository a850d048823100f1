using System.Collections.Concurrent;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A beam whose strains are right to second order in its own deformation d, so that it shortens as it bows, and its moments
/// couple its bending to its twist. With deformations φᵢ of unit energy, K⁺ = Σ φᵢ φᵢᵀ, and the geometric stiffness Gᵢ of each,
/// the element is strained by d̃ = d + Σ φᵢ (½ d·Gᵢ d − φᵢ·f), where f holds the forces of its thermal strain. Its forces p give
/// Jᵀ p and the tangent Jᵀ K J + Σ (φᵢ·p) Gᵢ, with J = I + Σ φᵢ (Gᵢ d)ᵀ.
/// </summary>
internal sealed class BeamResponse(MemberElement member, bool bows) : MemberResponse(member)
{
    // A pivot below this part of its diagonal entry is what a release leaves of it.
    private const double Released = 1e-12;

    // Cells of one length in a prism share their deformations, unless they have an end that is special.
    private readonly ConcurrentDictionary<(int Cell, double Length), (NaturalMode[], double[][])> known = [];

    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        if (!bows && state.ThermalForces.IsEmpty && Member.Yield is null)
            return Member.Evaluate(cell, state, trial, force, tangent);
        var ((modes, influences), size) = (DeformationsOf(cell), Size);
        Span<double> strained = stackalloc double[size], slopes = stackalloc double[modes.Length * size];
        var inner = state.Beyond(strained);
        for (var i = 0; i < modes.Length; i++)
        {
            var slope = slopes.Slice(i * size, size);
            for (var row = 0; row < size && bows; row++)
                slope[row] = Vectors.Dot(state.Displacements, modes[i].Geometric.AsSpan(row * size, size));
            var amount = Vectors.Dot(slope, state.Displacements) / 2 - Vectors.Dot(state.ThermalForces, modes[i].Shape);
            amount -= SmallMatrix.Quadratic(modes[i].Geometric, state.Imperfection) / 2;
            Vectors.AddScaled(amount, modes[i].Shape, strained);
        }

        var isPossible = Member.Yield is null
            ? Member.Evaluate(cell, inner, trial, force, tangent)
            : Yield(modes,
            new() { Index = cell.Index, Influences = influences, Held = state.HeldForces, History = state.History },
                strained, trial, force, tangent);
        if (!isPossible)
            return false;
        if (!bows)
            return true;
        Span<double> stresses = stackalloc double[modes.Length];
        for (var i = 0; i < modes.Length; i++)
            stresses[i] = Vectors.Dot(force, modes[i].Shape);
        Carry(modes, slopes, force);

        // Jᵀ is applied to the rows of K, and then to those of the transpose.
        for (var pass = 0; pass < 2 && !tangent.IsEmpty; pass++)
        {
            for (var row = 0; row < size; row++)
                Carry(modes, slopes, tangent.Slice(row * size, size));
            for (var row = 0; row < size; row++)
            {
                for (var j = 0; j < row; j++)
                    (tangent[row * size + j], tangent[j * size + row]) = (tangent[j * size + row], tangent[row * size + j]);
            }
        }

        for (var i = 0; i < modes.Length && !tangent.IsEmpty; i++)
            Vectors.AddScaled(stresses[i], modes[i].Geometric, tangent);
        return true;
    }

    /// <summary>p ← Jᵀ p.</summary>
    private static void Carry(NaturalMode[] modes, ReadOnlySpan<double> slopes, Span<double> p)
    {
        Span<double> amounts = stackalloc double[modes.Length];
        for (var i = 0; i < modes.Length; i++)
            amounts[i] = Vectors.Dot(p, modes[i].Shape);
        for (var i = 0; i < modes.Length; i++)
            Vectors.AddScaled(amounts[i], slopes.Slice(i * p.Length, p.Length), p);
    }

    /// <summary>The forces Σ qᵢ K φᵢ of a cell that can yield, from the amounts vᵢ = K φᵢ · d of its deformations.</summary>
    private bool Yield(
        NaturalMode[] modes, in YieldingCell cell, ReadOnlySpan<double> d, Span<double> trial, Span<double> force,
            Span<double> tangent)
    {
        var (count, size) = (modes.Length, Size);
        Span<double> q = stackalloc double[count], rates = stackalloc double[count * count], column = stackalloc double[size];
        for (var i = 0; i < count; i++)
            (q[i], rates[i * (count + 1)]) = (Vectors.Dot(d, modes[i].Forces), 1);
        if (!Member.Yield!.Respond(cell, q, trial, rates))
            return false;
        for (var i = 0; i < count; i++)
        {
            Vectors.AddScaled(q[i], modes[i].Forces, force);
            column.Clear();
            for (var j = 0; j < count && !tangent.IsEmpty; j++)
                Vectors.AddScaled(rates[i * count + j], modes[j].Forces, column);
            for (var row = 0; row < tangent.Length / size; row++)
                Vectors.AddScaled(modes[i].Forces[row], column, tangent.Slice(row * size, size));
        }

        return true;
    }

    private (NaturalMode[] Modes, double[][] Influences) DeformationsOf(in Cell cell)
    {
        var given = Member.Member;
        var isSpecial = Member.Tapers
            || (cell.Index == 0 && (given.ReleaseStart, given.SpringsStart, given.RigidEnds.Start) is not (0, null, 0))
            || (cell.Index == Member.Meshed.Count - 1
            && (given.ReleaseEnd, given.SpringsEnd, given.RigidEnds.End) is not (0, null, 0));
        var key = (isSpecial ? cell.Index : -1, Member.CellAt(cell.Index).Length);
        if (known.TryGetValue(key, out var found))
            return found;
        var k = new double[Size * Size];
        Member.Stiffness(cell, k);
        var index = cell.Index;

        // Whichever cell is first, the deformations span the same space, and the sums over them are the same.
        NaturalMode[] modes = [.. UnitDeformations(k).Select(shape => DeformationOf(index, shape, k))];
        var rows = Enumerable.Range(0, BeamYield.Forces * BeamYield.Stations.Length * (Member.Yield is null ? 0 : 1));
        return known.GetOrAdd(key, (modes, [.. rows.Select(row => Array.ConvertAll(modes, mode => mode.AtStations[row]))]));
    }

    /// <summary>
    /// Gram-Schmidt in the energy, on the freedoms that remain when the first node is clamped but free to warp.
    /// </summary>
    private List<double[]> UnitDeformations(double[] k)
    {
        var (size, shapes) = (Size, new List<double[]>());
        double Work(double[] a, double[] b) =>
            Enumerable.Range(0, size).Sum(i => a[i] * Vectors.Dot(b, k.AsSpan(i * size, size)));
        var candidates = Enumerable.Range(Member.Warps ? size / 2 - 1 : size / 2, size / 2 + (Member.Warps ? 1 : 0))
            .Where(entry => k[entry * (size + 1)] > 0).Select(entry => Unit(entry, 1 / Math.Sqrt(k[entry * (size + 1)])))
            .ToList();
        while (candidates.MaxBy(shape => Work(shape, shape)) is { } best && Work(best, best) is > Released and var energy)
        {
            candidates.Remove(best);
            Vectors.Scale(1 / Math.Sqrt(energy), best);
            shapes.Add(best);
            candidates.ForEach(other => Vectors.AddScaled(-Work(best, other), best, other));
        }

        return shapes;
    }

    private double[] Unit(int entry, double value)
    {
        var vector = new double[Size];
        vector[entry] = value;
        return vector;
    }

    private NaturalMode DeformationOf(int cell, double[] shape, double[] k)
    {
        var (nodal, forces) = (new double[Member.Meshed.Nodes.Length * Size / 2], new double[Size]);
        var geometric = new double[bows ? Size * Size : 0];
        shape.CopyTo(nodal, cell * Size / 2);
        SmallMatrix.AddProduct(1, k, shape, forces);
        var curves = Member.Solve(new(Member), nodal);
        if (bows)
            Member.GeometricStiffness(cell, curves, geometric);
        if (bows && Member.Yield is not null)
            KeepTwist(geometric);
        return new(shape, geometric, forces, Member.Yield?.ForcesAtStations(curves, cell) ?? []);
    }

    /// <summary>
    /// A cell that kinks does not bow as a cubic, and to think so would make a joint between two hinges buckle. So one that can
    /// yield keeps only the terms that involve its twist, G − Pᵀ G P, where P takes the twist out. More cells make up for the
    /// rest.
    /// </summary>
    private void KeepTwist(double[] geometric)
    {
        var untwisted = new double[Size][];
        for (var i = 0; i < Size; i++)
        {
            var vector = untwisted[i] = Unit(i, Member.Warps && (i + 1) % (Size / 2) == 0 ? 0 : 1);
            var node = vector.AsSpan(i / (Size / 2) * Size / 2);
            var turn = Freedoms.Read(node, 3);
            Freedoms.Write(node, 3, turn - turn.Dot(Member.Axes.X) * Member.Axes.X);
        }

        double[] whole = [.. geometric];
        for (var i = 0; i < Size; i++)
        {
            var row = new double[Size];
            SmallMatrix.AddProduct(1, whole, untwisted[i], row);
            for (var j = 0; j < Size; j++)
                geometric[i * Size + j] -= Vectors.Dot(row, untwisted[j]);
        }
    }

    /// <summary>
    /// A deformation φ, its geometric stiffness, its nodal forces K φ, and the forces at its stations if it can yield.
    /// </summary>
    private sealed record NaturalMode(double[] Shape, double[] Geometric, double[] Forces, double[] AtStations);
}
