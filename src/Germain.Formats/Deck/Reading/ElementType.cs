using Germain.Shapes;
using static Germain.CellShape;

namespace Germain.Formats.Deck;

/// <summary>What an element of a deck becomes.</summary>
internal enum Family
{
    Region,
    Beam,
    Truss,

    /// <summary>A spring, a dashpot or a gap.</summary>
    Spring,
    Mass,
    Coupling,

    /// <summary>Mesh generators write these on boundaries. They can be read, but take no section.</summary>
    Unsupported,
}

/// <summary>An element type of CalculiX or Abaqus, and what stands for it.</summary>
internal sealed record ElementType(string Name, Family Family, CellShape Cell)
{
    private static readonly Dictionary<string, ElementType> Known = All().ToDictionary(type => type.Name);

    public Shape Shape => ReferenceShapes.Of(Cell);

    public RegionType? Region { get; private init; }

    /// <summary>The region's element, where the default for the shape is not meant.</summary>
    public string? Element { get; private init; }

    public Integration? Integration { get; private init; }

    /// <summary>How its stand-in differs from it, to be said in the run.</summary>
    public string? Substitution { get; private init; }

    /// <summary>Whether its name asks for fewer integration points, which decides where results are printed.</summary>
    public bool IsReduced => Name.EndsWith('R') || Name.EndsWith("R5", StringComparison.Ordinal);

    /// <summary>Whether it lies and moves in the xy plane.</summary>
    public bool IsPlanar => Region is RegionType.PlaneStress or RegionType.PlaneStrain or RegionType.Axisymmetric
        || Name is "B21" or "B22" or "B23" or "T2D2";

    public bool IsShell => Region == RegionType.Shell;

    public bool HasThickness => Region is RegionType.Shell or RegionType.PlaneStress or RegionType.PlaneStrain;

    public static ElementType Named(Card card) => Known.GetValueOrDefault(card.Required("TYPE")) ?? throw card.Error(
        "TYPE", $"Elements of type {card.Value("TYPE")} are not supported. docs/decks.md lists the types that are.");

    private static IEnumerable<ElementType> All() =>
    [
        .. Solids(Tetrahedron4, "tet4", "C3D4", "DC3D4"),
        .. Solids(Tetrahedron10, "tet10", "C3D10", "DC3D10"),
        .. Solids(Tetrahedron10, "tet10", "C3D10M")
            .Select(type => type with { Substitution = "the plain quadratic tetrahedron, C3D10" }),
        .. Solids(Wedge6, "wedge6", "C3D6", "DC3D6"),
        .. Solids(Wedge15, "wedge15", "C3D15", "DC3D15"),
        .. Solids(Hexahedron8, "hex8", "C3D8", "DC3D8"),
        .. Solids(Hexahedron8, "hex8i", "C3D8I"),
        .. Solids(Hexahedron8, "hex8i", "C3D8R")
            .Select(type => type with { Substitution = "a brick with incompatible modes, which needs no hourglass control" }),
        .. Solids(Hexahedron20, "hex20", "C3D20", "DC3D20"),
        .. Solids(Hexahedron20, "hex20", "C3D20R").Select(type => type with { Integration = Germain.Integration.Reduced }),
        .. Planes(RegionType.PlaneStress, "CPS"),
        .. Planes(RegionType.PlaneStress, "DC2D"),
        .. Planes(RegionType.PlaneStrain, "CPE"),
        .. Planes(RegionType.Axisymmetric, "CAX"),
        .. Planes(RegionType.Axisymmetric, "DCAX"),
        .. Shells(Triangle3, "mitc3", "S3", "S3R", "STRI3"),
        .. Shells(Quadrilateral4, "mitc4", "S4", "S4R", "S4R5"),
        .. Shells(Triangle6, "mitc6", "S6", "S6R", "STRI65"),
        .. Shells(Quadrilateral8, "mitc8", "S8", "S8R", "S8R5"),
        .. Shells(Quadrilateral9, "mitc9", "S9R5"),
        .. Others(Family.Beam, Line2, "a Timoshenko beam; CalculiX expands it into a solid", "B31", "B31R", "B21"),
        .. Others(Family.Beam, Line3, "two straight Timoshenko beams; CalculiX expands it into a solid", "B32", "B32R", "B22"),
        .. Others(Family.Beam, Line2, null, "B33", "B23"),
        .. Others(Family.Truss, Line2, "a pin-ended bar; CalculiX expands it into a solid", "T3D2", "T2D2"),
        .. Others(Family.Spring, Line2, null, "SPRINGA", "SPRING2", "DASHPOTA", "DASHPOT2", "GAPUNI"),
        .. Others(Family.Spring, Point, null, "SPRING1", "DASHPOT1"),
        .. Others(Family.Mass, Point, null, "MASS", "ROTARYI"),
        .. Others(Family.Coupling, Point, null, "DCOUP3D"),
        .. Others(Family.Unsupported, Line3, null, "T3D3"),
        .. Others(Family.Unsupported, Quadrilateral9, null, "M3D9"),
    ];

    private static IEnumerable<ElementType> Solids(CellShape shape, string element, params string[] names) =>
        names.Select(name => new ElementType(name, Family.Region, shape) { Region = RegionType.Solid, Element = element });

    private static IEnumerable<ElementType> Shells(CellShape shape, string element, params string[] names) => names.Select(name =>
        new ElementType(name, Family.Region, shape)
        {
            Region = RegionType.Shell,
            Element = element,
            Substitution = $"the shell element {element}; CalculiX expands it into a solid",
        });

    private static IEnumerable<ElementType> Others(Family family, CellShape shape, string? substitution, params string[] names) =>
        names.Select(name => new ElementType(name, family, shape) { Substitution = substitution });

    private static IEnumerable<ElementType> Planes(RegionType region, string prefix)
    {
        var slab = prefix == "CPS" ? "true plane stress; CalculiX expands it into a solid of the section's thickness" : null;
        ElementType Of(string suffix, CellShape shape, string element) =>
            new(prefix + suffix, Family.Region, shape) { Region = region, Element = element, Substitution = slab };
        return
        [
            Of("3", Triangle3, "t3"),
            Of("6", Triangle6, "t6"),
            Of("6M", Triangle6, "t6") with { Substitution = $"the plain quadratic triangle, {prefix}6" },
            Of("4", Quadrilateral4, "q4"),
            Of("4I", Quadrilateral4, "q4i"),
            Of("4R", Quadrilateral4, "q4") with
            {
                Substitution = $"{prefix}4, which has no hourglass modes but is stiffer in bending",
            },
            Of("8", Quadrilateral8, "q8"),
            Of("8R", Quadrilateral8, "q8") with { Integration = Germain.Integration.Reduced },
        ];
    }
}
