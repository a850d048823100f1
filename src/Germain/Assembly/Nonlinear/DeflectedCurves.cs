using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// A member's forces and motion in a nonlinear state. Each cell is solved as a linear one in its own frame, under the loads that
/// it feels there. What its true end forces differ by is then spread along it, with the moment of its own deflection, and the
/// forces are turned into the axes of each section. So the diagrams balance the nodes exactly. The motion is in the axes at rest.
/// </summary>
internal sealed class DeflectedCurves(Deflection deflection, int member)
{
    // The correction to each piece is smooth, and is fitted by a quartic.
    private const int Samples = 5;

    private readonly Discretization discretization = deflection.Equilibrium.Discretization;
    private readonly MemberElement element = deflection.Equilibrium.Discretization.ElementOfMember(member);
    private readonly State state = deflection.State;

    /// <summary>The motion is that beyond any imperfection, unless it is wanted <paramref name="fromDrawn"/>.</summary>
    public MemberCurves Find(bool fromDrawn = false)
    {
        var imperfection =
            state.Imperfection is { } free && !fromDrawn ? new NodalValues(discretization, free).CurvesOf(member) : null;
        var cells = Enumerable.Range(0, element.Meshed.Count).Select(CellOf).ToArray();
        var loads = LoadsFelt(cells);

        // The curves break at a hinge, as under a point load.
        for (var cell = 0; cell < cells.Length; cell++)
        {
            if ((element.Yield as HingedBeam)?.KinkIn(cell, HistoryOf(cell)) is { } kink && kink < element.Positions[cell + 1])
                loads.Points.Add(new(kink, default, default));
        }

        // Neighbours see their common node differently, so every other cell is solved at once.
        var linear = new MemberCurves[Math.Min(2, cells.Length)];
        for (var parity = 0; parity < linear.Length; parity++)
        {
            var nodal = new double[element.Meshed.Nodes.Length * element.Size / 2];
            for (var cell = parity; cell < cells.Length; cell += 2)
                cells[cell].Local.CopyTo(nodal, cell * element.Size / 2);
            linear[parity] = element.Solve(loads, nodal);
        }

        var curves = new MemberCurves(linear[0].Breaks, Math.Max(linear[0].Order, Samples), linear[0].Warps)
        {
            Fibres = (element.Yield as FibreBeam)?.Readings(state.History[discretization.BlockOfMember(member)]),
        };
        for (var (cell, first) = (0, 0); cell < cells.Length; cell++)
        {
            var last = Array.BinarySearch(curves.Breaks, element.Positions[cell + 1]) - 1;
            Fill(curves, linear[cell % 2], cells[cell], (first, last), imperfection);
            first = last + 1;
        }

        return curves;
    }

    /// <summary>The local elastic deformation of each cell, which tells how well the cells follow the member's curve.</summary>
    public TurnedCell CellOf(int index)
    {
        var (block, size) = (discretization.BlockOfMember(member), element.Size);
        var cell = discretization.Blocks[block].Cell(discretization.Mesh, index, new Vec3[2]);
        var own = state.StateOf(discretization, block, cell, new double[size], new FiniteRotation[2]);
        double[] local = [.. own.Displacements], k = new double[size * size];
        var turn = state.IsLarge ? ((Corotational)deflection.Equilibrium.Elements[block]).Localize(cell, own, local) : default;
        if (element.Yield?.PlasticMotion(index, HistoryOf(index), 1, before: false) is var (move, rotation))
        {
            var end = local.AsSpan(size / 2);
            move -= rotation.Cross(element.ArmOf(element.CellAt(index), 1));
            element.Freedoms.Write(end, 0, element.Freedoms.Read(end, 0) - element.Axes.ToGlobal(move));
            element.Freedoms.Write(end, 3, element.Freedoms.Read(end, 3) - element.Axes.ToGlobal(rotation));
        }

        var excess = deflection.ForcesOf(block, index);
        element.Freedoms.Turn(excess, turn.Inverse);
        var axial = element.Axes.X.Dot(element.Freedoms.Read(excess.AsSpan(size / 2), 0));
        element.Stiffness(cell, k);
        Vectors.AddScaled(1, deflection.Equilibrium.Loads.ThermalForces(state.Loads, block, index, new double[size]), excess);
        for (var i = 0; i < size; i++)
            excess[i] -= Vectors.Dot(local, k.AsSpan(i * size, size));
        return new(index, turn, local, excess, axial);
    }

