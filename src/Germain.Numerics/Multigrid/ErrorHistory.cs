namespace Germain.Numerics;

/// <summary>
/// How far one conjugate-gradient solution has come. Each step lowers the error's energy by a known amount, so the sum of those
/// drops over the last tenth of the steps is the error that there was before them (Hestenes and Stiefel, 1952).
/// </summary>
/// <param name="loads">bᵀ b.</param>
/// <param name="ofEnergy">The relative error to reach, in the energy norm.</param>
/// <param name="ofResidual">The relative residual to reach.</param>
internal sealed class ErrorHistory(double loads, double ofEnergy, double ofResidual)
{
    /// <summary>A residual this far below its target ends the iteration, as when the preconditioner is exact.</summary>
    private const double Exact = 1e-8;

    private readonly List<double> _drops = [], _digitsLeft = [loads != 0 ? -Math.Log10(ofEnergy) : 0];
    private double _energy;

    public double DigitsLeft => _digitsLeft[^1];

    public double Progress => DigitsLeft > 0 ? Math.Max(0, 1 - _digitsLeft.Min() / _digitsLeft[0]) : 1;

    /// <summary>Judged from the second half of the iterations, as the first ones always gain quickly.</summary>
    public double IterationsPerDigit
    {
        get
        {
            int half = _drops.Count / 2;
            return DigitsLeft > 0 ? (_drops.Count - half) / Math.Max(_digitsLeft[half] - DigitsLeft, 0) : 0;
        }
    }

    /// <summary>Notes a step's drop in energy, and rᵀ r after it.</summary>
    public void Add(double drop, double residual)
    {
        if (DigitsLeft <= 0)
            return;
        _drops.Add(drop);
        _energy += drop;
        double error = Math.Sqrt(_drops.TakeLast(1 + _drops.Count / 10).Sum() / _energy) / ofEnergy;
        double imbalance = Math.Sqrt(residual / loads) / ofResidual;
        _digitsLeft.Add(imbalance < Exact ? 0 : Math.Log10(Math.Max(error, imbalance)));
    }
}
