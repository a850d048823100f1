using System.Globalization;
using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Results;

namespace Germain.Explaining;

/// <summary>The hand calculation of one analysis: numbering, elements, assembly, reduction and solution.</summary>
internal sealed class SystemWorking(SolvedSystem system, AnalysisResult? result)
{
    private const int LargestMatrix = 48;
    private const int LongestList = 200;
    private const int MostModes = 8;

    // What an eigenvalue method leaves of another mode, as a part of the greatest term.
    private const double RoundOff = 1e-9;

    private readonly FreedomLabels labels = new(system.Discretization);
    private readonly ConstraintMap constraints = system.Constraints;
    private readonly FreedomLayout layout = system.Discretization.Layout;

    private string[] Freedoms => field ??= [.. Enumerable.Range(0, Math.Min(LongestList, layout.Count)).Select(labels.OfIndex)];

    private string[] Equations => field ??= [.. constraints.FreedomOf.Take(LongestList).Select(labels.OfIndex)];

    private string[] Cases => [.. system.Loads.Select(load => load.State.Loads.Name)];

    public static IEnumerable<WorkingItem> Of(Solution solution) =>
        solution.Systems.SelectMany(
            system => new SystemWorking(system, solution.Analyses.Last(result => result.Name == system.Analysis.Name)).Items());

    /// <summary>The working as far as the assembled K and f, which need no supports. Heat conduction alone has none.</summary>
    public static List<WorkingItem> Unsolved(Model model, SolveOptions options)
    {
        if (model.EffectiveAnalyses.All(analysis => analysis.IsHeat))
            return [];
        using var equations = model.Assemble(options: options);
        return [.. new SystemWorking(equations.Unsolved(), null).Items()];
    }

    /// <summary>Whether it is made of beams along x that only bend, as in a first course. Their ux then plays no part.</summary>
    private bool IsStraightBeam()
    {
        static bool IsAlongX(Element element) =>
            element is PointMassElement or SpringElement { Freedoms: Germain.Freedoms.Uy or Germain.Freedoms.Rz }
            || (element is MemberElement { Freedoms: FreedomSets.Plane, HasArms: false } beam && beam.Axes.X == Vec3.UnitX);
        bool OnlyBends(double[] vector) => vector.Index().Where(term => layout.Locate(term.Index).Component == 0)
            .All(term => Math.Abs(term.Item) <= RoundOff * Vectors.MaxMagnitude(vector));
        var modes = (result as ModalResult)?.Modes.Take(MostModes).Select(mode => mode.Shape.Vector) ?? [];
        var vectors = system.Loads.SelectMany(load => new[] { load.State.Loads.Forces, load.State.Displacements }).Concat(modes);
        return system.Discretization.HasMembers && !constraints.HasDependents
            && system.Discretization.Blocks.All(block => IsAlongX(block.Element)) && vectors.Any() && vectors.All(OnlyBends);
    }

    private IEnumerable<WorkingItem> Items()
    {
        var isBeam = IsStraightBeam();
        var elements = new ElementWorking(system, labels, isBeam);
        WorkingItem Shown(WorkingItem item) =>
            isBeam && item is WorkingMatrix matrix ? matrix.Without(FreedomLabels.IsAlongX) : item;
        WorkingText beam = new(
            "This straight beam only bends. Its ux takes no part, so the rows and columns of ux are left out below.");
        (string Title, IEnumerable<WorkingItem> Items)[] steps =
        [
            ("Numbering of freedoms", isBeam ? Numbering().Append(beam) : Numbering()),
            ("Elements", elements.Matrices()),
            ("Assembled system", Assembled()),
            ("Reduced system", result is null ? [] : Reduced()),
            ("Iterations", Iterations()),
            ("Solution", result is null ? [] : Solved()),
            ("End forces", result is not null && system.Loads.Count > 0 ? elements.EndForces() : []),
            ("Shape functions", new ShapeWorking(system.Discretization, labels).Items()),
        ];
        return steps.Select(step => (step.Title, Items: step.Items.Select(Shown).ToList()))
            .Where(step => step.Items.Count > 0)
            .SelectMany((step, index) => step.Items.Prepend(new WorkingHeading(2, $"{index + 1}. {step.Title}")))
            .Prepend(new WorkingHeading(1, $"Working of analysis {system.Analysis.Name}"));
    }

    private IEnumerable<WorkingItem> Numbering()
    {
        yield return new WorkingText(
            $"There are {layout.Count} freedoms. Supports and constraints leave {constraints.Equations} of them as equations." +
            (layout.Count > LongestList ? $" Lists show the first {LongestList}." : ""));
        yield return new WorkingTable(["freedom", "node at", "equation"], [.. Freedoms.Select((name, index) => new[]
        {
            name,
            system.Discretization.Mesh.Points[layout.Locate(index).Node].ToString(),
            constraints.EquationOf[index] >= 0 ? (constraints.EquationOf[index] + 1).ToString(CultureInfo.InvariantCulture)
                : constraints.EquationOf[index] == ConstraintMap.Held ? "held"
                : "= " + string.Join(" + ", constraints.MastersOf(index).Select(term =>
                    FormattableString.Invariant($"{term.Coefficient:G6} {labels.OfIndex(constraints.FreedomOf[term.Index])}"))),
        })]);
    }

