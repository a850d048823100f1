using static System.FormattableString;

namespace Germain.Bench;

/// <summary>A model in which one list is long.</summary>
/// <param name="List">The property of <see cref="Model"/> that holds the list, or holds what holds it.</param>
/// <param name="Name">What there are many of.</param>
/// <param name="Count">How many there are in the smaller run.</param>
/// <param name="Text">The model file or deck with so many.</param>
/// <param name="Status">The exit status that it must give.</param>
internal sealed record ListModel(string List, string Name, int Count, Func<int, string> Text, int Status = 0);

/// <summary>A model for every list. A test fails when <see cref="Model"/> has a list that is not named here.</summary>
internal static class ListModels
{
    private const string Parts = """
        materials: {m: {E: 2e11, nu: 0.3, density: 8000}}
        sections: {s: {material: m, A: 0.01, I: 1e-5}, p: {material: m, thickness: 0.01}}

        """;

    private const string Base = "supports: [{at: {y: 0}, fix: clamped}]\n";
    private const string Push = "loads: {main: [{at: b0, fx: 1}]}\n";
    private const string Edges = "supports: [{at: r.boundary, fix: clamped}]\n";
    private const string Press = "loads: {main: [{at: r, pz: -1}]}\n";
    private const string Nonlinear = "analyses: {a: {type: nonlinear, displacements: small}}\n";
    private const string Main = "loads:\n  main";

