using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Tables;

/// <summary>The rows of the tables of members: forces and displacements along each, and each one's envelope.</summary>
internal sealed class MemberRows(Mesh mesh, DisplayUnits units)
{
    private readonly List<(string Name, MemberQuantity Quantity)> forces =
        [.. MemberQuantities.Of(mesh.Kind).Where(entry => entry.Quantity.IsForce())];
    private readonly int[] axes = (mesh.Kind & Freedoms.Translations).Components();

    /// <summary>
    /// The even steps along a member. A large frame gets only the ends, the jumps and the peaks of the moments.
    /// </summary>
    private readonly int steps = mesh.Members.Count <= 2000 ? 10 : 1;

    public string[] Headings =>
    [
        "member", $"position ({units.Length})",
        .. forces.Select(force => $"{force.Name} ({units.Coherent(force.Quantity.Unit())})"),
        .. axes.Select(axis => $"{FreedomSets.Names[axis]} ({units.Length})"),
    ];

    public long Count => mesh.Members.Count * (steps + 2L);

    public long EnvelopeCount => (long)mesh.Members.Count * MemberQuantities.Of(mesh.Kind).Count;

    public static string[] EnvelopeHeadings(DisplayUnits units) =>
        ["member", "quantity", "unit", "min", $"min_at ({units.Length})", "min_case", "max", $"max_at ({units.Length})",
            "max_case"];

    public void Write(CsvWriter csv, Snapshot snapshot)
    {
        for (var index = 0; index < mesh.Members.Count; index++)
        {
            var member = snapshot.Member(index);
            foreach (var station in member.Stations(member.Member.IsBar ? 1 : steps))
            {
                csv.Text(member.Member.Name).Number(station.Position);
                foreach (var (_, quantity) in forces)
                    csv.Number(station.Forces[(int)quantity]);
                foreach (var axis in axes)
                    csv.Number(station.Motion.Translation[axis]);
                csv.EndRow();
            }
        }
    }

    public void Write(CsvWriter csv, Envelope envelope)
    {
        var quantities = MemberQuantities.Of(mesh.Kind)
            .Select(entry => (entry.Name, entry.Quantity, Unit: units.Coherent(entry.Quantity.Unit()))).ToList();
        for (var index = 0; index < mesh.Members.Count; index++)
        {
            var bounds = envelope.OfMember(index);
            foreach (var (name, quantity, unit) in quantities)
            {
                if (bounds[(int)quantity] is not var (found, minCase, maxCase))
                    continue;
                csv.Text(mesh.Members[index].Member.Name).Text(name).Text(unit);
                csv.Number(found.Min).Number(found.MinAt).Text(minCase);
                csv.Number(found.Max).Number(found.MaxAt).Text(maxCase).EndRow();
            }
        }
    }
}
