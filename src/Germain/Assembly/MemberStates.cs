using Germain.Elements;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>What follows for a member from a state's loads and displacements.</summary>
internal static class MemberStates
{
    private const int MostOnStack = 256;

    /// <summary>
    /// A member's forces and motion. In a state with a prestress they include the second-order effect of its axial force.
    /// </summary>
    public static MemberCurves CurvesOf(this CaseState state, int member) =>
        state.MemberCurves?.Invoke(member) ?? state.Discretization.CurvesOf(member, state.LoadsOn(member), state.Displacements);

    /// <summary>The curves of an unloaded member whose nodes move by a full vector, such as a mode's shape.</summary>
    public static MemberCurves CurvesOf(this NodalValues shape, int member) =>
        Unloaded(shape.Discretization, member, shape.Vector);

    /// <summary>Fills a member's curves from its loads and a full vector.</summary>
    public static MemberCurves CurvesOf(
        this Discretization discretization, int member, MemberLoads loads, ReadOnlySpan<double> full, MemberCurves? curves = null)
    {
        var element = discretization.ElementOfMember(member);
        var (nodes, freedoms) = (element.Meshed.Nodes, element.Freedoms);
        var count = nodes.Length * freedoms.Count();
        var nodal = count <= MostOnStack ? stackalloc double[count] : new double[count];
        var indices = discretization.Layout.Indices(
            nodes, freedoms, count <= MostOnStack ? stackalloc int[count] : new int[count]);
        for (var i = 0; i < count; i++)
            nodal[i] = full[indices[i]];
        return element.Solve(loads, nodal, curves);
    }

    /// <summary>
    /// All that acts along a member: its loads, and what its axial force, its mass and its bed add. Those follow the elements'
    /// own interpolation, as their matrices do, so that the member's end forces balance its nodes.
    /// </summary>
    public static MemberLoads LoadsOn(this CaseState state, int member)
    {
        var discretization = state.Discretization;
        var element = discretization.ElementOfMember(member);
        var loads = state.Loads.On(element, member);
        state.Engagement?.AddTo(loads, member);
        if (state.Prestress is { } prestress)
            AddSway(loads, (prestress with { Prestress = null })
                .CurvesOf(member), Unloaded(discretization, member, state.Displacements));
        var carried = discretization.Blocks[discretization.BlockOfMember(member)].Carried;
        if (state.Inertia is { } acceleration && (element.Section.MassPerLength > 0 || carried is not null))
        {
            var curves = Unloaded(discretization, member, acceleration);
            AddInertia(loads, curves);
            carried?.AddInertia(loads, curves);
        }

        state.AddBed(loads, member);
        return loads;
    }

    /// <summary>Adds the push of the beds under a member.</summary>
    public static void AddBed(this CaseState state, MemberLoads loads, int member)
    {
        var element = state.Discretization.ElementOfMember(member);
        if (state.Discretization.BedOf(element) is > 0 and var modulus)
            AddBed(loads, element.DepthAxis, modulus, Unloaded(state.Discretization, member, state.Displacements));
    }

    /// <summary>An element's share of a full vector, as a local vector.</summary>
    public static void Gather(
        this MemberElement element, int cell, FreedomLayout layout, ReadOnlySpan<double> full, Span<double> local)
    {
        var indices = layout.Indices(element.Meshed.Nodes.AsSpan(cell, 2), element.Freedoms, stackalloc int[element.Size]);
        Span<double> vector = stackalloc double[element.Size];
        for (var i = 0; i < indices.Length; i++)
            vector[i] = full[indices[i]];
        element.ToLocal(element.CellAt(cell), vector, local);
    }

    /// <summary>Adds the nodal loads equivalent to one load on a member to a full vector.</summary>
    public static void AddEquivalentLoads(Discretization discretization, int member, Load load, Span<double> forces)
    {
        var element = discretization.ElementOfMember(member);
        var loads = new MemberLoads(element);
        loads.Add(load, 1);
        if (loads.SpinsMember)
        {
            throw new MechanismException(
                $"The structure is a mechanism.\n  Member '{element.Member.Name}' spins about its own axis under a torque, " +
                "because rx is released at both ends. Keep it at one end.", []);
        }

        var (size, count) = (element.Size, element.Size * element.Meshed.Count);
        var vectors = count <= MostOnStack ? stackalloc double[count] : new double[count];
        vectors.Clear();
        element.AddEquivalentLoads(loads, vectors);
        for (var cell = 0; cell < element.Meshed.Count; cell++)
            discretization.Scatter(discretization.BlockOfMember(member), cell, vectors.Slice(cell * size, size), forces);
    }

    /// <summary>The nodal loads equivalent to all of a set's loads on one element of a member, as the element's vector.</summary>
    public static double[] EquivalentLoads(Discretization discretization, int member, int cell, LoadSet set)
    {
        var element = discretization.ElementOfMember(member);
        var vectors = new double[element.Size * element.Meshed.Count];
        element.AddEquivalentLoads(set.On(element, member), vectors);
        return vectors[(cell * element.Size)..((cell + 1) * element.Size)];
    }

    private static MemberCurves Unloaded(Discretization discretization, int member, ReadOnlySpan<double> full) =>
        discretization.CurvesOf(member, new(discretization.ElementOfMember(member)), full);

    /// <summary>Adds the load −ρ A a.</summary>
    private static void AddInertia(MemberLoads loads, MemberCurves acceleration)
    {
        for (var piece = 0; piece < acceleration.Pieces; piece++)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                var along = acceleration[piece, MemberCurves.Motion + axis];
                if (along.ContainsAnyExcept(0))
                    loads.AddMassTimes(axis, acceleration.Breaks[piece], acceleration.Breaks[piece + 1], -1, along);
            }
        }
    }

    /// <summary>Adds the bed's push −k w.</summary>
    private static void AddBed(MemberLoads loads, int axis, double modulus, MemberCurves motion)
    {
        for (var piece = 0; piece < motion.Pieces; piece++)
        {
            var deflection = motion[piece, MemberCurves.Motion + axis];
            loads.Add(Spread.ForceX + axis, motion.Breaks[piece], motion.Breaks[piece + 1], -modulus, deflection);
        }
    }

    /// <summary>Adds N v' and N w'. The prestress breaks wherever the motion does.</summary>
    private static void AddSway(MemberLoads loads, MemberCurves prestress, MemberCurves motion)
    {
        Span<double> derivative = stackalloc double[motion.Order - 1], slope = stackalloc double[motion.Order - 1];
        for (var piece = 0; piece < prestress.Pieces; piece++)
        {
            var (from, to) = (prestress.Breaks[piece], prestress.Breaks[piece + 1]);
            var whole = motion.PieceAt((from + to) / 2, before: false);
            var (start, length) = (motion.Breaks[whole], motion.Breaks[whole + 1] - motion.Breaks[whole]);
            for (var axis = 1; axis <= 2; axis++)
            {
                slope.Clear();
                Polynomial.Derivative(motion[whole, MemberCurves.Motion + axis], derivative);
                Polynomial.AddShifted(slope, derivative, (from - start) / length, (to - from) / length);
                var sway = Polynomial.Product(Polynomial.Trim(prestress[piece, 0]), slope);
                loads.Add(Spread.SwayY + axis - 1, from, to, 1 / length, Polynomial.Trim(sway));
            }
        }
    }
}
