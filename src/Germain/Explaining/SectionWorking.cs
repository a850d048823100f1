using Germain.Assembly;
using Germain.Elements;
using Germain.Materials;
using static System.FormattableString;

namespace Germain.Explaining;

/// <summary>The plies of each layered section, and the matrices A, B and D that they sum to.</summary>
internal static class SectionWorking
{
    // An entry this far below the section's own scale is the round-off of a sum that cancels.
    private const double RoundOff = 1e-13;

    private static readonly string[] Strains = ["x", "y", "xy"];
    private static readonly string[] Shears = ["xz", "yz"];

    public static IEnumerable<WorkingItem> Of(Discretization discretization) => discretization.Mesh.Parts.Index()
        .Where(part => part.Item.Region.Section.Layers is not null)
        .DistinctBy(part => part.Item.Region.Section, ReferenceEqualityComparer.Instance)
        .SelectMany(part => discretization.ElementOfPart(part.Index).Measure is SurfaceMeasure { Section.Laminate: { } laminate }
            ? Of(part.Item.Region.Section, laminate)
            : []);

    private static IEnumerable<WorkingItem> Of(Section section, Laminate laminate)
    {
        yield return new WorkingHeading(3, $"Section {section.Name}");
        yield return new WorkingTable(["ply", "material", "angle (deg)", "from z", "to z"],
        [
            .. laminate.Plies.Select((ply, index) => new[]
            {
                Invariant($"{index + 1}"), ply.Material.Name,
                Invariant($"{double.RadiansToDegrees(section.Layers![index].Angle):G6}"),
                Height(ply.Bottom), Height(ply.Top),
            }),
        ]);
        yield return new WorkingText(
            "In the section's axes, with z up from the mid-surface and the strain ε − z κ there, " +
            "N = A ε − B κ and M = D κ − B ε.");
        var (law, t) = (laminate.Law, laminate.Thickness);
        var scale = law.Membrane.Row0.X + law.Membrane.Row1.Y;
        yield return Matrix("A = ∫ Q dz", law.Membrane, scale);
        yield return Matrix("B = ∫ Q z dz", law.Coupling, scale * t);
        yield return Matrix("D = ∫ Q z² dz", law.Bending, scale * t * t);
        if (law.ShearCompliance != default)
        {
            var shear = Laminate.Inverse(law.ShearCompliance);
            yield return new WorkingMatrix("Stiffness in transverse shear", Shears, Shears, (i, j) => shear[i == j ? i : 2]);
        }

        string Height(double z) => Invariant($"{(Math.Abs(z) < RoundOff * laminate.Thickness ? 0 : z):G6}");
    }

    private static WorkingMatrix Matrix(string caption, PlaneLaw law, double scale)
    {
        Vec3[] rows = [law.Row0, law.Row1, law.Row2];
        return new(caption, Strains, Strains, (i, j) => Math.Abs(rows[i][j]) < RoundOff * scale ? 0 : rows[i][j]);
    }
}
