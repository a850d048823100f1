namespace Germain.Elements;

/// <summary>A Winkler bed under a beam, which resists its deflection in the direction of its depth: K = ∫ k Nᵀ N.</summary>
internal sealed class MemberBed(MemberElement beam, double modulus) : Element, IPointSprings
{
    // An element of length h errs by about (βh)⁴ / 100, so this keeps within a few thousandths.
    private const double LongestPhase = 0.7;

    public MemberElement Beam => beam;

    /// <summary>The force per length and deflection.</summary>
    public double Modulus => modulus;

    public override string Name => "foundation";

    public override int NodeCount => 2;

    public override Freedoms Freedoms => beam.Freedoms;

    public override Freedoms RigidMotions => Freedoms.None;

    /// <summary>The longest element that follows the waves of the deflection, whose number is β = (k / 4EI)^¼.</summary>
    public double LongestElement
    {
        get
        {
            double Rigidity(MemberSection section) => section.E * (beam.DepthAxis == 1 ? section.Iz : section.Iy);
            var least = Math.Min(Rigidity(beam.SectionAt(0)), Rigidity(beam.SectionAt(beam.Meshed.Length)));
            return LongestPhase / Math.Pow(modulus / (4 * least), 0.25);
        }
    }

    public override void Stiffness(in Cell cell, Span<double> k)
    {
        foreach (var spring in SpringsOf(cell))
            MemberElement.AddSquare(k, spring.Stiffness, spring.Row);
    }

    public List<PointSpring> SpringsOf(in Cell cell)
    {
        var (shapes, size, springs) = (beam.ShapesOf(cell.Index), Size, new List<PointSpring>());
        Span<double> rows = stackalloc double[6 * size];
        foreach (var (fraction, length) in shapes.IntegrationPoints)
        {
            shapes.Sample(fraction, 0, rows);
            var position = beam.PointAt(double.Lerp(beam.Positions[cell.Index], beam.Positions[cell.Index + 1], fraction));
            double[] row = [.. rows.Slice(beam.DepthAxis * size, size)];
            springs.Add(new(row, modulus * length, length, position, beam.Axes[beam.DepthAxis]));
        }

        return springs;
    }

    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;
}
