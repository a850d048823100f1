using Germain.Cli.Screen;
using Germain.Meshing;
using Germain.Numerics;
using Germain.Recovery;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The summary of members: each one's forces in a small frame, and the worst of them in a larger one.</summary>
internal static class MemberText
{
    private const int MostListed = 12;

    /// <summary>
    /// The most members whose extremes are searched case by case. A larger model has only its envelope summarised.
    /// </summary>
    public const int MostSearched = 10_000;

    public static void Print(Terminal terminal, CaseResult result, bool hasEnvelope, Labels labels, Execution execution)
    {
        var mesh = result.Solution.Mesh;
        if (!result.HasMembers || (hasEnvelope && mesh.Members.Count > MostSearched))
            return;
        if (mesh.Members.Count <= MostListed)
            PrintEnds(terminal, [.. result.Members.Values], mesh, labels);
        PrintWorst(terminal, mesh, labels, execution, withCases: false, index =>
        {
            var member = result.Member(index);
            return [.. Enum.GetValues<MemberQuantity>().Select(quantity =>
                member.Extremes(quantity) is { } found ? new MemberBounds(found, "", "") : (MemberBounds?)null)];
        });
        if (mesh.Members.Count <= MostSearched)
            PrintSag(terminal, result, labels);
    }

    public static void Print(Terminal terminal, Envelope envelope, Labels labels, Execution execution)
    {
        if (envelope.Mesh.Members.Count > 0)
            PrintWorst(terminal, envelope.Mesh, labels, execution, withCases: envelope.Combinations.Count > 1, envelope.OfMember);
    }

    private static void PrintSag(Terminal terminal, CaseResult result, Labels labels)
    {
        var (name, chord) = result.Members.Select(one => (one.Key, Chord: one.Value.ChordDeflection))
            .MaxBy(one => one.Chord?.OfSpan);
        if (chord is (var distance, var position, > 1e-9 and var ofSpan))
        {
            terminal.Print(
                $"  Most deflection from a chord: 1/{Number(1 / ofSpan)} of {name}, " +
                $"{Number(distance)} {labels.Of(MemberQuantity.DeflectionY.Unit())} at {Number(position)}");
        }
    }

    private static void PrintEnds(Terminal terminal, MemberResult[] members, Mesh mesh, Labels labels)
    {
        var isTruss = Array.TrueForAll(members, member => member.Element.IsBar);
        var forces = MemberQuantities.Of(mesh.Kind)
            .Where(entry => isTruss ? entry.Quantity == MemberQuantity.N : entry.Quantity.IsForce())
            .ToList();
        var scale = members.Max(
            member => forces.Max(entry => member.Extremes(entry.Quantity)!.Value.Magnitude / Arm(entry.Quantity, mesh)));
        var rows = new List<(string Name, SectionForces Forces)>();
        foreach (var (member, start, end) in members.Select(one => (one.Member, one.Start, one.End)))
        {
            if (isTruss && start == end)
                rows.Add((member.Name, start));
            else
                rows.AddRange(($"{member.Name} at {member.Start}", start), ($"{member.Name} at {member.End}", end));
        }

        TextTable.Print(
            terminal, ["member", .. forces.Select(entry => $"{entry.Name} ({labels.Of(entry.Quantity.Unit())})")], rows, row =>
            [row.Name, .. forces.Select(entry => Number(row.Forces[(int)entry.Quantity], scale * Arm(entry.Quantity, mesh)))]);
    }

    private static void PrintWorst(
        Terminal terminal, Mesh mesh, Labels labels, Execution execution, bool withCases, Func<int, MemberBounds?[]> boundsOf)
    {
        var all = new MemberBounds?[mesh.Members.Count][];
        execution.For(all.Length, 256, (from, to, _) =>
        {
            for (var member = from; member < to; member++)
                all[member] = boundsOf(member);
        });

        // A stress is shown only if every member has one, lest the greatest be missed.
        var shared = MemberQuantities.Of(mesh.Kind)
            .Where(entry => entry.Quantity == MemberQuantity.Stress
                ? Array.TrueForAll(all, one => one[(int)entry.Quantity] is not null)
                : Array.Exists(all, one => one[(int)entry.Quantity] is not null));
        var rows = shared.Select(entry =>
        {
            var each = all.Index().Where(one => one.Item[(int)entry.Quantity] is not null)
                .Select(one => (mesh.Members[one.Index].Member.Name, Bounds: one.Item[(int)entry.Quantity]!.Value));
            var (least, greatest) = (each.MinBy(one => one.Bounds.Extremes.Min), each.MaxBy(one => one.Bounds.Extremes.Max));
            var size = Math.Max(-least.Bounds.Extremes.Min, greatest.Bounds.Extremes.Max) / Arm(entry.Quantity, mesh);
            return (entry.Name, entry.Quantity, Least: least, Greatest: greatest, Size: size);
        }).ToList();
        double Scale(MemberQuantity quantity) =>
            rows.Where(row => quantity.IsForce() ? row.Quantity.IsForce() : row.Quantity.Unit() == quantity.Unit())
                .Max(row => row.Size);
        string Place(string member, double position, string governing) =>
            $"{member} at {Number(position)}{(withCases ? $", {governing}" : "")}";

        var shown = rows.FindAll(row => row.Size > 1e-11 * Scale(row.Quantity));
        TextTable.Print(terminal, ["in members", "min", "where", "max", "where"], shown, row =>
        {
            var (scale, least, greatest) = (Scale(row.Quantity) * Arm(row.Quantity, mesh), row.Least.Bounds, row.Greatest.Bounds);
            return
            [
                $"{row.Name} ({labels.Of(row.Quantity.Unit())})",
                Number(least.Extremes.Min, scale), Place(row.Least.Name, least.Extremes.MinAt, least.MinCase),
                Number(greatest.Extremes.Max, scale), Place(row.Greatest.Name, greatest.Extremes.MaxAt, greatest.MaxCase),
            ];
        });
    }

    /// <summary>The length by which a moment is compared with forces.</summary>
    private static double Arm(MemberQuantity quantity, Mesh mesh) =>
        quantity is >= MemberQuantity.T and <= MemberQuantity.Mz ? mesh.Size : 1;
}
