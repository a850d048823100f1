using System.Text;
using Germain.Assembly;
using Germain.Formats.Files;
using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Tables;

/// <summary>The results as tables, in the model's units, which the headings name.</summary>
internal sealed partial class CsvFiles
{
    /// <summary>A table of up to this many numbers is written whatever the budget.</summary>
    private const long Small = 20_000;

    private readonly Mesh mesh;
    private readonly DisplayUnits units;
    private readonly FileNames names = new();
    private readonly List<OutputFile> files = [];
    private readonly bool isAscii;
    private long budget;
    private int omitted;

    private CsvFiles(Mesh mesh, long budget)
    {
        var model = mesh.Model;
        (this.mesh, this.budget, units) = (mesh, budget, new(model.Units));
        isAscii = mesh.NamedNodes.Keys.Concat(model.Members.Select(member => member.Name))
            .Concat(model.Regions.Select(region => region.Name))
            .Concat(model.Probes.Select(probe => probe.Name)).Concat(model.Cases.Select(loads => loads.Name))
            .Concat(model.Supports.Select(support => support.Name ?? "")).Concat(model.Cuts.Select(cut => cut.Name))
            .Concat(model.Paths.Select(path => path.Name)).Concat(model.Places.Select(place => place.Name))
            .Concat(model.Storeys.Select(storey => storey.Name)).Concat(model.Springs.Select(spring => spring.Name ?? ""))
            .Concat(model.Combinations.Select(sum => sum.Name)).Append(model.Units.Length + model.Units.Force)
                .All(name => Ascii.IsValid(name));
    }

    private bool HasPoints { get; init; }

    private MemberRows Members => field ??= new(mesh, units);

    private int[] NodeNumbers => field ??= mesh.NodeNumbers();

    private string[] PlaceHeadings => ["node", "name", .. "xyz".Take(Dimensions).Select(axis => $"{axis} ({units.Length})")];

    private int Dimensions => mesh.Kind == FreedomSets.Space ? 3 : 2;

    /// <summary>The files, as many as hold <paramref name="budget"/> numbers, and how many are left out.</summary>
    public static (List<OutputFile> Files, int Omitted) Of(Solution solution, long budget) =>
        new CsvFiles(solution.Mesh, budget).Tabulate(solution);

    /// <summary>Every file, and also the long tables of values at the integration points.</summary>
    public static List<OutputFile> InFull(Solution solution) =>
        new CsvFiles(solution.Mesh, long.MaxValue) { HasPoints = true }.Tabulate(solution).Files;

    private (List<OutputFile> Files, int Omitted) Tabulate(Solution solution)
    {
        foreach (var result in solution.Analyses)
            Add(result);
        return (files, omitted);
    }

    private void Add(AnalysisResult result)
    {
        result.Accept(new(
            Static: AddCases, Modal: AddFrequencies, Buckling: AddFactors, Harmonic: AddResponse, Transient: AddHistory));
        foreach (var (index, snapshot) in result.AllSnapshots.Index())
            Add([result.Name, result.StemOf(index)], snapshot);
    }

    /// <summary>
    /// Adds the tables of a snapshot's fields. Of the brief ones a mode has its shape, and a time step nothing.
    /// </summary>
    private void Add(string[] name, Snapshot snapshot)
    {
        if (snapshot.IsMode)
            AddNodal([.. name, "shape"], snapshot, FreedomSets.Names, null);
        if (snapshot.IsBrief)
            return;
        AddNodal([.. name, snapshot.IsHeat ? "temperatures" : "displacements"], snapshot, FreedomSets.Names, null);
        if (snapshot.Reactions is not null)
            AddNodal([.. name, "reactions"], snapshot, FreedomSets.ActionNames, snapshot.SupportedNodes);
        if (snapshot.Contacts is { } contacts)
            AddContactNodes([.. name, "contact"], contacts);
        if (snapshot.HasMembers)
            Add([.. name, "members"], Members.Headings, Members.Count, csv => Members.Write(csv, snapshot));
        if (mesh.Parts.Count > 0)
            AddStresses([.. name, snapshot.IsHeat ? "fluxes" : "stresses"], snapshot);
        if (!snapshot.IsPeak && snapshot.Quantities.Contains(PlyFields.Quantities[0]) && Fits(20L * mesh.Points.Length))
            AddPlies([.. name, "plies"], (SmoothedStresses)snapshot.Stresses!);
    }

