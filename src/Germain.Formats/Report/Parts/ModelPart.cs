using Germain.Assembly;
using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>What was analysed: the structure, its materials and sections, what holds it and what acts on it.</summary>
internal static class ModelPart
{
    private const int MostLoadFigures = 7;

    public static string Describe(Mesh mesh)
    {
        var trussed = mesh.Members.All(member => member.Member.IsBar);
        var kinds = mesh.Model.Regions.Select(region => NameOf(region.Type)).Distinct().ToList();
        if (mesh.Members.Count > 0)
        {
            var space = mesh.Kind == FreedomSets.Plane ? "plane " : "space ";
            kinds.Add(kinds.Count > 0 ? "members" : space + (trussed ? "truss" : "frame"));
        }
        return kinds.Count > 0 ? string.Join(" and ", kinds) : "springs and masses";
    }

    public static string NameOf(RegionType type) => type switch
    {
        RegionType.PlaneStress => "plane stress",
        RegionType.PlaneStrain => "plane strain",
        RegionType.Axisymmetric => "axisymmetric solid",
        RegionType.Plate => "plate",
        RegionType.Shell => "shell",
        _ => "solid",
    };

    public static void Add(Page page, ModelSummary? summary, Discretization? elements)
    {
        var (scene, model) = (page.Scene, page.Mesh.Model);
        page.StartPart("Model");
        var span = scene.High - scene.Low;
        var extent = string.Join(
            " × ",
            new[] { span.X, span.Y, span.Z }.Where(side => side > page.Mesh.Tolerance).Select(side => Digits.Short(side, 4)));
        if (extent.Length > 0)
            page.Body.Add($"<p>The structure measures {extent}\u00A0{model.Units.Length}");
        else
            page.Body.AddMarkup("<p>The structure lies at one point");
        if (summary is { Mass: > 0 })
            page.Body.Add($" and has a mass of {page.Units.For(Powers.Mass, summary.Mass).Amount(summary.Mass)}");
        if (summary is not null)
        {
            page.Body.Add($". Its mesh has {Digits.Count(summary.Nodes, "node")}, {Digits.Count(summary.Elements, "element")}");
            page.Body.Add($" and {Digits.Count(summary.Equations, "unknown")}");
        }
        page.Body.AddMarkup(model.Regions.Any(region => region.Type == RegionType.Axisymmetric)
            ? ". The section shown turns about the y axis, and forces are totals over the ring.</p>\n"
            : ".</p>\n");

        var drawn = model.Cases.Take(Math.Min(MostLoadFigures, page.FiguresLeft / 5)).ToList();
        page.Add(page.Figures.Width, [
            new(page.Figures.Model(null),
                (page.Mesh.Parts.Count > 0 ? "Mesh and supports." : "Nodes, members and supports.")
                + (model.Masses.Count > 0 ? " Diamonds are point masses." : "")),
            .. drawn.Select(loads =>
                new Figure(page.Figures.Model(scene.LoadsOf(loads)), $"Load case {loads.Name}.")),
        ]);
        if (drawn.Count < model.Cases.Count)
            page.Note($"{drawn.Count} of the {Digits.Count(model.Cases.Count, "load case")} are drawn.");

        PropertyTables.AddMaterials(page);
        PropertyTables.AddSections(page);
        AddParts(page, elements);
        AddSupports(page);
        AddLoads(page);
    }

    /// <summary>Each load case on the bare model.</summary>
    public static PoseSet Poses(Page page)
    {
        var (scene, model) = (page.Scene, page.Mesh.Model);
        var listed = model.Cases.Take(40);
        Pose[] poses = [.. listed.Select(loads => new Pose(scene, loads.Name, $"Load case {loads.Name}") { Loads = loads })];
        var name = "Model";
        while (model.Analyses.Any(analysis => analysis.Name == name))
            name += " alone";
        var total = Math.Max(1, model.Cases.Count);
        return new(name, "Load case", poses.Length > 0 ? poses : [new(scene, "None", "The model")], total);
    }

