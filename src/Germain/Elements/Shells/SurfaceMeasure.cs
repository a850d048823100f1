using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>The moments and membrane forces (xx, yy, xy) and the shear forces (x, y) per length, in some frame.</summary>
internal readonly record struct Resultants(Vec3 Moment, Vec3 Shear, Vec3 Force);

/// <summary>The resultants of a plate or shell, and the stresses that they mean.</summary>
internal abstract class SurfaceMeasure : StressMeasure
{
    private readonly int resultantCount;
    private readonly int firstOfPlies;

    protected SurfaceMeasure(SurfaceSection section, bool stretches)
    {
        (Section, Stretches, resultantCount) = (section, stretches, stretches ? 8 : 5);
        string[] names = ["Mx", "My", "Mxy", "Qx", "Qy", "Nx", "Ny", "Nxy"];
        List<Quantity> quantities =
        [
            .. names.Take(resultantCount).Select(name => new Quantity(name, new(1, name[0] == 'M' ? 0 : -1))),
            .. section.Laminate is null ? [] : StressTensor.Quantities(varyWithSurface: true),
            .. DesignMoments.Quantities,
        ];
        firstOfPlies = quantities.Count;
        var ofPlies = section.HasStrength ? int.MaxValue : section.IsLayered ? (int)PlyQuantity.TsaiWu : 0;
        Quantities = [.. quantities, .. LaminateStresses.Quantities.Take(ofPlies)];
    }

    public SurfaceSection Section { get; }

    public sealed override IReadOnlyList<Quantity> Quantities { get; }

    public sealed override bool HasTensor => Section.Laminate is not null;

    /// <summary>
    /// Those of the resultants. Layers that expand unequally are stressed without any resultant, so a layered section adds the
    /// change of temperature and its gradient.
    /// </summary>
    public sealed override int Components => ResultantComponents + (Section.IsLayered ? 2 : 0);

    protected abstract int ResultantComponents { get; }

    protected bool Stretches { get; }

    public sealed override double DepthAt(Vec3 position) => Section.ThicknessAt(position) ?? 1;

    public void WriteTemperature((double Change, double Gradient) temperature, Span<double> components)
    {
        if (Section.IsLayered)
            (components[ResultantComponents], components[ResultantComponents + 1]) = temperature;
    }

    /// <summary>The stresses in the plies, in the section's axes.</summary>
    public LaminateStresses PliesAt(in StressPoint point)
    {
        var (frame, scale) = (FrameAt(point), Section.ScaleAt(point.Position));
        var (moment, shear, force) = Read(point.Components, frame);
        var axes = Section.Axes(point.Position, frame.Normal);
        var x = axes.ToLocal(frame.X);
        var temperature = Section.IsLayered ? point.Components[ResultantComponents..] : [0, 0];
        return new(
            Section.Laminate!, PlaneLaw.TurnStress(force, x) / scale, PlaneLaw.TurnStress(moment, x) / (scale * scale),
            axes.ToLocal(frame.ToGlobal(shear)) / scale, temperature[0], temperature[1]);
    }

    /// <summary>Turns resultants in a frame into components.</summary>
    public abstract void Write(in Resultants resultants, in Frame frame, Span<double> components);

    /// <summary>The resultants in a frame.</summary>
    public abstract Resultants Read(ReadOnlySpan<double> components, in Frame frame);

    public sealed override double Value(int quantity, in StressPoint point, Surface surface)
    {
        if (quantity >= firstOfPlies)
            return PliesAt(point).Value((PlyQuantity)(quantity - firstOfPlies), point.Ply, surface.Level());
        if (quantity - firstOfPlies + DesignMoments.Quantities.Count is >= 0 and var design)
            return DesignMoments.Of(design, Read(point.Components, FrameAt(point)).Moment);
        if (quantity >= resultantCount)
        {
            var (xx, yy, zz, xy, yz, xz) = Tensor(point, surface.Level());
            return new StressTensor(xx, yy, zz, xy, yz, xz)[quantity - resultantCount];
        }

        var (moment, shear, force) = Read(point.Components, FrameAt(point));
        return quantity < 3 ? moment[quantity] : quantity < 5 ? shear[quantity - 3] : force[quantity - 5];
    }

