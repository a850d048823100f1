using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Materials;
using Germain.Modeling;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>Warns where an analysis has left the theory that it rests on. No finer mesh would show that.</summary>
internal static class TheoryLimits
{
    // A cantilever whose tip turns by this many radians deflects about 3 % less than linear theory says.
    private const double LargeRotation = 0.25;

    // The measures of strain, and those of stress, differ by about this part of themselves at this strain.
    private const double LargeStrain = 0.05;

    // Thickness over span. Shear adds 5 % to a simply supported plate's deflection at the first, and more if it is clamped.
    // Past the second, the plate is squeezed through its thickness and its sections warp.
    private const double ThickForKirchhoff = 0.1;
    private const double ThickForMindlin = 0.3;

    // The share of the deflection, from the shear of a section's layers, that a thin element may leave out.
    private const double LayersInShear = 0.05;

    // So many of a plate's nodes are enough to find its span.
    private const int SampledNodes = 200;

    public static void Check(Setup setup, AnalysisResult result)
    {
        var (analysis, structure, diagnostics) = (result.Analysis, setup.System.Structure, setup.Context.Diagnostics);
        WarnOfThickPlates(structure, diagnostics);
        YieldLimits.Check(setup, result);
        if (analysis is BucklingAnalysis or ModalAnalysis && setup.Model.Regions.Any(one => one.Type == RegionType.Axisymmetric))
        {
            var others = analysis is BucklingAnalysis ? "usually buckles far sooner" : "usually has lower frequencies";
            diagnostics.Warn(
                $"Analysis '{analysis.Name}' finds only axisymmetric modes. A body of revolution {others} in modes that sway " +
                "or have waves round it. Use a 'shell' or a 'solid' region to find those.", analysis);
        }

        if (analysis is StaticAnalysis or SecondOrderAnalysis && !setup.Context.DropsResults)
            WarnOfLargeMotion(setup, (StaticResult)result);
    }

    /// <summary>Warns of the worst case alone. One that moves further than the structure is large has its own warning.</summary>
    private static void WarnOfLargeMotion(Setup setup, StaticResult result)
    {
        var mesh = setup.System.Mesh;
        var thinnest = mesh.Parts.Where(Sheet.Covers).Min(part => (double?)Sheet.ThicknessesOf(mesh, part).Min());
        var membranes = new Lazy<MembraneAction>(
            () => new(setup.System.Structure, [.. setup.Model.Supports, .. result.Analysis.Supports]));
        var findings = new List<(bool Sags, double Excess, string Message, object? Subject)>();
        var (cases, motions) = (result.Cases.ToList(), new LargeMotion[result.Cases.Count]);
        setup.Context.Execution.For(cases.Count, 1, (index, _, _) => motions[index] = new(cases[index].Value.Solution));
        foreach (var ((name, one), motion) in cases.Zip(motions))
        {
            if (motion.Translation > mesh.Size)
                continue;
            if (motion.Translation > MembraneAction.Limit * thinnest && membranes.Value.Worst(one.Solution) is var (sag, region))
            {
                findings.Add((true, sag,
                    Invariant($"In case '{name}', region '{region.Name}' sags by {sag:0.#} times its thickness. ") +
                    "Past half of it, membrane action changes how the load is carried, which linear theory misses.", region));
            }

            var (rotation, strain) = (motion.Rotation, motion.Strain);
            findings.Add((false, rotation.Size / LargeRotation, Invariant(
                $"In case '{name}', {NameOf(rotation.Owner)} turns by {double.RadiansToDegrees(rotation.Size):0}°, ") +
                "and the theory holds for small rotations only.", rotation.Owner));
            findings.Add((false, strain.Size / LargeStrain, Invariant(
                $"In case '{name}', {NameOf(strain.Owner)} is strained by {100 * strain.Size:0} %, ") +
                "and the theory holds for small strains only.", strain.Owner));
        }

        if (findings.Exists(one => one.Sags || one.Excess > 1) && findings.MaxBy(one => (one.Sags, one.Excess)) is var worst)
        {
            setup.Context.Diagnostics.Warn(
                $"{worst.Message} Check the loads and their units; " +
                "if they are right, use an analysis of type: nonlinear.", worst.Subject);
        }
    }

