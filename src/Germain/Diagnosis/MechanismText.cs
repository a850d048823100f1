using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Numerics;

namespace Germain.Diagnosis;

/// <summary>Says in words how a structure is free to move, and what would hold it.</summary>
internal static class MechanismText
{
    // What a reader can take in: ways to move in one message, and nodes or members in one line.
    private const int MostWays = 6;
    private const int MostNames = 5;

    // A node is listed when it moves this part of the largest movement, which a picture of the motion would show.
    private const double Visible = 0.01;

    // A release opens when its gap is this part of the movement: ten times the misfit of a computed motion.
    private const double Open = 10 * MotionKinds.Misfit;

    // Separated motions move one freedom by 1; a body that moves less than this has only their round-off.
    private const double Still = 1e-6;

    // Rotations count only where nothing translates, since a translation is easier to picture and to hold.
    private const double RotationWeight = 1e-4;

    // A node that the user named is preferred to one that moves up to this many times as far.
    private const double NameWeight = 10;

    /// <summary>The exception for motions, given on the equations, that strain nothing.</summary>
    public static MechanismException Explain(
        Structure structure, List<double[]> motions, string opening, bool isIncomplete = false)
    {
        var separate = Separate([.. motions.Select(motion => structure.Expand(motion))]);
        var bodies = MotionKinds.Bodies(structure);
        var ways = separate.Count == 1 ? "one way" : $"{(isIncomplete ? "at least " : "")}{separate.Count} ways";
        var shown = separate.Take(MostWays).ToList();
        var lines = shown.Select(one => Describe(one.Motion, one.Node, bodies)).Distinct().ToList();
        if (separate is [var (only, pivot)] && bodies.Find(nodes => nodes.Contains(pivot)) is { Length: > 1 } body)
            lines.AddRange(Turning(only, body));
        if (structure.Discretization.Blocks.Any(block => block.Element is RegionElement { Linear: StretchingPlate }))
            lines.Add("In this model plates also move in their plane, where a 'simple' support does not hold them.");
        if (bodies.Count > 1)
        {
            var moving = shown.Select(one => bodies.Find(nodes => nodes.Contains(one.Node))!).Distinct();
            lines.AddRange(moving.Select(body => MissedJoints.Hint(structure.Mesh, body)).OfType<string>().Distinct());
        }

        lines.Insert(0, $"{opening}: it can move in {ways} without straining.");
        return new(string.Join("\n  ", lines), [.. separate.Select(one => new ModeShape(one.Motion))]);
    }

    /// <summary>A warning about the modes of zero frequency that are not rigid-body motions; null when all are.</summary>
    public static string? OfZeroModes(Structure structure, List<NodalValues> modes)
    {
        var bodies = MotionKinds.Bodies(structure);
        var mesh = structure.Mesh;
        var ofBeams = mesh.Members.Where(one => !one.Member.IsBar).SelectMany(one => one.Nodes).ToHashSet();
        bool IsInCell(int node) => !mesh.NodeCells[node].IsEmpty;

        // A region that slides past the still ends of its springs and props is a rigid body all the same.
        int[] WithoutAnchors(NodalValues motion, int[] body) => body.Any(IsInCell)
            ? Array.FindAll(body, node => IsInCell(node) || ofBeams.Contains(node) || Moves(motion, [node]))
            : body;
        bool IsRigid(NodalValues motion) =>
            bodies.TrueForAll(body => !Moves(motion, body) || MotionKinds.IsRigid(motion, WithoutAnchors(motion, body)));
        var odd = Separate(modes).FindAll(one => !IsRigid(one.Motion));
        if (odd.Count == 0)
            return null;
        var finding = modes.Count == 1
            ? "The zero-energy mode is not a rigid-body motion"
            : $"Not all of the {modes.Count} zero-energy modes are rigid-body motions";
        return $"{finding}; the structure is a mechanism. {Describe(odd[0].Motion, odd[0].Node, bodies)}";
    }

    private static string Describe(NodalValues motion, int pivot, List<int[]> bodies)
    {
        if (MotionKinds.Hourglassing(motion) is { Owner: Region region } block)
        {
            return $"Region '{region.Name}' has a spurious zero-energy (hourglass) mode: " +
                $"its '{block.Element.Name}' elements are under-integrated. " +
                "Use full integration or the default element, or hold the edges more firmly.";
        }

        var mesh = motion.Mesh;
        var largest = Size(motion, pivot);
        var moving = mesh.NamedNodes.Values.Distinct().Where(node => node != pivot && Size(motion, node) > Visible * largest)
            .OrderByDescending(node => Math.Round(Size(motion, node) / largest, 6)).Prepend(pivot).ToList();
        var listed = string.Join(", ", moving.Take(MostNames).Select(node => MotionNames.Freedom(motion, node)))
            + (moving.Count > MostNames ? $" and {moving.Count - MostNames} more nodes" : "");
        var body = bodies.Find(nodes => nodes.Contains(pivot))!;
        var hold = $"Hold {MotionNames.Freedom(motion, pivot)} with a support";
        if (body.Length == 1)
            return $"Free: {listed}, which no element is attached to. {hold}, or connect it.";
        if (!MotionKinds.IsRigid(motion, body))
            return $"Free: {listed}. {hold}, or add a brace{Hinges(motion, pivot)}.";
        return bodies.Count == 1
            ? $"The whole structure moves as a rigid body: {listed}. {hold}."
            : $"An unconnected part moves as a rigid body: {listed}. {hold}, or connect the part.";
    }

