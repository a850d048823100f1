using System.Runtime.InteropServices;
using Germain.Bench;

// Runs Germain and its peers side by side. The arguments choose sections; docs/performance.md describes them.
var sections = new Dictionary<string, Action<Workshop>>
{
    ["jobs"] = WholeJobs.OfSolids,
    ["grids"] = WholeJobs.OfGrids,
    ["choice"] = SolverChoice.Run,
    ["million"] = SolverChoice.OfMillions,
    ["factor"] = Factorizations.Run,
    ["modes"] = Eigenvalues.Run,
    ["models"] = OwnModels.Run,
    ["growth"] = Growth.Run,
    ["lists"] = ListGrowth.Run,
    ["ranks"] = Ranks.Run,
    ["adaptive"] = Adaptivity.Run,
    ["bars"] = ErrorBars.Run,
};
if (args.Except(sections.Keys).Any())
{
    Console.Error.WriteLine($"Name any of these sections, or none for all: {string.Join(' ', sections.Keys)}");
    return 2;
}

// On the reference BLAS the peers are several times slower, and the ratios would flatter Germain.
var isOpen = NativeLibrary.TryLoad("libblas.so.3", out var blas)
    && NativeLibrary.TryGetExport(blas, "openblas_get_config", out _);
if (!isOpen && args is not ["lists"])
{
    Console.Error.WriteLine("The system's BLAS is not OpenBLAS. Install the packages in bench/packages.txt.");
    return 2;
}

var workshop = new Workshop();
Console.WriteLine($"{Environment.ProcessorCount} cores, {Germain.Numerics.Kernels.Name} kernels");
foreach (var name in args.Length > 0 ? args : [.. sections.Keys])
    sections[name](workshop);
return workshop.Disagreements > 0 ? 1 : 0;
