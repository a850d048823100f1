namespace Germain.Formats.Tests;

public class GrowthGuardTests
{
    [Fact]
    public void Every_list_of_a_model_has_its_growth_measured()
    {
        var bench = File.ReadAllText(Repository.PathOf("bench/Germain.Bench/ListModels.cs"));
        var lists = typeof(Model).GetProperties()
            .Where(property => property.PropertyType != typeof(string))
            .Where(property => property.Name != nameof(Model.UserCells)) // The benchmarks are files, which cannot hold code.
            .Where(property => property.PropertyType.IsAssignableTo(typeof(System.Collections.IEnumerable)))
            .Select(property => $"nameof(Model.{property.Name})").ToList();

        Assert.NotEmpty(lists);
        var missing = lists.FindAll(list => !bench.Contains(list, StringComparison.Ordinal));
        Assert.True(missing.Count == 0, $"Add a line to ListModels for {string.Join(", ", missing)}.");
    }
}
