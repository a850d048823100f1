using System.Text.Json;

namespace Germain.Formats.Json;

/// <summary>The results of modal and buckling analyses.</summary>
internal static class ModeJson
{
    public static void Write(Utf8JsonWriter json, ModalResult result, Freedoms kind)
    {
        json.Objects("modes", result.Modes.Index(), one =>
        {
            var (index, mode) = one;
            json.Number("omega", mode.Omega);
            json.Number("frequency", mode.Frequency);
            json.Number("period", mode.Period);
            json.Directions("effective_mass", mode.EffectiveMass, mode.EffectiveInertia, kind);
            json.Directions("participation", mode.Participation, mode.RotationParticipation, kind);
            json.Number("residual", mode.Residual);
            json.NumberIfKnown("error", mode.Error);
            WriteColumns(json, result.Columns, index);
            WriteShape(json, mode, kind);
        });
        json.Directions("moving_mass", result.MovingMass, result.MovingInertia, kind);
        Write(json, result.Check);
    }

    public static void Write(Utf8JsonWriter json, BucklingResult result, Freedoms kind)
    {
        json.Objects("modes", result.Modes.Index(), one =>
        {
            var (index, mode) = one;
            json.Number("factor", mode.Factor);
            json.NumberIfKnown("error", mode.Error);
            WriteColumns(json, result.Columns, index);
            WriteShape(json, mode, kind);
        });
        Write(json, result.Check);
    }

    private static void WriteShape(Utf8JsonWriter json, ModeShape shape, Freedoms kind)
    {
        if (shape.Waves is { } waves)
            json.Numbers("waves", [waves.I, waves.J]);
        if (shape.MixedWith is { } second)
            json.Numbers("mixed_with", [second.I, second.J]);
        json.Named("displacements", shape.Displacements, (node, motion) => json.Motion(node, motion, kind));
    }

    private static void WriteColumns(Utf8JsonWriter json, IReadOnlyList<ModeColumn> columns, int mode)
    {
        void Write(string key, Func<ModeColumn, double?> valueOf)
        {
            if (columns.Any(column => valueOf(column) is not null))
                json.Object(key, () => columns.ToList().ForEach(column => json.NumberIfKnown(column.Name, valueOf(column))));
        }

        Write("derived", column => column.IsDerived ? column.Values[mode] : null);
        Write("reference", column => column.ReferenceOf(mode));
        Write("difference", column => column.DifferenceOf(mode));
    }

    private static void Write(Utf8JsonWriter json, ModeCount check) => json.Object("mode_count", () =>
    {
        json.Number("limit", check.Limit);
        json.WriteNumber("counted", check.Counted);
        json.WriteNumber("found", check.Found);
        json.WriteNumber("repeats", check.Repeats);
    });
}
