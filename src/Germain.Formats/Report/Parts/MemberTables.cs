using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>Tables of the forces in members.</summary>
internal static class MemberTables
{
    private const int MostMembers = 30;

    /// <summary>
    /// End forces and extremes of every member of a small frame; of a large one, the members that govern each force.
    /// </summary>
    public static void AddForces(Page page, CasePose pose)
    {
        var mesh = page.Mesh;
        var quantities = MemberQuantities.Of(mesh.Kind).Where(entry => pose.Carries(entry.Quantity)).ToList();
        if (quantities.Count == 0)
            return;
        if (mesh.Members.Count > MostMembers)
        {
            AddGoverning(
                page, "Extreme member forces",
                quantities.ConvertAll(entry => (entry.Name, entry.Quantity, pose.RangeOf(entry.Quantity)!)));
            return;
        }

        var members = Enumerable.Range(0, mesh.Members.Count).Select(pose.Result.Member).ToList();
        var uniform = members.TrueForAll(member => quantities.TrueForAll(entry =>
            member.Extremes(entry.Quantity) is not { } found
                || found.Max - found.Min <= 1e-7 * found.Magnitude + pose.Noise(entry.Quantity.Unit())));
        int[] places = uniform ? [0] : [0, 1, 2];
        var rows = members.SelectMany(member => places.Select(place => (Member: member, Place: place))).ToList();
        var note = uniform ? null : "The peak of each column is its largest value anywhere along the member.";
        static string NameOf(Member member, int place) => place == 0 ? member.Start : place == 1 ? member.End : "peak";
        var table = new Table("Member forces") { Note = note, GroupsOf = places.Length }
            .Text("Member", rows.Select(row => row.Place == 0 ? row.Member.Member.Name : ""))
            .Text("At", rows.Select(row => uniform ? null : NameOf(row.Member.Member, row.Place)));
        foreach (var (name, quantity) in quantities)
        {
            double[] values = [.. rows.Select(row => ValueOf(row.Member, quantity, uniform ? 2 : row.Place))];
            var unit = page.Units.For(quantity.Unit(), pose.Largest(quantity.Unit()));
            table.Numbers(name, values, unit, pose.Noise(quantity.Unit()),
                pose.Largest(quantity.Unit()));
        }
        page.Add(table);
        AddChords(page, members);
    }

    /// <summary>
    /// The worst value of each force over all members and combinations, and for a small frame each member's own.
    /// </summary>
    public static void AddEnvelope(Page page, Envelope envelope, GoverningForces governing)
    {
        var mesh = page.Mesh;
        var quantities = MemberQuantities.Of(mesh.Kind)
            .Where(entry => governing.Carries(entry.Quantity)).ToList();
        AddGoverning(page, "Governing member forces", quantities.ConvertAll(entry =>
        {
            var (least, greatest) = governing[entry.Quantity]!.Value;
            var range = new Extremes(least.Value, default, greatest.Value, default);
            return (entry.Name, entry.Quantity,
                new MemberRange(range, $"{least.Member}, under {least.Case}", $"{greatest.Member}, under {greatest.Case}"));
        }));
        if (mesh.Members.Count > MostMembers)
            return;

        var bounds = Enumerable.Range(0, mesh.Members.Count).Select(envelope.OfMember).ToList();
        var table = new Table("Envelope of each member") { GroupsOf = 2 }
            .Text("Member", mesh.Members.SelectMany(member => new[] { member.Member.Name, "" }))
            .Text("Bound", mesh.Members.SelectMany(_ => (string[])["greatest", "least"]));
        foreach (var (name, quantity) in quantities)
        {
            double[] values = [.. bounds.SelectMany(own =>
                own[(int)quantity]?.Extremes is { } found ? [found.Max, found.Min] : new[] { double.NaN, double.NaN })];
            table.Numbers(name, values, page.Units.For(quantity.Unit(), Table.Largest(values)),
                governing.Noise(quantity.Unit()));
        }
        page.Add(table);
    }

    private static void AddChords(Page page, List<MemberResult> members)
    {
        var bent = members.Select(member => (member.Member.Name, Chord: member.ChordDeflection.GetValueOrDefault()))
            .Where(one => one.Chord.OfSpan > 1e-9).ToList();
        if (bent.Count == 0)
            return;
        double[] distances = [.. bent.Select(one => one.Chord.Distance)];
        page.Add(
            new Table("Deflection from the chord") { Note = "The chord is the straight line between a member's displaced ends." }
            .Text("Member", bent.Select(one => one.Name))
            .Numbers("Deflection", distances, page.Units.For(MemberQuantity.DeflectionY.Unit(), Table.Largest(distances)))
            .Text("Of its length", bent.Select(one => FormattableString.Invariant($"1/{1 / one.Chord.OfSpan:N0}"))));
    }

    private static double ValueOf(MemberResult member, MemberQuantity quantity, int place)
    {
        static double Larger(double min, double max) => -min > max * (1 + 1e-9) ? min : max;
        if (place == 2)
            return member.Extremes(quantity) is { } found ? Larger(found.Min, found.Max) : double.NaN;
        var forces = place == 0 ? member.Start : member.End;
        if (quantity.IsForce())
            return forces[(int)quantity];
        if (quantity == MemberQuantity.Bimoment)
            return member.Element.Warps ? forces.B : double.NaN;
        return member.Stress(forces, place * member.Length) is var (min, max) ? Larger(min, max) : double.NaN;
    }

    private static void AddGoverning(
        Page page, string caption, List<(string Name, MemberQuantity Quantity, MemberRange Found)> rows)
    {
        var units = rows.ConvertAll(row => page.Units.For(row.Quantity.Unit(), row.Found.Range.Largest()));
        string Value(int row, double value) =>
            Digits.Fixed(units[row].Factor * value, units[row].Factor * rows[row].Found.Range.Largest());
        page.Add(new Table(caption)
            .Text("Quantity", rows.Select(row => row.Name))
            .Text("Unit", units.Select(unit => unit.Label))
            .Written("Least", rows.Select((row, index) => Value(index, row.Found.Range.Min)))
            .Text("in member", rows.Select(row => row.Found.MinIn))
            .Written("Greatest", rows.Select((row, index) => Value(index, row.Found.Range.Max)))
            .Text("in member", rows.Select(row => row.Found.MaxIn)));
    }
}
