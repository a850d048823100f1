using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// The stiffness of pressures that stay normal to the surface as it moves.
/// It is symmetric only if the loaded surface is closed or held at its edges. Otherwise no potential exists, and the pressures
/// keep their direction. So they do on one flat surface, where turning them only couples bending to stretching.
/// </summary>
internal sealed class PressureStiffness
{
    private readonly Discretization discretization;
    private readonly Dictionary<CellRef, List<(Patch Patch, FollowerPressure Load)>> loaded = [];

    /// <summary>
    /// With <paramref name="alwaysTurns"/>, the symmetric part A of any pressure's stiffness is kept: a mode's ω² changes by φᵀ A
    /// φ
    /// to first order, whatever the rest.
    /// </summary>
    public PressureStiffness(
        Structure structure, string name, IEnumerable<FactoredLoad> loads, SolveContext context, bool alwaysTurns)
    {
        discretization = structure.Discretization;
        Load? curved = null;
        foreach (var (load, factor) in loads)
        {
            if (load is SurfaceLoad { Pressure: not null, FallsOnBeams: false } pressure && FaceApart(Add(pressure, factor)))
                curved = load;
        }

        List<Patch> all = [.. loaded.Values.SelectMany(ofCell => ofCell.Select(one => one.Patch))];
        if (alwaysTurns || (FaceApart(all) && IsSymmetric(structure, context.Execution)))
            return;
        loaded.Clear();
        if (curved is not null)
        {
            context.Diagnostics.Warn(
                $"The pressure of '{name}' keeps its direction as the surface deflects, because it is not uniform or " +
                "the surface has a free edge. A fluid's pressure turns with it, which can lower a buckling load by a quarter.",
                curved);
        }
    }

    /// <summary>Adds the symmetric part of a cell's matrix. The rest cancels in the assembly.</summary>
    public void AddTo(int block, in Cell cell, Span<double> k) => Add(block, cell, k, transposed: 0.5);

    /// <summary>The patches on which a load's pressure can turn.</summary>
    public static IEnumerable<(Patch Patch, FollowerPressure Load)> PatchesOf(
        Discretization discretization, SurfaceLoad load, double factor)
    {
        var mesh = discretization.Mesh;
        var covers = PatchLoads.Under(mesh, mesh.Select(load.At, load))
            .Where(cover => discretization.ElementOfPart(cover.Patch.Part).Freedoms.Has(0)).ToList();
        foreach (var cover in new FieldCutter(mesh, [load.Pressure], PlaceExtent.Degree).Divide(covers))
        {
            var (patch, part) = (cover.Patch, cover.IsWhole ? null : cover.Rule(mesh, PlaceExtent.Degree));
            var isRing = mesh.Parts[patch.Part].Region.Type == RegionType.Axisymmetric;
            yield return (patch, new(patch.FacetIn(mesh), load.Pressure!, factor, isRing) { Part = part });
        }
    }

    /// <summary>Records a load's patches, and returns them.</summary>
    private List<Patch> Add(SurfaceLoad load, double factor)
    {
        var patches = PatchesOf(discretization, load, factor).ToList();
        foreach (var one in patches)
        {
            var cell = new CellRef(one.Patch.Part, one.Patch.Cell);
            if (!loaded.TryGetValue(cell, out var ofCell))
                loaded[cell] = ofCell = [];
            ofCell.Add(one);
        }

        return patches.ConvertAll(one => one.Patch);
    }

    /// <summary>Whether the patches face different ways.</summary>
    private bool FaceApart(List<Patch> patches)
    {
        var (mesh, normals) = (discretization.Mesh, default(Vec3));
        foreach (var patch in patches)
        {
            var map = patch.Map(mesh, patch.ShapeIn(mesh).Centre);
            normals += patch.ShapeIn(mesh).Dimension == 1 ? map.AlongXi.Unit() : map.Third;
        }

        return normals.Length < 0.999 * patches.Count;
    }

    /// <summary>Compares A x with Aᵀ x on the equations, for a random motion that the constraints allow.</summary>
    private bool IsSymmetric(Structure structure, Execution execution)
    {
        var random = new Random(1);
        double[] q = [.. Enumerable.Range(0, structure.Equations).Select(_ => random.NextDouble() - 0.5)];
        var motion = structure.Constraints.Expand(q);
        double[] Product(double transposed)
        {
            var forces = discretization.Multiply((block, in cell, k) => Add(block, cell, k, transposed), [motion], execution);
            var reduced = new double[structure.Equations];
            structure.Constraints.Reduce(forces[0], reduced);
            return reduced;
        }

        var (plain, difference) = (Product(0), Product(1));
        Vectors.AddScaled(-1, plain, difference);
        return Vectors.MaxMagnitude(difference) <= 1e-2 * Vectors.MaxMagnitude(plain);
    }

    /// <summary>k += (1 − t) A + t Aᵀ.</summary>
    private void Add(int block, in Cell cell, Span<double> k, double transposed)
    {
        if (!loaded.TryGetValue(new(block, cell.Index), out var pressures))
            return;
        foreach (var pressure in pressures)
            pressure.Load.AddStiffness(discretization.ElementOfPart(block), cell, k, transposed);
    }
}
