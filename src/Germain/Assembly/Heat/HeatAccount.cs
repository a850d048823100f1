using Germain.Elements;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>The power that enters a body in each way, at one field of temperatures.</summary>
internal sealed class HeatAccount
{
    /// <summary>Adds up the flows, given the force of each constraint row.</summary>
    public HeatAccount(Structure structure, HeatLoading loading, double[] temperatures, double[] multipliers, Execution execution)
    {
        var discretization = structure.Discretization;
        var toFluids = Leaving(discretization, temperatures, execution, element => element is FilmElement or BarFilmElement);
        var emitted = Leaving(discretization, temperatures, execution, element => element is RadiatorElement);
        Entering = new double[temperatures.Length];
        var throughEquations = 0.0;
        foreach (var (row, flow) in structure.Constraints.Rows.Zip(multipliers))
        {
            if (row.Node >= 0)
                Entering[row.Terms[0].Index] += flow;
            else
                throughEquations += flow * row.Terms.Sum(term => term.Coefficient);
        }

        var (applied, fromFluids, absorbed) = loading.Totals;
        Flows = [applied, Entering.Sum(), fromFluids - toFluids.Sum(), absorbed - emitted.Sum(), throughEquations];
        Size = loading.Heat.Sum(Math.Abs) + Entering.Sum(Math.Abs) + toFluids.Sum(Math.Abs) + emitted.Sum(Math.Abs);
    }

    /// <summary>Applied, at fixed temperatures, by convection, by radiation, and through equations.</summary>
    public double[] Flows { get; }

    /// <summary>The power that enters each node whose temperature is fixed.</summary>
    public double[] Entering { get; }

    /// <summary>The sum of the sizes of all the terms.</summary>
    public double Size { get; }

    /// <summary>The heat that some elements take from each node.</summary>
    public static double[] Leaving(
        Discretization discretization, double[] temperatures, Execution execution, Predicate<Element> counts) =>
        Leaving(discretization, temperatures, execution, (block, in _) => counts(discretization.Blocks[block].Element));

    /// <summary>The same for some cells.</summary>
    public static double[] Leaving(Discretization discretization, double[] temperatures, Execution execution, CellFilter counts)
    {
        var leaving = new double[temperatures.Length];
        discretization.Accumulate([leaving], (block, in cell, heat) => counts(block, cell)
            && discretization.Blocks[block].Element.Evaluate(
                cell, new(discretization.Gather(block, cell.Index, temperatures, stackalloc double[heat.Length])), [], heat, []),
            execution);
        return leaving;
    }
}
