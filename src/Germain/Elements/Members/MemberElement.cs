using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// The elements of one member: bars, or beams whose interpolation solves the unloaded beam's equations exactly.
/// </summary>
internal class MemberElement : Element
{
    /// <summary>The most entries that an element's vector has: six at each node, and a rate of twist.</summary>
    public const int MostEntries = 14;

    /// <summary>The coefficients of a cubic.</summary>
    protected const int CubicOrder = 4;

    private const int Local = MemberCell.Size;

    private static readonly (double X, double Weight)[] MassRule = Quadrature.Gauss(4);

    public MemberElement(MeshedMember meshed, MemberSection section, Freedoms kind, Vec3 start, Vec3 end)
    {
        (Meshed, Section, Kind) = (meshed, section, kind);
        var (first, last) = meshed.Member.RigidEnds;
        Positions = (first, last) == default ? meshed.Positions : [first, .. meshed.Positions[1..^1], meshed.Length - last];
        Origin = start;
        BarLaw = IsBar
            && Member.Section.Material is { IsInelastic: true } material ? InelasticLaws.Uniaxial(material, false) : null;
        Axes = AxesOf(end - start, meshed.Member.Roll);
        Yield = BeamYield.Of(this);
    }

    public MeshedMember Meshed { get; }

    public Member Member => Meshed.Member;

    /// <summary>The ends of its elements from the first node. The first and the last are those of its flexible length.</summary>
    public double[] Positions { get; }

    /// <summary>Its section, at the middle if it tapers.</summary>
    public MemberSection Section { get; }

    /// <summary>The components of the model's nodes.</summary>
    public Freedoms Kind { get; }

    public Vec3 Origin { get; }

    public Axes Axes { get; }

    public bool IsBar => Member.IsBar;

    /// <summary>Whether a region holds it between its ends.</summary>
    public bool IsStiffener { get; init; }

    /// <summary>Whether nothing stops it from turning about its own axis. It then has neither torsion nor twist.</summary>
    public bool Spins => !IsBar && !IsStiffener && (Member.Released(true) & Member.Released(false) & Freedoms.Rx) != 0;

    public virtual bool Warps => false;

    public virtual bool Tapers => false;

    /// <summary>Whether rigid arms lead from its nodes to the centroids of its elements' ends.</summary>
    public bool HasArms => Member.RigidEnds != default || Member.Offset != default;

    /// <summary>The local axis along the depth of its section.</summary>
    public int DepthAxis => Kind == FreedomSets.Plane ? 1 : 2;

    /// <summary>The shear stresses of its shape, when it has one and does not taper.</summary>
    public Func<ShearPoint[]>? ShearPoints { get; init; }

    public override string Name => Member.Type switch
    {
        MemberType.Bar => "bar",
        MemberType.Cable => "cable",
        MemberType.Timoshenko => "timoshenko",
        _ => "beam",
    };

    public override int NodeCount => 2;

    public override int HistorySize => BarLaw?.HistorySize ?? Yield?.HistorySize ?? 0;

    /// <summary>How a beam yields in a nonlinear analysis, if it does.</summary>
    public BeamYield? Yield { get; }

    /// <summary>The law of a bar that is not elastic in a nonlinear analysis.</summary>
    public UniaxialLaw? BarLaw { get; }

    public override Freedoms Freedoms => IsBar ? Kind & Freedoms.Translations : Kind;

    /// <summary>A point on the line of its nodes.</summary>
    public Vec3 PointAt(double position) => Origin + position * Axes.X;

    public Vec3 CentroidAt(double position) => PointAt(position) + Axes.ToGlobal(new(0, Member.Offset.Y, Member.Offset.Z));

    public virtual MemberSection SectionAt(double position) => Section;

    /// <summary>The same member on other nodes along it.</summary>
    public virtual MemberElement On(MeshedMember meshed) =>
        new(meshed, Section, Kind, Origin, PointAt(Meshed.Length)) { IsStiffener = IsStiffener };

