using Germain.Formats.Formulas;
using Germain.Formats.Text;

namespace Germain.Formats.Keys;

/// <summary>
/// What is known while one model file is read. A name whose entry is wrong is still defined, so that one slip is one error.
/// </summary>
internal sealed class Reading(SourceMap sources, IReadOnlyDictionary<string, string> settings)
{
    public SourceMap Sources => sources;

    /// <summary>The parameters' values that replace the file's.</summary>
    public IReadOnlyDictionary<string, string> Settings => settings;

    public Scope Scope { get; set; } = new(new UnitSystem());

    public Words Words { get; } = new();

    public Units Units { get; set; } = new();

    /// <summary>What was taken from table files.</summary>
    public List<TableRead> Tables { get; } = [];

    public Dictionary<string, Material?> Materials { get; } = [];

    public Dictionary<string, Section?> Sections { get; } = [];

    /// <summary>The meshes that are written out in the file.</summary>
    public Dictionary<string, MeshData?> Meshes { get; } = [];

    public HashSet<string> Nodes { get; } = [];

    /// <summary>Where the nodes are, of those that were read well.</summary>
    public Dictionary<string, Vec3> Positions { get; } = [];

    public HashSet<string> Members { get; } = [];

    public HashSet<string> Regions { get; } = [];

    /// <summary>The names that <c>places</c> defines.</summary>
    public HashSet<string> DefinedPlaces { get; } = [];

    /// <summary>The names that were given as places.</summary>
    public List<Yaml.YamlScalar> Places { get; } = [];

    /// <summary>The names of the load cases and combinations.</summary>
    public HashSet<string> Cases { get; } = [];

    /// <summary>The spectra and moving loads, which combinations may name beside the cases.</summary>
    public HashSet<string> VaryingActions { get; } = [];

    /// <summary>The mesh files read so far, by full path, so that regions share one mesh; null for a wrong one.</summary>
    public Dictionary<string, (MeshData? Mesh, GmshOptions Options)> MeshFiles { get; } = [];

    public List<Problem> Errors { get; } = [];

    public List<Problem> Warnings { get; } = [];

    /// <summary>Whether there are so many errors that the rest of the file is left unread.</summary>
    public bool GaveUp => Errors.Count >= FileLimits.Errors;

    /// <summary>An error whose cause has been reported already.</summary>
    public static ModelException Spoilt() => new([]);

    /// <summary>Whether entries have been copied. A slip is then reported for its first copy alone.</summary>
    public bool HasCopies { get; set; }

    public void Report(Problem error)
    {
        if (!GaveUp && !(HasCopies && sources.Find(error) is { } at && Errors.Exists(other => sources.Find(other) == at)))
            Errors.Add(error);
    }

    public void Warn(string message, ISourcePlace place) => Warnings.Add(new(message, place));

    /// <summary>Reads a value, or records why it is wrong and returns false.</summary>
    public bool TryRead<T>(Kind<T> kind, Yaml.YamlNode node, out T value, string name = "")
    {
        value = default!;
        sources.Cancellation.ThrowIfCancellationRequested();
        if (GaveUp)
            return false;
        try
        {
            value = kind.Read(this, Words.Resolve(node), name);
            return true;
        }
        catch (ModelException wrong)
        {
            foreach (var problem in wrong.Problems)
                Report(problem);
            return false;
        }
    }
}
