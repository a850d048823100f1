using Germain.Formats.Text;
using Germain.Recovery;

namespace Germain.Formats.Tables;

internal sealed partial class CsvFiles
{
    /// <summary>A row for each face of each ply at each node of the sections that have layers.</summary>
    private void AddPlies(string[] name, SmoothedStresses field)
    {
        var quantities = PlyFields.Quantities.Intersect(field.Quantities).ToList();
        var headings = quantities.Select(quantity => quantity.Name.In(units.Coherent(quantity.Name)));
        var rows = field.Slots.Parts.Sum(part => 2 * field.PliesOf(part).Count);
        Add(name, ["region", .. PlaceHeadings, "ply", "surface", .. headings], rows, csv =>
        {
            foreach (var (slot, part, stresses) in field.InPlies())
            {
                for (var face = 0; face < 2 * field.PliesOf(part).Count; face++)
                {
                    var (surface, label) = face % 2 == 0 ? (Surface.Bottom, "bottom") : (Surface.Top, "top");
                    WritePlace(csv.Text(mesh.Parts[part].Region.Name), field.Slots.Nodes[slot]);
                    csv.Number(face / 2 + 1).Text(label);
                    foreach (var quantity in quantities)
                        csv.Number(stresses.Value(quantity, face / 2, surface));
                    csv.EndRow();
                }
            }
        });
    }
}
