using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Modeling;
using static Germain.Formats.Blocks.PlaceKeys;
using static Germain.Formats.Keys.Values;
using Held = (Germain.Fixity? Named, Germain.Freedoms Listed);

namespace Germain.Formats.Blocks;

/// <summary>Supports, springs, masses, links and equations.</summary>
internal static class SupportKeys
{
    private static readonly Kind<double> Linear = NotNegative(Measure.ForcePerLength);
    public static readonly Kind<double> Rotary = NotNegative(Measure.Moment);
    private static readonly Kind<double> Bed = NotNegative(Measure.ForcePerVolume, Measure.Stress);
    private static readonly Kind<double> BeamBed = NotNegative(Measure.Stress);
    private static readonly Kind<double> Mass = NotNegative(Measure.Mass);
    private static readonly Kind<double> Moment = NotNegative(Measure.Inertia);
    private static readonly Kind<(Place First, Place Second)> Ends = Collections.Pair(One, One);

    private static readonly Kind<SpringStiffness> Grounded =
        Entry.Block<SpringStiffness>("a spring", (entry, saved) => Stiffness(entry, saved));

    private static readonly Kind<Vec3> Inertia =
        Moment.Shorthand(same => new Vec3(same, same, same)).OrList(Moment.List(3, 3).Select(VectorOf, Components));

    private static readonly Kind<Held> Fix = FreedomSet.Select<Held>(set => (null, set), held => held.Listed).Or(
        node => IsKeywordOtherThan(node, FreedomSets.Names),
        Keyword<Fixity>().Select<Held>(fixity => (fixity, Freedoms.None), held => held.Named!.Value),
        when: held => held.Named is not null).Or(
        node => node is YamlScalar word && word.Text.ToUpperInvariant() is "FIXED" or "FREE",
        Keyword(["fixed", "free"]).Shorthand<Held>(word => (word == 0 ? Fixity.Clamped : null, Freedoms.None)),
        when: _ => false);

    public static readonly Kind<Support> Support = Entry.Block<Support>("a support", (entry, saved) =>
    {
        var at = entry.Need("at", At, saved?.At, AtDescription);
        var fix = entry.Get(
            "fix", Fix, (saved?.Fixity, saved?.Fix ?? Freedoms.None),
            "A list of freedoms such as [ux, uy], or clamped (also called fixed), pinned, simple, symmetry or free.");
        var more = entry.Get(
            "also_fix", FreedomSet, saved?.Fixity is null ? null : saved.Fix, "Freedoms held beside those of a named 'fix'.");
        entry.OnlyWith("also_fix", fix.Named is not null, "a named 'fix', such as pinned");
        var support = new Support(at, fix.Named)
        {
            Name = entry.Get("name", Name, saved?.Name, "The name under which the resultant of its reactions is reported."),
            Fix = fix.Listed | more,
            Spring = entry.Maybe(
                "spring", Grounded, saved?.Spring, "A spring to the ground at each selected node, as in {uy: 5 kN/mm}."),
            Foundation = entry.Maybe(
                "foundation", IsMember(at, entry.Sound) ? BeamBed : Bed, saved?.Foundation,
                "An elastic bed: pressure per deflection, or under a line, line load per deflection."),
            FoundationShear = entry.Maybe(
                "foundation_shear", Linear, saved?.FoundationShear, "Pasternak's g: the bed's pressure is k w − g ∇²w."),
            Axes = TurnedAxes(entry, saved?.Axes),
            Only = OneWayKeys.Only(entry, saved?.Only),
            Gap = OneWayKeys.Gap(entry, saved?.Gap),
        };
        var holds = entry.Has("fix") || entry.Has("spring") || entry.Has("foundation");
        entry.Check(holds, "A support needs 'fix', 'spring' or 'foundation'.");
        return support;
    });

    /// <summary>A support that is only <c>free</c>, as one edge condition of a sweep may be, is none.</summary>
    public static readonly Kind<IReadOnlyList<Support>> Supports = Support.Entries().Select<IReadOnlyList<Support>>(
        all => [.. all.Where(support => support with { Name = null, Axes = null } != new Support(support.At))], all => all);

