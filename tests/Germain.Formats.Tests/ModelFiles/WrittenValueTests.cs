using Germain.Formats.Formulas;

namespace Germain.Formats.Tests;

/// <summary>Values as people write them on drawings and in notes.</summary>
public class WrittenValueTests
{
    [Theory]
    [InlineData("10 ft-6 in", 126)]
    [InlineData("10ft-6in", 126)]
    [InlineData("10 ft 6 in", 126)]
    [InlineData("10 FT 6 IN", 126)]
    [InlineData("10'6\"", 126)]
    [InlineData("10'-6\"", 126)]
    [InlineData("10' - 6\"", 126)]
    [InlineData("10’-6”", 126)]
    [InlineData("10'-6", 126)]
    [InlineData("10' 6''", 126)]
    [InlineData("-10'-6\"", -126)]
    [InlineData("-10 ft-6 in", -126)]
    [InlineData("10'-6 1/2\"", 126.5)]
    [InlineData("10 ft-6-1/2 in", 126.5)]
    [InlineData("10'-0 3/4\"", 120.75)]
    [InlineData("10'-1/2\"", 120.5)]
    [InlineData("2*10'-6\"", 252)]
    [InlineData("(10 ft-6 in)/2", 63)]
    [InlineData("10'", 120)]
    [InlineData("3/4\"", 0.75)]
    [InlineData("5-1/2 in", 5.5)]
    [InlineData("-5-1/2 in", -5.5)]
    [InlineData("5 1/2 in", 5.5)]
    [InlineData("5-1/2\"", 5.5)]
    [InlineData("5½ in", 5.5)]
    [InlineData("1-1/2 ft", 18)]
    [InlineData("10 ft + 6 in", 126)]
    [InlineData("10 ft - (6 in)", 114)]
    [InlineData("10 ft - 18 in", 102)]
    [InlineData("1 ft/2-1/2 in", 5.5)]
    [InlineData("2.1 x 10^2", 210)]
    [InlineData("2.1X10^-1 in", 0.21)]
    [InlineData("2.1 x 10²", 210)]
    public void A_length_is_read_as_on_a_drawing(string text, double inches)
    {
        Assert.Equal(inches, Evaluate(text, "", Measure.Length, out var warnings).Constant!.Value, 1e-10);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("10 ft - 6 in", 114)]
    [InlineData("10 ft-6", 114)]
    [InlineData("2*10 ft-6 in", 234)]
    [InlineData("5 - 1/2 in", 4.5)]
    [InlineData("5-1/2", 4.5)]
    public void A_dash_that_may_be_either_subtracts_with_a_warning(string text, double inches)
    {
        Assert.Equal(inches, Evaluate(text, "", Measure.Length, out var warnings).Constant!.Value, 1e-10);
        Assert.Contains("ambiguous", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("10 ft-18 in", "ambiguous")]
    [InlineData("5-3/2 in", "ambiguous")]
    [InlineData("1'000", "thousands")]
    [InlineData("-1,200.5", "without thousands")]
    [InlineData("5 Mm", "'mm'")]
    [InlineData("5 NM", "no unit")]
    public void What_is_ambiguous_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormulaException>(() => Evaluate(text, "", Measure.Length, out _)).Message);

    [Theory]
    [InlineData("210 Gpa", 210e9)]
    [InlineData("210 mpa", 210e6)]
    [InlineData("2 KN/M2", 2000)]
    [InlineData("2 KPA", 2000)]
    [InlineData("2 N/MM^2", 2e6)]
    [InlineData("2.1 x 10^11", 2.1e11)]
    public void A_unit_may_be_in_any_case_where_only_one_can_be_meant(string text, double pascals) =>
        Assert.Equal(pascals, new Scope(new()).Evaluate(text, "", Measure.Stress).Constant!.Value, 1e-12 * pascals);

