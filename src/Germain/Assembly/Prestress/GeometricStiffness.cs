using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// The stiffness Kσ that a state's stresses add to regions, members and rigid links, with that of its pressures and centrifugal
/// forces: the tangent stiffness is K + Kσ.
/// </summary>
internal sealed class GeometricStiffness
{
    private readonly Structure structure;
    private readonly Execution execution;
    private readonly bool swayOnly;
    private readonly bool deforms;
    private readonly PressureStiffness pressures;
    private readonly SpinSoftening spins;

    /// <summary>The loads of each member on which any acts at an arm from its nodes' line.</summary>
    private readonly MemberLoads?[] memberLoads;

    private readonly List<(int Row, int Column, double Value)> ofLinks = [];

    /// <summary>
    /// With <paramref name="swayOnly"/>, members have only the terms of their axial force in bending. With
    /// <paramref name="deforms"/>, solids also have the stiffness that they gain by their change of shape, and every pressure
    /// turns.
    /// </summary>
    public GeometricStiffness(
        Structure structure, CaseState state, SolveContext context, bool swayOnly = false, bool deforms = false)
    {
        (this.structure, State, execution) = (structure, state, context.Execution);
        (this.swayOnly, this.deforms) = (swayOnly, deforms);
        var forces = new MemberCurves[structure.Mesh.Members.Count];
        memberLoads = new MemberLoads?[forces.Length];
        execution.For(forces.Length, 64, (from, to, _) =>
        {
            for (var member = from; member < to; member++)
            {
                forces[member] = state.CurvesOf(member);
                var element = structure.Discretization.ElementOfMember(member);
                if (element.HasArms || state.Loads.LoadsOn(member)
                    .Any(one => one.Load is PointLoad { Height: not 0 } or LineLoad { Height: not 0 }))
                    memberLoads[member] = state.Loads.On(element, member);
            }
        });
        var loads = (state.Loads.Terms.Count > 0 ? state.Loads.Terms : [(state.Loads, 1)]).Where(term => term.Factor != 0)
            .SelectMany(term => structure.Mesh.Model.Cases.First(one => one.Name == term.Case.Name).Loads
                .Select(load => new FactoredLoad(load, term.Factor))).ToList();
        MemberForces = forces;
        pressures = new(structure, state.Loads.Name, loads, context, alwaysTurns: deforms);
        spins = new(structure.Discretization, loads);
        if (structure.Mesh.Model.Links.Count > 0)
            AddLinks();
    }

    public CaseState State { get; }

    public IReadOnlyList<MemberCurves> MemberForces { get; }

    /// <summary>Tᵀ Kσ T.</summary>
    public SymmetricMatrix Assemble(IMatrixStore store)
    {
        var matrix = store.Assemble(OfCell);
        foreach (var (row, column, value) in ofLinks)
        {
            foreach (var left in structure.Constraints.MastersOf(row))
            {
                foreach (var right in structure.Constraints.MastersOf(column))
                    matrix.AddSymmetric(left.Index, right.Index, left.Coefficient * right.Coefficient * value / 2);
            }
        }

        return matrix;
    }

    /// <summary>Kσ u, for a full vector.</summary>
    public double[] Times(double[] u)
    {
        var forces = structure.Discretization.Multiply(OfCell, [u], execution)[0];
        foreach (var (row, column, value) in ofLinks)
            forces[row] += value * u[column];
        return forces;
    }

    /// <summary>Adds one element's Kσ.</summary>
    public void OfCell(int block, in Cell cell, Span<double> k)
    {
        var element = structure.Discretization.Blocks[block].Element;
        if (element is MemberElement member && structure.Discretization.MemberOfBlock(block) is var index)
            member.GeometricStiffness(cell.Index, MemberForces[index], k, swayOnly, memberLoads[index]);
        else if (element is IGeometricStiffness stressed)
            stressed.GeometricStiffness(cell, State.StateOf(block, cell, stackalloc double[element.Size]), k);
        if (deforms && element is ElasticElement solid)
            solid.AddDeformationStiffness(cell, State.StateOf(block, cell, stackalloc double[element.Size]).Displacements, k);
        pressures.AddTo(block, cell, k);
        spins.AddTo(block, cell, k);
    }

    /// <summary>
    /// A follower at the arm r moves by ½ θ × (θ × r) to second order, so the force F that it exerts on its link
    /// gives the master's rotation the stiffness (F·r) I − ½ (F rᵀ + r Fᵀ).
    /// </summary>
    private void AddLinks()
    {
        var (mesh, layout, constraints) = (structure.Mesh, structure.Discretization.Layout, structure.Constraints);
        var unbalanced = State.Discretization.InternalForces([State.Displacements], execution)[0];
        State.Engagement?.AddRelief(-1, unbalanced);
        Vectors.AddScaled(-1, State.Loads.Forces, unbalanced);
        var rows = constraints.Rows.Zip(constraints.Multipliers(unbalanced), (row, force) => (Row: row, Force: force));
        foreach (var ofLink in rows.Where(one => one.Row.Subject is RigidLink).GroupBy(one => (RigidLink)one.Row.Subject))
        {
            var master = mesh.SelectNode(ofLink.Key.Master, ofLink.Key, "rigid");
            var dyad = new Vec3[3];
            foreach (var (row, force) in ofLink)
            {
                if (layout.Locate(row.Terms[0].Index) is (var node, < 3 and var axis))
                    dyad[axis] -= force * (mesh.Points[node] - mesh.Points[master]);
            }

            var trace = dyad[0].X + dyad[1].Y + dyad[2].Z;

            // A diaphragm's arms turn about z alone.
            for (var entry = !ofLink.Key.IsDiaphragm ? 0 : mesh.Kind == FreedomSets.Plane ? 9 : 8; entry < 9; entry++)
            {
                var (i, j) = Math.DivRem(entry, 3);
                if ((layout.Index(master, 3 + i), layout.Index(master, 3 + j)) is ( >= 0 and var row, >= 0 and var column))
                    ofLinks.Add((row, column, (i == j ? trace : 0) - (dyad[i][j] + dyad[j][i]) / 2));
            }
        }
    }
}
