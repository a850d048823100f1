using Germain.Assembly;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>What one case or stage met on its path, and what the user must be told of it.</summary>
internal sealed class PathRecord(Newton newton, string name, Goal goal, Func<double, double> factorOf)
{
    // A later state is the greatest load's only if it carries this part more. On a plateau the first is the one to look at.
    private const double Gain = 1e-4;

    // A structure that has become so many times softer than it was has reached its limit.
    private const double Spent = 100;

    private double leastRate = double.PositiveInfinity;
    private double greatest;
    private PathPoint? first;
    private PathPoint? last;
    private PathPoint? previous;
    private PathPoint? highest;
    private Attempt? failed;
    private (double Factor, string Place)? limit;
    private (double Factor, string Place)? bifurcation;
    private (double Factor, string Place)? leap;
    private double? unjudged;

    public string Name => name;

    public PathEnd End { get; private set; }

    public Func<double, double> FactorOf => factorOf;

    /// <summary>The state to report: the last, or if the load cannot be carried, the one that carries most.</summary>
    public PathPoint? Result => End != PathEnd.Reached ? (goal.IsFullLoad && (limit is not null || HasLevelled) ? highest : last)
        : goal.Collapse && HasLevelled && bifurcation is null && !newton.Equilibrium.Hinges.IsEmpty ? highest
        : last;

    /// <summary>The last two states, if the structure moves between them as a mechanism.</summary>
    public (Balance From, Balance To)? Mechanism =>
        previous is not null && (HasLevelled || limit is not null) ? (previous.Balance, last!.Balance) : null;

    /// <summary>The first maximum of the load, or the limit load.</summary>
    public double? Peak => limit is var (factor, _) ? factorOf(factor)
        : (End == PathEnd.Reached ? goal.Collapse || IsOnPlateau : HasLevelled) ? factorOf(greatest)
        : null;

    /// <summary>Whether it found no state under load, or one that can still move freely.</summary>
    public bool IsAdrift => last is null or { Factor: 0 } || (last.IsSingular && last.State.Loads.Terms.Count > 0);

    private bool HasLevelled => last is not null && newton.SizeOf(last.Rate) > Spent * leastRate;

    /// <summary>Whether a probe has led it to where half as much motion again would add next to no load.</summary>
    private bool IsOnPlateau => goal.Excess is not null && HasLevelled
        && newton.SizeOf(newton.Equilibrium.Between(first!.State, last!.State)) / 2
            < PathFollower.Level * last.Factor * newton.SizeOf(last.Rate);

    public void Add(PathPoint point)
    {
        first ??= point;
        (leastRate, greatest) = (Math.Min(leastRate, newton.SizeOf(point.Rate)), Math.Max(greatest, point.Factor));
        if (highest is null || point.Factor > highest.Factor * (point.IsLimit ? 1 : 1 + Gain))
            highest = point;
        if (point.IsLimit)
            limit ??= (point.Factor, PlaceOf(point.Rate));
        if (point is { IsBifurcation: true, Mode: { } mode })
            bifurcation ??= (point.Factor, PlaceOf(mode));
        if (point.IsUnjudged)
            unjudged ??= point.Factor;
        if (point.IsLeap && point.State.IsLarge)
            leap ??= (last!.Factor, PlaceOf(newton.Equilibrium.Between(last.State, point.State)));
        (previous, last) = (last, point);
    }

    /// <summary>Whether the point that was last added would be reported, if the path were to end there.</summary>
    public bool Counts(PathPoint point) => goal.Excess is not null || point == highest || !HasLevelled || point.Factor == 1;

    public void Close(PathFollower follower) => (End, failed) = (follower.End, follower.Failure);

