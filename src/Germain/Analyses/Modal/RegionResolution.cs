using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>Warns when the regions' cells are too large for a mode or a motion, by its error in energy.</summary>
internal static class RegionResolution
{
    // An eigenvalue errs by about the square of the error in energy.
    private const double TooCoarse = 0.35;

    // The bicubic plate's own moments are better than the smoothed ones, so their distance overstates its error.
    private const double TooCoarseIfBicubic = 0.7;

    // In a plate or shell whose deflection is linear, the mass errs as the stiffness does: a frequency is then 10 % high here.
    private const double TooCoarseIfLinear = 0.25;

    // A centre node leaves the surface through its cell's other nodes by 0.04 of a wave's height with two cells to a half wave
    // each way, and by 0.21 with one cell across and two along.
    private const double MostBulge = 0.25;

    // Translations this far below the rotations times the model's size are round-off.
    private const double RoundOff = 1e-7;

    // Beyond so many cells an estimate takes a tenth of the run. The last mode of vibration, with the shortest waves, then
    // stands for all. In buckling the first mode may have the shortest.
    private const int ManyCells = 10_000;

    /// <summary>Judges the first and the last of the modes that strain the structure, each given with its number.</summary>
    public static void Warn(Setup setup, Analysis analysis, IReadOnlyList<(int Number, NodalValues Shape)> modes)
    {
        var wanted = modes.Where(mode => mode.Number <= setup.Context.ModesWanted(analysis)).ToList();
        var lastStandsForAll = analysis is ModalAnalysis && setup.System.Mesh.ElementCount > ManyCells;
        foreach (var (number, shape) in wanted.Take(1).Union(wanted.TakeLast(1)))
        {
            var isEstimated = !lastStandsForAll || number == wanted[^1].Number;
            if (isEstimated && Warn(setup, analysis, $"mode {number}", [new Snapshot("", shape, setup.Smoother)]))
                return;
            if (!setup.Context.DropsResults && Bulge(shape) is > MostBulge and var bulge)
            {
                setup.Context.Diagnostics.WarnOfCoarseness(Math.Min(1, bulge),
                    $"The mesh is too coarse for mode {number} of analysis '{analysis.Name}': single cells bulge between their " +
                    "edges, so the mode may be false and its value far too low. " +
                    "Put more cells across each wall or panel, and check with --accuracy.", analysis);
                return;
            }
        }
    }

    /// <summary>Judges some states together, and returns whether it warned.</summary>
    public static bool Warn(Setup setup, Analysis analysis, string what, IEnumerable<Snapshot> states)
    {
        var (discretization, context) = (setup.System.Discretization, setup.Context);
        if (discretization.Mesh.Parts.Count == 0 || context.DropsResults)
            return false;
        double squared = 0, energy = 0;
        foreach (var state in states)
        {
            var own = context.Phase("Checking the mesh", _ => state.Error!);
            squared += own.Squared;

            // Members and springs may carry most of the energy, and the regions' error then counts for less.
            var u = state.Values.Vector;
            var hasOthers = discretization.Blocks.Count > discretization.Mesh.Parts.Count;
            var whole = hasOthers ? Vectors.Dot(u, discretization.InternalForces([u], context.Execution)[0]) : 0;
            energy += Math.Max(own.Energy, whole);
        }

        var error = Math.Sqrt(squared / (energy + squared));
        var isBicubic = discretization.Blocks.Any(block => block.Element.Freedoms.Has(FreedomSets.Twist));
        var isLinear = analysis is not BucklingAnalysis
            && discretization.Blocks.Any(block => block.Element.Name is "mitc3" or "mitc4");
        if (!(error > (isBicubic ? TooCoarseIfBicubic : isLinear ? TooCoarseIfLinear : TooCoarse)))
            return false;
        context.Diagnostics.WarnOfCoarseness(error * error, $"The mesh is too coarse for {what} of analysis '{analysis.Name}': " +
            Invariant($"its estimated error in energy is {100 * error:F0} %. Refine it, and check with --accuracy."), analysis);
        return true;
    }

    /// <summary>
    /// How far the centre of a nine-node plate or shell cell leaves the surface through its other nodes, over the largest
    /// translation. Shear is tied inside such a cell only on average, so that motion is too soft, and the more so in a long
    /// cell. Its moments are smooth, and the error in energy misses it.
    /// </summary>
    private static double Bulge(NodalValues shape)
    {
        Vec3 Motion(int node, int first = 0) => shape.Discretization.Layout.Triple(shape.Vector, node, first);
        var (mesh, bulge) = (shape.Mesh, 0.0);
        foreach (var part in mesh.Parts.Where(part => part.Shape.Kind == CellShape.Quadrilateral9))
        {
            for (var cell = 0; part.Region.Type is RegionType.Plate or RegionType.Shell && cell < part.Count; cell++)
            {
                // At the centre, the eight-node cell weighs its corners by −1/4 and its sides' middles by 1/2.
                var nodes = part.NodesOf(cell);
                var offset = Motion(nodes[8]);
                for (var corner = 0; corner < 4; corner++)
                    offset += Motion(nodes[corner]) / 4 - Motion(nodes[4 + corner]) / 2;
                bulge = Math.Max(bulge, offset.Length);
            }
        }

        return bulge == 0 ? 0 : bulge / Enumerable.Range(0, mesh.Points.Length)
            .Max(node => Motion(node).Length + RoundOff * mesh.Size * Motion(node, 3).Length);
    }
}
