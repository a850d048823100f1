using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A beam as built: unsymmetric, warping, tapered, semi-rigid, or on rigid arms that lead from its nodes to its centroids. Its
/// elements interpolate by the exact solutions of <see cref="BeamEquations"/>, which costs more than the plain beam's cubics.
/// </summary>
internal sealed class BuiltMember : MemberElement
{
    // Over a segment, warping decays by at most e to this power, and a taper's stiffness changes by at most this ratio.
    private const double MostDecay = 1.5;
    private const double MostTaper = 1.3;

    // A boundary layer of warping thinner than 1/1500 of an element is widened to that, which changes its twist by less.
    private const int MostSegments = 1024;

    private readonly Func<double, MemberSection>? taper;
    private readonly Freedoms warp;
    private readonly Lazy<Solved>[] cells;

    /// <param name="meshed">Its nodes.</param>
    /// <param name="section">Its section, at the middle if it tapers.</param>
    /// <param name="kind">The components of the model's nodes.</param>
    /// <param name="ends">Where its end nodes are.</param>
    /// <param name="warp">The freedom in which its nodes keep its rate of twist, or none.</param>
    /// <param name="taper">Its section at each fraction of its flexible length.</param>
    public BuiltMember(
        MeshedMember meshed, MemberSection section, Freedoms kind, (Vec3 Start, Vec3 End) ends, Freedoms warp,
        Func<double, MemberSection>? taper)
        : base(meshed, section, kind, ends.Start, ends.End)
    {
        (this.warp, this.taper) = (warp, taper);
        cells = new Lazy<Solved>[meshed.Count];
        for (var index = 0; index < cells.Length; index++)
        {
            // Inner elements of one length share their solution.
            var cell = index;
            var isAlike = taper is null && cell > 1 && cell < cells.Length - 1 && CellAt(cell).Length == CellAt(cell - 1).Length;
            cells[cell] = isAlike ? cells[cell - 1] : new(() => Solve(cell));
        }
    }

    public override Freedoms Freedoms => Kind | warp;

    public override bool Warps => warp != Freedoms.None;

    public override bool Tapers => taper is not null;

    private int PerEnd => Warps ? 7 : 6;

    public override MemberSection SectionAt(double position) =>
        taper?.Invoke(Math.Clamp((position - Positions[0]) / (Positions[^1] - Positions[0]), 0, 1)) ?? Section;

    public override MemberElement On(MeshedMember meshed) =>
        new BuiltMember(meshed, Section, Kind, (Origin, PointAt(Meshed.Length)), warp, taper) { IsStiffener = IsStiffener };

    public override void Stiffness(in Cell cell, Span<double> k) => cells[cell.Index].Value.Stiffness.CopyTo(k);

    public override CellShapes ShapesOf(int cell) => cells[cell].Value.Shapes;

    public override void Mass(in Cell cell, Span<double> m)
    {
        if (Section.MassPerLength == 0)
            return;
        var (shapes, size, rotary) = (ShapesOf(cell.Index), Size, Member.Type == MemberType.Timoshenko ? 1 : 0);
        Span<double> rows = stackalloc double[6 * size];
        foreach (var (fraction, length) in shapes.IntegrationPoints)
        {
            var section = SectionAt(double.Lerp(Positions[cell.Index], Positions[cell.Index + 1], fraction));
            shapes.Sample(fraction, 0, rows);

            // Iy ry² − 2 Iyz ry rz + Iz rz² is a sum of squares in ry − (Iyz / Iy) rz and rz.
            var lean = section.Iyz == 0 ? 0 : section.Iyz / section.Iy;
            Vectors.AddScaled(-lean, rows.Slice(5 * size, size), rows.Slice(4 * size, size));
            var (mass, density, sideways) = (section.MassPerLength, section.Density, section.Iz - lean * section.Iyz);
            double[] inertias =
                [mass, mass, mass, density * section.Polar, rotary * density * section.Iy, rotary * density * sideways];
            foreach (var component in Kind.Components())
                AddSquare(m, inertias[component] * length, rows.Slice(component * size, size));
        }
    }

