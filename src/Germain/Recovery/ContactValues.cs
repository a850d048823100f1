using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using static System.FormattableString;

namespace Germain.Recovery;

/// <summary>The results of the contacts and bolts in a converged state.</summary>
internal sealed class ContactValues
{
    // A pressure or a slip below this part of the greatest pressure or displacement is round-off.
    private const double Slight = 1e-7;

    // With small displacements each point stays paired with the one that it faced, which holds for this part of a facet.
    private const double SmallSlip = 0.5;

    // A gap at a node is none if it is below these parts of the greatest displacement and of the model's size.
    private const double Enforced = 1e-5;
    private const double Drawn = 1e-9;

    // An overlap of this part of a facet, beyond what a soft law allows, shows a face that its cells cannot keep flat.
    private const double DeepOverlap = 0.02;

    // The place of the gap in ContactQuantity.Fields, after the pressure and the shear.
    private const int GapField = 2;

    private readonly Deflection deflection;
    private readonly Mesh mesh;
    private readonly ContactForces? forces;
    private readonly AtRow[] readings = [];

    public ContactValues(Deflection deflection, Mesh mesh)
    {
        (this.deflection, this.mesh) = (deflection, mesh);
        forces = deflection.Equilibrium.Interactions.OfType<ContactForces>().SingleOrDefault();
        if (forces is null || deflection.State.Contacts is not { } contacts)
            return;
        var approaches = forces.ApproachesOf(deflection.State, contacts);
        var tractions = contacts.Points.Zip(approaches, forces.TractionOf).ToList();
        var least = Slight * tractions.Select(traction => traction.Pressure).Append(contacts.Peak).Max();
        var still = Slight * Numerics.Vectors.MaxMagnitude(deflection.State.Displacements);
        readings = [.. contacts.Points.Select((point, i) =>
        {
            var gap = forces.Pairs[point.Pair].Contact.Law is not null ? -approaches[i].Overclosure
                : point.Touch.IsClosed ? 0 : Math.Max(0, -approaches[i].Overclosure);
            var slip = point.Touch.Slid + forces.Laws[point.Pair].Sliding(point.Touch, approaches[i]);
            return new AtRow(point, tractions[i].Pressure > least ? tractions[i] : default, gap, slip > still ? slip : 0);
        })];
    }

    /// <summary>The contacts' sides.</summary>
    public IReadOnlyList<ContactPair> Pairs => forces?.Pairs ?? [];

    /// <summary>Each of <see cref="ContactQuantity.Fields"/> at every node, and NaN where no contact has it.</summary>
    public double[][] Fields => field ??= [.. Enumerable.Range(0, ContactQuantity.Fields.Length).Select(FieldOf)];

    /// <summary>For each contact, the gaps at the nodes of both its sides.</summary>
    private Dictionary<int, NodeGap>[] Gaps => field ??= [.. Enumerable.Range(0, Pairs.Count).Select(GapsOf)];

    /// <summary>
    /// The couple that the contacts' forces leave. Their two points of action lie apart by a gap that closed in small
    /// displacements, or by the sag of a facet.
    /// </summary>
    public Wrench Couple()
    {
        var resisting = new double[deflection.State.Displacements.Length];
        forces?.AddForces(deflection.State, resisting);
        return forces is null ? default : new(default, -deflection.Resultant(resisting).Moment);
    }

    public Dictionary<string, ContactResult> Contacts() =>
        Pairs.Index().ToDictionary(pair => pair.Item.Contact.Name, pair => ResultOf(pair.Index));

    public Dictionary<string, BoltResult> Bolts() =>
        mesh.Model.Bolts.Zip(deflection.State.Bolts).ToDictionary(one => one.First.Name, one => ResultOf(one.Second));

