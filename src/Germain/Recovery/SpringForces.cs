using Germain.Assembly;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>The forces in the springs between nodes, in their own axes and positive in tension.</summary>
internal static class SpringForces
{
    public static Dictionary<string, Wrench> Of(NodalValues solution)
    {
        var (mesh, forces) = (solution.Mesh, new Dictionary<string, Wrench>());
        foreach (var (index, spring) in mesh.Model.Springs.Index())
        {
            var first = solution.Motion(mesh.SelectNode(spring.First, spring, "nodes"));
            var second = solution.Motion(mesh.SelectNode(spring.Second, spring, "nodes"));
            Vec3 Forces(Vec3 stiffness, Vec3 motion)
            {
                var stretch = (spring.Axes ?? Axes.Global).ToLocal(motion);
                double Along(int axis) => stiffness[axis] * spring.Only.Taken(stretch[axis], spring.Gap);
                return new(Along(0), Along(1), Along(2));
            }

            forces[spring.NameAt(index)] = new(
                Forces(spring.Stiffness.Translation, second.Translation - first.Translation),
                Forces(spring.Stiffness.Rotation, second.Rotation - first.Rotation));
        }

        return forces;
    }
}
