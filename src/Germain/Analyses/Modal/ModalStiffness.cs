using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>The stiffness with which a structure vibrates.</summary>
/// <param name="Matrix">K, or under a preload K + Kσ.</param>
/// <param name="Holds">The holds that remain. A direction that has mass is a true mode, and needs none.</param>
/// <param name="Geometric">Kσ, under a preload.</param>
internal sealed record ModalStiffness(SymmetricMatrix Matrix, IReadOnlyList<Hold> Holds, SymmetricMatrix? Geometric)
{
    /// <summary>Throws if the preload is past the critical load.</summary>
    public static ModalStiffness Of(Setup setup, SymmetricMatrix mass, string? preload, Analysis analysis)
    {
        var system = setup.System;
        if (setup.Tangent is { } tangent)
            return new(tangent, [], SymmetricMatrix.Combine(1, tangent, -1, system.StiffnessWith([])));
        var deforms = analysis is ModalAnalysis { PreloadDeforms: true };
        var geometric = preload is null ? null
            : (setup.Preload ?? setup.GeometricStiffnessOf(preload, deforms)).Assemble(system.Store);
        var unstressed = system.Stiffness.Holds;
        SymmetricMatrix With(IReadOnlyList<Hold> holds)
        {
            var elastic = system.StiffnessWith(holds);
            return geometric is null ? elastic : SymmetricMatrix.Combine(1, elastic, 1, geometric);
        }

        if (geometric is not null)
        {
            unstressed = [.. unstressed.Except(PrestressedHolds.Stressed(system, geometric).Select(one => one.Hold))];
            CriticalLoad.Factorize(system, With(unstressed), geometric, preload!, analysis).Dispose();
        }

        var massless = MasslessMotions.Among(unstressed, mass);
        HoldChecks.Note(system.Structure, massless, system.Context.Diagnostics);
        return new(With(massless), massless, geometric);
    }

    /// <summary>The same with every motion held that has neither stiffness nor mass; null if all are held already.</summary>
    public ModalStiffness? WithMasslessMotionsHeld(LinearSystem system, SymmetricMatrix mass)
    {
        var added = MasslessMotions.Beyond(Holds, system, Matrix, mass);
        if (added.Count == 0)
            return null;

        var matrix = SymmetricMatrix.Combine(1, Matrix, 0, Matrix);
        added.ForEach(hold => hold.AddTo(matrix));
        HeldMotion.Note("These freedoms have neither stiffness nor mass", added, system.Structure, system.Context.Diagnostics);
        return this with { Matrix = matrix, Holds = [.. Holds, .. added] };
    }
}
