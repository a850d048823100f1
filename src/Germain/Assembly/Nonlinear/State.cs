using Germain.Elements;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>
/// A structure at one point of a nonlinear analysis. Only its <see cref="History"/> is ever written, and only until it has
/// converged, so to go back is to keep an earlier state.
/// </summary>
/// <param name="Time">The time, or in statics the factor on the loads' change.</param>
/// <param name="Loads">The loads that act.</param>
/// <param name="Displacements">The full vector. Large rotations are rotation vectors, which run on through whole turns.</param>
/// <param name="Constraints">How it can move on from here.</param>
internal sealed record State(double Time, LoadSet Loads, double[] Displacements, ConstraintMap Constraints)
{
    /// <summary>Each node's rotation when displacements are large; otherwise null.</summary>
    public FiniteRotation[]? Rotations { get; init; }

    /// <summary>What each block remembers, cell after cell, and then each <see cref="IInteraction"/>.</summary>
    public required double[][] History { get; init; }

    /// <summary>The same in the converged state from which this one was reached.</summary>
    public required double[][] Committed { get; init; }

    /// <summary>The displacements at which it is free of stress, if those are not zero.</summary>
    public double[]? Imperfection { get; init; }

    /// <summary>What its contacts do; null until they are first evaluated.</summary>
    public ContactState? Contacts { get; init; }

    /// <summary>What has been taken out of each bolt.</summary>
    public Shortening[] Bolts { get; init; } = [];

    /// <summary>The part of its interferences and preloads that it has.</summary>
    public double Fitted { get; init; } = 1;

    /// <summary>Whether its bolts have given forces, and not given lengths.</summary>
    public bool IsFitting { get; init; }

    public bool IsLarge => Rotations is not null;

    /// <summary>Commits its history, to begin the next step.</summary>
    public State Next() => this with
    {
        Committed = History,
        History = Array.ConvertAll(History, own => own.Length == 0 ? own : [.. own]),
        Contacts = Contacts is { Ended: null } ? Contacts with { Ended = this with { Contacts = null } } : Contacts,
    };

    /// <summary>The displacements beyond its imperfection, which are those that results give.</summary>
    public double[] Motion() =>
        Imperfection is null ? Displacements : [.. Displacements.Zip(Imperfection, (u, free) => u - free)];

    /// <summary>Where a node is for the purpose of equilibrium.</summary>
    public Vec3 PositionOf(Discretization discretization, int node) =>
        discretization.Mesh.Points[node] + (IsLarge ? discretization.Layout.Triple(Displacements, node, 0) : default);

    /// <summary>A cell's state with the history that was committed, in buffers of its element's size and of its nodes.</summary>
    public CellState StateOf(
        Discretization discretization, int block, in Cell cell, Span<double> vector, Span<FiniteRotation> turns)
    {
        var element = discretization.Blocks[block].Element;
        var own = discretization.Gather(block, cell.Index, Displacements, vector);
        foreach (var bolt in Bolts)
            bolt.AddTo(block, cell, element.Freedoms, bolt.Length, own);
        var count = IsLarge && (element.Freedoms & Freedoms.Rotations) != 0 ? cell.Nodes.Length : 0;
        for (var node = 0; node < count; node++)
            turns[node] = Rotations![cell.Nodes[node]];
        return (discretization.IsRegion(block) ? Loads.StateOf(block, cell, own) : new(own)) with
        {
            Imperfection =
                Imperfection is null ? default : discretization.Gather(block, cell.Index, Imperfection, new double[own.Length]),
            IsLarge = IsLarge,
            Rotations = turns[..count],
            History = Committed[block].AsSpan(cell.Index * element.HistorySize, element.HistorySize),
        };
    }
}