    /// <summary>One element in local axes, as a plain prism.</summary>
    public MemberCell CellAt(int cell)
    {
        // Equal divisions get one length to the last bit, so that a node's stiffness sums without round-off.
        var (length, even) = (Positions[cell + 1] - Positions[cell], (Positions[^1] - Positions[0]) / Meshed.Count);
        var always = IsBar ? Freedoms.Rotations : Spins ? Freedoms.Rx : Freedoms.None;
        var (isFirst, isLast) = (cell == 0, cell == Meshed.Count - 1);
        return new(
            Section, Math.Abs(length - even) < 1e-14 * Meshed.Length ? even : length,
            always | (isFirst ? Member.Released(true) : 0), always | (isLast ? Member.Released(false) : 0), IsBar)
        {
            RigidEnds = (isFirst ? Member.RigidEnds.Start : 0, isLast ? Member.RigidEnds.End : 0),
        };
    }

    /// <summary>The whole member as one plain element: what its end nodes feel when nothing acts between them.</summary>
    public MemberCell Undivided() => IsBar
        ? new(Section, Meshed.Length, Freedoms.Rotations, Freedoms.Rotations, isBar: true)
        : new(Section, Positions[^1] - Positions[0], Member.Released(true), Member.Released(false), isBar: false)
        {
            RigidEnds = Member.RigidEnds,
        };

    /// <summary>The arm from a cell's node 0 or 1 to its centroid there, in local axes.</summary>
    public Vec3 ArmOf(in MemberCell cell, int side) =>
        new(side == 0 ? cell.RigidEnds.Start : -cell.RigidEnds.End, Member.Offset.Y, Member.Offset.Z);

    /// <summary>Zero curves that break at every node, and wherever any of the loads starts, ends or acts.</summary>
    public virtual MemberCurves CurvesFor(params ReadOnlySpan<MemberLoads> all) => MemberIntegrator.CurvesFor(this, all);

    /// <summary>Adds the nodal loads equivalent to those on the member to a vector for each element, one after another.</summary>
    public virtual void AddEquivalentLoads(MemberLoads loads, Span<double> nodal)
    {
        var integrator = new MemberIntegrator(this, loads);
        Span<double> local = stackalloc double[Local], vector = stackalloc double[Size];
        for (var cell = 0; cell < Meshed.Count; cell++)
        {
            integrator.EquivalentLoads(cell, local);
            Pack(local, default, Axes, vector);
            Vectors.AddScaled(1, vector, nodal.Slice(cell * Size, Size));
        }
    }

    /// <summary>Fills curves from the loads, and the motion of the member's nodes in order and in global axes.</summary>
    public virtual MemberCurves Solve(MemberLoads loads, ReadOnlySpan<double> nodal, MemberCurves? curves = null) =>
        new MemberIntegrator(this, loads, curves).Solve(nodal);

    public virtual CellShapes ShapesOf(int cell)
    {
        var local = CellAt(cell);
        var shapes = new CellShapes([0, 1], Size, CubicOrder, local.Length);
        ShapeFunctions(local, Axes, shapes.Coefficients);
        return shapes;
    }

    /// <summary>Writes a row for each local component of the rotation of an element's node 0 or 1.</summary>
    public void NodeRotations(int side, Span<double> rows)
    {
        rows[..(3 * Size)].Clear();
        foreach (var component in (Freedoms & Freedoms.Rotations).Components())
        {
            for (var axis = 0; axis < 3; axis++)
                rows[axis * Size + side * Size / 2 + Freedoms.Rank(component)] = Axes[axis][component - 3];
        }
    }

    public override void Stiffness(in Cell cell, Span<double> k) => Stiffness(CellAt(cell.Index), k, local: false);

    /// <summary>The stiffness with its releases, of <see cref="Element.Size"/> rows, in local or global axes.</summary>
    public void Stiffness(in MemberCell cell, Span<double> k, bool local) =>
        SumDeformations(cell, local ? Axes.Global : Axes, k, normalized: false);

