using System.Runtime.CompilerServices;
using Germain.Materials;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>Linear elasticity on a plane, axisymmetric or solid cell of any shape.</summary>
internal class ElasticElement : ContinuumElement, IGeometricStiffness
{
    private readonly ContinuumLaw law;
    private readonly StrainOperator.Triple[] uniformTensor = new StrainOperator.Triple[9];

    public ElasticElement(string name, ElementContext context)
        : base(context)
    {
        (Name, B) = (name, new(Shape.Dimension));
        law = new(Region, Material);
        if (law.IsUniform)
            B.Spread(law.At(default), uniformTensor);
        Measure = new CauchyMeasure(law, Breadth);
    }

    public override string Name { get; }

    public ContinuumLaw Law => law;

    /// <summary>The same element with the nodes' functions alone.</summary>
    public virtual ElasticElement Compatible => this;

    public override Freedoms Freedoms => Shape.Dimension == 3 ? Freedoms.Translations : Freedoms.Ux | Freedoms.Uy;

    public override Freedoms RigidMotions =>
        IsAxisymmetric ? Freedoms.Uy : Shape.Dimension == 3 ? FreedomSets.Space : FreedomSets.Plane;

    public override int SpuriousModes => (Shape.Kind, Table.Count) switch
    {
        (CellShape.Hexahedron20, 8) => 6,
        (CellShape.Quadrilateral8, 4) or (CellShape.Wedge6, 2) => 1,
        (CellShape.Triangle3, 1) when IsAxisymmetric => 1,
        _ => 0,
    };

    public override StressMeasure Measure { get; }

    /// <summary>How many functions describe the displacement: the nodes', then any of the cell's own.</summary>
    public virtual int FunctionCount => NodeCount;

    protected StrainOperator B { get; }

