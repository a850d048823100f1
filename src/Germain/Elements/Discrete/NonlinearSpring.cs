using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A spring in one freedom whose force follows a curve, or which turns with the line between its nodes. With the row b that gives
/// the change of its stretch, its force is N b and its tangent N′ b bᵀ; turning adds the stiffness N / l of a string.
/// </summary>
internal sealed class NonlinearSpring(SpringElement linear, Spring spring) : Element
{
    // Where its curve is level it keeps this part of its stiffness in the tangent, so that that has an inverse.
    private const double Trace = 1e-10;

    public override string Name => linear.Name;

    public override int NodeCount => linear.NodeCount;

    public override Freedoms Freedoms => linear.Freedoms;

    public override bool FollowsLargeMotion => true;

    /// <summary>The change of the distance between two nodes, without the round-off of a difference.</summary>
    public static double Elongation(Vec3 apart, Vec3 motion) =>
        motion.Dot(2 * apart + motion) / ((apart + motion).Length + apart.Length);

    public override void Stiffness(in Cell cell, Span<double> k) => linear.Stiffness(cell, k);

    public override void Mass(in Cell cell, Span<double> m) => linear.Mass(cell, m);

    public override double TotalMass(in Cell cell) => linear.TotalMass(cell);

    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        var (size, half, own) = (Size, Size / 2, linear.SpringsOf(cell)[0]);
        var u = state.Beyond(stackalloc double[size]).Displacements;
        var (row, stretch, length) = (own.Row, Vectors.Dot(u, own.Row), double.PositiveInfinity);
        if (state.IsLarge && spring.Turns)
        {
            var (apart, motion) = (cell.Points[1] - cell.Points[0], Freedoms.Read(u[half..], 0) - Freedoms.Read(u, 0));
            (stretch, length) = (Elongation(apart, motion), (apart + motion).Length);
            Freedoms.Write(row, 0, -(apart + motion) / length);
            Freedoms.Write(row.AsSpan(half), 0, (apart + motion) / length);
        }

        var (tension, slope) = spring.ForceAt(stretch, own.Stiffness);
        Vectors.AddScaled(tension, row, force);
        slope = slope == 0 ? Trace * own.Stiffness : slope;
        for (var entry = 0; entry < tangent.Length; entry++)
        {
            var (i, j) = Math.DivRem(entry, size);
            var across = (i == j ? 1 : i % half == j % half ? -1 : 0) - row[i] * row[j];
            tangent[entry] = slope * row[i] * row[j] + tension / length * across;
        }

        return length > 0;
    }
}
