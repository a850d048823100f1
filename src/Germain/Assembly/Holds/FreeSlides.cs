using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>
/// The rigid motions in which a beam, plate or shell only slides along itself. A <c>simple</c> support leaves them free, and so
/// does any support written for a plate that the program gave freedoms in its plane. They are held as long as nothing loads them.
/// Without such supports, a static analysis may ask for the same of every rigid motion.
/// </summary>
internal sealed class FreeSlides
{
    // An eigenvalue of the conditions below this part of the largest is the round-off of their sum.
    private const double Unconstrained = 1e-13;

    // The work in a slide sums over all nodes, so its round-off is measured against the sum of the loads.
    private const double NoWork = 1e-8;

    // The sine of the angle within which an axis is normal to the plane: round-off only.
    private const double Parallel = 1e-9;

    // A support's row that is this near to those that hold the plane repeats them.
    private const double PlaneSlack = 1e-5;

    // A supported node is preferred as the place of a hold to one that moves up to this many times as far.
    private const double SupportWeight = 10;

    // A slide of unit amplitude that translates no node by this much repeats earlier ones, or moves no freedom.
    private const double Still = 1e-6;

    private readonly Discretization discretization;
    private readonly Mesh mesh;
    private readonly FreedomLayout layout;
    private readonly HashSet<int> anchors = [];
    private readonly List<Slide> slides = [];
    private readonly bool isAnyMotion;

    // Σ r rᵀ over the conditions r·a = 0 on a = (translation, rotation × size).
    private readonly double[] conditions = new double[36];

    public FreeSlides(Discretization discretization, IReadOnlyList<Support> supports, IReadOnlyList<ConstraintRow> rows)
    {
        (this.discretization, mesh, layout) = (discretization, discretization.Mesh, discretization.Layout);
        var isMeant = supports.Any(support => support.Fixity == Fixity.Simple)
            || (supports.Count > 0
                && discretization.Blocks.Any(block => block.Element is RegionElement { Linear: StretchingPlate }));
        var hasContinuum = mesh.Parts.Any(part => part.Region.Type is not (RegionType.Plate or RegionType.Shell));
        var onlySlides = isMeant && mesh.Kind != FreedomSets.Plate && !hasContinuum;
        isAnyMotion = !onlySlides && mesh.Model.Analyses.Any(AsksForAll);
        if (!onlySlides && !isAnyMotion)
            return;

        // A plate slides on its props and springs, unless they may buckle.
        if (onlySlides && mesh.Parts.Count > 0 && !ModelKind.NeedsMembraneForces(mesh.Model))
        {
            anchors = [.. mesh.NamedNodes.Values.Where(node => mesh.NodeCells[node].IsEmpty && !mesh.Embedded.ContainsKey(node))];
            anchors.ExceptWith(mesh.Members.Where(one => !one.Member.IsBar).SelectMany(one => one.Nodes));
            anchors.ExceptWith(rows.Where(row => row.Subject is RigidLink).SelectMany(row => row.Nodes(layout)));
        }

        foreach (var row in rows)
            Require(row.Terms);
        if (onlySlides)
            RequireSliding();
        foreach (var rings in mesh.Parts.Where(part => part.Region.Type == RegionType.Axisymmetric))
        {
            foreach (var node in rings.NodesOf(0))
                RequireStill(mesh.Points[node], Vec3.UnitX);
        }

        RequireUnstrainedTies();
        var values = new double[6];
        SymmetricEigen.Solve(conditions, 6, values);
        for (var j = 0; j < 6 && values[j] <= Unconstrained * values[5]; j++)
            Add(conditions.Column(j, 6), rows);
        ArePlanar = onlySlides && slides.Count > 0 && IsFlat(supports);
    }

    /// <summary>How an analysis holds the slides.</summary>
    public enum Holding
    {
        /// <summary>Not at all: they are modes of zero frequency, or there are none.</summary>
        None,

        /// <summary>Each at one freedom, which carries no force.</summary>
        AtPoints,

        /// <summary>With all other motion in the plane of a flat structure, which leaves the modes of bending.</summary>
        Everywhere,
    }