    public override double TotalMass(in Cell cell)
    {
        // Simpson's rule is exact, since an area is quadratic along a taper.
        var (from, to) = (Positions[cell.Index], Positions[cell.Index + 1]);
        double At(double position) => SectionAt(position).MassPerLength;
        return (to - from) * (At(from) + 4 * At((from + to) / 2) + At(to)) / 6;
    }

    public override MemberCurves CurvesFor(params ReadOnlySpan<MemberLoads> all)
    {
        var (plain, order) = (base.CurvesFor(all), 0);
        var breaks = new SortedSet<double>(plain.Breaks);
        for (var cell = 0; cell < cells.Length; cell++)
        {
            var solution = cells[cell].Value.Cell;
            breaks.UnionWith(solution.Segments.Skip(1).Select(segment => Positions[cell] + segment.From));
            order = Math.Max(order, solution.Order);
        }

        return new([.. breaks], plain.Order + order - CubicOrder, Warps);
    }

    public override void AddEquivalentLoads(MemberLoads loads, Span<double> nodal)
    {
        var curves = CurvesFor(loads);
        Span<double> rest = stackalloc double[2 * PerEnd], actions = stackalloc double[2 * PerEnd],
        vector = stackalloc double[Size];
        var pieces = loads.IsEmpty ? null : new PieceLoads(loads, curves.Breaks, curves.Order);
        for (var cell = 0; cell < cells.Length; cell++)
        {
            cells[cell].Value.Cell.Solve(rest, Marcher(cell, curves, pieces), isLoaded: true, actions);
            ToNodes(cell, actions, vector);
            Vectors.AddScaled(-1, vector, nodal.Slice(cell * Size, Size));
        }
    }

    public override MemberCurves Solve(MemberLoads loads, ReadOnlySpan<double> nodal, MemberCurves? curves = null)
    {
        curves ??= CurvesFor(loads);
        Span<double> motion = stackalloc double[2 * PerEnd], actions = stackalloc double[2 * PerEnd];
        var pieces = loads.IsEmpty ? null : new PieceLoads(loads, curves.Breaks, curves.Order);
        for (var cell = 0; cell < cells.Length; cell++)
        {
            ToEnds(cell, nodal.Slice(cell * Size / 2, Size), motion);
            cells[cell].Value.Cell.Solve(motion, Marcher(cell, curves, pieces), !loads.IsEmpty, actions);
        }

        return curves;
    }

    private SegmentMarch Marcher(int cell, MemberCurves curves, PieceLoads? pieces) => (index, state) =>
    {
        var (segments, origin) = (cells[cell].Value.Cell.Segments, Positions[cell]);
        var isLast = index == segments.Length - 1;
        var end = isLast ? Positions[cell + 1] : origin + segments[index + 1].From;
        for (var piece = Array.BinarySearch(curves.Breaks, origin + segments[index].From); curves.Breaks[piece] < end; piece++)
        {
            pieces?.Jump(piece, state);
            var (from, to) = (curves.Breaks[piece] - origin, curves.Breaks[piece + 1] - origin);
            segments[index].Integrate(curves, piece, from, to, pieces is null ? [] : pieces.SpreadsOn(piece), state);
        }

        if (isLast && cell == cells.Length - 1)
            pieces?.Jump(curves.Pieces, state);
    };

    /// <summary>
    /// The element's vector as an end vector at the centroids. A member that is free to spin does not follow its node's twist.
    /// </summary>
    private void ToEnds(int cell, ReadOnlySpan<double> vector, Span<double> ends)
    {
        Span<double> local = stackalloc double[MemberCell.Size];
        Unpack(vector, CellAt(cell), Axes, local);
        local[3] *= Spins && cell == 0 ? 0 : 1;
        for (var side = 0; side < 2; side++)
        {
            local.Slice(6 * side, 6).CopyTo(ends[(side * PerEnd)..]);
            if (Warps)
                ends[side * PerEnd + 6] = vector[(side + 1) * Size / 2 - 1];
        }
    }

