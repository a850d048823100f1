using System.Runtime.CompilerServices;
using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A plane, axisymmetric or solid cell with large displacements, a material that yields, or rubber. Its history is the amplitudes
/// of any incompatible modes, and then that of its <see cref="ContinuumCell"/>.
/// </summary>
internal sealed class NonlinearContinuum : NonlinearRegionElement
{
    private readonly ElasticElement linear;
    private readonly Region region;
    private readonly Material material;
    private readonly VolumeRelief? relief;
    private readonly Extrapolation fit;
    private readonly bool isVolumetric;

    // At large displacements, incompatible modes could fold into a pattern that hides a loss of volume. The cell's mean change of
    // volume is then taken from its nodes alone, by this second element, and the relief leaves it out.
    private readonly NonlinearContinuum? meanVolume;
    private readonly VolumeRelief? largeRelief;
    private readonly int modes;

    // The points' laws, for small strains and for finite ones: of all cells, or of each if the material varies.
    private readonly ConstitutiveLaw[]?[,] laws;

    /// <summary>If it <paramref name="isVolumetric"/>, it resists nothing but a change of its volume.</summary>
    public NonlinearContinuum(ElasticElement linear, Region region, int cellCount, bool isVolumetric = false)
        : base(linear)
    {
        (this.region, material, this.isVolumetric) = (region, region.Section.Material!, isVolumetric);

        // Incompatible modes make squeezed rubber unstable in an hourglass pattern.
        var dropsModes = material.Hyperelastic is not null && !IsSheet && !region.MinimalQuadrature;
        this.linear = linear = dropsModes ? linear.Compatible : linear;
        (modes, fit) = ((linear.FunctionCount - NodeCount) * Shape.Dimension, new(Shape, IntegrationPoints));
        laws = new ConstitutiveLaw[]?[linear.Law.IsUniform && material.TemperatureDependence?.Elastic is null ? 1 : cellCount, 2];

        // A deck for CalculiX gets that program's own elements.
        if (material.IsInelastic && !IsSheet && !region.MinimalQuadrature)
            relief = VolumeRelief.Of(Shape, IntegrationPoints, modes > 0);
        (meanVolume, largeRelief) = modes > 0 && relief is not null
            ? (new NonlinearContinuum(linear.Compatible, region, cellCount, isVolumetric: true), relief with { OmitsMean = true })
            : (null, relief);
        var each = material.IsInelastic ? InelasticLaw(material, isFinite: false).HistorySize : 0;
        var slips = relief is { HasSpring: true } && material.YieldStress is not null ? 1 : 0;
        HistorySize = modes + IntegrationPoints.Length * (each + slips);
        Measure = new NonlinearContinuumMeasure(linear.Measure, material, IsSheet);
    }

    public override StressMeasure Measure { get; }

    public override int HistorySize { get; }

    public override bool FollowsLargeMotion => true;

    /// <summary>Whether it has too few freedoms for a material that keeps its volume.</summary>
    public bool Locks => material.IsInelastic && !IsSheet && relief is null && modes == 0 && Shape.Order == 1;

    private bool IsSheet => region.Type == RegionType.PlaneStress;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        if (!state.Imperfection.IsEmpty)
            return Evaluate(
                Imperfect(cell, state, stackalloc Vec3[NodeCount]), state.Beyond(stackalloc double[Size]), trial, force, tangent);
        var (count, size) = (IntegrationPoints.Length, force.Length);
        var sampled = Sample(
            cell, state, stackalloc VolumePoint[count], stackalloc CellPoint[count],
            stackalloc Vec3[count * linear.FunctionCount], stackalloc double[count * (relief?.Terms ?? 0)]);
        if (!Respond(sampled, state, trial, withTangent: !tangent.IsEmpty))
            return false;
        Span<double> forces = stackalloc double[size + modes];
        sampled.AddForces(sampled.Gradients, forces);
        forces[..size].CopyTo(force);
        if (!tangent.IsEmpty)
        {
            var whole = modes == 0 ? tangent : stackalloc double[forces.Length * forces.Length];
            sampled.Stiffness(sampled.Gradients, whole);
            if (modes > 0)
                InternalModes.Condense(whole, forces.Length, size, tangent);
        }

