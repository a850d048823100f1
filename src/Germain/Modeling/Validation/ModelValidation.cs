namespace Germain.Modeling;

/// <summary>Checks every value and name of a model that can be checked without a mesh.</summary>
internal static class ModelValidation
{
    public static void Check(Model model, Diagnostics diagnostics)
    {
        if (model.Regions.Count + model.Members.Count + model.Springs.Count + model.Masses.Count + model.Nodes.Count == 0)
            diagnostics.Error("The model has no structure. Add 'regions', or 'nodes' and 'members'.", model);
        Unique(diagnostics, "node", model.Nodes.Select(one => (one.Name, (object)one)));
        Unique(diagnostics, "member", model.Members.Select(one => (one.Name, (object)one)));
        Unique(diagnostics, "region", model.Regions.Select(one => (one.Name, (object)one)));
        Unique(diagnostics, "probe", model.Probes.Select(one => (one.Name, (object)one)));
        Unique(diagnostics, "contact", model.Contacts.Select(one => (one.Name, (object)one)));
        Unique(diagnostics, "bolt", model.Bolts.Select(one => (one.Name, (object)one)));
        Unique(diagnostics, "analysis", model.Analyses.Select(one => (one.Name, (object)one)));
        Unique(diagnostics, "load case or combination",
            model.Cases.Select(one => (one.Name, (object)one)).Concat(model.Combinations.Select(one => (one.Name, (object)one))));

        foreach (var material in model.Materials)
            Check(material, diagnostics);
        foreach (var section in model.Sections)
            Check(section, diagnostics);
        LayupValidation.Check(model, diagnostics);
        CheckFrame(model, diagnostics);
        foreach (var region in model.Regions)
            RegionValidation.Check(region, model, new(diagnostics, region));
        foreach (var support in model.Supports.Concat(model.Analyses.SelectMany(analysis => analysis.Supports)))
            Check(support, new(diagnostics, support));
        CheckConnections(model, diagnostics);
        DampingValidation.Check(model, diagnostics);
        UserCellValidation.Check(model, diagnostics);
        ContactValidation.Check(model, diagnostics);
        PlaceValidation.Check(model, diagnostics);
        LoadValidation.Check(model, diagnostics);
        AnalysisValidation.Check(model, diagnostics);
        BuildingValidation.Check(model, diagnostics);
        ReportValidation.Check(model, diagnostics);
        foreach (var probe in model.Probes)
            new Checks(diagnostics, probe).NotNegative(probe.Position, "position");
    }

    public static void Check(Material material, Diagnostics diagnostics) =>
        MaterialValidation.Check(material, new(diagnostics, material));

    public static void Check(Section section, Diagnostics diagnostics)
    {
        var check = new Checks(diagnostics, section);
        (double?, string)[] sizes =
        [
            (section.Thickness, "thickness"), (section.ShearFactor, "shear_factor"),
            (section.A, "A"), (section.I, "I"), (section.Iy, "Iy"), (section.Iz, "Iz"),
            (section.J, "J"), (section.ShearAreaY, "shear_area"), (section.ShearAreaZ, "shear_area"), (section.Depth, "depth"),
        ];
        foreach (var (value, key) in sizes)
            check.Positive(value, key);
        check.NotNegative(section.MassPerArea, "mass_per_area");
        check.Axes(section.Orientation, "orientation");
        if (section.OrientationAt?.Target is CylindricalAxes cylinder)
        {
            var isLine = cylinder.Origin.IsFinite && cylinder.Axis.Unit().IsFinite;
            check.That(isLine, "cylindrical", "Cylindrical axes need a point and an axis.");
            check.Axes(cylinder.Turn, "cylindrical");
        }

        LayupValidation.Check(section, check);
        check.That(section.MassPerArea is null || section.Rigidity is not null, "mass_per_area",
            "'mass_per_area' goes with 'rigidity'. Give the material a density.");
        if (section.Rigidity is { } d)
        {
            check.That(d is { Dx: > 0, Dy: > 0, Dxy: > 0, Sx: null or > 0, Sy: null or > 0 } && d.D1 * d.D1 < d.Dx * d.Dy
                && double.IsFinite(d.Dx + d.Dy + d.Dxy),
                "rigidity", "The rigidities must be positive, and D1² below Dx Dy.");
        }

        SectionValidation.CheckShape(section, check);
    }

