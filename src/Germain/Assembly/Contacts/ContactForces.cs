using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// The forces of all contacts. Within an iteration they are linear: the rows and what they do are fixed. After it the rows are
/// found again if displacements are large, each is revised by its law, and the bodies that they leave free are landed.
/// </summary>
internal sealed class ContactForces : IInteraction
{
    // The rows are found again when a node has moved by this part of a facet, unless one has sunk in by the second: it might have
    // passed right through.
    private const double Stale = 1e-5;
    private const double Sunk = 1e-2;

    // A gap below this part of the model's size was drawn as none.
    private const double Drawn = 1e-9;

    // The round-off in a displacement, against the largest.
    private const double RoundOff = 1e-15;

    // Forces are balanced to one part in this many of their scale.
    private const double Digits = 1e8;

    // A facet that is held, as that of a rigid tool is, counts as so many times stiffer than its cell.
    private const double Held = 1e3;

    // The edge of a slipping zone moves by one row in each iteration. A step that takes more, or comes back to the same rows so
    // often, is better cut; sooner if its cells are nonlinear, and may be the cause.
    private const int MostChanges = 120;
    private const int MostRepeats = 4;

    private readonly Equilibrium equilibrium;
    private readonly Discretization discretization;
    private readonly Execution execution;
    private readonly IReadOnlyList<ConstraintRow> stops;
    private readonly CoulombLaw[] laws;
    private readonly ContactPoint[] atRest;

    // By pair and node: what is taken off the gap, and how much of the overlap at rest comes only as the parts are fitted.
    private readonly Dictionary<(int Pair, int Node), (double Closed, double Overlap)> fits = [];
    private RigidPieces? drawnPieces;

    /// <summary>The drawn structure has the model's own mesh, and the rows of the stops that the equations leave out.</summary>
    public ContactForces(Equilibrium equilibrium, Structure drawn, Execution execution)
    {
        (this.equilibrium, discretization, this.execution) = (equilibrium, equilibrium.Discretization, execution);
        stops = [.. drawn.Constraints.Rows.Where(Unilateral.IsStopRow)];
        var mesh = drawn.Mesh;
        Pairs = [.. mesh.Model.Contacts.Select(contact => new ContactPair(mesh, contact, StiffnessOf))];
        laws = Array.ConvertAll(Pairs, pair => new CoulombLaw(pair.Contact));
        atRest = Find(node => mesh.Points[node], []);
        foreach (var (pair, contact) in equilibrium.IsLarge ? [] : mesh.Model.Contacts.Index())
        {
            if (!Array.Exists(atRest, point => point.Pair == pair))
                throw new ModelException(
                    $"The sides of contact '{contact.Name}', '{contact.First}' and '{contact.Second}', do not face each other. " +
                    "Name the faces that meet. If they only meet after sliding or turning, use large displacements.", contact,
                    "between");
        }

        foreach (var (i, (pair, row, touch)) in atRest.Index())
        {
            var closed = Math.Abs(row.Gap) < Drawn * mesh.Size ? row.Gap : 0;
            var gap = row.Gap - closed - row.Flatness * Pairs[pair].Contact.Interference + laws[pair].Onset;
            fits[(pair, row.Node)] = (closed, Math.Max(0, -gap));
            atRest[i] = new(pair, row, gap <= 0 ? laws[pair].Closed(row, touch, default) : touch);
        }
    }

    public ContactPair[] Pairs { get; }

    public IReadOnlyList<CoulombLaw> Laws => laws;

    /// <summary>Whether some sides press on each other before any load acts.</summary>
    public bool Overlaps => fits.Values.Any(fit => fit.Overlap > 0);

    /// <summary>A body as a message calls it, by one of its nodes.</summary>
    public static string BodyAt(Mesh mesh, int node) =>
        mesh.NodeCells[node] is [var cell, ..] ? $"region '{mesh.Parts[cell.Part].Region.Name}'" : mesh.Describe(node);

    /// <summary>Where each row is in a state.</summary>
    public Approach[] ApproachesOf(State state, ContactState contacts)
    {
        double[] sinceFound = [.. state.Displacements];
        Vectors.AddScaled(-1, contacts.Found, sinceFound);
        var inStep = equilibrium.Between(contacts.Start, state);
        return Array.ConvertAll(contacts.Points, point =>
        {
            var (row, (closed, overlap)) = (point.Row, fits.GetValueOrDefault((point.Pair, point.Row.Node)));
            var gap = row.Gap - closed - row.Flatness * Pairs[point.Pair].Contact.Interference + (1 - state.Fitted) * overlap;
            return new Approach(row.Normal.Dot(Movement(row, sinceFound)) - gap, row.Tangential(Movement(row, inStep)));
        });
    }

