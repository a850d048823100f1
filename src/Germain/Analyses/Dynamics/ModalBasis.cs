using Germain.Numerics;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>The modes that a dynamic analysis superposes.</summary>
internal sealed class ModalBasis
{
    private const int FirstCount = 20;
    private const int MostByDefault = 160;
    private const double EnoughMass = 0.9;

    private readonly Setup setup;
    private readonly LinearSystem system;
    private readonly DynamicAnalysis analysis;
    private readonly double[] vectors;

    private ModalBasis(Setup setup, DynamicAnalysis analysis, IReadOnlyList<Mode> modes)
    {
        (this.setup, system, this.analysis, Modes) = (setup, setup.System, analysis, modes);
        vectors = new double[modes.Count * system.Equations];
        for (var j = 0; j < modes.Count; j++)
            system.Constraints.Restrict(modes[j].Shape.Vector, vectors.Column(j, system.Equations));
    }

    public IReadOnlyList<Mode> Modes { get; }

    public int Count => Modes.Count;

    /// <summary>The ω of the first mode that is left out; infinite when none is.</summary>
    public double Next { get; private init; } = double.PositiveInfinity;

    /// <summary>The ratio of damping that the materials give each mode.</summary>
    public double[] MaterialRatios => field ??= MaterialDamping.Ratios(system.Discretization, Modes, system.Context.Execution);

    /// <summary>Null for given modes.</summary>
    public ModalStiffness? Stiffness { get; private init; }

    /// <summary>Whether all the modes that are left out move with the ground, so that nothing is lost with them.</summary>
    private bool IsRestRigid => analysis is SpectrumAnalysis spectrum && Next > Math.Tau * RigidResponse.FrequencyOf(spectrum);

    private Vec3 MovingMass { get; init; }

    /// <summary>
    /// The given modes, or as many as the analysis asks for. By default, enough to carry 90 % of the mass in the directions,
    /// and to reach twice <paramref name="omega"/>.
    /// </summary>
    public static ModalBasis Of(Setup setup, DynamicAnalysis analysis, IReadOnlyList<Vec3> directions, double omega = 0)
    {
        var system = setup.System;
        if (analysis.ModesFrom is { } given)
        {
            var modes = ((ModalResult)setup.Earlier[given]).Modes;
            return modes.All(mode => mode.Shape.Discretization == system.Discretization)
                ? new(setup, analysis, modes)
                : throw new ModelException(
                    $"Analysis '{analysis.Name}' needs the same supports as '{given}', whose modes it uses.", analysis);
        }

        var mass = ModalSolver.MassOf(system, analysis.Mass, analysis);
        var stiffness = ModalStiffness.Of(setup, mass, analysis.Preload, analysis);
        var inertia = new RigidInertia(system, analysis.Mass);
        var movingMass = inertia.MovingMass();

        // The eigensolver and the static correction then share one factor.
        _ = system.Inverse;
        for (var count = analysis.Modes ?? FirstCount; ; count *= 2)
        {
            var (modes, next) = Lowest(setup, stiffness, inertia, count);
            var basis = new ModalBasis(setup, analysis, modes) { Next = next, Stiffness = stiffness, MovingMass = movingMass };
            if (analysis.Modes is not null || basis.IsRestRigid || count >= MostByDefault || double.IsInfinity(next)
                || (next >= 2 * omega && directions.All(basis.Suffices)))
            {
                system.Context.Superposed[analysis.Name] = basis.Count;
                return basis;
            }
        }
    }

    /// <summary>Mode j on the equations.</summary>
    public ReadOnlySpan<double> Vector(int j) => vectors.Column(j, system.Equations);

    /// <summary>Φᵀ f.</summary>
    public double[] Project(ReadOnlySpan<double> forces)
    {
        var projected = new double[Count];
        for (var j = 0; j < Count; j++)
            projected[j] = Vectors.Dot(Vector(j), forces);
        return projected;
    }

    /// <summary>Φ q, on the equations.</summary>
    public double[] Combine(ReadOnlySpan<double> coordinates)
    {
        var sum = new double[system.Equations];
        for (var j = 0; j < Count; j++)
            Vectors.AddScaled(coordinates[j], Vector(j), sum);
        return sum;
    }

    /// <summary>The c of mode j in q'' + c q' + ω² q = p.</summary>
    public double DampingOf(int j)
    {
        var ((ratio, alpha, beta), omega) = (analysis.Damping ?? default, Modes[j].Omega);
        var own = analysis.ModalDamping.ElementAtOrDefault(j);
        return 2 * (ratio + own.Ratio + MaterialRatios[j]) * omega + alpha + own.Alpha + (beta + own.Beta) * omega * omega;
    }

