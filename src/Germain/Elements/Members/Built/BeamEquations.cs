namespace Germain.Elements;

/// <summary>
/// The differential equations of a beam of any section, on one segment, solved by power series. The state is the channels of
/// <see cref="MemberCurves"/>, with the motion of the centroid and the torque T₀ about it. With the shear centre at (ys, zs):
/// <code>
/// N' = −qx     Vy' = qy     Vz' = qz     T₀' = −mx     My' = Vz + my     Mz' = Vy − mz     T = T₀ + ys Vz − zs Vy
/// u' = N/EA    v' = rz − Vy/GAy + zs φ'     w' = −ry − Vz/GAz − ys φ'     E [Iz Iyz; Iyz Iy] (rz', −ry') = (Mz, My)
/// φ' = T/GJ, or with warping:   φ' = ψ     ψ' = B/EIw − g ψ     B' = GJ ψ + g B − T
/// </code>
/// Flanges that are h apart move sideways by ± h φ / 2, so along a taper their curvature has the term g = 2 h'/h, with h² ∝ Iw /
/// Iz.
/// </summary>
internal sealed class BeamEquations
{
    /// <summary>The coefficients of the polynomials that follow a taper's compliances over a segment.</summary>
    public const int TaperOrder = 5;

    private const int Motion = MemberCurves.Motion;
    private const int Terms = (int)Term.Flare + 1;

    private readonly double[] coefficients;
    private readonly int order;
    private readonly bool warps;
    private readonly int depthAxis;

    public BeamEquations(Func<double, MemberSection> sectionAt, double from, double to, bool tapers, bool warps, int depthAxis)
    {
        (From, To, this.warps, this.depthAxis, order) = (from, to, warps, depthAxis, tapers ? TaperOrder : 1);
        coefficients = new double[Terms * order];

        // Newton's interpolation at Chebyshev's points: each sample mends what the polynomial so far misses there.
        var basis = new double[order + 1];
        basis[0] = 1;
        for (var i = 0; i < order; i++)
        {
            var t = (1 - double.CosPi((i + 0.5) / order)) / 2;
            var position = double.Lerp(from, to, t);
            var values = TermsOf(sectionAt(position), tapers && warps ? Flare(sectionAt, position, 1e-3 * (to - from)) : 0);
            for (var term = 0; term < Terms; term++)
            {
                var p = coefficients.AsSpan(term * order, order);
                var missed = (values[term] - Polynomial.Value(p, t)) / Polynomial.Value(basis, t);
                for (var k = 0; k < order; k++)
                    p[k] += missed * basis[k];
            }

            for (var k = i + 1; k >= 0; k--)
                basis[k] = (k > 0 ? basis[k - 1] : 0) - t * basis[k];
        }
    }

    private enum Term
    {
        Stretching,
        BendingY,
        BendingCoupled,
        BendingZ,
        ShearY,
        ShearZ,
        CentreY,
        CentreZ,

        /// <summary>1/GJ, or with warping GJ.</summary>
        Torsion,
        Warping,

        /// <summary>g, the rate at which the flanges part.</summary>
        Flare,
    }

    public double From { get; }

    public double To { get; }

