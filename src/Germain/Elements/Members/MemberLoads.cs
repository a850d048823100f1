using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>What can be spread along a member, in local axes.</summary>
internal enum Spread
{
    ForceX,
    ForceY,
    ForceZ,

    /// <summary>The free thermal strain.</summary>
    Strain,

    /// <summary>The free thermal curvature v''.</summary>
    CurvatureY,

    /// <summary>The free thermal curvature w''.</summary>
    CurvatureZ,

    /// <summary>N v': what the axial force adds to the shear of a deflected member.</summary>
    SwayY,

    /// <summary>N w'.</summary>
    SwayZ,

    /// <summary>A force per length along x, times its height above the centroid.</summary>
    LeverX,
    LeverY,
    LeverZ,
}

/// <summary>A point load in local axes, moved to the centroid. <paramref name="Lever"/> is its force times its height.</summary>
internal readonly record struct PointAction(double Position, Wrench Action, Vec3 Lever)
{
    /// <summary>Carries the forces of a state past it.</summary>
    public void Jump(Span<double> state)
    {
        for (var component = 0; component < 6; component++)
            state[component] -= MemberCurves.EndSign(component) * Action[component];
    }
}

/// <summary>The loads on one member in local axes: point actions, and polynomials over parts of its length.</summary>
internal sealed class MemberLoads(MemberElement element)
{
    public List<PointAction> Points { get; } = [];

    /// <summary>Each polynomial's variable runs from 0 to 1 over its own part.</summary>
    public List<(Spread Kind, double From, double To, double[] Coefficients)> Spreads { get; } = [];

    /// <summary>The most coefficients that any polynomial has.</summary>
    public int Order { get; private set; }

    public bool IsEmpty => Points.Count + Spreads.Count == 0;

    /// <summary>Whether a torque acts on a member that is free to spin. That torque is left out.</summary>
    public bool SpinsMember { get; private set; }

    /// <summary>Whether any spread load acts above or below the centroid.</summary>
    public bool HasLevers { get; private set; }

    private double Start => element.Positions[0];

    private double End => element.Positions[^1];

    private string Name => element.Member.Name;

    /// <summary>
    /// A distance along a member, moved onto a node that it misses by round-off. Throws when it is off the member.
    /// </summary>
    public static double Locate(MeshedMember meshed, double position, object subject, string key)
    {
        if (!(position >= -1e-6 * meshed.Length && position <= (1 + 1e-6) * meshed.Length))
        {
            var (name, length) = (meshed.Member.Name, meshed.Length);
            throw new ModelException(
                FormattableString.Invariant(
                    $"'{key}' is {position:G9}, which is off member '{name}'. Give a distance from 0 to {length:G9}."),
                subject, key);
        }

        position = Math.Clamp(position, 0, meshed.Length);
        var tolerance = 1e-9 * meshed.Length;
        var next = Array.BinarySearch(meshed.Positions, position - tolerance) is var found && found < 0 ? ~found : found;
        return meshed.Positions[next] <= position + tolerance ? meshed.Positions[next] : position;
    }

    /// <summary>A distance along a member, moved onto the face of a rigid end. Throws when it is within one.</summary>
    public static double OnFlexible(MemberElement element, double position, object subject)
    {
        var (start, end) = (element.Positions[0], element.Positions[^1]);
        var nearest = Math.Clamp(position, start, end);
        return Math.Abs(nearest - position) <= 1e-6 * element.Meshed.Length ? nearest : throw new ModelException(
            FormattableString.Invariant(
                $"{position:G9} lies in a rigid end of member '{element.Member.Name}'. ") +
                FormattableString.Invariant($"Give a distance from {start:G9} to {end:G9}."),
            subject, "position");
    }

    /// <summary>Throws a <see cref="ModelException"/> if the member cannot take the load.</summary>
    public void Add(Load load, double factor) => load.Accept(new Adder(this, factor));

    /// <summary>Adds what lies on the flexible length.</summary>
    public void Add(Spread kind, double from, double to, double factor, ReadOnlySpan<double> coefficients) =>
        AddWithin(Start, End, kind, from, to, factor, coefficients);

    /// <summary>
    /// Adds the forces and couples of other loads between two nodes, with every direction changed by a linear map.
    /// </summary>
    public void AddMapped(MemberLoads other, Func<Vec3, Vec3> map, double start, double end)
    {
        var depth = Vec3.Axis(element.DepthAxis);
        foreach (var (position, (force, moment), lever) in other.Points)
        {
            if (position >= start && (position < end || end == End))
                Points.Add(
                    new(position, new(map(force), map(moment - depth.Cross(lever)) + depth.Cross(map(lever))), map(lever)));
        }

        foreach (var (kind, from, to, coefficients) in other.Spreads)
        {
            var first = kind >= Spread.LeverX ? Spread.LeverX : Spread.ForceX;
            for (var axis = 0; axis < 3; axis++)
                AddWithin(start, end, first + axis, from, to, map(Vec3.Axis(kind - first))[axis], coefficients);
        }

        HasLevers |= other.HasLevers;
    }

