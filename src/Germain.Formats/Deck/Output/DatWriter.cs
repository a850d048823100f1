using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Writes the tables that a deck asks for, in the layout of CalculiX's .dat file.</summary>
internal sealed class DatWriter(DeckSolution solved, ColumnWriter writer)
{
    // Programs that read the file find a table by these words.
    private static readonly Dictionary<string, (string Each, string? Total)> Headings = new()
    {
        ["U"] = ("displacements (vx,vy,vz)", null),
        ["UR"] = ("rotations (rx,ry,rz)", null),
        ["V"] = ("velocities (vx,vy,vz)", null),
        ["RF"] = ("forces (fx,fy,fz)", "total force (fx,fy,fz)"),
        ["RM"] = ("moments (mx,my,mz)", null),
        ["NT"] = ("temperatures", null),
        ["RFL"] = ("heat generation", "total heat generation"),
        ["S"] = ("stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz)", null),
        ["E"] = ("strains (elem, integ.pnt.,exx,eyy,ezz,exy,exz,eyz)", null),
        ["ME"] = ("mechanical strains (elem, integ.pnt.,exx,eyy,ezz,exy,exz,eyz)", null),
        ["HFL"] = ("heat flux (elem, integ.pnt.,qx,qy,qz)", null),
        ["ENER"] = ("internal energy density (elem, integ.pnt.,energy)", null),
        ["PEEQ"] = ("equivalent plastic strain (elem, integ.pnt.,pe)", null),
        ["COORD"] = ("global coordinates (elem, integ.pnt.,x,y,z)", null),
        ["ELSE"] = ("internal energy (element, energy)", "total internal energy"),
        ["ELKE"] = ("kinetic energy (elem, energy)", "total kinetic energy"),
        ["EVOL"] = ("volume (element, volume)", "total volume"),
    };

    private DeckContent Deck => solved.Deck;

    public static void Write(Stream stream, DeckSolution solved) => new DatWriter(solved, new(stream)).Write();

    private void Write()
    {
        foreach (var step in solved.Steps)
        {
            var result = solved.ResultOf(step)!;
            var requests = step.Output.Variables.Where(request => !request.IsForFile).ToList();
            var increments = requests.Count == 0 ? [] : Increment.Of(step, solved);

            // The static state of a buckling step comes before its factors.
            var before = result is BucklingResult ? 1 : 0;
            foreach (var increment in increments.Take(before))
                Write(increment, requests);
            new ModeTables(solved, writer).Write(step, result);
            foreach (var increment in increments.Skip(before))
                Write(increment, requests);
        }
    }

    private void Write(Increment increment, List<OutputRequest> requests)
    {
        if (increment.Mode is not null)
            writer.Line().Text("", 20).Text("E I G E N V A L U E    N U M B E R ").Integer(increment.Number, 5).Line().Line();

        // A nodal variable costs a pass over the model, so it is worked out once for all the sets that ask for it.
        var nodal = requests.Where(request => request.Kind == OutputKind.NodePrint).GroupBy(request => request.Key)
            .ToDictionary(asking => asking.Key, asking => NodeResults.Of(solved, increment, ForAll([.. asking])));
        foreach (var request in requests)
        {
            if (request.Kind == OutputKind.SectionPrint)
                new SectionTables(solved, writer).Write(increment, request);
            else if (request.Kind == OutputKind.ContactPrint)
                new ContactResults(solved, increment).Print(request.Key, writer);
            else if (request.Kind == OutputKind.ElementPrint)
                WriteElements(increment, request);
            else if (nodal[request.Key] is { } valueAt)
                WriteNodes(increment, request, valueAt);
        }
    }

    private static OutputRequest ForAll(List<OutputRequest> asking) => asking[0] with
    {
        Members = asking.Exists(one => one.Members is null) ? null : [.. asking.SelectMany(one => one.Members!)],
    };

    private void Heading(string words, Increment increment, OutputRequest request) =>
        writer.Line().Text($" {words} for set {request.Set} and time ").Fraction(increment.Time, 14).Line().Line();

    private void WriteNodes(Increment increment, OutputRequest request, Func<int, Vec3> valueAt)
    {
        var nodes = request.Members ?? Enumerable.Range(0, Deck.Mesh.Points.Count).Where(node => Deck.Mesh.PointLabel(node) > 0);
        var isScalar = NodeResults.IsScalar(request.Key);
        WriteTable(increment, request, isScalar ? 1 : 3, nodes.Select(node =>
            (Deck.Mesh.PointLabel(node), valueAt(node), isScalar || request.InGlobalAxes ? null : Deck.AxesOf(node))));
    }

    private void WriteTable(
        Increment increment, OutputRequest request, int columns, IEnumerable<(int Label, Vec3 Value, Axes? Axes)> rows)
    {
        void Values(Vec3 value)
        {
            for (var i = 0; i < columns; i++)
                writer.Real(value[i]);
        }

        var (each, total) = Headings[request.Key];
        var (listsEach, sum) = (request.ListsEach || total is null, default(Vec3));
        if (listsEach)
            Heading(each, increment, request);
        foreach (var (label, value, axes) in rows)
        {
            sum += value;
            if (!listsEach)
                continue;
            writer.Integer(label, 10);
            Values(axes?.ToLocal(value) ?? value);
            writer.Line(axes is null ? "" : " L");
        }

        if (total is null || !request.ListsTotal)
            return;
        Heading(total, increment, request);
        writer.Text("", 6);
        Values(sum);
        writer.Line();
    }

    private void WriteElements(Increment increment, OutputRequest request)
    {
        var (key, heat) = (request.Key, increment.Heat?.State);
        if ((key == "HFL" ? heat : increment.Structure?.State ?? (key is "EVOL" or "COORD" ? heat : null)) is not { } state)
            return;
        var results = new ElementResults(solved, state);
        var elements = (request.Members ?? Enumerable.Range(0, Deck.Mesh.CellCount)).Where(results.Has);
        if (Headings[key].Total is not null)
        {
            WriteTable(increment, request, 1, elements.Select(element =>
                (Deck.Mesh.CellLabel(element), new Vec3(results.Total(element, key, increment.Velocity), 0), (Axes?)null)));
            return;
        }

        Heading(Headings[key].Each, increment, request);
        foreach (var element in elements)
        {
            var label = Deck.Mesh.CellLabel(element);
            var axes = request.InGlobalAxes || key is "ENER" or "COORD"
                ? null
                : Deck.Sections[element]!.Orientation?.Name ?? (Deck.Types[element].IsShell ? $"_shell_{label:D10}" : null);
            results.Visit(element, key, request.InGlobalAxes, (number, values, _) =>
            {
                writer.Integer(label, 10).Integer(number, 4);
                for (var i = 0; i < values.Length; i++)
                    writer.Real(values[i < 4 ? i : 9 - i]);
                writer.Line(axes is null ? "" : $" {axes}");
            });
        }
    }
}
