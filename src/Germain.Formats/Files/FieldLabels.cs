using Germain.Meshing;
using Germain.Modeling;
using Germain.Results;

namespace Germain.Formats.Files;

/// <summary>What the files of whole fields call their nodes and quantities.</summary>
internal static class FieldLabels
{
    /// <summary>A quantity's arrays: one, or one for each face of a plate or shell.</summary>
    public static (string Name, Surface Surface)[] Columns(this Quantity quantity) => quantity.VariesWithSurface
        ? [(quantity.Name + "_top", Surface.Top), (quantity.Name + "_bottom", Surface.Bottom)]
        : [(quantity.Name, Surface.Top)];

    /// <summary>The name of one of an envelope's fields.</summary>
    public static string Column(this EnvelopeField field) =>
        field.Quantity.Columns().First(one => one.Surface == field.Surface).Name;

    /// <summary>What stands for one of a result's snapshots in a file's name: a case's name, or else its padded number.</summary>
    public static string StemOf(this AnalysisResult result, int index) => result.AllSnapshots[index].Parameter is null
        ? result.AllSnapshots[index].Name
        : FileNames.Number(index, result.AllSnapshots.Count);

    /// <summary>A number for each node: its label in the model's one imported mesh, or else the next that is free.</summary>
    public static int[] NodeNumbers(this Mesh mesh)
    {
        var numbers = new int[mesh.Points.Length];
        var labelled = new bool[numbers.Length];
        var last = 0;
        foreach (var source in mesh.Imports.Count == 1 ? mesh.Imports.Values : [])
        {
            for (var point = 0; point < source.NodeOfPoint.Length; point++)
            {
                (numbers[source.NodeOfPoint[point]], labelled[source.NodeOfPoint[point]]) = (source.Data.PointLabel(point), true);
                last = Math.Max(last, source.Data.PointLabel(point));
            }
        }
        for (var node = 0; node < numbers.Length; node++)
        {
            if (!labelled[node])
                numbers[node] = ++last;
        }
        return numbers;
    }
}
