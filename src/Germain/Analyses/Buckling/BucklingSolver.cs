using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>Linear buckling: (K + λ Kσ) φ = 0, with the stresses of the linear solution.</summary>
internal static class BucklingSolver
{
    // Round-off in the stresses of an unstressed part "buckles" it once the deflection is this many times the model's size.
    private const double Absurd = 1e5;

    public static BucklingResult Solve(Setup setup, BucklingAnalysis analysis)
    {
        var system = setup.System;
        var name = analysis.Case ?? CaseNames.All(setup.Model, ofHeat: false).Single();
        var geometric = setup.GeometricStiffnessOf(name);
        var preload = analysis.Preload is null ? null : setup.GeometricStiffnessOf(analysis.Preload, analysis.PreloadDeforms);
        var solution = Eigenpairs(setup, geometric, preload, analysis);

        var reach = Largest(new(system.Discretization, geometric.State.Displacements), 0) / system.Mesh.Size;
        var (modes, check) = ModesOf(setup, system.Structure, solution, reach);
        WaveCounter.Label(PlateGrid.Of(system.Discretization), modes);
        Remark(system, analysis, geometric, modes, reach);
        RegionResolution.Warn(setup, analysis, [.. modes.Select((mode, j) => (j + 1, mode.Shape))]);
        if (modes.Take(setup.Context.ModesWanted(analysis)).LastOrDefault() is { } highest)
            new LocalBuckling(setup).Warn(analysis, geometric.State, preload?.State, highest.Factor);
        return new(analysis, modes, check) { State = geometric.State };
    }

    /// <summary>
    /// The modes of a structure on the model's own nodes, but for those that round-off causes under a load that moves it by
    /// <paramref name="reach"/> times its size.
    /// </summary>
    public static (BucklingMode[] Modes, ModeCount Check) ModesOf(
        Setup setup, Structure structure, EigenSolution solution, double reach)
    {
        NodalValues ShapeOf(int j) =>
            Normalised(structure.Expand(solution.Vectors.Column(j, structure.Equations))).On(setup.System.Discretization);
        var factors = solution.Values.TakeWhile(factor => !(factor * reach > Absurd));
        BucklingMode[] modes = [.. factors.Select((factor, j) => new BucklingMode(factor, ShapeOf(j), setup.Smoother))];
        ModeCount check = modes.Length < solution.Values.Length
            ? new(Absurd / reach, modes.Length, modes.Length)
            : new(modes.Length > 0 ? solution.SturmShift : double.PositiveInfinity, solution.SturmCount, solution.Found)
            {
                Repeats = solution.Repeats,
            };
        return (modes, check);
    }

    private static EigenSolution Eigenpairs(
        Setup setup, GeometricStiffness geometric, GeometricStiffness? preload, BucklingAnalysis analysis)
    {
        var system = setup.System;
        var matrix = geometric.Assemble(system.Store);
        PrestressedHolds.Brace(system, matrix, analysis);
        if (Vectors.MaxMagnitude(matrix.Values) == 0)
            return new() { Values = [], Vectors = [], Residuals = [] };
        if (preload is null)
            return CriticalLoad.Solve(system, system.Stiffness.Matrix, system.Inverse, matrix, analysis.Modes);

        var constant = preload.Assemble(system.Store);
        PrestressedHolds.Brace(system, constant, analysis);
        var tangent = SymmetricMatrix.Combine(1, system.Stiffness.Matrix, 1, constant);
        using var factor = CriticalLoad.Factorize(system, tangent, constant, analysis.Preload!, analysis);
        return CriticalLoad.Solve(system, tangent, factor, matrix, analysis.Modes);
    }

    private static void Remark(LinearSystem system, BucklingAnalysis analysis, GeometricStiffness geometric, BucklingMode[] modes,
        double reach)
    {
        var (diagnostics, name) = (system.Context.Diagnostics, geometric.State.Loads.Name);
        var compressed = Enumerable.Range(0, system.Mesh.Members.Count)
            .Where(member => MemberResolution.IsCompressed(geometric.MemberForces[member]))
            .Select(member => system.Mesh.Members[member].Member).Where(member => member.Sense != OneWay.Tension).ToList();
        if (modes.Length == 0)
        {
            diagnostics.Warn(compressed.Find(member => !member.IsBar && member.Divisions < 4) is { } coarse
                ? $"Analysis '{analysis.Name}' finds no buckling, " +
                    $"but member '{coarse.Name}' is compressed and has too few divisions " +
                    "to buckle between its nodes. Give it 4 or more."
                : $"Nothing buckles under any positive multiple of '{name}', so analysis '{analysis.Name}' has no modes: " +
                    "nothing that is " +
                    "free to deflect is compressed. Check the signs of the loads, and that no support takes them directly.",
                    analysis);
        }
        else if (modes.Length < analysis.Modes)
        {
            diagnostics.Warn(
                $"Analysis '{analysis.Name}' asks for {analysis.Modes} modes, but the model has only {modes.Length}. " +
                "Divide it further for more.", analysis, "modes");
        }

        if (modes is [var first, ..] && first.Factor * reach > 1)
        {
            diagnostics.Warn(Invariant(
                $"At the first factor of analysis '{analysis.Name}' the load deflects the structure ") +
                Invariant($"by {first.Factor * reach:G3} ") +
                "times its size, far beyond linear theory. It is unlikely to fail by this buckling.", analysis);
        }

        if (compressed.Find(member => member.IsBar) is { } bar)
        {
            diagnostics.Warn(
                $"Bar '{bar.Name}' is compressed, but bars stay straight: analysis '{analysis.Name}' leaves out their buckling " +
                "between joints. To include it, make them beams with released ends and 4 or more divisions.", analysis);
        }

        MemberResolution.WarnOfBuckling(system, analysis, geometric.MemberForces, [.. modes.Select(mode => mode.Factor)]);
    }

    /// <summary>Scales the largest translation to one, or the largest rotation when no node translates.</summary>
    private static NodalValues Normalised(NodalValues shape)
    {
        var (translation, rotation) = (Largest(shape, 0), Largest(shape, 3));
        Vectors.Scale(1 / (translation > 1e-7 * rotation * shape.Mesh.Size ? translation : rotation), shape.Vector);
        return shape;
    }

    private static double Largest(NodalValues values, int first) =>
        Enumerable.Range(0, values.Mesh.Points.Length)
            .Max(node => values.Discretization.Layout.Triple(values.Vector, node, first).Length);
}
