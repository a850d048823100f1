using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// A plate or shell element, given by its strains B at the integration points. With S = C B dA, the stiffness is Bᵀ S and the
/// resultants are S u / dA. Internal freedoms are further columns of B. So is minus the thermal strain, whose freedom is always
/// 1. An offset section's element lies on its own mid-surface, whose nodes are joined to the mesh's by rigid arms.
/// </summary>
internal abstract class SurfaceElement : RegionElement
{
    // A thin section gets the shear compliance that a cell about 500 times as wide as thick would have: this times area / D.
    private const double ThinCompliance = 1e-6;

    // The drilling stiffness per area is the lesser, roughly, of these multiples of G t and of D / area. It is then strong enough
    // to carry a twisting moment from facet to facet, and too weak to stiffen either the membrane or a thin shell's bending.
    private const double DrillingToShear = 1e-3;
    private const double DrillingToBending = 1;

    private readonly SurfaceMeasure measure;

    protected SurfaceElement(Shape shape, SurfaceMeasure measure, SurfaceStrains strains, QuadraturePoint[] rule)
        : base(shape)
    {
        (this.measure, Strains, IntegrationPoints) = (measure, strains, rule);
        (Samples, Centre, Fit) = (ShapeSample.Of(shape, rule), new(shape, shape.Centre), new(shape, rule));
    }

    public sealed override StressMeasure Measure => measure;

    public sealed override QuadraturePoint[] IntegrationPoints { get; }

    public SurfaceSection Section => measure.Section;

    public SurfaceStrains Strains { get; }

    /// <summary>The shape's functions at the integration points.</summary>
    public ShapeSample[] Samples { get; }

    /// <summary>The same at the centre.</summary>
    public ShapeSample Centre { get; }

    public Extrapolation Fit { get; }

    public virtual int InternalFreedoms => 0;

    /// <summary>What gives its membrane strains, if it has any.</summary>
    public virtual MitcMembrane? Membrane => null;

    public sealed override double MassPerMeasure(Vec3 position) => Section.InertiaAt(position).Mass;

    public sealed override (double Mass, Vec3 Arm) MassAt(in Cell cell, Vec3 xi, Vec3 position)
    {
        var (mass, moment, _) = Section.InertiaAt(position);
        if (!Section.IsCoupled || mass == 0)
            return (mass, default);
        var middle = Shape.Map(MidSurface(cell, stackalloc Vec3[NodeCount]).Points, xi);
        var spread = middle.Measure / Shape.Map(cell.Points, xi).Measure;
        return (spread * mass, middle.Position - position + moment / mass * middle.Third);
    }

    public sealed override double TotalMass(in Cell cell)
    {
        Span<SurfacePoint> points = stackalloc SurfacePoint[Samples.Length];
        Locate(MidSurface(cell, stackalloc Vec3[NodeCount]), points);
        var mass = 0.0;
        for (var q = 0; q < points.Length; q++)
            mass += points[q].Area * MassPerMeasure(PositionOf(cell, Samples[q]));
        return mass;
    }

    public sealed override void Mass(in Cell cell, Span<double> m)
    {
        if (!Section.HasMass)
            return;
        MidSurfaceMass(cell, MidSurface(cell, stackalloc Vec3[NodeCount]), m);
        CarryToNodes(cell, m);
    }

    /// <summary>The mass on the freedoms of the mid-surface.</summary>
    public abstract void MidSurfaceMass(in Cell cell, in Cell middle, Span<double> m);

    public sealed override void Stiffness(in Cell cell, Span<double> k)
    {
        var (width, length) = Extent(heated: false);
        var b = new StrainRows(stackalloc double[length], width, Strains);
        var s = new StrainRows(stackalloc double[length], width, Strains);
        FindRows(cell, default, stackalloc SurfacePoint[Samples.Length], b, s);
        b.Product(s, Size, k);
    }

    public sealed override void ThermalLoad(in Cell cell, in CellState state, Span<double> f)
    {
        if (!IsHeated(state))
            return;
        var (width, length) = Extent(heated: true);
        var b = new StrainRows(stackalloc double[length], width, Strains);
        var s = new StrainRows(stackalloc double[length], width, Strains);
        FindRows(cell, state, stackalloc SurfacePoint[Samples.Length], b, s);
        for (var row = 0; row < b.Count; row++)
            Vectors.AddScaled(-s[row][Size + InternalFreedoms], b[row][..Size], f);
    }

    public sealed override void Stresses(in Cell cell, in CellState state, ReadOnlySpan<Vec3> points, Span<double> components)
    {
        var (count, stride) = (Samples.Length, measure.Components);
        Span<SurfacePoint> geometry = stackalloc SurfacePoint[count];
        Span<Resultants> resultants = stackalloc Resultants[count];
        Span<double> values = stackalloc double[count * stride];
        FindResultants(cell, state, geometry, resultants);
        for (var q = 0; q < count; q++)
        {
            measure.Write(resultants[q], geometry[q].Frame, values[(q * stride)..]);
            measure.WriteTemperature(TemperatureAt(state, q), values[(q * stride)..]);
        }

        Fit.Carry(values, points, components);
    }

