using Germain.Meshing;

namespace Germain.Formats.Report;

/// <summary>The faces of a CAD part, numbered on it from four sides, with the place that selects each.</summary>
internal static class FacesPart
{
    /// <summary>Adds the part, if there are faces. The unit follows the lengths of each place.</summary>
    public static void Add(Page page, IReadOnlyList<PartFace> faces, string unit = "")
    {
        if (faces.Count == 0)
            return;
        page.StartPart("Faces");

        // From these four, a face that points in any direction is seen by at least one.
        var usual = Projection.Oblique;
        (Vec3 Sight, string Name)[] sides =
        [
            (usual, "From the front and above."), (new(-usual.X, -usual.Y, usual.Z), "From behind and above."),
            (new(-usual.X, usual.Y, -usual.Z), "From the front and below."),
            (new(usual.X, -usual.Y, -usual.Z), "From behind and below."),
        ];
        page.Add(
            page.Figures.Width, sides.Select(side => new Figure(page.Figures.Faces(faces, side.Sight), side.Name)));
        var length = page.Mesh.Model.Units.Length;
        var isOneRegion = faces.All(face => face.Region.Name == faces[0].Region.Name);
        page.Add(new Table("Faces")
            .Written("Face", faces.Select(face => Digits.Count(face.Number)))
            .Text("Region", faces.Select(face => isOneRegion ? null : face.Region.Name))
            .Text("Kind", faces.Select(face => face.Kind))
            .Written("Area", faces.Select(face => Digits.Short(face.Area)), $"{length}²")
            .Text("Shape", faces.Select(face => face.Details()))
            .Text("Place", faces.Select(face => face.Place(unit))));
        page.Note(
            "A place can be pasted after 'at'. A cylinder takes every face that lies on it: those are listed after 'with'.");
    }
}