    /// <summary>The transpose of <see cref="ToEnds"/>.</summary>
    private void ToNodes(int cell, ReadOnlySpan<double> ends, Span<double> vector)
    {
        Span<double> local = [.. ends[..6], .. ends.Slice(PerEnd, 6)];
        local[3] *= Spins && cell == 0 ? 0 : 1;
        Pack(local, CellAt(cell), Axes, vector);
        for (var side = 0; side < 2 && Warps; side++)
            vector[(side + 1) * Size / 2 - 1] = ends[side * PerEnd + 6];
    }

    /// <summary>The stiffness and the shape functions, from the solution for each unit entry of the element's vector.</summary>
    private Solved Solve(int cell)
    {
        var (solution, size) = (CellOf(cell), Size);
        var (segments, length) = (solution.Segments, solution.Segments[^1].To);
        double[] breaks = [.. segments.Select(segment => segment.From), length];
        var curves = new MemberCurves(breaks, solution.Order, Warps);
        var shapes = new CellShapes(Array.ConvertAll(breaks, position => position / length), size, solution.Order, length);
        var k = new double[size * size];
        Span<double> unit = stackalloc double[size], motion = stackalloc double[2 * PerEnd],
        actions = stackalloc double[2 * PerEnd];
        void March(int i, Span<double> state) => segments[i].Integrate(curves, i, breaks[i], breaks[i + 1], [], state);
        for (var entry = 0; entry < size; entry++)
        {
            unit.Clear();
            unit[entry] = 1;
            ToEnds(cell, unit, motion);
            solution.Solve(motion, March, isLoaded: false, actions);
            ToNodes(cell, actions, k.Column(entry, size));
            for (var i = 0; i < 6 * segments.Length; i++)
                curves[i / 6, MemberCurves.Motion + i % 6].CopyTo(shapes[i / 6, entry, i % 6]);
        }

        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < i; j++)
                k[i * size + j] = k[j * size + i] = (k[i * size + j] + k[j * size + i]) / 2;
        }

        return new(solution, k, shapes);
    }

    private BuiltCell CellOf(int cell)
    {
        var (origin, length) = (Positions[cell], CellAt(cell).Length);
        MemberSection At(double position) => SectionAt(origin + position).Completed(length, MostDecay * MostSegments / length);
        var (segments, decay) = (new List<BeamEquations>(), 0.0);
        void Divide(double from, double to)
        {
            var (first, last) = (At(from), At(to));
            var own = Warps ? (to - from) * Math.Max(first.WarpingDecay, last.WarpingDecay) : 0;
            double[] ratios = [last.A / first.A, last.Iy / first.Iy, last.Iz / first.Iz, last.J / first.J];
            var isSteep = own > MostDecay || ratios.Any(ratio => Math.Max(ratio, 1 / ratio) > MostTaper);
            if (isSteep && (to - from) * MostSegments > 1.5 * length)
            {
                Divide(from, (from + to) / 2);
                Divide((from + to) / 2, to);
                return;
            }

            segments.Add(new(At, from, to, Tapers, Warps, DepthAxis));
            decay = Math.Max(decay, own);
        }

        Divide(0, length);

        // The series of exp(decay) goes on until its terms are round-off beside the results' digits.
        var order = CubicOrder;
        for (var term = Math.Pow(decay, order) / 24; term > 1e-11; term *= decay / order)
            order++;
        double[] compliances = [.. Compliances(cell == 0, atStart: true),
            .. Compliances(cell == cells.Length - 1, atStart: false)];
        return new([.. segments], compliances, At(length / 2), order + (Tapers ? BeamEquations.TaperOrder : 0));
    }

    private IEnumerable<double> Compliances(bool isEnd, bool atStart)
    {
        var released = Member.Released(atStart) & ~(Spins && atStart ? Freedoms.Rx : 0);
        var springs = atStart ? Member.SpringsStart : Member.SpringsEnd;
        for (var component = 0; component < PerEnd; component++)
        {
            yield return !isEnd || component == 6 ? 0
                : released.Has(component) ? double.PositiveInfinity
                : springs?[component] is > 0 and var stiffness ? 1 / stiffness
                : 0;
        }
    }

    private sealed record Solved(BuiltCell Cell, double[] Stiffness, CellShapes Shapes);
}
