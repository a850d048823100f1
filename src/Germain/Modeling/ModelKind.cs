namespace Germain.Modeling;

/// <summary>Tells a plane model, a plate and a space model apart.</summary>
internal static class ModelKind
{
    /// <summary>The components that the model's nodes have. Beams between the plane nodes of a plate form a grillage.</summary>
    public static Freedoms Of(Model model)
    {
        if (model.Regions.Any(region => region.IsPlane))
            return FreedomSets.Plane;
        if (model.Regions.Count == 0)
            return IsFrameInSpace(model) ? FreedomSets.Space : FreedomSets.Plane;
        var stretches = NeedsMembraneForces(model) || IsWarmedPlate(model) || IsCoupled(model);
        return IsPlate(model) && !stretches ? FreedomSets.Plate : FreedomSets.Space;
    }

    /// <summary>Whether some plate or shell stretches as it bends, by an offset or by layers that are not symmetric.</summary>
    public static bool IsCoupled(Model model) => model.Regions.Any(region => region.Section.IsCoupled);

    /// <summary>Whether an analysis depends on the forces in a plate's plane, which make it a space model.</summary>
    public static bool NeedsMembraneForces(Model model) => model.Analyses.Any(analysis => analysis.Traits.NeedsMembraneForces);

    /// <summary>Whether it is a plate whose mid-surface expands, which makes it a space model too.</summary>
    public static bool IsWarmedPlate(Model model) => IsPlate(model)
        && model.Regions.Any(region => region.Section.Expands)
        && model.Cases.SelectMany(one => one.Loads).Any(load => load is ThermalLoad { Change: not null } or TemperatureField);

    /// <summary>
    /// Whether an analysis only shakes a plate across its plane. It must then leave out the freedoms in that plane, which other
    /// analyses may have added: their modes would take the places of its own.
    /// </summary>
    public static bool OnlyBends(Model model, Analysis analysis)
    {
        var isAcross = analysis switch
        {
            ModalAnalysis modal => (modal.Preload ?? modal.After) is null,
            DynamicAnalysis { Preload: not null } or { IsNonlinear: true } => false,
            SpectrumAnalysis spectrum => spectrum.Directions.All(direction => direction is { X: 0, Y: 0 }),
            RandomAnalysis random => random.Ground is null or 2,
            TransientAnalysis transient => transient.Ground.Keys.All(axis => axis == 2)
                && transient.Initial.All(condition => (condition.Freedom & FreedomSets.Plane) == 0),
            _ => analysis is HarmonicAnalysis,
        };
        if (!isAcross || !IsPlate(model))
            return false;
        var names = CaseNames.UsedBy(model, analysis);
        return model.Cases.Where(one => names.Contains(one.Name)).SelectMany(one => one.Loads).All(IsKnownToActAcross);
    }

    public static string Describe(Freedoms kind) =>
        kind == FreedomSets.Plane ? "a plane model" : kind == FreedomSets.Plate ? "a plate" : "a space model";

    private static bool IsFrameInSpace(Model model) => model.Nodes.Any(node => node.InSpace || node.MeshPoint is not null);

    /// <summary>Whether it is made of plates, and of nothing that leaves their plane.</summary>
    private static bool IsPlate(Model model)
    {
        var hasFrame = model.Members.Count + model.UserCells.Count
            + model.Springs.Count + model.Dampers.Count + model.Links.Count > 0;
        var onlyPlates = model.Regions.Count > 0 && model.Regions.All(region => region.Type == RegionType.Plate);
        return onlyPlates && !(hasFrame && IsFrameInSpace(model));
    }

    private static bool IsKnownToActAcross(Load load) => load
        is PointLoad { Force: { X: 0, Y: 0 }, Moment.Z: 0 }
        or LineLoad { Qx: null, Qy: null }
        or SurfaceLoad { Px: null, Py: null }
        or Gravity { Acceleration: { X: 0, Y: 0 } }
        or ThermalLoad { Change: null }
        or Settlement { Freedom: Freedoms.Uz or Freedoms.Rx or Freedoms.Ry };
}
