using Germain.Assembly;
using Germain.Elements;
using Germain.Recovery;

namespace Germain.Analyses;

/// <summary>
/// The peaks of named supports, cuts, storeys, springs and paths, each combined from its own value in every mode.
/// </summary>
internal static class PeakResultants
{
    public static Wrench Of(this PeakCombination combination, Func<int, Wrench> inMode)
    {
        double Peak(int component) => combination.Of(j => inMode(j)[component]);
        return new(new(Peak(0), Peak(1), Peak(2)), new(Peak(3), Peak(4), Peak(5)));
    }

    public static Dictionary<string, Wrench> Of(
        this PeakCombination combination, SupportForces[] inModes,
        Func<SupportForces, IReadOnlyDictionary<string, Wrench>> named) =>
        named(inModes[0]).Keys.ToDictionary(name => name, name => combination.Of(j => named(inModes[j])[name]));

    /// <summary>A drift is the peak of a difference, which is not the difference of two peaks.</summary>
    public static Dictionary<string, StoreyResult> Storeys(
        Setup setup, IReadOnlyList<CaseState> states, SupportForces[] forces, PeakCombination combination)
    {
        var inModes = states.Zip(forces, (state, own) => setup.Probes.Storeys.Read(state, own.Storeys)).ToList();
        return inModes[0].ToDictionary(storey => storey.Key, storey =>
        {
            var own = inModes.ConvertAll(mode => mode[storey.Key]);
            Vec3 Peak(Func<StoreyResult, Vec3> of) => new(combination.Of(j => of(own[j]).X), combination.Of(j => of(own[j]).Y));
            Vec3[] drifts = [.. storey.Value.Drifts.Select((_, upright) => Peak(one => one.Drifts[upright]))];
            return new StoreyResult(storey.Value.Height, StoreySet.Largest(drifts), Peak(one => one.Shear)) { Drifts = drifts };
        });
    }

    /// <summary>The force in a one-way spring is no sum over the modes, and is left out.</summary>
    public static Dictionary<string, Wrench> Springs(IReadOnlyList<CaseState> states, PeakCombination combination)
    {
        var inModes = states.Select(state => SpringForces.Of(new(state.Discretization, state.Displacements))).ToList();
        return states[0].Discretization.Mesh.Model.Springs.Index().Where(spring => spring.Item.Only is null)
            .Select(spring => spring.Item.NameAt(spring.Index))
            .ToDictionary(name => name, name => combination.Of(j => inModes[j][name]));
    }

    public static Dictionary<string, PathResult> Paths(
        Setup setup, IReadOnlyList<CaseState> states, IReadOnlyList<Lazy<StressField?>> stresses, PeakCombination combination)
    {
        var peaks = new Dictionary<string, PathResult>();
        foreach (var (path, stations) in setup.Probes.Paths.For(setup.System.Discretization))
        {
            List<double[]> InModes(PathStation[] points) =>
                [.. states.Select((state, j) => setup.Probes.Read(points, state, stresses[j]))];
            if (DesignMoments.IndexOf(path.Value) is >= 0 and var design)
            {
                var m = DesignMoments.Sources.Select(name => Array.ConvertAll(stations, station => station.WithValue(name)))
                    .Select(points => combination.Of(InModes(points), setup.Context.Execution)).ToList();
                double[] moments = [.. m[0].Select((mx, i) => DesignMoments.OfPeaks(design, new(mx, m[1][i], m[2][i])))];
                peaks[path.Name] = PathSet.ResultOf(stations, moments, PathSet.Integral(stations, moments));
                continue;
            }

            if (!stations[0].Site.IsLinear(setup.System.Discretization))
            {
                setup.Context.Diagnostics.Warn(
                    $"Spectrum and random analyses leave out path '{path.Name}': '{path.Value}' is not a sum over the modes. " +
                    "Read a component.",
                    path, "value");
                continue;
            }

            var values = InModes(stations);
            var integrals = values.ConvertAll(inMode => PathSet.Integral(stations, inMode));
            peaks[path.Name] =
                PathSet.ResultOf(stations, combination.Of(values, setup.Context.Execution), combination.Of(j => integrals[j]));
        }

        return peaks;
    }
}
