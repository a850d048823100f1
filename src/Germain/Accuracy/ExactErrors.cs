using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Accuracy;

/// <summary>
/// The L2, H1 and H2 seminorms of an exact solution minus the elements' own interpolation, over members and regions.
/// </summary>
internal sealed class ExactErrors
{
    private readonly CaseState state;
    private readonly int component;
    private readonly Field value;
    private readonly Field[] gradient;
    private readonly Field[][] hessian;
    private double l2;
    private double h1;
    private double h2;

    private ExactErrors(CaseState state, int component, Field exact, Analysis analysis)
    {
        Field[] Derivatives(Field of) =>
            [.. Enumerable.Range(0, 3).Select(axis => of.Derivative(axis) ?? throw new ModelException(
            "An exact solution needs its first and second derivatives: override Field.Derivative.", analysis, "exact"))];
        (this.state, this.component, value, gradient) = (state, component, exact, Derivatives(exact));
        hessian = Array.ConvertAll(gradient, Derivatives);
    }

    public static ErrorNorms Of(CaseResult result, IReadOnlyDictionary<Freedoms, Field> exact, Analysis analysis)
    {
        double l2 = 0, h1 = 0, h2 = 0;
        foreach (var (freedom, field) in exact)
        {
            var isFound = Array.Exists(result.Solution.Discretization.Layout.OfNodes, freedoms => (freedoms & freedom) != 0);
            if (freedom.Count() != 1 || !isFound)
                throw new ModelException(
                    $"The exact solution gives {freedom.Describe()}, which this analysis does not find.", analysis, "exact");
            var errors = new ExactErrors(result.State!, freedom.Components()[0], field, analysis);
            errors.AddMembers();
            if (freedom == Freedoms.Temperature)
                errors.AddConductingBars();
            errors.state.Discretization.Visit(Execution.Serial, errors.AddCell);
            (l2, h1, h2) = (l2 + errors.l2, h1 + errors.h1, h2 + errors.h2);
        }

        return double.IsFinite(l2 + h1 + h2) ? new(Math.Sqrt(l2), Math.Sqrt(h1), Math.Sqrt(h2))
            : throw new ModelException(
                "The exact solution or one of its derivatives is not finite inside an element. Mend its formula.", analysis,
                "exact");
    }

    private Vec3 GradientAt(Vec3 x) => new(gradient[0].At(x), gradient[1].At(x), gradient[2].At(x));

    private double Curvature(Vec3 x, Vec3 a, Vec3 b)
    {
        var sum = 0.0;
        for (var i = 0; i < 9; i++)
            sum += a[i / 3] * b[i % 3] == 0 ? 0 : a[i / 3] * b[i % 3] * hessian[i / 3][i % 3].At(x);
        return sum;
    }

    /// <summary>Six Gauss points integrate the squared error of a quintic exactly.</summary>
    private void AddMembers()
    {
        var discretization = state.Discretization;
        Span<double> buffer = stackalloc double[MemberElement.MostEntries];
        for (var member = 0; member < discretization.Mesh.Members.Count && component < FreedomSets.Twist; member++)
        {
            var element = discretization.ElementOfMember(member);
            var (positions, along) = (element.Positions, element.Axes.X);
            for (var cell = 0; cell + 1 < positions.Length; cell++)
            {
                var u = discretization.Gather(discretization.BlockOfMember(member), cell, state.Displacements, buffer);
                foreach (var (xi, weight) in ReferenceShapes.Line2.Rule(11))
                {
                    var fraction = (1 + xi.X) / 2;
                    var (x, measure) = (element.PointAt(double.Lerp(positions[cell], positions[cell + 1], fraction)),
                        weight * (positions[cell + 1] - positions[cell]) / 2);
                    var (own, first, second) = element.Interpolate(cell, fraction, u);
                    l2 += measure * Math.Pow(value.At(x) - own[component], 2);
                    h1 += measure * Math.Pow(GradientAt(x).Dot(along) - first[component], 2);
                    h2 += measure * Math.Pow(Curvature(x, along, along) - second[component], 2);
                }
            }
        }
    }

