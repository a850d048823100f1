using Germain.Meshing;

namespace Germain.Assembly;

/// <summary>
/// Decides what each row of a contact does next, by the primal-dual active set method of Hüeber, Stadler and Wohlmuth. A hard
/// contact's conditions are met by an augmented Lagrangian: a stiff spring acts beside the multipliers, which take over its
/// force.
/// </summary>
internal sealed class CoulombLaw(Contact contact)
{
    // The spring is so many times stiffer than the cells, so each update of the multipliers gains about that factor.
    private const double Stiffer = 1e4;

    // Parts of the greatest pressure: by which a row may break its law, and which its spring may keep. The sides then overlap by
    // a millionth of what that pressure compresses one cell.
    private const double Tolerance = 1e-6;
    private const double Unassumed = 1e-2;

    // A row sticks until its shear passes the limit by this part. A zone that has slipped is all at its limit, and would
    // otherwise hand the least excess on, from row to row and from iteration to iteration.
    private const double Static = 1e-3;

    private readonly PressureLaw? soft = contact.Law is { } law ? new(law) : null;
    private readonly double friction = contact.Friction;

    /// <summary>In motion, how many times more the nodes' inertia resists than their cells.</summary>
    public double Inertia { get; set; }

    private double Penalty => Stiffer * Math.Max(1, Inertia);

    /// <summary>The overclosure at which the sides begin to press.</summary>
    public double Onset => soft?.Onset ?? 0;

    /// <summary>A row that has just been reached. It sticks where its slip is then.</summary>
    public Touch Closed(ContactRow row, Touch touch, Vec3 anchor) =>
        Stuck(row, Pressed(row, touch, 0, Math.Max(0, Onset)) with { Anchor = anchor }, default);

    /// <summary>The same row, sticking with a shear. Without friction it slips.</summary>
    public Touch Stuck(ContactRow row, Touch touch, Vec3 shear) => friction == 0
        ? touch with { Kind = TouchKind.Slipping }
        : touch with
        {
            Kind = TouchKind.Sticking,
            Latest = touch.Latest with { Shear = shear },
            Held = contact.StickStiffness is null ? shear : default,
            Direction = default,
            Grip = contact.StickStiffness ?? Penalty * row.Stiffness,
        };

    /// <summary>How far a row has slid in this step, without its elastic movement.</summary>
    public double Sliding(Touch touch, Approach approach) => touch.Kind != TouchKind.Slipping ? 0
        : (approach.Slip - touch.Anchor - Elastic(touch.At(approach, friction).Shear)).Length;

    /// <summary>A row at the start of a step, given how it ended the last.</summary>
    public Touch Committed(ContactRow row, Touch touch, Approach approach)
    {
        var traction = touch.At(approach, friction);
        var next = touch with
        {
            Anchor = -Elastic(traction.Shear),
            Clearance = Math.Max(0, Onset - approach.Overclosure),
            Slid = touch.Slid + Sliding(touch, approach),
        };
        if (!touch.IsClosed)
            return next;
        next = Pressed(row, next, Math.Max(0, traction.Pressure), approach.Overclosure);
        return touch.Kind == TouchKind.Sticking
            ? Stuck(row, next, traction.Shear)
            : next with { Latest = next.Latest with { Shear = traction.Shear } };
    }