    /// <summary>One of the fields of one contact, at the nodes of its slave side or of both.</summary>
    public Dictionary<int, double> AtNodes(int pair, int quantity, bool withMaster)
    {
        var own = OfPair(pair);
        var values = own.ToDictionary(one => one.Point.Row.Node, one => one[quantity]);

        // A node that has no row, and stands clear beside one that is open, is beyond the edge of the pressed area.
        bool IsClear(int node, IEnumerable<double> around) =>
            quantity < GapField && Gaps[pair].GetValueOrDefault(node).Gap > 0 && around.Contains(0);
        foreach (var facet in Pairs[pair].Slaves.Where(facet => facet.Nodes.Any(values.ContainsKey)).ToList())
        {
            // The pressure is linear between the corners.
            var corners = facet.Nodes[..facet.Shape.CornerCount];
            foreach (var (node, xi) in facet.Nodes.Zip(facet.Shape.Nodes).Skip(corners.Length))
            {
                var weights = new Shapes.ShapeSample(facet.Linear, xi).Values;
                var ends = corners.Where((corner, i) => weights[i] > 0).ToList();
                if (!ends.TrueForAll(values.ContainsKey))
                    continue;
                var around = ends.ConvertAll(corner => values[corner]);
                values.TryAdd(node, IsClear(node, around) ? 0 : around.Average());
            }
        }

        var ofMaster = Pairs[pair].Masters.SelectMany(facet => facet.Nodes).Where(_ => withMaster).ToHashSet();
        var shares = own.SelectMany(one => one.Point.Row.Terms.Where(term => term.Weight != 0 && ofMaster.Contains(term.Node))
            .Select(term => (term.Node, Weight: one.Point.Row.Area * term.Weight * term.Weight, Value: one[quantity])));
        foreach (var atNode in shares.GroupBy(share => share.Node).Where(atNode => atNode.Any(share => share.Weight > 0)))
        {
            var mean = atNode.Sum(share => share.Weight * share.Value) / atNode.Sum(share => share.Weight);
            values.TryAdd(atNode.Key, IsClear(atNode.Key, atNode.Select(share => share.Value)) ? 0 : mean);
        }

        foreach (var node in quantity == GapField ? values.Keys.Where(Gaps[pair].ContainsKey).ToList() : [])
            values[node] = Gaps[pair][node].Gap;
        return values;
    }

    /// <summary>Tells of contacts that never met, slid too far or overlap, and of bodies that nothing holds.</summary>
    public void Advise(Diagnostics diagnostics)
    {
        var name = deflection.State.Loads.Name;
        foreach (var (index, contact) in mesh.Model.Contacts.Index())
        {
            var own = OfPair(index);
            if (own.Count == 0)
                diagnostics.Warn(
                    $"The sides of contact '{contact.Name}' do not face each other in '{name}'. Check its places.", contact);
            else if (!deflection.State.IsLarge && own.Find(one => one.Slip > SmallSlip * one.Point.Row.Size) is { } far)
            {
                diagnostics.Warn(
                    Invariant($"Contact '{contact.Name}' slides by {far.Slip:G3} {mesh.Model.Units.Length} in '{name}', ") +
                    "more than half a cell, but small displacements keep its sides where they were drawn. Use large ones.",
                    contact);
            }

            WarnOfOverlap(index, diagnostics);
        }

        foreach (var tether in deflection.State.Contacts?.Tethers ?? [])
        {
            diagnostics.Note(
                $"In '{name}', {ContactForces.BodyAt(mesh, tether.Node)} could slide, turn or lift off freely. " +
                "No load moves it so, and it is kept where it is.");
        }
    }

    /// <summary>The node of a contact that is furthest inside the other side for its cell, if that is far.</summary>
    public int? SunkNode(int pair)
    {
        if (Gaps[pair].Count == 0)
            return null;
        var allowed = Math.Min(0, OfPair(pair).Min(one => one.Gap));
        var (node, (gap, size)) = Gaps[pair].MaxBy(one => (allowed - one.Value.Gap) / one.Value.Size);
        return allowed - gap > DeepOverlap * size ? node : null;
    }

    private List<AtRow> OfPair(int pair) => [.. readings.Where(one => one.Point.Pair == pair)];

    private Dictionary<int, NodeGap> GapsOf(int pair)
    {
        var (state, discretization) = (deflection.State, deflection.Equilibrium.Discretization);
        Vec3 MotionOf(int node) => state.IsLarge ? default : discretization.Layout.Triple(state.Displacements, node, 0);
        var least = Enforced * Numerics.Vectors.MaxMagnitude(state.Displacements) + Drawn * mesh.Size;
        return new NodeGaps(Pairs[pair], node => state.PositionOf(discretization, node), MotionOf)
            .Of(OfPair(pair).Select(one => one.Point.Row))
            .ToDictionary(one => one.Key, one => Math.Abs(one.Value.Gap) > least ? one.Value : one.Value with { Gap = 0 });
    }

