using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Analyses;

/// <summary>Turns a buckling mode into the motion from the drawn structure to the imperfect one.</summary>
internal static class ImperfectShape
{
    // Peaks within this part of the largest count as equal, so that each mesh of a sequence chooses the same one.
    private const double Alike = 0.9;

    /// <summary>
    /// The mode on the divided members. Of its largest translations, the one that is first along x, y and z points along the
    /// positive direction of its main axis.
    /// </summary>
    public static double[] Of(Setup setup, Analysis analysis, Imperfection imperfection, DividedStructure divided)
    {
        var (from, size, number) = imperfection;
        var (modes, coarse) = (((BucklingResult)setup.Earlier[from]).Modes, setup.System.Discretization);
        if (modes.Count < number)
            throw new ModelException(
                $"Analysis '{from}' has found no mode {number} to add. Choose another.", analysis, "imperfection");
        var vector = modes[number - 1].Shape.On(coarse).Vector.ToArray();
        var fine = new NodalValues(
            divided.Fine.Discretization, divided.Carry(new CaseState(coarse, new("", coarse), vector)).Displacements);
        var moves = fine.Mesh.Points.Select((point, node) => (Point: point, Move: fine.Motion(node).Translation)).ToList();
        var largest = moves.Max(one => one.Move.Length);
        var turn = Enumerable.Range(0, moves.Count).Max(node => fine.Motion(node).Rotation.Length);
        if (largest <= 1e-7 * turn * fine.Mesh.Size)
        {
            throw new ModelException(
                $"Mode {number} of analysis '{from}' only twists, so it has no translation to scale. " +
                "Choose another, or add a small torque.",
                analysis, "imperfection");
        }

        var first = moves.Where(one => one.Move.Length >= Alike * largest)
            .MinBy(one => (one.Point.X, one.Point.Y, one.Point.Z)).Move;
        Vectors.Scale(Math.Sign(first[first.MainAxis]) * size / largest, fine.Vector);
        return fine.Vector;
    }
}
