namespace Germain.Formats.Deck;

/// <summary>Reads the card that says what a step solves.</summary>
internal static class Procedures
{
    private const int MaxSamples = 256;

    // Both programs damp the highest modes of a motion with this α, unless another is given.
    private const double UsualAlpha = -0.05;

    public static IReadOnlyDictionary<string, Procedure> ByKeyword { get; } = new Dictionary<string, Procedure>
    {
        ["STATIC"] = Procedure.Static,
        ["NOANALYSIS"] = Procedure.Static,
        ["HEATTRANSFER"] = Procedure.Heat,
        ["COUPLEDTEMPERATURE-DISPLACEMENT"] = Procedure.Thermomechanical,
        ["UNCOUPLEDTEMPERATURE-DISPLACEMENT"] = Procedure.Thermomechanical,
        ["FREQUENCY"] = Procedure.Frequency,
        ["BUCKLE"] = Procedure.Buckle,
        ["DYNAMIC"] = Procedure.Dynamic,
        ["MODALDYNAMIC"] = Procedure.ModalDynamic,
        ["STEADYSTATEDYNAMICS"] = Procedure.SteadyState,
    };

    public static Step Read(Step step, DeckContent deck)
    {
        var card = step.Card;
        if (card.Value("SOLVER") == "MATRIXSTORAGE")
            throw card.Error("SOLVER", "SOLVER=MATRIXSTORAGE is not supported. Use 'germain run --write mtx' for the matrices.");
        card.Allow("EIGENSOLVER");
        var row = card.OptionalLine();
        return step.Procedure switch
        {
            Procedure.Frequency => Frequency(step, card, row, deck.IsAbaqus),
            Procedure.Buckle => step with { Count = Count(row, 0) },
            Procedure.ModalDynamic => ModalDynamic(step, card, row, deck),
            Procedure.SteadyState => SteadyState(step, card, row),
            Procedure.Dynamic => Dynamic(Timed(step, card, row), card, deck),
            Procedure.Static => Timed(step, card, row),
            _ => Heat(Timed(step, card, row), card),
        };
    }

    /// <summary>The line is the first increment, the period, and the least and the longest increment.</summary>
    private static Step Timed(Step step, Card card, Row row)
    {
        card.Allow("DELTMX");
        double? Given(int field, string what) => row.Real(field, 0) == 0 ? null : row.Positive(field, what);
        var period = row.AtMost(5).Real(1, 0) == 0 ? 1 : row.Positive(1, "time period");
        var increment = Math.Min(Given(0, "time increment") ?? period, period);
        var isDirect = card.Value("DIRECT") is not (null or "NO");
        var longest = isDirect ? increment : Given(3, "longest increment") ?? period;
        var start = card.Real("TOTALTIMEATSTART") ?? step.Start;
        return step with
        {
            Period = period,
            Start = card.Has("TIMERESET") ? start - period : start,
            Increment = increment,
            LongestIncrement = longest,
            IsDirect = isDirect,
        };
    }

    private static Step Heat(Step step, Card card) =>
        card.Has("STEADYSTATE") ? step
        : step.Procedure == Procedure.Heat ? step with { Procedure = Procedure.TransientHeat }
        : throw card.Error(
            $"{card} is supported only with STEADY STATE. Add that, or follow a *HEAT TRANSFER step by a *STATIC one.");

    /// <summary>An explicit step's increments are far shorter than its answer needs.</summary>
    private static Step Dynamic(Step step, Card card, DeckContent deck)
    {
        card.Allow("HAFTOL", "NOHAF", "INITIAL");
        card.Choice("APPLICATION", "TRANSIENTFIDELITY");
        var isExplicit = card.Value("EXPLICIT") is not (null or "0");
        if (isExplicit)
            deck.Diagnostics.Note("This explicit step is solved implicitly, in steps that Germain chooses.", card.Place);
        return step with { Alpha = card.Real("ALPHA") ?? UsualAlpha, IsDirect = step.IsDirect && !isExplicit };
    }

    /// <summary>
    /// The line is the count, the least and greatest frequencies and a shift; Abaqus's subspace iteration has no least.
    /// </summary>
    private static Step Frequency(Step step, Card card, Row row, bool isAbaqus)
    {
        card.Allow("STORAGE", "GLOBAL", "SIM", "ACOUSTICCOUPLING", "NORMALIZATION");
        var top = card.Value("EIGENSOLVER") == "SUBSPACE" ? 1 : 2;
        var range = (Low: top == 1 ? 0 : row.Real(1, 0), High: row.Real(top, 0) > 0 ? row.Real(top) : double.PositiveInfinity);

        // A shift below zero only helps a solver past rigid-body modes.
        var shift = row.Real(top + 1, 0);
        if (shift > 0 && (!isAbaqus || range != step.Range))
            throw row.Error(top + 1, "This shift point is not supported. Give a range of frequencies alone.");
        return step with
        {
            Count = row.IsEmpty(0) && double.IsFinite(range.High) ? null : Count(row, 0),
            Range = range,
            Shift = shift > 0 ? Math.Tau * Math.Tau * shift : null,
        };
    }

    private static Step ModalDynamic(Step step, Card card, Row row, DeckContent deck)
    {
        if (card.Switch("DIRECT") == false)
            deck.Diagnostics.Note("Every increment of this step is as long as the first.", card.Place);
        card.Allow("DELTMX");
        var continues = card.Switch("CONTINUE") ?? !deck.IsAbaqus;
        card.RefuseUnread();
        var period = row.AtMost(4).Positive(1, "time period");
        var increment = row.Positive(0, "time increment", period);
        return period / increment <= Increments.Most
            ? step with { Period = period, Increment = Math.Min(increment, period), Continues = continues }
            : throw row.Error(0, "A step may have a million increments. Make them longer.");
    }

    private static Step SteadyState(Step step, Card card, Row row)
    {
        var isPeriodic = card.Switch("HARMONIC") == false;
        var (low, high) = (row.AtMost(isPeriodic ? 7 : 4).Real(0), row.Real(1));
        if (low < 0 || high < low || row.Integer(2, 0) > Increments.Most / 100)
            throw row.Error(0, "Give the lowest frequency, a highest that is no smaller, and at most 10,000 points.");
        var (count, bias) = (row.Integer(2, 0), row.Real(3, 0));
        var cycle = (From: row.Real(5, 0), To: row.Real(6, 1), Samples: row.Integer(4, 0) > 0 ? row.Integer(4) : 20);
        if (isPeriodic && (low == 0 || cycle.To <= cycle.From || cycle.Samples > MaxSamples))
            throw row.Error(0,
                $"A periodic load needs frequencies above zero, at most {MaxSamples} terms, " +
                "and a period that ends after it starts.");
        return step with
        {
            Range = (low, high),
            Count = count < 2 ? 20 : count,
            Bias = bias < 1 ? 3 : bias,
            Cycle = isPeriodic ? cycle : null,
        };
    }

    private static int Count(Row row, int field) => row.Integer(field) is > 0 and var count
        ? count
        : throw row.Error(field, "Ask for at least one mode.");
}
