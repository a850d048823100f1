using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>
/// Reads a CalculiX or Abaqus deck. Nodes and elements are streamed. The other cards are kept, and read stage by stage,
/// because a deck may use a name above its definition.
/// </summary>
internal sealed class DeckReader
{
    private const int MaxErrors = 100;

    // These steer another program's printing or restart files.
    private static readonly string[] WithoutEffect = ["PREPRINT", "PRINT", "MONITOR", "FILEFORMAT"];

    private static readonly string[] Controls = ["CONTROLS", "SECTIONCONTROLS", "CONTACTCONTROLS", "SOLVERCONTROLS"];

    private static readonly string[] UnwrittenOutput = ["FACEPRINT", "ENERGYOUTPUT", "ENERGYPRINT"];

    private readonly DeckContent deck;
    private readonly MeshReader mesh;
    private readonly MaterialReader materials;
    private readonly SetReader sets;
    private readonly CouplingReader couplings;
    private readonly PreTensionReader preTensions;
    private readonly ShellSectionReader shells;
    private readonly StepReader steps;
    private readonly Outline outline;
    private readonly Dictionary<string, (Stage Stage, Action<Card, Scope> Read)> keywords;
    private readonly CancellationToken cancellation;
    private int failures;

    private DeckReader(SourceMap sources, CancellationToken cancellation)
    {
        (deck, this.cancellation) = (new(sources), cancellation);
        (mesh, materials, steps, outline) = (new(deck), new(deck), new(deck), new(deck, ReadMesh));
        (sets, couplings, preTensions, shells) = (new(deck), new(deck), new(deck), new(deck));
        var (constraints, sections, discrete) = (new ConstraintReader(deck), new SectionReader(deck), new DiscreteReader(deck));
        var (inelastic, contacts) = (new InelasticReader(deck), new ContactReader(deck));
        keywords = new()
        {
            ["HEADING"] = (Stage.Names, (card, _) => ReadHeading(card)),
            ["SYSTEM"] = (Stage.Names, (card, _) => card.Lines(0, 0)),
            ["NSET"] = (Stage.Sets, sets.ReadNodeSet),
            ["ELSET"] = (Stage.Sets, sets.ReadElementSet),
            ["SURFACE"] = (Stage.Names, sets.ReadSurface),
            ["AMPLITUDE"] = (Stage.Names, (card, _) => Amplitude.Read(card, deck)),
            ["TIMEPOINTS"] = (Stage.Names, (card, _) => TimePoints.Read(card, deck)),
            ["PHYSICALCONSTANTS"] = (Stage.Names, (card, _) => ReadConstants(card)),
            ["ORIENTATION"] = (Stage.Names, MaterialReader.ReadOrientation),
            ["TRANSFORM"] = (Stage.Names, constraints.ReadTransform),
            ["INITIALCONDITIONS"] = (Stage.Start, new InitialReader(deck).Read),
            ["MATERIAL"] = (Stage.Names, (card, _) => materials.ReadMaterial(card)),
            ["ELASTIC"] = (Stage.Names, (card, _) => materials.ReadElastic(card)),
            ["DENSITY"] = (Stage.Names, (card, _) => materials.ReadDensity(card)),
            ["EXPANSION"] = (Stage.Names, (card, _) => materials.ReadExpansion(card)),
            ["CONDUCTIVITY"] = (Stage.Names, (card, _) => materials.ReadConductivity(card)),
            ["SPECIFICHEAT"] = (Stage.Names, (card, _) => materials.ReadSpecificHeat(card)),
            ["DAMPING"] = (Stage.Names, (card, _) => materials.ReadDamping(card)),
            ["PLASTIC"] = (Stage.Names, (card, _) => materials.Change(card, known => inelastic.Plastic(card, known))),
            ["HYPERELASTIC"] = (Stage.Names, (card, _) => materials.Change(card, known => inelastic.Hyperelastic(card, known))),
            ["SURFACEINTERACTION"] = (Stage.Names, (card, _) => contacts.ReadInteraction(card)),
            ["SURFACEBEHAVIOR"] = (Stage.Names, (card, _) => contacts.ReadBehavior(card)),
            ["FRICTION"] = (Stage.Names, (card, _) => contacts.ReadFriction(card)),
            ["CONTACTPAIR"] = (Stage.Constraints, contacts.ReadPair),
            ["PRE-TENSIONSECTION"] = (Stage.Cuts, preTensions.Read),
            ["NORMAL"] = (Stage.Names, sections.ReadNormals),
            ["SOLIDSECTION"] = (Stage.Sections, (card, scope) =>
                sections.ReadSolid(card, scope, shells.NodalThickness(card, scope))),
            ["SHELLSECTION"] = (Stage.Sections, shells.ReadShell),
            ["NODALTHICKNESS"] = (Stage.Names, shells.ReadNodalThickness),
            ["BEAMSECTION"] = (Stage.Sections, sections.ReadBeam),
            ["BEAMGENERALSECTION"] = (Stage.Sections, sections.ReadBeam),
            ["SPRING"] = (Stage.Bodies, discrete.ReadSpring),
            ["GAP"] = (Stage.Bodies, discrete.ReadGap),
            ["DASHPOT"] = (Stage.Bodies, discrete.ReadDashpot),
            ["MASS"] = (Stage.Bodies, discrete.ReadMass),
            ["ROTARYINERTIA"] = (Stage.Bodies, discrete.ReadRotaryInertia),
            ["RIGIDBODY"] = (Stage.Bodies, constraints.ReadRigidBody),
            ["COUPLING"] = (Stage.Bodies, couplings.ReadCoupling),
            ["KINEMATIC"] = (Stage.Bodies, (card, _) => couplings.ReadKinematic(card)),
            ["DISTRIBUTING"] = (Stage.Bodies, (card, _) => couplings.ReadDistributing(card)),
            ["DISTRIBUTINGCOUPLING"] = (Stage.Constraints, couplings.ReadDistributingCoupling),
            ["TIE"] = (Stage.Constraints, constraints.ReadTie),
            ["MPC"] = (Stage.Constraints, new MpcReader(deck).Read),
            ["EQUATION"] = (Stage.Constraints, constraints.ReadEquations),
            ["BOUNDARY"] = (Stage.Constraints, (card, scope) => StepReader.Keywords[card.Name](steps, card, scope)),
        };
    }

