using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>
/// Consistent nodal loads f = ∫ Nᵀ p on the cells, faces and edges of regions, with each element's own interpolation.
/// </summary>
internal sealed class PatchLoads(Discretization discretization, LoadSum sum, Wrench[] onCuts)
{
    // The least degree with which a formula is integrated over a surface, and that for any line.
    private const int VaryingDegree = 6;
    private const int LineDegree = 9;

    private readonly Mesh mesh = discretization.Mesh;

    /// <summary>As <see cref="LoadSet.OnCell"/>.</summary>
    public Action<CellLocation, Vec3>? OnCell { get; init; }

    public static ModelException NotCarried(Load load, int component, string where, Freedoms freedoms) => new(
        freedoms == Freedoms.None
            ? $"This load acts on {where}, which belongs to no element."
            : $"This load acts along {FreedomSets.Names[component]}, but {where} has only {freedoms.Describe()}. " +
                "Remove that component, or model it as a shell or in space.",
        load);

    public static double Finite(double value, Vec3 position, Load load) =>
        double.IsFinite(value) ? value : throw new ModelException(
            $"This load has no finite value at {position}. Mend its formula.", load);

    /// <summary>What a surface load acts on: the selection's surfaces, or else its edges of plane regions.</summary>
    public static IReadOnlyList<Cover> Under(Mesh mesh, Selection selection) =>
        selection.Covers(2) is [_, ..] surfaces
            ? surfaces
            : [.. selection.Covers(1).Where(edge => mesh.Parts[edge.Patch.Part].Region.IsPlane)];

    /// <summary>The way out of a face or of a plane region's edge, or along a shell's normal.</summary>
    public static Vec3 Outward(Mesh mesh, Cover cover, CoverPoint point) =>
        cover.Dimension(mesh) == 1 ? point.Direction.Cross(Vec3.UnitZ) : point.Direction;

    public void Add(Wrench wrench, CellLocation at, Load load)
    {
        var cell = discretization.Blocks[at.Part].Cell(mesh, at.Cell, stackalloc Vec3[Shape.MaxNodes]);
        Span<double> f = stackalloc double[discretization.ElementOfPart(at.Part).Size];
        AddAt(at.Part, cell, at.Xi, wrench, load, f);
        sum.Add(at.Part, at.Cell, f);
        CutLoads.Add(onCuts, discretization, at, wrench);
    }

    public void Add(SurfaceLoad load, Selection selection)
    {
        var covers = Under(mesh, selection);
        if (covers.Count == 0 || selection.NamesMembers)
            throw new ModelException(
                $"A surface load needs a plate, a shell, a solid's face or a plane region's edge, and '{load.At}' is not one. " +
                "On a line use qx, qy or qz, and for an area that beams bear add 'span'.", load, "at");
        var isUniform = load.Fields.All(field => field is null || field.Constant is not null);
        foreach (var cover in new FieldCutter(mesh, load.Fields, VaryingDegree).Divide(covers))
        {
            var (element, isEdge) = (discretization.ElementOfPart(cover.Patch.Part), cover.Dimension(mesh) == 1);
            if (load.Pressure is not null)
                CheckPressure(load, cover);
            Integrate(cover, part => PointsOf(part, Degree(element, isUniform) + (isEdge ? 2 : 0)), load, point =>
            {
                var x = point.Position;
                var traction = load.TractionAt(x, Outward(mesh, cover, point));
                return new(point.Weight * (isEdge ? element.Breadth(x) : 1) * traction, default);
            });
        }
    }

    public void Add(LineLoad load, LoadedLines lines)
    {
        var covers = new FieldCutter(mesh, load.Fields, LineDegree).Divide(lines.Curves.ConvertAll(curve => curve.Cover));
        foreach (var (curve, cover) in lines.Curves.Zip(covers))
            Integrate(
                cover, part => part.Points(mesh, LineDegree), load, at => new(at.Weight * lines.IntensityAt(curve, at), default));
    }

    public void Add(TotalLoad load, PlaceExtent extent, SpreadTotal spread)
    {
        foreach (var cover in extent.Covers)
        {
            Integrate(cover, part => part.Points(mesh, PlaceExtent.Degree), load, point =>
            {
                var weight = PlaceExtent.WeightOf(mesh, cover, point);
                return new(weight * spread.At(point.Position), weight * spread.Couple);
            });
        }
    }

