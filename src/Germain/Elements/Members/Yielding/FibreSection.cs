using System.Runtime.CompilerServices;
using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A section whose fibres yield under their normal stress. Its deformation e is the strain and the curvatures w'' and v'', and
/// its forces are N, My and Mz, each as a <see cref="Vec3"/>. Its history is whether it has yielded, and then each fibre's own.
/// </summary>
internal sealed class FibreSection
{
    // Within a step, a flowing fibre keeps this part of its stiffness, so that a section has an inverse when all of them flow.
    private const double Viscosity = 1e-8;

    // It balances to the first part of the forces at which it yields, or to the round-off of a deformation that is far greater.
    private const double Tolerance = 1e-11;
    private const double RoundOff = 1e-14;

    private const int PerFibre = 2;

    private readonly double modulus;
    private readonly double yield;
    private readonly VonMises law;

    // A fibre's strain is lever · e.
    private readonly (Vec3 Lever, double Area)[] fibres;
    private readonly double[] stiffness = new double[9];
    private readonly Vec3 reach;

    public FibreSection(Profile profile, Material material, Freedoms kind)
    {
        (modulus, yield) = (material.YoungsModulus!.Value, material.YieldStress!.Value);
        law = new(modulus / 3, yield, material.Hardening);
        Vec3 LeverOf(Vec3 fibre) =>
            kind == FreedomSets.Plane ? new(1, 0, -fibre.Y) : new(1, -fibre.Y, kind == FreedomSets.Space ? -fibre.X : 0);
        fibres = Array.ConvertAll(FibreGrid.Of(profile, kind == FreedomSets.Space), fibre => (LeverOf(fibre), fibre.Z));
        foreach (var (lever, area) in fibres)
        {
            MemberElement.AddSquare(stiffness, modulus * area, [lever.X, lever.Y, lever.Z]);
            reach = Vec3.Max(reach, Vec3.Max(lever, -lever));
        }

        Compliance = [.. stiffness];
        SmallMatrix.Invert(Compliance, BeamYield.Forces);
    }

    /// <summary>The elastic deformation for each unit of force.</summary>
    public double[] Compliance { get; }

    public int Count => fibres.Length;

    public static int HistorySize(int fibres) => 1 + PerFibre * fibres;

    public static Vec3 Times(ReadOnlySpan<double> m, Vec3 v) =>
        new(m[0] * v.X + m[1] * v.Y + m[2] * v.Z, m[3] * v.X + m[4] * v.Y + m[5] * v.Z, m[6] * v.X + m[7] * v.Y + m[8] * v.Z);

    /// <summary>The elastic deformation under some forces.</summary>
    public Vec3 Elastic(Vec3 forces) => Times(Compliance, forces);

    /// <summary>Whether forces that are out of balance at a deformation are too small to matter, by their energy.</summary>
    public bool IsNegligible(Vec3 forces, Vec3 e)
    {
        var strain = Tolerance * yield / modulus + RoundOff * reach.Dot(Vec3.Max(e, -e));
        return forces.Dot(Elastic(forces)) <= stiffness[0] * strain * strain;
    }

    /// <summary>
    /// The forces after a step to a deformation. It writes the tangent and the trial history, unless they are empty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vec3 Respond(Vec3 e, ReadOnlySpan<double> committed, Span<double> trial, Span<double> tangent)
    {
        if (committed[0] == 0 && modulus * reach.Dot(Vec3.Max(e, -e)) <= yield)
        {
            stiffness.AsSpan(0, tangent.Length).CopyTo(tangent);
            return Times(stiffness, e);
        }

        Vec3 forces = default, x = default, y = default, z = default;
        for (var i = 0; i < fibres.Length; i++)
        {
            var ((lever, area), at) = (fibres[i], HistorySize(i));
            var (flow, slope) = law.FlowAlong(lever.Dot(e), committed[at], committed[at + 1]);
            flow *= 1 - Viscosity;
            forces += area * modulus * (lever.Dot(e) - committed[at] - flow) * lever;
            if (!tangent.IsEmpty)
            {
                var rates = area * double.Lerp(slope, modulus, Viscosity) * lever;
                (x, y, z) = (x + lever.X * rates, y + lever.Y * rates, z + lever.Z * rates);
            }

            if (!trial.IsEmpty && flow != 0)
                (trial[0], trial[at], trial[at + 1]) = (1, committed[at] + flow, committed[at + 1] + Math.Abs(flow));
        }

        ReadOnlySpan<double> rows = [x.X, x.Y, x.Z, y.X, y.Y, y.Z, z.X, z.Y, z.Z];
        rows[..tangent.Length].CopyTo(tangent);
        return forces;
    }

    /// <summary>What its fibres show in a converged state.</summary>
    public FibreReading Read(Vec3 e, ReadOnlySpan<double> history)
    {
        var (stresses, strain) = (new double[fibres.Length], 0.0);
        for (var i = 0; i < fibres.Length; i++)
        {
            stresses[i] = modulus * (fibres[i].Lever.Dot(e) - history[HistorySize(i)]);
            strain = Math.Max(strain, history[HistorySize(i) + 1]);
        }

        return new(stresses.Min(), stresses.Max(), new(stresses[0], stresses[1], stresses[2]), strain);
    }
}
