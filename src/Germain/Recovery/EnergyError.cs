using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Recovery;

/// <summary>
/// Zienkiewicz and Zhu's estimate of the error in the energy norm: the distance of the elements' stresses from the smoothed ones.
/// </summary>
/// <param name="Whole">The relative error of all the regions, ‖σ* − σ‖ / √(‖σ‖² + ‖σ* − σ‖²).</param>
/// <param name="OfParts">
/// Each cell's error, relative to an equal share of the whole norm: their root mean square is <paramref name="Whole"/>.
/// </param>
internal sealed record EnergyError(double Whole, double[][] OfParts)
{
    public const double TooCoarse = 0.1;

    // Stresses whose energy is below this part of that with every node held are what curved cells or an iteration leave of none.
    private const double Relieved = 1e-8;

    /// <summary>‖σ‖², or zero if the stress is only round-off.</summary>
    public double Energy { get; private init; }

    /// <summary>‖σ* − σ‖², or zero likewise.</summary>
    public double Squared { get; private init; }

    public static EnergyError Of(CaseState state, SmoothedStresses smoothed, Execution execution)
    {
        var (discretization, parts) = (state.Discretization, state.Discretization.Mesh.Parts);
        double[][] errors = [.. parts.Select(part => new double[part.Count])];
        double[][] energies = [.. parts.Select(part => new double[part.Count])];
        Restraint[][] restraints =
            [.. parts.Select((part, index) => new Restraint[state.Loads.Strains(index) ? part.Count : 0])];

        // A rule that integrates the square of the smoothed field.
        var tables = parts.Select((_, part) => discretization.ElementOfPart(part))
            .Select(element => new ShapeTable(element.Shape, element.Shape.Rule(2 * element.RecoveryDegree))).ToList();
        discretization.Visit(execution, (part, in cell, _) =>
        {
            if (part < parts.Count)
                (errors[part][cell.Index], energies[part][cell.Index]) = OfCell(state, smoothed, part, cell, tables[part]);
            if (state.Loads.Strains(part))
                restraints[part][cell.Index] = Restraint.Of(state, part, cell);
        });

        // A free expansion or a rigid movement leaves only round-off as stress, whose error means nothing.
        var (error, energy) = (errors.Sum(part => part.Sum()), energies.Sum(part => part.Sum()));
        var least = 1e-20 * RoundOffScale(state) + Relieved * restraints.Sum(part => part.Sum(cell => cell.Relievable));
        var locked = restraints.Sum(part => part.Sum(cell => cell.Locked));
        var norm = energy > least ? energy + locked + error : double.PositiveInfinity;
        var share = norm / parts.Sum(part => part.Count);
        var ofCells = Array.ConvertAll(errors, part => Array.ConvertAll(part, squared => Math.Sqrt(squared / share)));
        var isStressed = double.IsFinite(norm);
        return new(Math.Sqrt(error / norm), ofCells) { Energy = isStressed ? energy : 0, Squared = isStressed ? error : 0 };
    }

