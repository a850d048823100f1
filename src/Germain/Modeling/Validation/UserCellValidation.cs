using static Germain.Modeling.ModelIntegrity;

namespace Germain.Modeling;

/// <summary>Checks a model's own elements, and refuses what needs more of an element than its stiffness and mass.</summary>
internal static class UserCellValidation
{
    // As many as the largest built-in cell has.
    private const int MostNodes = 20;

    public static void CheckIntegrity(UserCell cell)
    {
        Present(cell, cell.Element);
        Present(cell.Element, cell.Element.Stiffness);
        Each(cell, cell.Nodes);
    }

    public static void Check(Model model, Diagnostics diagnostics)
    {
        if (model.UserCells is not [var first, ..])
            return;
        var (names, kind) = (model.Nodes.Select(node => node.Name).ToHashSet(), ModelKind.Of(model));
        foreach (var cell in model.UserCells)
        {
            var check = new Checks(diagnostics, cell);
            foreach (var node in cell.Nodes)
                check.Known(node, names, "nodes", "node");
            check.That(cell.Nodes.Count is > 0 and <= MostNodes && cell.Nodes.Distinct().Count() == cell.Nodes.Count, "nodes",
                $"The {cell.Title} needs from 1 to {MostNodes} different nodes.");
            check.That(cell.Element.Freedoms != Freedoms.None && (cell.Element.Freedoms & ~kind) == 0, null,
                $"The {cell.Title} must have some of {kind.Describe()}, the freedoms of {ModelKind.Describe(kind)}. "
                + "Nodes with three coordinates make a space model.");
        }

        foreach (var analysis in model.Analyses.Where(analysis => analysis.Traits.NeedsMembraneForces))
        {
            diagnostics.Error(
                $"Analysis '{analysis.Name}' needs to know how stress changes the stiffness, which a user element does not give.",
                analysis);
        }

        if (model.Cuts is [var cut, ..])
            diagnostics.Error("A cut cannot pass through user elements. Remove the cuts, or the user elements.", cut);
        if (model.Cases.SelectMany(one => one.Loads).Any(load => load is ThermalLoad or TemperatureField or HeatLoad))
            diagnostics.Warn("User elements neither expand nor conduct heat.", first);
    }
}
