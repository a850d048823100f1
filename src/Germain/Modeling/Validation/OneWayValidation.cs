namespace Germain.Modeling;

/// <summary>Checks one-way action, gaps, cables and prestress.</summary>
internal static class OneWayValidation
{
    public static void Check(Member member, Checks check)
    {
        var isCable = member.Type == MemberType.Cable;
        CheckGap(member.Sense, member.Gap, check);
        check.Positive(member.UnstretchedLength, "length");
        check.Finite(member.Prestress, "prestress");
        check.That(member.IsBar || member.Only is null, "only", "'only' goes with a bar. Add 'type: bar'.");
        check.That(member.IsBar || member.Prestress == 0, "prestress",
            "'prestress' goes with a bar or a cable. Add 'type: bar', or load the beam with a temperature.");
        check.That(isCable || member.UnstretchedLength is null, "length",
            "'length' is a cable's length before it is stretched. Add 'type: cable', or remove it.");
        check.That(!isCable || member.Only != OneWay.Compression, "only", "A cable takes only tension. Make this a bar.");
        check.That(member.UnstretchedLength is null || member.Prestress == 0, "prestress",
            "A cable's 'length' settles its 'prestress'. Keep one.");
        check.That(member.Gap == 0 || (member.Prestress == 0 && member.UnstretchedLength is null), "gap",
            "A member with a 'gap' starts free of force, so it cannot have a 'prestress' or a 'length'. Keep one.");
        var opposes = member.Sense == OneWay.Tension ? member.Prestress < 0 : member.Sense is not null && member.Prestress > 0;
        check.That(!opposes, "prestress", "This member cannot carry a 'prestress' of that sign. Tension is positive.");
    }

    public static void Check(Support support, Checks check)
    {
        CheckGap(support.Only, support.Gap, check);
        if (support.Only is null)
            return;
        var ways = support.Fix.Count() + Count(support.Spring ?? default) + (support.Foundation is null ? 0 : 1);
        check.That(support.Fixity is null && ways <= 1 && !support.Fix.HasFlag(Freedoms.Warp), "only",
            "A support with 'only' acts in one way: one freedom in 'fix' or in 'spring', or a 'foundation'. " +
            "Give the rest in a support of its own.");
    }

    public static void Check(Spring spring, Model model, Checks check)
    {
        Vec3? PositionOf(Place place) => model.Nodes.FirstOrDefault(node => node.Name == (place as NamedPlace)?.Name)?.Position;
        if (spring.Only is not null && PositionOf(spring.Second) - PositionOf(spring.First) is { } apart)
        {
            // Within a thousandth of a radian, the nodes lie side by side.
            var along = (spring.Axes ?? Axes.Global).ToGlobal(spring.Stiffness.Translation);
            check.That(!(apart.Dot(along) < -1e-3 * apart.Length * along.Length), "nodes",
                "This spring's second node lies behind its first, so it would be in tension as they approach. Swap its nodes.");
        }

        CheckGap(spring.Only, spring.Gap, check);
        check.That(spring.Only is null || Count(spring.Stiffness) <= 1, "only",
            "A spring with 'only' has a stiffness in one freedom. Give the rest in a spring of its own.");
        check.That(spring is { Curve: null, Turns: false } || (spring.Only is null && Count(spring.Stiffness) <= 1), null,
            "A spring that has a 'curve' or 'turns' has a stiffness in one freedom, and no 'only'.");
        if (spring.Curve is { } curve)
        {
            var rises = curve.Zip(curve.Skip(1), (low, high) => low.Stretch < high.Stretch).All(one => one);
            check.That(curve.Count > 1 && rises && curve.All(point => double.IsFinite(point.Stretch + point.Force)), "curve",
                "A spring's 'curve' needs two or more points [stretch, force], with rising stretches.");
        }
    }

    private static int Count(SpringStiffness stiffness) => Enumerable.Range(0, 6).Count(component => stiffness[component] != 0);

    private static void CheckGap(OneWay? only, double gap, Checks check)
    {
        check.NotNegative(gap, "gap");
        check.That(gap == 0 || only is not null, "gap",
            "A 'gap' closes in one direction. Add 'only: compression' or 'only: tension'.");
    }
}
