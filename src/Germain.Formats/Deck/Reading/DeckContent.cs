using Germain.Elements;
using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>One freedom of a node of the mesh, in the given axes; null stands for the global ones.</summary>
internal readonly record struct NodeFreedom(int Node, int Component, Axes? Axes)
{
    /// <summary>The translation or rotation, in global axes, that is one along this freedom.</summary>
    public Vec3 Direction => (Axes ?? Axes.Global)[Component % 3];

    /// <summary>The same freedom with its axes renamed cyclically, if another than the third lies along z.</summary>
    public NodeFreedom WithThirdAxisAlongZ()
    {
        const double Parallel = 1e-9;
        for (var normal = 0; normal < 2 && Axes is { } axes; normal++)
        {
            if (axes[normal].Cross(Vec3.UnitZ).Length < Parallel)
                return new(Node, Component / 3 * 3 + (Component + 2 - normal) % 3, new(axes[normal + 1], axes[(normal + 2) % 3]));
        }

        return this;
    }
}

/// <summary>What the cards of a deck have defined so far. Nodes and elements are known by their index in the mesh.</summary>
internal sealed class DeckContent(SourceMap sources)
{
    private readonly HashSet<string> warned = [];
    private readonly Dictionary<int, string> nodeNames = [];

    public SourceMap Sources => sources;

    public Diagnostics Diagnostics { get; } = new();

    /// <summary>A deck does not say what its units are, so they are called L and F.</summary>
    public Model Model { get; } = new() { Units = new("L", "F") };

    public MeshData Mesh { get; } = new();

    public Scope Root { get; } = new("the assembly", null);

    /// <summary>Whether it has Abaqus's parts or preamble, and so follows Abaqus where the two programs differ.</summary>
    public bool IsAbaqus { get; set; }

    /// <summary>Whether a step has *NO ANALYSIS, so that a job only checks the model.</summary>
    public bool ChecksOnly { get; set; }

    /// <summary>Whether its nonlinear steps seek equilibrium in the deflected position.</summary>
    public bool IsLarge { get; set; }

    /// <summary>Whether a step has *DYNAMIC.</summary>
    public bool HasMotion { get; set; }

    /// <summary>Whether a step solves for temperatures.</summary>
    public bool HasHeat { get; set; }

    public bool HasRubber => Model.Materials.Any(material => material.Hyperelastic is not null);

    /// <summary>Whether its static steps are nonlinear even without NLGEOM, or hand their state to a motion.</summary>
    public bool IsNonlinear => HasMotion || Model.Contacts.Count > 0 || Model.Materials.Any(material => material.IsInelastic)
        || Model.Springs.Any(spring => spring.Curve is not null);

    public double? AbsoluteZero { get; set; }

    public double? StefanBoltzmann { get; set; }

    public List<ElementType> Types { get; } = [];

    public List<DeckPlace> ElementPlaces { get; } = [];

    /// <summary>The section of each element; null for one that takes no part.</summary>
    public DeckSection?[] Sections => field ??= new DeckSection?[Mesh.CellCount];

    /// <summary>The structural freedoms that elements and constraints give each node.</summary>
    public List<Freedoms> Freedoms => field ??= [.. new Freedoms[Mesh.Points.Count]];

    public Dictionary<string, Material> Materials { get; } = [];

    public Dictionary<string, List<Amplitude>> Amplitudes { get; } = [];

    public Dictionary<string, TimePoints> TimePoints { get; } = [];

    /// <summary>The names of each contact's surfaces, by its own.</summary>
    public Dictionary<string, (string Slave, string Master)> ContactSurfaces { get; } = [];

    public Dictionary<int, LocalAxes> Transforms { get; } = [];

    /// <summary>For each node whose translations stand for a rigid body's rotations, the body's reference node.</summary>
    public Dictionary<int, int> RotationNodes { get; } = [];

    public Dictionary<int, double> InitialTemperatures { get; } = [];

    /// <summary>The components are global.</summary>
    public Dictionary<(int Node, int Component), double> InitialVelocities { get; } = [];

    /// <summary>The initial stress and strain of each element that has any.</summary>
    public Dictionary<int, (Prestate State, DeckPlace Place)> Prestates { get; } = [];

    /// <summary>The initial temperature, if every node has the same.</summary>
    public double? UniformTemperature { get; set; }

    /// <summary>The names of the members that stand for each beam or truss element.</summary>
    public Dictionary<int, string[]> Members { get; } = [];

    /// <summary>The nodes of beams and trusses that move in the xy plane alone.</summary>
    public HashSet<int> PlanarNodes { get; } = [];

