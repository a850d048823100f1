namespace Germain.Formats;

/// <summary>
/// Bounds on a model file, well above real use, so that a slip is refused at once. docs/model-file.md lists them.
/// </summary>
internal static class FileLimits
{
    public const int FileSize = 64 << 20;
    public const int Nesting = 64;
    public const int AliasedValues = 5_000_000;
    public const int Copies = 100_000;
    public const int Combinations = 10_000;
    public const int FormulaLength = 2000;
    public const int ParameterChain = 100;
    public const double Magnitude = 1e50;
    public const int Errors = 100;
}
