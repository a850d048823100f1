namespace Germain.Materials;

/// <summary>The heat that a volume of a material holds, from a specific heat that is straight between rows.</summary>
internal sealed class HeatCapacity
{
    private readonly double[] temperatures;
    private readonly double[] capacities;
    private readonly double[] heats;

    public HeatCapacity(Material material)
    {
        var rows = material.TemperatureDependence?.SpecificHeat ?? [(0, material.SpecificHeat ?? 0)];
        temperatures = [.. rows.Select(row => row.Temperature)];
        capacities = [.. rows.Select(row => row.Value * (material.Density ?? 0))];
        heats = new double[rows.Count];
        for (var row = 1; row < heats.Length; row++)
            heats[row] =
                heats[row - 1] + (capacities[row - 1] + capacities[row]) / 2 * (temperatures[row] - temperatures[row - 1]);
    }

    /// <summary>∫ ρ c dT from the first row's temperature, and ρ c.</summary>
    public (double Heat, double Capacity) At(double temperature)
    {
        var found = Array.BinarySearch(temperatures, temperature);
        var row = Math.Max(0, found < 0 ? ~found - 1 : found);
        var rise = temperature - temperatures[row];
        var capacity = rise > 0 && row + 1 < heats.Length
            ? double.Lerp(capacities[row], capacities[row + 1], rise / (temperatures[row + 1] - temperatures[row]))
            : capacities[row];
        return (heats[row] + (capacities[row] + capacity) / 2 * rise, capacity);
    }
}
