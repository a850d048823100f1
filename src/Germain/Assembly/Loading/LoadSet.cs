using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>A load of the model on one member, with the factor of its case.</summary>
/// <param name="Load">A point, line, gravity, centrifugal or thermal load.</param>
/// <param name="Factor">The factor.</param>
internal readonly record struct FactoredLoad(Load Load, double Factor);

/// <summary>A load case or combination on a discretization.</summary>
internal sealed class LoadSet(string name, Discretization discretization)
{
    public string Name { get; } = name;

    /// <summary>The full vector of nodal loads, with the equivalents of all loads on elements.</summary>
    public double[] Forces { get; } = new double[discretization.Layout.Count];

    /// <summary>The right-hand sides of the constraint rows that are not zero.</summary>
    public Dictionary<int, double> Imposed { get; } = [];

    /// <summary>For each mesh part, the change of temperature at each entry of its nodes; null where there is none.</summary>
    public double[]?[] Change { get; } = new double[]?[discretization.Mesh.Parts.Count];

    /// <summary>The same for the temperature gradient through the depth.</summary>
    public double[]?[] Gradient { get; } = new double[]?[discretization.Mesh.Parts.Count];

    /// <summary>For each mesh part, the initial stress and strain of each cell; null where there are none.</summary>
    public Prestate[]?[] Initial { get; } = new Prestate[]?[discretization.Mesh.Parts.Count];

    /// <summary>Where a case's own point loads act on regions, each apart from the others.</summary>
    public List<Vec3> Points { get; } = [];

    /// <summary>What each of a case's own loads comes to, of those that have a resultant.</summary>
    public List<LoadResultant> Resultants { get; } = [];

    /// <summary>For each cut, what <see cref="CutLoads"/> finds of the loads on the cells that it cuts.</summary>
    public Wrench[] OnCuts { get; } = new Wrench[discretization.Mesh.Index.CutCount];

    /// <summary>Told of each force that is placed on a node.</summary>
    public Action<int, Vec3>? OnNode { get; init; }

    /// <summary>Told of each force that is placed in a cell: for a load that is spread, at each point of its rule.</summary>
    public Action<CellLocation, Vec3>? OnCell { get; init; }

    /// <summary>A case's own loads on each member that has any.</summary>
    public Dictionary<int, List<Load>> OnMembers { get; } = [];

    /// <summary>The cases of a combination; empty for a case.</summary>
    public IReadOnlyList<(LoadSet Case, double Factor)> Terms { get; private init; } = [];

    /// <summary>The cases that it is a sum of: those of a combination, or else itself, unless it is the empty sum.</summary>
    public IReadOnlyList<(LoadSet Case, double Factor)> Cases { get => field ??= [(this, 1)]; private init; }

    public static LoadSet Combine(string name, Discretization discretization, IReadOnlyList<(LoadSet Case, double Factor)> terms)
    {
        var sum = new LoadSet(name, discretization) { Terms = terms, Cases = terms };
        foreach (var (loads, factor) in terms)
        {
            Vectors.AddScaled(factor, loads.Forces, sum.Forces);
            for (var cut = 0; cut < sum.OnCuts.Length; cut++)
                sum.OnCuts[cut] = sum.OnCuts[cut].Plus(loads.OnCuts[cut], factor);
            foreach (var (row, value) in loads.Imposed)
                sum.Imposed[row] = sum.Imposed.GetValueOrDefault(row) + factor * value;
            for (var part = 0; part < sum.Change.Length; part++)
            {
                if (loads.Change[part] is { } change)
                    Vectors.AddScaled(factor, change, sum.Change[part] ??= new double[change.Length]);
                if (loads.Gradient[part] is { } gradient)
                    Vectors.AddScaled(factor, gradient, sum.Gradient[part] ??= new double[gradient.Length]);
                if (loads.Initial[part] is not { } initial)
                    continue;
                var cells = sum.Initial[part] ??= new Prestate[initial.Length];
                for (var cell = 0; cell < cells.Length; cell++)
                    cells[cell] = cells[cell].Plus(factor, initial[cell]);
            }
        }

        return sum;
    }

    /// <summary>Every load on a member, through any combination.</summary>
    public IEnumerable<FactoredLoad> LoadsOn(int member) => Terms.Count == 0
        ? OnMembers.GetValueOrDefault(member)?.Select(load => new FactoredLoad(load, 1)) ?? []
        : Terms.SelectMany(term => term.Case.LoadsOn(member).Select(load => load with { Factor = load.Factor * term.Factor }));

    /// <summary>The same, gathered for the member's element.</summary>
    public MemberLoads On(MemberElement element, int member)
    {
        var loads = new MemberLoads(element);
        AddTo(loads, member, 1);
        return loads;
    }

    /// <summary>A region cell's state: the given displacements, with this set's temperatures.</summary>
    public CellState StateOf(int part, in Cell cell, ReadOnlySpan<double> displacements)
    {
        var count = cell.Nodes.Length;
        return new(
            displacements,
            Change[part] is { } change ? change.AsSpan(cell.Index * count, count) : default,
            Gradient[part] is { } gradient ? gradient.AsSpan(cell.Index * count, count) : default)
        {
            Initial = Initial[part]?[cell.Index] ?? default,
        };
    }

    /// <summary>Whether a block is a mesh part whose cells are stressed even when they are held still.</summary>
    public bool Strains(int block) =>
        block < Change.Length && ((Change[block] ?? Gradient[block]) is not null || Initial[block] is not null);

    private void AddTo(MemberLoads loads, int member, double factor)
    {
        for (var term = 0; term < Terms.Count; term++)
            Terms[term].Case.AddTo(loads, member, factor * Terms[term].Factor);
        if (factor == 0 || !OnMembers.TryGetValue(member, out var own))
            return;
        foreach (var load in own)
            loads.Add(load, factor);
    }
}