    private void AddFrequencies(ModalResult result)
    {
        var (modes, mass) = (result.Modes, units.Coherent(Powers.Mass));
        Column EffectiveMass(int axis) => new($"effective_mass_{"xyz"[axis]} ({mass})", row => modes[row].EffectiveMass[axis]);
        AddColumns([result.Name, "frequencies"], modes.Count, [
            new("mode", row => row + 1),
            new("frequency (Hz)", row => modes[row].Frequency),
            new("omega (rad/s)", row => modes[row].Omega),
            new("period (s)", row => modes[row].Period),
            .. Enumerable.Range(0, 3).Select(EffectiveMass),
            .. Enumerable.Range(0, 3).Select(axis => new Column(
                $"effective_mass_r{"xyz"[axis]} ({mass}*{units.Length}^2)", row => modes[row].EffectiveInertia[axis])),
            .. BookColumns(modes, result.Columns),
        ]);
    }

    private void AddFactors(BucklingResult result) => AddColumns(
        [result.Name, "factors"], result.Modes.Count,
        [
            new("mode", row => row + 1),
            new("factor", row => result.Modes[row].Factor),
            .. BookColumns(result.Modes, result.Columns),
        ]);

    /// <summary>The modes' half-waves, their derived values, and the known ones with the relative differences.</summary>
    private static IEnumerable<Column> BookColumns(IReadOnlyList<ModeShape> modes, IReadOnlyList<ModeColumn> columns)
    {
        if (modes.Any(mode => mode.Waves is not null))
        {
            yield return new("waves_i", row => modes[row].Waves?.I ?? double.NaN);
            yield return new("waves_j", row => modes[row].Waves?.J ?? double.NaN);
        }

        foreach (var column in columns)
        {
            if (column.IsDerived)
                yield return new(column.Name, row => column.Values[row]);
            if (column.Reference.Count == 0)
                continue;
            yield return new($"{column.Name} reference", row => column.ReferenceOf(row) ?? double.NaN);
            yield return new($"{column.Name} difference", row => column.DifferenceOf(row) ?? double.NaN);
        }
    }

    private void AddResponse(HarmonicResult result)
    {
        List<Column> columns = [new("frequency (Hz)", row => result.Frequencies[row])];
        foreach (var probe in mesh.Model.Probes.Where(probe => result.Probes.ContainsKey(probe.Name)))
        {
            columns.Add(new(Heading(probe, " amplitude"), row => result.Probes[probe.Name].Amplitude[row]));
            columns.Add(new($"{probe.Name} phase (rad)", row => result.Probes[probe.Name].Phase[row]));
        }

        AddColumns([result.Name, "response"], result.Frequencies.Count, columns);
    }

    private void AddHistory(TransientResult result)
    {
        List<Column> columns = [new("time (s)", row => result.Time[row])];
        foreach (var probe in mesh.Model.Probes.Where(probe => result.Probes.ContainsKey(probe.Name)))
            columns.Add(new(Heading(probe), row => result.Probes[probe.Name].Values[row]));
        AddColumns([result.Name, "history"], result.Time.Count, columns);
        if (result.Energy is not var (energies, _))
            return;
        Column Energy(string name, Func<Energies, double> of) =>
            new($"{name} ({units.Coherent(Powers.Moment)})", row => of(energies[row]));
        AddColumns([result.Name, "energy"], result.Time.Count, [
            columns[0], Energy("kinetic", one => one.Kinetic), Energy("internal", one => one.Internal),
            Energy("damping", one => one.Damping), Energy("external", one => one.External)]);
    }

    private void AddCases(StaticResult result)
    {
        var cases = result.Cases.Values;
        var probes = mesh.Model.Probes.Where(probe => cases.Any(one => one.Probes.ContainsKey(probe.Name))).ToList();
        var rows = probes.Count == 0 ? 0 : result.Cases.Count;
        Add([result.Name, "probes"], ["case", .. probes.Select(probe => Heading(probe))], rows, csv =>
        {
            foreach (var one in result.Cases.Values)
            {
                csv.Text(one.Name);
                probes.ForEach(probe => csv.Number(one.Probes.GetValueOrDefault(probe.Name, double.NaN)));
                csv.EndRow();
            }
        });

        AddPlaces(result);
        if (result.Path is { } path)
            AddPath(result, path);
        if (result.Envelope is { } envelope)
            AddEnvelope(result, envelope);
    }