    /// <summary>The share of the mass along a direction that a mode carries.</summary>
    public double MassFraction(Mode mode, Vec3 direction) =>
        Enumerable.Range(0, 3).Sum(axis => direction[axis] * direction[axis] * MovingMass[axis]) is > 0 and var mass
            ? Math.Pow(mode.Participation.Dot(direction), 2) / mass
            : 0;

    /// <summary>
    /// Says which modes are used, and warns when they carry too little of the mass or the mesh cannot follow them.
    /// </summary>
    public void Remark(IReadOnlyList<Vec3> directions)
    {
        if (analysis.ModesFrom is not null)
            return;
        var (diagnostics, carried) = (system.Context.Diagnostics, "");
        ModalSolver.ReportZeroModes(system, analysis, Modes);
        foreach (var direction in directions.Where(HasMass))
        {
            var axis = Enumerable.Range(0, 3).FirstOrDefault(i => Math.Abs(direction[i]) == direction.Length, -1);
            var share = Invariant(
                $"{Math.Floor(1000 * MassFraction(direction) + 1e-6) / 10:0.#} % of the mass ") +
                Invariant($"along {(axis < 0 ? direction : "xyz"[axis])}");
            carried += (carried.Length == 0 ? ", with " : " and ") + share;
            if (!Suffices(direction) && !IsRestRigid)
            {
                diagnostics.Warn($"The modes of analysis '{analysis.Name}' carry only {share}, which is under 90 %. The rest " +
                    $"{(analysis is SpectrumAnalysis ? "is taken to move with the ground" : "responds only statically")}. " +
                    "Ask for more 'modes'.", analysis, "modes");
            }
        }

        var modes = Count == 1 ? "1 mode" : $"{Count} modes";
        diagnostics.Note(
            Invariant($"Analysis '{analysis.Name}' superposes {modes}, up to {Modes[^1].Frequency:G4} Hz{carried}."), analysis);
        var main = Modes.Index().Where(one => directions.Any(direction => IsMain(one.Item, direction))).ToList();
        MemberResolution.WarnOfVibration(
            system, analysis, [.. main.Select(one => (one.Item.Omega, one.Item.Shape))], analysis.Mass,
            j => $"mode {main[j].Index + 1}");
        if (analysis is SpectrumAnalysis)
        {
            var elastic = main.Where(one => one.Item.Omega > 0);
            RegionResolution.Warn(setup, analysis, [.. elastic.Select(one => (one.Index + 1, one.Item.Shape))]);
        }
    }

    /// <summary>
    /// The lowest modes and the next ω. Equal frequencies are kept together, since a part of them would depend on chance.
    /// </summary>
    private static (Mode[] Modes, double Next) Lowest(Setup setup, ModalStiffness stiffness, RigidInertia inertia, int count)
    {
        for (var asked = count + 3; ; asked *= 2)
        {
            var (modes, _) = ModalSolver.Find(setup, stiffness, inertia, new() { Count = asked });
            var kept = Math.Min(count, modes.Length);
            while (kept < modes.Length && modes[kept].Omega <= (1 + 1e-6) * modes[kept - 1].Omega)
                kept++;
            if (kept < asked)
                return (modes[..kept], kept < modes.Length ? modes[kept].Omega : double.PositiveInfinity);
        }
    }

    private bool Suffices(Vec3 direction) =>
        MassFraction(direction) >= EnoughMass || MovesWithGround(1 - MassFraction(direction), Next, direction);

    private bool IsMain(Mode mode, Vec3 direction) =>
        MassFraction(mode, direction) is > 1 - EnoughMass and var share && !MovesWithGround(share, mode.Omega, direction);

    /// <summary>
    /// Whether a share of the mass, at some ω or above, is held so stiffly that to give it the ground's acceleration changes
    /// the base shear by less than a tenth. So it is with ground beams, whose mass no low mode carries.
    /// </summary>
    private bool MovesWithGround(double share, double omega, Vec3 direction)
    {
        if (analysis is not SpectrumAnalysis spectrum
            || RigidResponse.Excess(spectrum, omega) is not (< double.MaxValue and var excess))
            return false;
        var shears = Modes.Where(mode => mode.Omega > 0)
            .Select(mode => MassFraction(mode, direction) * spectrum.Spectrum.At(mode.Period))
            .Append((1 - MassFraction(direction)) * spectrum.Spectrum.At(0));
        return share * excess < (1 - EnoughMass) * shears.Sum();
    }

    private bool HasMass(Vec3 direction) => Enumerable.Range(0, 3).Any(axis => direction[axis] * MovingMass[axis] != 0);

    private double MassFraction(Vec3 direction) => HasMass(direction) ? Modes.Sum(mode => MassFraction(mode, direction)) : 1;
}
