using System.Text.Json;
using Germain.Formats.Json;

namespace Germain.Formats.Report;

/// <summary>What the viewer needs to hide parts of a scene, and to draw members with their sections.</summary>
internal static class PartsPayload
{
    /// <summary>Each region is a part, and so are the members of each section.</summary>
    public static void WriteParts(this Utf8JsonWriter json, Scene scene)
    {
        var mesh = scene.Mesh;
        var regions = mesh.Parts.Index().GroupBy(
            part => (part.Item.Region.Name, part.Item.Region.Type), part => scene.Skin.Pieces[part.Index]);
        json.Objects("regions", regions, region =>
        {
            void Write(string name, Func<SkinPiece, Range> rangeOf) => json.Numbers(
                name, [.. region.Select(rangeOf).SelectMany(range => new double[] { range.Start.Value, range.End.Value })]);
            json.WriteString("name", region.Key.Name);
            json.WriteBoolean("solid", region.Key.Type == RegionType.Solid);
            Write("triangles", piece => piece.Triangles);
            Write("edges", piece => piece.Edges);
            Write("outline", piece => piece.Outline);
            Write("tetrahedra", piece => piece.Tetrahedra);
        });

        var (sections, names) = Numbered(mesh.Members.Select(member => member.Member.Section.Name));
        json.Strings("sectionNames", names);
        json.WriteIndices("memberSections", sections, 1);
    }

    public static void WriteShapes(this Utf8JsonWriter json, Scene scene)
    {
        var members = scene.Mesh.Members.Select(member => member.Member).ToList();
        var (indices, kinds) = Numbered(
            members.Select(member => (member.Section.Profile, member.EndSection?.Profile, member.Offset)));
        json.WriteIndices("memberShapes", indices, 1);
        json.Objects("shapes", Enumerable.Range(0, kinds.Count), kind =>
        {
            var (start, end) = MemberOutlines.Of(members[indices.IndexOf(kind)]) ?? ([], []);
            json.Objects("loops", start.Zip(end), loop =>
            {
                json.Numbers("start", [.. loop.First.SelectMany(corner => new double[] { (float)corner.X, (float)corner.Y })]);
                json.Numbers("end", [.. loop.Second.SelectMany(corner => new double[] { (float)corner.X, (float)corner.Y })]);
            });
        });
    }

    /// <summary>The distinct items, and each item's index among them.</summary>
    private static (List<int> Indices, List<T> Distinct) Numbered<T>(IEnumerable<T> items)
        where T : notnull
    {
        var numbers = new Dictionary<T, int>();
        var indices = items.Select(item => numbers.TryAdd(item, numbers.Count) ? numbers.Count - 1 : numbers[item]).ToList();
        return (indices, [.. numbers.Keys]);
    }
}
