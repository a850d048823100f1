using Germain.Elements;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Adds to a cell's force, and to its tangent unless that is empty: its inertia, say, or its store of heat.</summary>
internal delegate void CellTerm(int block, in Cell cell, Span<double> force, Span<double> tangent);

/// <summary>The forces on a state, as full vectors.</summary>
internal sealed class Balance(State state)
{
    public State State => state;

    /// <summary>The applied loads, as they act in this position.</summary>
    public double[] Loads { get; } = new double[state.Displacements.Length];

    /// <summary>What the cells and interactions resist with.</summary>
    public double[] Forces { get; } = new double[state.Displacements.Length];

    /// <summary>What was added to each cell.</summary>
    public CellTerm? Extra { get; init; }

    /// <summary>The largest load, or force of one cell, against which what is unbalanced is judged.</summary>
    public double Scale { get; set; }

    /// <summary>A node at which the state is impossible, if there is one. The forces then mean nothing.</summary>
    public int? Fault { get; set; }

    /// <summary>What is wrong there, as a sentence, if it is not that a cell is strained too far.</summary>
    public string? Cause { get; set; }

    /// <summary>
    /// The loads less the forces: what the constraints take, with the sign reversed, and what is out of balance.
    /// </summary>
    public double[] Unbalanced => field ??= Difference(Loads, Forces);

    /// <summary>The force of each constraint row.</summary>
    public double[] Multipliers => field ??= state.Constraints.Multipliers(Difference(Forces, Loads));

    private static double[] Difference(double[] a, double[] b)
    {
        double[] difference = [.. a];
        Vectors.AddScaled(-1, b, difference);
        return difference;
    }
}
