using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>
/// A cell's nodal forces balance the loads that its nodes behind a cut were given, and the free body has those that lie behind
/// it. This finds the difference, for anything that is spread over a cut cell. Heat counts as a force along x.
/// </summary>
internal static class CutLoads
{
    /// <summary>The resultant, about the origin, of a cell's vector at its nodes behind a cut, or at the others.</summary>
    public static Wrench OnSide(
        this MeshCut cut, Mesh mesh, ReadOnlySpan<int> nodes, Freedoms freedoms, ReadOnlySpan<double> f, bool behind,
        Func<int, Vec3>? positionOf = null)
    {
        var (sum, components) = (default(Wrench), freedoms.Components());
        for (var i = 0; i < f.Length; i++)
        {
            var node = nodes[i / components.Length];
            if (cut.IsBehind(mesh.Points[node]) == behind)
                sum = sum.Plus(Unit(components[i % components.Length], positionOf?.Invoke(node) ?? mesh.Points[node]), f[i]);
        }

        return sum;
    }

    /// <summary>The resultant of a unit action along one freedom at a point.</summary>
    public static Wrench Unit(int component, Vec3 point) => component switch
    {
        < 3 => new Wrench(Vec3.Axis(component), default).ActingAt(point),
        < 6 => new(default, Vec3.Axis(component - 3)),
        FreedomSets.Temperature => new(Vec3.UnitX, default),
        _ => default,
    };

    /// <summary>Adds to each cut's sum what is misplaced of the actions on a cover.</summary>
    public static void Add(
        Wrench[] sums, Discretization discretization, Cover cover, Func<Cover, List<CoverPoint>> pointsOf, Func<CoverPoint,
            Wrench> action)
    {
        for (var cut = 0; cut < sums.Length; cut++)
            sums[cut] = sums[cut].Plus(discretization.Mesh.Index.Cuts[cut].Misplaced(discretization, cover, pointsOf, action));
    }

    /// <summary>The same for one action at a point of a cell.</summary>
    public static void Add(Wrench[] sums, Discretization discretization, CellLocation at, Wrench action)
    {
        foreach (var (index, cut) in discretization.Mesh.Index.Cuts.Index())
        {
            List<CoverPoint> point =
                [new(at.Xi, new Patch(at.Part, at.Cell).Map(discretization.Mesh, at.Xi).Position, 1, default)];
            var behind = cut.IsBehind(point[0].Position) ? point : [];
            sums[index] =
                sums[index].Plus(cut.Misplaced(discretization, new CellRef(at.Part, at.Cell), point, behind, _ => action));
        }
    }

    /// <summary>
    /// What the nodes behind the cut are given of some actions, less the actions that lie behind it, times the cell's share.
    /// </summary>
    /// <param name="cut">The cut.</param>
    /// <param name="discretization">The elements, which share out the actions.</param>
    /// <param name="cover">Where the actions are.</param>
    /// <param name="pointsOf">The quadrature points of the cover, or of a part of it.</param>
    /// <param name="action">The action at a point, with its weight in it.</param>
    public static Wrench Misplaced(
        this MeshCut cut, Discretization discretization, Cover cover, Func<Cover, List<CoverPoint>> pointsOf,
        Func<CoverPoint, Wrench> action)
    {
        if (!cut.Cells.ContainsKey(new(cover.Patch.Part, cover.Patch.Cell)))
            return default;
        var behind = cut.Behind(cover) is { } part ? pointsOf(part) : [];
        return cut.Misplaced(discretization, new CellRef(cover.Patch.Part, cover.Patch.Cell), pointsOf(cover), behind, action);
    }

    /// <summary>The same, given the points of all the actions in a cell and of those behind the cut.</summary>
    public static Wrench Misplaced(
        this MeshCut cut, Discretization discretization, CellRef at, List<CoverPoint> all, List<CoverPoint> behind,
        Func<CoverPoint, Wrench> action)
    {
        if (!cut.Cells.TryGetValue(at, out var share))
            return default;
        var element = discretization.ElementOfPart(at.Part);
        var cell = discretization.Blocks[at.Part].Cell(discretization.Mesh, at.Cell, stackalloc Vec3[Shape.MaxNodes]);
        var (components, f) = (element.Freedoms.Components(), new double[element.Size]);
        foreach (var point in all)
        {
            var (wrench, n) = (action(point), new double[components.Length * f.Length]);
            element.Interpolation(cell, point.Xi, n);
            foreach (var (row, component) in components.Index().Where(one => one.Item != FreedomSets.Twist))
                Numerics.Vectors.AddScaled(wrench[component < 6 ? component : 0], n.AsSpan(row * f.Length, f.Length), f);
        }

        var sum = cut.OnSide(discretization.Mesh, cell.Nodes, element.Freedoms, f, behind: true);
        foreach (var point in behind)
            sum = sum.Plus(action(point).ActingAt(point.Position), -1);
        return default(Wrench).Plus(sum, share);
    }
}
