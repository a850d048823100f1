namespace Germain.Formats.Formulas;

/// <summary>What a key's number measures.</summary>
/// <param name="Name">Its name in messages, with the article.</param>
/// <param name="Example">A usual unit.</param>
/// <param name="Dimension">Its dimension.</param>
internal sealed record Measure(string Name, string Example, Dimension Dimension)
{
    public static readonly Measure Ratio = new("a pure number", "", Dimension.None);
    public static readonly Measure Angle = new("an angle", "deg", new(Angle: 1));
    public static readonly Measure Length = new("a length", "mm", new(1));
    public static readonly Measure Area = new("an area", "cm^2", new(2));
    public static readonly Measure SecondMoment = new("a second moment of area", "cm^4", new(4));
    public static readonly Measure Warping = new("a warping constant", "cm^6", new(6));
    public static readonly Measure Force = new("a force", "kN", new(0, 1));
    public static readonly Measure Moment = new("a moment", "kN*m", new(1, 1));
    public static readonly Measure ForcePerLength = new("a force per length", "kN/m", new(-1, 1));
    public static readonly Measure Stress = new("a stress or pressure", "MPa", new(-2, 1));
    public static readonly Measure ForcePerVolume = new("a force per volume", "kN/m^3", new(-3, 1));
    public static readonly Measure Time = new("a time", "s", new(Time: 1));
    public static readonly Measure Frequency = new("a frequency", "Hz", new(Time: -1));
    public static readonly Measure Rate = new("a rate", "1/s", new(Time: -1));
    public static readonly Measure AngularSpeed = new("an angular speed", "rad/s", new(Time: -1, Angle: 1));
    public static readonly Measure Eigenvalue = new("an angular frequency squared", "rad^2/s^2", new(Time: -2, Angle: 2));
    public static readonly Measure Speed = new("a speed", "m/s", new(1, Time: -1));
    public static readonly Measure Acceleration = new("an acceleration", "m/s^2", new(1, Time: -2));
    public static readonly Measure AccelerationDensity = new("a squared acceleration per frequency", "g^2/Hz", new(2, Time: -3));
    public static readonly Measure Mass = new("a mass", "kg", new(-1, 1, 2));
    public static readonly Measure MassPerLength = new("a mass per length", "kg/m", new(-2, 1, 2));
    public static readonly Measure MassPerArea = new("a mass per area", "kg/m^2", new(-3, 1, 2));
    public static readonly Measure Density = new("a mass per volume", "kg/m^3", new(-4, 1, 2));
    public static readonly Measure Inertia = new("a moment of inertia", "kg*m^2", new(1, 1, 2));
    public static readonly Measure Temperature = new("a temperature", "degC", new(Temperature: 1));
    public static readonly Measure TemperatureChange = new("a change of temperature", "K", new(Temperature: 1));
    public static readonly Measure TemperatureGradient = new("a temperature per length", "K/m", new(-1, Temperature: 1));
    public static readonly Measure Expansion = new("a strain per degree", "1/K", new(Temperature: -1));
    public static readonly Measure Power = new("a power", "W", new(1, 1, -1));
    public static readonly Measure Flux = new("a power per area", "W/m^2", new(-1, 1, -1));
    public static readonly Measure Source = new("a power per volume", "W/m^3", new(-2, 1, -1));
    public static readonly Measure Conductivity = new("a conductivity", "W/(m*K)", new(0, 1, -1, -1));
    public static readonly Measure Film = new("a film coefficient", "W/(m^2*K)", new(-1, 1, -1, -1));
    public static readonly Measure SpecificHeat = new("a specific heat", "J/(kg*K)", new(2, 0, -2, -1));

    /// <summary>The measure of a result.</summary>
    public static Measure Of(Modeling.UnitPowers powers) =>
        Common.First(measure => measure.Dimension == new Dimension(powers.Length, powers.Force, powers.Time));

    /// <summary>The measures by which a message names a dimension.</summary>
    public static IEnumerable<Measure> Common =>
    [
        Ratio, Angle, Length, Area, SecondMoment, Force, Moment, ForcePerLength, Stress, ForcePerVolume, Time, Frequency,
        AngularSpeed, Speed, Acceleration, Mass, MassPerArea, Density, Inertia, Temperature, Power, Flux,
    ];
}
