using Germain.Elements;
using Germain.Materials;
using Germain.Recovery;

namespace Germain.Formats.Deck;

/// <summary>The element variables of a snapshot at the nodes, averaged where sections meet.</summary>
internal sealed class SmoothedResults(DeckSolution solved, Snapshot snapshot)
{
    /// <summary>
    /// Six places for each node of the solved mesh. A shell gives the level, or without one its more stressed face.
    /// </summary>
    public double[] At(OutputRequest request, double? level)
    {
        var (sums, counts) = (new double[6 * solved.Mesh.Points.Length], new int[solved.Mesh.Points.Length]);
        if (snapshot.Stresses is SmoothedStresses smoothed)
            AddRegions(smoothed, request, level, sums, counts);
        if (request is { Key: "S", GivesSectionForces: true })
            AddSectionForces(sums, counts);
        for (var i = 0; i < sums.Length; i++)
            sums[i] /= Math.Max(1, counts[i / 6]);
        if (request.Key is not ("HFL" or "PEEQ"))
            AddMembers(request, sums, counts);
        return sums;
    }

    private static double VonMises(ReadOnlySpan<double> s) => new StressTensor(s[0], s[1], s[2], s[3], s[4], s[5]).VonMises;

    /// <summary>The level of the face with the greater von Mises stress; the top if they differ by round-off alone.</summary>
    private static int MoreStressedFace(StrainMeasure measure, ReadOnlySpan<double> components, MaterialPoint point)
    {
        Span<double> top = stackalloc double[6], bottom = stackalloc double[6];
        measure.Stress(components, point with { Level = 1 }, inGlobalAxes: true).CopyTo(top);
        measure.Stress(components, point with { Level = -1 }, inGlobalAxes: true).CopyTo(bottom);
        return VonMises(bottom) > VonMises(top) * (1 + 1e-6) ? -1 : 1;
    }

    private void AddRegions(SmoothedStresses field, OutputRequest request, double? level, double[] sums, int[] counts)
    {
        Span<double> values = stackalloc double[6];
        foreach (var (slot, measure, middle) in SlotPoints.Of(snapshot.State!, field.Slots))
        {
            var node = field.Slots.Nodes[slot];
            var isShell = solved.Mesh.Parts[field.Slots.Parts[slot]].Region.Type == RegionType.Shell && !snapshot.IsHeat;
            var face = level ?? (isShell ? MoreStressedFace(measure, field.ComponentsAt(slot), middle) : 1);
            var point = middle with { Level = face };
            var count = measure.Evaluate(request.Key, field.ComponentsAt(slot), point, request.InGlobalAxes, values);
            Numerics.Vectors.AddScaled(1, values[..count], sums.AsSpan(6 * node, count));
            counts[node]++;
        }
    }

    /// <summary>
    /// At the nodes of beams: the shears along the section's two axes, the normal force, the torque, and the moments about those
    /// axes, on the face that looks towards the element's last node.
    /// </summary>
    private void AddSectionForces(double[] sums, int[] counts)
    {
        var onBeams = new HashSet<int>();
        foreach (var (index, member) in solved.Mesh.Members.Index().Where(one => !one.Item.Member.IsBar))
        {
            var result = snapshot.Member(index);
            var own = result.Element.Axes;
            var axes = solved.Deck.IsPlane ? new(own.X, -Vec3.UnitZ) : own;
            foreach (var (node, position) in member.Nodes.Zip(member.Positions))
            {
                if (onBeams.Add(node))
                {
                    sums.AsSpan(6 * node, 6).Clear();
                    counts[node] = 0;
                }

                var (n, vy, vz, t, my, mz) = result.ForcesAt(position);
                var (force, moment) = (axes.ToLocal(own.ToGlobal(new(n, -vy, -vz))), axes.ToLocal(own.ToGlobal(new(t, -my, mz))));
                Numerics.Vectors.AddScaled(
                    1, [force.Y, force.Z, force.X, moment.X, moment.Y, moment.Z], sums.AsSpan(6 * node, 6));
                counts[node]++;
            }
        }
    }

    /// <summary>A node of members alone gets the state of the most stressed fibre among them.</summary>
    private void AddMembers(OutputRequest request, double[] values, int[] counts)
    {
        var largest = new Dictionary<int, double>();
        foreach (var (index, member) in solved.Mesh.Members.Index())
        {
            var result = snapshot.Member(index);
            var (axes, thermal) = (result.Element.Axes, request.Key == "E" ? snapshot.State!.ThermalStrainOf(index) : 0);
            foreach (var (node, position) in member.Nodes.Zip(member.Positions).Where(end => counts[end.First] == 0))
            {
                var axial = result.ForcesAt(position).N / result.Element.Section.A;
                var (least, most) = result.StressAt(position) ?? (axial, axial);
                var fibre = new AxialStress(result.Element, -least > most * (1 + 1e-9) ? least : most);
                if (Math.Abs(fibre.Value) <= largest.GetValueOrDefault(node, -1))
                    continue;
                largest[node] = Math.Abs(fibre.Value);
                var tensor = request.Key == "S" ? fibre.Stress : fibre.Strain(thermal);
                if (!request.InGlobalAxes)
                    tensor = tensor.Rotated(new(axes.ToLocal(Vec3.UnitX), axes.ToLocal(Vec3.UnitY)));
                (request.Key == "ENER" ? fibre.EnergyDensity : tensor).CopyTo(values.AsSpan(6 * node));
            }
        }
    }
}