        if (meanVolume is null || !state.IsLarge)
            return true;
        Span<double> k = stackalloc double[tangent.Length];
        var isPossible = meanVolume.Evaluate(cell, state with { History = [] }, [], forces[..size], k);
        Vectors.AddScaled(1, forces[..size], force);
        Vectors.AddScaled(1, k, tangent);
        return isPossible;
    }

    /// <summary>A step of no length from the state's own history gives its stresses again.</summary>
    public override void Stresses(in Cell cell, in CellState state, ReadOnlySpan<Vec3> points, Span<double> components)
    {
        if (!state.Imperfection.IsEmpty)
        {
            Stresses(
                Imperfect(cell, state, stackalloc Vec3[NodeCount]), state.Beyond(stackalloc double[Size]), points, components);
            return;
        }

        var (count, stride) = (IntegrationPoints.Length, Measure.Components);
        var sampled = Sample(
            cell, state, stackalloc VolumePoint[count], stackalloc CellPoint[count],
            stackalloc Vec3[count * linear.FunctionCount], stackalloc double[count * (relief?.Terms ?? 0)]);
        Span<double> history = stackalloc double[HistorySize], values = stackalloc double[count * stride];
        if (!Respond(sampled, state, history, withTangent: false))
            throw new UnsolvableException($"The cell of region '{region.Name}' at {cell.Points[0]} has no stress in this state.");
        for (var p = 0; p < count; p++)
        {
            var (law, at) = (sampled.Laws[p], sampled.States[p]);
            var own = history.Slice(modes + p * law.HistorySize, law.HistorySize);
            if (IsSheet)
                at.Strain[Elasticity.Zz] = law.StrainAcross(at.Conditions, at.Stress, own);
            if (IsSheet && state.IsLarge && 1 + 2 * at.Strain[Elasticity.Zz] is > 0 and var squared)
                at.F = at.F with { Z = new(0, 0, Math.Sqrt(squared)) };
            var stress = at.F.PushForward(Voigt.OfStress(at.Stress));
            MaterialState.Write(
                stress, Voigt.OfStrain(at.Strain), law.PlasticStrain(own), law.Strength(own), values[(p * stride)..]);
        }

        fit.Carry(values, points, components);
        if (meanVolume is null || !state.IsLarge)
            return;
        Span<double> ofVolume = stackalloc double[points.Length * stride];
        meanVolume.Stresses(cell, state with { History = [] }, points, ofVolume);
        for (var p = 0; p < points.Length; p++)
            Vectors.AddScaled(1, ofVolume.Slice(p * stride, 6), components[(p * stride)..]);
    }

    /// <summary>The cell where its imperfection has put it, in a buffer.</summary>
    private Cell Imperfect(in Cell cell, scoped in CellState state, Span<Vec3> points)
    {
        for (var node = 0; node < points.Length; node++)
            points[node] = cell.Points[node] + Freedoms.Read(state.Imperfection[(node * Freedoms.Count())..], 0);
        return new(cell.Index, cell.Nodes, points);
    }

    private bool Respond(in ContinuumCell sampled, scoped in CellState state, scoped Span<double> trial, bool withTangent)
    {
        if (modes == 0)
            return sampled.Respond(state.Displacements, state.History, trial, withTangent);
        Span<double> amplitudes = stackalloc double[state.Displacements.Length + modes];
        state.Displacements.CopyTo(amplitudes);
        state.History[..modes].CopyTo(amplitudes[^modes..]);
        var isBalanced = InternalModes.Balance(sampled, amplitudes, state.History[modes..], trial[modes..]);
        amplitudes[^modes..].CopyTo(trial);
        return isBalanced;
    }

    private ContinuumCell Sample(
        scoped in Cell cell, scoped in CellState state, Span<VolumePoint> points, Span<CellPoint> states, Span<Vec3> gradients,
        Span<double> basis)
    {
        linear.Sample(cell, points, gradients);
        var own = laws[laws.GetLength(0) == 1 ? 0 : cell.Index, state.IsLarge ? 1 : 0] ??= LawsAt(points, state.IsLarge);
        var isStrained = !state.Change.IsEmpty || state.Initial != default;
        for (var p = 0; p < points.Length; p++)
        {
            if (isStrained)
                states[p].Conditions = new(linear.FreeStrainAt(p, points[p], state));
            if (relief is not null && own[p] is SplitLaw split)
                (states[p].Bulk, states[p].Shear) = (split.Bulk, split.Shear);
        }

        relief?.FindBasis(points, states, basis);
        return new()
        {
            Dimension = Shape.Dimension,
            IsLarge = state.IsLarge,
            Points = points,
            States = states,
            Gradients = gradients,
            Laws = own,
            Relief = state.IsLarge ? largeRelief : relief,
            Basis = basis,
        };
    }

    private ConstitutiveLaw[] LawsAt(ReadOnlySpan<VolumePoint> points, bool isFinite) =>
        Array.ConvertAll(points.ToArray(), point => LawAt(point, isFinite));

    private ConstitutiveLaw LawAt(in VolumePoint point, bool isFinite)
    {
        var warmed = point.Temperature is { } temperature ? material.ElasticAt(temperature) ?? material : material;
        return material.IsInelastic
            ? InelasticLaw(warmed, isFinite)
            : new ElasticLaw(linear.LawAt(point), IsSheet ? ThinningOf(warmed, point.Position) : null);
    }

    private ConstitutiveLaw InelasticLaw(Material warmed, bool isFinite) =>
        IsSheet ? InelasticLaws.PlaneStress(warmed, isFinite)
        : isVolumetric ? InelasticLaws.Solid(warmed, isFinite).Volumetric
        : InelasticLaws.Solid(warmed, isFinite);

    /// <summary>The row zz of the compliance; null for a sheet whose constants do not give it.</summary>
    private double[]? ThinningOf(Material warmed, Vec3 position)
    {
        if (warmed is { E: { } e, PoissonRatio: { } nu })
            return [-nu / e, -nu / e, 0, 0, 0, 0];
        return StrainMeasure.IsSheet(warmed)
            ? null
            : Elasticity.Of(warmed).Rotated(region.Section.AxesAt(position)).Compliance().Column(Elasticity.Zz, 6).ToArray();
    }
}