    private bool ArePlanar { get; }

    /// <summary>Throws if a load does work in a slide that one of the rows holds.</summary>
    public static void CheckUnloaded(IEnumerable<ConstraintRow> rows, LoadSet loads, Discretization discretization)
    {
        foreach (var slide in rows.Select(row => row.Subject).OfType<Slide>())
        {
            if (Math.Abs(Vectors.Dot(slide.Motion, loads.Forces)) <= NoWork * loads.Forces.Sum(Math.Abs))
                continue;
            var freedom = slide.Describe(discretization.Mesh);
            var why = slide.IsHourglass
                ? $"an hourglass mode of cells with reduced integration, which moves {freedom}. " +
                    "Use full integration or more cells."
                : slide.IsAnyMotion
                ? $"the whole structure is free to move as a rigid body. Hold {freedom} with a support."
                : "the structure slides along itself as a rigid body, " +
                    $"which a 'simple' support does not prevent. Hold {freedom} with a support, or use 'pinned'.";
            throw new MechanismException(
                $"Case '{loads.Name}' loads a mechanism: {why}",
                [new ModeShape(new NodalValues(discretization, slide.Motion))]);
        }
    }

    /// <summary>
    /// A row that holds an hourglass mode by one of its freedoms, and whose loads are checked as a slide's are.
    /// </summary>
    public static ConstraintRow HoldingHourglass(double[] motion, int pivot, Discretization discretization)
    {
        var (node, component) = discretization.Layout.Locate(pivot);
        return new([new(pivot, 1)], new Slide(motion, pivot, node, component) { IsHourglass = true }) { Node = -1 };
    }

    public static bool HoldsHourglass(ConstraintRow row) => row.Subject is Slide { IsHourglass: true };

    /// <summary>The freedom that such a row holds, in words.</summary>
    public static string Describe(ConstraintRow row, Mesh mesh) => ((Slide)row.Subject).Describe(mesh);

    public Holding For(Analysis analysis)
    {
        if (mesh.Kind == FreedomSets.Space && ModelKind.OnlyBends(mesh.Model, analysis)
            && IsFlat([.. mesh.Model.Supports, .. analysis.Supports]))
            return Holding.Everywhere;
        if (slides.Count == 0)
            return Holding.None;
        if (isAnyMotion)
            return AsksForAll(analysis) ? Holding.AtPoints : Holding.None;
        return mesh.Parts.Count == 0 ? Holding.AtPoints : analysis.Accept(new HoldingOfRegions(ArePlanar));
    }

    /// <summary>Tells the user what was held.</summary>
    public void Note(Holding holding, Structure structure, Diagnostics diagnostics)
    {
        if (holding == Holding.AtPoints && isAnyMotion)
            diagnostics.Warn(
                "The supports leave the structure free to move as a rigid body, so its displacements are measured with " +
                $"{string.Join(", ", slides.Select(slide => slide.Describe(mesh)))} held. Add supports to choose for yourself.");
        else if (holding == Holding.AtPoints)
            HeldMotion.Note("No support keeps the structure from sliding in these freedoms", slides, structure, diagnostics);
        else if (holding == Holding.Everywhere && slides.Count > 0)
            diagnostics.Note("No support holds the structure in its plane, so only its modes of bending are found.");
    }

    public IEnumerable<ConstraintRow> Rows(Holding holding)
    {
        if (holding == Holding.None)
            return [];
        if (holding == Holding.AtPoints)
        {
            int ReactingNode(Slide slide) => mesh.Parts.Count == 0 ? slide.Node : -1;
            return slides.Select(slide => new ConstraintRow([new(slide.Pivot, 1)], slide) { Node = ReactingNode(slide) });
        }

        var normal = CentreOf(0, 0).Third;
        var tangent = normal.Perpendicular();
        (int First, Vec3 Direction)[] held = [(0, tangent), (0, normal.Cross(tangent)), (3, normal)];
        return Enumerable.Range(0, mesh.Points.Length)
            .SelectMany(node => held.Select(one => ConstraintRow.Holding(layout, node, one.First, one.Direction, this)))
            .OfType<ConstraintRow>().Select(row => row with { Node = -1, Component = -1, Slack = PlaneSlack });
    }