    public IEnumerable<string> Warnings(Analysis analysis)
    {
        var subject = $"In analysis '{analysis.Name}', '{name}'";
        var isUnstable = Result is { Unstable: > 0, IsLimit: false } && unjudged is null;
        if (bifurcation is var (factor, place))
        {
            var sequel = goal.Collapse ? "The path ends there"
                : isUnstable ? "The results are those of the unbuckled state, which is unstable"
                : "The path that was followed is unstable beyond it";
            yield return $"{subject} meets a bifurcation at {At(factor)}, " +
                $"where the structure buckles with most {place}. {sequel}. " +
                "To follow the buckled structure, give it an 'imperfection' or a small disturbing load.";
        }
        else if (isUnstable)
            yield return $"{subject} ends in an unstable state, " +
                "which the structure would leave under loads that are held constant.";
        if (limit is var (peak, where) && goal.IsFullLoad && End == PathEnd.Reached)
        {
            yield return $"{subject} passes a limit point at {At(peak)}, where the structure snaps through with most {where}. " +
                "It would jump with a dynamic overshoot that these results leave out.";
        }

        if (leap is var (from, most))
            yield return $"{subject} jumps to another position just after {At(from)}, with most {most}. " +
                "The results leave out the impact.";
        if (unjudged is { } doubt)
        {
            yield return $"{subject} has moments or following loads that are not conservative, " +
                $"so beyond {At(doubt)} statics cannot tell whether it is stable. It may flutter.";
        }
    }

    /// <summary>Why it stopped short, with the factor and the place; null if it did not.</summary>
    public string? Failure(Analysis analysis)
    {
        if (End == PathEnd.Reached)
            return null;
        if (last is null)
            return $"Analysis '{analysis.Name}' finds no equilibrium at the start of '{name}': {Obstacle()}";
        var (start, sequel) =
            ($"Analysis '{analysis.Name}' stops in '{name}' at {At(Result!.Factor)}", "The results are those of that state.");
        if (goal.IsFullLoad && (limit is not null || HasLevelled) && failed?.Balance.Cause is null)
        {
            return $"{start}: that is its limit load, " +
                $"at which the structure collapses with most {limit?.Place ?? PlaceOf(last.Rate)}. " +
                $"{sequel} Reduce the load or strengthen the structure; 'until' follows the path on.";
        }

        if (End == PathEnd.Stuck)
            return $"{start}: {Obstacle()} {sequel}";
        var aim = goal.Collapse ? "without collapsing. Check that it can yield or buckle"
            : goal.IsFullLoad ? "without carrying the load. Check the loads and their units"
            : "and its probe has not reached the value of 'until'. Check that value and its sign";
        var moved = $"with most {PlaceOf(last.State.Displacements)}";
        return End == PathEnd.RunAway
            ? $"{start}: the structure has moved further than it is large, {moved}, {aim}. {sequel}"
            : $"{start}: it has taken all the steps that it may, {moved}, {aim}. {sequel}";
    }

    private string Obstacle() =>
        failed is null || failed.Balance is { Fault: null, Cause: null, State.Constraints.Equations: 0 }
            ? $"the path turns too sharply to be followed, with most {PlaceOf(last?.Rate ?? [])}. " +
                "An 'imperfection' may round it off."
            : Obstacle(newton, failed, last?.Balance);

    /// <summary>Why and where an iteration failed. The last converged state may show a cell that was about to fold.</summary>
    public static string Obstacle(Newton newton, Attempt failed, Balance? last = null)
    {
        var (discretization, balance) = (newton.Equilibrium.Discretization, failed.Balance);
        if (balance.Cause is { } cause)
            return cause;
        if (last is not null && FoldedCells.Describe(newton.Equilibrium, last) is { } folded)
            return folded;
        if (balance.Fault is { } fault)
        {
            return $"a cell at {discretization.Mesh.Describe(fault)} turns inside out, " +
                "or is strained beyond its material's law. " +
                "Check the loads, spread any that act at a point, or improve the mesh there.";
        }

        var (node, component) = discretization.Layout.Locate(newton.Residual(balance).Index);
        return "no further equilibrium is found, " +
            $"and the forces fail most to balance in {Modeling.FreedomSets.NameOf(component)} at " +
            $"{discretization.Mesh.Describe(node)}. Something may be loose or may have lifted off there. " +
            "Check its supports and loads.";
    }

    private string At(double part) => Invariant($"factor {factorOf(part):G5}");

    private string PlaceOf(double[] motion) => PlaceOf(newton.Equilibrium.Discretization, motion);

    public static string PlaceOf(Discretization discretization, double[] motion)
    {
        var shape = new NodalValues(discretization, motion);

        // A rotation is named only where nothing translates.
        double Size(int node) => shape.Motion(node) is var (move, turn) ? move.Length + 1e-6 * shape.Mesh.Size * turn.Length : 0;
        return MotionNames.Freedom(shape, Enumerable.Range(0, shape.Mesh.Points.Length).MaxBy(Size));
    }
}
