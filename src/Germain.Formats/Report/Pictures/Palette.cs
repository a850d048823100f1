namespace Germain.Formats.Report;

/// <summary>The report's colours. Both scales for data have even steps of perceived lightness.</summary>
internal static class Palette
{
    public const string Ink = "#1c2530";
    public const string Muted = "#55606d";
    public const string Faint = "#98a2ae";
    public const string White = "#ffffff";
    public const string Support = "#2f6b4f";
    public const string Load = "#b4432b";
    public const string HiddenSupport = "#7fae96";
    public const string HiddenLoad = "#d9a79c";
    public const string Positive = "#1f5a99";
    public const string Negative = "#c2571a";

    /// <summary>A surface that shows no field.</summary>
    public const string Body = "#dfe5ec";

    /// <summary>Values that lie beyond a scale.</summary>
    public const string Beyond = "#e5007d";

    private static readonly string[] Curves = [Positive, Negative, "#2f8a5b", "#8a4fa3", "#946200", "#1b8ea3", "#b4436f", Muted];

    /// <summary>Viridis (Smith, van der Walt and Firing; CC0), from least to greatest.</summary>
    private static readonly string[] Viridis =
    [
        "#440154", "#482173", "#433e85", "#38598c", "#2d708e", "#25858e",
        "#1e9b8a", "#2bb07f", "#51c56a", "#85d54a", "#c2df23", "#fde725",
    ];

    // From blue to white and from white to red, linear in Oklab.
    private static readonly string[] Blues = ["#236cbd", "#4e87ca", "#75a1d6", "#9bbbe2", "#c1d4ed", "#e8eff7"];
    private static readonly string[] Reds = ["#f6ebe7", "#eacbbf", "#ddaa97", "#cf8a70", "#bf6a48", "#ae4819"];

    public static string Curve(int index) => Curves[index % Curves.Length];

    public static string[] Sequential(int bands) => Spread(Viridis, bands);

    /// <summary>An even number of bands, blue below the middle and red above it.</summary>
    public static string[] Diverging(int bands) => [.. Spread(Blues, bands / 2), .. Spread(Reds, bands / 2)];

    /// <summary>The red, green and blue of a colour.</summary>
    public static byte[] Channels(string colour) => Convert.FromHexString(colour.AsSpan(1));

    private static string[] Spread(string[] anchors, int count) =>
    [
        .. Enumerable.Range(0, count).Select(index =>
        {
            var place = (anchors.Length - 1) * (count == 1 ? 0.5 : index / (count - 1.0));
            var below = Math.Min((int)place, anchors.Length - 2);
            var mixed = Channels(anchors[below])
                .Zip(Channels(anchors[below + 1]), (low, high) => (byte)Math.Round(double.Lerp(low, high, place - below)));
            return "#" + Convert.ToHexStringLower([.. mixed]);
        }),
    ];
}
