using Germain.Meshing;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// Deals with the bodies that the closed rows leave free. One that the loads move is followed as a rigid body until it lands, as
/// in the simplex method, and the rows that it reaches are closed; if it reaches none, it is loose. One that no load moves is
/// tethered. So the tangent always has an inverse, with no damping or weak springs to blur the answer.
/// </summary>
internal sealed class Landing
{
    // A motion within this angle of a surface slides along it. The normals of a meshed cylinder are known no better.
    private const double Glancing = 3e-3;

    // The round-off in a sum of squared movements, and in the work of the loads.
    private const double Still = 1e-13;
    private const double NoWork = 1e-7;

    // A row has landed with the first if it is within this part of its size.
    private const double Level = 1e-7;

    // A body that slides off is stuck again so many times, in case its pressures were yet to be found.
    private const int MostEscapes = 2;

    private readonly Mesh mesh;
    private readonly RigidPieces pieces;
    private readonly CoulombLaw[] laws;
    private readonly ContactPoint[] points;
    private readonly Approach[] approaches;
    private readonly Vec3[][] movements;
    private readonly int count;

    public Landing(Mesh mesh, RigidPieces pieces, CoulombLaw[] laws, ContactPoint[] points, Approach[] approaches)
    {
        (this.mesh, this.pieces, this.laws, count) = (mesh, pieces, laws, pieces.Motions.Length);
        (this.points, this.approaches) = ([.. points], [.. approaches]);
        movements = Array.ConvertAll(points, point => pieces.MovementsOf(point.Row));
    }

    /// <summary>The state with the rows that must close, and with its tethers or its loose body.</summary>
    public ContactState Settle(ContactState state, double[] loads)
    {
        var (start, landed) = (approaches.ToArray(), new HashSet<int>());
        var (works, sizes) = pieces.WorkOf(loads);
        for (var free = FreeMotions(); ; free = FreeMotions())
        {
            if (Driven(free, works, sizes) is not { } motion)
                return Tethered(state with { Points = points }, free, start);
            if (Fall(motion, landed))
            {
                state = state with { HasLanded = true };
                continue;
            }

            var sliding = Enumerable.Range(0, points.Length)
                .Where(i => points[i].Touch.Direction != default && Movement(i, motion).Length > Glancing).ToList();
            if (sliding.Count == 0 || state.Escapes == MostEscapes)
                return state with { Loose = Describe(motion, sliding.Count > 0) };
            state = state with { Escapes = state.Escapes + 1 };
            foreach (var i in sliding)
                points[i] = points[i] with { Touch = laws[points[i].Pair].Stuck(points[i].Row, points[i].Touch, default) };
        }
    }

    private static Vec3[] Frame(Vec3 normal) => [normal, normal.Perpendicular(), normal.Cross(normal.Perpendicular())];

    private Vec3 Movement(int point, double[] motion)
    {
        var sum = default(Vec3);
        for (var j = 0; j < count; j++)
            sum += motion[j] * movements[point][j];
        return sum;
    }

    /// <summary>An orthonormal basis of the motions that no closed row resists.</summary>
    private List<double[]> FreeMotions()
    {
        var (resisted, values, gauge) = (new double[count * count], new double[count], new double[count]);
        void Add(int point, Vec3 direction, double weight)
        {
            for (var j = 0; j < count; j++)
                gauge[j] = direction.Dot(movements[point][j]);
            for (var j = 0; j < count; j++)
                Vectors.AddScaled(weight * gauge[j], gauge, resisted.Column(j, count));
        }

        foreach (var (i, (_, row, touch)) in points.Index().Where(point => point.Item.Touch.IsClosed))
        {
            var first = touch.Direction != default ? touch.Direction : row.Normal.Perpendicular();
            Add(i, row.Normal, 1);
            Add(i, first, touch.Kind == TouchKind.Sticking ? 1 : -Glancing * Glancing);
            Add(i, row.Normal.Cross(first), touch.Grip > 0 ? 1 : -Glancing * Glancing);
        }

        SymmetricEigen.Solve(resisted, count, values);
        var least = Still * Math.Max(1, values[^1]);
        return [.. Enumerable.Range(0, count).TakeWhile(j => values[j] < least).Select(j => resisted.Column(j, count).ToArray())];
    }