    /// <summary>
    /// A stiffness that resists the same motions, but each of them equally: of the order of one on translations.
    /// </summary>
    public void NormalizedStiffness(in MemberCell cell, Span<double> k) => SumDeformations(cell, Axes, k, normalized: true);

    public override void Mass(in Cell cell, Span<double> m) => Mass(CellAt(cell.Index), m, local: false);

    /// <summary>The consistent mass with its releases. Only a Timoshenko beam has the rotary inertia of bending.</summary>
    public void Mass(in MemberCell cell, Span<double> m, bool local)
    {
        if (Section.MassPerLength == 0)
            return;
        var (mass, rotary) = (Section.MassPerLength, Member.Type == MemberType.Timoshenko ? Section.Density : 0);
        ReadOnlySpan<double> inertias =
            [mass, mass, mass, Section.Density * Section.Polar, rotary * Section.Iy, rotary * Section.Iz];
        Span<double> cubics = stackalloc double[Size * 24], row = stackalloc double[Size];
        ShapeFunctions(cell, local ? Axes.Global : Axes, cubics);
        for (var component = 0; component < 6; component++)
        {
            if (inertias[component] == 0 || !Kind.Has(component))
                continue;
            foreach (var (x, weight) in MassRule)
            {
                for (var i = 0; i < row.Length; i++)
                    row[i] = Polynomial.Value(cubics.Slice(i * 24 + component * 4, 4), (1 + x) / 2);
                AddSquare(m, inertias[component] * cell.Length * weight / 2, row);
            }
        }
    }

    public override double TotalMass(in Cell cell) => Section.MassPerLength * CellAt(cell.Index).Length;

    /// <summary>
    /// The matrix R, of <see cref="Element.Size"/> rows, that turns the element's vector into local axes: k = Rᵀ k_local R.
    /// </summary>
    public void Rotation(Span<double> r)
    {
        Span<double> unit = stackalloc double[Size], local = stackalloc double[Local];
        for (var i = 0; i < unit.Length; i++)
        {
            unit.Clear();
            unit[i] = 1;
            Unpack(unit, default, Axes.Global, local);
            Pack(local, default, Axes, r.Slice(i * unit.Length, unit.Length));
            if (Warps && (i + 1) % (Size / 2) == 0)
                r[i * (Size + 1)] = 1;
        }
    }

    /// <summary>
    /// For each entry of the element's vector, the cubics of <see cref="MemberCell.Interpolate"/> when that entry is one.
    /// </summary>
    public void ShapeFunctions(in MemberCell cell, Axes axes, Span<double> cubics)
    {
        Span<double> unit = stackalloc double[Size], local = stackalloc double[Local];
        for (var i = 0; i < unit.Length; i++)
        {
            unit.Clear();
            unit[i] = 1;
            Unpack(unit, cell, axes, local);
            cell.Interpolate(local, cubics.Slice(i * 24, 24));
        }
    }

    /// <summary>
    /// An element's own interpolation of its vector at a fraction of its length, and its derivatives along it, in global axes.
    /// </summary>
    public (Motion Value, Motion First, Motion Second) Interpolate(int cell, double fraction, ReadOnlySpan<double> vector)
    {
        var shapes = ShapesOf(cell);
        Span<double> rows = stackalloc double[6 * Size], values = stackalloc double[18];
        for (var derivative = 0; derivative < 3; derivative++)
        {
            shapes.Sample(fraction, derivative, rows);
            for (var component = 0; component < 6; component++)
                values[6 * derivative + component] = Vectors.Dot(rows.Slice(component * Size, Size), vector);
        }

        return (ToGlobal(values), ToGlobal(values[6..]), ToGlobal(values[12..]));
    }

    /// <summary>Turns an element's vector into a local vector at its own ends.</summary>
    public void ToLocal(in MemberCell cell, ReadOnlySpan<double> vector, Span<double> local) => Unpack(vector, cell, Axes, local);

