using Germain.Elements;
using Germain.Materials;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Sections;

namespace Germain.Assembly;

/// <summary>
/// Members in heat conduction. One conducts along its length, which is its material's first direction, and its temperature is
/// linear in each element.
/// </summary>
internal static class ConductingBars
{
    public static bool Conducts(this MeshedMember meshed) => meshed.Member.Section.Material is { } material
        && (material.Conductivity is not null || material.TemperatureDependence?.Conductivity is not null);

    public static double Conductivity(this Member member) => member.Section.Material!.RequireConductivity().K11;

    public static double ConductingArea(this Member member) => member.Section.A ?? AnalysedShape.ConstantsOf(member.Section)?.A
        ?? throw new ModelException($"Member '{member.Name}' conducts heat, so its section needs an area 'A'.", member);

    /// <summary>The two nodes of each element, one element after another.</summary>
    public static int[] Pairs(this MeshedMember meshed) =>
        [.. Enumerable.Range(0, meshed.Count).SelectMany(piece => meshed.Nodes[piece..(piece + 2)])];

    public static ElementBlock BlockOf(MeshedMember meshed)
    {
        var member = meshed.Member;
        if (member.EndSection is not null)
            throw new ModelException($"Member '{member.Name}' tapers, and cannot conduct heat. Divide it into prisms.", member);
        return new(new LineConductionElement(member.Section.Material!, member.ConductingArea()), meshed.Pairs(), member);
    }

    /// <summary>The temperature and its gradient at a point. At an inner node the gradient is the mean of two.</summary>
    public static (double Temperature, Vec3 Gradient) At(NodalValues temperatures, MemberLocation at)
    {
        var (mesh, nodes) = (temperatures.Mesh, temperatures.Mesh.Members[at.Member].Nodes);
        double PositionOf(int index) => (mesh.Points[nodes[index]] - mesh.Points[nodes[0]]).Length;
        (double Temperature, Vec3 Gradient) Near(double position)
        {
            var (low, high) = (0, nodes.Length - 1);
            while (high - low > 1)
                (low, high) = PositionOf((low + high) / 2) <= position ? ((low + high) / 2, high) : (low, (low + high) / 2);
            var (first, second) =
                (temperatures[nodes[low], FreedomSets.Temperature], temperatures[nodes[high], FreedomSets.Temperature]);
            var span = mesh.Points[nodes[high]] - mesh.Points[nodes[low]];
            var slope = (second - first) / span.Length;
            return (first + slope * (at.Position - PositionOf(low)), slope * span.Unit());
        }

        var (before, after) = (Near(at.Position - mesh.Tolerance), Near(at.Position + mesh.Tolerance));
        return (after.Temperature, (before.Gradient + after.Gradient) / 2);
    }

    /// <summary>A probe's <c>temperature</c>, its <c>flux</c> −k ∇T, or a component of that.</summary>
    public static double Read(NodalValues temperatures, MemberLocation at, string quantity)
    {
        var (temperature, gradient) = At(temperatures, at);
        var member = temperatures.Mesh.Members[at.Member].Member;
        var flux = -(member.Section.Material!.ConductivityAt(temperature)?.K11 ?? member.Conductivity()) * gradient;
        return quantity == "temperature" ? temperature : quantity == "flux" ? flux.Length : flux[quantity[^1] - 'x'];
    }
}
