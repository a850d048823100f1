using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Recovery;

/// <summary>
/// The resultants on the model's cuts, from the forces that hold each cut cell, member and tie in equilibrium. They balance the
/// loads and reactions behind the cut, whatever the mesh. In a heat analysis the power that flows backwards is the x component.
/// </summary>
/// <param name="structure">The structure.</param>
/// <param name="state">Its solution.</param>
/// <param name="multipliers">The force of each constraint row.</param>
internal sealed class CutForces(Structure structure, CaseState state, IReadOnlyList<double> multipliers)
{
    private readonly Discretization discretization = structure.Discretization;
    private readonly Mesh mesh = structure.Mesh;

    /// <summary>In a second-order solution, the elements' geometric stiffness.</summary>
    public ElementMatrix? Geometric { get; init; }

    /// <summary>In a heat analysis, the sides that exchange heat with fluids or radiate.</summary>
    public HeatSystem? Heat { get; init; }

    /// <summary>The constraint rows that join nodes, with their forces.</summary>
    private List<(ConstraintRow Row, double Force, int[] Nodes)> Ties => field ??=
    [
        .. structure.Constraints.Rows.Zip(multipliers).Where(pair => pair.First.Terms.Length > 1)
            .Select(pair => (pair.First, pair.Second, pair.First.Nodes(discretization.Layout).ToArray())),
    ];

    /// <summary>The resultant on each cut, about its own point.</summary>
    public Dictionary<string, Wrench> All() => Named(mesh.Index.Cuts.Index().Take(mesh.Model.Cuts.Count));

    /// <summary>The resultant under the upper floor of each storey.</summary>
    public Dictionary<string, Wrench> Storeys() => Named(mesh.Index.Cuts.Index().Skip(mesh.Model.Cuts.Count));

    /// <summary>Warns of each cut that takes one of two parts that are tied across its plane.</summary>
    public static void WarnOfTies(Mesh mesh, Diagnostics diagnostics)
    {
        foreach (var tie in mesh.Model.Cuts.Count > 0 ? mesh.Model.Ties : [])
        {
            int[] nodes = [.. mesh.Select(tie.First, tie).Nodes, .. mesh.Select(tie.Second, tie).Nodes];
            bool Parts(Func<int, bool> side) => nodes.Any(side) && !nodes.All(side);
            foreach (var cut in mesh.Index.Cuts.Where(cut => Parts(node => cut.IsBehind(mesh.Points[node])) && Parts(cut.Admits)))
            {
                diagnostics.Warn(
                    $"Cut '{cut.Cut.Name}' takes one of two parts that are tied across it, so its shear depends on the mesh. " +
                    "Cut both parts, or read the stresses along a path.", cut.Cut);
            }
        }
    }

    private Dictionary<string, Wrench> Named(IEnumerable<(int Index, MeshCut Item)> cuts) =>
        cuts.ToDictionary(one => one.Item.Cut.Name, one => Of(one.Item, one.Index));

    private Wrench Of(MeshCut cut, int index)
    {
        // Loads within the cut cells were summed at rest, and move with the section.
        var shift = state.Deflection is { State.IsLarge: true } ? ShiftOf(cut) : default;
        IEnumerable<Wrench> terms =
        [
            .. cut.Cells.Select(cell => OfCell(cut, cell.Key, cell.Value)),
            state.Loads.OnCuts[index].ActingAt(shift),
            .. OfSurroundings(cut).Select(term => term.ActingAt(shift)),
            .. discretization.HasMembers ? cut.Members.Select(one => OfMember(one.At, one.StartsBehind)) : [],
            .. OfSprings(cut),
            .. OfRows(cut),
        ];
        var sum = terms.Aggregate(default(Wrench), (total, term) => total.Plus(term, cut.Sense));
        return mesh.Index.IsAxisymmetric && discretization.Blocks[0].Element.Freedoms != Freedoms.Temperature
            ? new(new(0, sum.Force.Y), default)
            : sum.About(cut.Cut.About ?? CentroidOf(cut) + shift);
    }

