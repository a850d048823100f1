namespace Germain.Formats.Tests;

public class GuideTests
{
    public static TheoryData<string> Guides => [.. Guide.All];

    public static TheoryData<string> WithoutPeers => [.. Guide.All.Except(Guide.WithPeers)];

    [Theory]
    [MemberData(nameof(Guides))]
    public void A_guide_quotes_its_template(string name)
    {
        var guide = new Guide(name);
        var quoted = guide.Page.Blocks("yaml").SelectMany(block => block.Split('\n'));
        Assert.Empty(quoted.Except(guide.Template.Split('\n')));
    }

    [Theory]
    [MemberData(nameof(WithoutPeers))]
    public void A_guide_prints_what_it_shows(string name)
    {
        using var scratch = new Scratch();
        new Guide(name).Follow(scratch.Folder);
        Assert.True(File.Exists(scratch[$"{name}.yaml"]));
    }

    [Theory]
    [InlineData("{type: nonlinear}", "{type: nonlinear, until: {probe: sag, value: -6 mm}}", "main", -6)]
    [InlineData("{type: nonlinear}", "{type: nonlinear, stages: {loaded: {main: 1}, unloaded: {main: 0}}}", "unloaded", 0)]
    [InlineData("{type: nonlinear}", "{type: static}", "main", -4.875)]
    public void The_changes_that_the_nonlinear_guide_suggests_work(string old, string changed, string name, double sag)
    {
        var solution = ModelFile.Parse(new Guide("nonlinear").Template.Replace(old, changed)).Model.Solve();
        Assert.Equal(sag, solution.Case(name).Probes["sag"], 0.005);
    }
}
