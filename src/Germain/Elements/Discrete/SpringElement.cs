using Germain.Modeling;

namespace Germain.Elements;

/// <summary>Springs along and about three axes, from one node to the ground or between two nodes.</summary>
internal sealed class SpringElement : Element, IPointSprings
{
    private readonly double[,] global = new double[6, 6];
    private readonly SpringStiffness stiffness;
    private readonly Axes axes;

    /// <summary>It also has the freedoms into which it may turn.</summary>
    public SpringElement(SpringStiffness stiffness, Axes axes, int nodeCount, Freedoms turnsInto = Freedoms.None)
    {
        (this.stiffness, this.axes, NodeCount, Freedoms) = (stiffness, axes, nodeCount, turnsInto);
        for (var local = 0; local < 6; local++)
        {
            var (first, axis) = (local / 3 * 3, axes[local % 3]);
            for (var i = 0; i < 3; i++)
            {
                for (var j = 0; j < 3; j++)
                    global[first + i, first + j] += stiffness[local] * axis[i] * axis[j];
                if (stiffness[local] != 0 && Math.Abs(axis[i]) > 1e-10)
                    Freedoms |= FreedomSets.Of(first + i);
            }
        }
    }

    public override string Name => "spring";

    public override int NodeCount { get; }

    public override Freedoms Freedoms { get; }

    public override Freedoms RigidMotions => NodeCount == 1 ? Freedoms.None : Freedoms.Translations;

    /// <summary>The same springs with a stiffness of one, or for a rotation the square of a length.</summary>
    public SpringElement Normalized(double length)
    {
        static Vec3 Signs(Vec3 k) => new(Math.Sign(k.X), Math.Sign(k.Y), Math.Sign(k.Z));
        return new(new(Signs(stiffness.Translation), length * length * Signs(stiffness.Rotation)), axes, NodeCount, Freedoms);
    }

    public override void Stiffness(in Cell cell, Span<double> k)
    {
        var components = Freedoms.Components();
        var (perNode, size) = (components.Length, Size);
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
            {
                var sign = i / perNode == j / perNode ? 1 : -1;
                k[i * size + j] = sign * global[components[i % perNode], components[j % perNode]];
            }
        }
    }

    /// <summary>A spring's stretch is the movement of its last node, less that of the first if it has two.</summary>
    public List<PointSpring> SpringsOf(in Cell cell)
    {
        var (position, springs) = ((cell.Points[0] + cell.Points[^1]) / 2, new List<PointSpring>());
        foreach (var local in Enumerable.Range(0, 6).Where(local => stiffness[local] != 0))
        {
            var axis = axes[local % 3];
            var own = Array.ConvertAll(Freedoms.Components(), component => component / 3 == local / 3 ? axis[component % 3] : 0);
            double[] row = NodeCount == 1 ? own : [.. own.Select(entry => -entry), .. own];
            springs.Add(new(row, stiffness[local], 1, position, local < 3 ? axis : default));
        }

        return springs;
    }

    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;
}
