using System.Runtime.CompilerServices;
using Germain.Materials;

namespace Germain.Elements;

/// <summary>
/// A plane or solid cell in the total Lagrangian form: its geometry at rest, and the state of its points. The history is each
/// point's law's in turn, and then that of the relief.
/// </summary>
internal readonly ref struct ContinuumCell
{
    public required int Dimension { get; init; }

    public required bool IsLarge { get; init; }

    public required Span<VolumePoint> Points { get; init; }

    public required Span<CellPoint> States { get; init; }

    /// <summary>The shape gradient of every function, point by point.</summary>
    public required Span<Vec3> Gradients { get; init; }

    /// <summary>Each point's law, which is a <see cref="SplitLaw"/> if there is a relief.</summary>
    public required ConstitutiveLaw[] Laws { get; init; }

    public required VolumeRelief? Relief { get; init; }

    /// <summary>The relief's functions.</summary>
    public required Span<double> Basis { get; init; }

    /// <summary>
    /// Finds every point's stress, and its tangent if that is wanted, from the amplitudes of all the functions.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Respond(
        scoped ReadOnlySpan<double> amplitudes, scoped ReadOnlySpan<double> committed, scoped Span<double> trial,
        bool withTangent)
    {
        var (functions, each, strength) = (Gradients.Length / Points.Length, Laws[0].HistorySize, 0.0);
        for (var p = 0; p < Points.Length; p++)
        {
            ref var at = ref States[p];
            var gradients = Gradients.Slice(p * functions, functions);
            at.F = DeformationGradient.At(Dimension, gradients, amplitudes, IsLarge, at.Strain);
            if (!(at.F.Determinant > 0))
                return false;
            var (law, tangent) = (Laws[p], withTangent ? 36 : 0);
            var history = committed.Slice(p * each, each);
            if (Relief is not null && law is SplitLaw split)
            {
                at.Dilatation = split.Dilatation(at.Conditions, at.Strain, at.VolumeGradient);
                (law, strength) = (split.Distortion, Math.Max(strength, split.Strength(history)));
            }

            if (!law.Update(at.Conditions, at.Strain, history, trial.Slice(p * each, each), at.Stress, at.Tangent[..tangent]))
                return false;
        }

        if (Relief is null)
            return true;
        Relief.FindMeanStresses(
            Points, States, Basis, strength, committed[(each * Points.Length)..], trial[(each * Points.Length)..]);
        for (var p = 0; p < Points.Length; p++)
        {
            ref var at = ref States[p];
            ((SplitLaw)Laws[p]).AddMeanStress(
                at.MeanStress, at.Modulus, at.Strain, at.VolumeGradient, at.Stress, at.Tangent[..(withTangent ? 36 : 0)]);
        }

        return true;
    }

    /// <summary>Adds the forces on the functions whose gradients are given, point by point.</summary>
    public void AddForces(scoped ReadOnlySpan<Vec3> gradients, scoped Span<double> f)
    {
        var count = gradients.Length / Points.Length;
        for (var p = 0; p < Points.Length; p++)
            States[p].F.AddForces(Dimension, gradients.Slice(p * count, count), States[p].Stress, Points[p].Volume, f);
    }

    /// <summary>Writes the tangent stiffness of those functions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stiffness(scoped ReadOnlySpan<Vec3> gradients, scoped Span<double> k)
    {
        Span<StrainOperator.Triple> tensors = stackalloc StrainOperator.Triple[9 * Points.Length];
        var isRelieved = Relief is { OmitsMean: true };
        for (var p = 0; p < Points.Length; p++)
        {
            ref var at = ref States[p];
            at.F.Spread(Dimension, at.Tangent, IsLarge ? Voigt.OfStress(at.Stress) : default, tensors[(9 * p)..]);
            isRelieved |= at.Modulus != at.Bulk;
        }

        new StrainOperator(Dimension).Stiffness(Points, gradients, tensors, k);
        if (!isRelieved)
            return;
        var count = gradients.Length / Points.Length;
        Span<double> rows = stackalloc double[Dimension * gradients.Length];
        for (var p = 0; p < Points.Length; p++)
        {
            ref var at = ref States[p];
            var row = rows[(p * Dimension * count)..];
            at.F.AddForces(Dimension, gradients.Slice(p * count, count), at.VolumeGradient, Points[p].Volume, row);
        }

        Relief!.AddStiffness(Points, States, Basis, rows, k);
    }
}
