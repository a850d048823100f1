using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Reads what a material says of yielding and of rubber.</summary>
internal sealed class InelasticReader(DeckContent deck)
{
    // The points of a straight line, as a deck rounds them, lie this part of their stress from it.
    private const double Straight = 1e-4;

    /// <summary>Each line is a true stress, a plastic strain and a temperature.</summary>
    public Material Plastic(Card card, Material material)
    {
        var isKinematic = card.Choice("HARDENING", "ISOTROPIC", "KINEMATIC") == "KINEMATIC";
        card.RefuseUnread();
        var rows = card.Lines(1, int.MaxValue - 1);
        var curves = rows.GroupBy(row => row.AtMost(3).Real(2, 0), row => (Strain: row.Real(1, 0), Stress: row.Real(0))).ToList();
        var curve = curves[0].ToList();
        if (!curves.TrueForAll(curve.SequenceEqual))
            throw card.Error("A yield stress that varies with the temperature is not supported. Keep one temperature's lines.");
        if (InelasticValidation.FaultOf(curve, null) is var (point, fault))
            throw rows[point].Error(0, point > 0 ? fault : "The first line is the yield stress, at a plastic strain of zero.");
        var (first, last) = (curve[0], curve[^1]);
        if (curve.Count == 1)
            return material with { Yield = first.Stress };
        if (!isKinematic)
            return material with { Hardening = new() { Curve = curve } };

        var modulus = (last.Stress - first.Stress) / last.Strain;
        if (curve.Exists(one => Math.Abs(first.Stress + modulus * one.Strain - one.Stress) > Straight * one.Stress))
            throw card.Error("Kinematic hardening is supported only along a straight line. Keep two lines.");
        if (!deck.IsAbaqus)
            deck.Diagnostics.Note("Kinematic hardening goes on beyond the last line, where CalculiX's stops.", card.Place);
        return material with { Yield = first.Stress, Hardening = new() { Kinematic = modulus } };
    }

    /// <summary>The polynomials of the first order are Mooney and Rivlin's law, and without C01 the neo-Hookean.</summary>
    public Material Hyperelastic(Card card, Material material)
    {
        var isNeoHookean = card.Has("NEOHOOKE") | card.Has("REDUCEDPOLYNOMIAL");
        card.Allow("MOONEY-RIVLIN", "POLYNOMIAL");
        card.Choice("MODULI", "LONGTERM", "INSTANTANEOUS");
        if (card.Real("N") is not (null or 1))
            throw card.Error("N", "Only neo-Hookean and Mooney-Rivlin rubbers are supported, which have N=1.");
        card.RefuseUnread();
        var table = new ConstantsTable(card, isNeoHookean ? 2 : 3);
        if (table.Varies)
            throw card.Error("A rubber that varies with the temperature is not supported. Keep one line.");
        var c = table.At(null);
        if (c[^1] == 0)
            deck.WarnOnce("Without D1 the bulk modulus is 2000 times the shear modulus. CalculiX would take 20.", card.Place);
        return material with { Hyperelastic = new(c[0]) { C01 = isNeoHookean ? 0 : c[1], D1 = c[^1] == 0 ? null : c[^1] } };
    }
}
