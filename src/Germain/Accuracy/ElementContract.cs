using Germain.Accuracy;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using static System.FormattableString;

namespace Germain;

/// <summary>One check of an element.</summary>
/// <param name="Name">What is checked.</param>
/// <param name="Passed">Whether the element does it.</param>
/// <param name="Finding">What was measured.</param>
public sealed record ContractCheck(string Name, bool Passed, string Finding);

/// <summary>What an element must do in order to converge. Every built-in element of a region passes these same checks.</summary>
public sealed class ElementContract
{
    private const double Asymmetry = 1e-13;

    // Eigenvalues lose a few digits to round-off, and forces that cancel over a patch one more.
    private const double SameSpectrum = 1e-10;
    private const double Imbalance = 1e-9;

    // The nodes of a patch are far more than this apart.
    private const double Coincident = 1e-6;

    private readonly UserElement element;
    private readonly ContractCells cells;
    private readonly GivenElement one;

    private ElementContract(UserElement element, CellShape shape)
    {
        (this.element, cells) = (element, new(shape, element.NeedsRectangles));
        one = On(cells.One());
    }

    /// <summary>The components of the kind of model that the element's freedoms belong to.</summary>
    private Freedoms Kind => (element.Freedoms & ~FreedomSets.Plane) == 0 ? FreedomSets.Plane
        : (element.Freedoms & FreedomSets.Plane) == 0 ? FreedomSets.Plate
        : FreedomSets.Space;

    /// <summary>
    /// Checks an element on irregular cells of a shape: symmetry, rigid motions, zero-energy modes, the patch test, invariance
    /// and, if it has any, mass. A cell's nodes come in the order of <see cref="MeshData"/>.
    /// </summary>
    /// <exception cref="ModelException">A matrix has the wrong size, or is not finite.</exception>
    public static IReadOnlyList<ContractCheck> Check(UserElement element, CellShape shape)
    {
        if (Argument.NotNull(element) is { Stiffness: null } or { Freedoms: <= Freedoms.None or >= Freedoms.Temperature })
            throw new ArgumentException("The element needs a stiffness, and freedoms that are movements.", nameof(element));
        if (!Enum.IsDefined(shape) || shape == CellShape.Point)
            throw new ArgumentOutOfRangeException(nameof(shape));
        var contract = new ElementContract(element, shape);
        List<ContractCheck> checks =
        [
            contract.Symmetry(), contract.RigidMotions(), contract.ZeroEnergyModes(), contract.PatchTest(), contract.Invariance(),
        ];
        return element.Mass is null ? checks : [.. checks, contract.Mass()];
    }

    private static ContractCheck Within(string name, double error, double tolerance, string what) =>
        new(name, error <= tolerance, Invariant($"{what} by {error:0.0e+0} of their size."));

    private GivenElement On(Vec3[] points) => new(element, points, "element", element);

    /// <summary>Those of its kind of model. One translation alone, as of a membrane's deflection, cannot rotate.</summary>
    private int[] Motions() => element.IsRing ? [1] : (element.Freedoms.Count() == 1 ? element.Freedoms : Kind).Components();

    private ContractCheck Symmetry() => Within(
        "symmetry", Math.Max(GivenElement.Asymmetry(one.K), GivenElement.Asymmetry(one.M)), Asymmetry,
        "The matrices differ from their transposes");

    private ContractCheck RigidMotions() => Within(
        "rigid motions", Motions().Max(one.ForceOf), GivenElement.RoundOff, "The terms of K u for a rigid motion miss zero");

    private ContractCheck ZeroEnergyModes()
    {
        static int Zeros(double[] values) => values.Count(value => value <= GivenElement.RoundOff * values[^1]);

        // A bar's turn about itself moves nothing, so the rigid motions are counted by the rank of their products.
        var motions = Array.ConvertAll(Motions(), one.Rigid);
        double[] products = [.. motions.SelectMany(_ => motions, (a, b) => Vectors.Dot(a, b))];
        var rigid = motions.Length - Zeros(GivenElement.Spectrum(products));
        var (found, wanted) = (Zeros(GivenElement.Spectrum(one.K)), rigid + element.SpuriousModes);
        return GivenElement.IsSemidefinite(one.K)
            ? new("zero-energy modes", found == wanted, $"One cell has {found}, and should have {wanted}.")
            : new("zero-energy modes", false, "Some motion has a negative energy.");
    }

    /// <summary>Under a constant strain, the cells' forces on each inner node must cancel.</summary>
    private ContractCheck PatchTest()
    {
        var (grid, perNode) = (new PointGrid(Coincident), element.Freedoms.Count());
        var nodes = new List<(Vec3 Point, double[] Forces)>();
        foreach (var points in cells.Patch())
        {
            var cell = On(points);
            var strained = cell.Sampled((at, component) => cells.ConstantStrain(element, at, component));
            var forces = GivenElement.Times(cell.K, strained);
            foreach (var (point, own) in points.Zip(forces.Chunk(perNode)))
            {
                if (grid.Find(point) is >= 0 and var known)
                {
                    Vectors.AddScaled(1, own, nodes[known].Forces);
                    continue;
                }

                grid.Add(point, nodes.Count);
                nodes.Add((point, own));
            }
        }

        var inner = nodes.Where(node => cells.IsInside(node.Point)).Max(node => Vectors.MaxMagnitude(node.Forces));
        return Within(
            "patch test", inner / nodes.Max(node => Vectors.MaxMagnitude(node.Forces)), Imbalance,
            "Under a constant strain, the forces on the inner nodes are out of balance");
    }

    private ContractCheck Invariance()
    {
        var axes = element.IsRing ? Axes.Global
            : Kind == FreedomSets.Space ? new(new(1, 2, 3), new(-2, 1, 0.5))
            : Axes.Turned(0.6);
        var moved = On(Array.ConvertAll(cells.One(), point => axes.ToGlobal(point) + new Vec3(0, 7)));
        var renumbered = On(cells.Renumbered(cells.One()));
        static double Change(double[] before, double[] after)
        {
            var (wanted, found) = (GivenElement.Spectrum(before), GivenElement.Spectrum(after));
            var change = wanted.Zip(found).Max(pair => Math.Abs(pair.First - pair.Second));
            return change == 0 ? 0 : change / Vectors.MaxMagnitude(wanted);
        }

        var worst = new[] { moved, renumbered }.Max(other => Math.Max(Change(one.K, other.K), Change(one.M, other.M)));
        return Within("invariance", worst, SameSpectrum, "Moving, turning or renumbering a cell changes the eigenvalues");
    }

    private ContractCheck Mass()
    {
        var (least, most) = (one.Masses().DefaultIfEmpty().Min(), one.Masses().DefaultIfEmpty().Max());
        return GivenElement.IsSemidefinite(one.M)
            ? Within("mass", (most - least) / most, SameSpectrum, "The masses along the axes differ")
            : new("mass", false, "Some motion has a negative kinetic energy.");
    }
}