    public static IReadOnlyList<ListModel> All { get; } =
    [
        new(nameof(Model.Nodes), "nodes", 1000, n => Posts(n) + Base + Push),
        new(nameof(Model.Members), "members at one node", 200, n => Parts
            + Block("nodes", n, i => $"a{i}: [{i}, 0]") + "  b0: [0, 3]\n"
            + Block("members", n, i => $"m{i}: {{nodes: [a{i}, b0], section: s}}") + Base + Push),
        new(nameof(Model.Members), "materials and sections", 500, n => Block("materials", n, i => $"m{i}: {{E: {2e11 + i}}}")
            + Block("sections", n, i => $"s{i}: {{material: m{i}, A: 0.01, I: 1e-5}}") + Tops(n)
            + Block("members", n, i => $"post{i}: {{nodes: [a{i}, b{i}], section: s{i}}}") + Base + Push),
        new(nameof(Model.Members), "parameters", 2000, n => Block("parameters", n, i => $"p{i}: {i} mm") + Post + Push),
        new(nameof(Model.Regions), "regions", 300, n => Parts + Block("regions", n, i =>
            $"r{i}: {{type: plate, section: p, rectangle: {{origin: [{i}, 0], size: [1, 1], divisions: 1}}}}")
            + Base + Block(Main, n, i => $"  - {{at: r{i}, pz: -1}}")),
        new(nameof(Model.Regions), "points of a polygon", 200, n => Parts + Edges + Press
            + Block(Polygon(size: 0.2) + "   points", n,
                i => $" - [{Math.Cos(Math.Tau * i / n)}, {Math.Sin(Math.Tau * i / n)}]")),
        new(nameof(Model.Regions), "openings of a polygon", 20, n => Parts + Edges + Press + Block(
            Polygon(size: 0.5) + Invariant($"   points: [[0, 0], [{n}, 0], [{n}, 1], [0, 1]]\n   openings"), n,
            i => $" - [[{i}.3, 0.3], [{i}.7, 0.3], [{i}.7, 0.7], [{i}.3, 0.7]]")),
        new(nameof(Model.Places), "points of a line", 300, n => Plate(n) + Edges + Block(
            Main + ":\n  - qz: -1\n    at:\n     line", n, i => $"   - [{(i + 0.5) * Side(n) / n}, {1.3 + i % 2}]")),
        new(nameof(Model.Places), "places", 500, n => Posts(n) + Base + Block("places", n, i => $"top{i}: {{x: {i}, y: 3}}")
            + Block(Main, n, i => $"  - {{at: top{i}, fx: 1}}")),
        new(nameof(Model.Supports), "supports by name", 1000, n => Posts(n) + Push
            + Block("supports", n, i => $"- {{at: a{i}, fix: clamped}}")),
        new(nameof(Model.Supports), "supports by coordinates", 1000, n => Posts(n) + Push
            + Block("supports", n, i => $"- {{at: {{x: {i}, y: 0}}, fix: clamped}}")),
        new(nameof(Model.Springs), "springs", 1000, n => Posts(n + 1) + Base + Push
            + Block("springs", n, i => $"- {{nodes: [b{i}, b{i + 1}], ux: 1000}}")),
        new(nameof(Model.Masses), "masses", 1000, n => Posts(n) + Base + "loads: {main: [{gravity: [0, -9.81]}]}\n"
            + Block("masses", n, i => $"- {{at: b{i}, mass: 1}}")),
        new(nameof(Model.Links), "links", 500, n => Posts(2 * n) + Base + Push
            + Block("links", n, i => $"- {{rigid: b{2 * i}, at: b{2 * i + 1}}}")),
        new(nameof(Model.Ties), "ties", 100, n => Parts + Block("regions", n + 1, i =>
            $"r{i}: {{type: plate, section: p, rectangle: {{origin: [{i}, 0], size: [1, 1], divisions: {1 + i % 2}}}}}")
            + Base + "loads: {main: [{at: r0, pz: -1}]}\n"
            + Block("ties", n, i => $"- {{between: [r{i}.right, r{i + 1}.left]}}")),
        new(nameof(Model.Cuts), "cuts", 300, n => Posts(n) + Base + Push
            + Block("cuts", n, i => $"c{i}: {{at: {{y: 1.5}}, of: post{i}}}")),
        new(nameof(Model.Paths), "paths", 300, n => Plate(n) + Edges + Press + Block("paths", n, i =>
            $"p{i}: {{line: [[{i % Side(n)}.1, {i / Side(n)}.4], [{i % Side(n)}.9, {i / Side(n)}.4]], value: Mx}}")),
        new(nameof(Model.Equations), "equations in a chain", 1000, n => Posts(n + 1) + Base + Push
            + Block("equations", n, i => $"- [{{at: b{i}, ux: 1}}, {{at: b{i + 1}, ux: -1}}]")),
        new(nameof(Model.Equations), "terms of an equation", 300, n => Posts(n) + Base + Push
            + Block("equations", n, i => $"{(i == 0 ? '-' : ' ')} - {{at: b{i}, ux: 1}}")),
        new(nameof(Model.Cases), "cases", 200, n => Post + Cases(n)),
        new(nameof(Model.Cases), "loads by name", 1000, n => Posts(n) + Base
            + Block(Main, n, i => $"  - {{at: post{i}, qx: 1}}")),
        new(nameof(Model.Cases), "loads by coordinates", 1000, n => Plate(n) + Edges
            + Block(Main, n, i => $"  - {{at: {Inside(i, n)}, fz: -1}}")),
        new(nameof(Model.Cases), "misspelt names", 500, n => Posts(n) + Base
            + Block(Main, n, i => $"  - {{at: pots{i}, qx: 1}}"), Status: 2),
        new(nameof(Model.Cases), "point loads on a member", 2000, n => Post
            + Block(Main, n, i => $"  - {{at: post0, position: {3.0 * i / n}, fx: 1}}")),
        new(nameof(Model.Cases), "line loads on a member", 1000, n => Post
            + Block(Main, n, i => $"  - {{at: post0, from: {1.0 * i / n}, to: {2 + 1.0 * i / n}, qx: [1, 2]}}")),
        new(nameof(Model.Combinations), "cases and combinations", 200, n => Post + Cases(n)
            + Block("combinations", n, i => $"u{i}: {{c{i}: 1.35, c{(i + 1) % n}: 1.5}}")),
        new(nameof(Model.Combinations), "terms of a combination", 200, n => Post + Cases(n)
            + Block("combinations:\n  all", n, i => $"  c{i}: 1.5")),
        new(nameof(Model.Probes), "probes by name", 1000, n => Posts(n) + Base + Push
            + Block("probes", n, i => $"p{i}: {{at: b{i}, value: ux}}")),
        new(nameof(Model.Probes), "probes by coordinates", 1000, n => Plate(n) + Edges + Press
            + Block("probes", n, i => $"p{i}: {{at: {Inside(i, n)}, value: Mx}}")),
        new(nameof(Model.Analyses), "analyses", 100, n => Post + Cases(n)
            + Block("analyses", n, i => $"s{i}: {{type: static, cases: c{i}}}")),
        new(nameof(Model.Analyses), "equal posts for three modes", 200, n => Posts(n) + Base
            + "analyses: {a: {type: modal, modes: 3}}\n"),
        new(nameof(Model.Analyses), "frequencies", 2000, n => Post + Push + "probes: {p: {at: b0, value: ux}}\n"
            + Block("analyses:\n a:\n  type: harmonic\n  case: main\n  damping: 0.02\n  frequencies", n,
                i => $"- {1 + 9.0 * i / n}")),
        new(nameof(Model.Analyses), "harmonic terms", 500, n => Post + Cases(n)
            + Block("analyses:\n a:\n  type: harmonic\n  frequencies: [1, 2]\n  terms", n, i => $"- {{case: c{i}}}")),
        new(nameof(Model.Analyses), "histories", 500, n => Post + Cases(n) + Block(Transient("history"), n, i => $" c{i}: t")),
        new(nameof(Model.Analyses), "points of a history", 5000, n => Post + Push
            + Block(Transient("history") + ":\n   main", n, i => $" - [{0.01 * i / n}, {1.0 * i / n}]")),
        new(nameof(Model.Analyses), "initial conditions", 500, n => Posts(n) + Base
            + Block(Transient("initial"), n, i => $"- {{at: b{i}, velocity: {{ux: 1}}}}")),
        new(nameof(Model.Dampers), "dampers", 200, n => Posts(n) + Base + Push
            + Block("dampers", n, i => $"- {{nodes: [b{i}], ux: 10}}") + Transient("history") + ": {main: t}\n"),
        new(nameof(Model.Storeys), "storeys", 100, n => Parts + Base + Push
            + Block("nodes", n + 1, i => $"b{n - i}: [0, {3.0 * i / n}]")
            + Block("members", n, i => $"m{i}: {{nodes: [b{i + 1}, b{i}], section: s}}")
            + Block("storeys", n, i => $"s{i}: {3.0 * (i + 1) / n}")),
        new(nameof(Model.MassFrom), "cases that are mass", 200, n => Post
            + Block("loads", n, i => $"c{i}: [{{at: b0, fy: -1}}]") + Block("mass_from", n, i => $"c{i}: 1")
            + "analyses: {a: {type: modal, modes: 1}}\n"),
        new(nameof(Model.Contacts), "contacts", 20, n => Parts + Base + Nonlinear
            + Block("regions", 2 * n, i => $"r{i}: {Pad(2 * (i / 2), i % 2)}")
            + Block("contacts", n, i => $"c{i}: {{between: [r{2 * i}.top, r{2 * i + 1}.bottom], friction: 0.3}}")
            + "loads: {main: [{at: {y: 2}, pressure: 1e6}]}\n"),
        new(nameof(Model.Bolts), "bolts", 20, n => Parts + Nonlinear + Block("regions", n, i => $"r{i}: {Pad(2 * i, 0)}")
            + "supports: [{at: [{y: 0}, {y: 1}], fix: clamped}]\nloads: {main: [{gravity: [0, -9.81]}]}\n"
            + Block("bolts", n, i => $"b{i}: {{at: {{y: 0.4}}, of: r{i}, preload: 1000}}")),
        .. ListDecks.All,
    ];

