namespace Germain.Modeling;

/// <summary>Work that differs for every kind of load. A new kind does not compile until each visitor knows it.</summary>
internal interface ILoadVisitor
{
    void Visit(PointLoad load);

    void Visit(LineLoad load);

    void Visit(SurfaceLoad load);

    void Visit(TotalLoad load);

    void Visit(Gravity load);

    void Visit(Centrifugal load);

    void Visit(Settlement load);

    void Visit(ThermalLoad load);

    void Visit(TemperatureField load);

    void Visit(InitialStress load);

    void Visit(HeatLoad load);
}

/// <summary>The same for the conditions of a heat analysis.</summary>
internal interface IHeatLoadVisitor
{
    void Visit(FixedTemperature load);

    void Visit(HeatFlux load);

    void Visit(HeatSource load);

    void Visit(PointHeat load);

    void Visit(Convection load);

    void Visit(Radiation load);
}