    private void AddWithin(
        double start, double end, Spread kind, double from, double to, double factor, ReadOnlySpan<double> coefficients)
    {
        if (factor == 0)
            return;
        var scaled = coefficients.ToArray();
        if (from < start || to > end)
        {
            var (first, last) = (Math.Max(from, start), Math.Min(to, end));
            if (last <= first)
                return;
            Array.Clear(scaled);
            Polynomial.AddShifted(scaled, coefficients, (first - from) / (to - from), (last - first) / (to - from));
            (from, to) = (first, last);
        }

        Vectors.Scale(factor, scaled);
        Spreads.Add((kind, from, to, scaled));
        Order = Math.Max(Order, scaled.Length);
    }

    /// <summary>Adds the mass per length times an acceleration. Along a taper the mass is quadratic.</summary>
    public void AddMassTimes(int axis, double from, double to, double factor, ReadOnlySpan<double> acceleration)
    {
        if (!element.Tapers)
        {
            Add((Spread)axis, from, to, factor * element.Section.MassPerLength, acceleration);
            return;
        }

        double Mass(double t) => element.SectionAt(double.Lerp(from, to, t)).MassPerLength;
        var (first, middle, last) = (Mass(0), Mass(0.5), Mass(1));
        ReadOnlySpan<double> mass = [first, 4 * middle - 3 * first - last, 2 * (first + last) - 4 * middle];
        Add((Spread)axis, from, to, factor, Polynomial.Product(mass, acceleration));
    }

