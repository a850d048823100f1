using Germain.Modeling;

namespace Germain.Formats.Keys;

/// <summary>Finds the key that a user meant, by spelling or by the name it has elsewhere.</summary>
internal static class KeyHints
{
    public static string? Meant(string word, List<string> known) =>
        Synonym(word.ToLowerInvariant()) is { } synonym && known.Contains(synonym) ? synonym : Spelling.Nearest(word, known);

    public static string Hint(string word, string? meant, List<string> known) =>
        word.Contains(':') ? "Put a space after the colon."
        : word.Contains('=') ? "Write 'key: value', with a colon."
        : word == "of" && known.Contains("at") ? "Put it within the place's braces, as in at: {all: [roof], of: purlin}."
        : meant is not null ? $"Did you mean '{meant}'?"
        : $"Use one of: {string.Join(", ", known)}.";

    private static string? Synonym(string word) => word switch
    {
        "rho" or "ρ" => "density",
        "poisson" or "poisson_ratio" or "poissons_ratio" or "v" or "ν" => "nu",
        "young" or "youngs_modulus" or "modulus" => "E",
        "alpha" or "α" or "cte" => "expansion",
        "k" => "conductivity",
        "t" or "h" => "thickness",
        "area" => "A",
        "node" or "on" or "where" or "member" or "region" => "at",
        "elements" or "beams" or "bars" => "members",
        "constraints" or "boundary" or "restraints" => "supports",
        "dt" or "time_step" => "step",
        "center" => "centre",
        _ => null,
    };
}
