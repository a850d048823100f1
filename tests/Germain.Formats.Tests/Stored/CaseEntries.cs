using System.Text.Json.Nodes;

namespace Germain.Formats.Tests.Stored;

/// <summary>The entries of one load case: its part of the results document, and its whole fields.</summary>
internal sealed class CaseEntries
{
    /// <summary>Values within so many tolerances of each other count as equal, so that either may be the extreme.</summary>
    public const double TieWidth = 100;

    /// <summary>The tables whose rows are the same on every machine. That of members has a row wherever a moment peaks.</summary>
    private static readonly string[] Fields =
        ["displacements", "temperatures", "reactions", "stresses", "stresses-points", "fluxes", "fluxes-points"];

    /// <summary>Columns that follow from the others, and are left out of the sums.</summary>
    private static readonly string[] Derived = ["Mx_bottom", "My_bottom", "Mx_top", "My_top", "soil_pressure"];

    private readonly RunOutput run;
    private readonly JsonNode result;
    private readonly Dictionary<string, Table> fields = [];
    private readonly Table? members;

    public CaseEntries(RunOutput run, string analysis, string name, JsonNode result, Scales? shared = null)
    {
        (this.run, this.result, Scales) = (run, result, shared ?? new(run.Length));
        members = run.Table(analysis, name, "members");
        foreach (var field in Fields)
        {
            if (run.Table(analysis, name, field) is { } table)
                fields[field] = table;
        }

        foreach (var leaf in Leaf.Under(result))
        {
            if (MeasureOf(leaf.Path) is { } measure)
                Scales.Include(measure, leaf.Value);
        }

        foreach (var (measure, value) in fields.Values.SelectMany(Values))
            Scales.Include(measure, value);
    }

    public Scales Scales { get; }

    public IEnumerable<Entry> All() => Leaf.Entries(Leaf.Under(result), leaf => NameOf(leaf.Path), Read)
        .Concat(fields.SelectMany(pair => Digest(pair.Key, pair.Value)));

    /// <summary>A quantity has one entry for all nodes, or all members.</summary>
    public static string NameOf(string[] path) => path switch
    {
        ["displacements" or "reactions", _, var component] => $"{path[0]}/{component}",
        ["displacements" or "reactions", _, "max" or "min", var component] => $"{path[0]}/{component}",
        ["displacements" or "reactions", _, _, var component] => $"{path[0]}/{component}/cases",
        ["members", _, "max_at" or "min_at", var quantity] => $"members/{quantity}/at",
        ["members", _, "max_case" or "min_case", var quantity] => $"members/{quantity}/cases",
        ["members", _, "start" or "end" or "max" or "min", var quantity] => $"members/{quantity}",
        ["extremes", var quantity, "min" or "max"] => $"extremes/{quantity}",
        ["extremes", var quantity, "min_at" or "max_at", _] => $"extremes/{quantity}/at",
        ["temperatures" or "reaction_total" or "load_total", _] => path[0],
        _ => string.Join('/', path),
    };

    public Measure? MeasureOf(string[] path) => path switch
    {
        ["displacements" or "reactions", _, var component] => Measure.Of(component),
        ["reaction_total" or "load_total" or "heat_flow", var component] => Measure.Of(component),
        ["members", _, "start" or "end" or "max" or "min", var quantity] => Measure.Of(quantity, onMember: true),
        ["supports" or "cuts" or "loads", _, var component] => Measure.Of(component),
        ["extremes", "s11" or "s22" or "s12" or "s13" or "s23", "min" or "max"] => Measure.Of("sxx"),
        ["extremes", var quantity, "min" or "max"] => Measure.Of(quantity),
        ["peaks", var quantity, "value"] => Measure.Of(quantity),
        ["plies", _, not "tsai_wu", "min" or "max"] => Measure.Of("sxx"),
        ["members", _, "chord_deflection", "value"] => Measure.Of("ux"),
        ["members", _, "chord_deflection", "of_span"] => Measure.Of("rx"),
        ["contacts", _, "gap_min" or "slip_max"] => Measure.Of("ux"),
        ["contacts", _, "force" or "friction" or "pressure_total"] => Measure.Of("fx"),
        ["contacts", _, "resultant", var component] => Measure.Of(component),
        ["temperatures", _] => Measure.Of("temperature"),
        ["probes", var probe] => run.MeasureOf(probe),
        _ => null,
    };

