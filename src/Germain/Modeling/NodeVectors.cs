namespace Germain.Modeling;

/// <summary>The translation (from component 0) or rotation (from 3) among the values of one node's freedoms.</summary>
internal static class NodeVectors
{
    /// <summary>Components that the node lacks are zero.</summary>
    public static Vec3 Read(this Freedoms set, ReadOnlySpan<double> values, int first)
    {
        var next = set.Rank(first);
        return new(set.Has(first) ? values[next++] : 0, set.Has(first + 1) ? values[next++] : 0, set.Has(first + 2)
            ? values[next] : 0);
    }

    /// <summary>Turns the translation and the rotation of each node of an element's vector.</summary>
    public static void Turn(this Freedoms set, Span<double> vector, FiniteRotation turn)
    {
        for (var start = 0; start < vector.Length; start += set.Count())
        {
            set.Write(vector[start..], 0, turn * set.Read(vector[start..], 0));
            set.Write(vector[start..], 3, turn * set.Read(vector[start..], 3));
        }
    }

    /// <summary>Components that the node lacks are dropped.</summary>
    public static void Write(this Freedoms set, Span<double> values, int first, Vec3 value)
    {
        for (var (axis, next) = (0, set.Rank(first)); axis < 3; axis++)
        {
            if (set.Has(first + axis))
                values[next++] = value[axis];
        }
    }
}
