using Germain.Formats.Tests;

namespace Germain.Peers.Tests.Calculix;

/// <summary>Follows the guides that need Gmsh and the real FreeCAD.</summary>
public sealed class GuideTests
{
    public static TheoryData<string> Guides => [.. Guide.WithPeers];

    [Theory]
    [MemberData(nameof(Guides))]
    public void A_guide_prints_what_it_shows(string name)
    {
        using var programs = new Programs();
        File.CreateSymbolicLink(Path.Combine(programs.Folder, "germain"), Path.Combine(AppContext.BaseDirectory, "Germain.Cli"));
        string[] profile = ["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"];
        var path = $"PATH={programs.Folder}:{Environment.GetEnvironmentVariable("PATH")}";

        new Guide(name).Follow(
            programs.Folder, words =>
                programs.Start("env", [.. profile.Select(one => $"{one}={programs.Folder}"), path, .. words]));

        Assert.True(File.Exists(Path.Combine(programs.Folder, $"{name}.yaml")));
    }
}
