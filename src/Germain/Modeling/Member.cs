using Germain.Modeling;

namespace Germain;

/// <summary>A named point. Results list every one.</summary>
public sealed record Node
{
    /// <summary>A node of a plane model or a plate.</summary>
    public Node(string name, double x, double y) => (Name, Position) = (name, new(x, y));

    /// <summary>A node of a space model.</summary>
    public Node(string name, double x, double y, double z) => (Name, Position, InSpace) = (name, new(x, y, z), true);

    /// <summary>A name for one point of a mesh, by index.</summary>
    public Node(string name, MeshData mesh, int point) =>
        (Name, Position, MeshPoint) = (name, Argument.NotNull(mesh).Points[point], (mesh, point));

    /// <summary>The name that members and places refer to.</summary>
    public string Name { get; }

    /// <summary>Where it is.</summary>
    public Vec3 Position { get; }

    internal bool InSpace { get; }

    internal (MeshData Mesh, int Point)? MeshPoint { get; }
}

/// <summary>The theory that governs a member.</summary>
public enum MemberType
{
    /// <summary>An Euler-Bernoulli beam.</summary>
    Beam,

    /// <summary>A beam that also deforms in shear.</summary>
    Timoshenko,

    /// <summary>A pin-ended bar.</summary>
    Bar,

    /// <summary>A bar that takes only tension, and that can sag in a nonlinear analysis.</summary>
    Cable,
}

/// <summary>The named nodes that a member joins.</summary>
public enum MemberJoins
{
    /// <summary>Its ends, and any along it that nothing else has.</summary>
    Ends,

    /// <summary>Every named node and member end that lies along it.</summary>
    All,
}

/// <summary>A straight bar or beam between two named nodes.</summary>
/// <param name="Name">The name that places refer to.</param>
/// <param name="Start">The first node.</param>
/// <param name="End">The second node.</param>
/// <param name="Section">Its material and cross-section.</param>
public sealed record Member(string Name, string Start, string End, Section Section)
{
    /// <summary>Its theory.</summary>
    public MemberType Type { get; init; }

    /// <summary>
    /// The number of equal elements between each two of its joints. Static results are exact with one; modes and buckling need
    /// several.
    /// </summary>
    public int Divisions { get; init; } = 1;

    /// <summary>The named nodes that it joins.</summary>
    public MemberJoins Joins { get; init; }

    /// <summary>The local components not tied to the first node.</summary>
    public Freedoms ReleaseStart { get; init; }

    /// <summary>The local components not tied to the second node.</summary>
    public Freedoms ReleaseEnd { get; init; }

    /// <summary>The angle in radians by which local y and z are turned about local x.</summary>
    public double Roll { get; init; }

    /// <summary>
    /// Its section at the second node, if it tapers. The dimensions of the shape vary linearly between the two.
    /// </summary>
    public Section? EndSection { get; init; }

    /// <summary>
    /// Whether its torsion is Vlasov's. By default that of an open section is, in the analyses that depend on stability.
    /// </summary>
    public bool? Warping { get; init; }

    /// <summary>The springs that tie local components to the first node.</summary>
    public EndSprings? SpringsStart { get; init; }

    /// <summary>The springs that tie local components to the second node.</summary>
    public EndSprings? SpringsEnd { get; init; }

    /// <summary>The rigid lengths at its ends. Its mass, loads and results cover the flexible length between them.</summary>
    public (double Start, double End) RigidEnds { get; init; }

    /// <summary>How far its centroid lies from the line of its nodes, in local axes.</summary>
    public (double Y, double Z) Offset { get; init; }

    /// <summary>The one sense of force that a bar carries. A cable takes only tension without it.</summary>
    public OneWay? Only { get; init; }

    /// <summary>How far a one-way bar stretches or shortens before it acts.</summary>
    public double Gap { get; init; }

    /// <summary>A cable's length before it is stretched; by default the distance between its nodes.</summary>
    public double? UnstretchedLength { get; init; }

    /// <summary>The tension in a bar or a cable while its nodes are where they were drawn.</summary>
    public double Prestress { get; init; }

    /// <summary>Whether it carries axial force alone: a bar or a cable.</summary>
    internal bool IsBar => Type is MemberType.Bar or MemberType.Cable;

    /// <summary>The one sense of force that it carries, if it has one.</summary>
    internal OneWay? Sense => Type == MemberType.Cable ? OneWay.Tension : Only;

    /// <summary>Whether its force is other than a multiple of its stretch.</summary>
    internal bool IsNonlinear => Sense is not null || Prestress != 0;

    /// <summary>The components that one end does not pass on: those released, and those whose spring has no stiffness.</summary>
    internal Freedoms Released(bool atStart) =>
        atStart ? ReleaseStart | (SpringsStart?.Slack ?? 0) : ReleaseEnd | (SpringsEnd?.Slack ?? 0);
}

/// <summary>The stiffness of a semi-rigid end in each local component. One that is left out is rigid.</summary>
public sealed record EndSprings
{
    /// <summary>Force per displacement along the member.</summary>
    public double? Ux { get; init; }

    /// <summary>Force per displacement along local y.</summary>
    public double? Uy { get; init; }

    /// <summary>Force per displacement along local z.</summary>
    public double? Uz { get; init; }

    /// <summary>Moment per radian about the member.</summary>
    public double? Rx { get; init; }

    /// <summary>Moment per radian about local y.</summary>
    public double? Ry { get; init; }

    /// <summary>Moment per radian about local z.</summary>
    public double? Rz { get; init; }

    /// <summary>The components that have a spring.</summary>
    internal Freedoms Given => Where(stiffness => stiffness is not null);

    internal Freedoms Slack => Where(stiffness => stiffness == 0);

    internal double? this[int component] => component switch { 0 => Ux, 1 => Uy, 2 => Uz, 3 => Rx, 4 => Ry, _ => Rz };

    private Freedoms Where(Func<double?, bool> holds) =>
        (Freedoms)Enumerable.Range(0, 6).Where(component => holds(this[component])).Sum(component => 1 << component);
}
