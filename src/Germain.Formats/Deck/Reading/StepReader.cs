namespace Germain.Formats.Deck;

/// <summary>Reads steps, and carries loads, damping and output requests from each to the next.</summary>
internal sealed class StepReader
{
    private const int MaxSteps = 1000;
    private const int MaxModes = 100_000;

    private readonly DeckContent deck;
    private readonly OutputReader output;
    private LoadBook book = new([]);
    private LoadReader loads;
    private double time;
    private bool isLarge;
    private (Damping Rayleigh, Damping[] OfModes) damping = (default, []);

    public StepReader(DeckContent deck) => (this.deck, output, loads) = (deck, new(deck), new(deck, book, null));

    public static Dictionary<string, Action<StepReader, Card, Scope>> Keywords { get; } = new()
    {
        ["BOUNDARY"] = (r, card, scope) => r.loads.ReadBoundary(card, scope),
        ["CLOAD"] = (r, card, scope) => r.loads.ReadNodal(card, scope),
        ["CFLUX"] = (r, card, scope) => r.loads.ReadNodal(card, scope),
        ["DLOAD"] = (r, card, scope) => r.loads.ReadDistributed(card, scope),
        ["DSLOAD"] = (r, card, scope) => r.loads.ReadDistributed(card, scope),
        ["TEMPERATURE"] = (r, card, scope) => r.loads.ReadTemperature(card, scope),
        ["DFLUX"] = (r, card, scope) => r.loads.ReadHeat(card, scope, LoadKind.Flux),
        ["DSFLUX"] = (r, card, scope) => r.loads.ReadHeat(card, scope, LoadKind.Flux),
        ["FILM"] = (r, card, scope) => r.loads.ReadHeat(card, scope, LoadKind.Film),
        ["SFILM"] = (r, card, scope) => r.loads.ReadHeat(card, scope, LoadKind.Film),
        ["RADIATE"] = (r, card, scope) => r.loads.ReadHeat(card, scope, LoadKind.Radiation),
        ["SRADIATE"] = (r, card, scope) => r.loads.ReadHeat(card, scope, LoadKind.Radiation),
        ["BASEMOTION"] = (r, card, _) => r.loads.ReadBaseMotion(card),
        ["MODALDAMPING"] = (r, card, _) => r.ReadDamping(card),
        ["OUTPUT"] = (r, card, _) => r.output.ReadOutput(card),
        ["NODEPRINT"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.NodePrint),
        ["ELPRINT"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.ElementPrint),
        ["SECTIONPRINT"] = (r, card, scope) => r.output.ReadSection(card, scope),
        ["NODEFILE"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.NodeFile),
        ["NODEOUTPUT"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.NodeFile),
        ["ELFILE"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.ElementFile),
        ["ELEMENTOUTPUT"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.ElementFile),
        ["CONTACTPRINT"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.ContactPrint),
        ["CONTACTFILE"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.ContactFile),
        ["CONTACTOUTPUT"] = (r, card, scope) => r.output.Read(card, scope, OutputKind.ContactFile),
    };

