using Spectre.Console;

namespace Germain.Cli.Screen;

/// <summary>
/// A progress bar on standard error, shown only on a terminal and only once the work has proved to be long. Work that is
/// interrupted tells how far it got, to a log too.
/// </summary>
internal sealed class ProgressDisplay : IProgress<SolveProgress>
{
    private const string Unreported = "Working";
    private const int PatienceMilliseconds = 700;
    private const int RefreshMilliseconds = 100;

    private readonly Lock gate = new();
    private SolveProgress latest = new(Unreported, 0);

    public static T While<T>(Terminal terminal, Func<IProgress<SolveProgress>, T> work)
    {
        var display = new ProgressDisplay();
        using var done = new ManualResetEventSlim();
        var painter = new Thread(() =>
        {
            if (terminal.Interactive && !done.Wait(PatienceMilliseconds))
                display.Paint(terminal, done);
        })
        { IsBackground = true };
        painter.Start();
        try
        {
            return work(display);
        }
        catch (OperationCanceledException) when (display.latest.Phase != Unreported)
        {
            done.Set();
            painter.Join();
            terminal.Error.WriteLine($"germain: It had got this far: {Terminal.Harmless(display.latest.Phase)}.");
            throw;
        }
        finally
        {
            done.Set();
            painter.Join();
        }
    }

    public void Report(SolveProgress value)
    {
        lock (gate)
            latest = value;
    }

    private void Paint(Terminal terminal, ManualResetEventSlim done)
    {
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(terminal.Error),
            Interactive = InteractionSupport.Yes,
            Enrichment = new() { UseDefaultEnrichers = false },
        });

        // The bar hides the cursor, and a second Ctrl-C ends the process while it is still drawn.
        void ShowCursor(object? sender, EventArgs exit) => console.Cursor.Show();
        AppDomain.CurrentDomain.ProcessExit += ShowCursor;
        console.Progress().AutoClear(true).AutoRefresh(false)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                var task = context.AddTask(Unreported, maxValue: 1);
                do
                {
                    lock (gate)
                    {
                        task.Description = Markup.Escape(Terminal.Harmless(latest.Phase).Replace('\n', ' ') + "...");
                        task.Value = latest.Fraction > 0 ? Math.Min(latest.Fraction, 0.99) : 0;
                    }

                    context.Refresh();
                }
                while (!done.Wait(RefreshMilliseconds));
            });
        AppDomain.CurrentDomain.ProcessExit -= ShowCursor;
    }
}
