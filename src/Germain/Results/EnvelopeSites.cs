using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Results;

/// <summary>The bounds of probes, and of the means along paths.</summary>
internal sealed class EnvelopeSites(EnvelopeTerms terms, ProbeSet probes)
{
    private readonly Discretization discretization = terms.First.Solution.Discretization;

    /// <summary>Warns of the probes and paths whose values cannot be added from ranges.</summary>
    public static void WarnOfOmissions(ProbeSet probes, Discretization discretization, Analysis analysis, Diagnostics diagnostics)
    {
        var sites = probes.For(discretization).Select(site => (Kind: "probe", Site: site, Subject: (object)site.Probe))
            .Concat(probes.Paths.For(discretization)
                .Select(one => (Kind: "path", one.Stations[0].Site, Subject: (object)one.Path)));
        foreach (var (kind, site, subject) in sites.Where(one => !Adds(one.Site, discretization)))
        {
            diagnostics.Warn(
                $"The envelope of analysis '{analysis.Name}' leaves out {kind} '{site.Probe.Name}': " +
                $"'{site.Probe.Value}' is not a sum over the modes or the axles. Read a component.", subject, "value");
        }
    }

    public Dictionary<string, Bounds> Probes() => probes.For(discretization).Where(site => site.Rate == 0 && IsKept(site))
        .ToDictionary(site => site.Probe.Name, site => terms.Ranges.Count == 0
            ? terms.Over(one => one.Probes[site.Probe.Name])
            : terms.Overall(EnvelopeTerms.Widest(Each([.. site.Sides(discretization)]))));

    public Dictionary<string, Bounds> Means() => probes.Paths.For(discretization).Where(one => IsKept(one.Stations[0].Site))
        .ToDictionary(one => one.Path.Name, one => terms.Ranges.Count == 0 || one.Stations[0].Site.IsLinear(discretization)
            ? terms.Over(result => result.Paths[one.Path.Name].Mean)
            : MeanOfBounds(PathSet.Shares(one.Stations)));

    private static bool Adds(ProbeSite site, Discretization discretization) =>
        site.IsLinear(discretization) || DesignMoments.IndexOf(site.Probe.Value) >= 0;

    private bool IsKept(ProbeSite site) => terms.Ranges.Count == 0 || Adds(site, discretization);

    private Bounds MeanOfBounds(List<(ProbeSite Site, double Share)> points)
    {
        double[] Mean(double[] values) => [values.Zip(points, (value, point) => value * point.Share).Sum()];
        var each = Each([.. points.Select(point => point.Site)]).Select(term => (Mean(term.Min), Mean(term.Max)));
        return terms.Overall(EnvelopeTerms.Widest(each));
    }

    private IEnumerable<(double[] Min, double[] Max)> Each(ProbeSite[] sites) =>
        DesignMoments.IndexOf(sites[0].Probe.Value) is >= 0 and var design
            ? EnvelopeTerms.Design(design, name => Moments(Array.ConvertAll(sites, site => site.WithValue(name))))
            : terms.Each(one => Array.ConvertAll(sites,
                site => one.State is null ? one.Probes[site.Probe.Name] : one.Read(probes, site)));

    private IEnumerable<(double[] Min, double[] Max)> Moments(ProbeSite[] sites) =>
        terms.Each(one => Array.ConvertAll(sites, site => one.Read(probes, site)));
}
