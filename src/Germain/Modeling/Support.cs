namespace Germain;

/// <summary>A usual way of holding a structure.</summary>
public enum Fixity
{
    /// <summary>Every freedom is held.</summary>
    Clamped,

    /// <summary>The translations are held.</summary>
    Pinned,

    /// <summary>On an edge of a plate or shell, the deflection and the slope along the edge are held.</summary>
    Simple,

    /// <summary>The place lies in a plane of mirror symmetry.</summary>
    Symmetry,
}

/// <summary>One stiffness for each translation and each rotation.</summary>
/// <param name="Translation">Force per displacement along each axis.</param>
/// <param name="Rotation">Moment per radian about each axis.</param>
public readonly record struct SpringStiffness(Vec3 Translation, Vec3 Rotation = default)
{
    internal double this[int component] => component < 3 ? Translation[component] : Rotation[component - 3];
}

/// <summary>A rigid or elastic tie to the ground.</summary>
/// <param name="At">Where it acts.</param>
/// <param name="Fixity">What it holds, by name.</param>
public sealed record Support(Place At, Fixity? Fixity = null)
{
    /// <summary>The name under which the resultant of its reactions is reported.</summary>
    public string? Name { get; init; }

    /// <summary>The freedoms that it holds, in its <see cref="Axes"/>.</summary>
    public Freedoms Fix { get; init; }

    /// <summary>A spring at each selected node, in its <see cref="Axes"/>.</summary>
    public SpringStiffness? Spring { get; init; }

    /// <summary>
    /// An elastic bed: the pressure per deflection under a surface, or the force per length and deflection under an edge or a
    /// beam.
    /// </summary>
    public double? Foundation { get; init; }

    /// <summary>
    /// Pasternak's second parameter g, a force per length: under a plate or shell, the bed's pressure is k w − g ∇²w.
    /// </summary>
    public double? FoundationShear { get; init; }

    /// <summary>The axes of a skew support.</summary>
    public Axes? Axes { get; init; }

    /// <summary>
    /// The one sense in which it acts. In compression it pushes along the positive direction of its freedom, and a foundation
    /// pushes up.
    /// </summary>
    public OneWay? Only { get; init; }

    /// <summary>How far the structure moves towards a one-way support before that acts.</summary>
    public double Gap { get; init; }
}

/// <summary>Springs on the difference between two nodes' motions.</summary>
/// <param name="First">One node.</param>
/// <param name="Second">The other.</param>
/// <param name="Stiffness">The stiffness of each component, in its <see cref="Axes"/>.</param>
public sealed record Spring(Place First, Place Second, SpringStiffness Stiffness)
{
    /// <summary>The name under which its force is reported; by default its number, from 1.</summary>
    public string? Name { get; init; }

    /// <summary>The axes of the components; global by default.</summary>
    public Axes? Axes { get; init; }

    /// <summary>
    /// The one sense in which it acts. It is in tension when the second node has moved further than the first along its freedom.
    /// </summary>
    public OneWay? Only { get; init; }

    /// <summary>How far a one-way spring stretches or shortens before it acts.</summary>
    public double Gap { get; init; }

    /// <summary>
    /// The force of its one freedom at rising stretches, which nonlinear analyses take in place of the stiffness. Straight lines
    /// join the points, and the end forces hold beyond them.
    /// </summary>
    public IReadOnlyList<(double Stretch, double Force)>? Curve { get; init; }

    /// <summary>Whether it acts along the line between its nodes, and turns with that when displacements are large.</summary>
    public bool Turns { get; init; }

    internal string NameAt(int index) => Name ?? FormattableString.Invariant($"{index + 1}");

    /// <summary>Its force in a nonlinear analysis, and the slope of that, given the stiffness of its one freedom.</summary>
    internal (double Force, double Slope) ForceAt(double stretch, double stiffness)
    {
        if (Curve is null)
            return (stiffness * stretch, stiffness);
        if (stretch < Curve[0].Stretch || stretch > Curve[^1].Stretch)
            return (Curve[stretch < Curve[0].Stretch ? 0 : ^1].Force, 0);
        var piece = Math.Min(Curve.Count(point => point.Stretch <= stretch), Curve.Count - 1);
        var (low, high) = (Curve[piece - 1], Curve[piece]);
        var slope = (high.Force - low.Force) / (high.Stretch - low.Stretch);
        return (low.Force + slope * (stretch - low.Stretch), slope);
    }
}

/// <summary>A mass at each selected node.</summary>
/// <param name="At">Where it is.</param>
/// <param name="Mass">The mass.</param>
public sealed record PointMass(Place At, double Mass)
{
    /// <summary>The moments of inertia about the global axes through the node.</summary>
    public Vec3 Inertia { get; init; }
}

/// <summary>Nodes that move as one rigid body.</summary>
/// <param name="Master">The node whose translation and rotation describe the body.</param>
/// <param name="At">The nodes that follow it.</param>
public sealed record RigidLink(Place Master, Place At)
{
    /// <summary>Whether the body is rigid in the horizontal plane only, as a floor is.</summary>
    public bool IsDiaphragm { get; init; }
}

/// <summary>A linear constraint: the terms sum to zero.</summary>
/// <param name="Terms">The terms.</param>
public sealed record Equation(IReadOnlyList<EquationTerm> Terms);

/// <summary>A multiple of one freedom of one node.</summary>
/// <param name="At">The node.</param>
/// <param name="Freedom">The freedom, in global axes.</param>
/// <param name="Coefficient">The multiple.</param>
public sealed record EquationTerm(Place At, Freedoms Freedom, double Coefficient);
