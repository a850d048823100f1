namespace Germain.Formats.Deck;

/// <summary>
/// The variables of contacts at the nodes of their slave sides. A slip or a shear is given by its size, as the first of its two
/// components.
/// </summary>
internal sealed class ContactResults(DeckSolution solved, Increment increment)
{
    // The places of the quantities among a contact's fields.
    private const int Pressure = 0;
    private const int Shear = 1;
    private const int Gap = 2;
    private const int Slip = 3;

    public static IReadOnlyList<string> Components { get; } = ["COPEN", "CSLIP1", "CSLIP2", "CPRESS", "CSHEAR1", "CSHEAR2"];

    /// <summary>
    /// One of <see cref="Components"/> at a node of the deck; NaN where no contact has it. Null without contacts.
    /// </summary>
    public Func<int, int, double>? AtNodes =>
        increment.Structure?.Contacts?.Fields is not { } fields ? null : (node, component) =>
        component switch
        {
            0 => fields[Gap][solved.NodeOf[node]],
            1 => fields[Slip][solved.NodeOf[node]],
            3 => fields[Pressure][solved.NodeOf[node]],
            4 => fields[Shear][solved.NodeOf[node]],
            _ => 0,
        };

    /// <summary>Writes the table of CDIS, CSTR or CF.</summary>
    public void Print(string key, ColumnWriter writer)
    {
        if (increment.Structure?.Contacts is not { } contacts)
            return;
        if (key == "CF")
        {
            foreach (var pair in contacts.Contacts().GroupBy(one => solved.Deck.ContactSurfaces[one.Key], one => one.Value))
                PrintResultant(pair.Key, [.. pair], writer);
            return;
        }

        var (words, normal, along) = key == "CDIS"
            ? ("relative contact displacement (slave node,normal,tang1,tang2)", Gap, Slip)
            : ("contact stress (slave node,press,tang1,tang2)", Pressure, Shear);
        writer.Line().Text($" {words} for all contact elements and time").Fraction(increment.Time, 14).Line().Line();
        for (var pair = 0; pair < contacts.Pairs.Count; pair++)
        {
            var first = contacts.AtNodes(pair, normal, withMaster: false);
            var second = contacts.AtNodes(pair, along, withMaster: false);
            foreach (var (point, node) in solved.NodeOf.Index().Where(one => first.ContainsKey(one.Item)))
                writer.Integer(solved.Deck.Mesh.PointLabel(point), 10).Real(first[node]).Real(second[node]).Real(0).Line();
        }
    }

    private void PrintResultant((string Slave, string Master) names, List<ContactResult> parts, ColumnWriter writer)
    {
        writer.Line().Text($" statistics for slave set {names.Slave}, master set {names.Master} and time ")
            .Fraction(increment.Time, 14).Line().Line()
            .Line("   total surface force (fx,fy,fz) and moment about the origin (mx,my,mz)").Line().Text("", 2);
        for (var i = 0; i < 6; i++)
            writer.Real(solved.Sector * parts.Sum(part => part.Resultant[i]));
        writer.Line();
    }
}
