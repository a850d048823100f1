namespace Germain.Assembly;

/// <summary>
/// Supports, skew axes, rigid links and equations as one affine map u = T q + g from the <i>equations</i> q to the full vector.
/// The equations are the freedoms that no row eliminates, in their order. In a long row, some are <see cref="PartialSums"/>.
/// </summary>
internal sealed class ConstraintMap
{
    private readonly PartialSums sums;
    private readonly RowElimination elimination;
    private readonly Dictionary<int, SparseTerm[]> dependents = [];

    // The equations that are partial sums, by the number of the sum.
    private readonly Dictionary<int, int> equationOfSum = [];

    public ConstraintMap(FreedomLayout layout, IReadOnlyList<ConstraintRow> rows)
    {
        (Layout, Rows, sums) = (layout, rows, new(layout, rows));
        elimination = new(sums.Rows, sums.Preference);
        EquationOf = new int[layout.Count];
        foreach (var row in elimination.Rows.Where(row => row.Pivot >= 0 && row.Pivot < layout.Count))
            EquationOf[row.Pivot] = Held;

        NodeStart = new int[layout.Start.Length];
        var (freedoms, substitutes) = (new List<int>(layout.Count), Substitutes());
        for (var node = 0; node + 1 < NodeStart.Length; node++)
        {
            for (var index = layout.Start[node]; index < layout.Start[node + 1]; index++)
            {
                if (EquationOf[index] != Held)
                    EquationOf[index] = freedoms.Count;
                else if (substitutes.TryGetValue(index, out var sum))
                    equationOfSum[sum] = freedoms.Count;
                else
                    continue;
                freedoms.Add(index);
            }

            NodeStart[node + 1] = freedoms.Count;
        }

        FreedomOf = [.. freedoms];
        var ofSums = equationOfSum.ToDictionary(sum => sum.Key, sum => new SparseTerm[] { new(sum.Value, 1) });
        for (var r = elimination.Rows.Length - 1; r >= 0; r--)
            Resolve(elimination.Rows[r], ofSums);
    }

    /// <summary>In <see cref="EquationOf"/>, a freedom whose row of T is zero.</summary>
    public static int Held => -1;

    /// <summary>In <see cref="EquationOf"/>, a freedom that follows others; <see cref="MastersOf"/> has its row of T.</summary>
    public static int Dependent => -2;

    public FreedomLayout Layout { get; }

    public IReadOnlyList<ConstraintRow> Rows { get; }

    /// <summary>The equation of each entry of the full vector, or <see cref="Held"/> or <see cref="Dependent"/>.</summary>
    public int[] EquationOf { get; }

    /// <summary>The entry of the full vector that each equation is, or whose place it takes if it is a partial sum.</summary>
    public int[] FreedomOf { get; }

    /// <summary>Each node's first equation.</summary>
    public int[] NodeStart { get; }

    public int Equations => FreedomOf.Length;

    public bool HasDependents => dependents.Count > 0;

    /// <summary>A row of T, by equation.</summary>
    public SparseTerm[] MastersOf(int index) =>
        EquationOf[index] >= 0 ? [new(EquationOf[index], 1)] : dependents.GetValueOrDefault(index) ?? [];

    /// <summary>T q.</summary>
    public double[] Expand(ReadOnlySpan<double> q)
    {
        var u = new double[Layout.Count];
        for (var equation = 0; equation < q.Length; equation++)
            u[FreedomOf[equation]] = q[equation];
        foreach (var equation in equationOfSum.Values)
            u[FreedomOf[equation]] = 0;
        foreach (var (index, masters) in dependents)
        {
            foreach (var (equation, coefficient) in masters)
                u[index] += coefficient * q[equation];
        }

        return u;
    }

    /// <summary>Writes Tᵀ f.</summary>
    public void Reduce(ReadOnlySpan<double> f, Span<double> reduced)
    {
        Pick(f, reduced);
        foreach (var equation in equationOfSum.Values)
            reduced[equation] = 0;
        foreach (var (index, masters) in dependents)
        {
            foreach (var (equation, coefficient) in masters)
                reduced[equation] += coefficient * f[index];
        }
    }

    /// <summary>Writes the q of any full vector u that satisfies the constraints.</summary>
    public void Restrict(ReadOnlySpan<double> u, Span<double> q)
    {
        Pick(u, q);
        var extended = equationOfSum.Count > 0 ? sums.Extend(u) : [];
        foreach (var (sum, equation) in equationOfSum)
            q[equation] = extended[sum];
    }

