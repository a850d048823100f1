using Germain.Elements;
using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Reads the sections of shells, with their layers and offsets, and thicknesses that are given node by node.</summary>
internal sealed class ShellSectionReader(DeckContent deck)
{
    private const int MostLayers = 1000;

    // Plies whose angles differ by less than this over a set have one angle. Otherwise each is rounded to half a degree.
    private const double SameAngle = 1e-6;
    private const double AngleStep = Math.PI / 360;

    private readonly Dictionary<int, double> thicknesses = [];
    private DeckPlace? firstThickness;
    private bool areThicknessesUsed;

    public void ReadNodalThickness(Card card, Scope scope)
    {
        firstThickness ??= card.Place;
        foreach (var row in card.Rows)
        {
            var thickness = row.AtMost(3).Positive(1, "thickness");
            foreach (var node in scope.NodesAt(row, 0))
                thicknesses[node] = thickness;
        }
    }

    /// <summary>The thickness of a card's elements, if it has the parameter NODAL THICKNESS.</summary>
    public Field? NodalThickness(Card card, Scope scope)
    {
        if (!card.Has("NODALTHICKNESS"))
            return null;
        areThicknessesUsed = true;
        int[] elements = [.. scope.ElementsOf(card)
            .Where(element => deck.Types[element].Family is not (Family.Spring or Family.Mass))];
        if (!Array.TrueForAll(elements, element => deck.Types[element].HasThickness))
            throw card.Error("NODALTHICKNESS", "Only shells and elements in plane stress or strain take a NODAL THICKNESS.");
        return new NodalField(deck, elements, node => thicknesses.TryGetValue(node, out var thickness)
            ? thickness
            : throw card.Error("NODALTHICKNESS", $"Node {deck.Mesh.PointLabel(node)} has no *NODAL THICKNESS. Give it one."));
    }

    public void ReadShell(Card card, Scope scope)
    {
        var (given, varying) = (scope.OrientationOf(card), NodalThickness(card, scope));
        if (card.Has("COMPOSITE"))
        {
            if (varying is not null)
                throw card.Error("NODALTHICKNESS", "The layers of a COMPOSITE shell give its thickness. Remove NODAL THICKNESS.");
            ReadLayers(card, scope, given);
            return;
        }

        // The second field counts the points through the thickness, which are exact for a linear material.
        var line = card.OptionalLine().AtMost(2);
        double? thickness = varying is null ? line.Positive(0, "thickness") : null;
        var section = new Section("", SectionReader.MaterialOf(deck, card))
        {
            VaryingThickness = varying,
            Offset = Offset(card, varying ?? thickness!.Value),
        };
        SectionReader.Assign(deck, card, scope, type => type.IsShell, blank =>
            blank.Oriented(section, OnSurface(given)) with { Size = thickness, Orientation = given });
    }

    public void Finish()
    {
        if (firstThickness is { } place && !areThicknessesUsed)
            deck.Diagnostics.Warn("These thicknesses are not used, because no section has the parameter NODAL THICKNESS.", place);
    }

    /// <summary>OFFSET is the height of the nodes above the mid-surface, in thicknesses.</summary>
    private static Field? Offset(Card card, Field thickness)
    {
        var share = card.Value("OFFSET") switch { "SPOS" => 0.5, "SNEG" => -0.5, _ => card.Real("OFFSET") ?? 0 };
        if (share == 0)
            return null;
        return thickness.Constant is { } uniform ? -share * uniform : Field.Of(point => -share * thickness.At(point));
    }

    private LocalAxes OnSurface(LocalAxes? axes) => (axes ?? LocalAxes.Global).ForShell(deck.IsAbaqus);

    /// <summary>A line is a thickness, a count of points, a material, and an orientation or an angle from the card's.</summary>
    private void ReadLayers(Card card, Scope scope, LocalAxes? given)
    {
        var plies = new List<(Layer Layer, LocalAxes? Axes)>();
        foreach (var row in card.Lines(1, MostLayers))
        {
            var inherited = !deck.IsAbaqus && row.IsEmpty(3) && plies is [.., var below] && below.Axes != given
                ? below.Axes
                : null;
            plies.Add(ReadPly(row.AtMost(5), scope, inherited ?? given));
            if (inherited is not null && plies[^1].Layer.Material.E is null)
                deck.WarnOnce("This ply names no orientation, and keeps that of the one before, as in CalculiX.", row.Place);
        }

        if (card.Has("SYMMETRIC"))
            plies.AddRange([.. plies.AsEnumerable().Reverse()]);
        card.Allow("LAYUP");
        var (axes, thickness) = (OnSurface(plies[0].Axes), plies.Sum(ply => ply.Layer.Thickness));
        var whole = SectionReader.Assign(deck, card, scope, type => type.IsShell, blank =>
            blank.Oriented(new("") { Offset = Offset(card, thickness) }, axes) with { Size = thickness, Orientation = null });

        // Each orientation is projected on its own, so on a curved shell the angles between the plies may vary.
        var own = plies.ConvertAll(ply => OnSurface(ply.Axes));
        var angles = scope.ElementsOf(card).Where(element => deck.Types[element].IsShell).Distinct()
            .ToDictionary(element => element, element => Angles(element, own));
        var first = angles.Values.FirstOrDefault() ?? [];
        var areUniform = angles.Values.SelectMany(one => one.Zip(first, (a, b) => Math.Sin(a - b)))
            .All(sine => Math.Abs(sine) < SameAngle);
        if (!areUniform)
        {
            deck.Diagnostics.Note(
                "The angles between these plies vary, and are taken at each element's centre to half a degree.", card.Place);
        }

        double[] Rounded(int element) =>
            areUniform ? first : [.. angles[element].Select(angle => Math.Round(angle / AngleStep) * AngleStep)];
        foreach (var group in angles.Keys.GroupBy(element => areUniform ? "" : string.Join(' ', Rounded(element))))
        {
            var layers = plies.Zip(Rounded(group.First()), (ply, angle) => ply.Layer with { Angle = ply.Layer.Angle + angle });
            var section = whole with { Section = whole.Section! with { Layers = [.. layers] } };
            foreach (var element in group)
                deck.Sections[element] = section;
        }
    }

    private (Layer Layer, LocalAxes? Axes) ReadPly(Row row, Scope scope, LocalAxes? given)
    {
        var material = deck.Materials.GetValueOrDefault(row.Name(2)) ?? throw row.Error(
            2, $"There is no material '{row.Name(2)}'. {Spelling.Hint(row.Name(2), deck.Materials.Keys)}");
        var (layer, name) = (new Layer(material, row.Positive(0, "thickness")), row.Name(3));
        if (scope.Find(one => one.Orientations, name) is { } named)
            return (layer, named);
        return row.IsEmpty(3) ? (layer, given)
            : Row.TryFortran(name, out var degrees) ? (layer with { Angle = double.DegreesToRadians(degrees) }, given)
            : throw row.Error(3, $"There is no orientation '{name}'. {Spelling.Hint(name, scope.Orientations.Keys)}");
    }

    /// <summary>The angle from the first ply's projected axes to each ply's, at an element's centre.</summary>
    private double[] Angles(int element, List<LocalAxes> axes)
    {
        var shape = deck.Types[element].Shape;
        var map = shape.Map([.. deck.Mesh.PointsOf(element).ToArray().Select(node => deck.Mesh.Points[node])], shape.Centre);
        var frames = axes.ConvertAll(one => Frame.Projected(one.At(map.Position), map.Third));
        return [.. frames.Select(frame => frames[0].ToLocal(frame.X)).Select(x => Math.Atan2(x.Y, x.X))];
    }
}
