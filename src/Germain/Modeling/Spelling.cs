namespace Germain.Modeling;

/// <summary>Suggests the name that a user probably meant.</summary>
internal static class Spelling
{
    /// <summary>A sentence to append to an error: the nearest candidate, or else the first few.</summary>
    public static string Hint(string word, IEnumerable<string> candidates)
    {
        var all = candidates.ToList();
        if (Nearest(word, all) is { } nearest)
            return $"Did you mean '{nearest}'?";
        var ending = all.Count > 24 ? ", ..." : ".";
        return all.Count == 0 ? "None is defined." : $"Use one of: {string.Join(", ", all.Take(24))}{ending}";
    }

    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        var all = candidates.ToList();
        string? nearest = null;
        var least = word.Length / 3 + 1;
        bool MayBeNearer(string candidate) => word.Length < 200 && Math.Abs(candidate.Length - word.Length) < least;
        foreach (var candidate in all.Where(MayBeNearer))
        {
            var distance = Distance(word.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < least)
                (nearest, least) = (candidate, distance);
        }

        // A word that was cut short is likelier than one with two slips: Mx_bot is Mx_bottom, and not Mx_top.
        var completions = all.FindAll(one => one.StartsWith(word, StringComparison.Ordinal));
        return nearest is not null && least > 1 && completions is [var whole] ? whole : nearest;
    }

    /// <summary>
    /// The fewest insertions, deletions, substitutions and swaps of neighbours that turn one word into the other.
    /// </summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
