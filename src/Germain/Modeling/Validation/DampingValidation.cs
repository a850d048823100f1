namespace Germain.Modeling;

/// <summary>Checks the dampers and the materials' damping, and that the analyses take them in.</summary>
internal static class DampingValidation
{
    public static void Check(Model model, Diagnostics diagnostics)
    {
        foreach (var damper in model.Dampers)
        {
            var check = new Checks(diagnostics, damper);
            check.Stiffness(damper.Coefficients);
            check.That(damper.Coefficients != default, null, "This damper has no coefficient. Give one, such as ux: 1000.");
            check.Axes(damper.Axes, "axes");
        }

        foreach (var material in model.Materials)
        {
            var isRatio = material.Damping is >= 0 and < 1;
            new Checks(diagnostics, material).Number(material.Damping, "damping", isRatio, "from 0 to below 1, as in 2 %");
        }

        if (model.Dampers is not [var first, ..])
            return;
        foreach (var spectrum in model.Analyses.OfType<SpectrumAnalysis>())
        {
            diagnostics.Warn(
                $"Analysis '{spectrum.Name}' leaves out the dampers, since a spectrum holds for one ratio of damping. " +
                "Give it a spectrum for the damping that they add, or use a transient or random analysis.", spectrum);
        }

        if (!model.Analyses.Any(analysis => analysis is DynamicAnalysis))
            diagnostics.Note("Dampers act only in harmonic, transient and random analyses. Natural modes are undamped.", first);
    }
}