    /// <summary>Reads the cards from a *STEP to its *END STEP.</summary>
    public void ReadStep(Card opening, IReadOnlyList<Card> cards, Action<Card, Action> guard)
    {
        var procedures = cards.Where(card => Procedures.ByKeyword.ContainsKey(card.Name)).ToList();
        var (name, isPerturbation) = ("", false);
        guard(opening, () => (name, isPerturbation) = ReadOpening(opening));
        if (procedures.Count > 1)
            deck.Diagnostics.Error("A step solves one thing. Put this procedure in a step of its own.", procedures[1].Place);
        if (procedures is not [var procedure, ..])
        {
            if (deck.Diagnostics.Errors.Count == 0)
                deck.Diagnostics.Error(
                    "This step does not say what to solve. Add *STATIC, *FREQUENCY or another procedure.", opening.Place);
            return;
        }

        var step = new Step(deck.Steps.Count + 1, name, Procedures.ByKeyword[procedure.Name], procedure)
        {
            Start = time,
            IsPerturbation = isPerturbation,
        };
        guard(procedure, () => step = Followed(Procedures.Read(step, deck), opening));
        var before = book;
        book = new(before.Entries);
        book.Remove((key, _) => !Inherits(step, key));
        if (deck.IsAbaqus ? step.IsAboutBaseState : step.Procedure == Procedure.Frequency || (isPerturbation && step.IsStatic))
            ZeroSupports(step);
        if (deck.IsAbaqus)
            damping = (default, []);
        var ramps = step.Procedure == Procedure.ModalDynamic && opening.Value("AMPLITUDE") == "RAMP";
        loads = new(deck, book, step) { DefaultAmplitude = ramps ? new([(0, 0), (step.Period, 1)], false) : null };
        output.BeginStep();
        foreach (var card in cards.Where(card => Keywords.ContainsKey(card.Name)))
            guard(card, () => Keywords[card.Name](this, card, deck.Root));
        guard(procedure, loads.Finish);
        if (procedure.Name == "NOANALYSIS")
            step = Checked(step);

        if (step.Procedure == Procedure.ModalDynamic && output.Requests.Points is not null)
            deck.WarnOnce("This step does not follow TIME POINTS: results are written at its increments.", procedure.Place);
        var end = step.Procedure == Procedure.Buckle ? 1 : step.Period;
        deck.Steps.Add(step with
        {
            Loads = step.SumsModes ? book : book.At(step.Start, end, keepTotalTime: false),
            TimedLoads = book,
            Output = output.Requests,
            Rayleigh = step.IsNonlinear || damping is ({ Alpha: 0, Beta: 0 }, []) ? OfMaterials(step) : damping.Rayleigh,
            ModalDamping = damping.OfModes,
        });

        // After a perturbation, Abaqus goes back to the earlier loads and CalculiX does not.
        book = step.IsAboutBaseState && deck.IsAbaqus ? before : book.At(step.Start, end, keepTotalTime: true);
        book.Remove((key, _) => key.IsImaginary);
        time = step.Start + step.Period;
    }

    /// <summary>
    /// Whether a load of the steps before is in force in this one. CalculiX's manual has every perturbation start without loads,
    /// but the program keeps the distributed ones, and a modal dynamic step keeps the concentrated ones too.
    /// </summary>
    private bool Inherits(Step step, LoadKey key)
    {
        if (!step.IsAboutBaseState || key.Kind == LoadKind.Held || key.IsHeat)
            return true;
        if (deck.IsAbaqus || step.Procedure is Procedure.Buckle or Procedure.SteadyState || key.Kind == LoadKind.Temperature)
            return false;
        return key.Kind != LoadKind.Force || !step.IsPerturbation;
    }

    /// <summary>Says whether a step is nonlinear, and how its loads change. NLGEOM holds until a step turns it off.</summary>
    private Step Followed(Step step, Card opening)
    {
        isLarge = opening.Switch("NLGEOM") is { } given && (given || !step.IsAboutBaseState) ? given : isLarge;
        var isNonlinear = step.Procedure == Procedure.Dynamic || (step.LeavesState && (isLarge || deck.IsNonlinear));
        if (isNonlinear && deck.IsLarge && !isLarge && !deck.HasRubber)
            deck.WarnOnce("This step has large displacements too, because another has NLGEOM.", opening.Place);
        var ramps = opening.Value("AMPLITUDE") is { } shape ? shape == "RAMP" : step.IsStatic;
        step = step with { IsNonlinear = isNonlinear, Ramps = ramps };
        if (step is { Procedure: Procedure.TransientHeat, Ramps: true })
            throw opening.Error("AMPLITUDE", "AMPLITUDE=RAMP is not supported for heat in time. Give the loads an *AMPLITUDE.");
        return step.Period > Increments.Most * step.LongestIncrement && step.IsFollowed
            ? throw step.Card.Error("A step may have a million increments. Make them longer.")
            : step;
    }

    /// <summary>*NO ANALYSIS does not say what would have been solved, so the step's loads decide what is checked.</summary>
    private Step Checked(Step step)
    {
        deck.ChecksOnly = true;
        deck.WarnOnce(
            "With *NO ANALYSIS, a job only checks the model. 'germain run' solves the step as a steady one.", step.Card.Place);
        var keys = book.Entries.Keys;
        return keys.Any(key => key.IsHeat) && keys.All(key => key.IsHeat)
            ? step with { Procedure = Procedure.Heat, IsNonlinear = false }
            : step;
    }

