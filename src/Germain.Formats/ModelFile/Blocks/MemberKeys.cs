using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using static Germain.Formats.Keys.Values;
using Releases = (Germain.Freedoms Start, Germain.Freedoms End);

namespace Germain.Formats.Blocks;

/// <summary>Nodes and members. A file may hold very many, so their kinds are made once.</summary>
internal static class MemberKeys
{
    private static readonly Kind<string> NodeName = Reference("node", reading => reading.Nodes);
    private static readonly Kind<(string Start, string End)> Ends = Collections.Pair(NodeName, NodeName);
    private static readonly Kind<MemberType> Type = Keyword<MemberType>();
    private static readonly Kind<MemberJoins> Joins = Keyword<MemberJoins>();
    private static readonly Kind<double> Force = Number(Measure.Force);

    private static readonly Kind<Freedoms> Released = PlaceKeys.FreedomSet.Or(
        node => node is YamlList { Items: [] },
        Kind<Freedoms>.ReadOnly((_, _, _) => Freedoms.None, () => Schemas.Type("array").With("maxItems", 0)),
        when: _ => false);

    private static readonly Kind<Releases> Release = Entry.Block<Releases>("a release", (entry, saved) => (
        entry.Get("start", Released, saved.Start, "The local components not tied to the first node, as in [rz]."),
        entry.Get("end", Released, saved.End, "The local components not tied to the second node.")));

    private static readonly Kind<(Section First, Section? Last)> Sections = SectionKeys.Sections.Reference
        .Select<(Section First, Section? Last)>(section => (section, null), both => both.First)
        .OrList(
            Collections.Pair(SectionKeys.Sections.Reference, SectionKeys.Sections.Reference)
                .Select<(Section First, Section? Last)>(both => both, both => (both.First, both.Last!)),
            when: both => both.Last is not null);

    private static readonly Kind<(double Start, double End)> RigidLengths =
        Collections.Pair(NotNegative(Measure.Length), NotNegative(Measure.Length));

    private static readonly Kind<(double Y, double Z)> Offset = Length
        .Select<(double Y, double Z)>(y => (y, 0), offset => offset.Y)
        .OrList(Collections.Pair(Length, Length));

    private static readonly Kind<double> Linear = NotNegative(Measure.ForcePerLength);

    private static readonly Kind<EndSprings> SpringsOfEnd = Entry.Block<EndSprings>("an end's springs", (entry, saved) => new()
    {
        Ux = entry.Maybe("ux", Linear, saved?.Ux, "Force per displacement along the member."),
        Uy = entry.Maybe("uy", Linear, saved?.Uy, "Force per displacement along local y."),
        Uz = entry.Maybe("uz", Linear, saved?.Uz, "Force per displacement along local z."),
        Rx = entry.Maybe("rx", SupportKeys.Rotary, saved?.Rx, "Moment per radian about the member."),
        Ry = entry.Maybe("ry", SupportKeys.Rotary, saved?.Ry, "Moment per radian about local y."),
        Rz = entry.Maybe("rz", SupportKeys.Rotary, saved?.Rz, "Moment per radian about local z."),
    });

    private static readonly Kind<(EndSprings? Start, EndSprings? End)> Springs =
        Entry.Block<(EndSprings? Start, EndSprings? End)>("semi-rigid ends", (entry, saved) => (
            entry.Get("start", SpringsOfEnd, saved.Start, "The springs to the first node, as in {rz: 10 MN*m/rad}."),
            entry.Get("end", SpringsOfEnd, saved.End, "The springs to the second node.")));

    private static readonly Kind<Node> Placed = Length.List(2, 3).Placed(Moved).Owned<Node>(
        (name, at) => at.Count == 2 ? new(name, at[0], at[1]) : new(name, at[0], at[1], at[2]),
        node => node.InSpace ? Components(node.Position) : [node.Position.X, node.Position.Y]);

    private static readonly Kind<Node> OfMesh = Entry.Block<Node>("a point of a mesh", (entry, saved) =>
    {
        var mesh = entry.Need("mesh", MeshDataKeys.Meshes.Reference, saved?.MeshPoint?.Mesh, MeshDataKeys.NameDescription);
        var point = entry.Need("point", MeshDataKeys.Index, saved?.MeshPoint?.Point, "The point's number, from 1.");
        MeshDataKeys.CheckRange(entry, "point", [point], mesh?.Points.Count);
        return entry.Sound is null ? null! : new(entry.Name, mesh!, point);
    });

    public static readonly Kind<Node> Node =
        Placed.Or(node => (node as YamlMap)?["mesh"] is not null, OfMesh, when: node => node.MeshPoint is not null);

    public static readonly Kind<Member> Member = Entry.Block<Member>("a member", (entry, saved) =>
    {
        var ends = entry.Need("nodes", Ends, (saved?.Start!, saved?.End!), "Its first and second node.");
        var release = entry.Get(
            "release", Release, saved is null ? null : (saved.ReleaseStart, saved.ReleaseEnd),
            "Hinges and other releases at its ends.");
        var sections = entry.Need(
            "section", Sections, (saved?.Section!, saved?.EndSection), "The name of its section, or [first, last] for a taper.");
        var springs = entry.Get(
            "end_springs", Springs, saved is null ? null : (saved.SpringsStart, saved.SpringsEnd), "Semi-rigid ends.");
        return new(entry.Name, ends.Start, ends.End, sections.First)
        {
            EndSection = sections.Last,
            SpringsStart = springs.Start,
            SpringsEnd = springs.End,
            Warping = entry.Maybe(
                "warping", Flag, saved?.Warping, "Vlasov's torsion; by default for open sections in stability."),
            RigidEnds = entry.Get("rigid_ends", RigidLengths, saved?.RigidEnds, "The rigid lengths at its start and its end."),
            Offset = entry.Get(
                "offset", Offset, saved?.Offset, "Its centroid from its nodes' line: local [y, z], or y in a plane."),
            Type = entry.Get("type", Type, saved?.Type, "Its theory; beam (Euler-Bernoulli) by default."),
            Divisions = entry.Get(
                "divisions", Divisions, saved?.Divisions, "The number of elements; modes and buckling need several.", usual: 1),
            Joins = entry.Get("joins", Joins, saved?.Joins, "With all, it joins every named node and member end along it."),
            ReleaseStart = release.Start,
            ReleaseEnd = release.End,
            Roll = Turning.Roll(
                entry, ends, entry.Get("roll", Angle, saved?.Roll, "Turns local y and z about local x, as in 90 deg.")),
            Only = OneWayKeys.Only(entry, saved?.Only),
            Gap = OneWayKeys.Gap(entry, saved?.Gap),
            UnstretchedLength = entry.Maybe("length", Size, saved?.UnstretchedLength, "A cable's length before it is stretched."),
            Prestress = entry.Get("prestress", Force, saved?.Prestress, "The tension in a bar or cable before its nodes move."),
        };
    });

    /// <summary>A plane node has two coordinates for as long as it stays in its plane.</summary>
    private static IReadOnlyList<double> Moved(Placement placement, IReadOnlyList<double> at) =>
        placement.Move(VectorOf(at)) is var moved && at.Count == 2 && moved.Z == 0 ? [moved.X, moved.Y] : Components(moved);
}