    /// <summary>The geometry and the resultants at the integration points.</summary>
    public void FindResultants(in Cell cell, in CellState state, Span<SurfacePoint> points, Span<Resultants> resultants)
    {
        var heated = IsHeated(state);
        var (width, length) = Extent(heated);
        var b = new StrainRows(stackalloc double[length], width, Strains);
        var s = new StrainRows(stackalloc double[length], width, Strains);
        FindRows(cell, heated ? state : default, points, b, s);
        Span<double> u = stackalloc double[width];
        state.Displacements.CopyTo(u);
        if (heated)
            u[Size + InternalFreedoms] = 1;
        for (var q = 0; q < points.Length; q++)
        {
            resultants[q] = new(
                Has(SurfaceStrains.Bending) ? Apply(s.Bending(q), u) / points[q].Area : default,
                Has(SurfaceStrains.Shear) ? Apply(s.Shear(q), u) / points[q].Area : default,
                Has(SurfaceStrains.Membrane) ? Apply(s.Membrane(q), u) / points[q].Area : default);
        }

        BalanceShear(points, resultants);
    }

    /// <summary>Supplies the shear forces of an element that has no shear strain.</summary>
    public virtual void BalanceShear(ReadOnlySpan<SurfacePoint> points, Span<Resultants> resultants)
    {
    }

    /// <summary>The geometry at the integration points; by default that of a plate, in global axes.</summary>
    public virtual void Locate(in Cell cell, Span<SurfacePoint> points)
    {
        for (var q = 0; q < points.Length; q++)
        {
            var (a, b) = Samples[q].Tangents(cell.Points);
            points[q] = new(Frame.Global, a, b, Samples[q].Weight);
        }
    }

    /// <summary>In a plate, the slopes (∂w/∂x, ∂w/∂y) that each freedom causes at an integration point. Zero on entry.</summary>
    public virtual void Slopes(in Cell cell, int q, in SurfacePoint point, Span<Vec3> slopes)
    {
        for (var node = 0; node < NodeCount; node++)
            slopes[3 * node] = point.Gradient(Samples[q].Derivatives[node]);
    }

    /// <summary>Fills B, which is zero on entry, in the points' frames.</summary>
    public abstract void FindStrains(in Cell cell, ReadOnlySpan<SurfacePoint> points, in StrainRows b);

    /// <summary>A tensor of squared lengths that, divided by D, is added to the section's shear compliance.</summary>
    public virtual Vec3 ShearRelief(in Cell cell, in Frame frame) => default;

    protected bool Has(SurfaceStrains strains) => (Strains & strains) != 0;

    protected virtual void FindDirectors(in Cell cell, Span<Vec3> directors) => directors.Fill(Vec3.UnitZ);

    /// <summary>Where to read the section for a sample. A uniform one needs no position.</summary>
    public Vec3 PositionOf(in Cell cell, ShapeSample sample) => Section.Varies ? sample.Value(cell.Points) : default;

    /// <summary>Adds ∫ Nαβ u,α·u,β dA, for the first so many translations u of the shape's interpolation.</summary>
    protected void AddStressStiffness(
        ReadOnlySpan<SurfacePoint> points, ReadOnlySpan<Resultants> resultants, int translations, Span<double> k)
    {
        Span<Vec3> gradients = stackalloc Vec3[NodeCount];
        var (size, perNode) = (Size, Freedoms.Count());
        for (var q = 0; q < points.Length; q++)
        {
            var force = points[q].Area * resultants[q].Force;
            for (var node = 0; node < gradients.Length; node++)
                gradients[node] = points[q].Gradient(Samples[q].Derivatives[node]);
            for (var i = 0; i < gradients.Length; i++)
            {
                for (var j = 0; j < gradients.Length; j++)
                {
                    var value = force.Dot(PlaneLaw.StrainDyad(gradients[i], gradients[j]));
                    for (var axis = 0; axis < translations; axis++)
                        k[(i * perNode + axis) * size + j * perNode + axis] += value;
                }
            }
        }
    }

    /// <summary>Turns a matrix on the freedoms of the mid-surface into one on those of the nodes.</summary>
    protected void CarryToNodes(in Cell cell, Span<double> matrix)
    {
        if (!Section.IsOffset)
            return;
        var middle = MidSurface(cell, stackalloc Vec3[NodeCount]);
        for (var row = 0; row < Size; row++)
            CarryToNodes(cell, middle, matrix[(row * Size)..], stride: 1);
        for (var column = 0; column < Size; column++)
            CarryToNodes(cell, middle, matrix[column..], stride: Size);
    }

    /// <summary>Scales down the elastic membrane strains that would lock the cell.</summary>
    protected virtual void RelieveMembrane(in Cell cell, double? thickness, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
    }

    private static Vec3 Apply(ReadOnlySpan<double> rows, ReadOnlySpan<double> u) =>
        new(Vectors.Dot(u, rows), Vectors.Dot(u, rows[u.Length..]),
            rows.Length > 2 * u.Length ? Vectors.Dot(u, rows[(2 * u.Length)..]) : 0);

