using Germain.Formats.Keys;
using Germain.Formats.Repeats;
using Germain.Formats.Yaml;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>The blocks of a model file. They are read in this order, wherever they stand in the file.</summary>
internal static class ModelKeys
{
    public const int Version = 1;

    private static readonly Kind<double> KnownVersion =
        Ratio.Where(version => version == Version, $"be {Version}, the format that this program reads");

    public static readonly Kind<Model> Model = Entry.Block<Model>("a model", (entry, saved) =>
    {
        TrainKeys.DefineVarying(entry);
        entry.Get("$schema", Name, null, "For editors: the path of the file that 'germain schema' prints.");
        entry.Maybe("germain", KnownVersion, Version, "The format's version.");
        var model = new Model
        {
            Title = entry.Get("title", Caption, saved?.Title, "The heading of reports."),
            Units = entry.Get(
                "units", SettingKeys.Units, saved?.Units is { AreStated: true } stated ? stated : null,
                "The units of bare numbers and of all results.") ?? Units.Unstated,
            Solver = entry.Get(
                "solver", Keyword<Solver>(), saved?.Solver,
                "The solver of the equations. By default the faster of sparse and multigrid is chosen.", Solver.Automatic),
        };
        var obstacle = entry.Get(
            "no_refinement", Name, saved?.RefinementObstacle?.Invoke()?.Message,
            "Why the model has no meaning on a finer mesh: the error that refining it gives.");
        model.RefinementObstacle = obstacle is null ? null : () => new(obstacle);
        entry.Get("parameters", SettingKeys.Parameters, null, "Named values for formulas, in any order. --set changes them.");
        entry.Get("grid", Grid.Kind, null, "Named lines, whose crossings are nodes such as B2 or B2-3.");
        entry.Get("repeat", Repeater.Kind, null, "Groups of entries that are written once and made several times.");
        MaterialKeys.Materials.Ask(entry, "Materials by name.");
        SectionKeys.Sections.Ask(entry, "Sections by name.");
        MeshDataKeys.Meshes.Ask(entry, "Meshes by name, with their points and cells written out.");

        var nodes = MemberKeys.Node.Named(node => node.Name, DefineNode);
        var members = MemberKeys.Member.Named(member => member.Name, (reading, key, _) => reading.Members.Add(key.Text));
        var regions = RegionKeys.Region.Named(region => region.Name, (reading, key, _) => reading.Regions.Add(key.Text));
        var cases = LoadKeys.Case.Named(loadCase => loadCase.Name, DefineCase);
        var combinations = LoadKeys.Combination.Named(combination => combination.Name, DefineCase);
        var probes = ProbeKeys.Probe.Named(probe => probe.Name);
        var analyses = AnalysisKeys.Analysis.Named(analysis => analysis.Name);
        Fill("nodes", nodes, one => one.Nodes, "Points: [x, y] or [x, y, z].");
        Fill("members", members, one => one.Members, "Bars and beams between nodes.");
        Fill("regions", regions, one => one.Regions, "Plates, shells, plane regions and solids.");
        Fill("places", PlaceKeys.Definitions, one => one.Places, "Places by name, for use in 'at'.");
        Fill("supports", SupportKeys.Supports, one => one.Supports, "Rigid or elastic ties to the ground.");
        Fill("springs", SupportKeys.Spring.Entries(), one => one.Springs, "Springs between two nodes.");
        Fill("dampers", DamperKeys.Damper.Entries(), one => one.Dampers, "Dashpots between two nodes, or to the ground.");
        Fill("masses", SupportKeys.PointMass.Entries(), one => one.Masses, "Masses at nodes.");
        Fill("links", SupportKeys.Link.Entries(), one => one.Links, "Nodes that move as one rigid body.");
        Fill("ties", TieKeys.Tie.Entries(), one => one.Ties, "Bonds between edges or faces whose meshes differ.");
        Fill("contacts", ContactKeys.Contact.Named(one => one.Name), one => one.Contacts, "Surfaces that touch, by name.");
        Fill("bolts", ContactKeys.Bolt.Named(one => one.Name), one => one.Bolts, "Preloaded bolts, by name.");
        Fill(
            "equations", SupportKeys.Equation.Entries(), one => one.Equations,
            "Linear constraints, each a list of terms that sum to zero.");
        Fill("loads", cases, one => one.Cases, "Load cases by name, each a list of loads.");
        Fill("combinations", combinations, one => one.Combinations, "Factored sums of cases: {dead: 1.35, live: 1.5}.");
        Fill("probes", probes, one => one.Probes, "Results at single points, reported by name.");
        Fill("cuts", CutKeys.Cut.Named(cut => cut.Name), one => one.Cuts, "Sections whose resultants are reported by name.");
        Fill("paths", CutKeys.Path.Named(path => path.Name), one => one.Paths, "Results along lines, reported by name.");
        Fill("storeys", CutKeys.Storey.Named(storey => storey.Name), one => one.Storeys, "The level of each floor, by name.");
        model.MassFrom = LoadKeys.MassFrom(entry, saved?.MassFrom);
        Fill("analyses", analyses, one => one.Analyses, "Analyses by name; one static analysis by default.");
        model.Report = entry.Get("report", ReportKeys.Report, saved?.Report, "The report's title block, contents and figures.");
        return model;

        void Fill<T>(string key, Kind<IReadOnlyList<T>> kind, Func<Model, IList<T>> listOf, string description)
        {
            foreach (var value in entry.Get(key, kind, saved is null ? null : listOf(saved).AsReadOnly(), description) ?? [])
                listOf(model).Add(value);
        }
    });

    private static void DefineNode(Reading reading, YamlScalar key, Node? node)
    {
        reading.Nodes.Add(key.Text);
        if (node is not null)
            reading.Positions[key.Text] = node.Position;
    }

    private static void DefineCase<T>(Reading reading, YamlScalar key, T value) => reading.Cases.Add(key.Text);
}
