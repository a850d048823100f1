using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>What one section card gives its elements.</summary>
/// <param name="Name">The name of its element set.</param>
/// <param name="Place">The card.</param>
internal sealed record DeckSection(string Name, DeckPlace Place)
{
    public Section? Section { get; init; }

    public LocalAxes? Orientation { get; init; }

    /// <summary>The number below a *SOLID SECTION: a plane element's thickness, or a truss's area.</summary>
    public double? Size { get; init; }

    /// <summary>The direction near which a beam's first cross-section axis lies.</summary>
    public Vec3 FirstAxis { get; init; }

    /// <summary>The sides, along its two cross-section axes, of the solid that CalculiX makes of a beam.</summary>
    public (double First, double Second) Extent { get; init; }

    /// <summary>How far a beam's centroid lies from its nodes, along those two axes.</summary>
    public (double First, double Second) Offset { get; init; }

    /// <summary>This with a section that takes its name, and the axes of its material.</summary>
    public DeckSection Oriented(Section section, LocalAxes? axes) => this with
    {
        Orientation = axes,
        Section = section with
        {
            Name = Name,
            Orientation = axes is { IsUniform: true } ? axes.At(default) : null,
            OrientationAt = axes is { IsUniform: false } ? axes.At : null,
        },
    };

    /// <summary>A shell's thickness at the middle of one of its edges.</summary>
    public double ThicknessOfEdge(DeckContent deck, int element, int edge)
    {
        var (nodes, side) = (deck.Mesh.PointsOf(element).ToArray(), deck.Types[element].Shape.Sides[edge]);
        var middle = side.Shape.Map([.. side.Nodes.Select(node => deck.Mesh.Points[nodes[node]])], side.Shape.Centre).Position;
        return Section?.VaryingThickness?.At(middle) ?? Size ?? 1;
    }
}

/// <summary>Reads the sections of solids and beams.</summary>
internal sealed class SectionReader(DeckContent deck)
{
    /// <summary>Gives a card's elements their section; a later card replaces an earlier one.</summary>
    public static DeckSection Assign(
        DeckContent deck, Card card, Scope scope, Func<ElementType, bool> fits, Func<DeckSection, DeckSection> fill)
    {
        var name = scope == deck.Root ? card.Required("ELSET") : $"{scope.Name}.{card.Required("ELSET")}";
        var section = fill(new(name, card.Place));
        foreach (var element in scope.ElementsOf(card))
        {
            // A set of all elements may hold springs and masses, which have cards of their own.
            if (section.Section is not null && deck.Types[element].Family is Family.Spring or Family.Mass or Family.Coupling)
                continue;
            if (!fits(deck.Types[element]))
                throw card.Error(
                    $"{card} does not suit element {deck.Mesh.CellLabel(element)}, a {deck.Types[element].Name}. Mend the set.");
            deck.Sections[element] = section;
        }

        return section;
    }

    public static Material MaterialOf(DeckContent deck, Card card) =>
        deck.Materials.GetValueOrDefault(card.Required("MATERIAL")) ?? throw card.Error("MATERIAL",
            $"There is no material '{card.Value("MATERIAL")}'. {Spelling.Hint(card.Required("MATERIAL"), deck.Materials.Keys)}");

    public void ReadSolid(Card card, Scope scope, Field? nodalThickness)
    {
        if (card.Real("OFFSET") is not (null or 0))
            throw card.Error("OFFSET", "Only shells and beams take an offset. Remove it.");
        card.Allow("CONTROLS");
        var line = card.OptionalLine().AtMost(1);
        Assign(deck, card, scope, type => type is { Family: Family.Region, IsShell: false } or { Family: Family.Truss },
            blank =>
                blank.Oriented(
                    new("", MaterialOf(deck, card)) { VaryingThickness = nodalThickness }, scope.OrientationOf(card)) with
                {
                    Size = line.Real(0, 0) == 0 ? null : line.Positive(0, "thickness or area"),
                });
    }

    /// <summary>
    /// A beam's normal is its second cross-section axis. A shell's can only confirm the one that its nodes give it.
    /// </summary>
    public void ReadNormals(Card card, Scope scope)
    {
        // CalculiX itself joins normals that are within 20° of each other.
        const double LeastCosine = 0.94;
        foreach (var row in card.Rows)
        {
            int[] elements = [.. scope.ElementsAt(row.AtMost(5), 0)];
            var (nodes, normal) = (scope.NodesAt(row, 1).ToArray().ToHashSet(), scope.Turn(row.Direction(2)));
            foreach (var element in elements)
            {
                var (type, own) = (deck.Types[element], deck.Mesh.PointsOf(element).ToArray());
                if (!nodes.Overlaps(own) || !(type.IsShell || type.Family == Family.Beam))
                    throw row.Error(0, "A normal belongs to a beam or shell element, at one of its own nodes.");
                foreach (var node in own.Where(node => nodes.Contains(node) && !type.IsShell))
                    deck.Normals[(element, node)] = normal;
                if (!type.IsShell)
                    continue;
                var actual = type.Shape.Map(Array.ConvertAll(own, node => deck.Mesh.Points[node]), type.Shape.Centre).Third;
                if (actual.Dot(normal) < LeastCosine)
                    throw row.Error(2, "A shell's normal that is over 20° from that of its surface is not supported. Remove it.");
                deck.WarnOnce("Shells take their normals from the mesh, and not from *NORMAL.", card.Place);
            }
        }
    }

