namespace Germain;

/// <summary>The one sense of force that a bar, a spring or a support can carry.</summary>
public enum OneWay
{
    /// <summary>It pulls, and goes slack when it would be pushed.</summary>
    Tension,

    /// <summary>It pushes, and lifts off when it would be pulled.</summary>
    Compression,
}
