using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Analyses;

/// <summary>
/// The static torques that stand for a misplaced centre of mass: at each floor, its force times a share of its width across the
/// shaking. A floor's force is the difference between the peak shears of the storeys below and above it. Each torque is spread
/// as the inertia of the floor's mass would be if it turned about its centre, so it needs no diaphragm.
/// </summary>
internal static class AccidentalTorsion
{
    // A floor whose radius of gyration is below this part of the model's size has its mass at one point.
    private const double LeastRadius = 1e-6;

    /// <summary>A state for each direction, given the forces of the modes and the rigid responses.</summary>
    public static List<DynamicState> States(
        Setup setup, SpectrumAnalysis analysis, DirectionalPeaks combination, IReadOnlyList<SupportForces> forces)
    {
        var (system, mesh) = (setup.System, setup.System.Mesh);
        var floors = mesh.Model.Storeys.OrderByDescending(storey => storey.Level).Select(storey =>
        {
            bool IsOnFloor(int node) => Math.Abs(mesh.Points[node].Z - storey.Level) <= 2 * mesh.Tolerance;
            int[] nodes = [.. Enumerable.Range(0, mesh.Points.Length).Where(IsOnFloor)];
            return (storey.Name, Nodes: nodes, Turning: UnitTurning(setup, analysis, storey, nodes));
        }).ToList();

        var fields = new List<double[]>();
        foreach (var (d, direction) in analysis.Directions.Index())
        {
            var (along, field, above) = ((direction with { Z = 0 }).Unit(), new double[system.Discretization.Layout.Count], 0.0);
            foreach (var (name, nodes, turning) in along.IsFinite ? floors : [])
            {
                var shear = combination.Each[d].Of(j => forces[j].Storeys[name].Force.Dot(along));
                var across = Array.ConvertAll(nodes, node => along.Cross(mesh.Points[node]).Z);
                Vectors.AddScaled(analysis.Eccentricity * (across.Max() - across.Min()) * (shear - above), turning, field);
                above = shear;
            }

            fields.Add(field);
        }

        double[] loads = [.. Inertia(setup, analysis, fields).SelectMany(one => system.Structure.Reduce(one))];
        var deflections = setup.Deflections(analysis, loads, fields.Count);
        return [.. fields.Select((field, d) => new DynamicState
        {
            Displacement = system.Constraints.Expand(deflections.Column(d, system.Equations)),
            Inertia = Array.ConvertAll(field, value => -value),
        })];
    }

    /// <summary>The acceleration of a floor's nodes whose inertia is a unit torque, and no force.</summary>
    private static double[] UnitTurning(Setup setup, SpectrumAnalysis analysis, Storey storey, int[] nodes)
    {
        var (discretization, mesh) = (setup.System.Discretization, setup.System.Mesh);
        Motion[] motions = [new(Vec3.UnitX, default), new(Vec3.UnitY, default), new(default, Vec3.UnitZ)];
        var fields = Array.ConvertAll(motions, motion => RigidInertia.Field(discretization, motion, nodes));
        var sums = Array.ConvertAll(Inertia(setup, analysis, fields), one => new NodalValues(discretization, one).Resultant());
        for (var axis = 0; axis < 2 && sums[axis].Force[axis] > 0; axis++)
        {
            var shift = -sums[2].Force[axis] / sums[axis].Force[axis];
            Vectors.AddScaled(shift, fields[axis], fields[2]);
            sums[2] = sums[2].Plus(sums[axis], shift);
        }

        if (!(sums[2].Moment.Z > sums[0].Force.X * Math.Pow(LeastRadius * mesh.Size, 2)))
        {
            throw new ModelException(
                $"The 'eccentricity' of analysis '{analysis.Name}' turns the mass of each floor, and the nodes at the level of " +
                $"storey '{storey.Name}' have none to turn. Put the storey at a floor, or give the floor's mass an 'inertia'.",
                storey);
        }

        Vectors.Scale(1 / sums[2].Moment.Z, fields[2]);
        return fields[2];
    }

    private static double[][] Inertia(Setup setup, SpectrumAnalysis analysis, IReadOnlyList<double[]> fields) =>
        setup.System.Discretization.Multiply(setup.System.Discretization.MassOf(analysis.Mass), fields, setup.Context.Execution);
}
