using Germain.Modeling;

namespace Germain;

/// <summary>One axle of a <see cref="Train"/>.</summary>
/// <param name="Distance">How far it is behind the front.</param>
/// <param name="Force">Its force upwards, which is along y in a plane model and otherwise along z. A weight is negative.</param>
public readonly record struct Axle(double Distance, double Force);

/// <summary>Forces that keep their distances, and the route that they follow.</summary>
/// <param name="Along">Members in the order in which they are crossed, or one <see cref="Place.Line"/>.</param>
/// <param name="Axles">The forces.</param>
public sealed record Train(Place Along, IReadOnlyList<Axle> Axles)
{
    /// <summary>The distance between two lines of wheels, one each side of the route, which share every force.</summary>
    public double? Track { get; init; }

    internal void CheckIntegrity()
    {
        ModelIntegrity.Present(this, Along);
        ModelIntegrity.Present(this, Axles);
    }

    internal void Check(AnalysisChecks check)
    {
        foreach (var (distance, force) in Axles)
        {
            check.Values.NotNegative(distance, "axles");
            check.Values.Finite(force, "axles");
        }

        check.Values.Positive(Track, "track");
        check.That(Track is null || ModelKind.Of(check.Model) != FreedomSets.Plane, "track",
            "A plane model has no width for two lines of wheels. Remove 'track'.");
        check.That(check.Model.Regions.All(region => region.Type != RegionType.Axisymmetric), "along",
            "No train can cross an axisymmetric model. Use a 'plate', a 'shell' or a 'solid'.");
        if (Axles.Count > 0 && Axles.All(axle => axle.Force > 0))
            check.Warn("These axles all act upwards. For weights, make their forces negative.", "axles");
    }
}

/// <summary>A train at a steady speed, whose front enters its route at time zero.</summary>
/// <param name="Train">The axles and their route.</param>
/// <param name="Speed">The speed.</param>
public sealed record Crossing(Train Train, double Speed);
