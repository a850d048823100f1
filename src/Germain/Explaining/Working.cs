namespace Germain.Explaining;

/// <summary>A piece of the hand calculation of a model.</summary>
internal abstract record WorkingItem;

/// <summary>A heading: level 1 for an analysis, 2 for a step of it, 3 for an element or a case.</summary>
internal sealed record WorkingHeading(int Level, string Text) : WorkingItem;

internal sealed record WorkingText(string Text) : WorkingItem;

/// <summary>A matrix, or vectors side by side, with a label for each row and column. NaN leaves a cell empty.</summary>
internal sealed record WorkingMatrix(
    string Caption, IReadOnlyList<string> Rows, IReadOnlyList<string> Columns, Func<int, int, double> Entry) : WorkingItem
{
    public bool IsSquare => ReferenceEquals(Rows, Columns);

    /// <summary>The same without some rows and columns, by their labels.</summary>
    public WorkingMatrix Without(Func<string, bool> isLeftOut)
    {
        int[] Kept(IReadOnlyList<string> labels) => [.. Enumerable.Range(0, labels.Count).Where(i => !isLeftOut(labels[i]))];
        var (rows, columns) = (Kept(Rows), Kept(Columns));
        var names = Array.ConvertAll(rows, i => Rows[i]);
        var headings = IsSquare ? names : Array.ConvertAll(columns, j => Columns[j]);
        return new(Caption, names, headings, (i, j) => Entry(rows[i], columns[j]));
    }

    /// <summary>An entry, with zero for what is round-off beside its diagonal terms or the rest of its column.</summary>
    public double Shown(int row, int column)
    {
        var scale = IsSquare
            ? Math.Sqrt(Math.Abs(Entry(row, row) * Entry(column, column)))
            : Enumerable.Range(0, Rows.Count).Select(other => Math.Abs(Entry(other, column))).Where(double.IsFinite)
                .DefaultIfEmpty().Max();
        return Math.Abs(Entry(row, column)) <= 1e-13 * scale ? 0 : Entry(row, column);
    }
}

/// <summary>Functions along an element, at fractions of its length.</summary>
internal sealed record WorkingCurves(string Caption, double[] Fractions, IReadOnlyList<(string Name, double[] Values)> Functions)
    : WorkingItem;

/// <summary>Functions over a cell, each as a grid of points over the unit square or triangle, whose z is the value.</summary>
internal sealed record WorkingSurfaces(string Caption, IReadOnlyList<(string Name, Vec3[][] Grid)> Functions) : WorkingItem;

internal sealed record WorkingTable(IReadOnlyList<string> Headings, IReadOnlyList<string[]> Rows) : WorkingItem;