    private enum Stage
    {
        Sets,
        Start,
        Names,
        Cuts,
        Sections,
        Bodies,
        Constraints,
    }

    /// <summary>
    /// Reads a deck into a model, or throws a <see cref="ModelException"/> whose problems the source map can place.
    /// </summary>
    public static LoadedModel Load(
        string path, SourceMap sources, IReadOnlyDictionary<string, string>? parameters, CancellationToken cancellation = default)
    {
        if (parameters?.Count > 0)
            throw new ModelException("A deck has no parameters to set.");
        var deck = new DeckReader(sources, cancellation).Read(path);
        deck.Model.RefinementObstacle = () => Refinability.Obstacle(deck);
        return new LoadedDeck(deck) { Notes = deck.Diagnostics.Notes };
    }

    private DeckContent Read(string path)
    {
        var unknown = new List<Card>();
        using (var scanner = new DeckScanner(deck.Sources, deck.Diagnostics, cancellation))
        {
            foreach (var card in scanner.Cards(path))
            {
                if (IsKnown(card.Name))
                    Collect(() => outline.Add(card));
                else if (!IsSkipped(card) && unknown.Count < MaxErrors && !unknown.Exists(other => other.Name == card.Name))
                    unknown.Add(card);
            }
        }

        if (deck.Diagnostics.Errors.Count == 0)
            Collect(outline.Finish);
        if (deck.Diagnostics.Errors.Count == 0)
            Collect(mesh.Finish);
        var hasMesh = deck.Diagnostics.Errors.Count == 0;
        unknown.ForEach(card => Refuse(card, card == unknown[0] ? unknown : []));
        if (hasMesh)
            ReadCards();
        deck.Diagnostics.ThrowIfErrors();
        if (deck.Steps.Count == 0)
            throw new DeckPlace(new(path), 1)
                .Error("The deck has no *STEP, so there is nothing to solve. Add one, with its supports and loads.");
        StructureBuilder.CheckSections(deck);
        new AnalysisBuilder(deck).Build(cancellation);
        deck.Diagnostics.ThrowIfErrors();
        return deck;
    }