    [Theory]
    [InlineData("5 kPa * x", "is a force per length")]
    [InlineData("10 kN * x / L", "is a force,")]
    [InlineData("10 kN * (1 - x/L)", "is a force,")]
    [InlineData("5 kg * x/4", "is needed")]
    [InlineData("3 * 20 K * x", "is needed")]
    [InlineData("62.4 pcf * (10 ft - z)", "is needed")]
    [InlineData("1000 kg/m^3 * 1 g * z", "is needed")]
    [InlineData("5 kPa + x", "adds")]
    [InlineData("5 kPa * step(x - 2 s)", "adds")]
    [InlineData("5 kPa * sin(x / 2 s)", "'sin'")]
    [InlineData("5 kPa * x/L", null)]
    [InlineData("5 kPa * x / 2 m", null)]
    [InlineData("5 kPa * (1 - x/4)", null)]
    [InlineData("5 kPa * (4 - z)", null)]
    [InlineData("(4 - z) kPa", null)]
    [InlineData("9810 * (4 m - z)", null)]
    [InlineData("9.81 kN/m^3 * max(0, L - z)", null)]
    [InlineData("1000 kg/m^3 * 9.81 * z", null)]
    [InlineData("5 kPa * sin(pi*x/L) * sin(y)", null)]
    [InlineData("5 kPa * sqrt(1 - (x^2 + y^2)/L^2)", null)]
    [InlineData("5 kPa + 1000*x", null)]
    [InlineData("q * x * L", null)]
    [InlineData("x^2 + x", null)]
    public void A_pressure_that_varies_has_its_dimension_checked(string text, string? doubt)
    {
        Evaluate(text, "xyz", Measure.Stress, out var warnings);

        Assert.Equal(doubt is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(doubt!, warning));
    }

    [Theory]
    [InlineData("0.1 g * t", 0)]
    [InlineData("0.3 G * sin(2*pi*t) * exp(-t / 2 s)", 0)]
    [InlineData("300 gal * min(1, t/0.5)", 0)]
    [InlineData("5 kN * t", 1)]
    [InlineData("1 g * step(t - 2 m)", 1)]
    public void A_time_may_serve_as_a_number_of_seconds(string text, int doubts)
    {
        Evaluate(text, "t", Measure.Acceleration, out var warnings);

        Assert.Equal(doubts, warnings.Count);
    }

    [Theory]
    [InlineData("fix: clamped", "fix: Fixed")]
    [InlineData("members:\n", "\t\nmembers:\n \t\n\t# the beam\n")]
    [InlineData("210 GPa", "2.1 x 10^11 Pa")]
    [InlineData("materials:", "units: {length: M}\nmaterials:")]
    public void Another_spelling_gives_the_same_model(string usual, string other) => Assert.Equal(
        ModelFile.ToYaml(ModelFile.Parse(Samples.Beam).Model),
        ModelFile.ToYaml(ModelFile.Parse(Samples.Beam.Replace(usual, other)).Model));

    [Theory]
    [InlineData("fy: -1", "fy: -1,200.5", "Write -1200.5,")]
    [InlineData("fy: -1", "fy: -1,200", "Write -1200 for a thousands separator, or -1.200 for")]
    [InlineData("fy: -1", "fy: -1,25", "as in -1.25")]
    [InlineData("B: [1, 0]", "B: [1,200.5, 0]", "Write 1200.5,")]
    public void A_comma_in_a_number_gets_the_right_advice(string usual, string other, string advice) =>
        Assert.Contains(advice, Assert.Single(Samples.Errors(Samples.Beam.Replace(usual, other))));

    /// <summary>In a model of inches, with a length L and a bare number q.</summary>
    private static Expression Evaluate(string text, string variables, Measure measure, out List<string> warnings)
    {
        var scope = new Scope(new(length: 0.0254));
        scope.Define("L", "4 m");
        scope.Define("q", "3");
        warnings = [];
        return scope.Evaluate(text, variables, warnings.Add, measure);
    }
}
