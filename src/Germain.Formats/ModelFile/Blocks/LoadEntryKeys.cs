using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>
/// One entry of a load case, which may give several kinds of load on one place. Each <c>Visit</c> asks for the keys of a kind,
/// and adds the load if they are there. Saving visits the one load being saved, and reading visits a blank of every kind.
/// </summary>
internal sealed class LoadEntryKeys(Entry entry, Place at, LoadAxes axes, double height) : ILoadVisitor, IHeatLoadVisitor
{
    private static readonly Load[] Blanks =
    [
        new PointLoad("", default),
        new LineLoad(""),
        new SurfaceLoad(""),
        new TotalLoad("", default),
        new Settlement("", Freedoms.None, 0),
        new FixedTemperature("", 0),
        new HeatFlux("", 0),
        new HeatSource("", 0),
        new PointHeat("", 0),
        new Convection("", 0, 0),
        new Radiation("", 0, 0),
        new Gravity(default(Vec3)),
        new Centrifugal(0, default),
        new ThermalLoad(At: null),
        new TemperatureField(""),
        new InitialStress(""),
    ];

    private static readonly Kind<Field> Displacement = Varying(Measure.Length);
    private static readonly Kind<Field> Rotation = Varying(Measure.Angle);
    private static readonly Kind<double> Force = Number(Measure.Force);
    private static readonly Kind<double> Moment = Number(Measure.Moment);
    private static readonly Kind<double> Power = Number(Measure.Power);
    private static readonly Kind<double> Reference = Number(Measure.Temperature);
    private static readonly Kind<Field> PerLength = Varying(Measure.ForcePerLength);
    private static readonly Kind<Field> Pressure = Varying(Measure.Stress);
    private static readonly Kind<Field> Temperature = Varying(Measure.Temperature);
    private static readonly Kind<Field> Change = Varying(Measure.TemperatureChange);
    private static readonly Kind<Field> Gradient = Varying(Measure.TemperatureGradient);
    private static readonly Kind<Field> Flux = Varying(Measure.Flux);
    private static readonly Kind<Field> Source = Varying(Measure.Source);
    private static readonly Kind<Vec3> Acceleration = Vector(Measure.Acceleration);
    private static readonly Kind<Directional> Stress = MaterialKeys.Tensor(Number(Measure.Stress));
    private static readonly Kind<Directional> Strain = MaterialKeys.Tensor(Number(Measure.Ratio));
    private static readonly Kind<LoadAxes> Axes = Keyword<LoadAxes>();

    // A direction, or zero for both ways.
    private static readonly Kind<Vec3> Span = Keyword(["x", "y", "z", "both"])
        .Select(index => index < 3 ? Vec3.Axis(index) : default, span => span == default ? 3 : span.MainAxis)
        .OrList(
            Vector(Measure.Ratio).Where(span => span.Length > 0, "not be zero"),
            when: span => span != default && span != Vec3.Axis(span.MainAxis));

    private static readonly Kind<LineIntensity> Ramp = Collections.Pair(PerLength, PerLength)
        .Select(ends => new LineIntensity(ends.First, ends.Second), ramp => (ramp.Start, ramp.End!));

    private static readonly Kind<LineIntensity> Intensity = PerLength.Select(field => new LineIntensity(field), one => one.Start)
        .OrList(Ramp, when: intensity => intensity.End is not null);

    private static readonly Kind<Wrench> Total = Entry.Block<Wrench>("a total", (entry, saved) =>
    {
        const string Component = "A component of the whole force or moment.";
        var given = entry.Six(FreedomSets.ActionNames, (Force, Moment), (saved.Force, saved.Moment), (Component, Component));
        entry.Check(given is not null, "A total needs a component, as in {fz: -40 kN}.");
        return given is var (force, moment) ? new(force, moment) : default;
    });

    private static readonly Kind<Centrifugal> Spin = Entry.Block<Centrifugal>("a centrifugal load", (entry, saved) => new(
        entry.Need("omega", Number(Measure.AngularSpeed), saved?.Omega, "The angular speed, as in 3000 rpm."),
        entry.Need("axis", Direction, saved?.Axis, "The direction of the axis."),
        entry.Get("origin", Point, saved?.Origin, "A point on the axis.")));

    private static readonly Kind<Convection> Film = Entry.Block<Convection>("convection", (entry, saved) => new(
        At: null!,
        entry.Need("h", NotNegative(Measure.Film), saved?.H, "The film coefficient."),
        entry.Need("ambient", Temperature, saved?.Ambient, "The fluid's temperature."))
    {
        Perimeter = entry.Maybe("perimeter", Size, saved?.Perimeter, "On a member, the perimeter that the fluid touches."),
    });

    private readonly List<Load> loads = [];
    private bool? excludesPointMasses;

