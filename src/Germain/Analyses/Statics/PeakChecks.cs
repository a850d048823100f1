using Germain.Assembly;
using Germain.Recovery;
using Germain.Results;

namespace Germain.Analyses;

/// <summary>Gives each case its singular places, and says when its greatest stress lies at one.</summary>
internal static class PeakChecks
{
    // The part of the greatest energy that the tolerance of the iterations may leave behind.
    private const double Released = 1e-10;

    private const int MostNamed = 3;

    public static StaticResult Check(Setup setup, StaticResult result)
    {
        var (structure, context) = (setup.System.Structure, setup.Context);
        if (structure.Mesh.Parts.Count == 0 || context.DropsResults)
            return result;
        context.Phase("Recovering stresses", execution =>
        {
            var (corners, read) = (SingularCorners.Of(structure, execution), new List<CaseResult>());
            foreach (var one in result.Cases.Values)
            {
                one.Singular = new(() => [.. Concentrations.Of(structure, one.State?.Loads, one.ReactionField), .. corners]);

                // The stresses of combinations and spectra are recovered only if they are read.
                if (one.State is { Deflection: not null } ? IsStrained(one, result) : one.State is { Loads.Terms.Count: 0 })
                    read.Add(one);
            }

            var byCause = read.ToLookup(one => one.MainPeak?.Peak.Singular?.Cause, one => one.Name);
            foreach (var one in read)
            {
                Remark(setup, one, result.Analysis);
                RemarkOnPeak(setup, one, byCause);
            }
        });
        return result;
    }

    /// <summary>Whether a nonlinear state has more stress than the round-off that an elastic release leaves.</summary>
    private static bool IsStrained(CaseResult one, StaticResult result) =>
        one.Snapshot.Error?.Energy >= Released * result.Cases.Values.Max(other => other.Snapshot.Error?.Energy);

    private static void Remark(Setup setup, CaseResult result, Analysis analysis)
    {
        var (mesh, diagnostics) = (setup.System.Mesh, setup.Context.Diagnostics);
        var forces = new Lazy<List<Vec3>>(() => [.. result.Singular.Value
            .Where(place => place is { Cause: Singularity.ConcentratedForce or Singularity.PointSupport })
            .Where(place => place.From == place.To).Select(place => place.From)]);
        var isAmbiguous = mesh.Model.Analyses.Where(one => one is StaticAnalysis or SecondOrderAnalysis or NonlinearAnalysis)
            .Count(one => one.CasesUsed(mesh.Model).Contains(result.Name)) > 1;

        // The estimate would measure a held hourglass mode, whose size is arbitrary, and which has a warning of its own.
        if (!setup.System.Constraints.Rows.Any(FreeSlides.HoldsHourglass))
            result.Snapshot.Error?.WarnIfCoarse(result.Name, isAmbiguous ? analysis.Name : null, mesh, forces, diagnostics);

        // A sequence of meshes shows for itself whether a probe converges.
        if (!setup.Context.IsRefinement)
        {
            setup.Probes.WarnOfSingular(setup.System.Structure, forces);
            RoundedPeaks.Warn(setup.Probes, setup.System.Discretization, result.Name, diagnostics);
        }
    }

    /// <summary>Cases with the same cause share one message, which names them unless they are all that were read.</summary>
    private static void RemarkOnPeak(Setup setup, CaseResult result, ILookup<Singularity?, string> byCause)
    {
        if (result.MainPeak is not (_, { Singular: { } singular } peak))
            return;
        var alike = byCause[singular.Cause];
        var names = string.Join(", ", alike.Take(MostNamed).Select(name => $"'{name}'"));
        var under = byCause.Count == 1 ? "" : $" under {names}{(alike.Count() > MostNamed ? " and others" : "")}";
        var (mesh, diagnostics) = (setup.System.Mesh, setup.Context.Diagnostics);
        var region = mesh.Parts[result.Snapshot.Stresses!.Slots.Parts[peak.Slot]].Region;
        var place = singular.PlaceIn(result);
        var message = $"The greatest stress is singular{under}: " +
            $"it lies at {place.Describe()}, where it has no limit as the mesh is refined. " +
            $"The peak that is reported is the greatest away from it. For the stress there, model {place.Remedy()}.";

        // Whoever puts a force at a point, or clamps a whole side, has chosen not to ask what happens just there.
        if (singular.Cause is Singularity.ConcentratedForce or Singularity.HeldCorner)
            diagnostics.Note(message, region);
        else
            diagnostics.Warn(message, region);
    }
}
