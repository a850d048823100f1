using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// Warns of beams whose elements are too long for a mode. With the wave number k, a cubic element of length h overstates a
/// buckling load by (kh)⁴/720 and a linear one, in stretching, twisting or shear, by (kh)²/12. A frequency errs by half as much.
/// </summary>
internal static class MemberResolution
{
    private const double Tolerated = 0.01;

    /// <summary>Whether a member has compression above the round-off of its other forces.</summary>
    public static bool IsCompressed(MemberCurves forces) => Compression(forces) > 1e-7 * Moment(forces) / forces.Breaks[^1];

    /// <summary>The greatest compression along a member, or zero.</summary>
    public static double Compression(MemberCurves forces) => Math.Max(0, Samples(forces, 0).Max(force => -force));

    /// <summary>The greatest size of the axial force along a member.</summary>
    public static double AxialForce(MemberCurves forces) => Samples(forces, 0).Max(Math.Abs);

    /// <summary>The lesser EI of a beam.</summary>
    public static double Rigidity(MemberSection section) =>
        section.E * (section.Iy > 0 && section.Iz > 0 ? Math.Min(section.Iy, section.Iz) : section.Iy + section.Iz);

    /// <summary>A beam's section at the end where it bends more easily.</summary>
    public static MemberSection Slenderest(MemberElement element)
    {
        var (first, last) = (element.SectionAt(0), element.SectionAt(element.Meshed.Length));
        return Rigidity(first) <= Rigidity(last) ? first : last;
    }

    public static void WarnOfBuckling(
        LinearSystem system, Analysis analysis, IReadOnlyList<MemberCurves> forces, double[] factors) =>
        Warn(system, analysis, factors.Length, j => From(j, factors.Length), (member, section) =>
        {
            var (compression, moment, rigidity) = (Compression(forces[member]), Moment(forces[member]), Rigidity(section));
            var twisting = section.J > 0 ? moment * moment / (rigidity * section.G * section.J) : 0;
            var shear = Math.Max(section.ShearComplianceY, section.ShearComplianceZ) * compression * compression / rigidity;

            // The twist of a beam that warps is as smooth as its deflection.
            var (cubic, linear) = forces[member].Warps ? (twisting, 0) : (0.0, twisting);
            return j =>
            {
                var square = factors[j] * factors[j];
                var waves = Math.Max(factors[j] * compression / rigidity, WarpedWaves(section, square * cubic));
                return (waves * waves / 720, square * (linear / 24 + shear / 12));
            };
        });

    /// <summary>
    /// Checks values of ω, with their shapes where there are any. <paramref name="describe"/> names one by its index.
    /// </summary>
    public static void WarnOfVibration(
        LinearSystem system, Analysis analysis, List<(double Omega, NodalValues? Shape)> modes, MassModel mass,
        Func<int, string> describe)
    {
        var shares = modes.ConvertAll(mode => Shares(mode.Omega, mode.Shape));
        Warn(system, analysis, modes.Count, describe, (member, section) =>
        {
            var perLength = MassPerLength(system.Discretization, member, section);
            var (bending, stretching) = (perLength / Rigidity(section), section.A > 0 ? perLength / (section.E * section.A) : 0);
            var twisting = section.J > 0 ? section.Density * section.Polar / (section.G * section.J) : 0;
            var shear = perLength * Math.Max(section.ShearComplianceY, section.ShearComplianceZ);
            var lumping = mass == MassModel.Consistent ? 0 : Math.Sqrt(bending);
            return j =>
            {
                var (omega, linear) =
                    (modes[j].Omega, Math.Max(shear, Math.Max(shares[j].Stretch * stretching, shares[j].Twist * twisting)));
                return (omega * omega * bending / 1440, omega * (omega * linear + shares[j].Inertia * lumping) / 24);
            };
        });
    }

    /// <summary>Names mode j and those after it.</summary>
    public static string From(int j, int count) => $"mode {j + 1}{(j + 1 < count ? " and above" : "")}";