    private static string NameOf(object? owner) =>
        owner is Region region ? $"region '{region.Name}'" : $"member '{(owner as Member)?.Name}'";

    private static void WarnOfThickPlates(Structure structure, Diagnostics diagnostics)
    {
        var mesh = structure.Mesh;
        var span = new Lazy<double>(() => SpanOf(structure));
        foreach (var (index, part) in mesh.Parts.Index().Where(part => Sheet.Covers(part.Item)))
        {
            var (region, element) = (part.Region, structure.Discretization.ElementOfPart(index).Name);
            var ratio = Sheet.ThicknessesOf(mesh, part).Average() / span.Value;
            if (ratio > ThickForMindlin)
            {
                diagnostics.Warn(
                    Invariant($"Region '{region.Name}' is too thick for the theory of plates and shells: ") +
                    Invariant($"its span is only about {1 / ratio:0.#} thicknesses. Use a 'solid' region."),
                    region.Section, "thickness");
            }
            else if (element is "acm" or "bfs" && ShearShare(region.Section, span.Value) is > LayersInShear and var share)
            {
                diagnostics.Warn(
                    $"The thin element '{element}' leaves out the shear deformation of the layers of plate '{region.Name}', " +
                    Invariant($"which adds about {100 * share:0} % to its deflection. Use mitc9."), region, "element");
            }
            else if (ratio > (1 + 1e-6) * ThickForKirchhoff && element is "acm" or "bfs")
            {
                diagnostics.Warn(
                    Invariant($"Plate '{region.Name}' spans only about {1 / ratio:0.#} thicknesses, ") +
                    $"and the thin element '{element}' leaves out its shear deformation, " +
                    "which adds 5 % or more to its deflection. Use mitc9.", region, "element");
            }
        }
    }

    /// <summary>A simply supported strip of layers deflects in shear by π² D / (S L²) of what it does in bending.</summary>
    private static double ShearShare(Section section, double span)
    {
        if (section.Layers is null || section.Materials.Any(material => material.Orthotropic is { G13: null } or { G23: null }))
            return 0;
        var law = new Laminate(section, shears: true).Law;
        var (bending, compliance) = (law.FreeBending, law.ShearCompliance);
        return Math.PI * Math.PI * Math.Max(bending.Row0.X * compliance.X, bending.Row1.Y * compliance.Y) / (span * span);
    }

    /// <summary>
    /// Twice the greatest distance from a plate's node to a support of its deflection. Where that does not tell, as in a shell,
    /// it is twice the size of the model, which may be one half of the structure.
    /// </summary>
    private static double SpanOf(Structure structure)
    {
        var mesh = structure.Mesh;
        var held = structure.Constraints.Rows.Where(row => row is { Node: >= 0, Component: 2 })
            .Select(row => row.Node).ToHashSet();
        if (held.Count == 0 || mesh.Parts.Any(part => part.Region.Type != RegionType.Plate))
            return 2 * mesh.Size;
        var free = mesh.Parts.SelectMany(part => part.Nodes).Distinct().Where(node => !held.Contains(node)).ToList();
        double Reach(int node) => held.Min(other => (mesh.Points[node] - mesh.Points[other]).Length);
        if (free.Count == 0)
            return 2 * mesh.Size;

        // The farthest of the samples, and then of the nodes nearest to it.
        var stride = 1 + free.Count / SampledNodes;
        var far = mesh.Points[free.Where((_, i) => i % stride == 0).MaxBy(Reach)];
        return 2 * free.OrderBy(node => (mesh.Points[node] - far).Length).Take(SampledNodes).Max(Reach);
    }
}
