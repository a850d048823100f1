using Germain.Modeling;
using static System.FormattableString;

namespace Germain.Meshing;

/// <summary>Warns of places that may not be where they were meant to be, and of sums that depend on the mesh.</summary>
internal static class PlaceWarnings
{
    public static void Check(Mesh mesh, Diagnostics diagnostics)
    {
        diagnostics.Collect(() => _ = mesh.Index.Cuts);
        StoreyLevels.Check(mesh, diagnostics);
        var initial = mesh.Model.Analyses.OfType<TransientAnalysis>().SelectMany(analysis => analysis.Initial);
        var warmed = mesh.Model.Analyses.OfType<TransientHeatAnalysis>().SelectMany(analysis => analysis.InitialAt);
        var starts = initial.Select(one => (one.At, (object)one)).Concat(warmed.Select(one => (one.At, (object)one)));
        Check(mesh, [.. mesh.Index.Places.InUse, .. starts], diagnostics);
    }

    public static void Check(Mesh mesh, IEnumerable<(Place Place, object Subject)> uses, Diagnostics diagnostics)
    {
        var selecting = uses.Where(use => use.Subject is not SurfaceLoad { FallsOnBeams: true });
        foreach (var (place, subject) in selecting.Where(use => !ListsNodesOrCells(use.Place)))
        {
            var isPerNode = subject is PointLoad { Position: null } or PointHeat or PointMass or Support { Spring: not null };
            if (!isPerNode && place is NamedPlace && mesh.Model.Places.Count == 0)
                continue;

            // A place that selects nothing is reported where it is used.
            new Diagnostics().Collect(() =>
            {
                var selection = isPerNode ? mesh.SelectPerNode(place, subject) : mesh.Select(place, subject);
                foreach (var doubt in selection.Doubts().Take(3))
                    diagnostics.Warn(doubt, subject, "at");
                if (isPerNode && DependsOnMesh(mesh, selection) && !(subject is PointLoad && selection.NamesMembers))
                    diagnostics.Warn(PerNode(mesh.Model.Units, place, subject, selection.Nodes.Length), subject, "at");
                else if (NeedsNodes(subject) && selection is { Nodes.Length: > 0, Points: [], IsOnMeshLines: false })
                    diagnostics.Warn(BetweenNodes(place, selection.Nodes.Length), subject, "at");
            });
        }
    }

    private static bool ListsNodesOrCells(Place place) => place is MeshPointsPlace or MeshCellsPlace or MeshSidesPlace
        || (place is UnionPlace union && Array.TrueForAll(union.Places, ListsNodesOrCells));

    private static bool NeedsNodes(object subject) =>
        subject is RigidLink or InitialCondition or Support { Fixity: Fixity.Symmetry };

    private static string BetweenNodes(Place place, int count) =>
        Invariant($"'{place}' runs partly between nodes, and this acts only at the {count} that lie in it. ") +
        "If all of it is meant, move it onto a line of the mesh, or divide the mesh there.";

    private static bool DependsOnMesh(Mesh mesh, Selection selection) => selection.Nodes.Length > 0
        && (selection.Dimension > 0 || selection.Members.Length + selection.Spans.Length > 0)
        && Array.Exists(selection.Nodes, node => mesh.NameOf(node) is null);

    private static string PerNode(Units units, Place place, object subject, int count)
    {
        var each = Invariant($"at each of the {count} nodes of '{place}'");
        return subject switch
        {
            PointLoad load => $"This load acts {each}, so its sum depends on the mesh: {SumOf(load, count, units)}. " +
                "For a resultant that is spread over the place, put its components in 'total: {...}'.",
            PointHeat heat =>
                Invariant($"This heat enters {each}, so its total, {count * heat.Power:G6}, depends on the mesh. ") +
                "Use 'flux' or 'source'.",
            PointMass mass => Invariant($"This puts a mass {each}, so the total, {count * mass.Mass:G6}, depends on the mesh. ") +
                "Give it to one node with a rigid link, or add it to the density.",
            _ => $"This puts a spring {each}, so the total stiffness depends on the mesh. " +
                "For an elastic bed use 'foundation', a pressure per deflection.",
        };
    }

    private static string SumOf(PointLoad load, int count, Units units) => string.Join(", ",
        from component in Enumerable.Range(0, 6)
        let sum = count * new Wrench(load.Force, load.Moment)[component]
        where sum != 0
        select Invariant(
            $"{FreedomSets.ActionNames[component]} = {sum:G6} {units.Force}{(component < 3 ? "" : "*" + units.Length)}"));
}