    /// <summary>Adds the polynomial through values at even steps from 0 to 1, by Newton's divided differences.</summary>
    private static void AddFit(Span<double> values, Span<double> sum)
    {
        const double Step = 1.0 / (Samples - 1);
        for (var level = 1; level < Samples; level++)
        {
            for (var i = Samples - 1; i >= level; i--)
                values[i] = (values[i] - values[i - 1]) / (level * Step);
        }

        for (var level = Samples - 2; level >= 0; level--)
        {
            for (var i = level; i < Samples - 1; i++)
                values[i] -= level * Step * values[i + 1];
        }

        Vectors.AddScaled(1, values, sum[..Samples]);
    }

    private static Vec3 Triple(MemberCurves curves, int channel, int piece, double t) =>
        new(curves.ValueIn(piece, channel, t), curves.ValueIn(piece, channel + 1, t), curves.ValueIn(piece, channel + 2, t));

    private static Vec3 ForceIn(MemberCurves curves, int piece, double t) =>
        Triple(curves, 0, piece, t) is var (n, vy, vz) ? new(n, -vy, -vz) : default;

    private ReadOnlySpan<double> HistoryOf(int cell) =>
        state.History[discretization.BlockOfMember(member)].AsSpan(cell * element.HistorySize, element.HistorySize);

    /// <summary>The motion in a cell's frame: that of the linear cell, and that of its plastic deformations.</summary>
    private Motion MotionIn(MemberCurves linear, int cell, int piece, double t)
    {
        var at = (linear.PositionIn(piece, t) - element.Positions[cell]) / (element.Positions[cell + 1]
            - element.Positions[cell]);
        var (move, rotation) = element.Yield?.PlasticMotion(cell, HistoryOf(cell), at, before: t > 0) ?? default;
        return new(move + Triple(linear, MemberCurves.Motion, piece, t),
            rotation + Triple(linear, MemberCurves.Motion + 3, piece, t));
    }

    private MemberLoads LoadsFelt(TurnedCell[] cells)
    {
        var (loads, dead) = (new MemberLoads(element), new MemberLoads(element));
        foreach (var (load, factor) in state.Loads.LoadsOn(member))
            (TurningMemberLoads.Follows(load) ? loads : dead).Add(load, factor);
        new CaseState(discretization, state.Loads, deflection.Motion).AddBed(dead, member);
        deflection.Engagement?.AddTo(dead, member);
        foreach (var cell in cells)
        {
            loads.AddMapped(
                dead, v => element.Axes.ToLocal(cell.Turn.Inverse * element.Axes.ToGlobal(v)),
                element.Positions[cell.Index], element.Positions[cell.Index + 1]);
        }

        return loads;
    }

    private void Fill(MemberCurves curves, MemberCurves linear, TurnedCell cell, (int, int) pieces, MemberCurves? imperfection)
    {
        var (first, last) = pieces;
        var (start, end) = (element.Positions[cell.Index], element.Positions[cell.Index + 1]);
        var (atStart, atEnd) = (ExcessAt(cell, 0, ForceIn(linear, first, 0)), ExcessAt(cell, 1, ForceIn(linear, last, 1)));
        var (from, to) = (MotionIn(linear, cell.Index, first, 0).Translation, MotionIn(linear, cell.Index, last, 1).Translation);
        var changes = new double[curves.Channels * Samples];
        Span<double> values = stackalloc double[MemberCurves.PlainChannels];
        for (var piece = first; piece <= last; piece++)
        {
            for (var sample = 0; sample < Samples; sample++)
            {
                var t = sample / (Samples - 1.0);
                var position = linear.PositionIn(piece, t);
                var s = (position - start) / (end - start);
                var excess = default(Wrench).Plus(atStart, 1 - s).Plus(atEnd, s);
                var motion = MotionIn(linear, cell.Index, piece, t);
                WriteForces(linear, piece, t, excess, new(motion.Translation - (1 - s) * from - s * to, motion.Rotation), values);
                WriteMotion(position, motion, cell, values[MemberCurves.Motion..]);
                for (var channel = MemberCurves.Motion; channel < values.Length; channel++)
                    values[channel] -= imperfection?.Value(channel, position, before: t == 1) ?? 0;
                for (var channel = 0; channel < values.Length; channel++)
                    changes[channel * Samples + sample] = values[channel] - linear.ValueIn(piece, channel, t);
                if (curves.Warps)
                    changes[MemberCurves.Bimoment * Samples + sample] =
                        s * cell.Excess[^1] - (1 - s) * cell.Excess[element.Size / 2 - 1];
            }

            for (var channel = 0; channel < curves.Channels; channel++)
            {
                linear[piece, channel].CopyTo(curves[piece, channel]);
                AddFit(changes.AsSpan(channel * Samples, Samples), curves[piece, channel]);
            }
        }
    }

