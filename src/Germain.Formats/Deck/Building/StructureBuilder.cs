using Germain.Elements;
using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Makes a region of the elements that share a section and a type, and members of beams and trusses.</summary>
internal sealed class StructureBuilder(DeckContent deck)
{
    private readonly HashSet<string> names = [];

    /// <summary>Lines and faces without a section only mark a mesh's boundaries. Any other element must have one.</summary>
    public static void CheckSections(DeckContent deck)
    {
        var (highest, bare) = (0, new Dictionary<string, (int First, int Count)>());
        for (var element = 0; element < deck.Mesh.CellCount; element++)
        {
            var type = deck.Types[element];
            if (deck.Sections[element] is not null)
                highest = Math.Max(highest, type.Shape.Dimension);
            else
                bare[type.Name] = bare.TryGetValue(type.Name, out var known) ? (known.First, known.Count + 1) : (element, 1);
        }

        foreach (var (name, (first, count)) in bare)
        {
            var (type, place) = (deck.Types[first], deck.ElementPlaces[first]);
            var which = count == 1 ? $"This {name} element has" : $"{count} {name} elements, of which this is the first, have";
            var mayBound = type.Family is Family.Region or Family.Truss or Family.Unsupported && !type.IsShell;
            if (mayBound && type.Shape.Dimension < highest)
                deck.Diagnostics.Warn($"{which} no section, and will be left out as the boundary of the mesh.", place);
            else
                deck.Diagnostics.Error(
                    $"{which} no section or properties. Add a card that gives them, or mend its ELSET.", place);
        }

        if (deck.Mesh.CellCount == 0)
            deck.Diagnostics.Error(
                "The deck has no elements. Add an *ELEMENT, or an *INSTANCE of a part.", deck.Steps[0].Card.Place);
        deck.Diagnostics.ThrowIfErrors();
    }

    public void Build()
    {
        var groups = new Dictionary<(DeckSection Section, ElementType Type), List<int>>();
        var (section, type, elements) = ((DeckSection?)null, (ElementType?)null, new List<int>());
        for (var element = 0; element < deck.Mesh.CellCount; element++)
        {
            if (deck.Sections[element] is not { Section: not null } own)
                continue;
            if (!ReferenceEquals(own, section) || !ReferenceEquals(deck.Types[element], type))
            {
                (section, type) = (own, deck.Types[element]);
                elements = groups.TryGetValue((own, type), out var known) ? known : groups[(own, type)] = [];
            }

            elements.Add(element);
        }

        foreach (var (group, cells) in groups.OrderBy(one => one.Key.Type.Family))
        {
            if (group.Type.Family == Family.Region)
                AddRegion(group.Section, group.Type, cells);
            else
                AddMembers(group.Section, group.Type, cells);
        }

        var sections = groups.Keys.Select(group => group.Section);
        if (!deck.IsAbaqus && sections.FirstOrDefault(one => one.Offset != default || one.Section!.IsOffset) is { } offset)
        {
            deck.Diagnostics.Note(
                "Forces and supports act at the nodes, and so off the centre of this section. CalculiX may move them onto it.",
                offset.Place);
        }

        if (deck.IsAbaqus && groups.Keys.Any(group => group.Type.Name is "C3D8" or "CPE4" or "CAX4"))
            deck.Diagnostics.Note(
                "C3D8, CPE4 and CAX4 are fully integrated, as in CalculiX. Abaqus's own are softer where the volume changes.");
        foreach (var used in groups.Keys.Select(group => group.Type).Distinct().Where(used => used.Substitution is not null))
            deck.Diagnostics.Note($"Each {used.Name} element is solved as {used.Substitution}.");
    }

    private void AddRegion(DeckSection section, ElementType type, List<int> cells)
    {
        var hasThickness = type.HasThickness && section.Section is { Layers: null, VaryingThickness: null };
        var own = deck.Sources.Add(section.Section! with { Thickness = hasThickness ? section.Size ?? 1 : null }, section.Place);

        // Nodes are named by their numbers, and members by theirs after an E.
        var name = section.Name.TrimStart('E').All(letter => char.IsAsciiDigit(letter) || letter == '.')
            ? $"set {section.Name}"
            : section.Name;
        while (!names.Add(name))
            name += name.EndsWith(type.Name, StringComparison.Ordinal) ? $" {names.Count}" : $" {type.Name}";

        // The brick with incompatible modes is Germain's own, and keeps its own rules.
        var isCalculixElement = type.Element != "hex8i";
        var geometry = new MeshGeometry(deck.Mesh) { Cells = cells, AsGiven = isCalculixElement || type.Name == "C3D8I" };
        var region = new Region(name, type.Region!.Value, own, geometry)
        {
            Element = type.Element,
            Integration = type.Integration,
            MinimalQuadrature = isCalculixElement,
        };
        deck.Model.Regions.Add(deck.Sources.Add(region, section.Place));
        var (freedoms, atNodes) =
            (type.IsShell ? FreedomSets.Space : type.IsPlanar ? Freedoms.Ux | Freedoms.Uy : Freedoms.Translations, deck.Freedoms);
        foreach (var cell in cells)
        {
            foreach (var node in deck.Mesh.PointsOf(cell))
                atNodes[node] |= freedoms;
        }
    }

