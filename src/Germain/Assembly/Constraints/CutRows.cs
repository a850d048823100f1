using Germain.Meshing;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Holds a point, a line or an area that cuts through cells, at <see cref="JointStations"/> of it.</summary>
internal static class CutRows
{
    // A station of a line that is this near to other supports adds nothing to them but a couple of large reactions.
    private const double Crowded = 0.05;

    /// <summary>The stations of what a selection covers beside its nodes. Each of its separate points is one.</summary>
    public static List<TiePoint> StationsOf(Mesh mesh, Selection selection, Place place, object subject)
    {
        var covers = Enumerable.Range(1, 3).SelectMany(selection.Covers).Where(cover => !cover.IsWhole).ToList();

        // A member has no cells to be held in.
        if (selection.Points.Any(point => Locator.InCells(mesh, point).Count == 0) || covers.Count + selection.Points.Length == 0)
            selection.OnNodes(mesh, place, subject);
        var stations = new JointStations(mesh);
        stations.Settle(covers.Count > 0 ? selection.Nodes : []);
        IEnumerable<CellLocation> Locate(Cover cover, IEnumerable<Vec3> positions)
        {
            var piece = Piece.Of(mesh, cover.Patch);
            return positions.Select(position => Mortar.Locate(mesh, cover.Patch, piece, position));
        }

        var corners = covers.SelectMany(cover => Locate(cover, cover.Pieces!.SelectMany(piece => piece.Corners).Distinct()));
        var middles = covers.SelectMany(cover => Locate(cover, MiddlesOf(mesh, cover)));
        var points = selection.Points.SelectMany(point => Locator.InCells(mesh, point).Take(1)).Select(at => AtPoint(mesh, at));
        return [.. points, .. stations.Take(corners).Concat(stations.Take(middles)).Select(one => one.Station)];
    }

    /// <summary>The row that holds a translation (from component 0) or a rotation (from 3) along a direction.</summary>
    public static ConstraintRow? Holding(
        Discretization discretization, TiePoint station, int first, Vec3 direction, object subject)
    {
        var sum = new RowSum(discretization);
        sum.Add(station.At, first, direction);
        return Row(sum, station, first + direction.MainAxis, subject);
    }

    /// <summary>The row that holds a temperature or a twist.</summary>
    public static ConstraintRow? Holding(Discretization discretization, TiePoint station, int component, object subject)
    {
        var sum = new RowSum(discretization);
        sum.Add(station.At, component, 1);
        return Row(sum, station, component, subject);
    }

    /// <summary>The rows at stations that hold a component and lie in a selection, by their index.</summary>
    public static IEnumerable<(int Row, Vec3 Position)> Within(
        Mesh mesh, Selection selection, ConstraintMap constraints, int component)
    {
        var held = constraints.Rows.Index().Where(row => row.Item.Station is not null && row.Item.Component == component)
            .ToList();
        if (held.Count == 0)
            return [];
        var covers = Enumerable.Range(1, 3).SelectMany(selection.Covers)
            .ToLookup(cover => new CellRef(cover.Patch.Part, cover.Patch.Cell));
        bool IsIn(Cover cover, Vec3 point) => cover.Pieces?.Any(piece => IsOn(piece, point, 2 * mesh.Tolerance))
            ?? Piece.Of(mesh, cover.Patch).GapTo(point).Length <= 2 * mesh.Tolerance;
        bool IsSelected(TiePoint station) =>
            selection.Points.Any(point => (point - station.Position).Length <= 2 * mesh.Tolerance)
            || mesh.NodeCells[station.Node].ToArray().SelectMany(cell => covers[cell])
            .Any(cover => IsIn(cover, station.Position));
        return held.Where(row => IsSelected(row.Item.Station!)).Select(row => (row.Index, row.Item.Station!.Position));
    }

    private static ConstraintRow? Row(RowSum sum, TiePoint station, int component, object subject) =>
        sum.Row(station.Node, component, subject, scale: 1) is { } row
            ? row with { Node = station.Node, Component = component, Station = station, Slack = station.IsAlone ? 0 : Crowded }
            : null;

    private static TiePoint AtPoint(Mesh mesh, CellLocation at)
    {
        var cell = new Patch(at.Part, at.Cell);
        var position = cell.Map(mesh, at.Xi).Position;
        return new(at, position, cell.Nodes(mesh).MinBy(node => (mesh.Points[node] - position).Length)) { IsAlone = true };
    }

    private static IEnumerable<Vec3> MiddlesOf(Mesh mesh, Cover cover)
    {
        var pieces = cover.Pieces!;
        if (pieces[0].Dimension > 1)
            return pieces.SelectMany(piece => piece.Corners.SelectMany(a => piece.Corners.Select(b => (a + b) / 2))).Distinct();
        var length = pieces.Sum(piece => piece.Measure);
        var middle = pieces.Aggregate(default(Vec3), (sum, piece) => sum + piece.Measure * piece.Centre) / length;
        var nearest = pieces.Select(piece => Piece.Segment(piece.Corners[0], piece.Corners[1]))
            .Select(line => middle - line.GapTo(middle));
        return JointStations.HasMiddle(mesh, cover.Patch, length) ? [nearest.MinBy(point => (point - middle).Length)] : [];
    }

    /// <summary>Whether a point lies in a simplex, by its barycentric coordinates of least squares.</summary>
    private static bool IsOn(Simplex simplex, Vec3 point, double tolerance)
    {
        var (origin, n) = (simplex.Corners[0], simplex.Dimension);
        var legs = Array.ConvertAll(simplex.Corners[1..], corner => corner - origin);
        double[] metric = [.. legs.SelectMany(a => legs.Select(a.Dot))];
        if (!SmallMatrix.Invert(metric, n))
            return false;
        var along = Array.ConvertAll(legs, leg => leg.Dot(point - origin));
        double[] shares = [.. Enumerable.Range(0, n).Select(i => Math.Max(0, Vectors.Dot(metric.Column(i, n), along)))];
        var foot = legs.Zip(shares, (leg, share) => share * leg).Aggregate((sum, step) => sum + step) / Math.Max(1, shares.Sum());
        return (origin + foot - point).Length <= tolerance;
    }
}