    public static readonly Kind<Spring> Spring = Entry.Block<Spring>("a spring", (entry, saved) =>
    {
        var ends = entry.Need("nodes", Ends, (saved?.First!, saved?.Second!), "The two nodes that it joins.");
        var axes = TurnedAxes(entry, saved?.Axes);
        return new(ends.First, ends.Second, Stiffness(entry, saved?.Stiffness))
        {
            Name = entry.Get("name", Name, saved?.Name, "The name under which its force is reported."),
            Axes = axes,
            Only = OneWayKeys.Only(entry, saved?.Only),
            Gap = OneWayKeys.Gap(entry, saved?.Gap),
            Curve = entry.Get(
                "curve", NonlinearKeys.SpringCurve, saved?.Curve, "Points [stretch, force] for nonlinear analyses."),
            Turns = entry.Get("turns", Flag, saved?.Turns, "Whether it turns with the line between its nodes."),
        };
    });

    public static readonly Kind<PointMass> PointMass = Entry.Block<PointMass>("a mass", (entry, saved) =>
    {
        var at = entry.Need("at", At, saved?.At, AtDescription);
        var mass = entry.Maybe("mass", Mass, saved?.Mass, "The mass at each selected node.");
        var inertia = entry.Get(
            "inertia", Inertia, saved?.Inertia, "The moment of inertia: one value, or one about each of x, y and z.");
        entry.Check(entry.Has("mass") || entry.Has("inertia"), "A mass needs 'mass' or 'inertia'. Add one.");
        return new(at, mass ?? 0) { Inertia = inertia };
    });

    public static readonly Kind<RigidLink> Link = Entry.Block<RigidLink>("a link", (entry, saved) =>
    {
        var (ofBody, ofFloor) = saved is { IsDiaphragm: true } ? (null, saved.Master) : (saved?.Master, (Place?)null);
        var rigid = entry.Get("rigid", One, ofBody, "The node whose motion describes the rigid body.");
        var floor = entry.Get("diaphragm", One, ofFloor, "The same for a body that is rigid in the horizontal plane only.");
        var at = entry.Need("at", At, saved?.At, "The nodes that follow it.");
        entry.AtMostOne("rigid", "diaphragm");
        entry.Check(entry.Has("rigid") || entry.Has("diaphragm"), "A link needs 'rigid' or 'diaphragm'. Add one.");
        return new(rigid ?? floor!, at) { IsDiaphragm = floor is not null };
    });

    public static readonly Kind<Equation> Equation = Entry
        .Block<IReadOnlyList<EquationTerm>>("a term of an equation", (entry, saved) => Terms(entry, saved?[0]))
        .List().Flattened()
        .Owned((_, terms) => new Equation(terms), equation => equation.Terms);

    private static List<EquationTerm> Terms(Entry entry, EquationTerm? saved)
    {
        var at = entry.Need("at", One, saved?.At, "One node.");
        List<EquationTerm> terms = [];
        for (var component = 0; component < FreedomSets.Names.Count; component++)
        {
            var freedom = FreedomSets.Of(component);
            double? own = saved?.Freedom == freedom ? saved.Coefficient : null;
            if (entry.Maybe(FreedomSets.Names[component], Ratio, own, "The multiple of this freedom.") is { } multiple)
                terms.Add(entry.Track(new EquationTerm(at, freedom, multiple)));
        }

        entry.Check(terms.Count > 0, "A term needs the multiple of a freedom, as in {at: A, ux: 1}.");
        return terms;
    }

    private static SpringStiffness Stiffness(Entry entry, SpringStiffness? saved)
    {
        var given = entry.Six(
            FreedomSets.Names, (Linear, Rotary), saved is { } k ? (k.Translation, k.Rotation) : null,
            ("Force per displacement.", "Moment per radian."));
        entry.Check(given is not null, "A spring needs the stiffness of a freedom, as in 'ux: 5 kN/mm'.");
        return given is var (along, about) ? new(along, about) : default;
    }

    /// <summary>
    /// A soil's modulus, a pressure per deflection, is refused under a beam, which has no width to multiply it by.
    /// </summary>
    private static bool IsMember(Place? at, Reading? reading) => at switch
    {
        NamedPlace named => reading?.Members.Contains(named.Name) == true,
        UnionPlace union => union.Places.Any(place => IsMember(place, reading)),
        _ => false,
    };
}
