using Germain.Elements;
using Germain.Modeling;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// Warns where a beam carries what its hinges or its fibres take no account of. Each warning names the worst member.
/// </summary>
internal static class BeamLimits
{
    // Up to this part of its squash load an I section keeps its plastic moment. Beyond it, that falls in a line to nothing.
    private const double SlightThrust = 0.15;

    // A moment about the weak axis below this part of the plastic moment about the strong one is no concern.
    private const double SlightSideways = 0.03;

    // By von Mises, a material yields in shear at this part of its yield stress.
    private const double ShearYield = 0.57735;

    private const double Allowed = 1 + 1e-3;

    public static void Check(Diagnostics diagnostics, Analysis analysis, IEnumerable<Snapshot> states)
    {
        var all = from state in states
                  where state.Discretization.HasMembers
                  from index in Enumerable.Range(0, state.Mesh.Members.Count)
                  where state.Discretization.ElementOfMember(index).Yield is not null
                  from concern in ConcernsOf(state.Member(index), analysis.IsNonlinear)
                  select concern;
        foreach (var (_, _, section, text) in all.GroupBy(one => one.Kind, (_, same) => same.MaxBy(one => one.Size)!))
            diagnostics.Warn($"In analysis '{analysis.Name}', {text}", section);
    }

    private static IEnumerable<Concern> ConcernsOf(MemberResult member, bool yields)
    {
        var (element, name, given) = (member.Element, $"member '{member.Member.Name}'", member.Member.Section);
        var stations = member.Stations();
        if (yields && element.ShearPoints is not null && given.Material!.YieldStress is { } strength
            && stations.Max(
                one => member.CombinedStressAt(one.Position)?.Shear) / (ShearYield * strength) is > Allowed and var shear)
        {
            yield return new(
                "shear", shear, given, Invariant($"the shear stress in {name} is {shear:0.00} times that at which it yields, ") +
                "but a beam's shear and torsion stay elastic. Its strength is overstated; shells or solids would find it.");
        }

        if (element.Yield is not HingedBeam { Capacity: var capacity })
            yield break;
        double Usage(SectionForces forces) => double.Hypot(forces.My / capacity.X, forces.Mz / capacity.Y);
        if (!yields)
        {
            if (stations.Max(one => Usage(one.Forces)) is > Allowed and var usage)
            {
                yield return new("elastic", usage, given, Invariant($"{name} carries {usage:0.00} times its plastic moment, ") +
                    "but this analysis keeps it elastic. Strengthen it, or let hinges form in a 'nonlinear' analysis.");
            }

            yield break;
        }

        // The plastic modulus of most shapes is close to their area times their radius of gyration.
        var section = element.Section;
        var squash = given.Material!.YieldStress * section.A
            ?? capacity.X * Math.Sqrt(section.A / Math.Max(section.Iy, section.Iz));
        var thrust = stations.Select(one => (Part: Math.Abs(one.Forces.N) / squash, Usage: Usage(one.Forces)))
            .Where(one => one.Part > SlightThrust && (1 - SlightThrust) * one.Usage > 1 - one.Part).Select(one => one.Part)
            .DefaultIfEmpty().Max();
        if (thrust > 0)
        {
            yield return new("axial", thrust, given,
                Invariant($"the axial force in {name} is about {100 * thrust:F0} % of its squash load, ") +
                "which lowers its plastic moment, and hinges ignore that. " +
                "Reduce 'plastic_moment', or give a shape and a 'yield' in its place.");
        }

        if (element.Kind != FreedomSets.Space || given.PlasticMomentZ is not null
            || Math.Abs(section.Iy / section.Iz - 1) < SlightSideways)
            yield break;
        var weak = stations.Max(one => Math.Abs(section.Iy < section.Iz ? one.Forces.My : one.Forces.Mz)) / capacity.X;
        if (weak > SlightSideways)
        {
            yield return new(
                "weak", weak, given, $"{name} is bent about its weak axis, where it is given the same plastic moment as about " +
                "its strong one. Give 'plastic_moment' for local y, and 'plastic_moment_z' for local z.");
        }
    }

    private sealed record Concern(string Kind, double Size, Section Section, string Text);
}
