using Germain.Cli.Screen;
using Germain.Formats.Text;

namespace Germain.Cli.Summary;

/// <summary>The summary of a run: each analysis's main results and checks, and if they are asked for its tables.</summary>
internal static class SolutionText
{
    // The modes that are listed unless all tables are asked for, and those that are listed then.
    private const int FewModes = 20;
    private const int MostModes = 100;

    public static void Print(Terminal terminal, Solution solution, string path, IReadOnlyList<TableRead> read, bool withTables)
    {
        var (labels, findings) = (new Labels(solution.Mesh), FindingsText.Of(solution));
        var modes = new ModeText(terminal, withTables ? MostModes : FewModes);
        ModelText.PrintHead(terminal, solution.Mesh, solution.Summary, path);
        TableText.Print(terminal, read);
        foreach (var result in solution.Analyses)
        {
            var heading = result.Name == result.Analysis.TypeName()
                ? result.Name
                : $"{result.Name} ({result.Analysis.TypeName()})";
            terminal.Print($"\n{heading}");

            // The table of modes is their main result.
            var areModes = result is ModalResult or BucklingResult;
            if (!areModes)
                FindingsText.Print(terminal, findings, result);
            if (areModes || withTables)
            {
                result.Accept(new(
                    Static: cases => CaseText.Print(terminal, cases, heading, labels, solution.Execution),
                    Modal: modal => modes.Print(modal, labels),
                    Buckling: modes.Print,
                    Harmonic: harmonic => ResponseText.Print(terminal, harmonic, labels),
                    Transient: transient => ResponseText.Print(terminal, transient, labels)));
            }

            if (result.Convergence is { } study)
                ConvergenceText.Print(terminal, study, heading, result is ModalResult);
        }

        if (!withTables && solution.Analyses.Any(result => result is StaticResult))
            terminal.Print("\nAdd --tables to list each case's reactions, forces and extremes.");
    }
}
