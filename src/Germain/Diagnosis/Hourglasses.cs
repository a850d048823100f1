using Germain.Assembly;
using Germain.Elements;
using Germain.Numerics;

namespace Germain.Diagnosis;

/// <summary>
/// The motions that deform cells with reduced integration, but strain none of their integration points. A single row or layer of
/// such cells has some. They change no stress, so they can be held as long as no load does work in them.
/// </summary>
internal sealed class Hourglasses
{
    // A motion of unit size whose cells change shape by less than this is a true mechanism.
    private const double Rigid = 1e-5;

    // Each is kept as a full vector, and every few cost a factorization. A mesh with more needs other elements.
    private const int Most = 500;

    private readonly List<double[]> distortions = [];
    private readonly List<string> places = [];

    public string Warning =>
        $"Cells with reduced integration can deform in {(places.Count == 1 ? "one way" : $"{places.Count} ways")} that their " +
        "integration points do not feel. No load drives these hourglass modes, so they are held, first by " +
        $"{places[0]}. Stresses and forces do not depend on that, but the displacements may show such a mode. " +
        "Use full integration, or at least two cells each way.";

    /// <summary>
    /// Rows that hold the free motions of a structure. Null if some blend of them, and of those held before, moves every cell as
    /// a rigid body: that is a mechanism.
    /// </summary>
    public List<ConstraintRow>? Hold(Structure structure, IEnumerable<NodalValues> motions)
    {
        var (rows, held) = (new List<ConstraintRow>(), new List<(double[] Motion, int Pivot)>());
        foreach (var found in motions)
        {
            double[] motion = [.. found.Vector];
            foreach (var earlier in held)
                Vectors.AddScaled(-motion[earlier.Pivot], earlier.Motion, motion);
            var pivot = structure.Constraints.FreedomOf.MaxBy(index => (float)Math.Abs(motion[index]));
            Vectors.Scale(1 / motion[pivot], motion);
            if (distortions.Count == Most || !IsNewDistortion(found with { Vector = motion }))
                return null;
            held.Add((motion, pivot));
            rows.Add(FreeSlides.HoldingHourglass(motion, pivot, structure.Discretization));
            places.Add(FreeSlides.Describe(rows[^1], structure.Mesh));
        }

        return rows;
    }

    /// <summary>Whether it changes the distances within such cells in a way that the earlier motions together cannot.</summary>
    private bool IsNewDistortion(NodalValues motion)
    {
        var (points, stretches) = (motion.Mesh.Points, new List<double>());
        foreach (var block in motion.Discretization.Blocks.Where(block => block.Element is RegionElement { SpuriousModes: > 0 }))
        {
            for (var cell = 0; cell < block.Count; cell++)
            {
                var nodes = block.NodesOf(cell).ToArray();
                stretches.AddRange(
                    from node in nodes
                    from corner in nodes.Take(((RegionElement)block.Element).Shape.CornerCount)
                    let line = points[node] - points[corner]
                    where line.Length > 0
                    select line.Unit().Dot(motion.Motion(node).Translation - motion.Motion(corner).Translation));
            }
        }

        double[] distortion = [.. stretches];
        foreach (var earlier in distortions)
            Vectors.AddScaled(-Vectors.Dot(earlier, distortion), earlier, distortion);
        var size = Math.Sqrt(Vectors.Dot(distortion, distortion));
        Vectors.Scale(1 / size, distortion);
        distortions.Add(distortion);
        return size > Rigid;
    }
}
