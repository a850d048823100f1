namespace Germain.Formats.Deck;

internal enum Procedure
{
    Static,
    Heat,

    /// <summary>Steady conduction, then statics under its temperatures.</summary>
    Thermomechanical,
    Frequency,
    Buckle,
    ModalDynamic,
    SteadyState,

    /// <summary>Motion, by steps in time.</summary>
    Dynamic,
    TransientHeat,
}

/// <summary>A step of a deck: what is solved, under what, and what is written.</summary>
/// <param name="Number">Its place in the deck, from 1.</param>
/// <param name="Name">The name of its analysis and load case.</param>
/// <param name="Procedure">What is solved.</param>
/// <param name="Card">The card that names the procedure.</param>
internal sealed record Step(int Number, string Name, Procedure Procedure, Card Card)
{
    public bool IsPerturbation { get; init; }

    /// <summary>The total time at its start.</summary>
    public double Start { get; init; }

    /// <summary>The time that it adds.</summary>
    public double Period { get; init; }

    /// <summary>The length of its first increment.</summary>
    public double Increment { get; init; }

    public double LongestIncrement { get; init; } = double.PositiveInfinity;

    /// <summary>Whether all its increments are as long as the first.</summary>
    public bool IsDirect { get; init; }

    /// <summary>The parameter of Hilber, Hughes and Taylor.</summary>
    public double Alpha { get; init; }

    /// <summary>Whether it is a static or dynamic step that goes on from the last state by iteration.</summary>
    public bool IsNonlinear { get; init; }

    /// <summary>Whether loads without an amplitude change evenly over it, and not at once.</summary>
    public bool Ramps { get; init; }

    /// <summary>The number of modes, or of points between resonances.</summary>
    public int? Count { get; init; }

    /// <summary>The frequencies in Hz between which results are wanted.</summary>
    public (double Low, double High) Range { get; init; } = (0, double.PositiveInfinity);

    /// <summary>How closely the points of a sweep gather at its resonances; 1 spaces them evenly.</summary>
    public double Bias { get; init; }

    public Damping Rayleigh { get; init; }

    public IReadOnlyList<Damping> ModalDamping { get; init; } = [];

    /// <summary>The value of ω² nearest to which modes are wanted.</summary>
    public double? Shift { get; init; }

    /// <summary>Whether a modal dynamic step starts in the state in which the step before ended.</summary>
    public bool Continues { get; init; }

    /// <summary>
    /// For loads that are periodic and not harmonic, the period of their amplitudes and how many samples it has.
    /// </summary>
    public (double From, double To, int Samples)? Cycle { get; init; }

    /// <summary>The loads at its end; in a step that sums modes, those with their amplitudes.</summary>
    public LoadBook Loads { get; init; } = new([]);

    /// <summary>The loads with their amplitudes.</summary>
    public LoadBook TimedLoads { get; init; } = new([]);

    public OutputRequests Output { get; init; } = new();

    public bool IsStatic => Procedure is Procedure.Static or Procedure.Thermomechanical;

    public bool IsHeat => Procedure is Procedure.Heat or Procedure.TransientHeat;

    /// <summary>Whether later steps start from the displacements in which it ends.</summary>
    public bool LeavesState => IsNonlinear || (IsStatic && !IsPerturbation);

    /// <summary>Whether it has <see cref="Increments"/>.</summary>
    public bool IsFollowed => IsNonlinear || Procedure == Procedure.TransientHeat;

    public bool SumsModes => Procedure is Procedure.ModalDynamic or Procedure.SteadyState;

    public bool IsAboutBaseState => IsPerturbation || SumsModes || Procedure == Procedure.Buckle;

    /// <summary>The name of its heat analysis and of that one's load case, if it has one.</summary>
    public string? HeatName =>
        IsHeat ? Name : Procedure == Procedure.Thermomechanical ? $"{Name}-heat" : null;

    /// <summary>The name of the analysis of one harmonic of a periodic load.</summary>
    public string HarmonicName(int order) => order == 1 ? Name : $"{Name}-harmonic-{order}";
}
