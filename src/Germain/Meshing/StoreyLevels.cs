using Germain.Modeling;
using static System.FormattableString;

namespace Germain.Meshing;

/// <summary>Warns of storeys whose level misses their floor. Whatever lies below the level drops out of the shear.</summary>
internal static class StoreyLevels
{
    // What lies this part of a storey's height under its level was meant to be on its floor.
    private const double JustBelow = 0.05;

    // Where the level has nothing on it, its floor is looked for within this part of the height.
    private const double Around = 0.5;

    public static void Check(Mesh mesh, Diagnostics diagnostics)
    {
        if (mesh.Model.Storeys.Count == 0)
            return;
        var (up, unit) = (Vertical.AxisOf(mesh.Kind), mesh.Model.Units.Length);
        var (heights, below) = (Heights(mesh, up), mesh.Index.Whole.Low[up]);
        double[] levels = [below, .. mesh.Model.Storeys.Select(storey => storey.Level)];
        bool IsAt(double height, double level) => Math.Abs(height - level) <= mesh.Tolerance;
        var strays = heights.FindAll(one => !Array.Exists(levels, level => IsAt(one.Height, level)));
        foreach (var storey in mesh.Model.Storeys.OrderBy(storey => storey.Level))
        {
            var (level, height) = (storey.Level, storey.Level - below);
            var hasFloor = heights.Exists(one => IsAt(one.Height, level));
            var near = strays.FindAll(one => hasFloor
                ? one.Height < level && one.Height > level - JustBelow * height
                : Math.Abs(one.Height - level) < Around * height);
            below = level;
            if (near.Count == 0)
                continue;
            var (at, what) = near.MinBy(one => Math.Abs(one.Height - level));
            var effect = at < level
                ? "below it, and the loads and mass there are not in its shear"
                : "above it, and its drift is read short of there";
            diagnostics.Warn(
                $"The level of storey '{storey.Name}' misses {(hasFloor ? "a part of its" : "its")} floor: " +
                Invariant($"{what} is {Math.Abs(at - level):G3} {unit} {effect}. Put the level and the floor at one height."),
                storey);
        }
    }

    /// <summary>The heights at which a floor may be: those of named nodes, level cells and level places in use.</summary>
    private static List<(double Height, string What)> Heights(Mesh mesh, int up)
    {
        List<(double, string)> heights = [.. mesh.NamedNodes.Select(node => (mesh.Points[node.Value][up], $"node '{node.Key}'"))];
        foreach (var (index, part) in mesh.Parts.Index())
        {
            var level = Enumerable.Range(0, part.Count).Select(cell => mesh.Index.BoundsOf(new(index, cell)))
                .Where(box => box.High[up] - box.Low[up] <= mesh.Tolerance);
            heights.AddRange(level.Select(box => box.Low[up]).Distinct().Select(at => (at, $"region '{part.Region.Name}'")));
        }

        // A faulty place is reported where it is used.
        var places = mesh.Index.Places;
        foreach (var (place, subject) in places.InUse)
        {
            new Diagnostics().Collect(() => heights.AddRange(places.Of(place, subject).OfType<BoxFigure>()
                .Where(box => box.FixedAxes.Contains(up)).Select(box => (box.Low[up], $"'{box.Place}'"))));
        }

        return heights;
    }
}
