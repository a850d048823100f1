using Germain.Elements;
using Germain.Meshing;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>Does something with one cell of a block, on the given worker.</summary>
internal delegate void CellVisitor(int block, in Cell cell, int worker);

/// <summary>
/// A mesh with elements on it, for one kind of physics. Block i is mesh part i; then comes a block for each member, in order;
/// then springs, masses and foundations. An element's <i>number</i> counts through all blocks.
/// </summary>
internal sealed class Discretization
{
    private readonly int[] blockStart;

    /// <summary>Lays out the freedoms that the blocks need, beside any that nodes are given in advance.</summary>
    public Discretization(Mesh mesh, IReadOnlyList<ElementBlock> blocks, Freedoms[]? given = null)
    {
        (Mesh, Blocks) = (mesh, blocks);
        Layout = new(FreedomsOf(blocks, given ?? new Freedoms[mesh.Points.Length]));
        blockStart = new int[blocks.Count + 1];
        for (var block = 0; block < blocks.Count; block++)
        {
            blockStart[block + 1] = blockStart[block] + blocks[block].Count;
            LargestSize = Math.Max(LargestSize, blocks[block].Element.Size);
        }
    }

    public Mesh Mesh { get; }

    public IReadOnlyList<ElementBlock> Blocks { get; }

    public IEnumerable<ElementBlock> RegionBlocks => Blocks.Take(Mesh.Parts.Count);

    /// <summary>Whether members have elements, as they do not in heat conduction.</summary>
    public bool HasMembers => Blocks.ElementAtOrDefault(BlockOfMember(0))?.Element is MemberElement;

    public FreedomLayout Layout { get; }

    public Soil Soil => field ??= new(this);

    public int ElementCount => blockStart[^1];

    /// <summary>The length of the longest element vector.</summary>
    public int LargestSize { get; }

    /// <summary>Adds each block's freedoms to those of its nodes.</summary>
    public static Freedoms[] FreedomsOf(IEnumerable<ElementBlock> blocks, Freedoms[] freedoms)
    {
        foreach (var block in blocks)
        {
            var own = block.Element.Freedoms;
            foreach (var node in block.Nodes)
                freedoms[node] |= own;
        }

        return freedoms;
    }

    public RegionElement ElementOfPart(int part) => (RegionElement)Blocks[part].Element;

    /// <summary>The modulus of all the beds under a beam, or zero.</summary>
    public double BedOf(MemberElement beam) => Beds[beam].Sum();

    public MemberElement ElementOfMember(int member) => (MemberElement)Blocks[BlockOfMember(member)].Element;

    public bool IsRegion(int block) => block < Mesh.Parts.Count;

    public int BlockOfMember(int member) => Mesh.Parts.Count + member;

    public int MemberOfBlock(int block) => block - Mesh.Parts.Count;

    public int NumberOf(int block, int cell) => blockStart[block] + cell;

    /// <summary>Visits the elements whose numbers lie in a range, in order.</summary>
    public void Visit(int from, int to, int worker, CellVisitor visit)
    {
        Span<Vec3> buffer = stackalloc Vec3[Shape.MaxNodes];
        var block = Array.BinarySearch(blockStart, from) is var found && found < 0 ? ~found - 1 : found;
        for (var number = from; number < to; number++)
        {
            while (blockStart[block + 1] <= number)
                block++;
            visit(block, Blocks[block].Cell(Mesh, number - blockStart[block], buffer), worker);
        }
    }

    /// <summary>Visits every element, in parallel.</summary>
    public void Visit(Execution execution, CellVisitor visit) =>
        execution.For(ElementCount, 256, (from, to, worker) => Visit(from, to, worker, visit));

    /// <summary>Copies a cell's share of a full vector into a buffer, and returns the part of it that holds it.</summary>
    public Span<double> Gather(int block, int cell, ReadOnlySpan<double> vector, Span<double> buffer)
    {
        var element = Blocks[block].Element;
        var indices = Layout.Indices(Blocks[block].NodesOf(cell), element.Freedoms, stackalloc int[element.Size]);
        for (var i = 0; i < indices.Length; i++)
            buffer[i] = vector[indices[i]];
        return buffer[..indices.Length];
    }

    /// <summary>Adds a cell's vector to a full vector.</summary>
    public void Scatter(int block, int cell, ReadOnlySpan<double> values, Span<double> vector)
    {
        var element = Blocks[block].Element;
        var indices = Layout.Indices(Blocks[block].NodesOf(cell), element.Freedoms, stackalloc int[element.Size]);
        for (var i = 0; i < indices.Length; i++)
            vector[indices[i]] += values[i];
    }

    private ILookup<MemberElement, double> Beds =>
        field ??= Blocks.Select(block => block.Element).OfType<MemberBed>().ToLookup(bed => bed.Beam, bed => bed.Modulus);
}
