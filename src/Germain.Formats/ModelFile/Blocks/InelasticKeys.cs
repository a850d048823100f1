using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>A material's keys for yielding and for rubber.</summary>
internal static class InelasticKeys
{
    private static readonly Measure Compressibility = new("the inverse of a stress", "1/MPa", new(2, -1));

    private static readonly Kind<IReadOnlyList<(double, double)>> Points = Collections.Pair(Ratio, Number(Measure.Stress)).List();

    private static readonly Kind<IReadOnlyList<(double, double)>> Curve = Points with
    {
        Read = (reading, node, name) =>
        {
            var points = Points.Read(reading, node, name);
            return InelasticValidation.FaultOf(points, yield: null) is var (point, fault)
                ? throw new ModelException(fault, node is YamlList list ? list.Items[point] : node)
                : points;
        },
    };

    private static readonly Kind<Hardening> Moduli = Entry.Block<Hardening>("a hardening", (entry, saved) => new()
    {
        Isotropic = entry.Maybe(
            "isotropic", NotNegative(Measure.Stress), saved?.Isotropic, "The plastic modulus at which the elastic range widens."),
        Kinematic = entry.Maybe(
            "kinematic", NotNegative(Measure.Stress), saved?.Kinematic, "The plastic modulus at which the elastic range moves."),
        Curve = entry.Get("curve", Curve, saved?.Curve, "Points [plastic strain, true stress], in place of 'isotropic'."),
    });

    private static readonly Kind<Hardening> Hardening =
        Moduli.OrList(Curve.Shorthand(curve => new Hardening { Curve = curve }), when: _ => false);

    private static readonly Kind<Hyperelastic> Rubber = Entry.Block<Hyperelastic>("a hyperelastic law", (entry, saved) =>
        new(entry.Need("C10", Number(Measure.Stress), saved?.C10, "The factor of the first invariant."))
        {
            C01 = entry.Get("C01", Number(Measure.Stress), saved?.C01, "The factor of the second; none if neo-Hookean."),
            D1 = entry.Maybe("D1", Number(Compressibility), saved?.D1, "2 / the bulk modulus; by default nearly incompressible."),
        });

    public static Material Add(Material material, Entry entry, Material? saved) => material with
    {
        Yield = entry.Maybe("yield", Positive(Measure.Stress), saved?.Yield, "The von Mises stress at which it first yields."),
        Hardening = entry.Get(
            "hardening", Hardening, saved?.Hardening, "Plastic moduli, or a list of points [plastic strain, true stress]."),
        Hyperelastic = entry.Get("hyperelastic", Rubber, saved?.Hyperelastic, "A Mooney-Rivlin rubber, in place of E and nu."),
    };
}
