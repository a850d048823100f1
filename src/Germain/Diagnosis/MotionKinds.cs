using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Diagnosis;

/// <summary>Sorts motions that strain nothing into rigid ones, mechanisms and hourglass modes.</summary>
internal static class MotionKinds
{
    /// <summary>
    /// The part of a motion that may depart from a rigid one: what ill-conditioning leaves in a computed motion.
    /// </summary>
    public const double Misfit = 1e-4;

    // Below this part of the largest, an eigenvalue of the fit is a rigid motion that the nodes cannot show, as a line its spin.
    private const double Unobservable = 1e-12;

    // A node that moves less than this part of the largest movement takes no part in an hourglass mode.
    private const double Still = 1e-3;

    /// <summary>Whether the nodes move as one rigid body, in the freedoms that they have.</summary>
    public static bool IsRigid(NodalValues motion, IReadOnlyCollection<int> nodes) => Fit(motion, nodes).IsExact;

    /// <summary>
    /// The axis about which a rigid motion turns, by its point nearest to the first node; null if it only slides.
    /// </summary>
    public static (Vec3 Point, Vec3 Direction)? AxisOf(NodalValues motion, int[] nodes)
    {
        var (_, slide, turn) = Fit(motion, nodes);
        return turn.Length * motion.Mesh.Size > 0.1 * slide.Length
            ? (motion.Mesh.Points[nodes[0]] + turn.Cross(slide) / turn.Dot(turn), turn.Unit())
            : null;
    }

    /// <summary>The rigid motion that is nearest to a motion: the translation of the first node, and the rotation.</summary>
    private static (bool IsExact, Vec3 Slide, Vec3 Turn) Fit(NodalValues motion, IReadOnlyCollection<int> nodes)
    {
        var (mesh, layout) = (motion.Mesh, motion.Discretization.Layout);
        var origin = mesh.Points[nodes.First()];
        var reach = nodes.Max(node => (mesh.Points[node] - origin).Length) is > 0 and var far ? far : mesh.Size;

        // Least squares for a translation and a rotation; the latter is scaled by the reach to a length.
        var (normal, right, total) = (new double[36], new double[6], 0.0);
        Span<double> row = stackalloc double[6];
        foreach (var node in nodes)
        {
            for (var component = 0; component < 6; component++)
            {
                if (!layout.OfNodes[node].Has(component) || (component >= 3 && motion[node, component] == 0))
                    continue;
                row.Clear();
                row[component] = 1;
                for (var axis = 0; axis < 3 && component < 3; axis++)
                    row[3 + axis] = Vec3.Axis(axis).Cross(mesh.Points[node] - origin)[component] / reach;
                var value = motion[node, component] * (component < 3 ? 1 : reach);
                total += value * value;
                Vectors.AddScaled(value, row, right);
                for (var i = 0; i < 6; i++)
                    Vectors.AddScaled(row[i], row, normal.AsSpan(6 * i, 6));
            }
        }

        var values = new double[6];
        SymmetricEigen.Solve(normal, 6, values);
        var fit = new double[6];
        foreach (var j in Enumerable.Range(0, 6).Where(j => values[j] > Unobservable * values[5]))
            Vectors.AddScaled(Vectors.Dot(normal.Column(j, 6), right) / values[j], normal.Column(j, 6), fit);
        var isExact = total - Vectors.Dot(fit, right) <= Misfit * Misfit * total;
        return (isExact, new(fit[0], fit[1], fit[2]), new Vec3(fit[3], fit[4], fit[5]) / reach);
    }

    /// <summary>The sets of nodes that elements and links connect.</summary>
    public static List<int[]> Bodies(Structure structure)
    {
        var layout = structure.Discretization.Layout;
        var bodies = new DisjointSets(layout.OfNodes.Length);
        foreach (var block in structure.Discretization.Blocks)
        {
            for (var cell = 0; cell < block.Count; cell++)
                bodies.Join(block.NodesOf(cell));
        }

        foreach (var row in structure.Constraints.Rows.Where(row => row.Node < 0))
            bodies.Join(Array.ConvertAll(row.Terms, term => layout.Locate(term.Index).Node));
        var used = Enumerable.Range(0, layout.OfNodes.Length).Where(node => layout.OfNodes[node] != Freedoms.None);
        return [.. used.GroupBy(bodies.Find).Select(body => body.ToArray())];
    }

    /// <summary>The block of under-integrated elements, if any, whose cells the motion deforms.</summary>
    public static ElementBlock? Hourglassing(NodalValues motion)
    {
        var largest = Vectors.MaxMagnitude(motion.Vector);
        bool Moves(int node) => motion.Motion(node) is var (u, r) && u.Length + r.Length > Still * largest;
        bool Deforms(int[] nodes) => nodes.Any(Moves) && !IsRigid(motion, nodes);
        return motion.Discretization.Blocks.Where(block => block.Element.SpuriousModes > 0)
            .FirstOrDefault(block => Enumerable.Range(0, block.Count).Any(cell => Deforms([.. block.NodesOf(cell)])));
    }
}
