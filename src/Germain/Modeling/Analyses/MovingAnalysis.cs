using Germain.Modeling;

namespace Germain;

/// <summary>The worst that a train of axles and a lane load can do, wherever they stand and whichever way they run.</summary>
/// <param name="Name">The name in the results, by which a <see cref="Combination"/> can add them.</param>
/// <param name="Train">The axles and their route.</param>
public sealed record MovingAnalysis(string Name, Train Train) : Analysis(Name)
{
    /// <summary>An upward force per length of the route, which acts wherever it makes a result worse.</summary>
    public double Lane { get; init; }

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "moving",
        Title = "Moving loads",
        Inertia = Inertia.None,
        NeedsMembraneForces = false,
        AllowsSkyline = true,
        ModesKept = 0,
        Undistributed = ("An analysis of moving loads", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) => [];

    internal override void CheckIntegrity()
    {
        ModelIntegrity.Present(this, Train);
        Train.CheckIntegrity();
    }

    internal override void Check(AnalysisChecks check)
    {
        Train.Check(check);
        check.Values.Finite(Lane, "lane");
        check.That(Lane != 0 || Train.Axles.Any(axle => axle.Force != 0), "axles",
            $"Nothing moves in analysis '{Name}'. Give 'axles', as [[distance, force], ...], or a 'lane' load.");
        if (Lane > 0)
            check.Warn("This lane load acts upwards. For a weight, make it negative.", "lane");
        check.That(!check.Model.ActsOneWay(this), null,
            $"Analysis '{Name}' adds up influence lines, which do not hold where something acts one way only. " +
            "Remove 'only' and the cables, or put the axles in load cases.");
    }
}