    /// <summary>The mean translation of the section.</summary>
    private Vec3 ShiftOf(MeshCut cut)
    {
        double Thickness(Cover cover, Vec3 at) =>
            cover.Dimension(mesh) == 1 ? mesh.Parts[cover.Patch.Part].Region.Section.ThicknessAt(at) ?? 1 : 1;
        List<(Vec3 Shift, double Area)> areas =
        [
            .. cut.Sections.SelectMany(cover => cover.Points(mesh, Beds.Degree)
                .Select(point => (ValueAt(cover, point, state.Displacements), point.Weight * Thickness(cover, point.Position)))),
            .. from one in cut.Members
               let member = new MemberResult(discretization.ElementOfMember(one.At.Member), state.CurvesOf(one.At.Member))
               select (member.MotionAt(one.At.Position).Translation,
                   Math.Max(member.Element.SectionAt(one.At.Position).A, 1e-30)),
        ];
        return areas.Aggregate(default(Vec3), (sum, one) => sum + one.Area * one.Shift) / areas.Sum(one => one.Area);
    }

    /// <summary>The centroid of the section's area, with each surface's thickness and each member's cross-section.</summary>
    private Vec3 CentroidOf(MeshCut cut)
    {
        (Vec3, double) AreaOf(Cover cover, Vec3 centre, double measure)
        {
            var (part, index, _) = cover.Patch;
            var (section, shape) = (mesh.Parts[part].Region.Section, mesh.Parts[part].Shape);
            var offset = section.IsOffset
                ? section.OffsetAt(centre) * new Patch(part, index).SurfaceNormal(mesh, shape.Centre)
                : default;
            return (centre + offset, measure * (cover.Dimension(mesh) == 1 ? section.ThicknessAt(centre) ?? 1 : 1));
        }

        (Vec3, double) SectionOf(MemberLocation at)
        {
            var element = discretization.ElementOfMember(at.Member);
            return (element.CentroidAt(at.Position), Math.Max(element.SectionAt(at.Position).A, 1e-30));
        }

        List<(Vec3 Point, double Area)> areas =
        [
            .. cut.Sections.SelectMany(cover => cover.Pieces!.Select(piece => AreaOf(cover, piece.Centre, piece.Measure))),
            .. cut.Members.Select(one => discretization.HasMembers ? SectionOf(one.At) : (one.Point, 1)),
        ];
        return areas.Aggregate(default(Vec3), (sum, one) => sum + one.Area * one.Point) / areas.Sum(one => one.Area);
    }

    /// <summary>What a cell's nodes ahead of the cut exert on it: K u, less the forces of its thermal strain.</summary>
    private Wrench OfCell(MeshCut cut, CellRef at, double share)
    {
        var element = discretization.ElementOfPart(at.Part);
        var cell = discretization.Blocks[at.Part].Cell(mesh, at.Cell, new Vec3[Shape.MaxNodes]);
        var forces = state.ForcesOf(at.Part, at.Cell);
        if (state.Deflection is null && (state.Loads.Change[at.Part] ?? state.Loads.Gradient[at.Part]) is not null)
        {
            var thermal = new double[element.Size];
            element.ThermalLoad(cell, state.Loads.StateOf(at.Part, cell, new double[element.Size]), thermal);
            Numerics.Vectors.AddScaled(-1, thermal, forces);
        }

        var sum = cut.OnSide(mesh, cell.Nodes, element.Freedoms, forces, behind: false, state.PositionOf);
        var whole = new Cover(new(at.Part, at.Cell));
        if (Geometric is not null)
        {
            // Kσ u has a moment, which is that of the cell's sway. The part ahead of the cut takes its share of it.
            var sway = discretization.ForcesOf(at.Part, at.Cell, state.Displacements, Geometric);
            var ahead = cut.OnSide(mesh, cell.Nodes, element.Freedoms, sway, behind: false);
            var total = ahead.Plus(cut.OnSide(mesh, cell.Nodes, element.Freedoms, sway, behind: true));
            sum = sum.Plus(ahead).Plus(total, (cut.Behind(whole)?.Measure(mesh) ?? 0) / whole.Measure(mesh) - 1);
        }

        var inertia = state.Inertia is { } acceleration
            ? Misplaced(cut, whole, point => -element.MassPerMeasure(point.Position) * ValueAt(whole, point, acceleration))
            : default;
        return inertia.Plus(sum, share).Plus(OfCarriedMass(cut, at));
    }