    private static void AddParts(Page page, Discretization? elements)
    {
        var mesh = page.Mesh;
        var parts = mesh.Parts.Take(Table.MostRows).ToList();
        page.Add(new Table("Regions")
            .Text("Region", parts.Select(part => part.Region.Name))
            .Text("Theory", parts.Select(part => NameOf(part.Region.Type)))
            .Text("Section", parts.Select(part => part.Region.Section.Name))
            .Text("Element", parts.Select((part, index) => elements?.ElementOfPart(index).Name ?? part.Region.Element))
            .Written("Cells", parts.Select(part => Digits.Count(part.Count)))
            .Showing(parts.Count, mesh.Parts.Count, "the first in the model."));

        static string SectionOf(Member member) =>
            member.EndSection is { } last ? $"{member.Section.Name} to {last.Name}" : member.Section.Name;
        string Lengths(double first, double second) =>
            $"{page.Units.Given(first, Powers.Length)} and {page.Units.Given(second, Powers.Length)}";
        string TypeOf(Member member) => Join(
            member.Type == MemberType.Timoshenko ? "Timoshenko beam" : member.Type.ToString().ToLowerInvariant(),
            OneWayText(member.Only, member.Gap, page),
            member.Offset is var (y, z) and not (0, 0) ? $"offset {Lengths(y, z)} along y and z" : null,
            member.RigidEnds is var (start, end) and not (0, 0) ? $"rigid ends of {Lengths(start, end)}" : null,
            (member.SpringsStart ?? member.SpringsEnd) is null ? null : "end springs",
            member.Prestress == 0 ? null : $"prestress {page.Units.Given(member.Prestress, Powers.Force)}",
            member.UnstretchedLength is { } length ? $"{page.Units.Given(length, Powers.Length)} unstretched" : null);
        if (mesh.Members.Count > 24)
        {
            var groups = mesh.Members.GroupBy(member => (Name: SectionOf(member.Member), Type: TypeOf(member.Member))).ToList();
            var shown = groups.Take(Table.MostRows).ToList();
            page.Add(new Table("Members")
                .Text("Section", shown.Select(group => group.Key.Name))
                .Text("Type", shown.Select(group => group.Key.Type))
                .Written("Number", shown.Select(group => Digits.Count(group.Count())))
                .Numbers("Total length", [.. shown.Select(group => group.Sum(member => member.Length))], new(page.Units.Length))
                .Showing(shown.Count, groups.Count, "the first in the model."));
            return;
        }

        static string? Released(string node, Freedoms free) => free == 0 ? null : $"{free.Describe()} at {node}";
        string End(string node) => $"{node} {mesh.Coordinates(mesh.Points[mesh.NamedNodes[node]])}";
        var members = mesh.Members.Select(meshed => meshed.Member).ToList();
        page.Add(new Table("Members")
            .Text("Member", members.Select(member => member.Name))
            .Text("From", members.Select(member => End(member.Start)))
            .Text("To", members.Select(member => End(member.End)))
            .Text("Section", members.Select(SectionOf))
            .Text("Type", members.Select(TypeOf))
            .Text("Releases",
                members.Select(member =>
                    Join(Released(member.Start, member.ReleaseStart), Released(member.End, member.ReleaseEnd))))
            .Written("Roll",
                members.Select(member => member.Roll == 0 ? null : Digits.Short(double.RadiansToDegrees(member.Roll)) + "°"))
            .Numbers("Length", [.. mesh.Members.Select(member => member.Length)], new(page.Units.Length)));
    }

    private static string OneWayText(OneWay? only, double gap, Page page) => Join(
        only is null ? null : only == OneWay.Tension ? "tension only" : "compression only",
        gap > 0 ? $"gap {page.Units.Given(gap, Powers.Length)}" : null);

    private static string Join(params IEnumerable<string?> parts) =>
        string.Join("; ", parts.Where(part => !string.IsNullOrEmpty(part)));

