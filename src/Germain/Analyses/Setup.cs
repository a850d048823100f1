using Germain.Assembly;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>What a structural analysis works on. Nothing in it can start another analysis.</summary>
/// <param name="Statics">Its equations, with their solver.</param>
/// <param name="Loads">The load cases on those equations.</param>
/// <param name="Recovery">The smoothing of their stresses.</param>
/// <param name="Probes">The model's probes.</param>
/// <param name="Recorder">Where to leave matrices that are to be shown.</param>
/// <param name="Earlier">The results of the analyses solved so far, by name.</param>
internal sealed record Setup(
    LinearStatics Statics, LoadCases Loads, StressRecovery Recovery, ProbeSet Probes, SystemRecorder Recorder,
    IReadOnlyDictionary<string, AnalysisResult> Earlier)
{
    /// <summary>In a dynamic analysis, the geometric stiffness of its preload.</summary>
    public GeometricStiffness? Preload { get; init; }

    /// <summary>The state that settled which one-way parts these equations have.</summary>
    public CaseState? Settled { get; init; }

    /// <summary>About a nonlinear state, the stiffness there.</summary>
    public Numerics.SymmetricMatrix? Tangent { get; init; }

    public LinearSystem System => Statics.System;

    public SolveContext Context => System.Context;

    public Smoother Smoother => new(Recovery, Context.Execution);

    public Model Model => System.Mesh.Model;

    /// <summary>The geometric stiffness of a load case or combination, in its solution of first order.</summary>
    public GeometricStiffness GeometricStiffnessOf(string name, bool deforms = false)
    {
        var state = Settled?.Loads.Name == name ? Settled : Statics.Solve([Loads.Named(name)])[0];
        return new(System.Structure, state, Context, deforms: deforms);
    }
}