    public static string Post => Posts(1) + Base;

    public static string Lines(int count, Func<int, FormattableString> line, string indent = "") =>
        string.Concat(Enumerable.Range(0, count).Select(i => $"{indent}{Invariant(line(i))}\n"));

    private static string Block(string key, int count, Func<int, FormattableString> entry) =>
        $"{key}:\n{Lines(count, entry, "  ")}";

    private static string Tops(int count) => Block("nodes", count, i => $"a{i}: [{i}, 0]\n  b{i}: [{i}, 3]");

    private static string Posts(int count) =>
        Parts + Tops(count) + Block("members", count, i => $"post{i}: {{nodes: [a{i}, b{i}], section: s, divisions: 2}}");

    private static string Cases(int count) => Block("loads", count, i => $"c{i}: [{{at: post0, qx: {i + 1}}}]");

    private static string Transient(string key) => $"analyses:\n a:\n  type: transient\n  duration: 0.01\n  step: 0.001\n  {key}";

    private static string Polygon(double size) =>
        Invariant($"regions:\n r:\n  type: plate\n  section: p\n  polygon:\n   size: {size}\n");

    private static string Pad(int x, int y) =>
        Invariant($"{{type: plane-stress, section: p, rectangle: {{origin: [{x}, {y}], size: [1, 1], divisions: 2}}}}");

    private static int Side(int cells) => (int)Math.Ceiling(Math.Sqrt(cells));

    private static string Plate(int cells) => Parts + "regions: {r: {type: plate, element: mitc4, section: p, "
        + Invariant($"rectangle: {{size: [{Side(cells)}, {Side(cells)}], divisions: {Side(cells)}}}}}}}\n");

    private static string Inside(int cell, int cells) => Invariant($"{{x: {cell % Side(cells)}.3, y: {cell / Side(cells)}.4}}");
}
