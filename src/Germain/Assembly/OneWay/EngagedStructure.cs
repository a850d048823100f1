using Germain.Elements;

namespace Germain.Assembly;

/// <summary>The linear structure that is left when some one-way parts have let go. Slack bars keep their mass.</summary>
internal static class EngagedStructure
{
    public static Structure Of(Structure whole, IReadOnlyList<Unilateral> parts, bool[] isEngaged)
    {
        if (Array.TrueForAll(isEngaged, engaged => engaged))
            return whole;
        var (blocks, layout) = (whole.Discretization.Blocks.ToArray(), whole.Discretization.Layout);
        var released = parts.Where((_, i) => !isEngaged[i]).ToList();
        var opened = released.Select(part => part.Row).ToHashSet();
        var rows = whole.Constraints.Rows.Where((_, row) => !opened.Contains(row)).ToList();
        var engaged = parts.Where((_, i) => isEngaged[i]).ToLookup(part => part.Block);
        foreach (var index in released.Where(part => !part.IsStop).Select(part => part.Block).Distinct())
        {
            var element = blocks[index].Element;
            if (element is MemberElement bar)
            {
                rows.AddRange(InnerRows(bar, layout));
                element = new MemberElement(
                    bar.Meshed, bar.Section.Slack(), bar.Kind, bar.Origin, bar.PointAt(bar.Meshed.Length));
            }
            else
            {
                element = new SpringSum(element, engaged[index].ToLookup(part => part.Cell, part => part.Spring!));
            }

            blocks[index] = blocks[index] with { Element = element };
        }

        var discretization = new Discretization(whole.Mesh, blocks, [.. layout.OfNodes]);
        return new(discretization, new(discretization.Layout, rows));
    }

    /// <summary>Nothing holds the inner nodes of a slack bar along it, so they follow its ends.</summary>
    private static IEnumerable<ConstraintRow> InnerRows(MemberElement bar, FreedomLayout layout)
    {
        var (meshed, axis) = (bar.Meshed, bar.Axes.X.MainAxis);
        for (var i = 1; i < meshed.Count; i++)
        {
            var s = meshed.Positions[i] / meshed.Length;
            (int Node, double Weight)[] offset = [(meshed.Nodes[i], 1), (meshed.Nodes[0], s - 1), (meshed.Nodes[^1], -s)];
            yield return new([.. offset.Select(term => new SparseTerm(layout.Index(term.Node, axis), term.Weight))], bar.Member);
        }
    }
}