    private static bool IsHeated(in CellState state) =>
        state.Change.ContainsAnyExcept(0.0) || state.Gradient.ContainsAnyExcept(0.0);

    private (int Width, int Length) Extent(bool heated)
    {
        var width = StrainRows.WidthFor(Size + InternalFreedoms + (heated ? 1 : 0));
        return (width, width * StrainRows.PerPoint(Strains) * Samples.Length);
    }

    public (double Change, double Gradient) TemperatureAt(in CellState state, int q) =>
        (Vectors.Dot(state.Change, Samples[q].Values), Vectors.Dot(state.Gradient, Samples[q].Values));

    /// <summary>The cell with its points moved along their directors by the section's offset.</summary>
    private Cell MidSurface(in Cell cell, Span<Vec3> buffer)
    {
        if (!Section.IsOffset)
            return cell;
        FindDirectors(cell, buffer);
        for (var node = 0; node < buffer.Length; node++)
            buffer[node] = cell.Points[node] + Section.OffsetAt(cell.Points[node]) * buffer[node];
        return new(cell.Index, cell.Nodes, buffer);
    }

    /// <summary>The end of an arm a moves by u + θ × a, so a factor f of its translation is also one a × f of θ.</summary>
    private void CarryToNodes(in Cell cell, in Cell middle, Span<double> factors, int stride)
    {
        for (var node = 0; node < NodeCount; node++)
        {
            var own = factors[(node * Freedoms.Count() * stride)..];
            var moment = (middle.Points[node] - cell.Points[node]).Cross(new(own[0], own[stride], own[2 * stride]));
            for (var axis = 0; axis < 3; axis++)
                own[(3 + axis) * stride] += moment[axis];
        }
    }

    private SectionLaw LawAt(in Cell cell, int q, in SurfacePoint point) => Section.In(point.Frame, PositionOf(cell, Samples[q]));

    /// <summary>Fills B and S, which are zero on entry.</summary>
    public void FindRows(in Cell cell, in CellState state, Span<SurfacePoint> points, in StrainRows b, in StrainRows s)
    {
        var middle = MidSurface(cell, stackalloc Vec3[NodeCount]);
        Locate(middle, points);
        FindStrains(middle, points, b);
        for (var row = 0; Section.IsOffset && row < b.Count; row++)
            CarryToNodes(cell, middle, b[row], stride: 1);
        var (area, heated, centre) = (SurfacePoint.AreaOf(points), IsHeated(state), PositionOf(cell, Centre));
        var rigidity = Section.RigidityAt(centre);
        var drilling = 1 / (1 / (DrillingToShear * Section.InPlaneShearAt(centre)) + area / (DrillingToBending * rigidity));
        if (heated)
            Section.RequireExpansion();
        for (var q = 0; heated && q < points.Length; q++)
            AddThermalStrain(state, q, LawAt(cell, q, points[q]), b);
        RelieveMembrane(middle, Section.ThicknessAt(centre), points, b);
        for (var q = 0; q < points.Length; q++)
        {
            ref readonly var point = ref points[q];
            var law = LawAt(cell, q, point);
            if (Has(SurfaceStrains.Bending))
                b.Add(s.Bending(q), point.Area * law.Bending, b.Bending(q));
            if (Has(SurfaceStrains.Shear))
            {
                var (c, thin) = (law.ShearCompliance, ThinCompliance * area);
                var leastCompliance = c.X == 0 || c.Y == 0 ? new Vec3(thin, thin) : default;
                c += (ShearRelief(middle, point.Frame) + leastCompliance) / rigidity;
                var adjugate = new PlaneLaw(new(c.Y, -c.Z), new(-c.Z, c.X), default);
                b.Add(s.Shear(q), point.Area / (c.X * c.Y - c.Z * c.Z) * adjugate, b.Shear(q));
            }

            if (Has(SurfaceStrains.Membrane))
            {
                b.Add(s.Membrane(q), point.Area * law.Membrane, b.Membrane(q));
                StrainRows.Add(s.Drilling(q), point.Area * drilling, b.Drilling(q));
            }

            if (Section.IsCoupled)
            {
                b.Add(s.Bending(q), -point.Area * law.Coupling, b.Membrane(q));
                b.Add(s.Membrane(q), -point.Area * law.Coupling, b.Bending(q));
            }
        }

        for (var column = Size; column < Size + InternalFreedoms; column++)
            b.Condense(s, column);
    }

    private void AddThermalStrain(in CellState state, int q, in SectionLaw law, in StrainRows b)
    {
        var (change, gradient) = TemperatureAt(state, q);
        var (free, column) = (law.FreeStrain(change, gradient), Size + InternalFreedoms);
        for (var row = 0; row < 3; row++)
        {
            if (Has(SurfaceStrains.Membrane))
                b.Membrane(q)[row * b.Width + column] = -free.Stretch[row];
            if (Has(SurfaceStrains.Bending))
                b.Bending(q)[row * b.Width + column] = -free.Curvature[row];
        }
    }
}
