using Germain.Assembly;
using Germain.Elements;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Analyses;

/// <summary>A case whose every result is combined from its own values in a set of states: peaks, or root mean squares.</summary>
internal static class PeakCase
{
    public static CaseResult Of(
        Setup setup, string name, List<CaseState> states, SupportForces[] supports, PeakCombination combination,
        Dictionary<string, double> probes)
    {
        var (discretization, execution) = (setup.System.Discretization, new Execution(setup.Context.Execution.Threads));
        var reactions = Array.ConvertAll(supports, forces => forces.Reactions);
        var totals = Array.ConvertAll(reactions, forces => new NodalValues(discretization, forces).Resultant());
        var total = Enumerable.Range(0, 6).Select(component => combination.Of(j => totals[j][component])).ToList();

        var (smoother, sites) = (setup.Smoother, setup.Probes);
        var stresses = states.ConvertAll(state => new Lazy<StressField?>(() => smoother.Smooth(state)));
        var displacements = combination.Of(states.ConvertAll(state => state.Displacements), setup.Context.Execution);
        var supportForces = combination.Of(reactions, setup.Context.Execution);
        StressField? Stresses() => discretization.Mesh.Parts.Count == 0
            ? null
            : new PeakStresses(stresses.ConvertAll(own => own.Value!), combination, execution);
        MemberCurves Curves(int member) =>
            combination.Of(states.ConvertAll(state => state.CurvesOf(member)), discretization.ElementOfMember(member));
        var snapshot = new Snapshot(name, new NodalValues(discretization, displacements), Stresses, Curves)
        {
            Reactions = new(discretization, supportForces),
            SupportedNodes = setup.System.Structure.SupportedNodes,
        };
        return new CaseResult(snapshot)
        {
            ReactionTotal = new(new(total[0], total[1], total[2]), new(total[3], total[4], total[5])),
            Supports = combination.Of(supports, one => one.Supports),
            Cuts = combination.Of(supports, one => one.Cuts),
            Storeys = PeakResultants.Storeys(setup, states, supports, combination),
            Springs = PeakResultants.Springs(states, combination),
            Paths = PeakResultants.Paths(setup, states, stresses, combination),
            Probes = probes,
            PeakAt = site => combination.Of(j => sites.Read(site, states[j], new(discretization, reactions[j]), stresses[j])),
        };
    }

    /// <summary>Each motion as a static state under its own inertia, with the forces that hold it.</summary>
    public static (List<CaseState> States, SupportForces[] Forces) Solved(
        Setup setup, DynamicAnalysis analysis, List<DynamicState> motions)
    {
        var (discretization, execution, preload) = (setup.System.Discretization, setup.Context.Execution, setup.Preload);
        var unloaded = new LoadSet("", discretization);
        var states = motions.ConvertAll(motion => new CaseState(
            discretization, motion.Loads ?? unloaded, motion.Displacement ?? unloaded.Forces)
        {
            Inertia = analysis.Mass == MassModel.Consistent ? motion.Inertia : null,
            Prestress = preload?.State,
        });
        var forces = discretization.Multiply(
            discretization.MassOf(analysis.Mass), motions.ConvertAll(motion => motion.Inertia ?? unloaded.Forces), execution);
        foreach (var (state, own) in states.Zip(forces))
        {
            if (preload is not null)
                Vectors.AddScaled(1, preload.Times(state.Displacements), own);
            Vectors.Scale(-1, own);
        }

        ElementMatrix? geometric = preload is null ? null : preload.OfCell;
        return (states, SupportForces.Of(setup.System.Structure, states, execution, j => forces[j], geometric));
    }

    /// <summary>The probes, from the signals' values in each state and the <paramref name="peak"/> of each signal.</summary>
    public static Dictionary<string, double> Probes(
        Setup setup, DynamicAnalysis analysis, ProbeSignals signals, List<double[]> values, Func<int, double> peak,
        PeakCombination combination)
    {
        var (peaks, diagnostics) = (new Dictionary<string, double>(), setup.Context.Diagnostics);
        foreach (var (probe, starts, width, function) in signals.Probes)
        {
            if (probe.Value == PeakStresses.VonMises)
                peaks[probe.Name] = starts.Max(start => combination.VonMises((c, j) => values[j][start + c]));
            else if (width == 1)
                peaks[probe.Name] = starts.Max(peak);
            else if (DesignMoments.IndexOf(probe.Value) is >= 0 and var design)
                peaks[probe.Name] = starts.Max(s => DesignMoments.OfPeaks(design, new(peak(s), peak(s + 1), peak(s + 2))));
            else if (width == 4 && Enumerable.Range(starts[0], width).Select(peak).ToArray() is [var n, .. var moments])
                peaks[probe.Name] = Math.Max(Math.Abs(function([n, .. moments])), Math.Abs(function([-n, .. moments])));
            else
                diagnostics.Warn(
                    $"Analysis '{analysis.Name}' leaves out probe '{probe.Name}': " +
                    $"'{probe.Value}' has no peak, as it is not a sum over the modes.", probe);
        }

        return peaks;
    }
}