    /// <summary>
    /// The full vector g that meets the given right-hand sides, by row, when every equation is zero. If it
    /// <paramref name="isChecked"/>, rows that repeat others must agree with them.
    /// </summary>
    public double[] Offset(IReadOnlyDictionary<int, double> imposed, bool isChecked = true)
    {
        var rows = elimination.Rows;
        var (y, g) = (new double[rows.Length], new double[Layout.Count + sums.Count]);
        foreach (var (row, value) in imposed)
            y[sums.RowOf[row]] = value;
        var largest = imposed.Values.Select(Math.Abs).DefaultIfEmpty().Max();
        for (var r = 0; r < rows.Length; r++)
        {
            var rest = y[r] - Sum(rows[r].Lower, y);
            y[r] = rows[r].Pivot >= 0 ? rest / rows[r].Diagonal : 0;
            if (isChecked && rows[r].Pivot < 0 && Math.Abs(rest) > Math.Max(1e-9, sums.Rows[r].Slack) * largest)
                throw new ModelException(
                    "An imposed value contradicts this support or constraint. Impose values that all of them allow.",
                    sums.Rows[r].Subject);
        }

        for (var r = rows.Length - 1; r >= 0; r--)
        {
            if (rows[r].Pivot >= 0)
                g[rows[r].Pivot] = y[r] - Sum(rows[r].Upper, g);
        }

        return sums.Count == 0 ? g : g[..Layout.Count];
    }

    /// <summary>The rows' forces λ in Cᵀ λ = K u − f. Only the entries at eliminated freedoms are read.</summary>
    public double[] Multipliers(ReadOnlySpan<double> unbalanced)
    {
        var rows = elimination.Rows;
        var lambda = new double[rows.Length];
        for (var r = 0; r < rows.Length; r++)
        {
            lambda[r] += rows[r].Pivot >= 0 && rows[r].Pivot < Layout.Count ? unbalanced[rows[r].Pivot] : 0;
            foreach (var (index, coefficient) in rows[r].Upper)
            {
                if (elimination.RowOf(index) is >= 0 and var later)
                    lambda[later] -= coefficient * lambda[r];
            }
        }

        for (var r = rows.Length - 1; r >= 0; r--)
        {
            lambda[r] = rows[r].Pivot >= 0 ? lambda[r] / rows[r].Diagonal : 0;
            foreach (var (earlier, coefficient) in rows[r].Lower)
                lambda[earlier] -= coefficient * lambda[r];
        }

        return Array.ConvertAll(sums.RowOf, row => lambda[row]);
    }

    private static double Sum(SparseTerm[] terms, double[] values)
    {
        var sum = 0.0;
        foreach (var (index, coefficient) in terms)
            sum += coefficient * values[index];
        return sum;
    }

    private void Pick(ReadOnlySpan<double> full, Span<double> q)
    {
        for (var equation = 0; equation < q.Length; equation++)
            q[equation] = full[FreedomOf[equation]];
    }

    /// <summary>The sums that remain unknown, by the eliminated freedom whose place each takes among the equations.</summary>
    private Dictionary<int, int> Substitutes()
    {
        var places = new Dictionary<int, int>();
        for (var r = 0; r < sums.Rows.Count; r++)
        {
            var (sum, pivot) = (sums.DefinedBy(r), elimination.Rows[r].Pivot);
            if (sum >= 0 && sum != pivot)
                places[sum] = pivot < Layout.Count ? pivot : places[pivot];
        }

        return places.Where(sum => elimination.RowOf(sum.Key) < 0).ToDictionary(sum => sum.Value, sum => sum.Key);
    }

    /// <summary>
    /// Back substitution: a row of U refers only to equations and to later rows' pivots, which are resolved already.
    /// </summary>
    private void Resolve(RowElimination.Eliminated row, Dictionary<int, SparseTerm[]> ofSums)
    {
        if (row.Upper.Length == 0)
            return;
        var masters = new Dictionary<int, double>();
        foreach (var (index, coefficient) in row.Upper)
        {
            foreach (var master in index < Layout.Count ? MastersOf(index) : ofSums.GetValueOrDefault(index, []))
                masters[master.Index] = masters.GetValueOrDefault(master.Index) - coefficient * master.Coefficient;
        }

        if (masters.Count == 0)
            return;
        SparseTerm[] terms = [.. masters.Select(master => new SparseTerm(master.Key, master.Value))];
        if (row.Pivot < Layout.Count)
            (EquationOf[row.Pivot], dependents[row.Pivot]) = (Dependent, terms);
        else
            ofSums[row.Pivot] = terms;
    }
}
