using Germain.Formats;

namespace Germain.Bench;

/// <summary>Steel test pieces as decks, which Germain and CalculiX both run unchanged.</summary>
internal static class Decks
{
    private const string Modes = "*FREQUENCY\n20";
    private const string Weight = "*STATIC\n*DLOAD\nALL, GRAV, 9.81, 0, 0, -1\n*NODE PRINT, NSET=TIP\nU";
    private const string Solid = "*SOLID SECTION, ELSET=ALL, MATERIAL=STEEL";
    private const string Shell = "*SHELL SECTION, ELSET=ALL, MATERIAL=STEEL\n0.01";

    /// <summary>A clamped unit square of n × n shells, for its modes.</summary>
    public static string Plate(this Workshop shop, int n) =>
        shop.Make($"plate-{n}.inp", deck => Write(deck, Grid(n, 2), "S4", Shell, OnRim, 6, Modes));

    /// <summary>A half cylinder of n × n shells under its own weight.</summary>
    public static string Vault(this Workshop shop, int n) => shop.Make($"vault-{n}.inp", deck =>
        Write(deck, Grid(n, 2, p => new(3 * p.X, double.CosPi(p.Y), double.SinPi(p.Y))), "S4", Shell, p => p.X == 0, 6, Weight));

    /// <summary>A unit square of n × n cells in plane stress, sheared at one end.</summary>
    public static string Sheet(this Workshop shop, int n) => shop.Make($"sheet-{n}.inp", deck =>
    {
        var step = $"*STATIC\n*CLOAD\nEND, 2, {-1e5 / (n + 1):G12}\n*NODE PRINT, NSET=TIP\nU";
        Write(deck, Grid(n, 2), "CPS4", Solid + "\n0.01", p => p.X == 0, 2, step);
    });

    /// <summary>A unit cube of n³ bricks, held on one face.</summary>
    public static string Block(this Workshop shop, int n, bool modes = false) => shop.Make(
        $"block{(modes ? "-modes" : "")}-{n}.inp",
        deck => Write(deck, Grid(n, 3), "C3D8", Solid, p => p.X == 0, 3, modes ? Modes : Weight));

    /// <summary>A drilled bracket of quadratic tetrahedra from Gmsh, of size 0.2 / n, under its own weight.</summary>
    public static string Part(this Workshop shop, int n) => shop.Meshed($"part-{n}", "bracket", n, Solid, Weight);

    public static string PartModes(this Workshop shop, int n) => shop.Meshed($"part-modes-{n}", "bracket", n, Solid, Modes);

    /// <summary>The bracket pushed far past yield, with large displacements.</summary>
    public static string PartYield(this Workshop shop, int n) => shop.Meshed(
        $"part-yield-{n}", "bracket", n, "*PLASTIC\n250e6, 0\n450e6, 0.1\n" + Solid, Pushed("GRAV, 22000, 0, 0, -1"));

    /// <summary>An open box whose walls are a fifth of a cell thick.</summary>
    public static string ThinWalls(this Workshop shop, int n) => shop.Meshed($"thin-walls-{n}", "tray", n, Solid, Weight);

    /// <summary>The bracket with a slice of its arm ten thousand times softer than the rest.</summary>
    public static string TwoMaterials(this Workshop shop, int n) => shop.Make($"two-materials-{n}.inp", deck =>
    {
        var mesh = shop.Mesh("bracket", n);
        var cells = Enumerable.Range(0, mesh.CellCount)
            .ToLookup(cell => mesh.Points[mesh.PointsOf(cell)[0]].X is > 0.06 and < 0.09);
        string Set(string name, bool isSoft) =>
            $"*ELSET, ELSET={name}\n{string.Join(",\n", cells[isSoft].Select(cell => cell + 1))}\n"
            + $"*SOLID SECTION, ELSET={name}, MATERIAL={name}\n";
        var sections = $"{Set("STEEL", false)}{Set("SOFT", true)}*MATERIAL, NAME=SOFT\n*ELASTIC\n21e6, 0.4\n*DENSITY\n1000";
        Write(deck, mesh, "C3D10", sections, OnTop, 3, Weight);
    });

