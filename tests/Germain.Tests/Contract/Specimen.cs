using Germain.Accuracy;
using MathNet.Numerics.LinearAlgebra;

namespace Germain.Tests.Contract;

/// <summary>One element of the catalogue, with one integration, on small meshes made for the contract's tests.</summary>
internal sealed record Specimen(ElementKind Kind, Integration? Integration)
{
    public const double Density = 3;
    public const double Thickness = 0.1;

    public static IEnumerable<Specimen> All => ElementCatalog.All.SelectMany(kind =>
        kind.Integrations.Length == 0 ? [new Specimen(kind, null)] : kind.Integrations.Select(
            integration => new Specimen(kind, integration)));

    public Shape Shape => ReferenceShapes.Of(Kind.Shape);

    public bool IsBending => Kind.Type is RegionType.Plate or RegionType.Shell;

    public bool NeedsRectangles => Kind.Name is "acm" or "bfs";

    public ContractCells Cells => new(Kind.Shape, NeedsRectangles);

    public static Specimen Named(string name) => All.Single(specimen => specimen.ToString() == name);

    public override string ToString() => $"{Kind.Type} {Kind.Name} {Integration}".Trim();

    public Region Region(Geometry geometry, double nu = 0.25, double thickness = Thickness)
    {
        var section = new Section("s", new("m") { E = 1000, Nu = nu, Density = Density })
        {
            Thickness = Kind.Type is RegionType.Solid or RegionType.Axisymmetric ? null : thickness,
        };
        return new("r", Kind.Type, section, geometry) { Element = Kind.Name, Integration = Integration };
    }

    /// <summary>The box from (1, 0, 0) to (3, 1, 1.5), or its section by z = 0, in n divisions each way.</summary>
    public MeshData Block(int n)
    {
        Geometry geometry = Shape.Dimension == 3
            ? new BoxGeometry(new(2, 1, 1.5), n, n, n) { Origin = new(1, 0) }
            : new RectangleGeometry(2, 1, n, n) { Origin = new(1, 0) };
        return Meshers.Generate(Region(geometry), Kind.Shape, 0).Data;
    }

    public MeshData OneCell() => MeshOf([Cells.One()]);

    public MeshData Patch() => MeshOf(Cells.Patch());

    /// <summary>The element in the form in which the contract takes any.</summary>
    public UserElement AsUserElement()
    {
        double[,] At(Vec3[] points, Func<Discretization, ElementMatrix> matrixOf)
        {
            var cell = On(MeshOf([points]));
            return MatrixOf(cell, matrixOf(cell)).ToArray();
        }

        var element = On(OneCell()).Blocks[0].Element;
        return new(element.Freedoms, points => At(points, cell => cell.StiffnessOf()))
        {
            Mass = points => At(points, cell => cell.MassOf(MassModel.Consistent)),
            SpuriousModes = element.SpuriousModes,
            NeedsRectangles = NeedsRectangles,
            IsRing = Kind.Type == RegionType.Axisymmetric,
        };
    }

    public Discretization On(MeshData data)
    {
        var model = new Model { Regions = { Region(new MeshGeometry(data)) } };
        using var cache = new SolveCache(model, new());
        return cache.StructureOf(model.EffectiveAnalyses[0]).Structure.Discretization;
    }

    /// <summary>The first cell's matrix.</summary>
    public static Matrix<double> MatrixOf(Discretization discretization, ElementMatrix matrixOf)
    {
        var size = discretization.Blocks[0].Element.Size;
        var values = new double[size * size];
        matrixOf(0, discretization.Blocks[0].Cell(discretization.Mesh, 0, new Vec3[Shape.MaxNodes]), values);
        return Matrix<double>.Build.Dense(size, size, values);
    }

    /// <summary>The full vector of a field that gives each component at a point.</summary>
    public static double[] Sampled(Discretization discretization, Func<Vec3, int, double> field) =>
        [.. Enumerable.Range(0, discretization.Layout.Count).Select(discretization.Layout.Locate)
            .Select(at => field(discretization.Mesh.Points[at.Node], at.Component))];

    /// <summary>The cells, joined where their nodes coincide.</summary>
    private MeshData MeshOf(IEnumerable<Vec3[]> cells)
    {
        var (mesh, grid) = (new MeshData(), new PointGrid(1e-6));
        int PointAt(Vec3 position)
        {
            if (grid.Find(position) < 0)
                grid.Add(position, mesh.AddPoint(position));
            return grid.Find(position);
        }

        foreach (var cell in cells)
            mesh.AddCell(Kind.Shape, Array.ConvertAll(cell, PointAt));
        return mesh;
    }
}