    public static List<Load> Build(Entry entry, IReadOnlyList<Load>? saved)
    {
        var one = saved?[0];
        var at = entry.Get("at", PlaceKeys.At, one?.Traits.At, PlaceKeys.AtDescription);
        var projected = one is SurfaceLoad { IsProjected: true } ? LoadAxes.Projected : (LoadAxes?)null;
        var axes = entry.Get(
            "axes", Axes, (one as PointLoad)?.Axes ?? (one as LineLoad)?.Axes ?? projected,
            "The axes of a line load, or of a point load on a member; global by default. A surface load may be projected.");
        var height = entry.Get(
            "height", Length, (one as PointLoad)?.Height ?? (one as LineLoad)?.Height,
            "How far above a beam's centroid a point load or a line load acts.");
        var keys = new LoadEntryKeys(entry, at!, axes, height);
        foreach (var load in saved ?? Blanks)
            load.Accept(keys);

        var loads = keys.loads.ConvertAll(load => Turning.Turn(entry, load));
        var canActEverywhere = loads.TrueForAll(load => load is Gravity or Centrifugal or ThermalLoad or TemperatureField);
        var hasAxes = loads.Exists(load => load is PointLoad or LineLoad or SurfaceLoad { IsProjected: true });
        entry.OnlyWith("axes", hasAxes, "a point load, a line load or a projected surface load");
        entry.OnlyWith("height", loads.Exists(load => load is PointLoad or LineLoad), "a point load or a line load");
        var hasBodyLoad = loads.Exists(load => load is Gravity or Centrifugal);
        entry.OnlyWith("exclude_point_masses", hasBodyLoad, "'gravity' or 'centrifugal'");
        entry.Check(loads.Count > 0, "A load needs a value, such as fy, qy, pz, pressure or gravity. Add one.");
        entry.Check(at is not null || canActEverywhere, "This load needs 'at' to say where it acts. Add it.");
        entry.OnlyWith("at", loads is not [TemperatureField], "loads other than 'temperatures'");
        loads.ForEach(load => entry.Track(load));
        return loads;
    }

    public void Visit(PointLoad load)
    {
        const string Component = "A force or a moment at each selected node.";
        var given = entry.Six(FreedomSets.ActionNames, (Force, Moment), (load.Force, load.Moment), (Component, Component));
        var position = entry.Maybe(
            "position", Length, load.Position, "For a point load on a member, the distance from its start.");
        if (given is var (force, moment))
            loads.Add(new PointLoad(at, force, moment) { Position = position, Axes = axes, Height = height });
        entry.OnlyWith("position", given is not null, "a point load (fx, fy, fz, mx, my, mz)");
    }

    public void Visit(LineLoad load)
    {
        const string Component = "Force per length: a value, [start, end] or a formula in x, y and z.";
        var line = new LineLoad(at)
        {
            Qx = entry.Get("qx", Intensity, load.Qx, Component),
            Qy = entry.Get("qy", Intensity, load.Qy, Component),
            Qz = entry.Get("qz", Intensity, load.Qz, Component),
            From = entry.Maybe("from", Length, load.From, "The distance along the member or edge at which a line load starts."),
            To = entry.Maybe("to", Length, load.To, "The distance at which it ends."),
            Axes = axes,
            Height = height,
        };
        var given = (line.Qx ?? line.Qy ?? line.Qz) is not null;
        if (given)
            loads.Add(line);
        entry.OnlyWith("from", given, "a line load (qx, qy, qz)");
        entry.OnlyWith("to", given, "a line load (qx, qy, qz)");
    }

    public void Visit(SurfaceLoad load)
    {
        const string Component = "Force per area: a value or a formula in x, y and z.";
        var span = entry.Maybe(
            "span", Span, load.SpansBothWays ? default(Vec3) : load.Span,
            "For an area that bears on beams, the way that it spans: x, y, z, a direction, or both.");
        var surface = new SurfaceLoad(at)
        {
            Span = span == default(Vec3) ? null : span,
            SpansBothWays = span == default(Vec3),
            IsProjected = axes == LoadAxes.Projected,
            Px = entry.Get("px", Pressure, load.Px, Component),
            Py = entry.Get("py", Pressure, load.Py, Component),
            Pz = entry.Get("pz", Pressure, load.Pz, Component),
            Pressure = entry.Get(
                "pressure", Pressure, load.Pressure, "Positive pushing into a face or an edge, and against a shell's normal."),
        };
        var given = surface.Fields.Any(field => field is not null);
        if (given)
            loads.Add(surface);
        entry.OnlyWith("span", given, "a surface load (px, py, pz, pressure)");
    }

    public void Visit(TotalLoad load)
    {
        var total = entry.Maybe(
            "total", Total, new Wrench(load.Force, load.Moment), "A resultant, spread over the place's length, area or volume.");
        var about = entry.Maybe("about", Point, load.About, "The point at which a total acts; by default the place's centroid.");
        if (total is var (force, moment))
            loads.Add(new TotalLoad(at, force, moment) { About = about });
        entry.OnlyWith("about", total is not null, "'total'");
    }

