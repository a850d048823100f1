using System.Numerics;
using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Results;

/// <summary>
/// Finds members' extremes over combinations. When these are sums of solved load cases, only the cases are integrated. A
/// polynomial lies between its Bernstein coefficients, which are summed for all combinations at once, so that few need searching.
/// </summary>
internal sealed class MemberEnvelope
{
    /// <summary>
    /// The table of factors grows as cases times combinations. Beyond so many cases it pays only if each is used
    /// <see cref="LeastUses"/> times, and one entry in as many is filled. Otherwise each combination is integrated.
    /// </summary>
    private const int FewCases = 64;

    private const int LeastUses = 16;

    private readonly CaseResult[] combinations;

    /// <summary>The load cases' states; empty unless every combination is a sum of them.</summary>
    private readonly CaseState[] cases = [];

    /// <summary>Each case's factor in each combination, padded with zeros to whole vectors.</summary>
    private readonly double[][] factors = [];

    /// <summary>The same by vectors of combinations, and then by cases.</summary>
    private readonly Vector<double>[] packed = [];

    public MemberEnvelope(StaticResult result, CaseResult[] combinations)
    {
        this.combinations = combinations;
        if (result.Analysis is not StaticAnalysis || combinations[0].State!.Engagement is not null)
            return;
        var solved = result.Cases.Values.Select(one => one.State!).ToDictionary(state => state.Loads);
        var used = combinations.SelectMany(one => one.State!.Loads.Terms).Select(term => term.Case).Distinct().ToList();
        var terms = combinations.Sum(one => (double)one.State!.Loads.Terms.Count);
        var isShared = terms >= LeastUses * used.Count && terms * LeastUses >= (double)used.Count * combinations.Length;
        if (!used.TrueForAll(solved.ContainsKey) || (used.Count > FewCases && !isShared))
            return;
        var padded = combinations.Length + (-combinations.Length & (Vector<double>.Count - 1));
        var rows = used.ToDictionary(loads => loads, _ => new double[padded]);
        foreach (var (index, combination) in combinations.Index())
        {
            foreach (var (loads, factor) in combination.State!.Loads.Terms)
                rows[loads][index] += factor;
        }

        cases = [.. used.Select(loads => solved[loads])];
        factors = [.. used.Select(loads => rows[loads])];
        packed = [.. Enumerable.Range(0, padded / Vector<double>.Count)
            .SelectMany(vector => factors.Select(row => new Vector<double>(row, vector * Vector<double>.Count)))];
    }

    /// <summary>A member's bounds, indexed by <see cref="MemberQuantity"/>; null for a quantity that it lacks.</summary>
    public MemberBounds?[] Of(int member)
    {
        var element = combinations[0].Solution.Discretization.ElementOfMember(member);
        var (section, parts) = (element.Section, CaseCurves(element, member));
        var bounds = new MemberBounds?[MemberQuantities.Count];
        MemberCurves[]? each = null;
        foreach (var (_, quantity) in MemberQuantities.Of(element.Kind))
        {
            var isStress = quantity == MemberQuantity.Stress;
            if (isStress && (element.Kind == FreedomSets.Plane ? section.StressPerMz : section.StressPerMy) is null)
                continue;
            if (quantity == MemberQuantity.Bimoment && !element.Warps)
                continue;
            var found = new MemberBounds(MemberExtremes.None, "", "");
            if (parts.Length > 0 && !(isStress && (!MemberExtremeSearch.HasCorners(element) || section.StressPerMz is null)))
            {
                bounds[(int)quantity] = Search(found, parts, section, quantity);
                continue;
            }

            each ??= [.. combinations.Select((one, index) =>
                parts.Length > 0 ? Superpose(parts, index) : one.Member(member).Curves)];
            if (isStress && !Array.TrueForAll(each, curves => MemberExtremeSearch.HasStress(curves, element)))
                continue;
            for (var index = 0; index < each.Length; index++)
                found = With(found, MemberExtremeSearch.Widen(found.Extremes, each[index], element, quantity), index);
            bounds[(int)quantity] = found;
        }

        return bounds;
    }

    /// <summary>Turns coefficients of powers into those of Bernstein's basis: bⱼ = Σₖ C(j, k) aₖ / C(n, k).</summary>
    private static void ToBernstein(ReadOnlySpan<double> powers, Span<double> b)
    {
        var (degree, binomial) = (b.Length - 1, 1.0);
        for (var k = 0; k <= degree; binomial *= (degree - k) / (k + 1.0), k++)
            b[k] = powers[k] / binomial;
        for (var pass = 1; pass <= degree; pass++)
        {
            for (var j = degree; j >= pass; j--)
                b[j] += b[j - 1];
        }
    }

