using Germain.Formats.Text;

namespace Germain.Cli.Screen;

/// <summary>
/// What a job prints, in the form that pre-processors expect of CalculiX. They search standard output for *ERROR and *WARNING,
/// and take any text on standard error for a failure.
/// </summary>
internal sealed class JobLog(Terminal terminal, SourceMap sources) : IProgress<SolveProgress>
{
    private const int MostRemarks = 20;

    private readonly HashSet<string> phases = [];

    // How far a step in time has come.
    private int tenths;

    public void Report(SolveProgress value)
    {
        lock (phases)
        {
            if (phases.Add(value.Phase))
                terminal.Print($" {value.Phase}");
            if (value.Phase != "Stepping" || (int)(10 * value.Fraction) == tenths)
                return;
            tenths = (int)(10 * value.Fraction);
            terminal.Print(FormattableString.Invariant($" {10 * tenths} % of the step's time"));
        }
    }

    public void Remark(IEnumerable<Problem> warnings, IEnumerable<Problem> notes)
    {
        Remark("*WARNING", [.. warnings], quote: true);
        Remark("*INFO", [.. notes], quote: false);
    }

    /// <summary>FreeCAD takes an error to end at a blank line. On a terminal, once is enough.</summary>
    public void Fail(string message)
    {
        terminal.Print($" *ERROR {message}\n");
        if (!terminal.Interactive)
            terminal.Say(message);
    }

    private void Remark(string label, List<Problem> remarks, bool quote)
    {
        foreach (var remark in remarks.Take(MostRemarks))
            terminal.Print($" {label} {sources.Describe(remark, quote)}");
        if (remarks.Count > MostRemarks)
            terminal.Print(
                FormattableString.Invariant($" {label} There are {remarks.Count - MostRemarks} more. 'germain run' keeps all."));
    }
}
