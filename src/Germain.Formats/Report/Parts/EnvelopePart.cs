using Germain.Elements;
using Germain.Formats.Text;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>The figures and tables of an envelope.</summary>
internal sealed class EnvelopePart(Page page, EnvelopePose pose, GoverningForces? governing)
{
    private readonly Envelope envelope = pose.Envelope;

    private bool HasCases => envelope.Combinations.Count > 1;

    public void Add()
    {
        page.Subject = "envelope";
        var storeys = StoreyFigures.Of(page, StoreyRow.Of(envelope));
        page.Add(page.Figures.Width, [.. storeys, .. RegionFigures.Of(page, pose, brief: false), .. OfMembers()]);
        if (governing is not null)
            MemberTables.AddEnvelope(page, envelope, governing);
        AddExtremes();
        foreach (var kind in envelope.Rows().Significant().GroupBy(row => row.Kind))
            AddTable($"Envelope of each {kind.Key}", [.. kind]);
    }

    private IEnumerable<Figure> OfMembers()
    {
        if (governing is null)
            yield break;
        if (governing.WorstMoment is var (moment, worst) && FrameDiagrams.PlaneOf(page.Scene, worst.Member, moment) is { } plane)
        {
            var unit = page.Units.For(Powers.Moment, worst.Value);
            yield return new(
                new FrameDiagrams(plane, page.Figures.Width).Envelope(pose, moment, unit),
                $"Greatest and least bending moment {moment} ({unit.Label}). Only the frame of member {worst.Member} is drawn.");
        }

        if (page.Mesh.Members.Count > SceneFigures.MostDrawnMembers)
            yield break;
        foreach (var (name, quantity) in MemberQuantities.Of(page.Mesh.Kind).Where(entry => governing.Carries(entry.Quantity)))
        {
            var isShear = quantity is MemberQuantity.Vy or MemberQuantity.Vz;
            var isWanted = quantity is MemberQuantity.My or MemberQuantity.Mz || (isShear && page.Scene.IsFlat)
                || quantity == MemberQuantity.N;
            if (!isWanted)
                continue;
            var unit = page.Units.For(quantity.Unit(), governing.Largest(quantity.Unit()));
            var force = isShear ? "shear force" : quantity == MemberQuantity.N ? "axial force" : "bending moment";
            var caption = $"Greatest and least {force} {name} ({unit.Label}).";
            var diagrams = new FrameDiagrams(new(page.Scene.Whole), page.Figures.Width);
            yield return new(diagrams.Envelope(pose, quantity, unit), caption);
        }
    }

    private void AddExtremes()
    {
        var shown = envelope.Extremes.Where(one => one.Value.Extremes.Largest() > 0 && NodeTables.IsListed(page, pose, one.Key))
            .ToList();
        if (shown.Count == 0)
            return;
        var units = shown.ConvertAll(one => page.Units.For(one.Key, one.Value.Extremes.Largest()));
        string Value(int row, double value) => NodeTables.Extreme(shown[row].Key, units[row], value, shown[row].Value.Extremes);
        var hasDesign = shown.Exists(one => DesignMoments.IndexOf(one.Key) >= 0);
        var note = hasDesign ? "Mx_bottom to My_top are Wood and Armer's moments." : null;
        page.Add(new Table("Envelope of the regions") { Note = note }
            .Text("Quantity", shown.Select(one => one.Key)).Text("Unit", units.Select(unit => unit.Label))
            .Written("Least", shown.Select((one, row) => Value(row, one.Value.Extremes.Min)))
            .Text("at", shown.Select(one => page.Mesh.Coordinates(one.Value.Extremes.MinAt) + Under(one.Value.MinCase)))
            .Written("Greatest", shown.Select((one, row) => Value(row, one.Value.Extremes.Max)))
            .Text("at", shown.Select(one => page.Mesh.Coordinates(one.Value.Extremes.MaxAt) + Under(one.Value.MaxCase))));
    }

    private void AddTable(string caption, List<EnvelopeRow> all)
    {
        var shown = all.Take(Table.MostRows).ToList();
        var sizes = shown.ConvertAll(row => shown.Where(other => other.Quantity == row.Quantity).Max(other => other.Size));
        var units = shown.Select((row, i) => page.Units.For(row.Quantity, sizes[i], row.IsOnMember)).ToList();
        string Value(int i, double value) => Digits.Fixed(units[i].Factor * value, units[i].Factor * sizes[i]);
        page.Add(new Table(caption)
            .Text("Name", shown.Select((row, i) => i > 0 && shown[i - 1].Name == row.Name ? "" : row.Name))
            .Text("Quantity", shown.Select(row => row.Quantity)).Text("Unit", units.Select(unit => unit.Label))
            .Written("Least", shown.Select((row, i) => Value(i, row.Bounds.Min)))
            .Text("under", shown.Select(row => HasCases ? row.Bounds.MinCase : null))
            .Written("Greatest", shown.Select((row, i) => Value(i, row.Bounds.Max)))
            .Text("under", shown.Select(row => HasCases ? row.Bounds.MaxCase : null))
            .Showing(shown.Count, all.Count, "the first. results.json has them all."));
    }

    private string Under(string combination) => HasCases ? $", under {combination}" : "";
}