    private static void Unique(Diagnostics diagnostics, string kind, IEnumerable<(string Name, object Subject)> items)
    {
        var seen = new HashSet<string>();
        foreach (var (name, subject) in items.Where(item => !seen.Add(item.Name)))
            diagnostics.Error($"There is already a {kind} named '{name}'. Rename one.", subject);
    }

    private static void CheckFrame(Model model, Diagnostics diagnostics)
    {
        var names = model.Nodes.Select(node => node.Name).ToHashSet();
        var inSpace = model.Nodes.FirstOrDefault(node => node.InSpace);
        foreach (var node in model.Nodes)
        {
            if (!node.Position.IsFinite)
                diagnostics.Error($"Node '{node.Name}' needs finite coordinates.", node);
            if (inSpace is not null && !node.InSpace && node.MeshPoint is null)
                diagnostics.Error(
                    $"Node '{node.Name}' has two coordinates, but node '{inSpace.Name}' has three. " +
                    "Give all nodes the same number.", node);
        }

        foreach (var member in model.Members)
        {
            var check = new Checks(diagnostics, member);
            check.Known(member.Start, names, "nodes", "node");
            check.Known(member.End, names, "nodes", "node");
            check.Count(member.Divisions, "divisions", Limits.Divisions);
            check.Finite(member.Roll, "roll");
            SectionValidation.CheckBuild(member, check);
            OneWayValidation.Check(member, check);
        }

        if (model.Members.Sum(member => (long)member.Divisions) > Limits.Cells)
            diagnostics.Error(
                $"The members have more than {Limits.Cells / 1_000_000} million elements. Use fewer divisions.",
                model.Members[0], "divisions");
    }

    private static void Check(Support support, Checks check)
    {
        var isRigid = support.Fixity is not null || support.Fix != Freedoms.None;
        var isElastic = support.Spring is not null || support.Foundation is not null;
        check.That(isRigid || isElastic, null, "This support holds nothing. Give it 'fix', 'spring' or 'foundation'.");
        check.That(!support.Fix.HasFlag(Freedoms.Temperature), "fix",
            "A temperature is fixed by a load: {at: ..., temperature: ...}.");
        check.Stiffness(support.Spring ?? default);
        check.Positive(support.Foundation, "foundation");
        check.NotNegative(support.FoundationShear, "foundation_shear");
        check.That(support.FoundationShear is null || support is { Foundation: not null, Only: null }, "foundation_shear",
            "'foundation_shear' goes with a 'foundation' that acts both ways. Add that, or remove it.");
        check.Axes(support.Axes, "axes");
        OneWayValidation.Check(support, check);
    }

    private static void CheckConnections(Model model, Diagnostics diagnostics)
    {
        foreach (var spring in model.Springs)
        {
            var check = new Checks(diagnostics, spring);
            check.Stiffness(spring.Stiffness);
            check.That(spring.Stiffness != default, null, "This spring has no stiffness. Give one, such as ux: 1000.");
            check.Axes(spring.Axes, "axes");
            OneWayValidation.Check(spring, model, check);
        }

        foreach (var mass in model.Masses)
        {
            var check = new Checks(diagnostics, mass);
            check.NotNegative(mass.Mass, "mass");
            for (var axis = 0; axis < 3; axis++)
                check.NotNegative(mass.Inertia[axis], "inertia");
        }

        foreach (var equation in model.Equations)
        {
            var check = new Checks(diagnostics, equation);
            check.That(equation.Terms.Any(term => term.Coefficient != 0), null, "An equation needs a term that is not zero.");
            check.That(equation.Terms.DistinctBy(term => term.Freedom == Freedoms.Temperature).Count() <= 1, null,
                "An equation cannot mix temperatures with motions.");
            foreach (var term in equation.Terms)
            {
                check.Single(term.Freedom);
                check.Finite(term.Coefficient, "coefficient");
            }
        }
    }
}