    /// <summary>Turns six local components into a motion in global axes.</summary>
    public Motion ToGlobal(ReadOnlySpan<double> local) =>
        new(Axes.ToGlobal(new(local[0], local[1], local[2])), Axes.ToGlobal(new(local[3], local[4], local[5])));

    /// <summary>
    /// Local y is Z × x, or Y for a member within a millionth of a radian of Z; the roll then turns y towards z.
    /// </summary>
    public static Axes AxesOf(Vec3 span, double roll)
    {
        var level = Vec3.UnitZ.Cross(span);
        var axes = new Axes(span, level.Length > 1e-6 * span.Length ? level : Vec3.UnitY);
        var (sin, cos) = double.SinCosPi(roll / Math.PI);
        return roll == 0 ? axes : new(span, cos * axes.Y + sin * axes.Z);
    }

    /// <summary>matrix += factor × v vᵀ, symmetric to the last bit.</summary>
    public static void AddSquare(Span<double> matrix, double factor, ReadOnlySpan<double> v)
    {
        for (var i = 0; i < v.Length; i++)
        {
            if (v[i] == 0)
                continue;
            var row = matrix.Slice(i * v.Length, v.Length);
            for (var j = 0; j < row.Length; j++)
                row[j] += factor * (v[i] * v[j]);
        }
    }

    /// <summary>
    /// Carries local actions at a cell's ends along its arms, into the element's vector. A rate of twist gets none.
    /// </summary>
    protected void Pack(ReadOnlySpan<double> local, in MemberCell cell, Axes axes, Span<double> vector)
    {
        var (freedoms, hasArms) = (Freedoms, HasArms && cell.Length > 0);
        for (var side = 0; side < 2; side++)
        {
            var own = local[(6 * side)..];
            var (force, moment) = (new Vec3(own[0], own[1], own[2]), new Vec3(own[3], own[4], own[5]));
            var global = new Wrench(
                axes.ToGlobal(force), axes.ToGlobal(hasArms ? moment + ArmOf(cell, side).Cross(force) : moment));
            var next = side * freedoms.Count();
            for (var rest = (int)freedoms; rest != 0; rest &= rest - 1)
                vector[next++] = int.TrailingZeroCount(rest) is < 6 and var component ? global[component] : 0;
        }
    }

    /// <summary>The transpose of <see cref="Pack"/>: an arm's tip moves by u + θ × r.</summary>
    protected void Unpack(ReadOnlySpan<double> vector, in MemberCell cell, Axes axes, Span<double> local)
    {
        var (freedoms, hasArms) = (Freedoms, HasArms && cell.Length > 0);
        for (var side = 0; side < 2; side++)
        {
            var own = local[(6 * side)..];
            var next = side * freedoms.Count();
            for (var component = 0; component < 6; component++)
                own[component] = freedoms.Has(component) ? vector[next++] : 0;
            var (translation, rotation) = (axes.ToLocal(new(own[0], own[1], own[2])), axes.ToLocal(new(own[3], own[4], own[5])));
            (own[0], own[1], own[2]) = hasArms ? translation + rotation.Cross(ArmOf(cell, side)) : translation;
            (own[3], own[4], own[5]) = rotation;
        }
    }

    private void SumDeformations(in MemberCell cell, Axes axes, Span<double> k, bool normalized)
    {
        Span<double> stiffnesses = stackalloc double[MemberCell.MaxDeformations];
        Span<double> shapes = stackalloc double[MemberCell.MaxDeformations * Local];
        Span<double> shape = stackalloc double[Size];
        var count = cell.Deformations(stiffnesses, shapes);
        for (var d = 0; d < count; d++)
        {
            var squares = 0.0;
            for (var i = 0; i < Local && normalized; i++)
                squares += Math.Pow(shapes[d * Local + i] / (i % 6 < 3 ? 1 : cell.Length), 2);
            Pack(shapes.Slice(d * Local, Local), cell, axes, shape);
            AddSquare(k, normalized ? 1 / squares : stiffnesses[d], shape);
        }
    }
}