    private void ReadCards()
    {
        foreach (var (card, _) in outline.ModelCards.Where(one => !keywords.ContainsKey(one.Card.Name)))
            Collect(() => throw card.Error($"{card} belongs in a step. Move it below a *STEP."));
        sets.Begin();
        ReadStage(Stage.Sets);
        ReadStage(Stage.Start);
        if (deck.InitialTemperatures.Count > 0 && deck.NodesOf(Enumerable.Range(0, deck.Mesh.CellCount))
            .Select(node => deck.InitialTemperatures.GetValueOrDefault(node)).Distinct().Take(2).ToList() is [var uniform])
        {
            deck.UniformTemperature = uniform;
        }

        ReadStage(Stage.Names);
        materials.Finish();
        ReadStage(Stage.Cuts);
        ReadStage(Stage.Sections);
        shells.Finish();
        Collect(new StructureBuilder(deck).Build);
        Collect(() => deck.IsLarge = deck.HasRubber || outline.Steps.Exists(step => step.Opening.Switch("NLGEOM") == true));
        var procedures = outline.Steps.SelectMany(step => step.Cards)
            .Select(card => Procedures.ByKeyword.GetValueOrDefault(card.Name)).ToHashSet();
        deck.HasMotion = procedures.Contains(Procedure.Dynamic);
        deck.HasHeat = procedures.Overlaps([Procedure.Heat, Procedure.Thermomechanical]);
        ReadStage(Stage.Bodies);
        couplings.Finish();
        Collect(preTensions.Finish);
        ReadStage(Stage.Constraints);
        foreach (var (opening, cards) in outline.Steps)
        {
            foreach (var card in cards.Where(
                card => !StepReader.Keywords.ContainsKey(card.Name) && !Procedures.ByKeyword.ContainsKey(card.Name)))
                Collect(() => throw card.Error($"{card} is not supported in a step. Move it above the first *STEP."));
            steps.ReadStep(opening, cards, Guard);
        }
    }

    private void ReadStage(Stage stage)
    {
        foreach (var (card, scope) in outline.ModelCards)
        {
            if (keywords.TryGetValue(card.Name, out var keyword) && keyword.Stage == stage)
                Guard(card, () => keyword.Read(card, scope));
        }
    }

    private void ReadHeading(Card card) =>
        deck.Model.Title = card.Rows.Select(row => row.Text).FirstOrDefault() ?? deck.Model.Title;

    private void ReadConstants(Card card)
    {
        card.Allow("NEWTONGRAVITY", "UNIVERSALGASCONSTANT");
        deck.AbsoluteZero = card.Real("ABSOLUTEZERO") ?? deck.AbsoluteZero;
        deck.StefanBoltzmann = card.Real("STEFANBOLTZMANN") ?? deck.StefanBoltzmann;
    }

    private void ReadMesh(Card card, Scope scope) => Guard(card, () =>
    {
        if (card.Name == "NODE")
            mesh.ReadNodes(card, scope);
        else
            mesh.ReadElements(card, scope);
    });

    private bool IsKnown(string name) =>
        name is "NODE" or "ELEMENT" || keywords.ContainsKey(name) || Outline.Keywords.Contains(name)
        || StepReader.Keywords.ContainsKey(name) || Procedures.ByKeyword.ContainsKey(name);

    private bool IsSkipped(Card card)
    {
        deck.IsAbaqus |= card.Name == "PREPRINT";
        if (UnwrittenOutput.Contains(card.Name))
            deck.WarnOnce($"The output of {card} is not written.", card.Place);
        if (Controls.Contains(card.Name))
            deck.Diagnostics.Note($"{card} is passed over: Germain chooses its own steps and tolerances.", card.Place);
        var writesRestart = card.Name == "RESTART" && !card.Has("READ");
        return writesRestart || UnwrittenOutput.Concat(WithoutEffect).Concat(Controls).Contains(card.Name);
    }

    /// <summary>The first refusal names every such keyword, because only so many errors are shown.</summary>
    private void Refuse(Card card, List<Card> all)
    {
        var known = keywords.Keys.Concat(StepReader.Keywords.Keys).Concat(Procedures.ByKeyword.Keys).Concat(Outline.Keywords);

        // A slip of the pen seldom changes the first letter.
        var sameInitial = known.Concat(["NODE", "ELEMENT", "INCLUDE"]).Where(name => card.Name.StartsWith(name[0]));
        var nearest = Spelling.Nearest(card.Name, sameInitial);
        var remedy = nearest is null ? "docs/decks.md lists the keywords that are." : $"Did you mean *{nearest}?";
        var list = all.Count > 1 ? $" The deck's unsupported keywords are {string.Join(", ", all)}." : "";
        deck.Diagnostics.Error(
            $"{card} is not supported, and leaving it out could change the answer. {remedy}{list}", card.Place);
    }

    private void Guard(Card card, Action read) => Collect(() =>
    {
        read();
        card.RefuseUnread();
    });

    /// <summary>Keeps an error and goes on, until there are too many to be of use.</summary>
    private void Collect(Action read)
    {
        cancellation.ThrowIfCancellationRequested();
        failures++;
        deck.Diagnostics.Collect(() =>
        {
            read();
            failures--;
        });
        if (failures >= MaxErrors)
            deck.Diagnostics.ThrowIfErrors();
    }
}