    /// <summary>The free motion in which the loads and the friction do most work; null if they do none.</summary>
    private double[]? Driven(List<double[]> free, double[] works, double[] sizes)
    {
        var closed = Enumerable.Range(0, points.Length).Where(i => points[i].Touch.IsClosed).ToList();
        var driven = new double[count];
        foreach (var motion in free)
        {
            var (work, scale, tilt) = (Vectors.Dot(motion, works), Vectors.Dot(pieces.Reach(motion), sizes), 0.0);
            foreach (var i in closed)
            {
                var (movement, (_, row, touch)) = (Movement(i, motion), points[i]);
                var resistance = row.Area * touch.Latest.Shear.Dot(movement);
                (work, scale, tilt) = (work - resistance, scale + Math.Abs(resistance),
                    Math.Max(tilt, Math.Abs(row.Normal.Dot(movement))));
            }

            if (Math.Abs(work) > (NoWork + 3 * tilt) * scale + Still * sizes.Sum())
                Vectors.AddScaled(work, motion, driven);
        }

        var length = Math.Sqrt(Vectors.Dot(driven, driven));
        return length > 0 ? Array.ConvertAll(driven, value => value / length) : null;
    }

    /// <summary>Follows a motion until a row closes, and says whether one does.</summary>
    private bool Fall(double[] motion, HashSet<int> landed)
    {
        var (all, least, first) = (Enumerable.Range(0, points.Length), 2 * mesh.Size, -1);
        Vec3[] moves = [.. all.Select(i => Movement(i, motion))];
        double GapOf(int i) => Math.Max(0, laws[points[i].Pair].Onset) - approaches[i].Overclosure;
        foreach (var i in all.Where(i => !points[i].Touch.IsClosed))
        {
            var rate = points[i].Row.Normal.Dot(moves[i]);
            if (rate > Glancing * moves[i].Length + NoWork && Math.Max(0, GapOf(i)) / rate < least)
                (least, first) = (Math.Max(0, GapOf(i)) / rate, i);
        }

        if (first < 0)
            return false;
        foreach (var i in all)
        {
            var (pair, row, touch) = points[i];
            approaches[i] = approaches[i].After(row, least * moves[i]);
            var isReached = !touch.IsClosed && row.Normal.Dot(moves[i]) > 0 && GapOf(i) <= Level * row.Size;
            if (i == first || isReached || landed.Contains(i))
            {
                landed.Add(i);
                points[i] = new(pair, row, laws[pair].Closed(row, touch, approaches[i].Slip));
            }
        }

        return true;
    }

    /// <summary>
    /// Gives each free motion the row and the direction that it moves most, as in elimination with full pivoting.
    /// </summary>
    private ContactState Tethered(ContactState state, List<double[]> free, Approach[] start)
    {
        var tethers = new List<Tether>();
        foreach (var (index, motion) in free.Index())
        {
            var choices = Enumerable.Range(0, points.Length).SelectMany(
                i => Frame(points[i].Row.Normal), (i, direction) =>
                    (Point: i, Direction: direction, Size: direction.Dot(Movement(i, motion))));
            var (point, along, size) = choices.DefaultIfEmpty().MaxBy(choice => Math.Abs(choice.Size));
            var node = pieces.NodeOf(motion);
            if (Math.Abs(size) < Glancing * Glancing)
                return state with
                {
                    Loose = (node,
                    $"{BodyAt(node)} is free to move as a rigid body, and no contact can hold it. Add a support.")
                };
            foreach (var later in free.Skip(index + 1))
                Vectors.AddScaled(-along.Dot(Movement(point, later)) / size, motion, later);
            var moved = start[point].Slip + start[point].Overclosure * points[point].Row.Normal;
            tethers.Add(new(point, along, along.Dot(moved), node));
        }

        return state with { Tethers = [.. tethers] };
    }

    private (int Node, string Cause) Describe(double[] motion, bool overcomesFriction)
    {
        var node = pieces.NodeOf(motion);
        var moved = Enumerable.Range(0, points.Length).Where(i => Movement(i, motion).Length > Glancing).ToList();
        if (moved.Count == 0)
            return (node, $"{BodyAt(node)} is free to move as a rigid body, and no contact lies in its way. Add a support.");
        var names = moved.Select(i => $"'{mesh.Model.Contacts[points[i].Pair].Name}'").Distinct().ToList();
        var contacts = $"{(names.Count == 1 ? "contact" : "contacts")} {string.Join(", ", names)}";
        var slides = moved.Exists(i => points[i].Touch.IsClosed && Movement(i, motion).Length > 0.1);
        var how = overcomesFriction ? $"it overcomes the friction of {contacts}, and slides away. Reduce the load, or hold it"
            : slides ? $"it slides along {contacts}. Give that 'friction', or add a support"
            : $"it lifts or tips off {contacts}. Check the sign of the loads, or hold it";
        return (node, $"{BodyAt(node)} comes loose: {how}.");
    }

    private string BodyAt(int node) => ContactForces.BodyAt(mesh, node);
}