    public void ReadBeam(Card card, Scope scope)
    {
        card.Allow("TEMPERATURE", "POISSON", "ZERO");
        var ownMaterial = card.Name == "BEAMGENERALSECTION" && !card.Has("MATERIAL");
        var lines = card.Lines(ownMaterial ? 2 : 1, ownMaterial ? 3 : 2);
        var axis = lines.Count > (ownMaterial ? 2 : 1) ? lines[1].AtMost(3).Direction(0) : -Vec3.UnitZ;
        Assign(deck, card, scope, type => type.Family == Family.Beam, blank =>
        {
            var material = !ownMaterial ? MaterialOf(deck, card) : deck.Sources.Add(new Material(blank.Name)
            {
                E = lines[^1].AtMost(4).Real(0),
                G = lines[^1].Real(1),
                Expansion = lines[^1].Real(2, 0),
                Density = card.Real("DENSITY"),
            }, card.Place);
            var (section, extent) = Shaped(new(blank.Name, material), card, lines[0]);
            var offset = OffsetOf(card, extent);
            return blank with { Section = section, Extent = extent, FirstAxis = scope.Turn(axis), Offset = offset };
        });
    }

    /// <summary>OFFSET1 and OFFSET2 are the position of the nodes from the centroid, in widths of the section.</summary>
    private static (double, double) OffsetOf(Card card, (double First, double Second) extent)
    {
        var (first, second) = (card.Real("OFFSET1") ?? 0, card.Real("OFFSET2") ?? 0);
        if ((first, second) == (0, 0))
            return default;
        var scale = card.Value("SECTION")!.StartsWith("CIRC", StringComparison.Ordinal) ? Math.Sqrt(2) : 1;
        return extent != default
            ? (0 - first * scale * extent.First, 0 - second * scale * extent.Second)
            : throw card.Error("A GENERAL section has no width by which to measure an offset. Give it a shape.");
    }

    /// <summary>The member's local y is the section's first axis, and its local z the second.</summary>
    private (Section, (double, double)) Shaped(Section section, Card card, Row row)
    {
        double Size(int field) => row.Positive(field, "size");
        card.Required("SECTION");
        switch (card.Choice("SECTION", "RECT", "CIRC", "PIPE", "BOX", "GENERAL", "I"))
        {
            case "RECT":
                var (b, h) = (Size(0), row.AtMost(2).Positive(1, "size", Size(0)));
                return (section with { Profile = new RectangleProfile(b, h) }, (b, h));
            case "CIRC":
                // Abaqus gives a radius, and CalculiX the two diameters of an ellipse.
                b = deck.IsAbaqus && row.Count == 1 ? 2 * Size(0) : Size(0);
                h = row.AtMost(2).Positive(1, "size", b);
                if (row.Count == 1)
                    deck.Diagnostics.Note(
                        "The size of this circle is taken as its " +
                        (deck.IsAbaqus ? "radius, as in Abaqus." : "diameter, as in CalculiX."),
                        row.Place);

                // The corners of that solid lie on the outline, so a pressure acts on the chord of a quarter of it.
                var chords = (b / Math.Sqrt(2), h / Math.Sqrt(2));
                return (b == h ? section with { Profile = new CircleProfile(b) } : Ellipse(section, b, h), chords);
            case "PIPE":
                b = 2 * row.AtMost(2).Positive(0, "radius");
                return (section with { Profile = new TubeProfile(b, Size(1)) }, (b, b));
            case "BOX" when row.AtMost(6).Real(2) == row.Real(4) && row.Real(3) == row.Real(5):
                return (section with { Profile = new BoxProfile(Size(0), Size(1), Size(2), Size(3)) }, (Size(0), Size(1)));
            case "I" when Math.Abs(2 * row.AtMost(7).Real(0) / Size(1) - 1) < 1e-4 && Size(2) == Size(3) && Size(4) == Size(5):
                return (section with { Profile = new FlangedProfile(Size(2), Size(1), Size(6), Size(4)) }, (Size(2), Size(1)));
            case "GENERAL" when !card.Has("MATERIAL") && row.AtMost(5).Real(2, 0) == 0:
                return (section with { A = Size(0), Iy = Size(1), Iz = Size(3), J = Size(4) }, default);
            default:
                throw row.Place.Error(
                    "Only sections that are symmetric about both axes are supported, " +
                    "and a GENERAL one takes E and G on its third line.");
        }
    }

    private static Section Ellipse(Section section, double b, double h)
    {
        var area = Math.PI * b * h / 4;
        return section with
        {
            A = area,
            Iy = area * h * h / 16,
            Iz = area * b * b / 16,
            J = area * b * b * h * h / (4 * (b * b + h * h)),
            ShearAreaY = 0.9 * area,
            ShearAreaZ = 0.9 * area,
        };
    }
}