    private static bool AsksForAll(Analysis analysis) => analysis is StaticAnalysis { HoldsFreeMotions: true };

    private Mapping CentreOf(int part, int cell) => new Patch(part, cell).Map(mesh, mesh.Parts[part].Shape.Centre);

    /// <summary>Whether bending is independent of motion in one plane.</summary>
    private bool IsFlat(IReadOnlyList<Support> supports)
    {
        if (mesh.Parts.Count == 0 || ModelKind.IsCoupled(mesh.Model))
            return false;
        var plane = CentreOf(0, 0);
        bool IsPrincipal(Axes axes) => Enumerable.Range(0, 3).Any(axis => axes[axis].Cross(plane.Third).Length < Parallel);
        bool IsInPlane(int node) => Math.Abs((mesh.Points[node] - plane.Position).Dot(plane.Third)) <= mesh.Tolerance;
        bool Moves(int node) => !anchors.Contains(node) && layout.OfNodes[node] != Freedoms.None;
        var members = discretization.Blocks.Select(block => block.Element).OfType<MemberElement>();
        return Enumerable.Range(0, mesh.Points.Length).Where(Moves).All(IsInPlane)
            && IsPrincipal(Axes.Global)
            && supports.All(support => IsPrincipal(support.Axes ?? Axes.Global))
            && members.All(member => IsPrincipal(member.Axes)
                && member is { Member.Offset: (0, 0), Section.IsUnsymmetric: false });
    }

    /// <summary>Adds a multiple of the movement of a point along a direction, as a function of the six amplitudes.</summary>
    private void AddMovement(Vec3 position, Vec3 direction, Span<double> r)
    {
        var moment = (position - mesh.Points[0]).Cross(direction) / mesh.Size;
        for (var axis = 0; axis < 3; axis++)
            (r[axis], r[3 + axis]) = (r[axis] + direction[axis], r[3 + axis] + moment[axis]);
    }

    private void AddFreedom(int node, int component, double factor, Span<double> r)
    {
        if (component >= 6 || anchors.Contains(node))
            return;
        if (component < 3)
            AddMovement(mesh.Points[node], factor * Vec3.Axis(component), r);
        else
            r[component] += factor / mesh.Size;
    }

    private void Require(IEnumerable<SparseTerm> terms)
    {
        Span<double> r = stackalloc double[6];
        var size = 0.0;
        foreach (var (index, coefficient) in terms)
        {
            var (node, component) = layout.Locate(index);
            AddFreedom(node, component, coefficient, r);
            size += Math.Abs(coefficient) / (component < 3 ? 1 : mesh.Size);
        }

        Require(r, size);
    }

    private void Require(ReadOnlySpan<double> r, double size)
    {
        for (var i = 0; i < 6 && size > 0; i++)
            Vectors.AddScaled(r[i] / (size * size), r, conditions.Column(i, 6));
    }

    private void RequireStill(Vec3 position, Vec3 direction)
    {
        Span<double> r = stackalloc double[6];
        AddMovement(position, direction, r);
        Require(r, 1);
    }

    /// <summary>No cell moves along its normal; without cells, no member turns or moves across itself.</summary>
    private void RequireSliding()
    {
        foreach (var (index, part) in mesh.Parts.Index())
        {
            for (var cell = 0; cell < part.Count; cell++)
            {
                var map = CentreOf(index, cell);
                RequireStill(map.Position, map.Third);
            }
        }

        for (var member = 0; member < mesh.Members.Count && mesh.Parts.Count == 0; member++)
        {
            var axes = discretization.ElementOfMember(member).Axes;
            RequireStill(mesh.Points[0], axes[1]);
            RequireStill(mesh.Points[0], axes[2]);
            for (var turn = 3; turn < 6; turn++)
                conditions[7 * turn]++;
        }
    }