    public Traction TractionOf(ContactPoint point, Approach approach) =>
        point.Touch.At(approach, Pairs[point.Pair].Contact.Friction);

    public void AddForces(Balance balance, int slot)
    {
        if (balance.State.Contacts?.Loose is var (node, cause))
        {
            (balance.Fault, balance.Cause) = (node, cause);
            return;
        }

        AddForces(balance.State, balance.Forces);

        // Slender parts move far under small forces, and the round-off in a gap then bounds how well those can balance.
        var closed = balance.State.Contacts?.Points.Where(point => point.Touch.IsClosed) ?? [];
        var stiffest = closed.Select(point => point.Touch.Slope * point.Row.Area).DefaultIfEmpty().Max();
        var noise = stiffest * RoundOff * Vectors.MaxMagnitude(balance.State.Displacements);
        balance.Scale = Math.Max(balance.Scale, Digits * noise);
    }

    /// <summary>Adds what the contacts resist with to a full vector.</summary>
    public void AddForces(State state, double[] forces)
    {
        if (state.Contacts is not { } contacts)
            return;
        var approaches = ApproachesOf(state, contacts);
        foreach (var (point, approach) in contacts.Points.Zip(approaches).Where(one => one.First.Touch.IsClosed))
        {
            var (pressure, shear) = TractionOf(point, approach);
            Spread(point.Row, point.Row.Area * (pressure * point.Row.Normal + shear), forces);
        }

        foreach (var (i, direction, rest, _) in contacts.Tethers)
        {
            var row = contacts.Points[i].Row;
            var stretch = direction.Dot(approaches[i].Slip + approaches[i].Overclosure * row.Normal) - rest;
            Spread(row, row.Area * row.Stiffness * stretch * direction, forces);
        }
    }

    /// <summary>
    /// The friction's dependence on the pressure is as stiff as the contact and unsymmetric, so it is kept apart.
    /// </summary>
    public void AddStiffness(Balance balance, int slot, List<StiffnessBlock> blocks)
    {
        if (balance.State.Contacts is not { } contacts)
            return;
        foreach (var (pair, row, touch) in contacts.Points.Where(point => point.Touch.IsClosed))
        {
            var first = touch.Direction != default ? touch.Direction : row.Normal.Perpendicular();
            var (along, across) = (touch.Direction != default ? 0 : touch.Grip, touch.Grip);
            var friction = Pairs[pair].Contact.Friction;
            var block = BlockOf(
                row, friction > 0, [(row.Normal, touch.Slope), (first, along), (row.Normal.Cross(first), across)]);
            var drag = friction * touch.Slope * row.Area * touch.Direction;
            blocks.Add(
                drag == default ? block : block with { Coupling = (Gauge(row, drag).Values, Gauge(row, row.Normal).Values) });
        }

        foreach (var (i, direction, _, _) in contacts.Tethers)
            blocks.Add(BlockOf(contacts.Points[i].Row, turns: true, [(direction, contacts.Points[i].Row.Stiffness)]));
    }

    public void Stiffen(double factor, double[] masses)
    {
        double Inertia(ContactRow row) =>
            factor * masses[discretization.Layout.Start[row.Node]] / (row.Area * row.Stiffness);
        foreach (var (pair, law) in laws.Index())
            law.Inertia = atRest.Where(point => point.Pair == pair).Select(point => Inertia(point.Row)).DefaultIfEmpty().Max();
    }

