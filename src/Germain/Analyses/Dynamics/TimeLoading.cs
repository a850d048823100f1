using Germain.Modeling;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>What drives a transient analysis: its excitations, and their factors in time.</summary>
internal sealed class TimeLoading
{
    // A sine that has eleven steps to its period strays from its chords by this much.
    private const double Coarse = 0.025;

    // A force that crosses a span in fewer steps than this is no smooth load on its first mode.
    private const int FewestStepsAcross = 20;

    private readonly TransientAnalysis analysis;
    private readonly List<TimeCurve> sources;
    private readonly List<Excitation> excitations = [];
    private readonly Route? route;

    public TimeLoading(Setup setup, TransientAnalysis analysis)
    {
        this.analysis = analysis;
        sources = [.. TimeCurve.Of(analysis.History), .. TimeCurve.Of(analysis.Ground)];
        foreach (var (source, name) in analysis.History.Keys.Index())
            excitations.AddRange(Excitation.OfCase(setup, analysis, name, source));
        foreach (var (index, axis) in analysis.Ground.Keys.Index())
            excitations.Add(Excitation.OfGround(setup.System, analysis, axis, analysis.History.Count + index));

        // A train's loads are sums of unit forces at fixed places, whose terms come last and have no source.
        if (analysis.Moving is not { } crossing)
            return;
        route = new(setup.System.Discretization, setup.Probes, analysis, crossing.Train, setup.Context.Diagnostics);
        foreach (var loads in route.UnitLoads(setup.System.Structure, analysis.Name, setup.Context))
            excitations.Add(new(-1, 0, new() { Loads = loads }, setup.System.Structure.Reduce(loads.Forces)));
        NoteShortfall(crossing, route.Breaks[^1], setup);
    }

    public IReadOnlyList<Excitation> Excitations => excitations;

    /// <summary>
    /// Each excitation's factor. Derivatives are central differences over a step, which give a kink its right impulse.
    /// Before time zero everything is at rest, so the first has only half a step for its impulse.
    /// </summary>
    public double[] FactorsAt(double time)
    {
        var (factors, step) = (new double[excitations.Count], analysis.Step);
        var ofTrain = route?.Samples.Length ?? 0;
        foreach (var (distance, force) in analysis.Moving?.Train.Axles ?? [])
            route!.Place(analysis.Moving!.Speed * time - distance, -force, factors.AsSpan(^ofTrain));
        for (var e = 0; e < factors.Length - ofTrain; e++)
        {
            var (source, derivative) = (excitations[e].Source, excitations[e].Derivative);
            var now = At(source, time);
            var (before, after) = derivative == 0 ? default : (At(source, Math.Abs(time - step)), At(source, time + step));
            factors[e] = derivative switch
            {
                0 => now,
                1 => (after - before) / (2 * step),
                _ => (after - 2 * now + before) / (step * step),
            };
        }

        return factors;
    }

    /// <summary>
    /// Warns of each function whose area between the steps differs too much from that of the straight lines that replace it.
    /// </summary>
    public void WarnOfCoarseSteps(double[] time, Diagnostics diagnostics)
    {
        if (route?.Breaks[^1] / (FewestStepsAcross * analysis.Moving?.Speed) is { } longest && analysis.Step > longest)
        {
            diagnostics.Warn(
                Invariant($"The train of analysis '{analysis.Name}' crosses in under {FewestStepsAcross} steps. ") +
                Invariant($"Take a 'step' of at most {longest:G2}."), analysis, "step");
        }

        foreach (var (source, (name, _, curve)) in sources.Index())
        {
            var (size, missed, next, corners) = (0.0, 0.0, 0, curve.Points ?? []);
            for (var i = 1; i < time.Length; i++)
            {
                var (from, to, first, last) = (time[i - 1], time[i], At(source, time[i - 1]), At(source, time[i]));
                var previous = (Time: from, Size: Math.Abs(first), Error: 0.0);
                void Include(double t, double value)
                {
                    var chord = double.Lerp(first, last, (t - from) / (to - from));
                    var here = (Time: t, Size: Math.Abs(value), Error: Math.Abs(value - chord));
                    size += (t - previous.Time) * (here.Size + previous.Size);
                    missed += (t - previous.Time) * (here.Error + previous.Error);
                    previous = here;
                }

                // Uneven fractions keep a formula's period from hiding between the samples.
                foreach (var t in curve.Points is null ? [double.Lerp(from, to, 0.382),
                    double.Lerp(from, to, 0.707)] : Array.Empty<double>())
                    Include(t, At(source, t));
                for (; next < corners.Count && corners[next].X <= to; next++)
                {
                    if (corners[next].X > from)
                        Include(corners[next].X, corners[next].Y);
                }

                Include(to, last);
            }

            if (missed > Coarse * size)
            {
                diagnostics.Warn(
                    Invariant(
                        $"The time step of analysis '{analysis.Name}' is too coarse for the {name}: straight lines between ") +
                    Invariant($"the steps miss {100 * missed / size:F0} % of it. Take a shorter 'step': ") +
                    "that of a record, or 1/20 of a period.",
                    analysis, "step");
            }
        }
    }

    private void NoteShortfall(Crossing crossing, double length, Setup setup)
    {
        // The last axle has as good as left when the analysis ends within half a step of that.
        var needed = (length + crossing.Train.Axles.Max(axle => axle.Distance)) / crossing.Speed;
        if (analysis.Duration + analysis.Step / 2 >= needed)
            return;
        var (run, unit) = (crossing.Speed * analysis.Duration, setup.Model.Units.Length);
        setup.Context.Diagnostics.Note(
            Invariant($"Analysis '{analysis.Name}' ends before its train has crossed: the front has run {run:G4} {unit}, on a ") +
            Invariant($"route of {length:G4} {unit}. The worst may be still to come. The last axle leaves at {needed:G4} s."),
            analysis, "duration");
    }

    private double At(int source, double time) => sources[source].At(time, analysis);
}