    /// <summary>Adds mass times acceleration on the given cells, or on all. Returns whether any of them has mass.</summary>
    public bool AddInertia(Load load, IEnumerable<Cover>? cells, Func<Vec3, Vec3> acceleration, Execution execution)
    {
        var chosen = cells is null ? null : new bool[discretization.ElementCount];
        var hasMass = false;
        List<CoverPoint> Points(Cover cover) =>
            PointsOf(cover, Degree(discretization.ElementOfPart(cover.Patch.Part), isUniform: true) + (load is Gravity ? 0 : 1));
        Wrench WeightAt(RegionElement element, in Cell cell, Vec3 xi, Vec3 position, double measure)
        {
            var (mass, arm) = element.MassAt(cell, xi, position);
            if (measure * mass > 0 && !hasMass)
                hasMass = true;
            var force = measure * mass * acceleration(position + arm);
            return new(force, arm.Cross(force));
        }

        Func<CoverPoint, Wrench> Weight(Cover cover) => point =>
        {
            var cell = discretization.Blocks[cover.Patch.Part].Cell(mesh, cover.Patch.Cell, new Vec3[Shape.MaxNodes]);
            return WeightAt(discretization.ElementOfPart(cover.Patch.Part), cell, point.Xi, point.Position, point.Weight);
        };
        foreach (var cover in cells ?? [])
        {
            chosen![discretization.NumberOf(cover.Patch.Part, cover.Patch.Cell)] = cover.IsWhole;
            if (!cover.IsWhole)
                Integrate(cover, Points, load, Weight(cover));
        }

        var cutCells = mesh.Index.Cuts.SelectMany(cut => cut.Cells.Keys).Distinct();
        foreach (var (part, cell) in cutCells.Where(one => chosen?[discretization.NumberOf(one.Part, one.Cell)] ?? true))
            CutLoads.Add(onCuts, discretization, new Cover(new(part, cell)), Points, Weight(new(new(part, cell))));
        sum.Touch([.. Enumerable.Range(0, mesh.Points.Length)]);
        discretization.Accumulate([sum.Forces], (part, in cell, f) =>
        {
            if (!discretization.IsRegion(part) || chosen?[discretization.NumberOf(part, cell.Index)] == false)
                return false;
            var element = discretization.ElementOfPart(part);
            foreach (var point in element.LoadRule(element.Shape, Degree(element, isUniform: true) + (load is Gravity ? 0 : 1)))
            {
                var map = element.Shape.Map(cell.Points, point.Xi);
                AddAt(part, cell, point.Xi, WeightAt(element, cell, point.Xi, map.Position, point.Weight * map.Measure), load, f);
            }

            return true;
        }, execution);
        return hasMass;
    }

    private static int Degree(RegionElement element, bool isUniform) => 2 * element.Shape.Order + (isUniform ? 0 : 4);

    /// <summary>
    /// A triangle of a quadrilateral needs a higher degree, since a degree in each coordinate is more in total.
    /// </summary>
    private List<CoverPoint> PointsOf(Cover cover, int degree) => cover.IsWhole
        ? cover.Points(mesh, discretization.ElementOfPart(cover.Patch.Part).LoadRule(cover.Patch.ShapeIn(mesh), degree))
        : cover.Points(mesh, Math.Max(degree, PlaceExtent.Degree));

    private void CheckPressure(SurfaceLoad load, Cover cover)
    {
        var patch = cover.Patch;
        if (patch.Side is null && cover.Dimension(mesh) == 2 && mesh.Parts[patch.Part].Region.IsPlane)
            throw new ModelException(
                $"A pressure on a plane region acts on its edges, and '{load.At}' is the whole region. Select an edge.", load,
                    "at");
        var isSection = cover.Dimension(mesh) < patch.ShapeIn(mesh).Dimension;
        if (isSection || (patch.Side is not null && load.At is not MeshSidesPlace && patch.IsShared(mesh)))
            throw new ModelException(
                $"'{load.At}' lies inside the body, where a pressure has no direction. Use px, py or pz.", load, "at");
    }

    /// <summary>Adds the action that a function gives for each point, with the point's weight in it.</summary>
    private void Integrate(Cover cover, Func<Cover, List<CoverPoint>> pointsOf, Load load, Func<CoverPoint, Wrench> action)
    {
        var (part, index, _) = cover.Patch;
        var cell = discretization.Blocks[part].Cell(mesh, index, stackalloc Vec3[Shape.MaxNodes]);
        Span<double> f = stackalloc double[discretization.ElementOfPart(part).Size];
        foreach (var point in pointsOf(cover))
        {
            var wrench = action(point);
            if (Finite(wrench.Force.Length, point.Position, load) > 0 || wrench.Moment != default)
                AddAt(part, cell, point.Xi, wrench, load, f);
        }

        sum.Add(part, index, f);
        CutLoads.Add(onCuts, discretization, cover, pointsOf, action);
    }

    /// <summary>f += Nᵀ w.</summary>
    private void AddAt(int part, in Cell cell, Vec3 xi, Wrench wrench, Load load, Span<double> f)
    {
        var element = discretization.ElementOfPart(part);
        var freedoms = element.Freedoms;
        Span<double> n = stackalloc double[freedoms.Count() * f.Length];
        element.Interpolation(cell, xi, n);
        OnCell?.Invoke(new(part, cell.Index, xi), wrench.Force);
        for (var component = 0; component < 6; component++)
        {
            if (wrench[component] == 0)
                continue;
            if (freedoms.Has(component))
                Vectors.AddScaled(wrench[component], n.Slice(freedoms.Rank(component) * f.Length, f.Length), f);
            else if (Math.Abs(wrench[component]) > 1e-9 * (component < 3 ? wrench.Force : wrench.Moment).Length)
                throw NotCarried(load, component, $"region '{mesh.Parts[part].Region.Name}'", freedoms & FreedomSets.Space);
        }
    }
}
