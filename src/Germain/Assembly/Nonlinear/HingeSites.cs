using Germain.Elements;

namespace Germain.Assembly;

/// <summary>
/// The places of a structure at which plastic hinges can form, so that its path can be made to meet each as it does.
/// </summary>
internal sealed class HingeSites(Discretization discretization)
{
    // A step ends when the moment would be this part beyond the plastic one. The new hinge is then in the tangent.
    private const double Beyond = 2e-5;

    // A moment this near to the plastic one is there already, as beside the one hinge of two at a joint that turns.
    private const double There = 1e-6;

    // A new hinge that has turned by more than this part of its member's elastic rotation formed well before the step's end.
    private const double Late = 1e-4;

    // A moment that is this near to the plastic one is about to form a hinge.
    private const double Near = 1e-4;

    private readonly List<(int Member, HingedBeam Beam)> beams =
    [
        .. from member in Enumerable.Range(0, discretization.Mesh.Members.Count)
           let beam = discretization.ElementOfMember(member).Yield as HingedBeam
           where beam is not null
           select (member, beam),
    ];

    public bool IsEmpty => beams.Count == 0;

    /// <summary>The members that can have hinges.</summary>
    public IEnumerable<int> Members => beams.Select(one => one.Member);

    /// <summary>Whether a hinge that turns at one site may move on to another.</summary>
    public static bool Adjoin(MemberElement member, HingeSite a, HingeSite b) =>
        a.Moment.Dot(b.Moment) > 0 && Math.Abs(a.Position - b.Position) <= member.Meshed.Length / 16;

    /// <summary>A member's sites in order.</summary>
    public HingeSite[] Of(State state, int member)
    {
        var (element, history) = (discretization.ElementOfMember(member), state.History[discretization.BlockOfMember(member)]);
        var sites = new HingeSite[HingeProjection.Sites * element.Meshed.Count];
        for (var i = 0; i < sites.Length; i++)
        {
            var (cell, site) = Math.DivRem(i, HingeProjection.Sites);
            sites[i] = ((HingedBeam)element.Yield!).SiteOf(cell, site, history.AsSpan(cell * element.HistorySize));
        }

        return sites;
    }

    /// <summary>
    /// How many times as far as a nearby state the path can go before a hinge forms. With large displacements it stops just short
    /// first, since the stability of a state can only be judged over a short step across a kink.
    /// </summary>
    public double Foresee(State last, State nearby) => Dormant(last, nearby).Select(site =>
    {
        var (from, to) = (site.Before.Moment.Length, site.After.Moment.Length);
        var aim = last.IsLarge && from < 1 - Near ? 1 - Beyond : 1 + Beyond;
        return to > from && from < 1 - There ? (aim - from) / (to - from) : double.PositiveInfinity;
    }).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>Whether a hinge formed within a step, and not at its start or its end.</summary>
    public bool AreOverrun(State last, State next) =>
        Dormant(last, next).Any(site => site.Before.Moment.Length < 1 - Near && site.After.Turn > Late * site.Beam.ElasticTurn);

    /// <summary>The sites at which no hinge turned in one state, nor beside which.</summary>
    private IEnumerable<(HingedBeam Beam, HingeSite Before, HingeSite After)> Dormant(State last, State next)
    {
        foreach (var (member, beam) in beams)
        {
            var (element, sites) = (discretization.ElementOfMember(member), Of(last, member));
            var turning = Array.FindAll(sites, site => site.Turn > 0);
            foreach (var (before, after) in sites.Zip(Of(next, member)))
            {
                if (!Array.Exists(turning, hinge => Adjoin(element, hinge, after)))
                    yield return (beam, before, after);
            }
        }
    }
}