    /// <summary>A clamped unit square of n × n quadratic shells, pressed to several times its thickness.</summary>
    public static string PlateSag(this Workshop shop, int n) => shop.Make($"plate-sag-{n}.inp", deck =>
    {
        var (mesh, points) = (new MeshData(), new Dictionary<(int, int), int>());
        (int I, int J)[] ring = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)];
        int Point(int i, int j) =>
            points.TryGetValue((i, j), out var known) ? known : points[(i, j)] = mesh.AddPoint(new Vec3(i, j) / (2 * n));
        for (var cell = 0; cell < n * n; cell++)
            mesh.AddCell(CellShape.Quadrilateral8, [.. ring.Select(at => Point(2 * (cell % n) + at.I, 2 * (cell / n) + at.J))]);
        Write(deck, mesh, "S8R", Shell, OnRim, 6, Pushed("P, 2e6"), tip: p => -(p - new Vec3(0.5, 0.5)).Length);
    });

    private static string Pushed(string load) =>
        $"*STATIC\n0.2, 1, 1e-5, 0.2\n*DLOAD\nALL, {load}\n*NODE PRINT, NSET=TIP, FREQUENCY=1000\nU";

    private static string Meshed(this Workshop shop, string name, string shape, int n, string section, string step) =>
        shop.Make($"{name}.inp", deck => Write(deck, shop.Mesh(shape, n), "C3D10", section, OnTop, 3, step));

    private static MeshData Mesh(this Workshop shop, string shape, int n)
    {
        var script = Path.Combine(shop.Root, "bench", $"{shape}.geo");
        shop.Measure(["gmsh", script, "-3", "-order", "2", "-clmax", $"{0.2 / n}", "-o", "part.msh"]);
        return GmshFile.Read(Path.Combine(shop.Folder, "part.msh"));
    }

    private static bool OnTop(Vec3 p) => p.Z > 0.16 - 1e-9;

    private static bool OnRim(Vec3 p) => p.X is 0 or 1 || p.Y is 0 or 1;

    private static MeshData Grid(int n, int dimension, Func<Vec3, Vec3>? map = null)
    {
        var mesh = new MeshData();
        var (side, layer) = (n + 1, (n + 1) * (n + 1));
        for (var point = 0; point < layer * (dimension == 3 ? side : 1); point++)
            mesh.AddPoint((map ?? (p => p))(new Vec3(point % side, point / side % side, point / layer) / n));
        for (var cell = 0; cell < n * n * (dimension == 3 ? n : 1); cell++)
        {
            var first = cell % n + cell / n % n * side + cell / (n * n) * layer;
            int[] face = [first, first + 1, first + side + 1, first + side];
            mesh.AddCell(dimension == 3 ? CellShape.Hexahedron8 : CellShape.Quadrilateral4,
                dimension == 3 ? [.. face, .. face.Select(point => point + layer)] : face);
        }

        return mesh;
    }

    private static void Write(
        TextWriter deck, MeshData mesh, string element, string section, Func<Vec3, bool> isHeld, int freedoms, string step,
        Func<Vec3, double>? tip = null)
    {
        tip ??= p => 100 * p.X + p.Y + p.Z;
        var nodes = mesh.Points.Index().Select(node => (Label: node.Index + 1, At: node.Item)).ToList();
        deck.WriteLine("*NODE");
        foreach (var (label, (x, y, z)) in nodes)
            deck.WriteLine($"{label}, {x:G12}, {y:G12}, {z:G12}");
        deck.WriteLine($"*ELEMENT, TYPE={element}, ELSET=ALL");
        for (var cell = 0; cell < mesh.CellCount; cell++)
            deck.WriteLine($"{cell + 1}, {string.Join(", ", mesh.PointsOf(cell).ToArray().Select(point => point + 1))}");
        string Labels(Func<Vec3, bool> isIn) => string.Join(",\n", nodes.Where(node => isIn(node.At)).Select(node => node.Label));
        deck.WriteLine($"*NSET, NSET=HELD\n{Labels(isHeld)}");
        if (step.Contains("END", StringComparison.Ordinal))
            deck.WriteLine($"*NSET, NSET=END\n{Labels(point => point.X == 1)}");
        deck.WriteLine($"*NSET, NSET=TIP\n{nodes.MaxBy(node => tip(node.At)).Label}");
        deck.WriteLine($"*MATERIAL, NAME=STEEL\n*ELASTIC\n210e9, 0.3\n*DENSITY\n7850\n{section}");
        var large = step.Contains("FREQUENCY=", StringComparison.Ordinal) ? ", NLGEOM" : "";
        deck.WriteLine($"*BOUNDARY\nHELD, 1, {freedoms}\n*STEP{large}\n{step}\n*END STEP");
    }
}