    public override void Stiffness(in Cell cell, Span<double> k)
    {
        Span<VolumePoint> points = stackalloc VolumePoint[Table.Count];
        Span<Vec3> gradients = stackalloc Vec3[Table.Count * FunctionCount];
        Sample(cell, points, gradients);
        Integrate(points, gradients, k);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Mass(in Cell cell, Span<double> m)
    {
        if (Material.Density is not { } density)
            return;
        var (table, nodes, dimension, size) = (MassTable, NodeCount, Shape.Dimension, Size);
        Span<double> scalar = stackalloc double[nodes * nodes];
        for (var p = 0; p < table.Count; p++)
        {
            ReadOnlySpan<double> n = table[p].Values;
            var mass = density * Weigh(table[p].Map(cell.Points), table[p].Weight).Volume;
            for (var a = 0; a < nodes; a++)
                Numerics.Vectors.AddScaled(mass * n[a], n[..(a + 1)], scalar[(a * nodes)..]);
        }

        for (var a = 0; a < nodes; a++)
        {
            for (var b = 0; b <= a; b++)
            {
                for (var i = 0; i < dimension; i++)
                {
                    var (row, column) = (a * dimension + i, b * dimension + i);
                    m[row * size + column] = m[column * size + row] = scalar[a * nodes + b];
                }
            }
        }
    }

    public override void Stresses(in Cell cell, in CellState state, ReadOnlySpan<Vec3> points, Span<double> components)
    {
        var amplitudes = Amplitudes(cell, state, stackalloc double[FunctionCount * Shape.Dimension]);
        Span<double> values = stackalloc double[NodeCount];
        Span<Vec3> derivatives = stackalloc Vec3[NodeCount];
        Span<Vec3> gradients = stackalloc Vec3[FunctionCount];
        for (var p = 0; p < points.Length; p++)
        {
            Shape.Evaluate(points[p], values, derivatives);
            var position = ShapeGradients(cell, points[p], values, derivatives, gradients).Position;
            var point = new VolumePoint(position, 0) { Temperature = TemperatureAt(cell, points[p], values) };
            var stress = Stress(point, B.Strain(gradients, amplitudes), Fit.At(points[p], values, state.Change), state.Initial);
            for (var i = 0; i < 6; i++)
                components[6 * p + i] = stress[i];
        }
    }

    /// <summary>The reverse of the forces that hold the nodes of a heated or initially stressed cell still.</summary>
    public override void ThermalLoad(in Cell cell, in CellState state, Span<double> f)
    {
        Span<VolumePoint> points = stackalloc VolumePoint[Table.Count];
        Span<Vec3> gradients = stackalloc Vec3[Table.Count * FunctionCount];
        Sample(cell, points, gradients);
        var unmoved = new CellState(stackalloc double[Size], state.Change) { Initial = state.Initial };
        var held = Amplitudes(cell, unmoved, stackalloc double[FunctionCount * Shape.Dimension]);
        for (var p = 0; p < points.Length; p++)
        {
            var stress = StressAt(p, points, gradients, held, state);
            B.AddForces(gradients.Slice(p * FunctionCount, NodeCount), stress, -points[p].Volume, f);
        }
    }

    public void GeometricStiffness(in Cell cell, in CellState state, Span<double> k)
    {
        Span<VolumePoint> points = stackalloc VolumePoint[Table.Count];
        Span<Vec3> gradients = stackalloc Vec3[Table.Count * FunctionCount];
        Sample(cell, points, gradients);
        var amplitudes = Amplitudes(cell, state, stackalloc double[FunctionCount * Shape.Dimension]);
        var (nodes, dimension, size) = (NodeCount, Shape.Dimension, Size);
        for (var p = 0; p < points.Length; p++)
        {
            var g = gradients.Slice(p * FunctionCount, nodes);
            var stress = StressAt(p, points, gradients, amplitudes, state);
            var tensor = dimension == 3
                ? new Directional(stress.Xx, stress.Yy, stress.Zz, stress.Xy, stress.Yz, stress.Xz)
                : new(stress.Xx, stress.Yy, 0, stress.Xy);
            for (var a = 0; a < nodes; a++)
            {
                var pull = points[p].Volume * tensor.Times(g[a]);
                for (var b = 0; b < nodes; b++)
                {
                    var (at, value) = (dimension * (a * size + b), pull.Dot(g[b]));
                    for (var i = 0; i < dimension; i++)
                        k[at + i * (size + 1)] += value;
                    if (IsAxisymmetric)
                        k[at] += points[p].Volume * stress.Zz * g[a].Z * g[b].Z;
                }
            }
        }
    }

    /// <summary>
    /// Adds what the stiffness gains when strains are measured on the deformed cell: with F = I + ∇u, the block k of two nodes
    /// becomes F k Fᵀ at each point. Only solids without functions of their own have it.
    /// </summary>
    public void AddDeformationStiffness(in Cell cell, ReadOnlySpan<double> u, Span<double> k)
    {
        var (nodes, size) = (NodeCount, Size);
        if (Shape.Dimension < 3 || FunctionCount > nodes)
            return;
        Span<VolumePoint> points = stackalloc VolumePoint[Table.Count];
        Span<Vec3> gradients = stackalloc Vec3[Table.Count * nodes], f = stackalloc Vec3[3];
        Span<double> own = stackalloc double[size * size];
        Sample(cell, points, gradients);
        for (var p = 0; p < points.Length; p++)
        {
            (f[0], f[1], f[2]) = (Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
            for (var i = 0; i < size; i++)
                f[i % 3] += u[i] * gradients[p * nodes + i / 3];
            Integrate(points.Slice(p, 1), gradients.Slice(p * nodes, nodes), own);
            for (var entry = 0; entry < k.Length; entry++)
            {
                var (row, column) = Math.DivRem(entry, size);
                k[entry] -= own[entry];
                for (int m = 0, at = (row - row % 3) * size + column - column % 3; m < 3; m++, at += size)
                    k[entry] += f[row % 3][m] * f[column % 3].Dot(new(own[at], own[at + 1], own[at + 2]));
            }
        }
    }

    /// <summary>The strain at which an integration point is free of stress: α ΔT + ε₀ − C⁻¹ σ₀.</summary>
    public Directional FreeStrainAt(int index, in VolumePoint point, in CellState state)
    {
        var free = state.Initial.Strain.Plus(1, ThermalStrain(point, Fit.At(Table[index].Xi, Table[index].Values, state.Change)));
        if (state.Initial.Stress == default)
            return free;
        Span<double> stress = stackalloc double[6], strain = stackalloc double[6];
        state.Initial.Stress.CopyTo(stress);
        Voigt.Multiply(stress, point.Temperature is null ? law.ComplianceAt(point.Position) : LawAt(point).Compliance(), strain);
        return free.Plus(-1, Voigt.OfStrain(strain));
    }

    /// <summary>The amplitude of every function, given those of the nodes'. The buffer has room for them all.</summary>
    protected virtual ReadOnlySpan<double> Amplitudes(in Cell cell, CellState state, Span<double> buffer) => state.Displacements;

    /// <summary>Writes the shape gradient of every function at a point, as <see cref="StrainOperator"/> defines them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected virtual Mapping ShapeGradients(
        in Cell cell, Vec3 xi, ReadOnlySpan<double> values, ReadOnlySpan<Vec3> derivatives, Span<Vec3> gradients)
    {
        var map = Gradients(cell, values, derivatives, gradients);
        if (Shape.Dimension == 3)
            return map;

        // On the axis, the hoop strain u/r tends to ∂u/∂r.
        var isOnAxis = IsAxisymmetric && map.Position.X <= 1e-9 * Math.Sqrt(map.Measure);
        for (var node = 0; node < values.Length; node++)
        {
            var hoop = !IsAxisymmetric ? 0 : isOnAxis ? gradients[node].X : values[node] / map.Position.X;
            gradients[node] = gradients[node] with { Z = hoop };
        }

        return map;
    }

    /// <summary>Writes each integration point's volume, and the shape gradient of every function there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(in Cell cell, Span<VolumePoint> points, Span<Vec3> gradients)
    {
        var count = FunctionCount;
        for (var p = 0; p < points.Length; p++)
        {
            var at = Table[p];
            var map = ShapeGradients(cell, at.Xi, at.Values, at.Derivatives, gradients.Slice(p * count, count));
            points[p] = Weigh(map, at.Weight) with { Temperature = TemperatureAt(cell, at.Xi, at.Values) };
        }
    }

    /// <summary>The stiffness of the functions whose gradients are given.</summary>
    protected void Integrate(ReadOnlySpan<VolumePoint> points, ReadOnlySpan<Vec3> gradients, Span<double> k)
    {
        var isUniform = law.IsUniform && points[0].Temperature is null;
        var tensors = isUniform ? uniformTensor : stackalloc StrainOperator.Triple[9 * points.Length];
        for (var p = 0; p < points.Length && !isUniform; p++)
            B.Spread(LawAt(points[p]), tensors[(9 * p)..]);
        B.Stiffness(points, gradients, tensors, k);
    }

    /// <summary>The stress at an integration point of a sampled cell.</summary>
    protected StressTensor StressAt(
        int point, ReadOnlySpan<VolumePoint> points, ReadOnlySpan<Vec3> gradients, ReadOnlySpan<double> amplitudes,
        in CellState state) => Stress(
        points[point],
        B.Strain(gradients.Slice(point * FunctionCount, FunctionCount), amplitudes),
        Fit.At(Table[point].Xi, Table[point].Values, state.Change),
        state.Initial);

    /// <summary>σ = σ₀ + C (ε − ε₀ − α ΔT).</summary>
    private StressTensor Stress(in VolumePoint point, Directional strain, double change, in Prestate initial)
    {
        if (change != 0)
            strain = strain.Plus(-1, ThermalStrain(point, change));
        if (initial == default)
            return LawAt(point).Stress(strain);
        var (s, s0) = (LawAt(point).Stress(strain.Plus(-1, initial.Strain)), initial.Stress);
        return new(s.Xx + s0.K11, s.Yy + s0.K22, s.Zz + s0.K33, s.Xy + s0.K12, s.Yz + s0.K23, s.Xz + s0.K13);
    }

    private Directional ThermalStrain(in VolumePoint point, double change) =>
        change == 0 ? default : Material.ThermalStrain(change, point.Temperature).Rotated(Region.Section.AxesAt(point.Position));

    public Elasticity LawAt(in VolumePoint point) =>
        (point.Temperature is { } temperature && Material.ElasticAt(temperature) is { } warmed ? new(Region, warmed) : law)
            .At(point.Position);
}