    /// <summary>
    /// Writes the curves of one piece within the segment, and carries the state from its start to its end.
    /// <paramref name="spreads"/> has a polynomial of the curves' order for each <see cref="Spread"/>.
    /// </summary>
    public void Integrate(
        MemberCurves curves, int piece, double from, double to, ReadOnlySpan<double> spreads, Span<double> state)
    {
        var (n, h) = (curves.Order, to - from);
        Span<double> terms = stackalloc double[Terms * order], rates = stackalloc double[state.Length];
        for (var term = 0; term < Terms; term++)
        {
            var own = coefficients.AsSpan(term * order, order);
            Polynomial.AddShifted(terms[(term * order)..], own, (from - From) / (To - From), h / (To - From));
        }

        // The state's series, and those of the shears across the deflected axis, the torque T and the rate of twist.
        Span<double> y = stackalloc double[state.Length * n], more = stackalloc double[4 * n];
        Span<double> vy = more[..n], vz = more[n..], torque = more[(2 * n)..], twist = more[(3 * n)..];
        for (var channel = 0; channel < state.Length; channel++)
            y[channel * n] = state[channel];
        for (var k = 0; k < n; k++)
        {
            var product = new Product(terms, order, k);
            var lever = new Vec3(Load(spreads, Spread.LeverX), Load(spreads, Spread.LeverY), Load(spreads, Spread.LeverZ));
            var couple = Vec3.Axis(depthAxis).Cross(lever);
            vy[k] = y[n + k] + Load(spreads, Spread.SwayY);
            vz[k] = y[2 * n + k] + Load(spreads, Spread.SwayZ);
            torque[k] = y[3 * n + k] + product.Of(Term.CentreY, vz) - product.Of(Term.CentreZ, vy);
            twist[k] = warps ? y[MemberCurves.TwistRate * n + k] : product.Of(Term.Torsion, torque);
            if (k == n - 1)
                break;

            Span<double> my = y[(4 * n)..], mz = y[(5 * n)..];
            rates[0] = -Load(spreads, Spread.ForceX);
            rates[1] = Load(spreads, Spread.ForceY);
            rates[2] = Load(spreads, Spread.ForceZ);
            rates[3] = -couple.X;
            rates[4] = vz[k] + couple.Y;
            rates[5] = vy[k] - couple.Z;
            rates[Motion] = product.Of(Term.Stretching, y) + Load(spreads, Spread.Strain);
            rates[Motion + 1] = y[(Motion + 5) * n + k] - product.Of(Term.ShearY, vy) + product.Of(Term.CentreZ, twist);
            rates[Motion + 2] = -y[(Motion + 4) * n + k] - product.Of(Term.ShearZ, vz) - product.Of(Term.CentreY, twist);
            rates[Motion + 3] = twist[k];
            rates[Motion + 4] = -product.Of(Term.BendingZ, my) - product.Of(Term.BendingCoupled, mz) - Load(
                spreads, Spread.CurvatureZ);
            rates[Motion + 5] = product.Of(Term.BendingY, mz) + product.Of(Term.BendingCoupled, my) + Load(
                spreads, Spread.CurvatureY);
            if (warps)
            {
                var bimoment = y[(MemberCurves.Bimoment * n)..];
                rates[MemberCurves.Bimoment] = product.Of(Term.Torsion, twist) + product.Of(Term.Flare, bimoment) - torque[k];
                rates[MemberCurves.TwistRate] = product.Of(Term.Warping, bimoment) - product.Of(Term.Flare, twist);
            }

            for (var channel = 0; channel < rates.Length; channel++)
                y[channel * n + k + 1] = h * rates[channel] / (k + 1);

            double Load(ReadOnlySpan<double> all, Spread kind) => all.IsEmpty ? 0 : all[(int)kind * n + k];
        }

        for (var channel = 0; channel < state.Length; channel++)
        {
            var shown = channel is >= 1 and <= 3 ? more.Slice((channel - 1) * n, n) : y.Slice(channel * n, n);
            shown.CopyTo(curves[piece, channel]);
            state[channel] = Polynomial.Value(y.Slice(channel * n, n), 1);
        }
    }

    private static double Flare(Func<double, MemberSection> sectionAt, double position, double step)
    {
        var (before, after) = (sectionAt(position - step), sectionAt(position + step));
        return Math.Log(after.Iw / after.Iz / (before.Iw / before.Iz)) / (2 * step);
    }

    private double[] TermsOf(MemberSection section, double flare)
    {
        var bending = section.E * (section.Iy * section.Iz - section.Iyz * section.Iyz);
        return
        [
            1 / (section.E * section.A), section.Iy / bending, -section.Iyz / bending, section.Iz / bending,
            section.ShearComplianceY, section.ShearComplianceZ, section.ShearCentre.Y, section.ShearCentre.Z,
            warps ? section.G * section.J : 1 / (section.G * section.J), warps ? 1 / (section.E * section.Iw) : 0, flare,
        ];
    }

    /// <summary>Coefficient k of the product of a term and a series.</summary>
    private readonly ref struct Product(ReadOnlySpan<double> terms, int order, int k)
    {
        private readonly ReadOnlySpan<double> terms = terms;

        public double Of(Term term, ReadOnlySpan<double> series)
        {
            var sum = 0.0;
            for (var i = 0; i < order && i <= k; i++)
                sum += terms[(int)term * order + i] * series[k - i];
            return sum;
        }
    }
}
