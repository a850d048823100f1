using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>The tables of materials and sections. A column that nothing has a value for is left out.</summary>
internal static class PropertyTables
{
    public static void AddMaterials(Page page)
    {
        var all = page.Mesh.Model.Materials.ToList();
        var materials = all.Take(Table.MostRows).ToList();
        var table = new Table("Materials").Text("Material", materials.Select(material => material.Name));
        void Column(string heading, UnitPowers powers, Func<Material, double?> value, string per = "") =>
            AddColumn(table, page.Units, heading, powers, materials.Select(value), per);
        void Tensor(string heading, UnitPowers powers, Func<Material, Directional?> value, string per)
        {
            var uniform = materials.TrueForAll(material => value(material) is not { } k || k == (Directional)k.K11);
            Column(uniform ? heading : heading + " 1", powers, material => value(material)?.K11, per);
            Column(heading + " 2", powers, material => uniform ? null : value(material)?.K22, per);
            Column(heading + " 3", powers, material => uniform ? null : value(material)?.K33, per);
        }

        table.Text("Law", materials.Select(material => material.Stiffness is null ? null : "anisotropic"));
        Column("E", UnitPowers.Stress, material => material.YoungsModulus);
        Column("ν", Powers.Number, material => material.PoissonRatio);
        Column("E₁", UnitPowers.Stress, material => material.Orthotropic?.E1);
        Column("E₂", UnitPowers.Stress, material => material.Orthotropic?.E2);
        Column("E₃", UnitPowers.Stress, material => material.Orthotropic?.E3);
        Column("ν₁₂", Powers.Number, material => material.Orthotropic?.Nu12);
        Column("ν₁₃", Powers.Number, material => material.Orthotropic?.Nu13);
        Column("ν₂₃", Powers.Number, material => material.Orthotropic?.Nu23);
        Column("G₁₂", UnitPowers.Stress, material => material.Orthotropic?.G12);
        Column("G₁₃", UnitPowers.Stress, material => material.Orthotropic?.G13);
        Column("G₂₃", UnitPowers.Stress, material => material.Orthotropic?.G23);
        Column("Yield stress", UnitPowers.Stress, material => material.YieldStress);
        Column("Isotropic hardening", UnitPowers.Stress, material => material.Hardening?.Isotropic);
        Column("Kinematic hardening", UnitPowers.Stress, material => material.Hardening?.Kinematic);
        Column("Last stress of the curve", UnitPowers.Stress, material => material.Hardening?.Curve?[^1].Stress);
        Column("C₁₀", UnitPowers.Stress, material => material.Hyperelastic?.C10);
        Column("C₀₁", UnitPowers.Stress, material => material.Hyperelastic?.C01);
        Column("Bulk modulus", UnitPowers.Stress, material => material.Hyperelastic?.BulkModulus);
        Column("Density", Powers.Mass.Per(3), material => material.Density);
        Column("Damping ratio", Powers.Number, material => material.Damping);
        Column("Xt", UnitPowers.Stress, material => material.Strength?.Xt);
        Column("Xc", UnitPowers.Stress, material => material.Strength?.Xc);
        Column("Yt", UnitPowers.Stress, material => material.Strength?.Yt);
        Column("Yc", UnitPowers.Stress, material => material.Strength?.Yc);
        Column("S", UnitPowers.Stress, material => material.Strength?.S);
        Tensor("Expansion", Powers.Number, material => material.Expansion, "per degree");
        Tensor("Conductivity", Powers.Power.Per(1), material => material.Conductivity, " per degree");
        page.Add(table.Showing(materials.Count, all.Count, "the first in the model."));
    }

