using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>What some heat cases bring at one time, whatever the body's temperature.</summary>
internal sealed class HeatLoading
{
    /// <summary>Sums the cases that a system was made of, each with its factor.</summary>
    public HeatLoading(HeatSystem system, IReadOnlyList<HeatCase> cases, IReadOnlyList<double> factors)
    {
        Heat = new double[system.Structure.Discretization.Layout.Count];
        var (applied, fromFluids, absorbed) = (0.0, 0.0, 0.0);
        foreach (var (index, heat) in cases.Index())
        {
            foreach (var (row, value) in system.ImposedBy(heat, index))
                Imposed[row] = Imposed.GetValueOrDefault(row) + factors[index] * value;
            foreach (var (conditions, factor) in heat.Terms.Select(term => (term.Conditions, term.Factor * factors[index])))
            {
                applied += Add(factor, conditions.Applied);
                fromFluids += Add(factor, conditions.FromFluids);
                foreach (var (power, term) in conditions.Absorbed.Index())
                    absorbed += Add(Math.Pow(factor, power), term);
                Warms |= factor * conditions.Supplied.Low > 0 || factor * conditions.Supplied.High > 0;
                Cools |= factor * conditions.Supplied.Low < 0 || factor * conditions.Supplied.High < 0;
            }

            // The ambient temperatures of a combination's cases add up.
            var given = heat.Terms.Where(term => term.Conditions.Given is not null)
                .Select(term => (Range: term.Conditions.Given!.Value, Factor: term.Factor * factors[index])).ToList();
            if (given.Count == 0)
                continue;
            Given.Add(given.Sum(term => Math.Min(term.Factor * term.Range.Low, term.Factor * term.Range.High)));
            Given.Add(given.Sum(term => Math.Max(term.Factor * term.Range.Low, term.Factor * term.Range.High)));
        }

        Given.AddRange(Imposed.Values);
        Totals = (applied, fromFluids, absorbed);
    }

    /// <summary>The power that enters each node, as a full vector.</summary>
    public double[] Heat { get; }

    /// <summary>The fixed temperatures, by constraint row.</summary>
    public Dictionary<int, double> Imposed { get; } = [];

    /// <summary>The parts of <see cref="Heat"/> that are applied, come from fluids and are absorbed.</summary>
    public (double Applied, double FromFluids, double Absorbed) Totals { get; }

    /// <summary>Temperatures between which all the fixed and ambient ones lie.</summary>
    public List<double> Given { get; } = [];

    /// <summary>Whether a flux, a source or a power brings heat anywhere.</summary>
    public bool Warms { get; }

    /// <summary>Whether one takes heat away anywhere.</summary>
    public bool Cools { get; }

    private double Add(double factor, double[] heat)
    {
        Vectors.AddScaled(factor, heat, Heat);
        return factor * heat.Sum();
    }
}
