using Germain.Assembly;
using Germain.Formats.Files;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;
using Germain.Results;

namespace Germain.Formats.Vtk;

/// <summary>
/// A VTU file for each case, mode and kept instant, and a PVD file that lists each series. Values are in the model's units.
/// </summary>
internal sealed class VtkFiles
{
    private const string Moving = "Vectors=\"displacement\"";

    /// <summary>VTK's order of a symmetric tensor's components.</summary>
    private static readonly string[] TensorOrder = ["sxx", "syy", "szz", "sxy", "syz", "sxz"];

    private readonly Mesh mesh;
    private readonly Execution execution;
    private readonly FileNames names = new();
    private readonly List<OutputFile> files = [];
    private VtkGrid? lastGrid;

    private VtkFiles(Mesh mesh, Execution execution) => (this.mesh, this.execution) = (mesh, execution);

    /// <summary>
    /// The files, as many as hold <paramref name="budget"/> numbers and at least one for each analysis, and how many are left
    /// out.
    /// </summary>
    public static (List<OutputFile> Files, int Omitted) Of(Solution solution, long budget)
    {
        var writer = new VtkFiles(solution.Mesh, solution.Execution);
        var mesh = solution.Mesh;
        var each = 16L * mesh.Points.Length + mesh.Parts.Sum(part => (long)part.Nodes.Length)
            + 16L * mesh.Members.Sum(member => member.Count);
        var most = (int)Math.Clamp(budget / Math.Max(1, each * solution.Analyses.Count), 1, int.MaxValue);
        var omitted = solution.Analyses.Sum(result => Math.Max(0, writer.Add(result, most) - most));
        return (writer.files, omitted);
    }

    /// <summary>Adds an analysis's first files, and returns how many it has in all.</summary>
    private int Add(AnalysisResult result, int most)
    {
        var steps = new List<(double Step, string File)>();
        foreach (var (index, snapshot) in result.AllSnapshots.Take(most).Index())
        {
            var name = names.Claim(result.Name, result.StemOf(index)) + ".vtu";
            files.Add(new("vtu/" + name, stream => Write(stream, snapshot)));

            // Modes are stepped through by number: ParaView would merge two of one frequency.
            if (snapshot.Parameter is not null)
                steps.Add((snapshot.Time ?? index + 1, name));
        }
        if (result is StaticResult { Envelope: { IsWide: true } envelope } && (envelope.Varies || mesh.Parts.Count > 0))
            files.Add(new($"vtu/{names.Claim(result.Name, "envelope")}.vtu", stream => Write(stream, envelope)));

        // A path's shapes get what its cases leave, and are stepped through by number, since its factor may fall.
        var shapes = (result as StaticResult)?.Path?.Snapshots ?? [];
        foreach (var (index, snapshot) in shapes.Take(most - result.AllSnapshots.Count).Index())
        {
            steps.Add((index + 1, names.Claim(result.Name, "step", FileNames.Number(index, shapes.Count)) + ".vtu"));
            files.Add(new("vtu/" + steps[^1].File, stream => Write(stream, snapshot)));
        }

        if (steps.Count > 0)
            files.Add(OutputFile.Text($"vtu/{names.Claim(result.Name)}.pvd", writer => WriteCollection(writer, steps)));
        return result.AllSnapshots.Count + shapes.Count;
    }

