using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>A plate or shell with rotations of any size, a section that yields, or both.</summary>
internal sealed class NonlinearSurface : NonlinearRegionElement
{
    private readonly SurfaceElement linear;
    private readonly Region region;
    private readonly NonlinearSurfaceMeasure measure;
    private readonly SurfaceKernel small;
    private readonly SurfaceKernel finite;
    private readonly Corotational large;
    private readonly SurfaceFrame[] frames;

    public NonlinearSurface(SurfaceElement linear, Region region, int cellCount)
        : base(linear)
    {
        var material = region.Section.Material is { IsInelastic: true } inelastic ? inelastic : null;
        LayeredLaw? Law(bool isFinite) => material is null ? null : new(InelasticLaws.PlaneStress(material, isFinite));
        (this.linear, this.region, measure) = (linear, region, new(linear.Measure, material));
        (small, finite) = (new(linear, Law(false), bows: false, cellCount), new(linear, Law(true), bows: true, cellCount));
        large = new(finite, new SurfaceFrame(linear.Centre));
        frames = Array.ConvertAll(linear.Samples, sample => new SurfaceFrame(sample));
    }

    public override StressMeasure Measure => measure;

    public override int HistorySize => small.HistorySize;

    /// <summary>It needs a membrane, and rigidities give only a nominal one.</summary>
    public override bool FollowsLargeMotion => linear.Strains.HasFlag(SurfaceStrains.Membrane) && region.Section.Rigidity is null;

    public override bool Evaluate(
        in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent) =>
        (state.IsLarge ? large : (Element)small).Evaluate(cell, state, trial, force, tangent);

    public override void Stresses(in Cell cell, in CellState state, ReadOnlySpan<Vec3> points, Span<double> components)
    {
        var (count, stride, kernel) = (frames.Length, measure.Components, state.IsLarge ? finite : small);
        Span<double> local = stackalloc double[Size], strains = stackalloc double[6 * count];
        Span<double> values = stackalloc double[count * stride];
        Span<SurfacePoint> geometry = stackalloc SurfacePoint[count];
        Span<Resultants> resultants = stackalloc Resultants[count];
        Span<Vec3> moves = stackalloc Vec3[NodeCount];
        state.Displacements.CopyTo(local);
        if (state.IsLarge)
            large.Localize(cell, state, local);
        var inner = large.Inner(cell, state, local, stackalloc double[Size]);
        if (!kernel.FindResultants(cell, inner, geometry, resultants, strains))
            throw new UnsolvableException($"The cell of region '{region.Name}' at {cell.Points[0]} has no stress in this state.");
        for (var node = 0; node < moves.Length; node++)
            moves[node] = Freedoms.Read(state.Displacements[(node * Freedoms.Count())..], 0);
        for (var q = 0; q < count; q++)
        {
            var own = values.Slice(q * stride, stride);
            var strain = strains.Slice(6 * q, 6);
            var (moment, shear, force) = resultants[q];
            if (kernel.Law is not null)
                WriteLevels(kernel, cell, state, q, geometry[q].Frame, strain, shear, own);
            var stretch = new Vec3(strain[0], strain[1], strain[2]);
            if (kernel.Law is not null && state.IsLarge)
                (moment, force) = (Stretched(moment, stretch), Stretched(force, stretch));
            ((SurfaceMeasure)linear.Measure).Write(new(moment, shear, force), geometry[q].Frame, own);
            ((SurfaceMeasure)linear.Measure).WriteTemperature(linear.TemperatureAt(state, q), own);
            measure.WriteRotation(state.IsLarge ? frames[q].Orient(cell, moves, default, default) : default, own);
        }

        linear.Fit.Carry(values, points, components);
    }

    /// <summary>U S U / det U, for the stretch U = √(I + 2 E) in the plane.</summary>
    private static Vec3 Stretched(Vec3 stress, Vec3 strain)
    {
        var (xx, yy, xy) = (1 + 2 * strain.X, 1 + 2 * strain.Y, strain.Z);
        var ratio = Math.Sqrt(xx * yy - xy * xy);
        var stretch = new Vec3(xx + ratio, yy + ratio, xy) / Math.Sqrt(xx + yy + 2 * ratio);
        Vec3 x = new(stretch.X, stretch.Z), y = new(stretch.Z, stretch.Y);
        return (stress.X * PlaneLaw.Dyad(x, x) + stress.Y * PlaneLaw.Dyad(y, y) + 2 * stress.Z * PlaneLaw.Dyad(x, y)) / ratio;
    }

    /// <summary>
    /// The state of the bottom, middle and top layers at a point. Transverse shear is parabolic, and Q = −∫ σz dz.
    /// </summary>
    private void WriteLevels(
        SurfaceKernel kernel, in Cell cell, in CellState state, int q, in Frame frame, ReadOnlySpan<double> section, Vec3 shear,
        Span<double> components)
    {
        var (law, thickness, axes) = (kernel.Law!.Layer, kernel.ThicknessAt(cell, q), new Axes(frame.X, frame.Y));
        var (material, (change, gradient)) = (region.Section.Material!, linear.TemperatureAt(state, q));
        Span<double> e = stackalloc double[6], s = stackalloc double[6], history = stackalloc double[law.HistorySize];
        for (var level = -1; level <= 1; level++)
        {
            var (layer, z) = (q * LayeredLaw.Count + (level + 1) * (LayeredLaw.Count - 1) / 2, level * thickness / 2);
            e.Clear();
            LayeredLaw.StrainAt(z, section, e);
            law.Update(default, e, state.History.Slice(layer * history.Length, history.Length), history, s, default);
            e[Elasticity.Zz] = law.StrainAcross(default, s, history);
            var stress = new Vec3(s[0], s[1], s[3]);
            if (state.IsLarge)
                stress = Stretched(stress, new(e[0], e[1], e[3])) / Math.Sqrt(1 + 2 * e[Elasticity.Zz]);
            var across = level == 0 ? -1.5 / thickness * shear : default;
            (e[Elasticity.Yz], e[Elasticity.Xz], _) = new Vec3(across.Y, across.X) / material.ShearModulus!.Value;
            var rise = change + z * gradient;
            var strain = Voigt.OfStrain(e).Rotated(axes).Plus(1, rise == 0 ? default : material.ThermalStrain(rise, null));
            var tensor = new Directional(stress.X, stress.Y, 0, stress.Z, across.Y, across.X);
            MaterialState.Write(
                tensor.Rotated(axes), strain, law.PlasticStrain(history), law.Strength(history),
                components[measure.Start(level)..]);
        }
    }
}
