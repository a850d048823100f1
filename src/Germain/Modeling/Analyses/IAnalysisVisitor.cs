namespace Germain.Modeling;

/// <summary>Work that differs for every kind of analysis. A new kind does not compile until each visitor knows it.</summary>
internal interface IAnalysisVisitor<out T>
{
    T Visit(StaticAnalysis analysis);

    T Visit(SecondOrderAnalysis analysis);

    T Visit(NonlinearAnalysis analysis);

    T Visit(HeatAnalysis analysis);

    T Visit(TransientHeatAnalysis analysis);

    T Visit(ModalAnalysis analysis);

    T Visit(BucklingAnalysis analysis);

    T Visit(HarmonicAnalysis analysis);

    T Visit(TransientAnalysis analysis);

    T Visit(SpectrumAnalysis analysis);

    T Visit(MovingAnalysis analysis);

    T Visit(RandomAnalysis analysis);
}