    public State Adjust(State state, Balance balance, Stride? stride)
    {
        var contacts = stride is null ? Begin(state) : state.Contacts!;
        var approaches = ApproachesOf(state, contacts);
        var tractions = stride is null
            ? Array.ConvertAll(contacts.Points, point => point.Touch.Latest)
            : Estimates(contacts, stride);
        var isFoundAgain = IsStale(state, contacts, approaches);
        if (isFoundAgain)
        {
            var known = contacts.Points.Zip(tractions)
                .ToDictionary(one => (one.First.Pair, one.First.Row.Node), one => one.Second);
            contacts = contacts with
            {
                Points = Find(node => state.PositionOf(discretization, node), contacts.Points),
                Found = state.Displacements
            };
            approaches = ApproachesOf(state, contacts);
            tractions = Array.ConvertAll(
                contacts.Points, point => known.GetValueOrDefault((point.Pair, point.Row.Node)) is var traction
                ? traction with { Shear = point.Row.Tangential(traction.Shear) }
                : default);
        }

        var scale = tractions.Select(traction => traction.Pressure).Append(contacts.Peak).Max();
        var noise = RoundOff * (Vectors.MaxMagnitude(state.Displacements) + (state.IsLarge ? discretization.Mesh.Size : 0));
        var revised = contacts.Points.Select((point, i) =>
            laws[point.Pair].Revise(point.Row, point.Touch, approaches[i], tractions[i], scale, noise)).ToList();
        if (stride is not null && !isFoundAgain && revised.TrueForAll(one => one.Holds))
            return state;

        contacts = WithoutCycle(contacts, [.. contacts.Points.Zip(revised, (point, one) => point with { Touch = one.Next })]);

        // In motion, inertia holds every body.
        if (balance.Extra is null && (drawnPieces ??= new(discretization, state, stops)).Motions.Length > 0)
        {
            var pieces = state.IsLarge ? new(discretization, state, stops) : drawnPieces;
            contacts = new Landing(discretization.Mesh, pieces, laws, contacts.Points, approaches)
                .Settle(contacts, balance.Loads);
        }

        return state with { Contacts = contacts };
    }

    /// <summary>
    /// If the step has tried these rows before, only about half of the changes are made, which breaks the cycle.
    /// </summary>
    private ContactState WithoutCycle(ContactState contacts, ContactPoint[] next)
    {
        var changed = Enumerable.Range(0, next.Length).Where(i => next[i].Touch.Kind != contacts.Points[i].Touch.Kind).ToList();
        if (changed.Count == 0)
            return contacts with { Points = next };
        var hash = next.Aggregate(0UL, (sum, point) => sum + Patch.Hash(3 * point.Row.Node + (int)point.Touch.Kind));
        if (contacts.Tried.Count(hash) == MostRepeats
            || contacts.Tried.Length == (equilibrium.HasLinearCells ? MostChanges : MostChanges / 4))
        {
            var (pair, row, _) = next[changed[0]];
            return contacts with
            {
                Loose = (row.Node,
                    $"contact '{Pairs[pair].Contact.Name}' finds no steady state at {discretization.Mesh.Describe(row.Node)}. " +
                    "A part may be about to break free or to snap into place. " +
                    "To follow it, impose its movement in place of a force."),
            };
        }

        var shuffled = changed.OrderBy(i => Patch.Hash(i + next.Length * contacts.Tried.Length));
        foreach (var i in contacts.Tried.Contains(hash) ? shuffled.Take(changed.Count / 2) : [])
            next[i] = contacts.Points[i];
        return contacts with { Points = next, Tried = [.. contacts.Tried, hash] };
    }

    /// <summary>The contacts at the start of a step.</summary>
    private ContactState Begin(State state)
    {
        if (state.Contacts is not { } last)
            return new(atRest, new double[state.Displacements.Length], equilibrium.AtRest());
        if (last.Ended is not { } ended)
            return last;
        ContactPoint[] points = [.. last.Points.Zip(ApproachesOf(ended, last), (point, approach) =>
            point with { Touch = laws[point.Pair].Committed(point.Row, point.Touch, approach) })];
        return new(
            points, last.Found, ended)
        { Peak = points.Select(point => point.Touch.Latest.Pressure).Append(last.Peak).Max() };
    }

    /// <summary>
    /// The tractions that the tangent predicted. Those of the new state itself would hold its errors of second order, multiplied
    /// by the stiffness of the contact.
    /// </summary>
    private Traction[] Estimates(ContactState contacts, Stride stride)
    {
        var share = Math.Clamp(stride.Share, 0, 1);
        return [.. contacts.Points.Zip(ApproachesOf(stride.From.State, contacts), (point, approach) =>
        {
            var old = point.Touch.Latest;
            var full = TractionOf(point, approach.After(point.Row, Movement(point.Row, stride.Motion)));
            return new Traction(double.Lerp(old.Pressure, full.Pressure, share), old.Shear + share * (full.Shear - old.Shear));
        })];
    }