    /// <summary>Rayleigh's damping of each material that has any, by its name, with its card.</summary>
    public Dictionary<string, (Damping Damping, DeckPlace Place)> Rayleigh { get; } = [];

    /// <summary>The size of each MASS element.</summary>
    public Dictionary<int, double> Masses { get; } = [];

    /// <summary>The nodes that were never defined, but that a generated set passes through.</summary>
    public HashSet<int> Gaps { get; } = [];

    /// <summary>For each node that a pre-tension section added, the node that it was split from.</summary>
    public Dictionary<int, int> Copies { get; } = [];

    /// <summary>The second cross-section axis that *NORMAL gives a beam at a node.</summary>
    public Dictionary<(int Element, int Node), Vec3> Normals { get; } = [];

    /// <summary>The nodes whose rotations a spring, an inertia or a constraint uses.</summary>
    public HashSet<int> Turned { get; } = [];

    /// <summary>The first coupling that is written as equations, which have no geometric stiffness.</summary>
    public DeckPlace? LinearCoupling { get; set; }

    public List<Step> Steps { get; } = [];

    public bool IsPlane => Model.Regions.Any(region => region.IsPlane);

    /// <summary>Warns at the first place only, where a fault may come by the thousand.</summary>
    public void WarnOnce(string message, DeckPlace place)
    {
        if (warned.Add(message))
            Diagnostics.Warn(message, place);
    }

    /// <summary>The nodes of some elements, each once.</summary>
    public HashSet<int> NodesOf(IEnumerable<int> elements)
    {
        var nodes = new HashSet<int>();
        foreach (var element in elements)
        {
            foreach (var node in Mesh.PointsOf(element))
                nodes.Add(node);
        }

        return nodes;
    }

    public Place PlaceOf(params IEnumerable<int> nodes) => Place.Points(Mesh, nodes);

    /// <summary>Makes a node a named one of the model, which members can end at and results list.</summary>
    public string NameOf(int node)
    {
        if (!nodeNames.TryGetValue(node, out var name))
            Model.Nodes.Add(new(nodeNames[node] = name = $"{Mesh.PointLabel(node)}", Mesh, node));
        return name;
    }

    /// <summary>
    /// Lets a spring, mass or constraint use a node's freedoms. A node outside the regions has them only if it is named.
    /// </summary>
    public void Use(int node, Freedoms freedoms)
    {
        if (Gaps.Contains(node))
            throw new ModelException(
                $"Node {Mesh.PointLabel(node)} is in a constraint, but no *NODE defines it. " +
                "Define it, or take it out of the set.");
        if (Freedoms[node] == Germain.Freedoms.None)
            NameOf(node);
        Freedoms[node] |= freedoms;
        if ((freedoms & Germain.Freedoms.Rotations) != 0)
            Turned.Add(node);
    }

    public int AddNode(Vec3 position, int label)
    {
        Freedoms.Add(Germain.Freedoms.None);
        return Mesh.AddPoint(position, label);
    }

    public Axes? AxesOf(int node) => Transforms.GetValueOrDefault(node)?.At(Mesh.Points[node]);

    /// <summary>
    /// What a deck means by a node's component, after its transformation and any rigid body whose rotations it stands for.
    /// </summary>
    public NodeFreedom FreedomOf(int node, int component)
    {
        var freedom = component < 3 && RotationNodes.TryGetValue(node, out var reference)
            ? new NodeFreedom(reference, component + 3, AxesOf(node))
            : new(node, component, component < 6 ? AxesOf(node) : null);
        return freedom.Axes is not null && IsPlane ? freedom.WithThirdAxisAlongZ() : freedom;
    }

    /// <summary>Whether the node can move along the freedom at all.</summary>
    public bool Has(NodeFreedom freedom)
    {
        var (first, direction) = (freedom.Component / 3 * 3, freedom.Direction);
        for (var axis = 0; axis < 3; axis++)
        {
            if (Math.Abs(direction[axis]) > 1e-9 && Freedoms[freedom.Node].Has(first + axis))
                return true;
        }

        return false;
    }

    /// <summary>The component that a deck's degree of freedom stands for: 1 to 6, or 11 (or 0) for the temperature.</summary>
    public static int Component(Row row, int field, int? otherwise = null) => row.Integer(field, otherwise) switch
    {
        >= 1 and <= 6 and var freedom => freedom - 1,
        0 or 11 => FreedomSets.Temperature,
        _ => throw row.Error(field, "The degree of freedom must be 1 to 6, or 11 for the temperature."),
    };
}