    private IEnumerable<WorkingItem> Assembled()
    {
        if (layout.Count <= LargestMatrix)
        {
            yield return Whole("Stiffness K: each element's k added at its freedoms", system.Discretization.StiffnessOf());
            if (system.Mass is var (model, _))
                yield return Whole("Mass M", system.Discretization.MassOf(model));
        }
        else
        {
            yield return new WorkingText(
                $"Matrices of more than {LargestMatrix} rows are not shown; --write mtx exports the reduced ones.");
        }

        if (system.Loads.Count > 0)
            yield return new WorkingMatrix("Loads f: those at nodes, and the elements' equivalent loads", Freedoms, Cases,
                (i, j) => system.Loads[j].State.Loads.Forces[i]);
    }

    private WorkingMatrix Whole(string caption, ElementMatrix matrixOf)
    {
        double[][] identity = [.. Freedoms.Select((_, j) => Freedoms.Select((_, i) => i == j ? 1.0 : 0).ToArray())];
        var columns = system.Discretization.Multiply(matrixOf, identity, Execution.Serial);
        return new(caption, Freedoms, Freedoms, (i, j) => columns[j][i]);
    }

    private IEnumerable<WorkingItem> Reduced()
    {
        yield return new WorkingText(
            "With u = T q + g for the supports and constraints, these are the matrices that the solver was given." +
            (system is
            {
                Analysis: ModalAnalysis { Preload: not null },
                Mass: not null
            } ? " The stiffness includes that of the preload." : ""));
        if (system.Holds.Count > 0)
        {
            var held = system.Holds.SelectMany(hold => hold.Equations.Where((_, i) => Math.Abs(hold.Direction[i]) > 1e-9))
                .Distinct().Take(LargestMatrix);
            var names = string.Join(", ", held.Select(equation => labels.OfIndex(constraints.FreedomOf[equation])));
            yield return new WorkingText($"Nothing stiffens {names}. " +
                "A spring that carries no force is added to hold each.");
        }

        if (constraints.Equations is > 0 and <= LargestMatrix)
        {
            yield return new WorkingMatrix("Stiffness Tᵀ K T", Equations, Equations, (i, j) => system.Stiffness[i, j]);
            if (system.Mass is var (_, mass))
                yield return new WorkingMatrix("Mass Tᵀ M T", Equations, Equations, (i, j) => mass[i, j]);
        }

        if (constraints.Equations > 0 && system.Loads.Count > 0)
            yield return new WorkingMatrix("Loads Tᵀ (f − K g)", Equations, Cases, (i, j) => system.Loads[j].Reduced[i]);
        if (system.Profile is { } profile)
            yield return new WorkingText(
                $"In reverse Cuthill-McKee order the skyline holds {profile} of " +
                $"the triangle's {constraints.Equations * (constraints.Equations + 1L) / 2} entries.");
    }

    private IEnumerable<WorkingItem> Iterations()
    {
        if (system.Steps.Count == 0)
            yield break;
        var steps = system.Steps.Count <= LongestList ? system.Steps : [.. system.Steps.Take(LongestList - 1), system.Steps[^1]];
        var count = Math.Min(MostModes, steps.Max(step => step.Values.Length));
        yield return new WorkingTable(
            ["", "change", .. Enumerable.Range(1, count).Select(mode => count == 1 ? "ω²" : $"ω² {mode}")],
            [.. steps.Select(step => (string[])
            [
                step.Label, step.Change.ToString("0.0e+0", CultureInfo.InvariantCulture),
                .. Enumerable.Range(0, count)
                .Select(mode => mode < step.Values.Length ? step.Values[mode].ToString("G10", CultureInfo.InvariantCulture) : ""),
            ])]);
    }

    private IEnumerable<WorkingItem> Solved()
    {
        if (system.Mass is not null && result is ModalResult { Modes: [_, ..] modes })
        {
            string[] names = [.. modes.Take(MostModes).Select((_, j) => $"mode {j + 1}")];
            yield return new WorkingMatrix("K φ = ω² M φ", ["ω²", "ω", "f (Hz)"], names,
                (i, j) => i == 0 ? modes[j].Omega * modes[j].Omega : i == 1 ? modes[j].Omega : modes[j].Frequency);
            yield return new WorkingMatrix("Mode shapes φ, with φᵀ M φ = 1", Freedoms, names, (i, j) => modes[j].Shape.Vector[i]);
        }

        if (system.Loads.Count == 0)
            yield break;
        yield return new WorkingMatrix("Solution u", Freedoms, Cases, (i, j) => system.Loads[j].State.Displacements[i]);
        var held = Enumerable.Range(0, layout.Count)
            .Where(index => constraints.EquationOf[index] < 0 || constraints.HasDependents).Take(LongestList).ToList();
        var forces = system.Discretization.InternalForces(
            [.. system.Loads.Select(load => load.State.Displacements)], Execution.Serial);
        yield return new WorkingMatrix(
            constraints.HasDependents ? "Reactions and forces of constraints, K u − f" : "Reactions K u − f",
            [.. held.Select(labels.OfIndex)], Cases, (i, j) => forces[j][held[i]] - system.Loads[j].State.Loads.Forces[held[i]]);
    }
}