    /// <summary>
    /// The shares of a mode's energy in the members' stretching, twisting and own mass, whose errors count only as much. The
    /// least share still warns when an element nears a quarter of a wave, and so a mode of its own.
    /// </summary>
    private static (double Stretch, double Twist, double Inertia) Shares(double omega, NodalValues? shape)
    {
        const double Least = 0.1;
        double stretch = 0, twist = 0, inertia = shape is null ? 1 : 0;
        Span<double> u = stackalloc double[MemberCell.Size];
        for (var member = 0; omega > 0 && member < shape?.Mesh.Members.Count; member++)
        {
            var element = shape.Discretization.ElementOfMember(member);
            var perLength = MassPerLength(shape.Discretization, member, element.Section);
            for (var cell = 0; cell < element.Meshed.Count; cell++)
            {
                var (local, section) = (element.CellAt(cell), element.Section);
                element.Gather(cell, shape.Discretization.Layout, shape.Vector, u);
                local.Complete(u);
                stretch += section.E * section.A / local.Length * Math.Pow((u[6] - u[0]) / omega, 2);
                twist += section.G * section.J / local.Length * Math.Pow((u[9] - u[3]) / omega, 2);
                inertia += perLength * local.Length * (Vectors.Dot(u[..3], u[..3]) + Vectors.Dot(u[6..9], u[6..9])) / 2;
            }
        }

        return (Math.Clamp(stretch, Least, 1), Math.Clamp(twist, Least, 1), Math.Clamp(inertia, Least, 1));
    }

    private static double MassPerLength(Discretization discretization, int member, MemberSection section)
    {
        var carried = discretization.Blocks[discretization.BlockOfMember(member)].Carried?.Total ?? 0;
        return section.MassPerLength + carried / discretization.Mesh.Members[member].Length;
    }

    /// <summary><paramref name="errorOf"/> gives, for a member and a mode, the coefficients of h⁴ and h² in the error.</summary>
    private static void Warn(
        LinearSystem system, Analysis analysis, int modes, Func<int, string> describe,
        Func<int, MemberSection, Func<int, (double Quartic, double Quadratic)>> errorOf)
    {
        modes = Math.Min(modes, system.Context.ModesWanted(analysis));
        var coarse = new List<(Member Member, int First, double Needed)>();
        for (var member = 0; member < system.Mesh.Members.Count && modes > 0; member++)
        {
            var element = system.Discretization.ElementOfMember(member);
            var (length, elements) = SpanOf(system.Mesh, element);
            if (element.IsBar || element.Meshed.LiesInCells || length == 0)
                continue;
            var divisions = Enumerable.Range(0, modes).Select(errorOf(member, Slenderest(element)))
                .Select(error => length / Longest(error.Quartic, error.Quadratic)).ToList();
            if (divisions.FindIndex(count => count > elements) is >= 0 and var first)
                coarse.Add((element.Member, first, divisions.Max()));
        }

        if (coarse.Count == 0)
            return;
        var worst = coarse.MinBy(one => (one.First, -one.Needed));
        var subject = coarse.Count == 1 ? "has" : $"and {coarse.Count - 1} more have";
        var needed = (int)Math.Min(Math.Ceiling(coarse.Max(one => one.Needed)), Limits.Divisions);
        system.Context.Diagnostics.WarnOfCoarseness(
            Tolerated,
            $"Member '{worst.Member.Name}' {subject} too few divisions for {describe(worst.First)} of analysis " +
            $"'{analysis.Name}': " +
            $"results may err by more than 1 %, and modes between nodes are missed. Use {needed} or more.", worst.Member,
            "divisions");
    }

    /// <summary>The k² of lateral-torsional buckling, from k² (1 + k² EIw / GJ) = M² / (EI GJ).</summary>
    private static double WarpedWaves(MemberSection section, double unwarped) =>
        unwarped == 0 ? 0 : 2 * unwarped / (1 + Math.Sqrt(1 + 4 * unwarped / Math.Pow(section.WarpingDecay, 2)));

    /// <summary>
    /// The length that a member's divisions apply to, and their number. Between joints, that is its longest free span.
    /// </summary>
    private static (double Length, int Elements) SpanOf(Mesh mesh, MemberElement element) =>
        element.IsStiffener || element.Member.Joins == MemberJoins.All
            ? (FreeElements.Lengths(mesh, element.Meshed).DefaultIfEmpty().Max() * element.Member.Divisions,
                element.Member.Divisions)
            : (element.Meshed.Length, element.Meshed.Count);

    /// <summary>The h at which a h⁴ + b h² is the tolerated error.</summary>
    private static double Longest(double a, double b) => Math.Sqrt(2 * Tolerated / (b + Math.Sqrt(b * b + 4 * a * Tolerated)));

    private static double Moment(MemberCurves forces) => Samples(forces, 4).Concat(Samples(forces, 5)).Max(Math.Abs);

    private static IEnumerable<double> Samples(MemberCurves curves, int channel) =>
        Enumerable.Range(0, 3 * curves.Pieces).Select(i => curves.ValueIn(i / 3, channel, i % 3 / 2.0));
}