    /// <summary>Whether a member has its extreme, "max" or "min", at more places than the one that is reported.</summary>
    public bool IsTiedAlong(string member, string extreme, string quantity)
    {
        var own = result["members"]![member]!;
        var value = own[extreme]![quantity]!.GetValue<double>();
        var position = own[$"{extreme}_at"]![quantity]!.GetValue<double>();
        var width = TieWidth * Scales.Read(Measure.Of(quantity, onMember: true), value).Tolerance;

        // Deflections and stresses are not tabulated along members, so nothing shows that theirs is the only such place.
        if (members is null || !members.Columns.Contains(quantity))
            return true;
        return members.Texts("member").Zip(members.Numbers("position"), members.Numbers(quantity)).Any(row =>
            row.First == member && Math.Abs(row.Second - position) > run.PlaceTolerance && Math.Abs(row.Third - value) <= width);
    }

    private static IEnumerable<(Measure Measure, double Value)> Values(Table table) =>
        from column in table.Columns.Except(Derived)
        let measure = Measure.Of(column)
        where measure is not null
        from value in table.Numbers(column)
        select (measure.Value, value);

    private IEnumerable<Entry> Digest(string name, Table table) => Values(table)
        .GroupBy(one => one.Measure, one => Scales.Read(one.Measure, one.Value))
        .Select(group => Entry.Of($"csv/{name}/{FirstColumn(table, group.Key)}...", [.. group]));

    private static string FirstColumn(Table table, Measure measure) =>
        table.Columns.First(column => Measure.Of(column) == measure);

    private Reading Read(Leaf leaf) => leaf.Path switch
    {
        ["members", var member, "max_at" or "min_at", var quantity] =>
            run.Place(leaf.Value, isTied: IsTiedAlong(member, leaf.Path[2][..3], quantity)),
        ["extremes", var quantity, "max_at" or "min_at", _] => run.Place(leaf.Value, isTied: IsTied(quantity, leaf.Path[2][..3])),
        ["peaks", .., "at", _] or ["contacts", _, "pressure_max_at", _] => new(leaf.Value, double.PositiveInfinity),
        ["plies", .., "min_at" or "max_at", _] or [.., "chord_deflection", "at"] => new(leaf.Value, double.PositiveInfinity),
        ["peaks", var quantity, "error"] when IsRoundOff(quantity) => new(leaf.Value, double.PositiveInfinity),
        ["peaks", .., "error"] => RunOutput.Fraction(leaf.Value),
        ["energy_error" or "imbalance" or "probe_errors", ..] => RunOutput.Fraction(leaf.Value),
        _ => Scales.Read(MeasureOf(leaf.Path), leaf.Value),
    };

    private bool IsRoundOff(string quantity) =>
        Scales.Read(Measure.Of(quantity), result["peaks"]![quantity]!["value"]!.GetValue<double>()) is var (value, tolerance)
        && Math.Abs(value) <= tolerance;

    /// <summary>Whether a field has its extreme at several nodes, as in any symmetric model, or is not tabulated.</summary>
    private bool IsTied(string quantity, string extreme)
    {
        var value = result["extremes"]![quantity]![extreme]!.GetValue<double>();
        var width = TieWidth * Scales.Read(Measure.Of(quantity), value).Tolerance;
        string[] names = [quantity, $"{quantity}_top", $"{quantity}_bottom"];
        var places =
            from table in fields.Values
            where table.Columns.Contains("node")
            from column in names.Except(Derived).Append(quantity).Intersect(table.Columns)
            from row in table.Numbers(column).Zip(table.Points)
            where Math.Abs(row.First - value) <= width
            select row.Second;
        return places.Distinct().Take(2).Count() != 1;
    }
}
