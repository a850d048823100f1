using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// The quadratic part of Green's strain in a cell's mid-surface, by which it stretches as it bows within its own frame. It is
/// made of products ½ u,a·u,b, taken where the membrane samples its linear strains and interpolated as those are. A curved cell
/// can then bend far without stretching, and does not lock.
/// </summary>
/// <param name="factors">For each product, the nodes' factors in u,a and then in u,b.</param>
/// <param name="nodes">The number of nodes.</param>
/// <param name="perNode">The number of freedoms at each, of which the first three are its translation.</param>
internal readonly ref struct Bowing(ReadOnlySpan<double> factors, int nodes, int perNode)
{
    private readonly ReadOnlySpan<double> factors = factors;

    /// <summary>Writes the products, and a row of each one's rates with respect to the cell's vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindProducts(scoped ReadOnlySpan<double> u, scoped Span<double> products, scoped in StrainRows rates)
    {
        Span<Vector256<double>> moves = stackalloc Vector256<double>[products.IsEmpty ? 0 : nodes];
        for (var node = 0; node < moves.Length; node++)
            moves[node] = Vector256.Create(u[node * perNode], u[node * perNode + 1], u[node * perNode + 2], 0);
        for (var k = 0; k < products.Length; k++)
        {
            ReadOnlySpan<double> first = factors.Slice(2 * k * nodes, nodes), second = factors.Slice((2 * k + 1) * nodes, nodes);
            Vector256<double> a = default, b = default;
            for (var node = 0; node < moves.Length; node++)
                (a, b) = (a + first[node] * moves[node], b + second[node] * moves[node]);
            (a, b) = (0.5 * a, 0.5 * b);
            products[k] = 2 * Vector256.Dot(a, b);

            // The fourth lane is the zero of a rotation.
            var row = rates[k];
            for (var node = 0; node < moves.Length; node++)
                (first[node] * b + second[node] * a).CopyTo(row[(node * perNode)..]);
        }
    }

    /// <summary>Adds the stress stiffness of the forces that do work on the products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddStiffness(scoped ReadOnlySpan<double> forces, scoped Span<double> tangent)
    {
        Span<double> sum = stackalloc double[nodes * nodes];
        for (var k = 0; k < forces.Length; k++)
        {
            var pair = factors.Slice(2 * k * nodes, 2 * nodes);
            for (var i = 0; i < nodes; i++)
                Vectors.AddScaled(forces[k] * pair[i], pair[nodes..], sum[(i * nodes)..]);
        }

        for (int i = 0, size = nodes * perNode; i < nodes; i++)
        {
            for (var j = 0; j < nodes; j++)
            {
                for (var axis = 0; axis < 3; axis++)
                    tangent[(i * perNode + axis) * size + j * perNode + axis] += (sum[i * nodes + j] + sum[j * nodes + i]) / 2;
            }
        }
    }
}
