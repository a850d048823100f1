using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Tables;

/// <summary>The tables of named supports, cuts and paths.</summary>
internal sealed partial class CsvFiles
{
    private void AddPlaces(StaticResult result)
    {
        var components = mesh.Kind.Components();
        string[] actions =
            [.. components.Select(one => FreedomSets.ActionNames[one]).Select(name => $"{name} ({units.Coherent(name)})")];
        IEnumerable<(string, double[])> Rows(IReadOnlyDictionary<string, Wrench> named) =>
            named.Select(one => (one.Key, Array.ConvertAll(components, component => one.Value[component])));
        AddByCase(result, "supports", ["support", .. actions], one => Rows(one.Supports));
        AddByCase(result, "slack", ["part", "share", $"opening ({units.Length})"], one =>
            one.Slack.Select(part => (part.Title, new[] { part.Share, part.Opening })));
        AddByCase(result, "cuts", ["cut", .. actions], one => Rows(one.Cuts));
        AddByCase(result, "springs", ["spring", .. actions], one => Rows(one.Springs));
        AddContacts(result, components, actions);
        var ofStoreys = StoreyQuantity.Of(mesh.Kind);
        AddByCase(result, "storeys", ["storey", .. ofStoreys.Select(one => $"{one.Name} ({units.Coherent(one.Unit)})")],
            one => one.Storeys.Select(row => (row.Key, Array.ConvertAll(ofStoreys, quantity => quantity.In(row.Value)))));
        AddByCase(result, "cuts", ["cut", $"power ({units.Coherent("heat")})"], one =>
            one.CutPowers.Select(cut => (cut.Key, new[] { cut.Value })));
        foreach (var path in mesh.Model.Paths)
        {
            if (result.Cases.Values.FirstOrDefault()?.Paths.GetValueOrDefault(path.Name) is not { } first)
                continue;
            string[] headings =
                ["path", $"distance ({units.Length})", path.Value.In(units.Coherent(path.Value, first.IsOnMembers))];
            AddByCase(result, $"path-{path.Name}", headings, one =>
                one.Paths[path.Name].Distance.Zip(one.Paths[path.Name].Values, (at, value) => (path.Name, new[] { at, value })));
        }
    }

    private void AddByCase(
        StaticResult result, string name, string[] headings, Func<CaseResult, IEnumerable<(string, double[])>> rowsOf) =>
        Add([result.Name, name], ["case", .. headings], result.Cases.Values.Sum(one => rowsOf(one).LongCount()), csv =>
        {
            foreach (var one in result.Cases.Values)
            {
                foreach (var (label, numbers) in rowsOf(one))
                {
                    csv.Text(one.Name);
                    csv.Text(label);
                    Array.ForEach(numbers, number => csv.Number(number));
                    csv.EndRow();
                }
            }
        });
}
