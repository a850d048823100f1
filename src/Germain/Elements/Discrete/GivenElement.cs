using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>One cell of a <see cref="UserElement"/>, with its matrices and the measures that judge them.</summary>
internal sealed class GivenElement : Element
{
    /// <summary>A term below this part of a matrix's size is round-off.</summary>
    public const double RoundOff = 1e-12;

    private readonly Vec3[] points;
    private readonly Freedoms resisted;

    /// <summary>Calls the user's functions. Throws if a matrix has the wrong size or is not finite.</summary>
    public GivenElement(UserElement element, Vec3[] points, string title, object subject)
    {
        (this.points, Freedoms) = (points, element.Freedoms);
        double[] Flat(double[,]? matrix, string name)
        {
            if (matrix?.GetLength(0) != Size || matrix.GetLength(1) != Size)
                throw new ModelException(
                    $"The {name} of the {title} must be {Size} by {Size}, for {Freedoms.Describe()} at each node.", subject);
            double[] terms = [.. matrix.Cast<double>()];
            return Array.TrueForAll(terms, double.IsFinite) ? terms
                : throw new ModelException($"The {name} of the {title} has a term that is not finite.", subject);
        }

        K = Flat(element.Stiffness([.. points]), "stiffness");
        M = element.Mass is null ? new double[K.Length] : Flat(element.Mass([.. points]), "mass");
        foreach (var motion in FreedomSets.Space.Components().Where(motion => ForceOf(motion) > RoundOff))
            resisted |= FreedomSets.Of(motion);
    }

    public double[] K { get; }

    public double[] M { get; }

    public override string Name => "user element";

    public override int NodeCount => points.Length;

    public override Freedoms Freedoms { get; }

    /// <summary>An element that resists a translation is a tie to the ground.</summary>
    public override Freedoms RigidMotions => (resisted & Freedoms.Translations) != 0 ? Freedoms.None
        : resisted != 0 ? Freedoms.Translations
        : FreedomSets.Space;

    /// <summary>|A − Aᵀ| / |A|.</summary>
    public static double Asymmetry(double[] matrix)
    {
        var size = (int)Math.Sqrt(matrix.Length);
        double[] skew = [.. matrix.Select((term, k) => term - matrix[k % size * size + k / size])];
        return Norm(skew) == 0 ? 0 : Norm(skew) / Norm(matrix);
    }

    /// <summary>The eigenvalues of a matrix's symmetric part, in rising order.</summary>
    public static double[] Spectrum(double[] matrix)
    {
        var size = (int)Math.Sqrt(matrix.Length);
        var values = new double[size];
        double[] symmetric = [.. matrix.Select((term, k) => (term + matrix[k % size * size + k / size]) / 2)];
        SymmetricEigen.Solve(symmetric, size, values);
        return values;
    }

    /// <summary>Whether no motion gives a matrix a negative energy.</summary>
    public static bool IsSemidefinite(double[] matrix) => Spectrum(matrix) is var values && values[0] >= -RoundOff * values[^1];

    public static double[] Times(double[] matrix, double[] vector) =>
        [.. matrix.Chunk(vector.Length).Select(row => Vectors.Dot(row, vector))];

    /// <summary>Its vector of a field that gives each component at a point.</summary>
    public double[] Sampled(Func<Vec3, int, double> field) =>
        [.. points.SelectMany(point => Freedoms.Components().Select(component => field(point, component)))];

    /// <summary>A unit translation along an axis, or from 3 on a unit rotation about one through the first node.</summary>
    public double[] Rigid(int motion) => Sampled((point, component) => component == motion ? 1
        : component < 3 && motion >= 3 ? Vec3.Axis(motion - 3).Cross(point - points[0])[component]
        : 0);

    /// <summary>|K u| / (|K| |u|) for a rigid motion.</summary>
    public double ForceOf(int motion) =>
        Rigid(motion) is var u && Norm(Times(K, u)) is > 0 and var force ? force / (Norm(K) * Norm(u)) : 0;

    /// <summary>rᵀ M r for a unit translation along each axis that it has.</summary>
    public double[] Masses() =>
        [.. (Freedoms & Freedoms.Translations).Components().Select(Rigid).Select(r => Vectors.Dot(r, Times(M, r)))];

    public override void Stiffness(in Cell cell, Span<double> k) => K.CopyTo(k);

    public override void Mass(in Cell cell, Span<double> m) => M.CopyTo(m);

    public override double TotalMass(in Cell cell) => Masses().DefaultIfEmpty().Max();

    private static double Norm(double[] terms) => Math.Sqrt(Vectors.Dot(terms, terms));
}
