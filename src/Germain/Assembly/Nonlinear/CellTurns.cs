using Germain.Elements;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>How a cell has turned as a whole in a state of large displacements, for matrices that were formed at rest.</summary>
internal static class CellTurns
{
    /// <summary>A cell's rotation, and the spin that each component of each node gives it.</summary>
    public static FiniteRotation Orient(
        this Discretization discretization, State state, int block, in Cell cell, Span<Vec3> spins)
    {
        var (element, nodes) = (discretization.Blocks[block].Element, cell.Nodes.Length);
        Span<Vec3> moves = stackalloc Vec3[nodes];
        for (var a = 0; a < nodes; a++)
            moves[a] = discretization.Layout.Triple(state.Displacements, cell.Nodes[a], 0);
        if (element is MemberElement member)
            return new ChordFrame(member)
                .Orient(cell, moves, [state.Rotations![cell.Nodes[0]], state.Rotations[cell.Nodes[1]]], spins);
        for (var i = 0; i < 3 * nodes; i++)
            spins[6 * (i / 3) + 3 + i % 3] = Vec3.Axis(i % 3) / nodes;
        if (element is not RegionElement { Shape: var shape })
            return state.Rotations![cell.Nodes[0]];
        var centre = new Shapes.ShapeSample(shape, shape.Centre);
        var (drawn, moved) = (centre.Tangents(cell.Points), centre.Tangents(moves));
        return AxesOf((drawn.AlongXi + moved.AlongXi, drawn.AlongEta + moved.AlongEta)) * AxesOf(drawn).Inverse;
    }

    /// <summary>A cell's rotation; none if displacements are small.</summary>
    public static FiniteRotation TurnOf(this Discretization discretization, State state, int block, in Cell cell) =>
        state.IsLarge ? discretization.Orient(state, block, cell, stackalloc Vec3[6 * cell.Nodes.Length]) : default;

    /// <summary>A ← Q A Qᵀ for a cell's symmetric A: the rows are turned, and then those of the transpose.</summary>
    public static void Turn(this Discretization discretization, State state, int block, in Cell cell, Span<double> matrix)
    {
        var (element, turn) = (discretization.Blocks[block].Element, discretization.TurnOf(state, block, cell));
        element.Freedoms.Turn(matrix, turn);
        for (int i = 0, size = element.Size; i < size; i++)
        {
            for (var j = 0; j < i; j++)
                (matrix[i * size + j], matrix[j * size + i]) = (matrix[j * size + i], matrix[i * size + j]);
        }

        element.Freedoms.Turn(matrix, turn);
    }

    /// <summary>The axes of the plane that touches a cell at its centre, or of its first two directions.</summary>
    private static FiniteRotation AxesOf((Vec3 First, Vec3 Second) tangents)
    {
        var (x, z) = (tangents.First.Unit(), tangents.First.Cross(tangents.Second).Unit());
        return FiniteRotation.Onto(x, z.Cross(x), z);
    }
}
