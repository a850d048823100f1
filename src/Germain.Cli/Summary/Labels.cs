using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>Headings and values of a summary, in the model's own units, as in the results document.</summary>
internal sealed class Labels(Mesh mesh)
{
    private readonly DisplayUnits units = new(mesh.Model.Units);

    public int[] Components { get; } = mesh.Kind.Components();

    /// <summary>Whether it is a building in space, whose twisting about z matters.</summary>
    public bool HasFloors =>
        mesh.Kind == FreedomSets.Space && (mesh.Model.Storeys.Count > 0 || mesh.Model.Links.Any(link => link.IsDiaphragm));

    public string[] MotionHeadings =>
        [.. Components.Select(component => $"{FreedomSets.Names[component]} ({OfMotion(component)})")];

    public string[] WrenchHeadings =>
        [.. Components.Select(component => $"{FreedomSets.ActionNames[component]} ({OfAction(component)})")];

    public string Of(UnitPowers powers) => units.Coherent(powers);

    /// <summary>The unit of a freedom, a reaction or a region's quantity, by its name in a probe.</summary>
    public string Of(string quantity, bool onMember = false) => units.Coherent(quantity, onMember);

    public bool IsNode(string name) => mesh.NamedNodes.ContainsKey(name);

    /// <summary>The unit of a probe's value.</summary>
    public string OfProbe(string name) =>
        mesh.Model.Probes.FirstOrDefault(probe => probe.Name == name) is { } found
            ? units.Coherent(found.Value, found.IsOnMember(mesh))
            : "";

    public string Mass(double mass) =>
        units.For(Powers.Mass, mass) is var unit ? $"{Number(mass * unit.Factor)} {unit.Label}" : "";

    public string Point(Vec3 point) => mesh.Kind == FreedomSets.Space
        ? $"({Number(point.X, mesh.Size)}, {Number(point.Y, mesh.Size)}, {Number(point.Z, mesh.Size)})"
        : $"({Number(point.X, mesh.Size)}, {Number(point.Y, mesh.Size)})";

    public string[] Cells(string name, Motion motion) => Cells(name, motion.Translation, motion.Rotation, 1 / mesh.Size, 0);

    /// <summary>A wrench's row. The scale is the size of the forces that it stands among.</summary>
    public string[] Cells(string name, Wrench wrench, double scale = 0) =>
        Cells(name, wrench.Force, wrench.Moment, mesh.Size, scale);

    private string[] Cells(string name, Vec3 linear, Vec3 angular, double lever, double scale)
    {
        scale = Math.Max(scale, linear.Length + (lever > 0 ? angular.Length / lever : 0));
        return [name, .. Components.Select(i => i < 3 ? Number(linear[i], scale) : Number(angular[i - 3], scale * lever))];
    }

    private string OfMotion(int component) => component < 3 ? units.Length : "rad";

    private string OfAction(int component) => Of(component < 3 ? Powers.Force : Powers.Moment);
}
