using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// A structure whose beams are divided finely enough for the effect of their axial force on their bending. The added nodes come
/// last and nothing selects them, so a full vector of the original structure is the start of one of this.
/// </summary>
internal sealed class DividedStructure : IDisposable
{
    private const int MostElements = 256;

    private readonly LinearSystem coarse;
    private readonly List<int> divided = [];

    /// <summary>Divides each beam for the greatest axial force that it has in the states.</summary>
    public DividedStructure(LinearSystem coarse, IReadOnlyList<CaseState> states)
        : this(coarse, member => StationsOf(coarse, member, states))
    {
    }

    /// <summary>Adds nodes to each member, at the distances from its start that are given for its index.</summary>
    public DividedStructure(LinearSystem coarse, Func<int, IEnumerable<double>> stationsOf)
    {
        (this.coarse, Fine) = (coarse, coarse);
        var (mesh, points, members) = (coarse.Mesh, coarse.Mesh.Points.ToList(), coarse.Mesh.Members.ToArray());
        for (var member = 0; member < members.Length; member++)
        {
            if (stationsOf(member).Order().ToList() is not [_, ..] stations)
                continue;
            members[member] = Divide(coarse.Discretization.ElementOfMember(member), stations, points);
            divided.Add(member);
        }

        if (divided.Count == 0)
            return;
        var fine = new Mesh
        {
            Model = mesh.Model,
            Kind = mesh.Kind,
            Points = [.. points],
            Parts = mesh.Parts,
            Members = members,
            NamedNodes = mesh.NamedNodes,
            Imports = mesh.Imports,
            Size = mesh.Size,
            Tolerance = mesh.Tolerance,
        };
        var (blocks, freedoms) = (coarse.Discretization.Blocks.ToArray(), new Freedoms[points.Count]);
        var finer = divided.ToDictionary(
            coarse.Discretization.ElementOfMember, member => coarse.Discretization.ElementOfMember(member).On(members[member]));
        foreach (var (index, block) in blocks.Index())
        {
            if (block.Element is MemberElement beam && finer.TryGetValue(beam, out var own))
                blocks[index] = MemberBlocks.BlockOf(own) with { Carried = block.Carried?.On(own) };
            else if (block.Element is MemberBed bed && finer.TryGetValue(bed.Beam, out var bedded))
                blocks[index] = new(new MemberBed(bedded, bed.Modulus), MemberBlocks.BlockOf(bedded).Nodes, block.Owner);
        }

        coarse.Discretization.Layout.OfNodes.CopyTo(freedoms, 0);
        var discretization = new Discretization(fine, blocks, freedoms);
        Fine = coarse.For(new(discretization, new(discretization.Layout, coarse.Constraints.Rows)));
    }

    public LinearSystem Fine { get; }

    /// <summary>The points that divide each of a member's elements into so many equal parts.</summary>
    public static IEnumerable<double> EvenStations(MemberElement element, Func<int, int> partsOf) =>
        from cell in Enumerable.Range(0, element.Meshed.Count)
        let count = partsOf(cell)
        from part in Enumerable.Range(1, count - 1)
        select double.Lerp(element.Positions[cell], element.Positions[cell + 1], (double)part / count);

    /// <summary>The same linear solution on the fine structure, which is exact because the members' curves are.</summary>
    public CaseState Carry(CaseState state)
    {
        if (divided.Count == 0)
            return state;
        var layout = Fine.Discretization.Layout;
        var u = new double[layout.Count];
        state.Displacements.CopyTo(u, 0);
        foreach (var member in divided)
        {
            var (element, curves) = (coarse.Discretization.ElementOfMember(member), state.CurvesOf(member));
            var result = new MemberResult(element, curves);
            var meshed = Fine.Mesh.Members[member];
            foreach (var (node, position) in meshed.Nodes.Zip(meshed.Positions)
                .Where(station => station.First >= coarse.Mesh.Points.Length))
            {
                var motion = result.MotionOfNodeLine(position);
                foreach (var component in layout.OfNodes[node].Components())
                    u[layout.Index(node, component)] = component < 6
                        ? motion[component]
                        : curves.Value(MemberCurves.TwistRate, position);
            }
        }

        return new(Fine.Discretization, Carry(state.Loads), u);
    }

