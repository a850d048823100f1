using Germain.Modeling;

namespace Germain.Elements;

/// <summary>A section as one type of member uses it, in local axes. What the member does not use is zero.</summary>
internal sealed record MemberSection
{
    public double E { get; private init; }

    public double G { get; private init; }

    public double Density { get; private init; }

    public double? Expansion { get; private init; }

    public double A { get; private init; }

    public double Iy { get; private init; }

    public double Iz { get; private init; }

    public double Iyz { get; private init; }

    public double J { get; private init; }

    public double Iw { get; private init; }

    public (double Y, double Z) ShearCentre { get; private init; }

    /// <summary>As <see cref="ShapeConstants.Wagner"/>.</summary>
    public Vec3 Wagner { get; private init; }

    /// <summary>The points at which the normal stress can be greatest; none for a circle or without a shape.</summary>
    public Fibre[] Fibres { get; private init; } = [];

    /// <summary>Whether its extreme fibres are other than the corners of a box around its centroid.</summary>
    public bool IsLopsided { get; private init; }

    /// <summary>The polar second moment, on which the inertia of twisting depends.</summary>
    public double Polar { get; private init; }

    /// <summary>1 / (G As) for shear along local y; zero unless the member deforms in shear.</summary>
    public double ShearComplianceY { get; private init; }

    /// <summary>The same along local z.</summary>
    public double ShearComplianceZ { get; private init; }

    /// <summary>The extreme fibre's stress per unit My; null when the depth is not known.</summary>
    public double? StressPerMy { get; private init; }

    /// <summary>The same per unit Mz.</summary>
    public double? StressPerMz { get; private init; }

    /// <summary>Whether the outline is a circle, so that the two bending stresses add as vectors.</summary>
    public bool IsRound { get; private init; }

    /// <summary>The mass per length that is not its material's.</summary>
    public double AddedMass { get; private init; }

    public double MassPerLength => Density * A + AddedMass;

    /// <summary>Whether its bending and twisting are coupled.</summary>
    public bool IsUnsymmetric => Iyz != 0 || ShearCentre != default;

    /// <summary>The rate √(GJ / EIw) at which restrained warping dies away along the member.</summary>
    public double WarpingDecay => Math.Sqrt(G * J / (E * Iw));

    /// <summary>The same with its mass for each length multiplied.</summary>
    public MemberSection Weighted(double ratio) => this with { Density = ratio * Density, AddedMass = ratio * AddedMass };

    /// <summary>The same bar without stiffness.</summary>
    public MemberSection Slack() => this with { E = 0 };

