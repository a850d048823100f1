using Germain.Modeling;

namespace Germain.Elements;

/// <summary>Derives an element's lumped mass, on its translations alone, from its consistent one.</summary>
internal static class MassLumping
{
    /// <summary>Clears from a lumped mass all that is not of motion in the horizontal plane.</summary>
    public static void KeepHorizontal(this Element element, Freedoms kind, Span<double> m)
    {
        var components = element.Freedoms.Components();
        for (var i = 0; i < element.Size; i++)
        {
            if (!Vertical.Across(kind).Has(components[i % components.Length]))
                m[i * (element.Size + 1)] = 0;
        }
    }

    /// <summary>Writes the mass matrix of the given model into <paramref name="m"/>, which is zero on entry.</summary>
    public static void Mass(this Element element, in Cell cell, MassModel model, Span<double> m)
    {
        element.Mass(cell, m);

        // A point mass is lumped already, and keeps its inertia.
        if (model == MassModel.Consistent || element.NodeCount == 1)
            return;

        var (nodes, perNode, size) = (element.NodeCount, element.Freedoms.Count(), element.Size);
        var translations = (element.Freedoms & Freedoms.Translations).Count();
        Span<double> shares = stackalloc double[nodes];
        var sum = 0.0;
        for (var node = 0; node < nodes; node++)
        {
            // Hinton, Rock and Zienkiewicz scale the diagonal; a node's trace makes that independent of the axes.
            var trace = 0.0;
            for (var axis = 0; axis < translations; axis++)
                trace += m[(node * perNode + axis) * (size + 1)];

            // A member has half its mass at each end, however its releases skew the diagonal.
            sum += shares[node] = model == MassModel.LumpedEqual || nodes == 2 ? 1 : trace;
        }

        m.Clear();
        var total = sum > 0 ? element.TotalMass(cell) / sum : 0;
        for (var node = 0; node < nodes; node++)
        {
            for (var axis = 0; axis < translations; axis++)
                m[(node * perNode + axis) * (size + 1)] = shares[node] * total;
        }
    }
}
