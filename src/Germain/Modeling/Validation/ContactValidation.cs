using static Germain.Modeling.ModelIntegrity;

namespace Germain.Modeling;

/// <summary>Checks contacts and bolts, and refuses the analyses that would ignore them.</summary>
internal static class ContactValidation
{
    public static void CheckIntegrity(Contact contact)
    {
        Present(contact, contact.Name);
        Present(contact, contact.First);
        Present(contact, contact.Second);
    }

    public static void CheckIntegrity(Bolt bolt)
    {
        Present(bolt, bolt.Name);
        Present(bolt, bolt.At);
    }

    public static void Check(Model model, Diagnostics diagnostics)
    {
        foreach (var contact in model.Contacts)
            Check(contact, new(diagnostics, contact));
        foreach (var bolt in model.Bolts)
            new Checks(diagnostics, bolt).Positive(bolt.Preload, "preload");
        if (model.Contacts is [var first, ..])
            RefuseLinear(model, $"contact '{first.Name}'", first, diagnostics);
        else if (model.Bolts is [var bolt, ..])
            RefuseLinear(model, $"the preload of bolt '{bolt.Name}'", bolt, diagnostics);
    }

    private static void Check(Contact contact, Checks check)
    {
        check.NotNegative(contact.Friction, "friction");
        check.Finite(contact.Interference, "interference");
        check.Positive(contact.StickStiffness, "stick_stiffness");
        check.That(contact.StickStiffness is null || contact.Friction > 0, "stick_stiffness",
            "'stick_stiffness' goes with 'friction'. Add that, or remove it.");
        if (contact.Law is not { } law)
            return;
        check.Positive(law.Stiffness, "law");
        check.Positive(law.Pressure, "law");
        check.Positive(law.Clearance, "law");
        object?[] forms = [law.Stiffness, law.Pressure, law.Table];
        check.That(forms.Count(form => form is not null) == 1 && law.Pressure.HasValue == law.Clearance.HasValue, "law",
            "A contact's law has either a 'stiffness', or a 'pressure' with a 'clearance', or a 'table'.");
        check.That(law.Table is null || Rises(law.Table), "law",
            "A contact's 'table' needs two or more points [overclosure, pressure]. " +
            "The first pressure must be zero, and both values must rise from each point to the next.");
    }

    private static bool Rises(IReadOnlyList<(double Overclosure, double Pressure)> table) =>
        table is [{ Pressure: 0 }, _, ..]
        && table.All(point => double.IsFinite(point.Overclosure + point.Pressure))
        && table.Zip(table.Skip(1), (a, b) => a.Overclosure < b.Overclosure && a.Pressure < b.Pressure).All(rises => rises);

    private static void RefuseLinear(Model model, string what, object subject, Diagnostics diagnostics)
    {
        foreach (var analysis in model.EffectiveAnalyses)
        {
            if (analysis is NonlinearAnalysis { Imperfection: not null })
                diagnostics.Error(
                    $"An 'imperfection' cannot go with {what}. Use a small disturbing load.", analysis, "imperfection");
            var isHeat = analysis is HeatAnalysis or TransientHeatAnalysis;
            if (isHeat && model.Contacts.Count > 0)
                diagnostics.Warn($"No heat crosses {what}, or any other, in analysis '{analysis.Name}'.", analysis);
            if (isHeat || analysis.IsNonlinear || analysis.Follows is not null)
                continue;
            var remedy = analysis switch
            {
                ModalAnalysis or BucklingAnalysis => "Add a 'nonlinear' analysis, and name it here in 'after'",
                TransientAnalysis => "Give it 'nonlinear: true'",
                _ => "Use an analysis of 'type: nonlinear', or 'ties' for parts that never slide or part",
            };
            diagnostics.Error(
                $"Analysis '{analysis.Name}' is linear, and would ignore {what}. {remedy}.",
                model.Analyses.Count > 0 ? analysis : subject);
        }
    }
}