    private Wrench OfCarriedMass(MeshCut cut, CellRef at)
    {
        if (state.Inertia is not { } acceleration || discretization.Blocks[at.Part].Carried is not { } carried)
            return default;
        var patch = new Patch(at.Part, at.Cell);
        var points = carried.In(at.Cell)
            .Select(lump => new CoverPoint(lump.Key, patch.Map(mesh, lump.Key).Position, lump.Value, default)).ToList();
        return cut.Misplaced(discretization, at, points, points.FindAll(point => cut.IsBehind(point.Position)),
            point => new(-point.Weight * ValueAt(new(patch), point, acceleration), default));
    }

    /// <summary>Foundations and films load the cut cells in proportion to the solution.</summary>
    private IEnumerable<Wrench> OfSurroundings(MeshCut cut)
    {
        double Breadth(Cover cover, CoverPoint point) => discretization.ElementOfPart(cover.Patch.Part).Breadth(point.Position);
        foreach (var (load, sides) in Heat?.Films ?? [])
        {
            foreach (var side in sides)
                yield return Misplaced(cut, side, point =>
                    -load.H * Breadth(side, point) * ValueAt(side, point, state.Displacements));
        }

        foreach (var (_, emission, sides) in Heat?.Radiators ?? [])
        {
            foreach (var side in sides)
                yield return Misplaced(cut, side, point =>
                    new Vec3(-Breadth(side, point) * emission.At(ValueAt(side, point, state.Displacements).X).Flux, 0));
        }

        var beds = discretization.Blocks.Where(block => block.Element is FoundationElement).Select(block => (Support)block.Owner);
        foreach (var support in beds.Distinct<Support>(ReferenceEqualityComparer.Instance))
        {
            foreach (var bed in Beds.Under(mesh, support))
            {
                yield return Misplaced(cut, bed, point =>
                {
                    var normal = Beds.NormalAt(mesh, bed, point);
                    var deflection = normal.Dot(ValueAt(bed, point, state.Displacements));
                    var resisted = state.Engagement?.Resisted(support, bed.Patch.Part, deflection) ?? deflection;
                    var pressure = support.Foundation!.Value * resisted;
                    if (support.FoundationShear is { } shear)
                        pressure -= shear * Laplacian(bed, point);
                    return -pressure * Breadth(bed, point) * normal;
                });
            }
        }
    }

    /// <summary>
    /// ∇²w of a plate or shell, from the turn of its normal, since linear cells have no curvature of their own.
    /// </summary>
    private double Laplacian(Cover cover, CoverPoint point)
    {
        const double Step = 1e-4;
        var map = new Patch(cover.Patch.Part, cover.Patch.Cell).Map(mesh, point.Xi);
        Vec3 Slope(Vec3 xi) => map.Third.Cross(ValueAt(cover, point with { Xi = xi }, state.Displacements, first: 3));
        return new[] { Vec3.UnitX, Vec3.UnitY }
            .Sum(axis => map.Gradient(axis).Dot(Slope(point.Xi + Step * axis) - Slope(point.Xi - Step * axis))) / (2 * Step);
    }

    private Wrench Misplaced(MeshCut cut, Cover cover, Func<CoverPoint, Vec3> intensity) => cut.Misplaced(
        discretization, cover, part => part.Points(mesh, Beds.Degree), point => new(point.Weight * intensity(point), default));

    /// <summary>The translation at a point, or the temperature as an x component; from component 3, the rotation.</summary>
    private Vec3 ValueAt(Cover cover, CoverPoint point, double[] full, int first = 0)
    {
        var (part, index, _) = cover.Patch;
        var element = discretization.ElementOfPart(part);
        double Component(int component) => !element.Freedoms.Has(component) ? 0 : element.Interpolate(
            discretization.Blocks[part].Cell(mesh, index, new Vec3[Shape.MaxNodes]), point.Xi, component,
            discretization.Gather(part, index, full, new double[element.Size]));
        return new(Component(first) + Component(FreedomSets.Temperature), Component(first + 1), Component(first + 2));
    }

