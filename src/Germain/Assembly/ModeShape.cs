using Germain.Assembly;

namespace Germain;

/// <summary>A shape in which a structure vibrates, buckles or is free to move.</summary>
public class ModeShape
{
    internal ModeShape(NodalValues shape) => Shape = shape;

    /// <summary>How each named node moves.</summary>
    public IReadOnlyDictionary<string, Motion> Displacements => field ??= Shape.NamedMotions();

    /// <summary>Its half-waves, if the structure is a rectangular plate and the mode has a clear pattern.</summary>
    public HalfWaves? Waves { get; internal set; }

    /// <summary>A second pattern, when the mode is a mixture of <see cref="Waves"/> and another.</summary>
    public HalfWaves? MixedWith { get; internal set; }

    internal string? Label => MixedWith is null ? Waves?.ToString() : $"{Waves} & {MixedWith}";

    internal NodalValues Shape { get; }

    /// <summary>How a node moves, by its index in <see cref="Solution.Points"/>.</summary>
    public Motion MotionOf(int node) => Shape.Motion(Shape.Checked(node));
}