    private static void AddSupports(Page page)
    {
        var (model, units) = (page.Mesh.Model, page.Units);
        string Rate(double value, int component) =>
            component < 3 ? units.Given(value, Powers.ForcePerLength) : units.Given(value, Powers.Moment) + "/rad";
        string Stiffness(SpringStiffness spring, string times = "") => string.Join(", ", Enumerable.Range(0, 6)
            .Where(i => spring[i] != 0)
            .Select(i => $"{FreedomSets.Names[i]} {Rate(spring[i], i)}{times}"));
        UnitPowers BedUnit(Support bed) => Powers.Force.Per(page.Mesh.Select(bed.At, bed).Patches(2).Count > 0 ? 3 : 2);
        string Holding(Support support) => (support.Name is { } name ? name + ": " : "") + Join(
            support.Fixity switch
            {
                Fixity.Simple => "simply supported",
                Fixity.Symmetry => "plane of symmetry",
                var named =>
                named?.ToString().ToLowerInvariant()
            },
            support.FoundationShear is { } shear ? $"a layer in shear of {units.Given(shear, Powers.ForcePerLength)}" : null,
            support.Fix == 0 ? null : "holds " + support.Fix.Describe(),
            support.Spring is { } spring ? "spring " + Stiffness(spring) : null,
            support.Foundation is { } bed ? $"elastic bed of {units.Given(bed, BedUnit(support))}" : null,
            OneWayText(support.Only, support.Gap, page),
            support.Axes is { } axes ? $"in axes with x along {axes.X}" : null);

        var all = model.Supports.Select(support => (At: support.At, What: Holding(support)))
            .Concat(model.Analyses.SelectMany(analysis =>
                analysis.Supports.Select(own => (own.At, $"{Holding(own)}; in {analysis.Name} only"))))
            .Concat(model.Springs.Select(spring =>
                (spring.First, Join(
                    $"spring to {spring.Second.InWords()}: {Stiffness(spring.Stiffness)}",
                    OneWayText(spring.Only, spring.Gap, page)))))
            .Concat(model.Dampers.Select(damper =>
                (damper.First, $"damper to {damper.Second?.InWords() ?? "the ground"}: {Stiffness(damper.Coefficients, "·s")}")))
            .Concat(model.Masses.Select(mass => (mass.At,
                Join($"mass of {units.Given(mass.Mass, Powers.Mass)}",
                    mass.Inertia == default ? null : $"inertia {mass.Inertia}"))))
            .Concat(model.Links.Select(link =>
                (link.At, $"{(link.IsDiaphragm ? "is a diaphragm" : "moves rigidly")} with {link.Master.InWords()}")))
            .Concat(model.Ties.Select(tie => (tie.First, $"tied to {tie.Second.InWords()}")))
            .Concat(model.Contacts.Select(contact => (contact.First, Join(
                $"in contact {contact.Name} with {contact.Second.InWords()}",
                contact.Friction > 0 ? $"friction {Digits.Short(contact.Friction)}" : null,
                contact.Interference != 0 ? $"interference {units.Given(contact.Interference, Powers.Length)}" : null,
                contact.Law is null ? null : "soft"))))
            .Concat(model.Bolts.Select(bolt =>
                (bolt.At, $"bolt {bolt.Name}, tightened to {units.Given(bolt.Preload, Powers.Force)}")))
            .Concat(model.Equations.Select(equation =>
                (equation.Terms[0].At, $"equation in {Digits.Count(equation.Terms.Count, "freedom")}")));
        var supports = model.Supports.Count + model.Analyses.Sum(analysis => analysis.Supports.Count);
        var count = supports + model.Springs.Count + model.Masses.Count + model.Links.Count + model.Ties.Count
            + model.Equations.Count + model.Contacts.Count + model.Bolts.Count + model.Dampers.Count;
        var rows = all.Take(Table.MostRows).ToList();
        page.Add(new Table(count > supports ? "Supports and attachments" : "Supports")
            .Text("At", rows.Select(row => row.Item1.InWords())).Text("Condition", rows.Select(row => row.Item2))
            .Showing(rows.Count, count, "the first in the model."));
    }

    private static void AddLoads(Page page)
    {
        var model = page.Mesh.Model;
        var each = Math.Max(3, Table.MostRows / Math.Max(1, model.Cases.Count));
        var rows = model.Cases.SelectMany(loads =>
            loads.Loads.Take(each).Select((load, index) => (Case: index == 0 ? loads.Name : "", Load: load)))
            .Take(Table.MostRows).ToList();
        page.Add(new Table("Loads")
            .Text("Case", rows.Select(row => row.Case))
            .Text("Load", rows.Select(row => LoadText.Kind(row.Load)))
            .Text("At", rows.Select(row => LoadText.PlaceOf(row.Load)?.InWords() ?? "everywhere"))
            .Text("Value", rows.Select(row => LoadText.Values(row.Load, page.Units)))
            .Showing(rows.Count, model.Cases.Sum(loads => loads.Loads.Count), "the first of each case."));

        var combinations = model.Combinations.Take(Table.MostRows).ToList();
        page.Add(new Table("Combinations")
            .Text("Combination", combinations.Select(combination => combination.Name))
            .Text("Sum", combinations.Select(combination => string.Join(" ", combination.Factors.Select((term, index) =>
                $"{(term.Value < 0 ? "− " : index > 0 ? "+ " : "")}" +
                $"{Digits.Short(Math.Abs(term.Value))}\u00A0×\u00A0{term.Key}"))))
            .Showing(combinations.Count, model.Combinations.Count, "the first in the model."));
    }
}
