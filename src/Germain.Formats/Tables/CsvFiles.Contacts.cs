using Germain.Recovery;

namespace Germain.Formats.Tables;

/// <summary>The tables of contacts and bolts.</summary>
internal sealed partial class CsvFiles
{
    private void AddContacts(StaticResult result, int[] components, string[] actions)
    {
        IEnumerable<string> Headings<T>(ContactQuantity<T>[] all) =>
            all.Select(one => $"{one.Name} ({units.Coherent(one.Unit)})");
        var (ofContacts, ofBolts) = (ContactQuantity.OfContacts, ContactQuantity.OfBolts);
        double[] Numbers(ContactResult contact) =>
            [.. ofContacts.Select(quantity => quantity.In(contact)),
                .. components.Select(component => contact.Resultant[component])];
        AddByCase(result, "contacts", ["contact", .. Headings(ofContacts), .. actions], one =>
            one.Contacts.Select(row => (row.Key, Numbers(row.Value))));
        AddByCase(result, "bolts", ["bolt", .. Headings(ofBolts)], one =>
            one.Bolts.Select(row => (row.Key, Array.ConvertAll(ofBolts, quantity => quantity.In(row.Value)))));
    }

    /// <summary>The nodes at which each contact has its pressures.</summary>
    private void AddContactNodes(string[] name, ContactValues values)
    {
        var fields = ContactQuantity.Fields;
        string[] headings = ["contact", .. PlaceHeadings, .. fields.Select(one => $"{one.Name} ({units.Coherent(one.Unit)})")];
        Add(name, headings, values.Pairs.Index().Sum(pair => (long)values.AtNodes(pair.Index, 0, withMaster: false).Count), csv =>
        {
            foreach (var (index, pair) in values.Pairs.Index())
            {
                var columns = fields.Select((_, field) => values.AtNodes(index, field, withMaster: false)).ToList();
                foreach (var node in columns[0].Keys.Order())
                {
                    csv.Text(pair.Contact.Name);
                    WritePlace(csv, node);
                    columns.ForEach(column => csv.Number(column[node]));
                    csv.EndRow();
                }
            }
        });
    }
}