    /// <summary>What the section at one end carries beyond the linear cell's force, in the frame's axes.</summary>
    private Wrench ExcessAt(TurnedCell cell, int side, Vec3 linear)
    {
        Vec3 Read(double[] vector, int first) =>
            element.Axes.ToLocal(element.Freedoms.Read(vector.AsSpan(side * element.Size / 2), first));
        var (sign, arm) = (2 * side - 1, element.ArmOf(element.CellAt(cell.Index), side));
        var excess = new Wrench(sign * Read(cell.Excess, 0), sign * Read(cell.Excess, 3)).About(arm);
        var swing = state.IsLarge ? FiniteRotation.Exp(Read(cell.Local, 3)).Shift(arm) : default;
        return excess with { Moment = excess.Moment - swing.Cross(linear + excess.Force) };
    }

    /// <summary>
    /// On a face that looks along x the force is (N, −Vy, −Vz), and the moment (T, −My, Mz) with T about the shear centre.
    /// </summary>
    private void WriteForces(MemberCurves linear, int piece, double t, Wrench excess, Motion bow, Span<double> values)
    {
        var (y, z) = element.SectionAt(linear.PositionIn(piece, t)).ShearCentre;
        var (centre, force, given) = (new Vec3(0, y, z), ForceIn(linear, piece, t), Triple(linear, 3, piece, t));
        var moment = new Vec3(given.X + centre.Cross(force).X, -given.Y, given.Z) + excess.Moment;
        force += excess.Force;
        if (state.IsLarge)
        {
            var intoSection = FiniteRotation.Exp(-bow.Rotation);
            (force, moment) = (intoSection * force, intoSection * (moment - bow.Translation.Cross(force)));
        }

        ReadOnlySpan<double> all = [force.X, -force.Y, -force.Z, moment.X - centre.Cross(force).X, -moment.Y, moment.Z];
        for (var channel = 0; channel < all.Length; channel++)
            values[channel] = (element.IsBar ? channel == 0 : element.Kind.Has(channel)) ? all[channel] : 0;
    }

    private void WriteMotion(double position, Motion motion, TurnedCell cell, Span<double> values)
    {
        var (move, rotation) = motion;
        if (state.IsLarge)
        {
            var (axes, layout, points) = (element.Axes, discretization.Layout, discretization.Mesh.Points);
            var (first, last) = (element.Meshed.Nodes[cell.Index], element.Meshed.Nodes[cell.Index + 1]);
            Vec3 Mean(int from) =>
                (layout.Triple(state.Displacements, first, from) + layout.Triple(state.Displacements, last, from)) / 2;
            var arm = element.CentroidAt(position) - (points[first] + points[last]) / 2;
            move = axes.ToLocal(Mean(0) + cell.Turn.Shift(arm) + cell.Turn * axes.ToGlobal(move));
            rotation = axes.ToLocal(cell.Turn.LogNear(Mean(3)) is var own && element.Kind == FreedomSets.Plane
                ? own + rotation
                : (cell.Turn * FiniteRotation.Exp(axes.ToGlobal(rotation))).LogNear(Mean(3)));
        }

        for (var axis = 0; axis < 3; axis++)
            (values[axis], values[3 + axis]) = (move[axis], rotation[axis]);
    }

    /// <summary>A cell in its own frame.</summary>
    /// <param name="Index">Its place in the member.</param>
    /// <param name="Turn">The frame's rotation.</param>
    /// <param name="Local">Its small displacements there without those of yielding, as the element's vector.</param>
    /// <param name="Excess">Its true forces there, less those of the linear element.</param>
    /// <param name="Axial">Its force along the chord.</param>
    internal sealed record TurnedCell(int Index, FiniteRotation Turn, double[] Local, double[] Excess, double Axial);
}