    /// <summary>
    /// Warns of a coarse mesh, unless the error lies in a few cells around concentrated forces, where no mesh is fine enough.
    /// </summary>
    public void WarnIfCoarse(
        string caseName, string? ofAnalysis, Mesh mesh, Lazy<List<Vec3>> concentrations, Diagnostics diagnostics)
    {
        if (Whole <= TooCoarse)
            return;
        var (index, cells) = OfParts.Index().MaxBy(part => part.Item.Max());
        var (part, worst, count) = (mesh.Parts[index], Array.IndexOf(cells, cells.Max()), OfParts.Sum(errors => errors.Length));
        var where = MeshQuality.Round(mesh, new Patch(index, worst).Map(mesh, part.Shape.Centre).Position);
        var near = Concentrations.CellsNear(mesh, concentrations.Value);
        var elsewhere = Whole * Whole - near.Sum(cell => Math.Pow(OfParts[cell.Part][cell.Cell], 2)) / count;
        var percent = 100 * Whole;
        var estimate = FormattableString.Invariant($"its estimated error in energy is {percent:F0} %, the worst near {where}");
        if (2 * near.Count <= count && elsewhere <= TooCoarse * TooCoarse)
        {
            diagnostics.Note(
                $"Case '{caseName}' has a concentrated force, so {estimate}. " +
                "Stresses and deflections close to it grow as the mesh is refined, " +
                "and only its real contact area can cure that. Elsewhere the mesh is fine enough.", part.Region);
            return;
        }

        var analysis = ofAnalysis is null ? "" : $" of analysis '{ofAnalysis}'";
        var remedy = part.Shape.Order > 1 || part.Region.Type == RegionType.Plate
            ? "Refine it there"
            : "Refine it there or use second-order elements";
        diagnostics.WarnOfCoarseness(
            Whole * Whole,
            $"The mesh is too coarse for case '{caseName}'{analysis}: {estimate}. {remedy}, and check with --accuracy." +
            (near.Contains(new(index, worst)) ? " At the concentrated force itself no mesh is fine enough." : ""), part.Region);
    }

    /// <summary>Σ kᵢᵢ uᵢ², judged from the first cell of each part.</summary>
    private static double RoundOffScale(CaseState state) => Enumerable.Range(0, state.Discretization.Mesh.Parts.Count).Sum(part =>
    {
        var block = state.Discretization.Blocks[part];
        var (size, perNode) = (block.Element.Size, block.Element.Freedoms.Count());
        var k = new double[size * size];
        block.Element.Stiffness(block.Cell(state.Discretization.Mesh, 0, new Vec3[Shape.MaxNodes]), k);
        var (components, sum) = (block.Element.Freedoms.Components(), 0.0);
        for (var entry = 0; entry < block.Nodes.Length; entry += block.Element.NodeCount)
        {
            for (var i = 0; i < perNode; i++)
            {
                var u = state.Discretization.Layout.Value(state.Displacements, block.Nodes[entry], components[i]);
                sum += k[i * (size + 1)] * Math.Pow(u, 2);
            }
        }

        return 1e-3 * sum;
    });

    private static (double Error, double Energy) OfCell(
        CaseState state, SmoothedStresses smoothed, int part, in Cell cell, ShapeTable table)
    {
        var element = state.Discretization.ElementOfPart(part);
        var (measure, count, nodes) = (element.Measure, element.Measure.Components, element.NodeCount);
        var slots = smoothed.Slots.OfParts[part].AsSpan(cell.Index * nodes, nodes);
        Span<double> raw = stackalloc double[table.Count * count];
        element.Stresses(cell, state.StateOf(part, cell, stackalloc double[element.Size]), table.Points, raw);

        // Each component's smoothed values at the nodes, side by side.
        Span<double> nodal = stackalloc double[count * nodes];
        for (var node = 0; node < nodes; node++)
        {
            var components = smoothed.ComponentsAt(slots[node]);
            for (var i = 0; i < count; i++)
                nodal[i * nodes + node] = components[i];
        }

        double error = 0, energy = 0;
        for (var p = 0; p < table.Count; p++)
        {
            var map = table[p].Map(cell.Points);

            // A cell that is sound at its own integration points may be folded at these.
            var weight = table.Rule[p].Weight * Math.Abs(map.Measure);
            var normal = element.Shape.Dimension == 2 ? map.Third : Vec3.UnitZ;
            var own = raw.Slice(p * count, count);

            // Where a distorted cell folds, it has no volume and no stress.
            if (!(map.Measure > 0) || !double.IsFinite(Vectors.Dot(own, own)))
                continue;
            energy += weight * measure.Energy(new(own, map.Position, normal));
            SmallMatrix.AddProduct(-1, nodal, table[p].Values, own);
            error += weight * measure.Energy(new(own, map.Position, normal));
        }

        return (error, energy);
    }
}