    /// <summary>No spring, foundation or bar carries a force.</summary>
    private void RequireUnstrainedTies()
    {
        foreach (var block in discretization.Blocks.Where(
            block => block.Element is SpringElement or GivenElement or MemberElement { IsBar: true }
                or { RigidMotions: Freedoms.None }))
        {
            var (element, size) = (block.Element, block.Element.Size);
            for (var cell = 0; cell < block.Count; cell++)
            {
                var (k, indices) = (new double[size * size], new int[size]);
                element.Stiffness(block.Cell(mesh, cell, new Vec3[Shape.MaxNodes]), k);
                layout.Indices(block.NodesOf(cell), element.Freedoms, indices);
                foreach (var row in k.Chunk(size))
                    Require(indices.Zip(row, (index, value) => new SparseTerm(index, value)));
            }
        }
    }

    /// <summary>Gives a slide a translation in which the earlier ones do not move; at a support, if one moves enough.</summary>
    private void Add(ReadOnlySpan<double> amplitudes, IReadOnlyList<ConstraintRow> rows)
    {
        var (motion, weights) = (new double[layout.Count], new double[layout.Count]);
        var supported = rows.Select(row => row.Node).ToHashSet();
        Span<double> r = stackalloc double[6];
        for (var index = 0; index < motion.Length; index++)
        {
            var (node, component) = layout.Locate(index);
            r.Clear();
            AddFreedom(node, component, 1, r);
            motion[index] = Vectors.Dot(r, amplitudes);
            if (component < 3)
                weights[index] = supported.Contains(node) ? SupportWeight : 1;
        }

        foreach (var earlier in slides)
            Vectors.AddScaled(-motion[earlier.Pivot], earlier.Motion, motion);
        var pivot = Enumerable.Range(0, motion.Length).MaxBy(index => (float)Math.Abs(weights[index] * motion[index]));
        if (Math.Abs(weights[pivot] * motion[pivot]) < Still)
            return;
        Vectors.Scale(1 / motion[pivot], motion);
        var held = layout.Locate(pivot);
        slides.Add(new(motion, pivot, held.Node, held.Component) { IsAnyMotion = isAnyMotion });
    }

    /// <summary>A region that is held at points would vibrate about them in its plane, so dynamics does not hold it so.</summary>
    private sealed class HoldingOfRegions(bool isPlanar) : IAnalysisVisitor<Holding>
    {
        public Holding Visit(StaticAnalysis analysis) => Holding.AtPoints;

        public Holding Visit(MovingAnalysis analysis) => Holding.AtPoints;

        public Holding Visit(SecondOrderAnalysis analysis) => Holding.AtPoints;

        public Holding Visit(NonlinearAnalysis analysis) => Holding.AtPoints;

        public Holding Visit(BucklingAnalysis analysis) => Holding.AtPoints;

        public Holding Visit(HeatAnalysis analysis) => Holding.AtPoints;

        public Holding Visit(TransientHeatAnalysis analysis) => Holding.AtPoints;

        public Holding Visit(ModalAnalysis analysis) =>
            analysis.Preload is not null ? Holding.AtPoints : isPlanar ? Holding.Everywhere : Holding.None;

        public Holding Visit(HarmonicAnalysis analysis) => InMotion(analysis);

        public Holding Visit(TransientAnalysis analysis) => InMotion(analysis);

        public Holding Visit(RandomAnalysis analysis) => InMotion(analysis);

        public Holding Visit(SpectrumAnalysis analysis) => InMotion(analysis);

        private static Holding InMotion(DynamicAnalysis analysis) => analysis.Preload is null ? Holding.None : Holding.AtPoints;
    }

    /// <summary>A motion as a full vector, and the entry by which it is held.</summary>
    private sealed record Slide(double[] Motion, int Pivot, int Node, int Component) : HeldMotion(Node)
    {
        public bool IsAnyMotion { get; init; }

        public bool IsHourglass { get; init; }

        public string Describe(Mesh mesh) => $"{FreedomSets.Names[Component]} at {mesh.Describe(Node)}";

        protected override string DirectionName(Structure structure) => FreedomSets.Names[Component];
    }
}