    public void Dispose()
    {
        if (Fine != coarse)
            Fine.Dispose();
    }

    /// <summary>
    /// The parts into which one element is divided. With k² = |N| / EI, n elements overstate the critical load by (kL/n)⁴/720,
    /// and miss about (kL)²/(16 n⁴) of the moments of loads along the member. This keeps them below 10⁻⁵ and 10⁻⁴. An element
    /// that a region runs beside stays whole, and one between two regions, as a column's between floors, counts as a member of
    /// its own.
    /// </summary>
    private static int PartsOf(Mesh mesh, MemberElement element, int cell, double force)
    {
        var meshed = element.Meshed;
        if (element.IsStiffener && FreeElements.ShareCell(mesh, meshed.Nodes[cell], meshed.Nodes[cell + 1]))
            return 1;
        var (length, count) = element.IsStiffener ? (element.CellAt(cell).Length, 1) : (meshed.Length, meshed.Count);
        var waves = length * Math.Sqrt(force / MemberResolution.Rigidity(MemberResolution.Slenderest(element)));
        return Math.Max(1, (int)Math.Ceiling(Math.Min(MostElements, Math.Max(4 * waves, 5 * Math.Sqrt(waves))) / count));
    }

    private static IEnumerable<double> StationsOf(LinearSystem coarse, int member, IReadOnlyList<CaseState> states)
    {
        var element = coarse.Discretization.ElementOfMember(member);
        if (element.IsBar || element.Meshed.LiesInCells)
            return [];
        var force = states.Select(state => MemberResolution.AxialForce(state.CurvesOf(member))).DefaultIfEmpty().Max();
        return EvenStations(element, cell => PartsOf(coarse.Mesh, element, cell, force));
    }

    private static MeshedMember Divide(MemberElement element, List<double> stations, List<Vec3> points)
    {
        var all = element.Meshed.Positions.Zip(element.Meshed.Nodes).ToList();
        foreach (var position in stations)
        {
            all.Add((position, points.Count));
            points.Add(element.PointAt(position));
        }

        all.Sort();
        return element.Meshed with { Nodes = [.. all.Select(one => one.Second)], Positions = [.. all.Select(one => one.First)] };
    }

    /// <summary>The same loads on the fine structure.</summary>
    public LoadSet Carry(LoadSet loads)
    {
        if (loads.Terms.Count > 0)
            return LoadSet.Combine(
                loads.Name, Fine.Discretization, [.. loads.Terms.Select(term => (Carry(term.Case), term.Factor))]);
        var (fine, replaced) = (new LoadSet(loads.Name, Fine.Discretization), new double[loads.Forces.Length]);
        loads.Forces.CopyTo(fine.Forces, 0);
        loads.OnCuts.CopyTo(fine.OnCuts, 0);
        loads.Change.CopyTo(fine.Change, 0);
        loads.Gradient.CopyTo(fine.Gradient, 0);
        loads.Initial.CopyTo(fine.Initial, 0);
        foreach (var (row, value) in loads.Imposed)
            fine.Imposed[row] = value;
        foreach (var (member, own) in loads.OnMembers)
            fine.OnMembers[member] = own;
        foreach (var member in divided)
        {
            foreach (var load in loads.OnMembers.GetValueOrDefault(member) ?? [])
            {
                MemberStates.AddEquivalentLoads(coarse.Discretization, member, load, replaced);
                MemberStates.AddEquivalentLoads(Fine.Discretization, member, load, fine.Forces);
            }
        }

        Vectors.AddScaled(-1, replaced, fine.Forces.AsSpan(0, replaced.Length));
        return fine;
    }
}