    private MemberBounds With(MemberBounds found, MemberExtremes wider, int combination) => new(
        wider,
        wider.Min < found.Extremes.Min ? combinations[combination].Name : found.MinCase,
        wider.Max > found.Extremes.Max ? combinations[combination].Name : found.MaxCase);

    private MemberBounds Search(MemberBounds found, MemberCurves[] parts, MemberSection section, MemberQuantity quantity)
    {
        var order = parts[0].Order;
        var room = parts.Length * order;
        Span<double> lines = room <= 512 ? stackalloc double[room] : new double[room];
        for (var piece = 0; piece < parts[0].Pieces; piece++)
        {
            for (var corner = 0; corner < (quantity == MemberQuantity.Stress ? 4 : 1); corner++)
            {
                var length = 1;
                for (var i = 0; i < parts.Length; i++)
                {
                    var line = lines.Slice(i * order, order);
                    if (quantity == MemberQuantity.Stress)
                        MemberExtremeSearch.CornerStress(parts[i], piece, section, corner, line);
                    else
                        parts[i][piece, quantity.Channel()].CopyTo(line);
                    length = Math.Max(length, Polynomial.Trim(line).Length);
                }

                found = Search(found, parts[0], piece, lines, length);
            }
        }

        return found;
    }

    /// <summary>
    /// Widens bounds by every combination of the cases' polynomials on one piece, of which only the first terms are not zero.
    /// </summary>
    private MemberBounds Search(MemberBounds found, MemberCurves grid, int piece, ReadOnlySpan<double> lines, int terms)
    {
        var (count, padded) = (combinations.Length, factors[0].Length);
        var room = lines.Length + 2 * padded;
        Span<double> work = room <= 1024 ? stackalloc double[room] : new double[room], sum = stackalloc double[terms];
        Span<double> controls = work[..lines.Length], lows = work.Slice(lines.Length, padded), highs = work[^padded..];
        for (var i = 0; i < cases.Length; i++)
            ToBernstein(lines[(i * grid.Order)..], controls.Slice(i * terms, terms));
        for (var first = 0; first < padded; first += Vector<double>.Count)
        {
            var (low, high) = (new Vector<double>(double.PositiveInfinity), new Vector<double>(double.NegativeInfinity));
            var own = packed.AsSpan(first / Vector<double>.Count * cases.Length, cases.Length);
            for (var k = 0; k < terms; k++)
            {
                var control = Vector<double>.Zero;
                for (int i = 0, at = k; i < own.Length; i++, at += terms)
                    control += controls[at] * own[i];
                (low, high) = (Vector.MinNative(low, control), Vector.MaxNative(high, control));
            }

            low.CopyTo(lows[first..]);
            high.CopyTo(highs[first..]);
        }

        var (lowest, highest, least, most) = (0, 0, lows[0], highs[0]);
        for (var index = 1; index < count; index++)
        {
            if (lows[index] < least)
                (lowest, least) = (index, lows[index]);
            if (highs[index] > most)
                (highest, most) = (index, highs[index]);
        }

        // The two likeliest go first, and then rule most of the others out, or all.
        for (var step = -2; step < count; step++)
        {
            if (least >= found.Extremes.Min && most <= found.Extremes.Max)
                break;
            var index = step == -2 ? lowest : step == -1 ? highest : step;
            if (lows[index] >= found.Extremes.Min && highs[index] <= found.Extremes.Max)
                continue;
            (lows[index], highs[index]) = (double.PositiveInfinity, double.NegativeInfinity);
            for (var k = 0; k < terms; k++)
            {
                sum[k] = 0;
                for (var i = 0; i < factors.Length; i++)
                    sum[k] += factors[i][index] * lines[i * grid.Order + k];
            }

            found = With(found, MemberExtremeSearch.Widen(found.Extremes, grid, piece, sum), index);
        }

        return found;
    }

    private MemberCurves Superpose(MemberCurves[] parts, int combination)
    {
        var sum = parts[0].Blank();
        for (var i = 0; i < parts.Length; i++)
            Vectors.AddScaled(factors[i][combination], parts[i].Coefficients, sum.Coefficients);
        return sum;
    }

    /// <summary>The load cases' curves on common breaks, so that a combination's are their factored sum.</summary>
    private MemberCurves[] CaseCurves(MemberElement element, int member)
    {
        var loads = Array.ConvertAll(cases, state => state.LoadsOn(member));
        var common = element.CurvesFor(loads);
        var parts = new MemberCurves[cases.Length];
        for (var i = 0; i < parts.Length; i++)
            parts[i] = cases[i].Discretization.CurvesOf(
                member, loads[i], cases[i].Displacements, i == 0 ? common : common.Blank());
        return parts;
    }
}
