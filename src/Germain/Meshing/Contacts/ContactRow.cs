using System.Runtime.InteropServices;

namespace Germain.Meshing;

/// <summary>
/// A node's part in the movement of the slave against the master at a row: weight × u + arm × θ × n. Only a shell has an arm,
/// from its nodes to its face.
/// </summary>
internal readonly record struct ContactTerm(int Node, double Weight, double Arm);

/// <summary>One condition of contact: the means of the gap and the slip around a slave node, which has one pressure.</summary>
/// <param name="Node">The node.</param>
/// <param name="Area">The area that it stands for.</param>
/// <param name="Normal">The unit normal, from the slave towards the master.</param>
/// <param name="Gap">The gap, where the nodes were when it was found.</param>
/// <param name="Terms">The nodes that move it.</param>
/// <param name="Stiffness">About the pressure that opens it by a unit length.</param>
/// <param name="Size">The size of the facets there.</param>
internal sealed record ContactRow(
    int Node, double Area, Vec3 Normal, double Gap, ContactTerm[] Terms, double Stiffness, double Size)
{
    /// <summary>
    /// The mean cosine between its normal and those of the surface around it. What is uniform along the surface's own normals, as
    /// an interference or a pressure may be, is less by this factor along one direction.
    /// </summary>
    public double Flatness { get; init; } = 1;

    /// <summary>The part of a vector that lies in its tangent plane.</summary>
    public Vec3 Tangential(Vec3 vector) => vector - Normal.Dot(vector) * Normal;
}

/// <summary>The integrals of which a <see cref="ContactRow"/> is made, each weighted by its node's function.</summary>
internal sealed class RowIntegrals
{
    // How uncertain the normal of a flat side is, and that of a side which ends here, as 1 − cos of an angle.
    private const double FlatDoubt = 1e-9;
    private const double RimDoubt = 1e-2;

    private readonly Dictionary<int, (double Weight, double Arm)> terms = [];
    private Vec3 slaveNormal;
    private Vec3 masterNormal;
    private Vec3 gap;
    private double stiffness;
    private double size;

    public double Area { get; private set; }

    /// <summary>The measure that lies on the master, and the whole measure of the facets that have some.</summary>
    public (double Covered, double Whole) Cover { get; set; }

    public double Coverage => Cover.Covered / Cover.Whole;

    /// <summary>Adds a point. Both normals lead from the slave towards the master.</summary>
    public void Add(double area, Vec3 ofSlave, Vec3 ofMaster, double distance, double ownStiffness, double ownSize)
    {
        Area += area;
        slaveNormal += area * ofSlave;
        masterNormal += area * ofMaster;
        gap += area * distance * ofSlave;
        stiffness += area * ownStiffness;
        size += area * ownSize;
    }

    public void AddTerm(int node, double weight, double arm)
    {
        ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(terms, node, out _);
        sum = (sum.Weight + weight, sum.Arm + arm);
    }

    /// <summary>Adds a share of others.</summary>
    public void Add(RowIntegrals other, double share)
    {
        Area += share * other.Area;
        slaveNormal += share * other.slaveNormal;
        masterNormal += share * other.masterNormal;
        gap += share * other.gap;
        stiffness += share * other.stiffness;
        size += share * other.size;
        foreach (var (node, (weight, arm)) in other.terms)
            AddTerm(node, share * weight, share * arm);
    }

    /// <summary>
    /// The row. Its normal is that of the flatter side: a ball or a corner is pushed square to the plane under it.
    /// </summary>
    public ContactRow ToRow(int node, bool isOnRim)
    {
        double Doubt(Vec3 sum) => FlatDoubt + Math.Max(0, 1 - sum.Length / Area);
        var ofSlave = Doubt(slaveNormal) + (isOnRim ? RimDoubt : 0);
        var ofMaster = Doubt(masterNormal) + Math.Pow(1 - Coverage, 2);
        var normal = (ofMaster * slaveNormal.Unit() + ofSlave * masterNormal.Unit()).Unit();
        ContactTerm[] means =
            [.. terms.Select(term => new ContactTerm(term.Key, term.Value.Weight / Area, term.Value.Arm / Area))];
        return new(node, Area, normal, normal.Dot(gap) / Area, means, stiffness / Area, size / Area)
        {
            Flatness = Math.Max(slaveNormal.Length, masterNormal.Length) / Area,
        };
    }
}
