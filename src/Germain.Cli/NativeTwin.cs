using System.Runtime.InteropServices;

namespace Germain.Cli;

/// <summary>
/// The tool's package may hold a second copy of the program, as native code for the machine that packed it. On a machine with the
/// same system and processor, that copy takes this process over before anything is loaded or compiled.
/// </summary>
internal static partial class NativeTwin
{
    /// <summary>Returns only if there is no such copy, or it cannot run here.</summary>
    public static void HandOver(string[] args)
    {
        var folder = AppContext.BaseDirectory + "native/";
        if (!OperatingSystem.IsLinux() || !File.Exists(folder + "machine.txt"))
            return;
        try
        {
            if (File.ReadAllText(folder + "machine.txt") != Machine())
                return;

            // The runtime would remove its diagnostic pipes on exit, which it now never reaches.
            foreach (var pipe in new[] { "dotnet-diagnostic", "clr-debug-pipe" })
                Array.ForEach(Directory.GetFiles(Path.GetTempPath(), $"{pipe}-{Environment.ProcessId}-*"), File.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return;
        }

        _ = Replace(folder + "Germain.Cli", [folder + "Germain.Cli", .. args, null]);
    }

    /// <summary>The system's release and the processor's features, as the package's build writes them.</summary>
    private static string Machine()
    {
        foreach (var line in File.ReadLines("/proc/cpuinfo"))
        {
            if (line.StartsWith("flags", StringComparison.Ordinal) || line.StartsWith("Features", StringComparison.Ordinal))
                return File.ReadAllText("/etc/os-release") + line + "\n";
        }

        return "";
    }

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Replace(string program, string?[] arguments);
}
