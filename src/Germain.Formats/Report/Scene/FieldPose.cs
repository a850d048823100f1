using Germain.Assembly;
using Germain.Elements;
using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>The extremes of a member quantity over all members, and the members that have them.</summary>
internal sealed record MemberRange(Extremes Range, string MinIn, string MaxIn);

/// <summary>The pose of a snapshot with all its fields: displacements or temperatures, member forces and stresses.</summary>
internal class FieldPose(Scene scene, Snapshot snapshot, string name, string caption)
    : Pose(scene, name, caption, snapshot.IsHeat ? null : snapshot.Values)
{
    private readonly MemberRange?[] memberRanges = new MemberRange?[MemberQuantities.Count];
    private SectionForces[] forces = [];

    public override StressField? Stresses => snapshot.Stresses;

    /// <summary>The size of the whole reaction, beside which a small member force is a rounding error.</summary>
    protected virtual double Reaction => 0;

    /// <summary>A region quantity's name in the report.</summary>
    public static string NameOf(Quantity quantity, Surface surface) =>
        quantity.Name.Replace("von_mises", "von Mises", StringComparison.Ordinal)
        + (!quantity.VariesWithSurface ? "" : surface == Surface.Top ? ", top" : ", bottom");

    public static Surface[] SurfacesOf(Quantity quantity) =>
        quantity.VariesWithSurface ? [Surface.Top, Surface.Bottom] : [Surface.Top];

    /// <summary>
    /// The local axis along which a force is plotted. Moments go on the side in tension, which is the negative one.
    /// </summary>
    public static int DiagramAxis(MemberQuantity quantity, Freedoms kind) => quantity switch
    {
        MemberQuantity.Mz => -1,
        MemberQuantity.My => -2,
        MemberQuantity.Vy => 1,
        _ => kind == FreedomSets.Plane ? 1 : 2,
    };

    /// <summary>A member quantity's extremes; null when no member has it.</summary>
    public MemberRange? RangeOf(MemberQuantity quantity) => Displacements is null ? null : memberRanges[(int)quantity];

    /// <summary>The forces at a member's vertex.</summary>
    public SectionForces ForcesAt(int vertex) => Displacements is null ? default : forces[vertex - Scene.MemberStart[0]];

    /// <summary>The largest of the member quantities that have this unit, so that all are shown in one multiple of it.</summary>
    public double Largest(UnitPowers powers) =>
        MemberQuantities.Of(Scene.Mesh.Kind)
            .Max(entry => entry.Quantity.Unit() == powers ? RangeOf(entry.Quantity)?.Range.Largest() ?? 0 : 0);

    /// <summary>The size below which a member's force or moment is a rounding error.</summary>
    public double Noise(UnitPowers powers)
    {
        var scale = 0.0;
        for (var quantity = MemberQuantity.N; quantity.IsForce(); quantity++)
        {
            var largest = RangeOf(quantity)?.Range.Largest() ?? 0;
            scale = Math.Max(scale, largest / Math.Pow(Scene.Mesh.Size, quantity.Unit().Length));
        }
        return 1e-9 * Math.Max(scale, Reaction) * Math.Pow(Scene.Mesh.Size, powers.Length);
    }

    /// <summary>Whether some member carries this force.</summary>
    public bool Carries(MemberQuantity quantity) => RangeOf(quantity)?.Range.Largest() > Noise(quantity.Unit());

    protected override Vec3[] Displace(NodalValues values)
    {
        var moved = Scene.DisplaceSkin(values, peaks: snapshot.IsPeak);
        var (first, members) = (Scene.MemberStart[0], Scene.Mesh.Members);
        forces = new SectionForces[snapshot.HasMembers ? Scene.MemberStart[^1] - first : 0];
        for (var index = 0; snapshot.HasMembers && index < members.Count; index++)
        {
            var (member, stations) = (snapshot.Member(index), Scene.Stations[index]);
            for (var station = 0; station < stations.Length; station++)
            {
                moved[Scene.MemberStart[index] + station] = snapshot.IsPeak
                    ? BetweenNodes(members[index], stations[station])
                    : member.MotionAt(stations[station]).Translation;
                forces[Scene.MemberStart[index] + station - first] =
                    member.ForcesAt(stations[station], before: station == stations.Length - 1);
            }
            foreach (var (_, quantity) in MemberQuantities.Of(Scene.Mesh.Kind))
            {
                if (quantity is not (MemberQuantity.DeflectionY or MemberQuantity.DeflectionZ)
                    && member.Extremes(quantity) is { } found)
                    Widen(ref memberRanges[(int)quantity], found, member);
            }
        }
        return moved;
    }

    protected override IEnumerable<FieldSource> ListFields()
    {
        var sources = snapshot.IsHeat ? [new(FigureFields.Temperature, Temperatures)] : base.ListFields().ToList();
        var hasRegions = Scene.Mesh.Parts.Count > 0;
        foreach (var (name, quantity) in snapshot.HasMembers ? MemberQuantities.Of(Scene.Mesh.Kind) : [])
        {
            var title = hasRegions ? name + " in members" : name;
            if (quantity.IsForce())
                sources.Add(new(name, () => Force(title, quantity)) { IsOfMembers = true });
        }

        if (snapshot.Stresses is { } stresses)
            AddStresses(sources, stresses);
        foreach (var (index, quantity) in snapshot.Contacts is { Pairs.Count: > 0 } ? ContactQuantity.Fields.Index() : [])
        {
            var title = "C" + quantity.Name[1..].Replace('_', ' ');
            sources.Add(new(quantity.Name, () => OfRegions(title, quantity, new(Scene.Mesh, snapshot.Contacts!.Fields[index]))));
        }
        if (hasRegions && !snapshot.IsSum)
            sources.Add(new(FigureFields.Error, Errors));
        return sources;
    }

    /// <summary>Closes in on the true peaks, which lie between the stations beside the highest ones.</summary>
    protected override Extremes Sharpen(Extremes range, double[] drawn, Func<Vec3, double> valueOf)
    {
        for (int sign = -1, searched = 0; sign <= 1 && snapshot is { HasMembers: true, IsPeak: false }; sign += 2, searched = 0)
        {
            for (var index = 0; index < Scene.Stations.Length && searched < 200; index++)
            {
                var (stations, first, best) = (Scene.Stations[index], Scene.MemberStart[index], 0);
                for (var station = 1; station < stations.Length; station++)
                    best = sign * drawn[first + station] > sign * drawn[first + best] ? station : best;
                var peak = sign > 0 ? range.Max : -range.Min;
                if (peak <= 0 || sign * drawn[first + best] < (1 - 2.0 / (stations.Length * stations.Length)) * peak)
                    continue;

                searched++;
                var member = snapshot.Member(index);
                double Height(double position) => sign * valueOf(member.MotionAt(position).Translation);
                var (low, high) = (stations[Math.Max(0, best - 1)], stations[Math.Min(stations.Length - 1, best + 1)]);
                for (var step = 0; step < 24; step++)
                {
                    var (left, right) = (double.Lerp(low, high, 0.49), double.Lerp(low, high, 0.51));
                    (low, high) = Height(left) < Height(right) ? (left, high) : (low, right);
                }
                if (Height(low) > peak * (1 + 1e-9))
                    range = range.Widen([sign * Height(low)], [member.Element.PointAt(low)])!;
            }
        }
        return range;
    }

    private static void Widen(ref MemberRange? known, MemberExtremes found, MemberResult member)
    {
        var (min, max, name) = (member.Element.PointAt(found.MinAt), member.Element.PointAt(found.MaxAt), member.Member.Name);
        known ??= new(new(found.Min, min, found.Max, max), name, name);
        if (found.Min < known.Range.Min)
            known = known with { Range = known.Range with { Min = found.Min, MinAt = min }, MinIn = name };
        if (found.Max > known.Range.Max)
            known = known with { Range = known.Range with { Max = found.Max, MaxAt = max }, MaxIn = name };
    }

    /// <summary>Peaks are known in global axes at the nodes only, so straight lines join them.</summary>
    private Vec3 BetweenNodes(MeshedMember member, double position)
    {
        var cell = Math.Clamp(Array.BinarySearch(member.Positions, position) is var found
            && found < 0 ? ~found - 1 : found, 0, member.Count - 1);
        var along = (position - member.Positions[cell]) / (member.Positions[cell + 1] - member.Positions[cell]);
        var (start, end) = (snapshot.Values.Motion(member.Nodes[cell]), snapshot.Values.Motion(member.Nodes[cell + 1]));
        return (1 - along) * start.Translation + along * end.Translation;
    }

    private Contour? Force(string title, MemberQuantity quantity)
    {
        if (!Carries(quantity))
            return null;
        var (range, values) = (RangeOf(quantity)!.Range, new double[Scene.Positions.Length]);
        for (var vertex = 0; vertex < values.Length; vertex++)
            values[vertex] = vertex < Scene.MemberStart[0] || vertex >= Scene.MemberStart[^1]
                ? double.NaN
                : ForcesAt(vertex)[(int)quantity];
        return new(title, Units.For(quantity.Unit(), Largest(quantity.Unit())), values,
            range)
        { Diagram = DiagramAxis(quantity, Scene.Mesh.Kind) };
    }

    /// <summary>What the structure is judged by comes first: a solid's von Mises stress, or a round shell's hoop force.</summary>
    private void AddStresses(List<FieldSource> sources, StressField stresses)
    {
        // A component that is a rounding error beside the others of its kind, as szz is in plane stress, has no picture.
        Contour? Make(string title, Quantity quantity, double[] values) => OfRegions(
            title, quantity, new(Scene.Mesh, values, stresses.Slots),
            stresses.Quantities.Where(quantity.IsComparable).Select(other => snapshot.Extremes.GetValueOrDefault(other.Name))
                .Max(range => range?.Largest()) ?? 0);
        foreach (var quantity in stresses.Quantities)
        {
            foreach (var surface in SurfacesOf(quantity))
            {
                sources.Insert(
                    quantity is { Name: "von_mises", VariesWithSurface: false } ? 0 : sources.Count,
                    new(quantity.Name, () => Make(NameOf(quantity, surface), quantity, stresses.Values(quantity.Name, surface)))
                    {
                        Surface = quantity.VariesWithSurface ? surface : null,
                    });
            }
        }

        foreach (var derived in DerivedField.Of(Scene.SheetsOf(stresses)))
        {
            var leads = derived.Quantity.Name == FigureFields.HoopForce
                && Scene.SheetsOf(stresses).TrueForAll(sheet => sheet.Revolution is not null);
            sources.Insert(
                leads ? 0 : sources.Count,
                new(derived.Quantity.Name, () => Make(derived.Title, derived.Quantity, derived.Values(stresses))));
        }
    }

    /// <summary>At each node, the error of the worst cell there.</summary>
    private Contour? Errors()
    {
        if (snapshot.Error is not { Whole: > 1e-6 } errors)
            return null;
        var worst = new double[Scene.Mesh.Points.Length];
        worst.AsSpan().Fill(double.NaN);
        foreach (var (index, part) in Scene.Mesh.Parts.Index())
        {
            for (var entry = 0; entry < part.Nodes.Length; entry++)
            {
                var ofCell = errors.OfParts[index][entry / part.Shape.NodeCount];
                worst[part.Nodes[entry]] = double.MaxNumber(worst[part.Nodes[entry]], ofCell);
            }
        }

        // The nodes between corners take the corners' mean, or the picture would be striped.
        foreach (var part in Scene.Mesh.Parts)
        {
            for (var cell = 0; cell < part.Count && part.Shape.Order > 1; cell++)
            {
                var nodes = part.NodesOf(cell);
                foreach (var edge in part.Shape.Edges)
                    worst[nodes[edge.Nodes[2]]] = (worst[nodes[edge.Nodes[0]]] + worst[nodes[edge.Nodes[1]]]) / 2;
                if (part.Shape.Kind == CellShape.Quadrilateral9)
                    worst[nodes[8]] = (worst[nodes[4]] + worst[nodes[6]]) / 2;
            }
        }
        return ((Extremes?)null).Widen(worst, Scene.Mesh.Points) is { } range
            ? new("Estimated error", new("%", 100), Scene.Interpolate(worst), range) { Samples = new(Scene.Mesh, worst) }
            : null;
    }

    private Contour? Temperatures()
    {
        var values = new double[Scene.Mesh.Points.Length];
        for (var node = 0; node < values.Length; node++)
            values[node] = snapshot.Values[node, FreedomSets.Temperature];
        return snapshot.Extremes.GetValueOrDefault("temperature") is { } range
            ? new("Temperature", new("°"), Scene.Interpolate(values), range)
            {
                IsSigned = false,
                Samples = new(Scene.Mesh, values),
            }
            : null;
    }
}
