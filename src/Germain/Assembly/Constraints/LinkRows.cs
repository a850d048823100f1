using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>Turns rigid links and equations into constraint rows.</summary>
internal static class LinkRows
{
    /// <summary>Each follower moves by u₀ + θ₀ × r and turns by θ₀, in the freedoms that it has and the link ties.</summary>
    public static IEnumerable<ConstraintRow> Of(RigidLink link, Discretization discretization)
    {
        var (mesh, layout) = (discretization.Mesh, discretization.Layout);
        var master = mesh.SelectNode(link.Master, link, "rigid");
        var followers = Array.FindAll(mesh.Select(link.At, link).OnNodes(mesh, link.At, link).Nodes, node => node != master);
        if (followers.Length == 0)
            throw new ModelException("This link joins a node only to itself. Select other nodes in 'at'.", link, "at");
        foreach (var node in followers)
        {
            var arm = WithoutRoundOff(mesh.Points[node] - mesh.Points[master], 1e-13 * mesh.Size);
            var tied = layout.OfNodes[node];
            if (link.IsDiaphragm)
            {
                Diaphragms.CheckLevel(link, mesh, master, node);
                (tied, arm) = (tied & Vertical.Across(mesh.Kind), mesh.Kind == FreedomSets.Plane ? default : arm with { Z = 0 });
            }

            foreach (var component in tied.Components())
            {
                List<SparseTerm> terms = [new(layout.Index(node, component), 1)];
                if (component < FreedomSets.Twist)
                    terms.Add(new(layout.Index(master, component), -1));
                for (var axis = 0; axis < 3 && component < 3; axis++)
                    terms.Add(new(layout.Index(master, 3 + axis), -Vec3.Axis(axis).Cross(arm)[component]));
                yield return new([.. terms.Where(term => term.Index >= 0 && term.Coefficient != 0)], link);
            }
        }
    }

    public static ConstraintRow Of(Equation equation, Discretization discretization)
    {
        var mesh = discretization.Mesh;
        return new([.. equation.Terms.Where(term => term.Coefficient != 0).Select(term =>
        {
            var node = mesh.SelectNode(term.At, equation);
            return discretization.Layout.Index(node, term.Freedom.Components()[0]) is >= 0 and var index
                ? new SparseTerm(index, term.Coefficient)
                : throw new ModelException(
                    $"This equation uses {term.Freedom.Describe()} of {mesh.Describe(node)}, which has no such freedom.",
                    equation);
        })], equation);
    }

    /// <summary>A lever arm of round-off would let a support hold a rotation that is really free.</summary>
    private static Vec3 WithoutRoundOff(Vec3 arm, double noise) =>
        new(Math.Abs(arm.X) > noise ? arm.X : 0, Math.Abs(arm.Y) > noise ? arm.Y : 0, Math.Abs(arm.Z) > noise ? arm.Z : 0);
}
