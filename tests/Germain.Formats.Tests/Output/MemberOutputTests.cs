using System.Text;

namespace Germain.Formats.Tests;

public class MemberOutputTests
{
    [Fact]
    public void The_document_and_the_summary_name_the_governing_combination()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("beam.yaml", """
            materials: {m: {E: 1000}}
            sections: {s: {material: m, rectangle: {b: 0.5, h: 2}}}
            nodes: {A: [0, 0], B: [4, 0]}
            members: {AB: {nodes: [A, B], section: s}}
            supports: [{at: [A, B], fix: pinned}]
            loads: {dead: [{at: AB, qy: -1}], wind: [{at: AB, position: 1, fy: 8}]}
            combinations: {down: {dead: 1.5}, up: {dead: 1, wind: 1}}
            probes: {mid: {at: AB, position: 2, value: M}}
            """);
        var envelope = Call.Of("run", path, "--json", "--write", "none").Json["analyses"]!["static"]!["envelope"]!;

        var member = envelope["members"]!["AB"]!;
        Assert.Equal(3, (double)member["max"]!["M"]!, 1e-12);
        Assert.Equal(2, (double)member["max_at"]!["M"]!, 1e-12);
        Assert.Equal(-4.5, (double)member["min"]!["M"]!, 1e-12);
        Assert.Equal(13.5, (double)member["max"]!["stress"]!, 1e-12);
        Assert.Equal(("down", "up"), ((string?)member["max_case"]!["M"], (string?)member["min_case"]!["M"]));
        Assert.Equal(-4, (double)envelope["reactions"]!["A"]!["min"]!["fy"]!, 1e-12);
        Assert.Equal(-2, (double)envelope["probes"]!["mid"]!["min"]!, 1e-12);
        Assert.Contains("AB at 1, up", Call.Of("run", path, "--tables", "--write", "none").Succeeded().Output);
    }

    [Fact]
    public void A_table_longer_than_a_batch_keeps_every_member_in_order()
    {
        const int Count = 2100;
        var model = new StringBuilder("materials: {m: {E: 1e9}}\nsections: {s: {material: m, A: 1}}\n")
            .Append("supports: [{at: 0, fix: pinned}]\nloads: {main: [{at: {y: 0}, fx: 1}]}\nnodes:\n")
            .AppendJoin("", Enumerable.Range(0, Count + 1).Select(i => $"  {i}: [{i}, 0]\n")).Append("members:\n")
            .AppendJoin(
                "", Enumerable.Range(0, Count).Select(i => $"  m{i}: {{nodes: [{i}, {i + 1}], section: s, type: bar}}\n"));
        using var scratch = new Scratch();
        var document = Call.Of("run", scratch.Write("rod.yaml", model.ToString()), "--json", "--write", "none").Json;

        var members = document["analyses"]!["static"]!["cases"]!["main"]!["members"]!.AsObject();
        Assert.Equal(Enumerable.Range(0, Count).Select(i => $"m{i}"), members.Select(member => member.Key));
        Assert.All(members.Index(), member => Assert.Equal(Count - member.Index, (double)member.Item.Value!["end"]!["N"]!, 1e-4));
    }
}
