using Germain.Materials;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// A shell, a plate or a plate's membrane with mixed interpolation of tensorial components. The 6- and 8-node cells have two
/// internal rotations, which they need to meet their shear constraints. The 3-node cell has its shear stabilised instead.
/// </summary>
internal sealed class MitcElement : MindlinElement, IGeometricStiffness
{
    private readonly Vec3[]? directors;
    private readonly Tying? shear;
    private readonly MitcMembrane? membrane;

    public MitcElement(ElementContext context, SurfaceMeasure measure, SurfaceStrains strains)
        : base(context.Shape, measure, strains, Tying.RuleOf(context.Shape))
    {
        directors = strains == SurfaceStrains.Shell ? context.Directors : null;
        shear = Has(SurfaceStrains.Shear) ? Tying.OfShear(Shape) : null;
        membrane = Has(SurfaceStrains.Membrane) ? new(this, Centre) : null;
    }

    public override string Name => $"mitc{NodeCount}";

    public override int InternalFreedoms => shear is not null && NodeCount is 6 or 8 ? 2 : 0;

    public override MitcMembrane? Membrane => membrane;

    public override void Locate(in Cell cell, Span<SurfacePoint> points)
    {
        var middle = MiddleFrame(cell);
        for (var q = 0; q < points.Length; q++)
        {
            var (a, b) = Samples[q].Tangents(cell.Points);
            points[q] = new(directors is null ? middle : middle.TurnedTo(a.Cross(b).Unit()), a, b, Samples[q].Weight);
        }
    }

    /// <summary>
    /// ∫ Nαβ u,α·u,β dA, on every translation. The moments and shear forces are left out, as in classical stability theory.
    /// </summary>
    public void GeometricStiffness(in Cell cell, in CellState state, Span<double> k)
    {
        Span<SurfacePoint> points = stackalloc SurfacePoint[Samples.Length];
        Span<Resultants> resultants = stackalloc Resultants[Samples.Length];
        FindResultants(cell, state, points, resultants);
        AddStressStiffness(points, resultants, (Freedoms & Freedoms.Translations).Count(), k);
        CarryToNodes(cell, k);
    }

    protected override void FindDirectors(in Cell cell, Span<Vec3> directors)
    {
        if (this.directors is null)
            base.FindDirectors(cell, directors);
        else
            this.directors.AsSpan(cell.Index * NodeCount, NodeCount).CopyTo(directors);
    }

    public override void FindStrains(in Cell cell, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        var middle = MiddleFrame(cell);
        membrane?.FindStrains(cell, middle, points, b);
        if (shear is null)
            return;

        Span<Vec3> d = stackalloc Vec3[NodeCount];
        FindDirectors(cell, d);
        FindBending(d, points, b);
        var (width, size, hasBubble) = (b.Width, Size, InternalFreedoms > 0);
        Span<double> ties = stackalloc double[shear.Ties.Length * width];
        for (var i = 0; i < shear.Ties.Length; i++)
        {
            var (at, direction, _) = shear.Ties[i];
            var tangent = FindShear(cell, d, at, direction, ties[(i * width)..]);
            if (hasBubble)
                (ties[i * width + size], ties[i * width + size + 1], _) = -Bubble.Value(Shape, at.Xi) * middle.ToLocal(tangent);
        }

        Span<double> covariant = stackalloc double[2 * width];
        for (var q = 0; q < points.Length; q++)
        {
            shear.Interpolate(q, ties, covariant);
            AddShear(b.Shear(q), 1, points[q], covariant);

            // The internal freedoms move the director along the middle frame's axes, in proportion to the bubble.
            for (var axis = 0; hasBubble && axis < 2; axis++)
            {
                var move = points[q].Frame.ToLocal(axis == 0 ? middle.X : middle.Y);
                var column = b.Bending(q)[(size + axis)..];
                (column[0], column[width], column[2 * width]) =
                    -PlaneLaw.StrainDyad(move, points[q].Gradient(Bubble.Derivatives(Shape, Samples[q].Xi)));
            }
        }
    }

    /// <summary>
    /// Lyly, Stenberg and Vihinen add a compliance of the order h² / D, without which a linear triangle locks. Here h² is a
    /// tensor made of the edges, so that a slender cell is not softened across its width.
    /// </summary>
    public override Vec3 ShearRelief(in Cell cell, in Frame frame)
    {
        var sum = default(Vec3);
        for (var i = 0; NodeCount == 3 && i < 3; i++)
        {
            var edge = frame.ToLocal(cell.Points[(i + 1) % 3] - cell.Points[i]);
            sum += PlaneLaw.Dyad(edge, edge) / 36;
        }

        return sum;
    }

    protected override void RelieveMembrane(in Cell cell, double? thickness, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        if (directors is not null && NodeCount >= 8)
            MembraneRelief.Apply(this, cell, MiddleFrame(cell), thickness ?? double.PositiveInfinity, points, b);
    }

    /// <summary>The frame at the centre. Every other is this one, turned as little as possible.</summary>
    private Frame MiddleFrame(in Cell cell)
    {
        if (directors is null)
            return Frame.Global;
        var (a, b) = Centre.Tangents(cell.Points);
        var (x, normal) = (a.Unit(), a.Cross(b).Unit());
        return new(x, normal.Cross(x), normal);
    }
}
