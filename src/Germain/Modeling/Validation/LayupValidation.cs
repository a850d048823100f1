namespace Germain.Modeling;

/// <summary>
/// Checks layers, offsets, thicknesses that vary and strengths, and that each is used where it means something.
/// </summary>
internal static class LayupValidation
{
    public static void Check(Section section, Checks check)
    {
        object?[] makeups = [section.Material, section.Rigidity, section.Layers];
        check.That(makeups.Count(makeup => makeup is not null) == 1, "material",
            $"Section '{section.Name}' needs exactly one of 'material', 'layers' and 'rigidity'.");
        check.That(section.Thickness is null || section.VaryingThickness is null, "thickness",
            $"Section '{section.Name}' has both a thickness and one that varies. Keep one.");
        check.That(section.Rigidity is null || section is { VaryingThickness: null, Offset: null }, "rigidity",
            "Rigidities go with neither an 'offset' nor a thickness that varies. Give a 'material' and a 'thickness'.");
        check.Positive(section.VaryingThickness?.Constant, "thickness");
        check.Finite(section.Offset?.Constant, "offset");
        if (section.Layers is not { } layers)
            return;
        check.That(layers.Count > 0, "layers", $"Section '{section.Name}' needs at least one layer.");
        check.That(section is { Thickness: null, VaryingThickness: null }, "thickness",
            $"The layers of section '{section.Name}' give its thickness. Remove 'thickness'.");
        foreach (var layer in layers)
        {
            check.Positive(layer.Thickness, "layers");
            check.Finite(layer.Angle, "layers");
        }
    }

    public static void Check(Model model, Diagnostics diagnostics)
    {
        foreach (var section in model.MemberSections.Where(one => one is not { Offset: null, VaryingThickness: null }))
        {
            diagnostics.Error(
                $"Section '{section.Name}' is a member's, and its '{(section.Offset is null ? "thickness" : "offset")}' is for " +
                "plates and shells. A member has an 'offset' of its own, and tapers between two sections.", section);
        }

        foreach (var region in model.Regions)
            Check(region, diagnostics);
        var sheets = model.Regions.Where(region => region.Type is RegionType.Plate or RegionType.Shell);
        var ofSheets = sheets.SelectMany(region => region.Section.Materials).ToHashSet();
        foreach (var material in model.Materials)
        {
            if (material.Strength is not var (xt, xc, yt, yc, s))
                continue;
            foreach (var value in new[] { xt, xc, yt, yc, s })
                new Checks(diagnostics, material).Positive(value, "strength");
            if (!ofSheets.Contains(material))
            {
                diagnostics.Warn(
                    $"The 'strength' of material '{material.Name}' is not used: only plates and shells are checked against it.",
                    material, "strength");
            }
        }

        foreach (var probe in model.Probes)
            new Checks(diagnostics, probe).Count(probe.Ply, "ply", int.MaxValue);
    }

    private static void Check(Region region, Diagnostics diagnostics)
    {
        var (section, check) = (region.Section, new Checks(diagnostics, region));
        check.That(region.Type is RegionType.Plate or RegionType.Shell || section is { Layers: null, Offset: null }, "section",
            $"Region '{region.Name}' is not a plate or shell, " +
            $"so section '{section.Name}' can have neither 'layers' nor 'offset'.");
        check.That(region.Type != RegionType.Plate || section.Offset is null or { Constant: not null }, "type",
            $"The offset of section '{section.Name}' varies, so region '{region.Name}' is not flat. Give it 'type: shell'.");
        foreach (var (field, key) in new[] { (section.VaryingThickness, "thickness"), (section.Offset, "offset") })
        {
            if (field is not null && field.Breaks.Any(one => one.Jumps))
            {
                diagnostics.Warn(
                    $"The '{key}' of section '{section.Name}' may jump, and stresses are smoothed as if it did not. " +
                    "Give each side of a step a region and a section of its own.", section, key);
            }
        }
    }
}