    public void Visit(Settlement load)
    {
        var origin = entry.Get(
            "relative_to", Name, load.RelativeTo, "An earlier static analysis, from whose displacements a movement is measured.");
        var before = loads.Count;
        for (var i = 0; i < PlaceKeys.Movements; i++)
        {
            var (freedom, kind) = (FreedomSets.Of(i), i < 3 ? Displacement : Rotation);
            var own = load.Freedom == freedom ? load.Value : null;
            if (entry.Get(FreedomSets.Names[i], kind, own, "The movement of a supported freedom.") is { } value)
                loads.Add(new Settlement(at, freedom, value) { RelativeTo = origin });
        }

        entry.OnlyWith("relative_to", loads.Count > before, "an imposed movement (ux, uy, uz, rx, ry, rz)");
    }

    public void Visit(HeatLoad load) => load.Accept((IHeatLoadVisitor)this);

    public void Visit(FixedTemperature load)
    {
        if (entry.Get("temperature", Temperature, load.Temperature, "In a heat analysis, a known temperature.") is { } known)
            loads.Add(new FixedTemperature(at, known));
    }

    public void Visit(HeatFlux load)
    {
        if (entry.Get("flux", Flux, load.Flux, "Heat that enters through a boundary, per area.") is { } flux)
            loads.Add(new HeatFlux(at, flux));
    }

    public void Visit(HeatSource load)
    {
        if (entry.Get("source", Source, load.Source, "Heat made inside the body, per volume.") is { } source)
            loads.Add(new HeatSource(at, source));
    }

    public void Visit(PointHeat load)
    {
        if (entry.Maybe("power", Power, load.Power, "Heat that enters at each selected node.") is { } power)
            loads.Add(new PointHeat(at, power));
    }

    public void Visit(Convection load)
    {
        if (entry.Get("convection", Film, load, "Heat exchanged with a fluid.") is { } film)
            loads.Add(film with { At = at });
    }

    public void Visit(Radiation load)
    {
        if (entry.Get("radiation", HeatKeys.Radiation, load, "Heat radiated to large surroundings.") is { } radiation)
            loads.Add(radiation with { At = at });
    }

    public void Visit(Gravity load)
    {
        var gravity = entry.Maybe(
            "gravity", Acceleration, load.Acceleration, "The acceleration of gravity, as in [0, 0, -9.81 m/s^2].");
        var excludes = ExcludesPointMasses(load.ExcludesPointMasses);
        if (gravity is not { } acceleration)
            return;
        loads.Add(new Gravity(acceleration) { At = at, ExcludesPointMasses = excludes });
        UnitSlips.CheckGravity(entry, acceleration);
    }

    public void Visit(Centrifugal load)
    {
        var spin = entry.Get("centrifugal", Spin, load, "The inertia force of steady rotation.");
        var excludes = ExcludesPointMasses(load.ExcludesPointMasses);
        if (spin is not null)
            loads.Add(spin with { At = at, ExcludesPointMasses = excludes });
    }

    public void Visit(ThermalLoad load)
    {
        var change = entry.Get("temperature_change", Change, load.Change, "The rise of the mean temperature.");
        var gradient = entry.Get(
            "temperature_gradient", Gradient, load.Gradient, "Degrees per unit depth, positive when the upper face is warmer.");
        var across = entry.Get(
            "temperature_gradient_y", Gradient, load.GradientY, "Degrees per unit width of a beam, warmer towards local y.");
        if ((change ?? gradient ?? across) is not null)
            loads.Add(new ThermalLoad(at) { Change = change, Gradient = gradient, GradientY = across });
    }

    public void Visit(TemperatureField load)
    {
        var analysis = entry.Get(
            "temperatures", Name, load.Analysis, "The heat analysis whose temperatures strain the structure.");
        var heatCase = entry.Get("case", Name, load.Case, "That analysis's load case, when it has several.");
        var reference = entry.Get(
            "reference", Reference, load.Reference, "The temperature at which the structure is free of strain; 0 by default.");
        var time = entry.Maybe(
            "time", NotNegative(Measure.Time), load.Time, "For heat in time, when they are taken; by default at its end.");
        if (analysis is not null)
            loads.Add(new TemperatureField(analysis) { Case = heatCase, Reference = reference, Time = time });
        entry.OnlyWith("time", analysis is not null, "'temperatures'");
        entry.OnlyWith("case", analysis is not null, "'temperatures'");
        entry.OnlyWith("reference", analysis is not null, "'temperatures'");
    }

    public void Visit(InitialStress load)
    {
        var stress = entry.Maybe(
            "initial_stress", Stress, load.Stress, "The stress of cells held still: [xx, yy, zz, xy, yz, xz].");
        var strain = entry.Maybe(
            "initial_strain", Strain, load.Strain, "The strain of cells left free, as the same tensor components.");
        if ((stress ?? strain) is not null)
            loads.Add(new InitialStress(at) { Stress = stress, Strain = strain });
    }

    /// <summary>Both body loads share this key, which must be asked for only once.</summary>
    private bool ExcludesPointMasses(bool saved) => excludesPointMasses ??=
        entry.Get("exclude_point_masses", Flag, saved, "Whether gravity or rotation leaves out the point masses.");
}
