namespace Germain.Elements;

/// <summary>What the fibres of one section show.</summary>
/// <param name="Least">The least normal stress.</param>
/// <param name="Greatest">The greatest.</param>
/// <param name="Faces">The stresses on the upper face, at the centroid and on the lower face.</param>
/// <param name="PlasticStrain">The greatest accumulated plastic strain.</param>
internal readonly record struct FibreReading(double Least, double Greatest, Vec3 Faces, double PlasticStrain);

/// <summary>
/// The stresses along a beam that has yielded, which no longer follow from its forces. They are linear between stations.
/// </summary>
internal sealed class FibreReadings(List<(double Position, FibreReading Reading)> stations)
{
    public IReadOnlyList<(double Position, FibreReading Reading)> Stations => stations;

    /// <summary>At a node, those just after it, or else just before.</summary>
    public FibreReading At(double position, bool before = false)
    {
        var found = stations.FindLastIndex(one => before ? one.Position < position : one.Position <= position);
        var first = Math.Clamp(found, 0, stations.Count - 2);
        var ((from, a), (to, b)) = (stations[first], stations[first + 1]);
        var t = Math.Clamp((position - from) / (to - from), 0, 1);
        return new(
            double.Lerp(a.Least, b.Least, t), double.Lerp(a.Greatest, b.Greatest, t), a.Faces + t * (b.Faces - a.Faces),
            double.Lerp(a.PlasticStrain, b.PlasticStrain, t));
    }
}
