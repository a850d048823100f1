using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Accuracy;

/// <summary>One freedom along a line, as the elements interpolate it and as the exact solution has it.</summary>
/// <param name="Component">The freedom.</param>
/// <param name="Line">The line, in words.</param>
/// <param name="Axis">The global axis that it runs along, whose coordinate is the abscissa; or null for the distance.</param>
/// <param name="Points">The abscissa and both values, in rising order.</param>
internal sealed record ExactCurve(int Component, string Line, int? Axis, List<(double At, double Computed, double Exact)> Points)
{
    private const int Stations = 240;
    private const int MostMemberLines = 4;

    /// <summary>The curves along the members, and along each axis through the regions' greatest exact value.</summary>
    public static IEnumerable<ExactCurve> Of(CaseResult result, IReadOnlyDictionary<Freedoms, Field> exact) =>
        exact.Where(one => Array.Exists(result.Solution.Discretization.Layout.OfNodes, own => (own & one.Key) != 0))
            .Select(one => (Component: one.Key.Components()[0], Field: one.Value))
            .SelectMany(one => OfMembers(result.Solution, one.Component, one.Field)
                .Concat(OfRegions(result.Solution, one.Component, one.Field)));

    /// <summary>Members on one line along an axis make one curve, and each other member its own.</summary>
    private static IEnumerable<ExactCurve> OfMembers(NodalValues solution, int component, Field exact)
    {
        var (mesh, isHeat) = (solution.Mesh, component == FreedomSets.Temperature);
        Vec3 Start(int member) => mesh.Points[mesh.Members[member].Nodes[0]];
        Vec3 Span(int member) => mesh.Points[mesh.Members[member].Nodes[^1]] - Start(member);
        (int? Axis, Vec3 Through, int Member) LineOf(int member)
        {
            var (axis, along) = (Span(member).MainAxis, Vec3.Axis(Span(member).MainAxis));
            return Span(member).Cross(along).Length <= mesh.Tolerance
                ? (axis, Start(member) - Start(member)[axis] * along, -1)
                : (null, default, member);
        }

        var members = Enumerable.Range(0, mesh.Members.Count)
            .Where(member => isHeat ? mesh.Members[member].Conducts() : component < FreedomSets.Twist);
        foreach (var line in members.GroupBy(LineOf).Take(MostMemberLines))
        {
            var (points, steps) = (new List<(double At, double, double)>(), 1 + Stations / line.Count());
            foreach (var member in line)
            {
                for (var step = 0; step <= steps; step++)
                {
                    var point = Start(member) + (double)step / steps * Span(member);
                    var at = new MemberLocation(member, (point - Start(member)).Length);
                    var computed = isHeat ? ConductingBars.At(solution, at).Temperature : OnMember(solution, at, component);
                    points.Add((line.Key.Axis is { } axis ? point[axis] : at.Position, computed, exact.At(point)));
                }
            }

            string NameOf(int member) => mesh.Members[member].Member.Name;
            var (first, last) = (NameOf(line.First()), NameOf(line.Last()));
            var name = first == last ? $"member {first}" : $"members {first} to {last}";
            yield return new(component, name, line.Key.Axis, [.. points.OrderBy(point => point.At)]);
        }
    }

    private static double OnMember(NodalValues solution, MemberLocation at, int component)
    {
        var (discretization, element) = (solution.Discretization, solution.Discretization.ElementOfMember(at.Member));
        var positions = element.Positions;
        var found = Array.BinarySearch(positions, at.Position);
        var cell = Math.Clamp(found < 0 ? ~found - 1 : found, 0, positions.Length - 2);
        var vector =
            discretization.Gather(discretization.BlockOfMember(at.Member), cell, solution.Vector, new double[element.Size]);
        var fraction = (at.Position - positions[cell]) / (positions[cell + 1] - positions[cell]);

        // A rigid end has no element.
        return Math.Abs(fraction - 0.5) < 0.5001 ? element.Interpolate(cell, fraction, vector).Value[component] : double.NaN;
    }

    private static IEnumerable<ExactCurve> OfRegions(NodalValues solution, int component, Field exact)
    {
        var mesh = solution.Mesh;
        if (mesh.Parts.Count == 0)
            yield break;
        var nodes = mesh.Parts.SelectMany(part => part.Nodes).Select(node => mesh.Points[node]).ToList();
        var (low, high) = (nodes.Aggregate(Vec3.Min), nodes.Aggregate(Vec3.Max));
        var peak = nodes.MaxBy(point => Math.Abs(exact.At(point)));
        for (var axis = 0; axis < 3; axis++)
        {
            var points = new List<(double, double, double)>();
            for (var step = 0; step <= Stations && high[axis] - low[axis] > mesh.Tolerance; step++)
            {
                var at = double.Lerp(low[axis], high[axis], (double)step / Stations);
                if (Locator.InCells(mesh, peak + (at - peak[axis]) * Vec3.Axis(axis)) is not [var (part, index, xi), ..])
                    continue;
                var element = solution.Discretization.ElementOfPart(part);
                var cell = solution.Discretization.Blocks[part].Cell(mesh, index, new Vec3[Shape.MaxNodes]);
                var vector = solution.Discretization.Gather(part, index, solution.Vector, new double[element.Size]);
                var computed = element.Freedoms.Has(component) ? element.Interpolate(cell, xi, component, vector) : double.NaN;
                points.Add((at, computed, exact.At(element.Shape.Map(cell.Points, xi).Position)));
            }

            // A line that only grazes the body shows nothing.
            if (points.Count > Stations / 10)
                yield return new(component, $"the line along {"xyz"[axis]} through {peak}", axis, points);
        }
    }
}
