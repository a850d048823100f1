namespace Germain.Elements;

/// <summary>A spring at one point of an element, which adds k b bᵀ to its stiffness.</summary>
/// <param name="Row">The row b that gives its stretch from the element's vector.</param>
/// <param name="Stiffness">Its k.</param>
/// <param name="Measure">The length or area that it stands for; 1 for a spring proper.</param>
/// <param name="Position">Where it is.</param>
/// <param name="Direction">The direction of its stretch; zero for a rotation.</param>
internal sealed record PointSpring(double[] Row, double Stiffness, double Measure, Vec3 Position, Vec3 Direction);

/// <summary>An element whose stiffness is a sum of springs at points, each of which may act on its own.</summary>
internal interface IPointSprings
{
    List<PointSpring> SpringsOf(in Cell cell);
}
