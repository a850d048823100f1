using Germain.Assembly;
using Germain.Results;

namespace Germain.Formats.Report;

/// <summary>The shape at one step of a nonlinear path.</summary>
internal sealed class PathPose(Scene scene, PathFrame frame, string caption)
    : Pose(scene, frame.Snapshot.Name, caption, frame.Snapshot.Values)
{
    protected override Vec3[] Displace(NodalValues values)
    {
        var moved = Scene.DisplaceSkin(values, peaks: false);
        foreach (var (member, stations) in Scene.Stations.Index())
        {
            foreach (var (station, position) in stations.Index())
                moved[Scene.MemberStart[member] + station] = frame.TranslationAt(member, position);
        }

        return moved;
    }
}
