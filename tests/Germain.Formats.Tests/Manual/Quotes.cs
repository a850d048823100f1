namespace Germain.Formats.Tests;

/// <summary>Every number that stands beside a model in the manual, an example or a template.</summary>
internal static class Quotes
{
    private const string Templates = "src/Germain.Cli/Templates";

    public static List<Quote> All { get; } = [.. InPages, .. InExamples, .. InTemplates, .. TutorialQuotes.All];

    private static Quote[] InPages =>
    [
        new("docs/continuum.md", "# MPa by Lamé's formula", run => [run["static.cases.main.probes.hoop"] / 1e6]),
        new("docs/heat.md", "# on this mesh", run => [run["heat.cases.running.probes.edge"]]),
        new("docs/heat.md", "NAFEMS T4 gives #", run => [run["heat.cases.running.probes.edge"]], Share: 0.0005),

        // The load is 1 kN/m. The formula is for a thin plate, and shear lowers it.
        new("docs/plates.md", "4 π² D / b² = # kN/m", run => [run["buckling.modes.0.factor"]], Share: 0.001),
        Quote.Given("docs/continuum.md", ", 1 by default"),
        Quote.Given("docs/area-loads.md", "up to 2 % of its length away, or 10 %"),
        Quote.Given("docs/dynamics.md", "is then 0 by default, and otherwise −0.3"),
        Quote.Given("docs/dynamics.md", "by about 4 % of its greatest value in each, which is about 160 steps"),
        Quote.Given("docs/dynamics.md", "under about 0.05 %"),
        Quote.Given("docs/dynamics.md", "gain over 5 %"),
        Quote.Given("docs/dynamics.md", "ends with status 3"),
        Quote.Given("docs/heat.md", "error below 3 × 10⁻⁵"),
        Quote.Given("docs/heat.md", "at 10,000 times"),
        Quote.Given("docs/heat.md", "by over 2 %"),
        Quote.Given("docs/buckling.md", "(K + λ Kσ) φ = 0"),
        Quote.Given("docs/joints.md", "(u − u′) = 0"),
        Quote.Given("docs/meshes.md", "grows by 0.3"),
        Quote.Given("docs/meshes.md", "a lattice of 2²⁷"),
        Quote.Given("docs/meshes.md", "less than 1.5 %"),
    ];

    private static Quote[] InExamples =>
    [
        // The load is 500 kN/m. The formula is for a thin plate, and shear lowers it.
        new("examples/buckling-panel.yaml", "4 pi^2 D / b^2 = # kN/m",
            run => [500 * run["buckling.modes.0.factor"]], Share: 0.002),
        Quote.Given("examples/buckling-panel.yaml", "a / b = 3"),
        new("examples/continuous-beam.yaml", "is # q L^2 = # kN*m", run =>
        {
            var moment = run["static.cases.dead.probes.support_moment"];
            return [moment / (20 * 6 * 6), moment];
        }),
        Quote.Given("examples/quench.yaml", "those of 20 s"),
        Quote.Given("examples/footbridge.yaml", "a force of about 280 N"),
        new("examples/hot-pipe.yaml", "the bore is at # degrees", run => [run["heat.cases.fluids.probes.bore"]]),
        new("examples/hot-pipe.yaml", "a hoop stress of # MPa", run => [run["stress.cases.hot.probes.hoop"] / 1e6]),
        Quote.Given("examples/plate.yaml", "--set n=32 --set a=1.5"),
        new("examples/plate-with-hole.yaml", "is # times the pull",
            run => [run["static.cases.pull.probes.peak"] / 100], Share: 0.007),
        new("examples/plate-with-hole.yaml", "solution): # MPa", run => [run["static.cases.pull.probes.peak"]], Share: 0.007),
        Quote.Given("examples/plate-with-hole.yaml", "(u = 0) to a square; u^2"),
        new("examples/pushover.yaml", "sqrt(4 Mp / q) = # m", run => [6 - run["pushover.hinges.5.last_position"]]),
        new("examples/pushover.yaml", "a collapse factor of #", run => [run["pushover.cases.push.factor"]]),
        new("examples/truss.yaml", "carry # kN each", run => [run["static.cases.snow.reactions.L0.fy"]]),
        new("examples/truss.yaml", "carry # kN each", run => [run["static.cases.snow.reactions.L4.fy"]]),
        new("examples/truss.yaml", "# kN in compression", run => [-run["static.cases.snow.probes.top_chord"]]),
    ];

    private static Quote[] InTemplates =>
    [
        new($"{Templates}/axisymmetric.yaml", "gives # MPa at the bore", run => [run["static.cases.main.probes.hoop"]]),
        Quote.Given($"{Templates}/beam.yaml", "A: 53.8 cm^2, I: 8356 cm^4"),
        Quote.Given($"{Templates}/plate.yaml", "such as {x: 0}"),
        Quote.Given($"{Templates}/shell.yaml", "run from 0 to 1"),
        Quote.Given($"{Templates}/shell.yaml", "(u = 0), .right (u = 1), .bottom (v = 0) and .top (v = 1)"),
    ];
}
