using Germain.Assembly;
using Germain.Meshing;
using Germain.Shapes;

namespace Germain.Diagnosis;

/// <summary>The greatest rotation and the greatest stretch in a motion, at the cells' centres and along the members.</summary>
internal sealed class LargeMotion
{
    public LargeMotion(NodalValues motion)
    {
        foreach (var part in motion.Mesh.Parts)
            AddCells(motion, part);
        foreach (var member in motion.Mesh.Members)
        {
            for (var i = 1; i < member.Nodes.Length; i++)
                AddSegment(motion, member.Nodes[i - 1], member.Nodes[i], member.Member);
        }
    }

    /// <summary>In radians, with the region or member that has it. A shaft's twist is left out, as it stays linear.</summary>
    public (double Size, object? Owner) Rotation { get; private set; }

    public (double Size, object? Owner) Strain { get; private set; }

    /// <summary>The greatest translation of a node of those.</summary>
    public double Translation { get; private set; }

    private void AddCells(NodalValues motion, MeshPart part)
    {
        var (centre, layout) = (new ShapeSample(part.Shape, part.Shape.Centre), motion.Discretization.Layout);
        Span<Vec3> points = stackalloc Vec3[part.Shape.NodeCount];
        Span<Vec3> tangents = stackalloc Vec3[3];
        Span<Vec3> changes = stackalloc Vec3[3];
        for (var cell = 0; cell < part.Count; cell++)
        {
            var nodes = part.NodesOf(cell);
            var map = centre.Map(motion.Mesh.Gather(nodes, points));
            (tangents[0], tangents[1], tangents[2]) = (map.AlongXi, map.AlongEta, map.Third);
            changes.Clear();
            for (var node = 0; node < nodes.Length; node++)
            {
                var u = layout.Triple(motion.Vector, nodes[node], 0);
                Translation = Math.Max(Translation, u.Length);
                for (var axis = 0; axis < part.Shape.Dimension; axis++)
                    changes[axis] += centre.Derivatives[node][axis] * u;
            }

            for (var axis = 0; axis < part.Shape.Dimension; axis++)
                AddFibre(tangents[axis], changes[axis], part.Region);
        }
    }

    private void AddSegment(NodalValues motion, int from, int to, Member member)
    {
        var (chord, start, end) = (motion.Mesh.Points[to] - motion.Mesh.Points[from], motion.Motion(from), motion.Motion(to));
        Translation = Math.Max(Translation, Math.Max(start.Translation.Length, end.Translation.Length));
        AddFibre(chord, end.Translation - start.Translation, member);
        if (member.IsBar)
            return;
        var turn = Math.Max(start.Rotation.Cross(chord).Length, end.Rotation.Cross(chord).Length) / chord.Length;
        if (turn > Rotation.Size)
            Rotation = (turn, member);
    }

    /// <summary>A line in the material, and how much its end moves relative to its start.</summary>
    private void AddFibre(Vec3 line, Vec3 change, object owner)
    {
        var square = line.Dot(line);
        var (turn, stretch) = (line.Cross(change).Length / square, Math.Abs(line.Dot(change)) / square);
        if (turn > Rotation.Size)
            Rotation = (turn, owner);
        if (stretch > Strain.Size)
            Strain = (stretch, owner);
    }
}
