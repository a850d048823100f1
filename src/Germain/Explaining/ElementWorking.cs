using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Results;
using Germain.Shapes;

namespace Germain.Explaining;

/// <summary>Each element's matrices and equivalent loads, from the same calls that assembly makes.</summary>
internal sealed class ElementWorking(SolvedSystem system, FreedomLabels labels, bool isStraightBeam)
{
    private const int MostElements = 12;
    private const int LargestShown = 36;

    private readonly Discretization discretization = system.Discretization;

    private delegate void Filler(Span<double> matrix);

    private IEnumerable<(int Block, int Cell)> Cells =>
        discretization.Blocks.SelectMany((block, index) => Enumerable.Range(0, block.Count).Select(cell => (index, cell)))
            .Take(MostElements);

    public IEnumerable<WorkingItem> Matrices()
    {
        foreach (var item in SectionWorking.Of(discretization))
            yield return item;
        if (discretization.ElementCount > MostElements)
            yield return new WorkingText($"The first {MostElements} of {discretization.ElementCount} elements are shown.");
        foreach (var (index, cell) in Cells)
        {
            var block = discretization.Blocks[index];
            var nodes = string.Join(", ", block.NodesOf(cell).ToArray().Select(labels.OfNode));
            yield return new WorkingHeading(3, $"{Title(index, cell)}: {block.Element.Name} on {nodes}");
            if (block.Element.Size > LargestShown)
            {
                yield return new WorkingText($"Its matrices, of {block.Element.Size} rows, are too large to show.");
                continue;
            }

            var names = labels.OfCell(block, cell);
            var isMember = block.Element is MemberElement;
            var isPlain = block.Element is MemberElement and not BuiltMember && !isStraightBeam;
            if (isStraightBeam && block.Element is MemberElement { Positions: var ends })
                yield return new WorkingText(FormattableString.Invariant($"Its length is {ends[cell + 1] - ends[cell]:G6}."));
            foreach (var item in isPlain ? Local((MemberElement)block.Element, cell, names) : [])
                yield return item;
            if (block.Owner is not PointMass)
                yield return Square(isPlain ? "Stiffness in global axes, k = Rᵀ k′ R" : "Stiffness k", names,
                    k => block.Element.Stiffness(CellOf(index, cell), k));
            if (system.Mass is var (model, _) && block.Element.TotalMass(CellOf(index, cell)) > 0)
                yield return Square("Mass m, in global axes", names, m => block.Element.Mass(CellOf(index, cell), model, m));
            if (isMember && system.Loads.Any(load => load.State.Loads.LoadsOn(discretization.MemberOfBlock(index)).Any()))
                yield return PerCase(
                    "Equivalent nodal loads, in global axes", names, state => EquivalentLoads(state, index, cell));
        }
    }

    /// <summary>The forces that the nodes exert on each member's elements, and on each spring.</summary>
    public IEnumerable<WorkingItem> EndForces()
    {
        foreach (var (index, cell) in Cells.Where(one =>
            discretization.Blocks[one.Block].Element is MemberElement or SpringElement))
        {
            var (block, names) = (discretization.Blocks[index], labels.OfCell(discretization.Blocks[index], cell));
            var member = block.Element as MemberElement;
            var caption = $"{Title(index, cell)}: {(member is null ? "k u" : "R (k u − f), in local axes")}";
            yield return PerCase(caption, member is null ? names : Primed(names), state =>
            {
                var (k, u) = (new double[names.Length * names.Length],
                    discretization.Gather(index, cell, state.Displacements, new double[names.Length]).ToArray());
                block.Element.Stiffness(CellOf(index, cell), k);
                var forces = Times(k, u);
                if (member is null)
                    return forces;
                Vectors.AddScaled(-1, EquivalentLoads(state, index, cell), forces);
                Array.Clear(k);
                member.Rotation(k);
                return Times(k, forces);
            });
        }
    }

    private static double[] Times(double[] matrix, double[] x) =>
        [.. x.Select((_, row) => Vectors.Dot(x, matrix.Column(row, x.Length)))];

    private static string[] Primed(string[] names) => Array.ConvertAll(names, name => name + "′");

    private static WorkingMatrix Square(string caption, string[] names, Filler fill, string[]? rows = null)
    {
        var values = new double[names.Length * names.Length];
        fill(values);
        return new(caption, rows ?? names, names, (i, j) => values[i * names.Length + j]);
    }

    private IEnumerable<WorkingItem> Local(MemberElement member, int cell, string[] names)
    {
        var (length, primed) = (member.Meshed.Positions[cell + 1] - member.Meshed.Positions[cell], Primed(names));
        yield return new WorkingText(FormattableString.Invariant($"Its length is {length:G6}, along {member.Axes.X}."));
        var stiffness = Square("Stiffness in local axes, k′", primed, k => member.Stiffness(member.CellAt(cell), k, local: true));
        yield return stiffness;
        if (member.Freedoms == FreedomSets.Plane)
            yield return stiffness.Without(FreedomLabels.IsAlongX) with { Caption = "Its 4 × 4 part in bending" };
        if (system.Mass is (MassModel.Consistent, _) && member.Section.MassPerLength > 0)
            yield return Square("Mass in local axes, m′", primed, m => member.Mass(member.CellAt(cell), m, local: true));
        yield return Square("Rotation R, with u′ = R u", names, member.Rotation, primed);
    }

    private WorkingMatrix PerCase(string caption, string[] names, Func<CaseState, double[]> vectorOf)
    {
        var vectors = system.Loads.Select(load => vectorOf(load.State)).ToList();
        return new(caption, names, [.. system.Loads.Select(load => load.State.Loads.Name)], (i, j) => vectors[j][i]);
    }

    private double[] EquivalentLoads(CaseState state, int block, int cell) =>
        MemberStates.EquivalentLoads(discretization, discretization.MemberOfBlock(block), cell, state.Loads);

    private Cell CellOf(int block, int cell) =>
        discretization.Blocks[block].Cell(discretization.Mesh, cell, new Vec3[Shape.MaxNodes]);

    private string Title(int index, int cell) => discretization.Blocks[index] switch
    {
        { Owner: Member member, Count: 1 } => $"Member {member.Name}",
        { Owner: Member member } => $"Member {member.Name}, element {cell + 1}",
        { Owner: Region region } => $"Region {region.Name}, element {discretization.Mesh.Parts[index].Label(cell)}",
        _ => $"Element {discretization.NumberOf(index, cell) + 1}",
    };
}
