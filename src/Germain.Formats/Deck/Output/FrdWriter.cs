using System.Globalization;

namespace Germain.Formats.Deck;

/// <summary>Writes the mesh and the nodal fields that a deck asks for, as the text form of CalculiX's .frd file.</summary>
internal sealed class FrdWriter(DeckSolution solved, ColumnWriter writer)
{
    // Each variable's block, that of its imaginary part, the stem of its components' names, and their number.
    private static readonly (string Key, string Real, string Imaginary, string Stem, int Count)[] Blocks =
    [
        ("U", "DISP", "DISPI", "D", 3),
        ("V", "VELO", "", "V", 3),
        ("NT", "NDTEMP", "", "T", 1),
        ("S", "STRESS", "STRESSI", "S", 6),
        ("E", "TOSTRAIN", "TOSTRAII", "E", 6),
        ("ME", "MESTRAIN", "MESTRAII", "ME", 6),
        ("RF", "FORC", "FORCI", "F", 3),
        ("PEEQ", "PE", "", "PE", 1),
        ("ENER", "ENER", "", "ENER", 1),
        ("HFL", "FLUX", "", "F", 3),
        ("RFL", "RFL", "", "RFL", 1),
    ];

    private static readonly string[] TensorAxes = ["XX", "YY", "ZZ", "XY", "YZ", "ZX"];

    private readonly FrdMesh mesh = new(solved.Deck);
    private List<int> allNodes = [];
    private int blocks;
    private int increments;

    private DeckContent Deck => solved.Deck;

    public static void Write(Stream stream, DeckSolution solved) => new FrdWriter(solved, new(stream)).Write();

    private void Write()
    {
        allNodes = mesh.Write(writer);
        foreach (var step in solved.Steps)
        {
            var requests = step.Output.Variables.Where(request => request.IsForFile).ToLookup(request => request.Key);
            foreach (var increment in requests.Count == 0 ? [] : Increment.Of(step, solved))
                Write(increment, requests);
        }

        writer.Line(FrdMesh.End);
    }

    private void Write(Increment increment, ILookup<string, OutputRequest> requests)
    {
        increments += increment.IsImaginary ? 0 : 1;
        foreach (var (key, real, imaginary, stem, count) in Blocks)
        {
            var part = increment.IsImaginary ? imaginary : real;
            if (requests[key].LastOrDefault() is not { } request || part is not { Length: > 0 } name)
                continue;
            if (key is "U" or "V" or "NT" or "RF" or "RFL")
            {
                // Here the forces are those of a whole ring.
                var scale = key == "RF" ? 1 / solved.Sector : 1;
                if (NodeResults.Of(solved, increment, request) is { } at)
                    WriteBlock(increment, request, (name, stem, count), (node, i) =>
                        scale * (request.InGlobalAxes || count == 1 ? at(node) : Local(node, at(node)))[i]);
                continue;
            }

            var wanted = key == "HFL" ? increment.Heat : increment.Structure;
            var source = wanted is { } snapshot ? new SmoothedResults(solved, snapshot) : null;
            void WriteLevel(string block, double? level)
            {
                if (source?.At(request, level) is { } values)
                    WriteBlock(increment, request, (block, stem, count), (node, i) => values[6 * solved.NodeOf[node] + i]);
            }

            WriteLevel(name, increment.Step.Output.MidSurface ? 0 : null);
            if (name == "STRESS" && Deck.Model.Regions.Any(region => region.Type == RegionType.Shell))
            {
                WriteLevel("STRNEG", -1);
                WriteLevel("STRPOS", 1);
            }
        }

        if (requests["CDIS"].Concat(requests["CSTR"]).FirstOrDefault() is { } ofContacts
            && new ContactResults(solved, increment).AtNodes is { } contact)
        {
            int[] touching = [.. allNodes.Where(node => !double.IsNaN(contact(node, 0)))];
            WriteBlock(increment, ofContacts with { Members = touching }, ("CONTACT", "", 6), contact);
        }
    }

    private Vec3 Local(int node, Vec3 value) => Deck.AxesOf(node)?.ToLocal(value) ?? value;

    private void WriteBlock(
        Increment increment, OutputRequest request, (string Name, string Stem, int Count) block, Func<int, int, double> value)
    {
        var nodes = request.Members is { } set ? mesh.Sorted(set.Distinct()) : allNodes;
        WriteHeader(increment, nodes.Count);
        writer.Text(" -4  ").Text(block.Name, 8).Integer(block.Count == 3 ? 4 : block.Count, 5).Integer(1, 5).Line();
        for (var i = 0; i < block.Count; i++)
        {
            var (suffix, type, row, column) = block.Count switch
            {
                1 => ("", 1, 0, 0),
                3 => ($"{i + 1}", 2, i + 1, 0),
                _ => (TensorAxes[i], 4, TensorAxes[i][0] - 'W', TensorAxes[i][1] - 'W'),
            };
            var label = block.Name == "CONTACT" ? ContactResults.Components[i] : block.Stem + suffix;
            writer.Text(" -5  ").Text(label, 8).Integer(1, 5).Integer(type, 5).Integer(row, 5).Integer(column, 5).Line();
        }

        if (block.Count == 3)
            writer.Line(" -5  ALL         1    2    0    0    1ALL");
        foreach (var node in nodes)
        {
            writer.Text(" -1").Integer(Deck.Mesh.PointLabel(node), 10);
            for (var i = 0; i < block.Count; i++)
                writer.ShortReal(value(node, i));
            writer.Line();
        }

        writer.Line(" -3");
    }

    private void WriteHeader(Increment increment, int nodes)
    {
        // PrePoMax tells a steady-state step by its increment of zero.
        var step = increment.Step;
        var inStep = step.Procedure == Procedure.SteadyState ? 0 : step.SumsModes || step.IsFollowed ? increment.Number : 1;
        writer.Text("    1PSTEP", 24).Integer(++blocks, 12).Integer(inStep, 12).Integer(step.Number, 12).Text("", 10).Line();
        var (type, value) = increment.Mode switch
        {
            Mode mode => (2, mode.Frequency),
            BucklingMode mode => (4, mode.Factor),
            _ when step.Procedure == Procedure.Buckle => (4, 0),
            _ => (step.IsStatic || step.Procedure == Procedure.Heat ? 0 : 1, increment.Time),
        };
        if (increment.Mode is Mode natural)
        {
            writer.Text("    1PGM", 22).Real(1).Text("", 34).Line().Text("    1PGK", 22)
                .Real(natural.Omega * natural.Omega).Text("", 34).Line();
            foreach (var (name, number) in new[] { ("HID", -1), ("SUBC", 0), ("MODE", increment.Number) })
                writer.Text($"    1P{name}", 24).Integer(number, 12).Text("", 34).Line();
        }

        writer.Text("  100CL").Integer((100 + increments) % 100_000, 5);
        if (value is >= 1 and < 999_999_999)
            writer.Text(" " + value.ToString("F9", CultureInfo.InvariantCulture)[..11]);
        else
            writer.ShortReal(value);
        writer.Integer(nodes, 12).Text("", 20).Integer(type, 2).Integer(increments % 100_000, 5)
            .Text(type == 2 ? "MODAL" : "", 10).Integer(1, 2).Line();
    }
}
