using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A bar or a cable in engineering strain: N = N₀ + E A (l − l₀) / l₀ if it is elastic, or nothing while it is slack.
/// </summary>
internal sealed class BarResponse(MemberElement member, InelasticBar? inelastic) : MemberResponse(member)
{
    // The tangent of what can go slack has this part of its stiffness in every direction, so that it has an inverse. Forces do
    // not.
    private const double Trace = 1e-11;

    /// <summary>Adds the stiffness of a string: the same in every direction.</summary>
    public static void AddString(Span<double> tangent, int size, double stiffness)
    {
        for (var i = 0; i < size; i++)
        {
            tangent[i * size + i] += stiffness;
            tangent[i * size + (i + size / 2) % size] -= stiffness;
        }
    }

    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        var (given, axis, half) = (Member.Member, Member.Axes.X, Size / 2);
        var (whole, length) = (Member.Meshed.Length, Member.CellAt(cell.Index).Length);
        var stiffness = Member.Section.E * Member.Section.A / length;
        var sense = given.Sense switch { OneWay.Tension => 1, OneWay.Compression => -1, _ => 0 };
        double AtEnd(ReadOnlySpan<double> vector, int end) =>
            vector.IsEmpty ? 0 : axis.Dot(Freedoms.Read(vector[(end * half)..], 0));

        // The element is as long as it was drawn, so it is given the stretch that strains it as much.
        var drawnToFree = whole / (given.UnstretchedLength ?? whole);
        var u = state.Beyond(stackalloc double[Size]).Displacements;
        var stretch = drawnToFree * (AtEnd(u, 1) - AtEnd(u, 0)) + (drawnToFree - 1) * length;
        stretch += inelastic?.Prestrain * length ?? given.Prestress / stiffness;
        stretch -= AtEnd(state.ThermalForces, 1) / stiffness + sense * given.Gap * length / whole;
        var response = inelastic is null
            ? (stiffness * stretch, stiffness * length)
            : inelastic.Respond(stretch / length, state.History, trial);
        if (response is not var (tension, rigidity))
            return false;
        Span<double> lengthening = stackalloc double[Size];
        Freedoms.Write(lengthening, 0, -axis);
        Freedoms.Write(lengthening[half..], 0, axis);
        Vectors.AddScaled(tension, lengthening, force);
        for (var i = 0; i < tangent.Length / Size; i++)
            Vectors.AddScaled(drawnToFree * rigidity / length * lengthening[i], lengthening, tangent.Slice(i * Size, Size));
        if (sense * tension < 0)
        {
            force.Clear();
            tangent.Clear();
            state.History.CopyTo(trial);
        }

        if (sense != 0 && !tangent.IsEmpty)
            AddString(tangent, Size, Trace * stiffness);
        return true;
    }
}
