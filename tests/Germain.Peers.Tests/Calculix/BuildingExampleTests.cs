using Germain.Formats;
using Germain.Formats.Tests;

namespace Germain.Peers.Tests;

/// <summary>The building example against a stick of five masses, whose flexibility along x is from CalculiX.</summary>
public class BuildingExampleTests
{
    // In µm/kN: the mean movement of each floor's columns under a force spread over each slab. CalculiX 2.20 gave it on a mesh
    // of its own, with 1,440 S8R shells in rings around the core and B32R columns.
    private static readonly double[][] Flexibility =
    [
        [0.1906, 0.2107, 0.2565, 0.3033, 0.3480],
        [0.2102, 0.5475, 0.7034, 0.8840, 1.0604],
        [0.2562, 0.7037, 1.2663, 1.6453, 2.0408],
        [0.3030, 0.8841, 1.6450, 2.5203, 3.1991],
        [0.3479, 1.0612, 2.0416, 3.2015, 4.4660],
    ];

    [Fact]
    public void Its_weight_period_and_storey_shears_are_those_of_the_stick()
    {
        var solution = ModelFile.Read(Repository.PathOf("examples/building.yaml")).Model.Solve();

        // In tonnes. A floor has its slab, its loads, and half of the core and the columns above and below.
        var (area, upright) = (15 * 12 - Math.PI * 2.25 * 2.25, 2.5 * 3.2 * (Math.Tau * 2.25 * 0.25 + 4 * 0.25));
        var slab = area * (2.5 * 0.25 + (1.5 + 0.3 * 3) / 9.80665);
        double[] masses = [.. Enumerable.Range(0, 5).Select(floor => slab + (floor < 4 ? upright : upright / 2))];
        var modes = Modes(masses);
        var peak = solution.Case("peak");
        Assert.Empty(solution.Warnings);
        Assert.Equal(1, solution.Summary.Mass / (5 * (slab + upright)), 1e-4);
        Assert.Equal(1, solution.Modes().MaxBy(mode => mode.EffectiveMass.X)!.Period / modes[0].Period, 0.02);
        for (var storey = 0; storey < 5; storey++)
        {
            double Shear((double Period, double[] Shape) mode)
            {
                double[] inertia = [.. mode.Shape.Zip(masses, (u, mass) => u * mass)];

                // A storey's shear is taken under its upper floor, so its own core and columns are not in it.
                var above = inertia[storey..].Sum() - upright / 2 * mode.Shape[storey];
                return (1.6 + 0.4 * Math.Min(1, mode.Period / 0.15)) * inertia.Sum() * above;
            }

            var expected = Math.Sqrt(modes.Sum(mode => Math.Pow(Shear(mode), 2)));
            Assert.Equal(1, peak.Storeys[$"level{storey + 1}"].Shear.X / expected, 0.02);
        }
    }

    /// <summary>Inverse iteration with deflation. Each shape has unit modal mass.</summary>
    private static List<(double Period, double[] Shape)> Modes(double[] masses)
    {
        var modes = new List<(double Period, double[] Shape)>();
        double Product(double[] a, double[] b) => masses.Select((mass, i) => mass * a[i] * b[i]).Sum();
        while (modes.Count < masses.Length)
        {
            var (shape, size) = (new[] { 1.0, 0, 0, 0, 0 }, 0.0);
            for (var step = 0; step < 200; step++)
            {
                var next = Array.ConvertAll(Flexibility, row => 1e-6 * Product(row, shape));
                foreach (var (_, known) in modes)
                    next = Product(next, known) is var share ? [.. next.Zip(known, (u, v) => u - share * v)] : next;
                size = Math.Sqrt(Product(next, next));
                shape = Array.ConvertAll(next, u => u / size);
            }

            modes.Add((Math.Tau * Math.Sqrt(size), shape));
        }

        return modes;
    }
}
