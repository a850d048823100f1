using Germain.Assembly;
using Germain.Elements;

namespace Germain.Recovery;

/// <summary>Reads probes on members.</summary>
internal static class MemberProbes
{
    /// <summary>The normal stress on the upper face, the axis or the lower face.</summary>
    public const string FibreStress = "sxx";

    public const string GreatestStress = "stress_max";
    private const string LeastStress = "stress_min";
    private const string Shear = "shear_stress";
    private const string VonMises = "von_mises";

    /// <summary>The quantities that a member offers beside its displacements.</summary>
    public static IEnumerable<string> Offered(MemberElement element) =>
        MemberQuantities.Of(element.Kind).Where(entry => entry.Quantity != MemberQuantity.Stress).Select(entry => entry.Name)
            .Concat(element is { IsBar: true, Member.Section.Material.YieldStress: not null } or { Yield: FibreBeam }
                ? [NonlinearMeasure.PlasticStrain] : [])
            .Concat(element.ShearPoints is null ? [] : [Shear, VonMises])
            .Concat(UprightStress(element.Section, element.DepthAxis) is null ? [] : [FibreStress])
            .Concat(element.Section is { StressPerMy: not null, StressPerMz: not null } ? [GreatestStress, LeastStress] : []);

    /// <summary>Whether a quantity is linear in the solution, so that its values in modes can be superposed.</summary>
    public static bool IsLinear(string quantity) => quantity is not (GreatestStress or LeastStress or Shear or VonMises);

    public static bool CombinesStresses(string quantity) => quantity is Shear or VonMises;

    public static double Read(ProbeSite site, CaseState state)
    {
        var (index, position) = site.Member!;
        var member = new MemberResult(state.Discretization.ElementOfMember(index), state.CurvesOf(index));
        if (site.Freedom >= 0)
            return member.MotionAt(position)[site.Freedom];
        var (element, forces) = (member.Element, member.ForcesAt(MemberLoads.OnFlexible(member.Element, position, site.Probe)));
        switch (site.Probe.Value)
        {
            case GreatestStress:
                return member.Stress(forces, position)!.Value.Max;
            case LeastStress:
                return member.Stress(forces, position)!.Value.Min;
            case Shear:
                return member.CombinedStressAt(position)!.Value.Shear;
            case VonMises:
                return member.CombinedStressAt(position)!.Value.VonMises;
            case NonlinearMeasure.PlasticStrain when !element.IsBar:
                return member.Curves.Fibres?.At(position).PlasticStrain ?? 0;
            case NonlinearMeasure.PlasticStrain:
                var cell = Math.Max(0, Array.FindLastIndex(element.Positions[..^1], start => start <= position));
                var history = state.Deflection?.State.History[state.Discretization.BlockOfMember(index)];
                return history is null ? 0 : element.BarLaw!.PlasticStrain(history.AsSpan(cell * element.HistorySize));
            case "B":
                return forces.B;
            case FibreStress:
                var height = site.Probe.Surface switch { Surface.Middle => 0, Surface.Bottom => -1, _ => 1 };
                return member.Curves.Fibres?.At(position).Faces[1 - height]
                    ?? OnFace(element.SectionAt(position), element.DepthAxis, forces, height);
            default:
                var quantity = MemberQuantities.Of(element.Kind).First(entry => entry.Name == site.Probe.Value).Quantity;
                return member.Curves.Value(quantity.Channel(), position);
        }
    }

    /// <summary>
    /// The normal stress in the middle of the upper face (1), at the centroid (0) or in the middle of the lower (−1).
    /// </summary>
    private static double OnFace(MemberSection section, int depthAxis, SectionForces forces, int side)
    {
        if (side == 0 || section is { IsLopsided: false })
        {
            var bending = (depthAxis == 1 ? forces.Mz : forces.My) * UprightStress(section, depthAxis)!.Value;
            return (forces.N == 0 ? 0 : forces.N / section.A) - side * bending;
        }

        double Height(Fibre fibre) => side * (depthAxis == 1 ? fibre.Y : fibre.Z);
        var face = section.Fibres.Max(Height);
        var stresses = section.Fibres.Where(fibre => Height(fibre) >= face * (1 - 1e-9))
            .Select(fibre => section.StressAt(fibre, forces.N, forces.My, forces.Mz, forces.B)).ToList();
        return (stresses.Min() + stresses.Max()) / 2;
    }

    private static double? UprightStress(MemberSection section, int depthAxis) =>
        depthAxis == 1 ? section.StressPerMz : section.StressPerMy;
}