    private bool IsStale(State state, ContactState contacts, Approach[] approaches)
    {
        var layout = discretization.Layout;
        bool HasMoved(int node, double size) =>
            (layout.Triple(state.Displacements, node, 0) - layout.Triple(contacts.Found, node, 0)).Length > Stale * size;
        bool HasSunk(ContactPoint point, Approach approach) =>
            !point.Touch.IsClosed && approach.Overclosure - laws[point.Pair].Onset > Sunk * point.Row.Size;
        return state.IsLarge && !contacts.Points.Zip(approaches, HasSunk).Contains(true)
            && Pairs.Any(pair => pair.Gauges.Any(gauge => HasMoved(gauge.Node, gauge.Size)));
    }

    /// <summary>The rows at some positions of the nodes. Each goes on as the earlier row of its node did.</summary>
    private ContactPoint[] Find(Func<int, Vec3> positionOf, ContactPoint[] earlier) => [.. Pairs.SelectMany((pair, index) =>
    {
        var touches = earlier.Where(point => point.Pair == index).ToDictionary(point => point.Row.Node, point => point.Touch);
        return pair.Rows(positionOf, touches.Keys.ToHashSet(), execution)
            .Select(row => new ContactPoint(index, row, touches.GetValueOrDefault(row.Node).On(row)));
    })];

    /// <summary>The movement of the slave against the master at a row, in a full vector of motion.</summary>
    private Vec3 Movement(ContactRow row, double[] motion)
    {
        var (layout, sum) = (discretization.Layout, default(Vec3));
        foreach (var (node, weight, arm) in row.Terms)
        {
            sum += weight * layout.Triple(motion, node, 0);
            if (arm != 0)
                sum += arm * layout.Triple(motion, node, 3).Cross(row.Normal);
        }

        return sum;
    }

    /// <summary>The derivative of a row's movement along a direction. Along the normal no node's turning counts.</summary>
    private (int[] Indices, double[] Values) Gauge(ContactRow row, Vec3 direction, bool turns = true)
    {
        var (indices, values) = (new List<int>(), new List<double>());
        foreach (var (node, weight, arm) in row.Terms)
        {
            for (var component = 0; component < (turns && arm != 0 ? 6 : 3); component++)
            {
                if (discretization.Layout.Index(node, component) is not (>= 0 and var index))
                    continue;
                indices.Add(index);
                values.Add(component < 3 ? weight * direction[component] : arm * row.Normal.Cross(direction)[component - 3]);
            }
        }

        return ([.. indices], [.. values]);
    }

    private void Spread(ContactRow row, Vec3 force, double[] forces)
    {
        var (indices, values) = Gauge(row, force);
        for (var i = 0; i < indices.Length; i++)
            forces[indices[i]] += values[i];
    }

    /// <summary>The matrix of springs at a row, each with its direction and its stiffness for each unit of area.</summary>
    private StiffnessBlock BlockOf(ContactRow row, bool turns, (Vec3 Direction, double Stiffness)[] springs) =>
        new(Gauge(row, default, turns).Indices, [])
        {
            Springs = [.. springs.Where(spring => spring.Stiffness > 0)
                .Select(spring => Gauge(row, Math.Sqrt(spring.Stiffness * row.Area) * spring.Direction, turns).Values)],
        };

    /// <summary>The sum of the stiffnesses of a facet's nodes along its normal, in its own cell.</summary>
    private double StiffnessOf(ContactFacet facet)
    {
        var block = discretization.Blocks[facet.Patch.Part];
        var (element, size, normal) = (block.Element, block.Element.Size, facet.Normal(facet.Drawn.Middle));
        var (k, along) = (new double[size * size], new double[size]);
        element.Stiffness(block.Cell(discretization.Mesh, facet.Patch.Cell, new Vec3[element.NodeCount]), k);
        var equations = equilibrium.Structure.Constraints.EquationOf;
        var isHeld = Array.TrueForAll(facet.Nodes, node => equations[discretization.Layout.Index(node, normal.MainAxis)] < 0);
        return (isHeld ? Held : 1) * Enumerable.Range(0, facet.Nodes.Length).Sum(local =>
        {
            Array.Clear(along);
            element.Freedoms.Write(
                along.AsSpan(facet.Patch.FacetIn(discretization.Mesh).NodeOfCell(local) * size / element.NodeCount), 0, normal);
            return SmallMatrix.Quadratic(k, along);
        });
    }
}
