using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>The forces in the springs between nodes, in their own axes and positive in tension.</summary>
internal static class SpringForces
{
    /// <summary>The state is that of a nonlinear analysis.</summary>
    public static Dictionary<string, Wrench> Of(NodalValues solution, State? state = null)
    {
        var (mesh, forces) = (solution.Mesh, new Dictionary<string, Wrench>());
        foreach (var (index, spring) in mesh.Model.Springs.Index())
        {
            var (from, to) = (mesh.SelectNode(spring.First, spring, "nodes"), mesh.SelectNode(spring.Second, spring, "nodes"));
            var (first, second) = (solution.Motion(from), solution.Motion(to));
            Vec3 Forces(Vec3 stiffness, Vec3 motion)
            {
                var stretch = (spring.Axes ?? Axes.Global).ToLocal(motion);
                double Stretch(int axis) => spring.Turns && state is { IsLarge: true }
                    ? NonlinearSpring.Elongation(mesh.Points[to] - mesh.Points[from], motion)
                    : spring.Only.Taken(stretch[axis], spring.Gap);
                double Along(int axis) => state is null || stiffness[axis] == 0
                    ? stiffness[axis] * Stretch(axis)
                    : spring.ForceAt(Stretch(axis), stiffness[axis]).Force;
                return new(Along(0), Along(1), Along(2));
            }

            forces[spring.NameAt(index)] = new(
                Forces(spring.Stiffness.Translation, second.Translation - first.Translation),
                Forces(spring.Stiffness.Rotation, second.Rotation - first.Rotation));
        }

        return forces;
    }
}
