namespace Germain.Results;

/// <summary>The one-sided power spectral densities of a random analysis, per Hz.</summary>
/// <param name="Frequencies">Where they were integrated, in Hz and in rising order.</param>
/// <param name="Input">That of the load's factor, or of the ground's acceleration.</param>
/// <param name="Probes">That of each probe which is linear in the motion.</param>
internal sealed record SpectralDensities(double[] Frequencies, double[] Input, IReadOnlyDictionary<string, double[]> Probes);
