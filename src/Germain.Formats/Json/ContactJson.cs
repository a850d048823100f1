using System.Text.Json;
using Germain.Recovery;

namespace Germain.Formats.Json;

/// <summary>A case's contacts and bolts, if the model has any.</summary>
internal static class ContactJson
{
    public static void Write(Utf8JsonWriter json, CaseResult result, Freedoms kind)
    {
        if (result.Contacts.Count > 0)
            json.Named("contacts", result.Contacts, (name, contact) => json.Object(name, () => Write(json, contact, kind)));
        if (result.Bolts.Count > 0)
            json.Named(
                "bolts", result.Bolts, (name, bolt) => json.Object(name, () => Write(json, bolt, ContactQuantity.OfBolts)));
    }

    private static void Write(Utf8JsonWriter json, ContactResult contact, Freedoms kind)
    {
        Write(json, contact, ContactQuantity.OfContacts);
        json.Numbers("pressure_max_at", [contact.PressureMaxAt.X, contact.PressureMaxAt.Y, contact.PressureMaxAt.Z]);
        json.Wrench("resultant", contact.Resultant, kind);
    }

    private static void Write<T>(Utf8JsonWriter json, T result, ContactQuantity<T>[] quantities)
    {
        foreach (var quantity in quantities)
            json.Number(quantity.Name, quantity.In(result));
    }
}