    private void AddForce(Vec3 local, double height, double from, double to, ReadOnlySpan<double> coefficients)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            Add(Spread.ForceX + axis, from, to, local[axis], coefficients);
            Add(Spread.LeverX + axis, from, to, height * local[axis], coefficients);
        }

        HasLevers |= height != 0;
        SpinsMember |= element.Spins && height != 0 && element.DepthAxis == 2 && Math.Abs(local.Y) > 1e-9 * local.Length;
    }

    private double HeightOf(Load load, double height) => height != 0 && element.IsBar
        ? throw new ModelException($"Bar '{Name}' has no depth for a load's 'height'. Make it a beam.", load, "height")
        : height;

    private void AddInertia(Vec3 acceleration, double factor, ReadOnlySpan<double> coefficients, Load load, string key)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            if (!element.Kind.Has(axis) && Math.Abs(acceleration[axis]) > 1e-12 * acceleration.Length)
            {
                throw new ModelException(
                    $"This load acts along {"xyz"[axis]}, where {ModelKind.Describe(element.Kind)} cannot move. " +
                    "Change its direction.",
                    load, key);
            }
        }

        var local = element.Axes.ToLocal(acceleration);
        for (var axis = 0; axis < 3; axis++)
            AddMassTimes(axis, Start, End, factor * local[axis], coefficients);
    }

    private void AddPoint(PointLoad load, double factor)
    {
        var position = load.Position
            ?? throw new ModelException(
                $"A point load on member '{Name}' needs a 'position': its distance from the start.", load, "at");
        if (load.Axes == LoadAxes.Projected)
            throw new ModelException("Only a line load can be projected. Use global or local axes.", load, "axes");
        var given = new Wrench(load.Force, load.Moment);
        for (var component = 0; component < 6; component++)
        {
            if (given[component] != 0)
                Require(component, load, FreedomSets.ActionNames[component]);
        }

        var axes = load.Axes == LoadAxes.Local ? Axes.Global : element.Axes;
        var (force, moment) = (axes.ToLocal(load.Force), axes.ToLocal(load.Moment));
        var lever = HeightOf(load, load.Height) * force;
        moment += Vec3.Axis(element.DepthAxis).Cross(lever);
        if (element.IsBar && moment != default)
            throw new ModelException($"Bar '{Name}' cannot carry a couple. Make it a beam, with its ends released.", load, "at");
        SpinsMember |= element.Spins && Math.Abs(moment.X) > 1e-9 * moment.Length;
        moment = element.Spins ? moment with { X = 0 } : moment;
        var at = OnFlexible(element, Locate(element.Meshed, position, load, "position"), load);
        Points.Add(new(at, new(factor * force, factor * moment), factor * lever));
    }

    private void AddLine(LineLoad load, double factor)
    {
        var from = load.From is { } start ? Locate(element.Meshed, start, load, "from") : Start;
        var to = load.To is { } end ? Locate(element.Meshed, end, load, "to") : End;
        if (to <= from)
            throw new ModelException($"The load on member '{Name}' has no length. Make 'from' less than 'to'.", load, "from");
        for (var axis = 0; axis < 3; axis++)
        {
            if (load[axis] is not { } intensity || (intensity.Start.Constant == 0 && intensity.End is null or { Constant: 0 }))
                continue;
            var key = axis == 0 ? "qx" : axis == 1 ? "qy" : "qz";
            Require(axis, load, key);
            var unit = Vec3.Axis(axis);
            var share = load.Axes == LoadAxes.Projected ? element.Axes.X.Cross(unit).Length : 1;
            var direction = factor * share * (load.Axes == LoadAxes.Local ? unit : element.Axes.ToLocal(unit));
            if (intensity.Start.Constant is { } first && (intensity.End ?? intensity.Start).Constant is { } last)
            {
                AddForce(direction, HeightOf(load, load.Height), from, to, last == first ? [first] : [first, last - first]);
                continue;
            }

            foreach (var piece in Fit(intensity, from, to, load, key))
                AddForce(direction, HeightOf(load, load.Height), piece.From, piece.To, piece.Coefficients);
        }
    }

    private void AddThermal(ThermalLoad load, double factor)
    {
        var expansion = element.Section.Expansion ?? throw new ModelException(
            $"Material '{element.Member.Section.Material!.Name}' needs an 'expansion', because its members have a thermal load.",
            element.Member.Section.Material);

        // A warmer upper face arches the member upwards. A bar bows freely between its pins, and a grillage expands freely.
        if (load.Change is { } change && element.Kind != FreedomSets.Plate)
            AddField(Spread.Strain, factor * expansion, change, load, "temperature_change");
        if (load.Gradient is { } gradient && !element.IsBar)
        {
            var kind = element.Kind == FreedomSets.Plane ? Spread.CurvatureY : Spread.CurvatureZ;
            AddField(kind, -factor * expansion, gradient, load, "temperature_gradient");
        }

        if (load.GradientY is { } across && !element.IsBar)
        {
            if (element.Kind != FreedomSets.Space)
                throw new ModelException(
                    $"Members cannot bend sideways in {ModelKind.Describe(element.Kind)}. Use 'temperature_gradient'.",
                    load, "temperature_gradient_y");
            AddField(Spread.CurvatureY, -factor * expansion, across, load, "temperature_gradient_y");
        }
    }

    private void AddField(Spread kind, double factor, Field field, Load load, string key)
    {
        if (field.Constant is { } constant)
        {
            Add(kind, Start, End, factor, [constant]);
            return;
        }

        foreach (var piece in Fit(new(field), Start, End, load, key))
            Add(kind, piece.From, piece.To, factor, piece.Coefficients);
    }

    /// <summary>Polynomials for a formula, fitted between its breaks so that no short stretch of it is missed.</summary>
    private IEnumerable<(double From, double To, double[] Coefficients)> Fit(
        LineIntensity intensity, double from, double to, Load load, string key)
    {
        var breaks = intensity.Start.Breaks.Concat(intensity.End?.Breaks ?? []);
        var fractions = FieldBreak.Along(breaks, element.PointAt(from), element.PointAt(to));
        double ValueAt(double fraction) => intensity.At(element.PointAt(double.Lerp(from, to, fraction)), fraction);
        foreach (var (first, last) in fractions.Zip(fractions.Skip(1)))
        {
            var pieces = new PolynomialFit(t => ValueAt(double.Lerp(first, last, t))).Pieces() ?? throw new ModelException(
                $"'{key}' is not finite along member '{Name}', or varies too wildly to integrate. Check its formula there.",
                load, key);
            double Position(double t) => double.Lerp(from, to, double.Lerp(first, last, t));
            foreach (var piece in pieces.Where(piece => Position(piece.To) > Position(piece.From)))
                yield return (Position(piece.From), Position(piece.To), piece.Coefficients);
        }
    }

    private void Require(int component, Load load, string key)
    {
        if (!element.Kind.Has(component))
            throw new ModelException(
                $"'{key}' has nothing to act on in {ModelKind.Describe(element.Kind)}. Remove it.", load, key);
    }

    private void AddSpin(Centrifugal spin, double factor)
    {
        AddInertia(spin.AccelerationAt(element.CentroidAt(Start)), factor, [1, -1], spin, "centrifugal");
        AddInertia(spin.AccelerationAt(element.CentroidAt(End)), factor, [0, 1], spin, "centrifugal");
    }

    private sealed class Adder(MemberLoads loads, double factor) : ILoadVisitor
    {
        public void Visit(PointLoad load) => loads.AddPoint(load, factor);

        public void Visit(LineLoad load) => loads.AddLine(load, factor);

        public void Visit(Gravity load) => loads.AddInertia(load.Acceleration, factor, [1], load, "gravity");

        public void Visit(Centrifugal load) => loads.AddSpin(load, factor);

        public void Visit(ThermalLoad load) => loads.AddThermal(load, factor);

        public void Visit(SurfaceLoad load) => throw Refusal(load);

        public void Visit(TotalLoad load) => throw Refusal(load);

        public void Visit(Settlement load) => throw Refusal(load);

        public void Visit(TemperatureField load) => throw Refusal(load);

        public void Visit(InitialStress load) => throw Refusal(load);

        public void Visit(HeatLoad load) => throw Refusal(load);

        private ModelException Refusal(Load load) =>
            new($"Member '{loads.Name}' takes point, line, body and thermal loads only.", load, "at");
    }
}
