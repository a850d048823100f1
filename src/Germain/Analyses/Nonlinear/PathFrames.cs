using Germain.Assembly;
using Germain.Results;

namespace Germain.Analyses;

/// <summary>Keeps a few dozen of a path's shapes, evenly spread over its steps, and all its critical ones.</summary>
internal sealed class PathFrames(Setup setup)
{
    private const int Most = 48;

    private readonly List<(int Number, PathStep Step, NodalValues Motion)> kept = [];
    private (int Number, PathStep Step, NodalValues Motion)? last;
    private int stride = 1;

    /// <summary>The motion is that of the divided members too.</summary>
    public void Add(PathStep step, NodalValues motion)
    {
        last = (last?.Number + 1 ?? 0, step, motion);
        kept.Add(last.Value);
        stride *= kept.Count(one => one.Step.Critical is null) > Most ? 2 : 1;
        kept.RemoveAll(one => one.Number % stride != 0 && one.Step.Critical is null);
    }

    public List<PathFrame> All()
    {
        var coarse = setup.System.Discretization;
        var frames = last is { } end && kept[^1].Number != end.Number ? kept.Append(end) : kept;
        return [.. frames.Select(one => new PathFrame(one.Step, one.Motion, new(
            FormattableString.Invariant($"{one.Number + 1}"), new NodalValues(coarse, one.Motion.Vector[..coarse.Layout.Count]),
                setup.Smoother)
        {
            Factor = one.Step.Factor,
            IsBrief = true,
        }))];
    }
}
