using System.Numerics;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Which cells take part in a product.</summary>
internal delegate bool CellFilter(int block, in Cell cell);

/// <summary>Products of full vectors with the unconstrained matrices, formed element by element.</summary>
internal static class ElementProducts
{
    public static ElementMatrix StiffnessOf(this Discretization discretization) =>
        (block, in cell, k) => discretization.Blocks[block].Element.Stiffness(cell, k);

    public static ElementMatrix MassOf(this Discretization discretization, MassModel model) => (block, in cell, m) =>
    {
        discretization.Blocks[block].Element.Mass(cell, model, m);
        discretization.Blocks[block].Carried?.AddTo(cell, model, m);
        if (model == MassModel.Horizontal)
            discretization.Blocks[block].Element.KeepHorizontal(discretization.Mesh.Kind, m);
    };

    /// <summary>
    /// K u for each vector. Each element's rigid motion is taken out first, so the forces keep their digits where the assembled
    /// matrix would lose them to cancellation.
    /// </summary>
    public static double[][] InternalForces(
        this Discretization discretization, IReadOnlyList<double[]> vectors, Execution execution,
        CellFilter? filter = null) =>
        Multiply(discretization, discretization.StiffnessOf(), vectors, execution, filter, isStiffness: true);

    /// <summary>The diagonal of a matrix, as a full vector.</summary>
    public static double[] DiagonalOf(this Discretization discretization, ElementMatrix matrixOf, Execution execution)
    {
        var sum = new double[discretization.Layout.Count];
        discretization.Accumulate([sum], (block, in cell, diagonal) =>
        {
            Span<double> matrix = stackalloc double[diagonal.Length * diagonal.Length];
            matrixOf(block, cell, matrix);
            for (var i = 0; i < diagonal.Length; i++)
                diagonal[i] = matrix[i * (diagonal.Length + 1)];
            return true;
        }, execution);
        return sum;
    }

    /// <summary>One element's K u, or its product with another matrix, as the element's vector.</summary>
    public static double[] ForcesOf(
        this Discretization discretization, int block, int index, double[] full, ElementMatrix? other = null)
    {
        var element = discretization.Blocks[block].Element;
        var cell = discretization.Blocks[block].Cell(discretization.Mesh, index, new Vec3[element.NodeCount]);
        var (matrix, u) = (new double[element.Size * element.Size], new double[element.Size]);
        discretization.Gather(block, index, full, u);
        (other ?? discretization.StiffnessOf())(block, cell, matrix);
        if (other is null)
            element.RemoveRigidMotion(cell, u);
        return [.. Enumerable.Range(0, u.Length).Select(row => Vectors.Dot(matrix.AsSpan(row * u.Length, u.Length), u))];
    }

    /// <summary>A u for each vector. Cells on which all the vectors are zero cost nothing.</summary>
    public static double[][] Multiply(
        this Discretization discretization, ElementMatrix matrixOf, IReadOnlyList<double[]> vectors, Execution execution,
        CellFilter? filter = null, bool isStiffness = false)
    {
        double[][] products = [.. vectors.Select(vector => new double[vector.Length])];
        discretization.Accumulate(products, (block, in cell, forces) =>
        {
            if (filter?.Invoke(block, cell) == false)
                return false;
            var element = discretization.Blocks[block].Element;
            var size = element.Size;
            var indices = discretization.Layout.Indices(cell.Nodes, element.Freedoms, stackalloc int[size]);
            for (var j = 0; j < vectors.Count; j++)
            {
                var vector = vectors[j];
                for (var i = 0; i < size; i++)
                    forces[j * size + i] = vector[indices[i]];
            }

            if (!forces.ContainsAnyExcept(0))
                return false;
            Span<double> matrix = stackalloc double[size * size];
            Span<double> u = stackalloc double[size];
            matrixOf(block, cell, matrix);
            for (var j = 0; j < vectors.Count; j++)
            {
                forces.Slice(j * size, size).CopyTo(u);
                if (isStiffness)
                    element.RemoveRigidMotion(cell, u);
                for (var i = 0; i < size; i++)
                    forces[j * size + i] = Vectors.Dot(matrix.Slice(i * size, size), u);
            }

            return true;
        }, execution);
        return products;
    }

    /// <summary>Subtracts the motion of the cell's first node, continued rigidly, as far as that causes no force.</summary>
    public static void RemoveRigidMotion(this Element element, in Cell cell, Span<double> u)
    {
        var (freedoms, perNode) = (element.Freedoms, element.Freedoms.Count());
        var removable = freedoms & element.RigidMotions;
        Span<double> first = stackalloc double[BitOperations.Log2((uint)(freedoms | FreedomSets.Space)) + 1];
        for (var component = 0; component < first.Length; component++)
            first[component] = removable.Has(component) ? u[freedoms.Rank(component)] : 0;
        var rotation = new Vec3(first[3], first[4], first[5]);
        for (var node = 0; node < cell.Points.Length; node++)
        {
            var swing = rotation.Cross(cell.Points[node] - cell.Points[0]);
            var i = node * perNode;
            for (var rest = (int)freedoms; rest != 0; rest &= rest - 1, i++)
            {
                var component = int.TrailingZeroCount(rest);
                u[i] = u[i] - first[component] - (component < 3 ? swing[component] : 0);
            }
        }
    }
}
