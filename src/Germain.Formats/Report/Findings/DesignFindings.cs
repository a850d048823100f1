using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The main results that only some structures have: of plies, storeys, contacts, supports and envelopes.</summary>
internal sealed class DesignFindings(Findings findings, Survey survey)
{
    private const int MostOfEnvelope = 6;

    private static readonly string[] Ranks = ["greatest", "second", "third", "fourth"];

    private readonly List<CaseResult> cases = [.. survey.Result.Cases.Values];

    public void Add()
    {
        OfPlies();
        OfStoreys();
        OfContacts();
        if (!survey.IsHeat && cases.MaxBy(one => one.ReactionTotal.Force.Length) is { } heaviest)
            OfSupports(heaviest);
        if (survey.Envelope?.Envelope is { Varies: true } envelope)
            OfEnvelope(envelope);
    }

    private void OfPlies()
    {
        if (cases.MinBy(one => one.CriticalPly?.StrengthRatio?.Value) is not { CriticalPly: { } ply } worst)
            return;
        var (ratio, at) = ply.StrengthRatio!.Value;
        var where = $"in ply {ply.Ply} of {ply.Section}, at {findings.Mesh.Coordinates(at)}{survey.Under(worst.Name)}";
        findings.Headline("Least strength ratio", Digits.Short(ratio, findings.Significant), where);
    }

    private void OfStoreys()
    {
        var rows = cases.SelectMany(one => StoreyRow.Of(findings.Mesh, one))
            .Concat(survey.Envelope is { } whole && findings.Mesh.Model.Storeys.Count > 0 ? StoreyRow.Of(whole.Envelope) : [])
            .ToList();
        if (rows.Where(row => row.Quantity.IsDrift).MaxBy(row => Math.Abs(row.Value) / row.Height) is not { } worst
            || Math.Abs(worst.Value) < 1e-9 * worst.Height)
            return;
        var share = $"1/{Digits.Count((long)Math.Round(worst.Height / Math.Abs(worst.Value)))}";
        findings.Headline(
            "Largest storey drift", findings.Units.For(Powers.Length, worst.Value), Math.Abs(worst.Value),
            $"{share} of {worst.Storey.Name}, along {"xy"[worst.Quantity.Axis]}{survey.Under(worst.Case)}");
        var shear = rows.Where(row => !row.Quantity.IsDrift).MaxBy(row => Math.Abs(row.Value))!;
        if (Math.Abs(shear.Value) > 1e-6 * shear.Weight)
        {
            findings.Headline(
                "Largest storey shear", findings.Units.For(Powers.Force, shear.Value), Math.Abs(shear.Value),
                $"in {shear.Storey.Name}, along {"xy"[shear.Quantity.Axis]}{survey.Under(shear.Case)}");
        }
    }

    private void OfContacts()
    {
        var names = cases.Take(1).SelectMany(one => one.Contacts.Keys);
        foreach (var (name, worst, rank) in Greatest(names, (one, name) => one.Contacts[name].PressureMax))
        {
            var (pressure, at) = (worst.Contacts[name].PressureMax, worst.Contacts[name].PressureMaxAt);
            var where = pressure > 0 ? findings.At(at) + survey.Under(worst.Name) : "it stays open";
            var unit = findings.Units.For("contact_pressure", pressure);
            findings.Headline($"Contact pressure of {name}", unit, pressure, where + rank);
        }
    }

    private void OfSupports(CaseResult heaviest)
    {
        void Add(string name, Vec3 force, string under, string rank = "")
        {
            var axis = Enumerable.Range(0, 3).MaxBy(one => Math.Abs(force[one]));
            var mostly = Math.Abs(force[axis]) > 0.9999 * force.Length ? "" : "mostly ";
            var sense = heaviest.State is null ? "" : force[axis] < 0 ? "−" : "+";
            var direction = $"{mostly}along {sense}{"xyz"[axis]}{survey.Under(under)}{rank}";
            findings.Headline(name, findings.Units.For(Powers.Force, force.Length), force.Length, direction);
        }

        // Peaks do not occur together, and have no resultant.
        var total = heaviest.ReactionTotal.Force;
        if (heaviest.State is null)
        {
            foreach (var axis in Enumerable.Range(0, 3).Where(axis => total[axis] > 0.05 * total.Length))
                Add("Base reaction", total[axis] * Vec3.Axis(axis), heaviest.Name);
            return;
        }

        var noise = Math.Max(1e3 * (total + heaviest.LoadTotal.Force).Length, survey.Governing!.Value.Pose.Noise(Powers.Force));
        if (total.Length > noise && heaviest.LoadTotal.Force.Length > 0)
            Add("Total reaction", total, heaviest.Name);
        var names = heaviest.Supports.Count > 1 ? heaviest.Supports.Keys : [];
        foreach (var (name, worst, rank) in Greatest(names, (one, name) => one.Supports[name].Force.Length))
        {
            if (worst.Supports[name].Force.Length > noise)
                Add($"Force of support {name}", worst.Supports[name].Force, worst.Name, rank);
        }
    }

    /// <summary>Each named thing with its worst case. Of many, the greatest few are taken, with words for their rank.</summary>
    private IEnumerable<(string Name, CaseResult Worst, string Rank)> Greatest(
        IEnumerable<string> names, Func<CaseResult, string, double> size)
    {
        var all = names.Select(name => (Name: name, Worst: cases.MaxBy(one => size(one, name))!)).ToList();
        return all.Count <= Ranks.Length
            ? all.Select(one => (one.Name, one.Worst, ""))
            : all.OrderByDescending(one => (float)size(one.Worst, one.Name))
                .Zip(Ranks, (one, rank) => (one.Name, one.Worst, $", the {rank} of {Digits.Count(all.Count)}"));
    }

    /// <summary>No case holds these results, so the worst of them would otherwise be missed.</summary>
    private void OfEnvelope(Envelope envelope)
    {
        string Under(string combination) => envelope.Combinations.Count > 1 ? $", under {combination}" : "";
        if (envelope.Extremes.GetValueOrDefault("uz") is var (range, leastUnder, greatestUnder) && range.Largest() > 0)
        {
            var (uz, at) = range.Peak();
            var where = $"uz {findings.At(at)}{Under(uz < 0 ? leastUnder : greatestUnder)}";
            findings.Headline("Deflection, envelope", findings.Units.For(Powers.Length, uz), uz, where);
        }

        foreach (var row in envelope.Rows().Where(row => row.Kind is "probe" or "path mean").Take(MostOfEnvelope))
        {
            var (min, minCase, max, maxCase) = row.Bounds;
            var (value, under) = -min > max ? (min, minCase) : (max, maxCase);
            findings.Headline(
                $"{row.Name}, envelope", findings.Units.For(row.Quantity, value, row.IsOnMember).Amount(value),
                $"{row.Quantity} of the {row.Kind}{Under(under)}");
        }
    }
}
