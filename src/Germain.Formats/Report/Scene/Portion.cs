using System.Runtime.InteropServices;

namespace Germain.Formats.Report;

/// <summary>Some of a scene's mesh parts and members, by their indices, with what is drawn of them.</summary>
internal sealed class Portion(Scene scene, IReadOnlyList<int> parts, IReadOnlyList<int> members)
{
    public Scene Scene => scene;

    public IReadOnlyList<int> Parts => parts;

    public IReadOnlyList<int> Members => members;

    public bool IsWhole => parts.Count == scene.Mesh.Parts.Count && members.Count == scene.Mesh.Members.Count;

    public List<int> Triangles => field ??= OfSkin(scene.Skin.Triangles, piece => piece.Triangles);

    public List<int> Edges => field ??= OfSkin(scene.Skin.Edges, piece => piece.Edges);

    public List<int> Outline => field ??= OfSkin(scene.Skin.Outline, piece => piece.Outline);

    /// <summary>The segments of its members, as pairs of vertices. The whole scene's also has its springs.</summary>
    public List<int> Lines => field ??= IsWhole ? scene.Lines :
    [
        .. from member in members
           from vertex in Enumerable.Range(scene.MemberStart[member], scene.Stations[member].Length - 1)
           from end in new[] { vertex, vertex + 1 }
           select end,
    ];

    /// <summary>The first and last vertex of each member.</summary>
    public List<int> Chords => field ??= [.. members.SelectMany(member => scene.Chords.GetRange(2 * member, 2))];

    /// <summary>The regions and members that lie wholly in a place.</summary>
    public static Portion At(Scene scene, Place place)
    {
        var (mesh, selection) = (scene.Mesh, scene.Mesh.Select(place, place));
        var nodes = selection.Nodes.ToHashSet();
        var parts = Enumerable.Range(0, mesh.Parts.Count).Where(part => mesh.Parts[part].Nodes.All(nodes.Contains));
        return new(scene, [.. parts], selection.Members);
    }

    /// <summary>Its own vertices' points, among those of the whole scene.</summary>
    public Vec3[] Among(Vec3[] positions) =>
        IsWhole ? positions : [.. Edges.Concat(Lines).Select(vertex => positions[vertex])];

    private List<int> OfSkin(List<int> all, Func<SkinPiece, Range> rangeOf)
    {
        if (IsWhole)
            return all;
        var own = new List<int>();
        foreach (var part in parts)
            own.AddRange(CollectionsMarshal.AsSpan(all)[rangeOf(scene.Skin.Pieces[part])]);
        return own;
    }
}

/// <summary>What a figure shows, and along which line of sight; by default the one that suits what is drawn.</summary>
internal sealed record View(Portion Shown, Vec3? Sight = null);
