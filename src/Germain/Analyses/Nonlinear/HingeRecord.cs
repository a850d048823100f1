using Germain.Assembly;
using Germain.Elements;

namespace Germain.Analyses;

/// <summary>The hinges of one history, in the order in which they form. Two at a joint of two members count as one.</summary>
internal sealed class HingeRecord(Equilibrium equilibrium)
{
    // A hinge whose moment has fallen by this part has unloaded. Sites that are all within it make one plastic zone.
    private const double Relieved = 1e-3;

    private readonly Discretization discretization = equilibrium.Discretization;
    private readonly HingeSites sites = equilibrium.Hinges;
    private readonly List<Track> tracks = [];

    public IEnumerable<PlasticHinge> Hinges => tracks.Select(track => track.Hinge with { Rotation = track.Reported });

    /// <summary>
    /// Notes a state. Rotations are those of the last that it <paramref name="keeps"/>, and not of a mechanism's further travel.
    /// </summary>
    public void Add(State state, PathStep step, int index, bool keeps)
    {
        var all = sites.Members.ToDictionary(member => member, member => sites.Of(state, member));
        foreach (var (member, own) in all)
        {
            foreach (var zone in Zones(own).Where(zone => zone.Exists(site => site.Turn > 0)))
                Add(member, zone, step, index);
        }

        foreach (var track in tracks)
        {
            var element = discretization.ElementOfMember(track.Member);
            var isHeld = Array.Exists(all[track.Member], site => IsPlastic(site) && HingeSites.Adjoin(element, site, track.Site));
            track.Hinge = track.Hinge with { IsUnloaded = !isHeld };
            track.Reported = keeps ? track.Hinge.Rotation : track.Reported;
        }
    }

    private static bool IsPlastic(HingeSite site) => site.Moment.Length > 1 - Relieved;

    /// <summary>The runs of sites that carry the plastic moment in one sense.</summary>
    private static List<List<HingeSite>> Zones(HingeSite[] sites)
    {
        var (zones, before) = (new List<List<HingeSite>>(), default(HingeSite));
        foreach (var site in sites.Where(site => site.Moment != default))
        {
            if (IsPlastic(site) && !(IsPlastic(before) && before.Moment.Dot(site.Moment) > 0))
                zones.Add([]);
            if (IsPlastic(site))
                zones[^1].Add(site);
            before = site;
        }

        return zones;
    }

    private void Add(int member, List<HingeSite> zone, PathStep step, int index)
    {
        var (element, turn) = (discretization.ElementOfMember(member), zone.Sum(site => site.Turn));
        var site = zone.MaxBy(one => one.Turn) with { Position = zone.Sum(one => one.Turn / turn * one.Position) };

        // A hinge that was turning has moved here, if no other is nearer.
        bool IsSame(Track track) => track.Member == member && track.Step < index && track.Site.Moment.Dot(site.Moment) > 0
            && (zone.Exists(one => HingeSites.Adjoin(element, one, track.Site))
                || (!track.Hinge.IsUnloaded && Math.Abs(track.Site.Position - site.Position) < element.Meshed.Length / 8));
        var known = tracks.Where(IsSame).MinBy(track => Math.Abs(track.Site.Position - site.Position));
        if (known is null && TwinOf(member, site) is { } twin)
        {
            twin.Hinge = twin.Hinge with { Rotation = twin.Hinge.Rotation + turn };
            return;
        }

        if (known is null)
            tracks.Add(known = new(member, new(step.Case, step.Factor, element.Member.Name, site.Position) { Step = index }));
        (known.Site, known.Step) = (site, index);
        known.Hinge = known.Hinge with { LastPosition = site.Position, Rotation = known.Hinge.Rotation + turn };
    }

    /// <summary>The hinge of the one other beam that ends here, if nothing stops their joint from turning.</summary>
    private Track? TwinOf(int member, HingeSite site)
    {
        var (mesh, node) = (discretization.Mesh, NodeAt(member, site));
        var twin = node < 0 ? null
            : tracks.Find(track => track.Member != member && !track.Hinge.IsUnloaded && NodeAt(track.Member, track.Site) == node);
        if (twin is null || mesh.Members.Count(one => !one.Member.IsBar && one.Nodes.Contains(node)) > 2)
            return null;
        var turns = Array.ConvertAll(equilibrium.Structure.Constraints.FreedomOf, discretization.Layout.Locate);
        return Array.Exists(turns, free => free.Node == node && free.Component >= 3) ? twin : null;
    }

    private int NodeAt(int member, HingeSite site)
    {
        var meshed = discretization.Mesh.Members[member];
        return site.Position < 1e-9 * meshed.Length ? meshed.Nodes[0]
            : site.Position > (1 - 1e-9) * meshed.Length ? meshed.Nodes[^1]
            : -1;
    }

    private sealed class Track(int member, PlasticHinge hinge)
    {
        public int Member => member;

        public PlasticHinge Hinge { get; set; } = hinge;

        /// <summary>Where and in which step it last turned.</summary>
        public HingeSite Site { get; set; }

        public int Step { get; set; }

        public double Reported { get; set; }
    }
}