    public static void AddSections(Page page)
    {
        var (mesh, units) = (page.Mesh, page.Units);
        var all = mesh.Model.Sections.ToList();
        var sections = all.Take(Table.MostRows).ToList();
        var derived = sections.ConvertAll(section => section.Profile is null ? null : SectionProperties.Of(section));
        var table = new Table("Sections")
            .Text("Section", sections.Select(section => section.Name))
            .Text("Material", sections.Select(section => section.Layers is null ? section.Material?.Name : "layers"))
            .Text("Shape", sections.Select(section => Describe(section.Profile, units)));
        void Column(
            string heading, UnitPowers powers, Func<Section, double?> given, Func<SectionProperties, double?>? found = null) =>
            AddColumn(table, units, heading, powers, sections.Select((section, row) =>
                given(section) ?? (derived[row] is { } own && found?.Invoke(own) is > 0 and var value ? value : null)), "");

        var plane = mesh.Kind == FreedomSets.Plane;
        Column("Thickness", Powers.Length, section => section.VaryingThickness is null ? section.ThicknessAt(default) : null);
        table.Text("Varying thickness", sections.Select(section => section.VaryingThickness?.ToString()));
        Column("Offset", Powers.Length, section => section.Offset?.Constant);
        table.Text(
            "Varying offset", sections.Select(section => section.Offset is { Constant: null } offset ? offset.ToString() : null));
        Column("A", new(0, 2), section => section.A, section => section.A);
        Column("I", new(0, 4), section => section.I, plane ? section => section.Iy : null);
        Column("Iy", new(0, 4), section => section.Iy, plane ? null : section => section.Iy);
        Column("Iz", new(0, 4), section => section.Iz, plane ? null : section => section.Iz);
        Column("J", new(0, 4), section => section.J, plane ? null : section => section.J);
        Column("Iyz", new(0, 4), section => section.Iyz);
        Column("Iw", new(0, 6), section => section.Iw);
        Column(plane ? "Shear area" : "Shear area y", new(0, 2), section => section.ShearAreaY);
        Column("Shear area z", new(0, 2), section => plane ? null : section.ShearAreaZ);
        Column("Plastic moment", Powers.Moment, section => section.PlasticMoment);
        Column("Plastic moment z", Powers.Moment, section => section.PlasticMomentZ);
        Column("Depth", Powers.Length, section => section.Depth);
        Column("Shear factor", Powers.Number, section => section.ShearFactor);
        Column("Dx", Powers.Moment, section => section.Rigidity?.Dx);
        Column("Dy", Powers.Moment, section => section.Rigidity?.Dy);
        Column("D1", Powers.Moment, section => section.Rigidity?.D1);
        Column("Dxy", Powers.Moment, section => section.Rigidity?.Dxy);
        Column("Mass", Powers.Mass.Per(2), section => section.MassPerArea);
        bool IsSheet(Section section) => !page.Mesh.Model.MemberSections.Contains(section);
        Column("Added mass", Powers.Mass.Per(1), section => IsSheet(section) ? null : section.AddedMass);
        Column("Added mass", Powers.Mass.Per(2), section => IsSheet(section) ? section.AddedMass : null);
        page.Add(table.Showing(sections.Count, all.Count, "the first in the model."));
        foreach (var section in sections.Where(section => section.Layers is not null))
        {
            var layers = section.Layers!.Take(Table.MostRows).ToList();
            var layup = new Table($"Layers of section {section.Name}, from the bottom up")
                .Text("Ply", layers.Select((_, index) => Digits.Count(index + 1)))
                .Text("Material", layers.Select(layer => layer.Material.Name));
            AddColumn(layup, units, "Thickness", Powers.Length, layers.Select(layer => (double?)layer.Thickness), "");
            AddColumn(
                layup, units, "Angle", Powers.Number, layers.Select(layer => (double?)double.RadiansToDegrees(layer.Angle)), "°");
            page.Add(layup.Showing(layers.Count, section.Layers!.Count, "the lowest."));
        }

        SectionFigures.Add(page);
    }

    private static void AddColumn(Table table, DisplayUnits units, string heading, UnitPowers powers,
        IEnumerable<double?> values, string per)
    {
        var given = values.Select(value => value ?? double.NaN).ToArray();
        var unit = units.For(powers, Table.Largest(given));
        var cells = given.Select(value => double.IsNaN(value) ? null : Digits.Short(unit.Factor * value));
        table.Written(heading, cells, unit.Label + per);
    }

    private static string? Describe(Profile? profile, DisplayUnits units)
    {
        (string Name, double[] Sizes)? shape = profile switch
        {
            RectangleProfile rectangle => ("rectangle", [rectangle.B, rectangle.H]),
            CircleProfile circle => ("circle", [circle.D]),
            TubeProfile tube => ("tube", [tube.D, tube.T]),
            BoxProfile box => ("box", [box.H, box.B, box.Tw, box.Tf]),
            FlangedProfile flanged => ("I", [flanged.H, flanged.B, flanged.Tw, flanged.Tf]),
            OpenProfile open => (open.Shape.ToString().ToLowerInvariant(), [open.H, open.B, open.Tw, open.Tf]),
            _ => null,
        };
        if (profile?.Designation is not null || shape is not var (name, sizes))
            return profile?.Designation ?? (profile is null ? null : "outline");
        var unit = units.For(Powers.Length, sizes.Min());
        return unit.After($"{name} {string.Join("\u00A0×\u00A0", sizes.Select(size => Digits.Short(unit.Factor * size)))}");
    }
}