    private void WarnOfOverlap(int pair, Diagnostics diagnostics)
    {
        if (SunkNode(pair) is not { } node)
            return;
        var (gap, size) = Gaps[pair][node];
        var contact = Pairs[pair].Contact;
        diagnostics.Warn(
            Invariant($"The sides of contact '{contact.Name}' overlap by {-gap:G3} {mesh.Model.Units.Length} ") +
            Invariant($"in '{deflection.State.Loads.Name}', {-100 * gap / size:F0} % of a cell, at {mesh.Describe(node)}. ") +
            "The cells there are too large to follow the other side. Refine the mesh there, or round a sharp corner.", contact);
    }

    /// <summary>A node of several contacts shows the least gap, and the greatest of the other values.</summary>
    private double[] FieldOf(int quantity)
    {
        var values = Array.ConvertAll(mesh.Points, _ => double.NaN);
        foreach (var (node, value) in Enumerable.Range(0, Pairs.Count)
            .SelectMany(pair => AtNodes(pair, quantity, withMaster: true)))
            values[node] = quantity == GapField
                ? double.MinNumber(values[node], value)
                : double.MaxNumber(values[node], value);
        return values;
    }

    private BoltResult ResultOf(Shortening bolt)
    {
        var force = deflection.Equilibrium.Interactions.OfType<BoltForces>().Single().ForceOf(deflection.Balance, bolt);
        return new(force.Dot(bolt.Axis), mesh.Index.IsAxisymmetric ? 0 : force.Cross(bolt.Axis).Length, bolt.Length);
    }

    private ContactResult ResultOf(int index)
    {
        var (pair, own) = (Pairs[index], OfPair(index));
        var pressed = own.FindAll(one => one.Traction.Pressure > 0);
        var ofMaster = pair.Masters.SelectMany(facet => facet.Nodes).ToHashSet();
        var (normal, friction, resultant) = (default(Vec3), default(Vec3), default(Wrench));
        foreach (var ((_, row, _), (pressure, shear), _, _) in pressed)
        {
            (normal, friction) = (normal + row.Area * pressure * row.Normal, friction + row.Area * shear);
            var force = (pair.IsSwapped ? 1 : -1) * row.Area * (pressure * row.Normal + shear);
            var point = row.Terms.Where(term => !ofMaster.Contains(term.Node)).Aggregate(default(Vec3), (sum, term) =>
                sum + term.Weight * (mesh.Points[term.Node] + deflection.ShiftOf(term.Node)) + term.Arm * row.Normal);
            resultant = resultant.Plus(
                mesh.Index.IsAxisymmetric ? new(new(0, force.Y), default) : new(force, point.Cross(force)));
        }

        var peak = pressed.MaxBy(one => one.Pressure) ?? own.MinBy(one => one.Gap);
        return new()
        {
            Force = normal.Length,
            PressureTotal = pressed.Sum(one => one.Point.Row.Area * one.Pressure),
            Friction = friction.Length,
            Resultant = resultant,
            Area = pressed.Sum(one => one.Point.Row.Area),
            AreaSlipping = pressed.Where(one => one.Point.Touch.Kind == TouchKind.Slipping).Sum(one => one.Point.Row.Area),
            PressureMax = peak?.Pressure ?? 0,
            PressureMaxAt = peak is null ? default : MeshQuality.Round(mesh, mesh.Points[peak.Point.Row.Node]),
            GapMin = own.Select(one => one.Gap).Concat(Gaps[index].Values.Select(one => one.Gap))
                .DefaultIfEmpty(double.NaN).Min(),
            SlipMax = own.Select(one => one.Slip).DefaultIfEmpty().Max(),
        };
    }

    private sealed record AtRow(ContactPoint Point, Traction Traction, double Gap, double Slip)
    {
        public double Pressure => Point.Row.Flatness * Traction.Pressure;

        public double this[int quantity] =>
            quantity switch { 0 => Pressure, 1 => Point.Row.Flatness * Traction.Shear.Length, GapField => Gap, _ => Slip };
    }
}
