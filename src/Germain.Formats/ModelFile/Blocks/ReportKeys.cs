using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Text;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>The title block, contents, figures and units of the report.</summary>
internal static class ReportKeys
{
    private static readonly (string Name, Vec3 Eye)[] Views =
    [
        ("top", Vec3.UnitZ), ("bottom", -Vec3.UnitZ), ("front", -Vec3.UnitY), ("back", Vec3.UnitY),
        ("left", -Vec3.UnitX), ("right", Vec3.UnitX), ("3d", FigureFields.UsualEye),
    ];

    private static readonly Kind<Vec3> View =
        Keyword(Array.ConvertAll(Views, view => view.Name)).Shorthand(index => Views[index].Eye).OrList(Direction);

    private static readonly Kind<string> Field =
        Keyword(FigureFields.All).Select(index => FigureFields.All[index], name => FigureFields.All.ToList().IndexOf(name));

    private static readonly Kind<ReportFigure> OwnFigure = Entry.Block<ReportFigure>("a figure", (entry, saved) =>
    {
        var field = entry.Need("field", Field, saved?.Field, "What is shown, such as uz, Mx, von_mises or hoop_force.");

        // My is that of the plates, if there are any, unless 'of' may leave them out. A mode has no size.
        bool[] onMember = entry.Has("of") ? [false, true] : [entry.Sound?.Regions.Count == 0];
        var limit = entry.Has("mode") ? Ratio : Number(MeasuresOf(field, onMember));
        entry.OnlyWith("surface", FigureFields.HaveSurfaces.Contains(field), "a stress or a plastic strain");
        return new(field)
        {
            Analysis = entry.Get("analysis", Name, saved?.Analysis, "The analysis; by default the first that has the field."),
            Case = entry.Get("case", Name, saved?.Case, "The case, combination or stage; by default the governing one."),
            Envelope = entry.Maybe("envelope", Keyword<EnvelopeBound>(), saved?.Envelope, "A bound of the envelope."),
            Mode = entry.Maybe("mode", Count(int.MaxValue), saved?.Mode, "A mode, counted from 1."),
            Time = entry.Maybe("time", Number(Measure.Time), saved?.Time, "The time of a snapshot."),
            Surface = entry.Maybe("surface", Keyword<Surface>(), saved?.Surface, "For a stress in a plate or shell, the face."),
            Of = entry.Get("of", PlaceKeys.At, saved?.Of, "The regions and members that are drawn, by name or by a place."),
            View = entry.Maybe("view", View, saved?.View, "The side from which it is seen, or the direction to the eye."),
            Limits = entry.Maybe("limits", Collections.Pair(limit, limit), saved?.Limits, "The ends of the colour scale."),
            Deformation = entry.Maybe("deformation", Ratio, saved?.Deformation, "The factor on the displacements."),
            Caption = entry.Get("caption", Name, saved?.Caption, "The caption, in place of the usual one."),
        };
    });

    private static readonly Kind<ReportUnits> Units = Entry.Block<ReportUnits>("the units of a report", (entry, saved) => new()
    {
        Length = entry.Get("length", UnitOf(Measure.Length), saved?.Length, "For displacements and the sizes of sections."),
        Force = entry.Get("force", UnitOf(Measure.Force), saved?.Force, "For forces."),
        Moment = entry.Get("moment", UnitOf(Measure.Moment), saved?.Moment, "For moments, such as kN*m."),
        ForcePerLength = entry.Get(
            "force_per_length", UnitOf(Measure.ForcePerLength), saved?.ForcePerLength, "For line loads and forces in shells."),
        Stress = entry.Get("stress", UnitOf(Measure.Stress), saved?.Stress, "For stresses, pressures and moduli."),
    });

    public static readonly Kind<ReportSettings> Report = Entry.Block<ReportSettings>("a report", (entry, saved) => new()
    {
        Project = entry.Get("project", Name, saved?.Project, "The job that the model belongs to."),
        Author = entry.Get("author", Name, saved?.Author, "Who made the model."),
        Checker = entry.Get("checker", Name, saved?.Checker, "Who checked it."),
        Revision = entry.Get("revision", Name, saved?.Revision, "The revision, in any form."),
        Date = entry.Get("date", Name, saved?.Date, "The date, in any form."),
        Notes = entry.Get("notes", Name.OneOrMore(), saved?.Notes, "A paragraph, or a list of them.") ?? [],
        Contents = entry.Keep(
            "contents", Name.List(least: 0), saved?.Contents,
            "The parts after the summary, in order: view, figures, model, and results or the names of analyses."),
        Cases = entry.Get("cases", Name.OneOrMore(), saved?.Cases, "Cases to show in full beside the governing one.") ?? [],
        Figures = entry.Get("figures", OwnFigure.Entries(), saved?.Figures, "Figures of your own choice.") ?? [],
        Units = entry.Get("units", Units, saved?.Units, "The units in which results are shown."),
    });

    private static Measure[] MeasuresOf(string? field, bool[] onMember) => field is null ? [.. Measure.Common]
        : field == FigureFields.Temperature ? [Measure.Temperature]
        : [.. onMember.Select(one => QuantityUnits.PowersOf(field, one)!.Value).Select(Measure.Of).Distinct()];

    private static Kind<string> UnitOf(Measure measure) => Name.Where(
        unit => ShownUnits.SizeOf(unit, measure) is not null, $"be the unit of {measure.Name}, such as {measure.Example}");
}