    /// <summary>Imposed displacements become zero. After a frequency step, CalculiX leaves them so.</summary>
    private void ZeroSupports(Step step)
    {
        var moved = book.Entries.Where(held => held.Key is { Kind: LoadKind.Held, IsHeat: false })
            .Where(held => held.Value.Value != 0 || held.Value.Origin.RelativeTo is not null).ToList();
        foreach (var (key, entry) in moved)
            book.Entries[key] = entry with { Value = 0, Origin = entry.Origin with { RelativeTo = null } };
        if (moved.Count > 0 && !deck.IsAbaqus)
            deck.Diagnostics.Note(
                "As in CalculiX, imposed displacements are zero from this step on, until given again.", step.Card.Place);
    }

    private (string Name, bool IsPerturbation) ReadOpening(Card card)
    {
        card.Allow("INC", "INCF", "AMPLITUDE", "UNSYMM", "EXTRAPOLATION", "NLGEOM");
        if (deck.Steps.Count == MaxSteps)
            throw card.Error($"A deck may have {MaxSteps} steps.");
        var name = card.Text("NAME") is { Length: > 0 } given ? given : $"step-{deck.Steps.Count + 1}";
        return deck.Steps.Exists(step => step.Name == name)
            ? throw card.Error($"Two steps are named '{name}'. Rename one.")
            : (name, card.Switch("PERTURBATION") == true);
    }

    /// <summary>
    /// CalculiX has one pair of Rayleigh's factors for the whole model. A *MODAL DAMPING replaces it, and only steps in time use
    /// it.
    /// </summary>
    private Damping OfMaterials(Step step)
    {
        if (deck.Rayleigh.Count == 0 || !(step.SumsModes || step.Procedure == Procedure.Dynamic))
            return default;
        var (last, place) = deck.Rayleigh.Values.Last();
        if ((deck.IsAbaqus && step.SumsModes) || step.Procedure == Procedure.SteadyState)
        {
            deck.WarnOnce($"A material's ALPHA and BETA do not act in {step.Card}. Give that step *MODAL DAMPING.", place);
            return default;
        }

        if (deck.Materials.Keys.Any(name => deck.Rayleigh.GetValueOrDefault(name).Damping != last))
            deck.WarnOnce("This ALPHA and BETA damp the whole model, as in CalculiX, and not this material alone.", place);
        return last;
    }

    /// <summary>CalculiX gives Rayleigh's damping to every mode, and Abaqus to the modes that a line names.</summary>
    private void ReadDamping(Card card)
    {
        card.Choice("DEFINITION", "MODENUMBERS");
        card.Choice("MODAL", "DIRECT");
        var isRayleigh = card.Has("RAYLEIGH") | card.Choice("VISCOUS", "FRACTIONOFCRITICALDAMPING", "RAYLEIGH") == "RAYLEIGH";
        if (isRayleigh && (!deck.IsAbaqus || card.Rows.Any(row => row.IsEmpty(0))))
        {
            var row = card.Lines(1, 1)[0].AtMost(4);
            damping = (new(0, row.Real(2, 0), row.Real(3, 0)), []);
            return;
        }

        Damping[] ofModes = [];
        foreach (var row in card.Rows)
        {
            var (first, last) = (row.AtMost(isRayleigh ? 4 : 3).Integer(0), Math.Min(row.Integer(1, row.Integer(0)), MaxModes));
            var own = isRayleigh ? new Damping(0, row.Real(2, 0), row.Real(3, 0)) : row.Real(2);
            if (first < 1 || last < first || own.Ratio < 0)
                throw row.Error(0, "Give the first mode, a last that is no lower, and a ratio that is not negative.");
            Array.Resize(ref ofModes, Math.Max(ofModes.Length, last));
            ofModes.AsSpan((first - 1)..last).Fill(own);
        }

        damping = (default, ofModes);
    }
}