    /// <summary>The axis of a body that turns, which the freedom of one node does not tell.</summary>
    private static IEnumerable<string> Turning(NodalValues motion, int[] body)
    {
        if (!MotionKinds.IsRigid(motion, body) || MotionKinds.AxisOf(motion, body) is not var (point, direction))
            yield break;
        static Vec3 Rounded(Vec3 vector, double size)
        {
            var step = Math.Pow(10, Math.Floor(Math.Log10(size)) - 3);
            return step * new Vec3(Math.Round(vector.X / step), Math.Round(vector.Y / step), Math.Round(vector.Z / step));
        }

        var sense = Math.Sign(new[] { direction.X, direction.Y, direction.Z }.MaxBy(Math.Abs));
        yield return $"It turns about the axis along {Rounded(sense * direction, 1)} through {Rounded(point, motion.Mesh.Size)}.";
    }

    /// <summary>The remedy of removing releases, naming the members whose releases open in the motion.</summary>
    private static string Hinges(NodalValues motion, int pivot)
    {
        var (mesh, names) = (motion.Mesh, new List<string>());
        var reach = motion.Motion(pivot) is var (u, r) ? u.Length + r.Length * mesh.Size : 0;
        for (var index = 0; index < mesh.Members.Count && names.Count < MostNames; index++)
        {
            var meshed = mesh.Members[index];
            if (meshed.Member.IsBar || (meshed.Member.ReleaseStart | meshed.Member.ReleaseEnd) == 0)
                continue;
            var (element, curves) = (motion.Discretization.ElementOfMember(index), motion.CurvesOf(index));
            double Gap(double position, int node)
            {
                double[] local = [.. Enumerable.Range(MemberCurves.Motion, 6).Select(channel => curves.Value(channel, position))];
                var (own, nodal) = (element.ToGlobal(local), motion.Motion(node));
                return (own.Translation - nodal.Translation).Length + (own.Rotation - nodal.Rotation).Length * mesh.Size;
            }

            if (Gap(0, meshed.Nodes[0]) + Gap(meshed.Length, meshed.Nodes[^1]) > Open * reach)
                names.Add($"'{meshed.Member.Name}'");
        }

        return names.Count == 0 ? "" : $", or remove a release of member {string.Join(" or ", names)}";
    }

    private static bool Moves(NodalValues motion, int[] body) =>
        body.Any(node => motion.Motion(node) is var (u, r) && u.Length + r.Length > Still);

    /// <summary>How far a node moves.</summary>
    private static double Size(NodalValues motion, int node) =>
        motion.Motion(node) is var (u, r) ? Math.Max(u.Length, RotationWeight * r.Length * motion.Mesh.Size) : 0;

    /// <summary>Gauss-Jordan elimination, so that each motion has one freedom of its own, at a named node if it can be.</summary>
    private static List<(NodalValues Motion, int Node)> Separate(List<NodalValues> motions)
    {
        var (mesh, layout) = (motions[0].Mesh, motions[0].Discretization.Layout);
        var weights = new double[layout.Count];
        for (var node = 0; node < mesh.Points.Length; node++)
        {
            for (var component = 0; component < 6; component++)
            {
                var preference = mesh.NameOf(node) is null ? 1 : NameWeight;
                if (layout.Index(node, component) is >= 0 and var index)
                    weights[index] = (component < 3 ? 1 : RotationWeight * mesh.Size) * preference;
            }
        }

        var separate = motions.ConvertAll(motion => (Motion: motion with { Vector = [.. motion.Vector] }, Node: 0));
        for (var j = 0; j < separate.Count; j++)
        {
            var vector = separate[j].Motion.Vector;
            var pivot = Enumerable.Range(0, vector.Length).MaxBy(i => (float)Math.Abs(weights[i] * vector[i]));
            Vectors.Scale(1 / vector[pivot], vector);
            foreach (var (other, _) in separate.Where((_, i) => i != j))
                Vectors.AddScaled(-other.Vector[pivot], vector, other.Vector);
            separate[j] = (separate[j].Motion, layout.Locate(pivot).Node);
        }

        return separate;
    }
}