    /// <summary>Throws a <see cref="ModelException"/> that lists all that the member needs and the section lacks.</summary>
    public static MemberSection Of(Member member, Freedoms kind, ShapeConstants? shape)
    {
        var section = member.Section;
        var material = section.Material
            ?? throw new ModelException(
                $"Section '{section.Name}' needs a 'material', because member '{member.Name}' uses it.", section);
        var isPlane = kind == FreedomSets.Plane;
        var (isBeam, shears) = (!member.IsBar, member.Type == MemberType.Timoshenko);
        var (bendsY, bendsZ) = (isBeam && kind != FreedomSets.Plate, isBeam && !isPlane);
        string User() =>
            $"{(shears ? "Timoshenko beam" : isBeam ? "beam" : "bar")} '{member.Name}' in {ModelKind.Describe(kind)}";
        var (lacking, problems) = (new List<string>(), new List<Problem>());

        double Need(bool needed, double? value, string key)
        {
            if (needed && value is null && !lacking.Contains($"'{key}'"))
                lacking.Add($"'{key}'");
            return needed ? value ?? 0 : 0;
        }

        void Report(object subject, string name, string alternative)
        {
            if (lacking.Count > 0)
                problems.Add(new($"{name} needs {string.Join(", ", lacking)}{alternative} for {User()}.", subject));
            lacking.Clear();
        }

        var e = Need(true, material.YoungsModulus, "E");
        var g = Need(bendsZ || shears, e > 0 ? material.ShearModulus : material.G ?? 1, "nu' or 'G");
        Report(material, $"Material '{material.Name}'", "");

        var area = Need(kind != FreedomSets.Plate || material.Density > 0, section.A ?? shape?.A, "A");
        var iz = isPlane
            ? Need(bendsY, section.I ?? section.Iz ?? shape?.Iy, "I")
            : Need(bendsY, section.Iz ?? shape?.Iz, "Iz");
        var iy = Need(bendsZ, section.Iy ?? (bendsY ? null : section.I) ?? shape?.Iy, "Iy");
        var j = Need(bendsZ, section.J ?? shape?.J, "J");
        var iw = Need(member.Warping == true, section.Iw ?? shape?.Iw, "Iw");
        var ofProfile = isPlane ? shape?.ShearArea.Z : shape?.ShearArea.Y;
        var shearY = Need(shears && bendsY, section.ShearAreaY ?? ofProfile, "shear_area");
        var shearZ = Need(shears && bendsZ, section.ShearAreaZ ?? shape?.ShearArea.Z, "shear_area");
        Report(section, $"Section '{section.Name}'", ", or a shape,");
        if (problems.Count == 0 && section.I is not null && bendsY && bendsZ && (section.Iy is null || section.Iz is null))
            problems.Add(new(
                $"'I' is for plane models. Give section '{section.Name}' an 'Iy' or an 'Iz' in its place.", section, "I"));
        if (problems.Count > 0)
            throw new ModelException(problems);

        // A plane model and a grillage hold the section against bending sideways.
        var isSpatial = bendsY && bendsZ;
        var (iyz, centre) = (section.Iyz ?? shape?.Iyz ?? 0, section.ShearCentre ?? shape?.ShearCentre ?? default);
        if (isSpatial && iyz * iyz >= iy * iz)
            throw new ModelException($"Section '{section.Name}' has Iyz² as large as Iy Iz, as no section can.", section, "Iyz");
        var fibres = !isBeam ? [] : shape?.Fibres ?? [];
        var depth = isSpatial && iyz != 0 && shape is null ? null : section.Depth ?? shape?.Depth;
        return new()
        {
            E = e,
            G = g,
            Density = material.Density ?? 0,
            AddedMass = section.AddedMass ?? 0,
            Expansion = material.Expansion?.K11,
            A = area,
            Iy = iy,
            Iz = iz,
            Iyz = isSpatial ? iyz : 0,
            J = j,
            Iw = isSpatial ? section.Iw ?? shape?.Iw ?? iw : 0,
            ShearCentre = (bendsZ ? centre.Y : 0, isSpatial ? centre.Z : 0),
            Wagner = isSpatial ? shape?.Wagner ?? default : default,
            Fibres = isPlane ? Array.ConvertAll(fibres, fibre => new Fibre(fibre.Z, 0, 0)) : fibres,
            IsLopsided = fibres.Length > 0 && !shape!.FillsCorners,
            Polar = bendsZ ? iy + (section.Iz ?? shape?.Iz) ?? j : 0,
            ShearComplianceY = shearY > 0 ? 1 / (g * shearY) : 0,
            ShearComplianceZ = shearZ > 0 ? 1 / (g * shearZ) : 0,
            StressPerMy = bendsZ ? depth / (2 * iy) : 0,
            StressPerMz = bendsY ? (isPlane ? depth : shape?.Width) / (2 * iz) : 0,
            IsRound = bendsY && bendsZ && section.Profile is CircleProfile or TubeProfile,
        };
    }

    /// <summary>The normal stress at a fibre: σ = N/A + a y + c z + B ω / Iw, where ∫ σ y = −Mz and ∫ σ z = −My.</summary>
    public double StressAt(in Fibre fibre, double n, double my, double mz, double bimoment)
    {
        var (a, c) = StressGradient(my, mz);
        return (n == 0 ? 0 : n / A) + a * fibre.Y + c * fibre.Z + (bimoment == 0 ? 0 : bimoment * fibre.Warping / Iw);
    }

    /// <summary>∫ σ r² dA: how much the normal stresses stiffen the member against twisting.</summary>
    public double WagnerMoment(double n, double my, double mz, double bimoment) =>
        n * Polar / A + StressAt(new(Wagner.X, Wagner.Y, Wagner.Z), 0, my, mz, bimoment);

    /// <summary>
    /// The same with a nominal stiffness for each deformation that the model does not have, and with enough warping stiffness for
    /// a given rate of decay.
    /// </summary>
    public MemberSection Completed(double length, double mostDecay)
    {
        var (moment, g) = (Math.Max(Iy, Iz), G > 0 ? G : E);
        var j = J > 0 ? J : moment;
        return this with
        {
            G = g,
            A = A > 0 ? A : moment / (length * length),
            Iy = Iy > 0 ? Iy : moment,
            Iz = Iz > 0 ? Iz : moment,
            J = j,
            Iw = Math.Max(Iw, g * j / (E * mostDecay * mostDecay)),
        };
    }

    private (double AlongY, double AlongZ) StressGradient(double my, double mz)
    {
        var determinant = Iy * Iz - Iyz * Iyz;
        return determinant > 0
            ? ((Iyz * my - Iy * mz) / determinant, (Iyz * mz - Iz * my) / determinant)
            : (Iz > 0 ? -mz / Iz : 0, Iy > 0 ? -my / Iy : 0);
    }
}
