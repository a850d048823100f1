namespace Germain;

/// <summary>Dashpots on the difference between two nodes' velocities, or on one node's velocity over the ground.</summary>
/// <param name="First">One node.</param>
/// <param name="Second">The other, or null for the ground.</param>
/// <param name="Translation">Force per velocity along each of its <see cref="Axes"/>.</param>
/// <param name="Rotation">Moment per angular velocity about each.</param>
public sealed record Damper(Place First, Place? Second, Vec3 Translation, Vec3 Rotation = default)
{
    /// <summary>The axes of the components; global by default.</summary>
    public Axes? Axes { get; init; }

    internal Place[] Ends => Second is null ? [First] : [First, Second];

    /// <summary>Its coefficients, which lie on the freedoms as a spring's stiffnesses do.</summary>
    internal SpringStiffness Coefficients => new(Translation, Rotation);
}