    public sealed override Directional Tensor(in StressPoint point, double level)
    {
        var frame = FrameAt(point);
        Vec3 inPlane, across;
        if (Section.IsLayered)
        {
            var laminate = Section.Laminate!;
            var height = point.Ply is { } ply ? laminate.Plies[ply].HeightAt(level) : level * laminate.Thickness / 2;
            (inPlane, across) = PliesAt(point).At(point.Ply ?? laminate.PlyAt(height), height);
            frame = Section.Axes(point.Position, frame.Normal);
        }
        else
        {
            // Bending stress is linear through the thickness and shear stress parabolic. Q = div M makes Q = −∫ σz dz.
            var ((moment, shear, force), t) = (Read(point.Components, frame), DepthAt(point.Position));
            (inPlane, across) = ((force - 6 * level / t * moment) / t, 1.5 * (level * level - 1) / t * shear);
        }

        Span<double> s = stackalloc double[6];
        AddTensor(inPlane, frame, s);
        AddDyad(2, frame.ToGlobal(across), frame.Normal, s);
        return new(s[0], s[1], s[2], s[3], s[4], s[5]);
    }

    public sealed override Axes? MaterialAxes(Section section, Vec3 position, Vec3 normal)
    {
        var frame = Section.Axes(position, normal);
        return new(frame.X, frame.Y);
    }

    public sealed override double Energy(in StressPoint point)
    {
        var frame = FrameAt(point);
        var (moment, shear, force) = Read(point.Components, frame);
        var law = Section.In(frame, point.Position);
        var (stretch, curvature) = law.StrainUnder(force, moment);
        return moment.Dot(curvature) + force.Dot(stretch) + law.ShearCompliance.Dot(PlaneLaw.StrainDyad(shear, shear));
    }

    /// <summary>Adds a tensor in a frame to its global components xx, yy, zz, xy, yz, xz.</summary>
    protected static void AddTensor(Vec3 tensor, in Frame frame, Span<double> global)
    {
        AddDyad(tensor.X, frame.X, frame.X, global);
        AddDyad(tensor.Y, frame.Y, frame.Y, global);
        AddDyad(2 * tensor.Z, frame.X, frame.Y, global);
    }

    /// <summary>The axes in which resultants are reported.</summary>
    protected abstract Frame FrameAt(in StressPoint point);

    private static void AddDyad(double factor, Vec3 a, Vec3 b, Span<double> global)
    {
        global[0] += factor * a.X * b.X;
        global[1] += factor * a.Y * b.Y;
        global[2] += factor * a.Z * b.Z;
        global[3] += factor / 2 * (a.X * b.Y + a.Y * b.X);
        global[4] += factor / 2 * (a.Y * b.Z + a.Z * b.Y);
        global[5] += factor / 2 * (a.X * b.Z + a.Z * b.X);
    }
}

/// <summary>A shell's components are M, Q and N as tensors in global axes, which are smooth wherever the surface is.</summary>
internal sealed class ShellMeasure(SurfaceSection section) : SurfaceMeasure(section, stretches: true)
{
    protected override int ResultantComponents => 15;

    public override void Write(in Resultants resultants, in Frame frame, Span<double> components)
    {
        components[..ResultantComponents].Clear();
        AddTensor(resultants.Moment, frame, components);
        (components[6], components[7], components[8]) = frame.ToGlobal(resultants.Shear);
        AddTensor(resultants.Force, frame, components[9..]);
    }

    public override Resultants Read(ReadOnlySpan<double> components, in Frame frame) =>
        new(Project(components, frame), frame.ToLocal(new(components[6], components[7], components[8])),
            Project(components[9..], frame));

    /// <summary>
    /// Tensors from differently inclined cells would lose part of their size if they were averaged as they stand.
    /// </summary>
    public override void Turn(Span<double> components, Vec3 from, Vec3 to)
    {
        // Opposite normals, which only a folded cell has, fix no axis to turn about.
        if (Math.Abs(from.Dot(to)) > 1 - 1e-14)
            return;
        var frame = Frame.Projected(Axes.Global, from);
        Write(Read(components, frame), frame.TurnedTo(to), components);
    }

    protected override Frame FrameAt(in StressPoint point) => Section.Axes(point.Position, point.Normal);

    private static Vec3 Project(ReadOnlySpan<double> s, in Frame frame)
    {
        var tensor = new Directional(s[0], s[1], s[2], s[3], s[4], s[5]);
        var onX = tensor.Times(frame.X);
        return new(frame.X.Dot(onX), frame.Y.Dot(tensor.Times(frame.Y)), frame.Y.Dot(onX));
    }
}
