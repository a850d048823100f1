namespace Germain.Formats.Report;

/// <summary>The files that are embedded for reports. The viewer's and the font are missing from a build without Node.</summary>
internal static class Resources
{
    public static byte[]? Read(string name)
    {
        using var stream = typeof(Resources).Assembly.GetManifestResourceStream(name);
        if (stream is null)
            return null;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string? Text(string name) => Read(name) is { } bytes ? System.Text.Encoding.UTF8.GetString(bytes) : null;
}