    /// <summary>Adds a table of freedoms or reactions, at the given nodes or at all. A mode's values have no unit.</summary>
    private void AddNodal(string[] name, Snapshot snapshot, IReadOnlyList<string> labels, IReadOnlySet<int>? nodes)
    {
        var freedoms = snapshot.Discretization.Layout.OfNodes;
        var fields = Array.ConvertAll(snapshot.Components, component => labels[component]);
        var headings = fields.Select(field => snapshot.IsMode ? field : $"{field} ({units.Coherent(field)})");
        Add(name, [.. PlaceHeadings, .. headings], nodes?.Count ?? freedoms.Length, csv =>
        {
            var columns = Array.ConvertAll(fields, field => snapshot.AtNodes(field));
            for (var node = 0; node < freedoms.Length; node++)
            {
                if (freedoms[node] == 0 || nodes?.Contains(node) == false)
                    continue;
                WritePlace(csv, node);
                foreach (var column in columns)
                    csv.Number(column[node]);
                csv.EndRow();
            }
        });
    }

    private void AddStresses(string[] name, Snapshot snapshot)
    {
        // Stresses are worked out when first read, which a table that will be left out must not bring about.
        if (!Fits(20L * mesh.Points.Length) || snapshot.Stresses is not { } stresses)
            return;
        var (columns, headings) = (new List<(string Name, Surface Surface)>(), new List<string>());
        foreach (var quantity in stresses.Quantities)
        {
            columns.AddRange(quantity.Columns().Select(column => (quantity.Name, column.Surface)));
            headings.AddRange(quantity.Columns().Select(column => column.Name.In(units.Coherent(quantity.Name))));
        }

        Add(name, ["region", .. PlaceHeadings, .. headings], stresses.Slots.Count, csv =>
        {
            var values = columns.ConvertAll(column => stresses.Values(column.Name, column.Surface));
            for (var slot = 0; slot < stresses.Slots.Count; slot++)
            {
                WritePlace(csv.Text(mesh.Parts[stresses.Slots.Parts[slot]].Region.Name), stresses.Slots.Nodes[slot]);
                foreach (var column in values)
                    csv.Number(column[slot]);
                csv.EndRow();
            }
        });

        if (!HasPoints || snapshot.State is not { } state)
            return;
        string[] ofPoints = ["region", "element", "point", .. PlaceHeadings[2..], .. headings];
        Add([.. name, "points"], ofPoints, PointValues.Count(state.Discretization), csv => WritePoints(csv, state, columns));
    }

    private void WritePoints(CsvWriter csv, CaseState state, List<(string Name, Surface Surface)> columns) =>
        PointValues.Visit(state, columns, (cell, point, position, values) =>
        {
            var part = mesh.Parts[cell.Part];
            csv.Text(part.Region.Name).Number(part.Label(cell.Cell)).Number(point + 1);
            for (var axis = 0; axis < Dimensions; axis++)
                csv.Number(position[axis]);
            foreach (var value in values)
                csv.Number(value);
            csv.EndRow();
        });

    private void AddColumns(string[] name, int rows, List<Column> columns) =>
        Add(name, [.. columns.Select(column => column.Heading)], rows, csv =>
        {
            for (var row = 0; row < rows; row++)
            {
                foreach (var (_, value) in columns)
                    csv.Number(value(row));
                csv.EndRow();
            }
        });

    private void Add(string[] name, string[] headings, long rows, Action<CsvWriter> write)
    {
        if (rows == 0 || !Fits(rows * headings.Length))
            return;
        budget -= rows * headings.Length;
        files.Add(new($"csv/{names.Claim(name)}.csv", stream =>
        {
            // Excel takes a file without this mark for one in the system's old code page.
            if (!isAscii)
                stream.Write(Encoding.UTF8.Preamble);
            var csv = new CsvWriter(stream);
            foreach (var heading in headings)
                csv.Text(heading);
            csv.EndRow();
            write(csv);
            csv.Flush();
        }));
    }

    /// <summary>Whether a table of so many numbers is to be written. One that is not is counted.</summary>
    private bool Fits(long numbers)
    {
        var fits = numbers <= Math.Max(Small, budget);
        omitted += fits ? 0 : 1;
        return fits;
    }

    private void WritePlace(CsvWriter csv, int node)
    {
        csv.Number(NodeNumbers[node]).Text(mesh.NameOf(node));
        for (var axis = 0; axis < Dimensions; axis++)
            csv.Number(mesh.Points[node][axis]);
    }

    private string Heading(Probe probe, string suffix = "") =>
        (probe.Name + suffix).In(units.Coherent(probe.Value, probe.IsOnMember(mesh)));

    private sealed record Column(string Heading, Func<int, double> Value);
}
