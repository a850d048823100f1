using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>The order of a <i>full vector</i>: every freedom of every node, held or not, node by node in global axes.</summary>
internal sealed class FreedomLayout
{
    public FreedomLayout(Freedoms[] ofNodes)
    {
        OfNodes = ofNodes;
        Start = new int[ofNodes.Length + 1];
        for (var node = 0; node < ofNodes.Length; node++)
            Start[node + 1] = Start[node] + ofNodes[node].Count();
    }

    public Freedoms[] OfNodes { get; }

    /// <summary>The index of each node's first freedom.</summary>
    public int[] Start { get; }

    public int Count => Start[^1];

    /// <summary>The index of a node's component, or −1 when it has none such.</summary>
    public int Index(int node, int component) => OfNodes[node].Has(component) ? Start[node] + OfNodes[node].Rank(component) : -1;

    /// <summary>The node and component at an index.</summary>
    public (int Node, int Component) Locate(int index)
    {
        var node = Array.BinarySearch(Start, index) is var found && found < 0 ? ~found - 1 : found;
        while (Start[node + 1] <= index)
            node++;
        return (node, ComponentOf(node, index));
    }

    /// <summary>The component at one of a node's indices.</summary>
    public int ComponentOf(int node, int index)
    {
        // Drop the node's freedoms that come before this one.
        var rest = (int)OfNodes[node];
        for (var before = Start[node]; before < index; before++)
            rest &= rest - 1;
        return int.TrailingZeroCount(rest);
    }

    /// <summary>Writes the indices of an element's vector into a buffer, and returns the part of it that holds them.</summary>
    public Span<int> Indices(ReadOnlySpan<int> nodes, Freedoms freedoms, Span<int> buffer)
    {
        var count = 0;
        foreach (var node in nodes)
        {
            var (first, own) = (Start[node], OfNodes[node]);
            if (own == freedoms)
            {
                for (var end = Start[node + 1]; first < end; first++)
                    buffer[count++] = first;
                continue;
            }

            for (var rest = (int)freedoms; rest != 0; rest &= rest - 1)
                buffer[count++] = first + own.Rank(int.TrailingZeroCount(rest));
        }

        return buffer[..count];
    }

    /// <summary>A node's component in a full vector, or zero when it has none such.</summary>
    public double Value(ReadOnlySpan<double> vector, int node, int component) =>
        Index(node, component) is >= 0 and var i ? vector[i] : 0;

    /// <summary>A node's translation (from component 0) or rotation (from component 3) in a full vector.</summary>
    public Vec3 Triple(ReadOnlySpan<double> vector, int node, int first) => OfNodes[node] == FreedomSets.Space
        ? new(vector[Start[node] + first], vector[Start[node] + first + 1], vector[Start[node] + first + 2])
        : new(Value(vector, node, first), Value(vector, node, first + 1), Value(vector, node, first + 2));

    /// <summary>The full vector that is one at a component of every node, such as a unit translation.</summary>
    public double[] Uniform(int component)
    {
        var vector = new double[Count];
        for (var node = 0; node < OfNodes.Length; node++)
        {
            if (Index(node, component) is >= 0 and var index)
                vector[index] = 1;
        }

        return vector;
    }
}