    private static void WriteCollection(TextWriter writer, List<(double Step, string File)> steps)
    {
        writer.WriteLine("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        writer.WriteLine("<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>");
        foreach (var (step, file) in steps)
            writer.WriteLine(FormattableString.Invariant($"<DataSet timestep=\"{step}\" part=\"0\" file=\"{file}\"/>"));
        writer.WriteLine("</Collection>\n</VTKFile>");
    }

    private VtkGrid GridOf(StressSlots? slots) => lastGrid is { } grid && ReferenceEquals(grid.Slots, slots)
        ? grid
        : lastGrid = new(mesh, slots);

    private void Write(Stream stream, Snapshot snapshot)
    {
        var stresses = snapshot.IsBrief ? null : snapshot.Stresses;
        var grid = GridOf(stresses?.Slots);
        var oneWay = snapshot is { IsBrief: false, Parameter: null } ? snapshot.State?.Engagement : null;
        void AtPoints(VtuWriter vtu)
        {
            WriteNodal(vtu, grid, snapshot);
            if (oneWay is not null && SlackParts.AtNodes(oneWay) is var lifted && !Array.TrueForAll(lifted, double.IsNaN))
                vtu.Array("lifted", grid.AtPoints(node => lifted[node]));
            if (stresses is not null)
                WriteStresses(vtu, grid, stresses);
        }

        void InCells(VtuWriter vtu)
        {
            WriteMemberForces(vtu, grid, snapshot);
            if (oneWay is not null && SlackParts.OfMembers(oneWay) is var slack && !Array.TrueForAll(slack, double.IsNaN))
                vtu.Array("slack", grid.InMembers(member => slack[member]));
            if (stresses is not null && snapshot.Error is not null)
                vtu.Array("energy_error", snapshot.CellErrors());
        }

        var tensor = (stresses as SmoothedStresses)?.Quantities.Where(quantity => quantity.Name == TensorOrder[0])
            .Select(quantity => $" Tensors=\"stress{(quantity.VariesWithSurface ? "_top" : "")}\"").FirstOrDefault();
        grid.Write(stream, snapshot.Parameter, snapshot.IsHeat ? "Scalars=\"temperature\"" : Moving + tensor, AtPoints, InCells);
    }

    /// <summary>The governing combinations are numbered from 1, in the order of the results document.</summary>
    private void Write(Stream stream, Envelope envelope)
    {
        var grid = GridOf(envelope.Fields?.Slots);
        void AtPoints(VtuWriter vtu)
        {
            foreach (var field in envelope.Fields?.All ?? [])
            {
                var (min, minCase, max, maxCase) = field.Bounds;
                foreach (var (bound, values, cases) in new[] { ("min", min, minCase), ("max", max, maxCase) })
                {
                    vtu.Array($"{field.Column()}_{bound}", grid.AtPoints(values));
                    vtu.Array($"{field.Column()}_{bound}_case", grid.AtPoints(Array.ConvertAll(cases, index => index + 1.0)));
                }
            }
        }

        void InCells(VtuWriter vtu)
        {
            var forces = MemberQuantities.Of(mesh.Kind).Where(one => mesh.Members.Count > 0 && one.Quantity.IsForce());
            foreach (var (name, quantity) in forces)
            {
                MemberExtremes Of(int member) => envelope.OfMember(member)[(int)quantity]!.Value.Extremes;
                vtu.Array($"member_{name}_min", grid.InMembers(member => Of(member).Min));
                vtu.Array($"member_{name}_max", grid.InMembers(member => Of(member).Max));
            }
        }

        grid.Write(stream, null, "", AtPoints, InCells);
    }

    /// <summary>Each quantity, and the six stresses again as one tensor. Peaks do not occur together, and make none.</summary>
    private static void WriteStresses(VtuWriter vtu, VtkGrid grid, StressField stresses)
    {
        var tensors = new Dictionary<string, double[]>();
        foreach (var quantity in stresses.Quantities)
        {
            var component = stresses is SmoothedStresses ? Array.IndexOf(TensorOrder, quantity.Name) : -1;
            foreach (var (name, surface) in quantity.Columns())
            {
                var values = grid.AtPoints(stresses.Values(quantity.Name, surface));
                vtu.Array(name, values);
                if (component < 0)
                    continue;
                var title = "stress" + name[quantity.Name.Length..];
                var tensor = tensors[title] = tensors.GetValueOrDefault(title) ?? new double[TensorOrder.Length * values.Length];
                for (var point = 0; point < values.Length; point++)
                    tensor[TensorOrder.Length * point + component] = values[point];
            }
        }

        foreach (var (name, tensor) in tensors)
            vtu.Array(name, tensor, TensorOrder.Length);
        if (stresses is SmoothedStresses smoothed)
            WritePlies(vtu, grid, smoothed);
    }

    /// <summary>For each ply, its stresses in its plane and its Tsai-Wu index, each on the face where it is worse.</summary>
    private static void WritePlies(VtuWriter vtu, VtkGrid grid, SmoothedStresses field)
    {
        var quantities = PlyFields.Quantities.Intersect(field.Quantities).Where(one => one.Name is not ("s13" or "s23")).ToList();
        var arrays = Enumerable.Range(0, field.MostPlies()).SelectMany(ply => quantities.Select(one => (ply, one)));
        foreach (var (ply, quantity) in arrays)
        {
            var name = FormattableString.Invariant($"ply{ply + 1}_{quantity.Name}");
            vtu.Array(name, grid.AtPoints(field.WorstInPly(quantity, ply)));
        }
    }

    private void WriteNodal(VtuWriter vtu, VtkGrid grid, Snapshot snapshot)
    {
        if (snapshot.IsHeat)
        {
            vtu.Array("temperature", grid.AtPoints(node => snapshot.Values[node, FreedomSets.Temperature]));
            return;
        }

        WriteVectors(vtu, grid, snapshot.Values, "displacement", "rotation");
        if (snapshot.Reactions is { } reactions)
            WriteVectors(vtu, grid, reactions, "reaction_force", "reaction_moment", once: true);
        foreach (var field in snapshot.Fields.Where(field => field.Origin == FieldOrigin.Contact))
        {
            var values = snapshot.AtNodes(field.Name);
            vtu.Array(field.Name, grid.AtPoints(node => values[node]));
        }
    }

    /// <summary>
    /// Writes the translations and any rotations. Forces stand <paramref name="once"/>, not at a node's copies, so they can be
    /// summed.
    /// </summary>
    private void WriteVectors(VtuWriter vtu, VtkGrid grid, NodalValues values, string linear, string angular, bool once = false)
    {
        var layout = values.Discretization.Layout;
        var turns = Array.Exists(layout.OfNodes, freedoms => (freedoms & Freedoms.Rotations) != 0);
        for (var first = 0; first < (turns ? 6 : 3); first += 3)
        {
            var vectors = grid.AtPoints(node => layout.Triple(values.Vector, node, first));
            if (once)
                vectors.AsSpan(mesh.Points.Length).Clear();
            vtu.Array(first == 0 ? linear : angular, vectors);
        }
    }

    private void WriteMemberForces(VtuWriter vtu, VtkGrid grid, Snapshot snapshot)
    {
        if (!snapshot.HasMembers)
            return;
        var ends = new SectionForces[2 * grid.CellCount];
        var first = mesh.Parts.Sum(part => part.Count);
        var starts = new int[mesh.Members.Count + 1];
        foreach (var (index, member) in mesh.Members.Index())
            starts[index + 1] = starts[index] + member.Count;
        execution.For(mesh.Members.Count, 256, (from, to, _) =>
        {
            for (int index = from, cell = first + starts[from]; index < to; index++)
            {
                var (member, positions) = (snapshot.Member(index), mesh.Members[index].Positions);
                for (var piece = 1; piece < positions.Length; piece++, cell++)
                    (ends[2 * cell], ends[2 * cell + 1]) =
                        (member.ForcesAt(positions[piece - 1]), member.ForcesAt(positions[piece], before: true));
            }
        });

        var values = new double[grid.CellCount];
        foreach (var (name, quantity) in MemberQuantities.Of(mesh.Kind))
        {
            for (var end = 0; end < 2 && quantity.IsForce(); end++)
            {
                for (var cell = 0; cell < values.Length; cell++)
                    values[cell] = cell < first ? double.NaN : ends[2 * cell + end][(int)quantity];
                vtu.Array(name + (end == 0 ? "_start" : "_end"), values);
            }
        }
    }
}