    /// <summary>
    /// On a face that looks along x, the forces are (N, −Vy, −Vz) and the moments (T, −My, Mz).
    /// T is about the shear centre. A rigid end passes on the forces at its face.
    /// </summary>
    private Wrench OfMember(MemberLocation at, bool startsBehind)
    {
        var member = new MemberResult(discretization.ElementOfMember(at.Member), state.CurvesOf(at.Member));
        var (n, vy, vz, t, my, mz) = member.ForcesAt(at.Position, before: startsBehind);
        var force = member.Axes.ToGlobal(new Vec3(n, -vy, -vz));
        if (state.Prestress is { } prestress)
        {
            // The section has turned with the member, and the axial force with it.
            var (from, to) = startsBehind
                ? (Math.Max(0, at.Position - 1e-6 * member.Length), at.Position)
                : (at.Position, Math.Min(member.Length, at.Position + 1e-6 * member.Length));
            var slope = (member.MotionAt(to).Translation - member.MotionAt(from).Translation) / (to - from);
            var axial = (prestress with { Prestress = null }).CurvesOf(at.Member).Value(0, at.Position, before: startsBehind);
            force += axial * (slope - slope.Dot(member.Axes.X) * member.Axes.X);
        }

        var (element, centre) = (member.Element, member.Element.SectionAt(at.Position).ShearCentre);
        var action = new Wrench(force, member.Axes.ToGlobal(new Vec3(t - centre.Y * vz + centre.Z * vy, -my, mz)));
        var centroid = element.CentroidAt(Math.Clamp(at.Position, element.Positions[0], element.Positions[^1]));
        if (state.Deflection is { State.IsLarge: true })
        {
            var (move, rotation) = member.MotionAt(Math.Clamp(at.Position, element.Positions[0], element.Positions[^1]));
            var turn = FiniteRotation.Exp(rotation);
            (action, centroid) = (new(turn * action.Force, turn * action.Moment), centroid + move);
        }

        return default(Wrench).Plus(action.ActingAt(centroid), startsBehind ? 1 : -1);
    }

    private IEnumerable<Wrench> OfSprings(MeshCut cut) =>
        from block in discretization.Blocks.Index()
        where block.Item.Owner is Spring && IsCut(cut, block.Item.Nodes)
        let linear = state.ForcesOf(block.Index, 0)
        let forces = state.Engagement?.Relieved(block.Index, linear) ?? linear
        let behind = cut.OnSide(mesh, block.Item.Nodes, block.Item.Element.Freedoms, forces, behind: true, state.PositionOf)
        select default(Wrench).Plus(behind, -1);

    /// <summary>
    /// What links and ties across the cut exert on nodes behind it. A support between nodes acts at its own point, and
    /// so does a tie to something that the cut leaves out.
    /// </summary>
    private IEnumerable<Wrench> OfRows(MeshCut cut)
    {
        foreach (var (row, force, nodes) in Ties.Where(tie => Straddles(cut, tie.Nodes)))
        {
            var leaves = !Array.TrueForAll(nodes, cut.Admits) && Array.Exists(nodes, cut.Admits);
            if (!IsCut(cut, nodes, anyAdmitted: leaves))
                continue;
            var isBehind = leaves
                ? cut.IsBehind(row.Station?.Position ?? mesh.Points[nodes[0]])
                : row is { Node: >= 0, Station: { } station } && cut.IsBehind(station.Position);
            foreach (var (index, coefficient) in row.Terms)
            {
                var (node, component) = discretization.Layout.Locate(index);
                var share = leaves && !cut.Admits(node) ? 0 : (cut.IsBehind(mesh.Points[node]) ? 1 : 0) - (isBehind ? 1 : 0);
                yield return default(Wrench).Plus(CutLoads.Unit(component, state.PositionOf(node)), share * force * coefficient);
            }
        }
    }

    private bool Straddles(MeshCut cut, int[] nodes) =>
        nodes.Any(node => cut.IsBehind(mesh.Points[node]) != cut.IsBehind(mesh.Points[nodes[0]]));

    private bool IsCut(MeshCut cut, int[] nodes, bool anyAdmitted = false)
    {
        var (behind, ahead) = (Array.FindIndex(nodes, IsBehind), Array.FindIndex(nodes, node => !IsBehind(node)));
        return behind >= 0 && ahead >= 0 && cut.Separates(mesh.Points[nodes[behind]], mesh.Points[nodes[ahead]])
            && (anyAdmitted || Array.Exists(nodes, node => IsBehind(node) && cut.Admits(node)));

        bool IsBehind(int node) => cut.IsBehind(mesh.Points[node]);
    }
}