    /// <summary>The next assumption for a row, given its approach and the latest estimate of its traction.</summary>
    /// <param name="row">The row.</param>
    /// <param name="touch">What was assumed.</param>
    /// <param name="approach">Where it is.</param>
    /// <param name="traction">What that assumption led to.</param>
    /// <param name="scale">The greatest pressure.</param>
    /// <param name="noise">The round-off in a displacement.</param>
    /// <returns>The assumption, and whether the old one was good enough.</returns>
    public (Touch Next, bool Holds) Revise(
        ContactRow row, Touch touch, Approach approach, Traction traction, double scale, double noise)
    {
        var slack = Tolerance * scale + (soft is null ? Penalty : 1) * row.Stiffness * noise;
        var overclosure = approach.Overclosure;
        if (!touch.IsClosed)
            return (overclosure - Onset) * row.Stiffness > slack ? (Met(row, touch, approach), false) : (touch, true);
        if (soft is null ? traction.Pressure < -slack : traction.Pressure < 0 && overclosure < Onset)
            return (new(TouchKind.Open) { Clearance = touch.Clearance, Slid = touch.Slid }, false);

        var next = Pressed(row, touch, traction.Pressure, overclosure);
        var holds = soft is null
            ? Math.Abs(traction.Pressure - touch.Latest.Pressure) <= Unassumed * scale + slack
            : Math.Abs(traction.Pressure - soft.At(Math.Max(Onset, overclosure)).Pressure) <= slack;
        if (friction == 0)
            return (next, holds);

        // The shear that sticking would need. For a hard contact any positive multiple of the slip tells the same in the end.
        var (slip, limit) = (approach.Slip - touch.Anchor, friction * Math.Max(0, traction.Pressure));
        var trial = contact.StickStiffness is { } elastic ? elastic * slip : traction.Shear + row.Stiffness * slip;
        if (touch.Kind == TouchKind.Sticking)
        {
            if (traction.Shear.Length > (1 + Static) * limit + slack)
                return (Slipping(row, next, traction.Shear, limit), false);
            holds &= contact.StickStiffness is not null || (traction.Shear - touch.Held).Length <= Unassumed * scale + slack;
            return (Stuck(row, next, traction.Shear), holds);
        }

        // A row that slips backwards has passed through sticking.
        if (trial.Dot(touch.Direction) < Math.Min(limit, traction.Shear.Dot(touch.Direction)) - slack
            && (trial.Length < limit || trial.Dot(touch.Direction) < 0 || contact.StickStiffness is null
                && slip.Dot(touch.Direction) < -slip.Length / 2))
            return (Stuck(row, next, traction.Shear), false);
        next = trial.Length > slack ? Slipping(row, next, trial, limit) : next;
        return (next, holds && (traction.Shear - limit * next.Direction).Length <= 10 * slack);
    }

    private Vec3 Elastic(Vec3 shear) => contact.StickStiffness is { } stiffness ? shear / stiffness : default;

    /// <summary>A row that was found to penetrate. Only the part of its slip that came after it touched counts.</summary>
    private Touch Met(ContactRow row, Touch touch, Approach approach)
    {
        var depth = approach.Overclosure - Onset;
        var anchor = touch.Clearance / (touch.Clearance + depth) * approach.Slip;
        var next = Pressed(row, touch, 0, approach.Overclosure) with { Anchor = anchor };
        var slip = approach.Slip - anchor;
        return friction > 0 && slip.Length > friction * depth ? Slipping(row, next, slip, 0) : Stuck(row, next, default);
    }

    /// <summary>
    /// Linearises the pressure. A soft law is taken where it has the estimated pressure, unless the sides are not that close: so
    /// a law that stiffens is neither overshot nor crept along.
    /// </summary>
    private Touch Pressed(ContactRow row, Touch touch, double pressure, double overclosure)
    {
        if (soft is null)
            return touch with { Latest = new(pressure, default), Overclosure = 0, Slope = Penalty * row.Stiffness };
        var at = pressure > 0 ? soft.Under(pressure) : Math.Clamp(overclosure, Onset, Math.Max(0, Onset));
        var (own, slope) = soft.At(at);
        return touch with { Latest = new(own, default), Overclosure = at, Slope = slope };
    }

    /// <summary>Linearises τ = μ p t / |t| about a trial shear t.</summary>
    private Touch Slipping(ContactRow row, Touch touch, Vec3 trial, double limit)
    {
        var ratio = Math.Min(1, limit / trial.Length);
        var grip = contact.StickStiffness is { } elastic
            ? ratio * elastic
            : row.Stiffness * Math.Min(Penalty, ratio / (1 - ratio));
        return touch with
        {
            Kind = TouchKind.Slipping,
            Latest = touch.Latest with { Shear = limit * trial.Unit() },
            Held = default,
            Direction = trial.Unit(),
            Grip = grip,
        };
    }
}
