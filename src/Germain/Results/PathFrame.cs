using Germain.Assembly;

namespace Germain.Results;

/// <summary>The shape of a structure at one step of its path.</summary>
/// <param name="Step">The step.</param>
/// <param name="Divided">The motion of all nodes, with those that the analysis added to members.</param>
/// <param name="Snapshot">That of the model's own nodes, named by the step's number.</param>
internal sealed record PathFrame(PathStep Step, NodalValues Divided, Snapshot Snapshot)
{
    /// <summary>The translation of a point of a member, on the polygon through its nodes.</summary>
    public Vec3 TranslationAt(int member, double position)
    {
        var (_, nodes, positions) = Divided.Mesh.Members[member];
        var found = Array.BinarySearch(positions, position);
        var cell = Math.Clamp(found < 0 ? ~found - 1 : found, 0, nodes.Length - 2);
        var share = (position - positions[cell]) / (positions[cell + 1] - positions[cell]);
        return (1 - share) * Divided.Motion(nodes[cell]).Translation + share * Divided.Motion(nodes[cell + 1]).Translation;
    }
}
