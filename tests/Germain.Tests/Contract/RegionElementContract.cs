using Germain.Numerics;

namespace Germain.Tests.Contract;

/// <summary>What every element of the catalogue must do. Adding an element to the catalogue adds it here.</summary>
public class RegionElementContract
{
    public static TheoryData<string> Elements => [.. Specimen.All.Select(specimen => specimen.ToString())];

    [Theory]
    [MemberData(nameof(Elements))]
    public void It_keeps_the_contract(string name)
    {
        var specimen = Specimen.Named(name);
        var checks = ElementContract.Check(specimen.AsUserElement(), specimen.Kind.Shape);
        Assert.Equal(6, checks.Count);
        Assert.All(checks, check => Assert.True(check.Passed, $"{check.Name}: {check.Finding}"));
    }

    [Theory]
    [MemberData(nameof(Elements))]
    public void Its_stresses_are_exact_under_a_constant_strain(string name)
    {
        var specimen = Specimen.Named(name);
        var patch = specimen.On(specimen.Patch());
        var (element, expected) = (specimen.AsUserElement(), ConstantStress.Of(specimen.Kind.Type));
        var u = Specimen.Sampled(patch, (point, component) => specimen.Cells.ConstantStrain(element, point, component));
        var stresses = new StressRecovery(patch, new(patch.Layout, []))
            .Smooth(new(patch, new("patch", patch), u), Execution.Serial);
        foreach (var (quantity, value) in expected)
            Assert.All(stresses.Values(quantity), found => Assert.Equal(value, found, 1e-8 * Math.Abs(value)));
    }

    [Theory]
    [MemberData(nameof(Elements))]
    public void Every_mass_model_sums_to_the_whole_mass_and_the_lumped_ones_are_positive(string name)
    {
        var specimen = Specimen.Named(name);
        var patch = specimen.On(specimen.Patch());
        var mass = Specimen.Density * 2 * specimen.Kind.Type switch
        {
            RegionType.Solid => 1.5,
            RegionType.Axisymmetric => 2 * Math.PI * 2,
            _ => Specimen.Thickness,
        };
        foreach (var model in Enum.GetValues<MassModel>())
        {
            var translations = patch.Blocks[0].Element.Freedoms & Freedoms.Translations;

            // Horizontal mass has none upwards, which is y in a plane model.
            if (model == MassModel.Horizontal)
                translations &= translations.HasFlag(Freedoms.Uz) ? ~Freedoms.Uz : ~Freedoms.Uy;
            foreach (var translation in translations.Components().Select(patch.Layout.Uniform))
            {
                var inertia = patch.Multiply(patch.MassOf(model), [translation], Execution.Serial)[0];
                Assert.Equal(mass, Vectors.Dot(translation, inertia), 1e-10 * mass);
                Assert.True(
                    model == MassModel.Consistent || translation.Zip(inertia).All(pair => pair.First == 0 || pair.Second > 0));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Elements))]
    public void Its_lowest_frequency_converges_at_the_rate_of_its_order(string name)
    {
        var specimen = Specimen.Named(name);
        var coarse = FrequencyError(specimen, 8 / specimen.Shape.Order);
        var fine = FrequencyError(specimen, 16 / specimen.Shape.Order);
        var order = specimen.Kind.Name == "bfs" ? 2 : specimen.Shape.Order;
        Assert.InRange(Math.Log2(coarse / fine), 2 * order - 0.5, double.PositiveInfinity);
        Assert.InRange(fine, 0, order == 1 ? 2e-2 : 1e-3);
    }

    /// <summary>
    /// A simply supported square for plates and shells; otherwise a column along y with ν = 0, where ω = (π/2) √(E/ρ).
    /// </summary>
    private static double FrequencyError(Specimen specimen, int n)
    {
        var model = new Model { Analyses = { new ModalAnalysis("modes", 1) } };
        double exact;
        if (specimen.IsBending)
        {
            // Full integration locks in a thin plate, and shows its rate only in a thick one.
            var h = specimen.Integration == Integration.Full ? 0.2 : 0.05;
            model.Regions.Add(specimen.Region(new RectangleGeometry(1, 1, n, n), nu: 0.3, thickness: h));
            var inPlane = specimen.Kind.Type == RegionType.Shell ? Freedoms.Ux | Freedoms.Uy : Freedoms.None;
            model.Supports.Add(new("r.boundary", Fixity.Simple) { Fix = inPlane });
            exact = SquarePlate(h, isThin: specimen.NeedsRectangles);
        }
        else
        {
            Geometry column = specimen.Shape.Dimension == 3
                ? new BoxGeometry(new(1.0 / n, 1, 1.0 / n), 1, n, 1)
                : new RectangleGeometry(1.0 / n, 1, 1, n) { Origin = new(1, 0) };
            model.Regions.Add(specimen.Region(column, nu: 0));
            model.Supports.Add(new("r") { Fix = Freedoms.Ux | Freedoms.Uz });
            model.Supports.Add(new("r.bottom", Fixity.Pinned));
            exact = Math.PI / 2 * Math.Sqrt(1000 / Specimen.Density);
        }

        return Math.Abs(model.Solve().Modes()[0].Omega / exact - 1);
    }

    /// <summary>
    /// Navier's mode (1, 1): Kirchhoff's, or the lower root of Mindlin's (S λ − m ω²)(D λ + S − J ω²) = S² λ with λ = 2π².
    /// </summary>
    private static double SquarePlate(double h, bool isThin)
    {
        var (d, s, m, j, lambda) = (1000 * h * h * h / (12 * 0.91), 5 / 6.0 * 1000 / 2.6 * h, Specimen.Density * h,
            Specimen.Density * h * h * h / 12, 2 * Math.PI * Math.PI);
        var (b, c) = (m * (d * lambda + s) + j * s * lambda, s * d * lambda * lambda);
        return isThin ? lambda * Math.Sqrt(d / m) : Math.Sqrt(2 * c / (b + Math.Sqrt(b * b - 4 * m * j * c)));
    }
}
