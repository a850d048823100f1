using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Turns the downward loads of some cases into mass, which lies wherever they act.</summary>
internal sealed class LoadMasses
{
    // A vertical part below this fraction of a force is what turning its axes leaves of zero.
    private const double RoundOff = 1e-9;

    private readonly Discretization bare;
    private readonly Vec3 down;
    private readonly Dictionary<int, CarriedMass> ofBlocks = [];
    private readonly Dictionary<int, double> ofNodes = [];
    private bool lifts;

    private LoadMasses(Discretization bare) => (this.bare, down) = (bare, -Vertical.Up(bare.Mesh.Kind));

    /// <summary>The same elements, with the mass of the cases' loads on them. Their own weight is mass already.</summary>
    public static Discretization AddTo(Discretization bare, IReadOnlyDictionary<string, double> factors, SolveContext context)
    {
        var (mesh, masses) = (bare.Mesh, new LoadMasses(bare));
        var gravity = Vertical.GravityIn(mesh.Model.Units)!.Value;
        foreach (var one in mesh.Model.Cases.Where(one => factors.GetValueOrDefault(one.Name) > 0))
            masses.Add(one, factors[one.Name] / gravity, context);
        var inPlane = Diaphragms.LoneMasters(mesh);
        List<ElementBlock> blocks =
        [
            .. bare.Blocks.Select((block, index) => block with { Carried = masses.ofBlocks.GetValueOrDefault(index) }),
            .. from node in masses.ofNodes
               let freedoms = Diaphragms.WithInertia(bare.Layout.OfNodes[node.Key], inPlane.Contains(node.Key), mesh.Kind)
               select new ElementBlock(new PointMassElement(new("", node.Value), freedoms), [node.Key], factors),
        ];
        return new(mesh, blocks, [.. bare.Layout.OfNodes]);
    }

    private void Add(LoadCase loadCase, double perForce, SolveContext context)
    {
        var before = ofNodes.Values.Sum() + ofBlocks.Values.Sum(carried => carried.Total);
        var loads = new LoadSet(loadCase.Name, bare)
        {
            OnNode = (node, force) => Weigh(force, weight => ofNodes[node] = ofNodes.GetValueOrDefault(node) + perForce * weight),
            OnCell = (at, force) => Weigh(force, weight => Of(at.Part).Add(at.Cell, at.Xi, perForce * weight)),
        };
        var placer = new LoadPlacer(loads, bare, new(bare.Layout, []), context);
        lifts = false;
        foreach (var load in loadCase.Loads.Where(IsWeight))
            context.Diagnostics.Collect(() => placer.Add(load));
        foreach (var (member, own) in loads.OnMembers)
            own.ForEach(load => Add(member, load, perForce));

        if (lifts)
            context.Diagnostics.Note($"Case '{loadCase.Name}' has upward loads, which 'mass_from' leaves out.", loadCase);
        var isWeightless = ofNodes.Values.Sum() + ofBlocks.Values.Sum(carried => carried.Total) == before;
        if (isWeightless && !loadCase.Loads.Any(load => load is Gravity))
            context.Diagnostics.Warn($"Case '{loadCase.Name}' has no downward load, so it gives 'mass_from' no mass.", loadCase);
    }

    private static bool IsWeight(Load load) =>
        load is not (Gravity or Centrifugal or Settlement or ThermalLoad or TemperatureField or InitialStress);

    private void Add(int member, Load load, double perForce)
    {
        var (element, block) = (bare.ElementOfMember(member), bare.BlockOfMember(member));
        var (loads, local) = (new MemberLoads(element), element.Axes.ToLocal(down));
        loads.Add(load, 1);
        foreach (var point in loads.Points)
            Weigh(element.Axes.ToGlobal(point.Action.Force), weight => Of(block).AddAt(point.Position, perForce * weight));
        foreach (var stretch in loads.Spreads.Where(one => one.Kind <= Spread.ForceZ).GroupBy(one => (one.From, one.To)))
        {
            var perLength = new double[loads.Order];
            foreach (var (kind, _, _, coefficients) in stretch)
                Vectors.AddScaled(perForce * local[(int)kind], coefficients, perLength.AsSpan(0, coefficients.Length));
            var noise = RoundOff * perForce * stretch.Max(one => Vectors.MaxMagnitude(one.Coefficients));
            lifts |= Math.Min(perLength[0], Polynomial.EndValue(perLength)) < -noise;
            if (Vectors.MaxMagnitude(perLength) > noise)
                Of(block).AddAlong(stretch.Key.From, stretch.Key.To, perLength);
        }
    }

    private void Weigh(Vec3 force, Action<double> add)
    {
        var weight = force.Dot(down);
        lifts |= weight < -RoundOff * force.Length;
        if (weight > RoundOff * force.Length)
            add(weight);
    }

    private CarriedMass Of(int block) =>
        ofBlocks.TryGetValue(block, out var known) ? known : ofBlocks[block] = new(bare.Blocks[block].Element);
}