    private void AddConductingBars()
    {
        var (mesh, temperatures) = (state.Discretization.Mesh, new NodalValues(state.Discretization, state.Displacements));
        foreach (var (index, bar) in mesh.Members.Index().Where(one => one.Item.Conducts()))
        {
            foreach (var pair in bar.Pairs().Chunk(2))
            {
                var span = mesh.Points[pair[1]] - mesh.Points[pair[0]];
                foreach (var (xi, weight) in ReferenceShapes.Line2.Rule(11))
                {
                    var (x, measure) = (mesh.Points[pair[0]] + (1 + xi.X) / 2 * span, weight * span.Length / 2);
                    var (own, slope) = ConductingBars.At(temperatures, new(index, (x - mesh.Points[bar.Nodes[0]]).Length));
                    l2 += measure * Math.Pow(value.At(x) - own, 2);
                    h1 += measure * Math.Pow((GradientAt(x) - slope).Dot(span.Unit()), 2);
                    h2 += measure * Math.Pow(Curvature(x, span.Unit(), span.Unit()), 2);
                }
            }
        }
    }

    private void AddCell(int part, in Cell cell, int worker)
    {
        if (!state.Discretization.IsRegion(part))
            return;
        var element = state.Discretization.ElementOfPart(part);
        if (!element.Freedoms.Has(component))
            return;
        var (shape, dimension) = (element.Shape, element.Shape.Dimension);
        var u = state.Discretization.Gather(part, cell.Index, state.Displacements, new double[element.Size]);
        var n = new double[element.Freedoms.Count() * element.Size];
        var cubic = new CellCubic(dimension);
        for (var sample = 0; sample < cubic.Count; sample++)
        {
            Array.Clear(n);
            element.Interpolation(cell, cubic.PointOf(sample), n);
            var interpolated = Vectors.Dot(u, n.Column(element.Freedoms.Rank(component), element.Size));
            cubic.Set(sample, shape.Map(cell.Points, cubic.PointOf(sample)).Position, interpolated);
        }

        foreach (var (xi, weight) in shape.Rule(dimension == 2 ? 11 : 7))
        {
            var map = shape.Map(cell.Points, xi);
            var (x, measure, exactGradient) = (map.Position, weight * map.Measure, GradientAt(map.Position));
            var first = new (Vec3 Position, double Value)[3];
            for (var i = 0; i < dimension; i++)
                first[i] = cubic.Derivative(xi, Vec3.Axis(i));
            double Slope(int i) => exactGradient.Dot(first[i].Position) - first[i].Value;
            var slope = map.Gradient(new(Slope(0), Slope(1), Slope(2)));

            // The covariant second derivatives e,ij − ∇e · x,ij of the error, contracted with the dual basis.
            Vec3 hx = default, hy = default, hz = default;
            for (var ij = 0; ij < dimension * dimension; ij++)
            {
                var (i, j) = (ij / dimension, ij % dimension);
                var (bend, own) = cubic.Derivative(xi, Vec3.Axis(i) + Vec3.Axis(j));
                var second = Curvature(x, first[i].Position, first[j].Position) + (exactGradient - slope).Dot(bend) - own;
                var (a, b) = (map.Gradient(Vec3.Axis(i)), second * map.Gradient(Vec3.Axis(j)));
                (hx, hy, hz) = (hx + a.X * b, hy + a.Y * b, hz + a.Z * b);
            }

            l2 += measure * Math.Pow(value.At(x) - cubic.Derivative(xi, default).Value, 2);
            h1 += measure * slope.Dot(slope);
            h2 += measure * (hx.Dot(hx) + hy.Dot(hy) + hz.Dot(hz));
        }
    }
}
