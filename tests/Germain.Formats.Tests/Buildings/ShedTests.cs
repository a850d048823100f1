using System.Text.Json.Nodes;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>The shed of the examples, against statics and the flexibility method.</summary>
public class ShedTests
{
    private const double Half = 10, Eaves = 6, Rise = 1.5, Bay = 6, E = 210e6;

    private static JsonNode Cases => SharedRuns.Of("examples/shed.yaml").Document!["analyses"]!["service"]!["cases"]!;

    // The middle portal, cut free to slide at one foot: H = ∫ (M m / EI + N n / EA) ds / ∫ (m² / EI + n² / EA) ds.
    [Fact]
    public void Snow_gives_the_middle_portal_the_thrust_and_deflection_of_a_two_pinned_frame()
    {
        const double Purlin = 0.6 * Bay * Half / 4;
        double Work(Func<Cut, (double M, double N)> first, Func<Cut, (double M, double N)> second) =>
            2 * Cuts().Sum(at => at.Length * (first(at).M * second(at).M / at.I + first(at).N * second(at).N / at.A) / E);
        static (double, double) Thrust(Cut at) => (-at.Z, -at.Cos);
        static (double, double) AtRidge(Cut at) => (at.X / 2, -at.Sin / 2);
        static (double, double) Snow(Cut at)
        {
            var passed = Enumerable.Range(0, 4).Where(i => i * Half / 4 < at.X)
                .Select(i => (X: i * Half / 4, Force: i == 0 ? 0.5 : 1));
            return (Purlin * (4 * at.X - passed.Sum(one => one.Force * (at.X - one.X))),
                -Purlin * (4 - passed.Sum(one => one.Force)) * at.Sin);
        }

        var thrust = -Work(Snow, Thrust) / Work(Thrust, Thrust);

        Near(thrust, (double)Cases["snow"]!["reactions"]!["FL4"]!["fx"]!, 1e-4);
        Near(-Work(Snow, AtRidge) - thrust * Work(Thrust, AtRidge), (double)Cases["snow"]!["probes"]!["ridge"]!, 1e-3);
    }

    // Each upright of the gable stands on its foot and leans on the roof, which passes the force at its head to the side walls.
    [Fact]
    public void Wind_on_the_gable_is_carried_by_one_rod_of_each_cross()
    {
        var along = Cases["along"]!;
        double Force(string rod) => (double)along["members"]![rod]!["start"]!["N"]!;
        double Foot(string node) => (double)along["reactions"]![node]!["fy"]!;
        var shear = 2 * (Force("wallL1a") + Force("wallL6a")) * Bay / double.Hypot(Bay, Eaves);

        // A corner column takes 2.5 m of wall over its 6 m, and gives half of that to its foot.
        Near(0.7 * Half * (2 * Eaves + Rise), shear - 2 * Foot("GL1") + 2 * 0.7 * 2.5 * Eaves / 2, 0.01);
        Assert.Equal(0, Math.Abs(Force("wallL1b")) + Math.Abs(Force("wallL6b")), 1e-9);
    }

    /// <summary>
    /// Short pieces of the left half, from the foot to the ridge. The column's A and I are those of the tables.
    /// </summary>
    private static IEnumerable<Cut> Cuts()
    {
        const int Pieces = 400;
        const double B = 0.19, Web = 0.0094, Flange = 0.0146;
        var slope = double.Hypot(Half, Rise);
        foreach (var t in Enumerable.Range(0, Pieces).Select(i => (i + 0.5) / Pieces))
        {
            yield return new(0, t * Eaves, 0, 1, Eaves / Pieces, 133.5e-4, 27690e-8);
            var depth = double.Lerp(0.8, 0.45, Math.Min(1, 4 * t));
            var inertia = (B * Math.Pow(depth, 3) - (B - Web) * Math.Pow(depth - 2 * Flange, 3)) / 12;
            var area = B * depth - (B - Web) * (depth - 2 * Flange);
            yield return new(t * Half, Eaves + t * Rise, Half / slope, Rise / slope, slope / Pieces, area, inertia);
        }
    }

    private sealed record Cut(double X, double Z, double Cos, double Sin, double Length, double A, double I);
}
