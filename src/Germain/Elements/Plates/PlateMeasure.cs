using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// A plate's components are Mx, My, Mxy, Qx and Qy, then Nx, Ny and Nxy if it stretches. Its only frame is the global one.
/// </summary>
internal sealed class PlateMeasure(SurfaceSection section, bool stretches, bool shears) : SurfaceMeasure(section, stretches)
{
    protected override int ResultantComponents => Stretches ? 8 : 5;

    public override void Write(in Resultants resultants, in Frame frame, Span<double> components)
    {
        (components[0], components[1], components[2]) = resultants.Moment;
        (components[3], components[4], _) = resultants.Shear;
        if (Stretches)
            (components[5], components[6], components[7]) = resultants.Force;
    }

    public override Resultants Read(ReadOnlySpan<double> components, in Frame frame) => new(
        new(components[0], components[1], components[2]),
        new(components[3], components[4]),
        Stretches ? new(components[5], components[6], components[7]) : default);

    /// <summary>
    /// Without shear strain, Q = div M of the smoothed moments is an order more accurate than that of each cell's own.
    /// </summary>
    public override void Balance(PatchPolynomial fit, Vec3 position, Span<double> components)
    {
        if (shears)
            return;
        Span<double> alongX = stackalloc double[Components];
        Span<double> alongY = stackalloc double[Components];
        fit.Slopes(position, Vec3.UnitX, alongX);
        fit.Slopes(position, Vec3.UnitY, alongY);
        (components[3], components[4]) = (alongX[0] + alongY[2], alongX[2] + alongY[1]);
    }

    protected override Frame FrameAt(in StressPoint point) => Frame.Global;
}
