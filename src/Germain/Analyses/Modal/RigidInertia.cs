using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// The inertia forces b = Tᵀ M r of a unit acceleration r of the whole structure, supports included, along each axis.
/// </summary>
internal sealed class RigidInertia
{
    private readonly LinearSystem system;
    private readonly MassModel model;
    private readonly double[] translations;

    public RigidInertia(LinearSystem system, MassModel model)
        : this(system, model, system.Constraints.Layout.Uniform)
    {
    }

    private RigidInertia(LinearSystem system, MassModel model, Func<int, double[]> motionOf)
    {
        (this.system, this.model, Mass) = (system, model, system.Mass(model));
        var (constraints, n) = (system.Constraints, system.Equations);
        (translations, Forces) = (new double[3 * n], new double[3 * n]);

        // With r = T q + s, where s is zero away from the constraints, b = (Tᵀ M T) q + Tᵀ M s.
        var rest = new double[3][];
        for (var axis = 0; axis < 3; axis++)
        {
            rest[axis] = motionOf(axis);
            constraints.Restrict(rest[axis], translations.Column(axis, n));
            Vectors.AddScaled(-1, constraints.Expand(translations.Column(axis, n)), rest[axis]);
        }

        system.Store.Multiply(Mass, translations, Forces, 3);
        var reduced = new double[n];
        var ofRest = system.Discretization.Multiply(system.MassOf(model), rest, system.Context.Execution);
        foreach (var (axis, forces) in ofRest.Index())
        {
            constraints.Reduce(forces, reduced);
            Vectors.AddScaled(1, reduced, Forces.Column(axis, n));
        }
    }

    public SymmetricMatrix Mass { get; }

    /// <summary>The three vectors b, on the equations.</summary>
    public double[] Forces { get; }

    /// <summary>The full vector in which some nodes move as a rigid body, which turns about the middle of the model.</summary>
    public static double[] Field(Discretization discretization, Motion motion, IEnumerable<int> nodes)
    {
        var (mesh, layout) = (discretization.Mesh, discretization.Layout);
        var full = new double[layout.Count];
        foreach (var node in nodes)
        {
            var swing = motion.Rotation.Cross(mesh.Points[node] - mesh.Index.Whole.Centre);
            var own = motion with { Translation = motion.Translation + swing };
            for (var component = 0; component < 6; component++)
            {
                if (layout.Index(node, component) is >= 0 and var index)
                    full[index] = own[component];
            }
        }

        return full;
    }

    /// <summary>The same for a unit angular acceleration about each axis through the centre of the mass that can move.</summary>
    public RigidInertia Turning()
    {
        var (mesh, n) = (system.Mesh, system.Equations);
        var nodes = Enumerable.Range(0, mesh.Index.IsAxisymmetric ? 0 : mesh.Points.Length);
        var turning = new RigidInertia(system, model, axis =>
            Field(system.Discretization, new(default, mesh.Kind.Has(3 + axis) ? Vec3.Axis(axis) : default), nodes));
        for (var along = 0; along < 3; along++)
        {
            var mass = Vectors.Dot(translations.Column(along, n), Forces.Column(along, n));
            for (var about = 0; about < 3 && mass > 0; about++)
            {
                var arm = Vectors.Dot(translations.Column(along, n), turning.Forces.Column(about, n)) / mass;
                Vectors.AddScaled(-arm, Forces.Column(along, n), turning.Forces.Column(about, n));
                Vectors.AddScaled(-arm, translations.Column(along, n), turning.translations.Column(about, n));
            }
        }

        return turning;
    }

    public Vec3 Participation(ReadOnlySpan<double> mode) => new(
        Vectors.Dot(mode, Forces.Column(0, mode.Length)), Vectors.Dot(mode, Forces.Column(1, mode.Length)),
        Vectors.Dot(mode, Forces.Column(2, mode.Length)));

    /// <summary>The sum of all modes' effective masses, bᵀ M⁻¹ b.</summary>
    public Vec3 MovingMass()
    {
        var weights = Array.ConvertAll(Mass.Diagonal(), value => value > 0 ? 1 / value : 0);
        return new(MovingMass(0, weights), MovingMass(1, weights), MovingMass(2, weights));
    }

    /// <summary>
    /// Maximises 2 bᵀq − qᵀM q by conjugate gradients from the unit translation. That start errs only beside the supports,
    /// so a fine mesh needs few steps.
    /// </summary>
    private double MovingMass(int axis, double[] weights)
    {
        var n = system.Equations;
        double[] direction = [.. translations.Column(axis, n)], residual = [.. Forces.Column(axis, n)], product = new double[n];
        if (Vectors.MaxMagnitude(residual) == 0)
            return 0;
        system.Store.Multiply(Mass, direction, product, 1);
        var total = 2 * Vectors.Dot(residual, direction) - Vectors.Dot(direction, product);
        Vectors.AddScaled(-1, product, residual);
        var previous = double.PositiveInfinity;
        for (var step = 0; step < (n > 20_000 ? 1 : 200); step++)
        {
            var norm = VectorBlocks.WeightedDot(residual, weights, residual);
            if (norm <= 1e-13 * Math.Abs(total))
                break;
            for (var i = 0; i < n; i++)
                direction[i] = weights[i] * residual[i] + norm / previous * direction[i];
            system.Store.Multiply(Mass, direction, product, 1);
            var alpha = norm / Vectors.Dot(direction, product);
            Vectors.AddScaled(-alpha, product, residual);
            (total, previous) = (total + alpha * norm, norm);
        }

        return total;
    }
}
