using Germain.Cli.Screen;
using Germain.Recovery;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>A case's contacts and bolts.</summary>
internal static class ContactText
{
    public static void Print(Terminal terminal, CaseResult result, Labels labels)
    {
        // The rest would not fit on a line.
        var main = Array.FindAll(ContactQuantity.OfContacts, one => one.Name is not ("pressure_total" or "area_slipping"));
        Print(terminal, "contact", result.Contacts, main, labels);
        Print(terminal, "bolt", result.Bolts, ContactQuantity.OfBolts, labels);
    }

    private static void Print<T>(
        Terminal terminal, string heading, IReadOnlyDictionary<string, T> rows, ContactQuantity<T>[] quantities, Labels labels) =>
        TextTable.Print(terminal, [heading, .. quantities.Select(one => $"{one.Name} ({labels.Of(one.Unit)})")], rows,
            row => [row.Key, .. quantities.Select(one => Number(one.In(row.Value), 1e4 * one.ScaleIn(row.Value)))]);
}