    private void AddMembers(DeckSection section, ElementType type, List<int> elements)
    {
        var (isBeam, isPlane) = (type.Family == Family.Beam, deck.IsPlane);
        var own = isBeam ? section.Section! : section.Section! with
        {
            A = section.Size ?? throw section.Place.Error("The section of a truss needs its area on the next line."),
            Orientation = null,
            OrientationAt = null,
        };
        if (isPlane && own.Iy is not null)
            own = own with { I = own.Iy, Iy = null, Iz = null, J = null };
        deck.Sources.Add(own, section.Place);
        var theory = !isBeam
            ? MemberType.Bar
            : type.Name is "B33" or "B23" || own is { Profile: null, ShearAreaY: null } ? MemberType.Beam : MemberType.Timoshenko;
        if (theory == MemberType.Beam && type.Substitution is not null)
            deck.Diagnostics.Note("This section gives no shear area, so its beams do not deform in shear.", section.Place);
        foreach (var element in elements)
        {
            var points = deck.Mesh.PointsOf(element);
            int[] nodes = points is [var a, var b, var middle] ? [a, middle, b] : [.. points];
            var pieces = deck.Members[element] = new string[nodes.Length - 1];
            for (var i = 0; i < pieces.Length; i++)
            {
                pieces[i] = $"E{deck.Mesh.CellLabel(element)}{(pieces.Length > 1 ? $".{i + 1}" : "")}";
                var along = deck.Mesh.Points[nodes[i + 1]] - deck.Mesh.Points[nodes[i]];
                var normal = deck.Normals.GetValueOrDefault((element, nodes[i]))
                    + deck.Normals.GetValueOrDefault((element, nodes[i + 1]));
                var oriented = normal == default ? section : section with { FirstAxis = normal.Unit().Cross(along.Unit()) };
                var roll = isBeam ? Roll(oriented, element, along, isPlane) : 0;
                var (start, end) = (deck.NameOf(nodes[i]), deck.NameOf(nodes[i + 1]));
                var offset = OffsetOf(section, isPlane);
                var member = new Member(pieces[i], start, end, own) { Type = theory, Roll = roll, Offset = offset };
                deck.Model.Members.Add(deck.Sources.Add(member, deck.ElementPlaces[element]));
            }

            foreach (var node in nodes)
                deck.Freedoms[node] |= isBeam ? FreedomSets.Space : Freedoms.Translations;
            if (type.IsPlanar)
                deck.PlanarNodes.UnionWith(nodes);
        }
    }

    /// <summary>In a plane the section's first axis is ∓z, and its second then ±y.</summary>
    private static (double Y, double Z) OffsetOf(DeckSection section, bool isPlane) =>
        !isPlane || section.Offset == default ? section.Offset
        : section.Offset.First == 0 ? (-Math.Sign(section.FirstAxis.Z) * section.Offset.Second, 0)
        : throw section.Place.Error("Beside plane elements, a beam cannot be offset out of their plane. Remove OFFSET1.");

    /// <summary>The angle that brings a member's local y onto the section's first axis.</summary>
    private double Roll(DeckSection section, int element, Vec3 along, bool isPlane)
    {
        if (along.Length == 0)
            return 0;
        var first = MemberElement.AxesOf(along, 0).ToLocal(section.FirstAxis);
        var isParallel = double.Hypot(first.Y, first.Z) < 1e-6;
        if (section.Section!.Profile is CircleProfile or TubeProfile && (isParallel || isPlane))
            return 0;
        if (isParallel)
            throw deck.ElementPlaces[element].Error(
                "This beam runs along the first axis of its section. Give the section another direction.");
        if (isPlane && Math.Abs(first.Y) > 1e-6)
            throw section.Place.Error("Beside plane elements, a beam's first axis must be normal to the plane: 0, 0, -1.");
        return isPlane ? 0 : Math.Atan2(first.Z, first.Y);
    }
}
