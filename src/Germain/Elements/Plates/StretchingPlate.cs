using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// A plate that also carries forces in its plane. It has the strains of a bending element and those of a membrane, at the
/// integration points of whichever has more, and its section may couple them.
/// </summary>
internal sealed class StretchingPlate : SurfaceElement, IGeometricStiffness
{
    private readonly Part bending;
    private readonly Part membrane;

    public StretchingPlate(SurfaceElement bending, MitcElement membrane)
        : base(bending.Shape, (SurfaceMeasure)bending.Measure, bending.Strains | membrane.Strains,
            (bending.Samples.Length < membrane.Samples.Length ? membrane : bending).IntegrationPoints)
    {
        Freedoms = bending.Freedoms | membrane.Freedoms;
        (this.bending, this.membrane) = (PartOf(bending), PartOf(membrane));
    }

    public override string Name => bending.Element.Name;

    public override Freedoms Freedoms { get; }

    public override int SpuriousModes => bending.Element.SpuriousModes;

    public override Vec3[] SamplingPoints => bending.Element.SamplingPoints;

    public override int RecoveryDegree => bending.Element.RecoveryDegree;

    public override int InternalFreedoms => bending.Element.InternalFreedoms;

    public override MitcMembrane? Membrane => membrane.Element.Membrane;

    public override void MidSurfaceMass(in Cell cell, in Cell middle, Span<double> m)
    {
        if (bending.Element is MindlinElement thick)
        {
            thick.FibreMass(cell, middle, Freedoms, m);
            return;
        }

        foreach (var (element, places, _) in (ReadOnlySpan<Part>)[bending, membrane])
        {
            var own = new double[element.Size * element.Size];
            element.MidSurfaceMass(cell, middle, own);
            AddRows(own, element.Size, places, m);
        }
    }

    public override void Interpolation(in Cell cell, Vec3 xi, Span<double> n)
    {
        Span<double> own = stackalloc double[bending.Element.Freedoms.Count() * bending.Element.Size];
        foreach (var (element, places, _) in (ReadOnlySpan<Part>)[bending, membrane])
        {
            own.Clear();
            element.Interpolation(cell, xi, own);
            AddRows(own[..(element.Freedoms.Count() * element.Size)], element.Size, places, n);
        }
    }

    /// <summary>∫ ∇u·N ∇u dA, with the membrane's motion in its plane and the bending element's deflection.</summary>
    public void GeometricStiffness(in Cell cell, in CellState state, Span<double> k)
    {
        var (element, size) = (bending.Element, bending.Element.Size);
        Span<SurfacePoint> points = stackalloc SurfacePoint[Samples.Length];
        Span<Resultants> resultants = stackalloc Resultants[Samples.Length];
        Span<double> own = stackalloc double[size * size], weights = stackalloc double[Samples.Length];
        Span<Vec3> slopes = stackalloc Vec3[size];
        FindResultants(cell, state, points, resultants);
        AddStressStiffness(points, resultants, translations: 2, k);
        points = points[..element.Samples.Length];
        element.Locate(cell, points);
        for (var q = 0; q < points.Length; q++)
        {
            var force = default(Vec3);
            Fit.Weights(element.Samples[q].Xi, weights);
            for (var p = 0; p < weights.Length; p++)
                force += points[q].Area * weights[p] * resultants[p].Force;
            element.Slopes(cell, q, points[q], slopes);
            for (var i = 0; i < size; i++)
            {
                var traction = PlaneLaw.Traction(force, slopes[i]);
                for (var j = 0; traction != default && j < size; j++)
                    own[i * size + j] += traction.Dot(slopes[j]);
            }
        }

        AddRows(own, size, bending.Places, k);
        CarryToNodes(cell, k);
    }

    public override void FindStrains(in Cell cell, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        AddStrains(bending, cell, b, firstRow: 0);
        AddStrains(membrane, cell, b, firstRow: StrainRows.PerPoint(bending.Element.Strains));
    }

    public override Vec3 ShearRelief(in Cell cell, in Frame frame) => bending.Element.ShearRelief(cell, frame);

    public override void BalanceShear(ReadOnlySpan<SurfacePoint> points, Span<Resultants> resultants) =>
        bending.Element.BalanceShear(points, resultants);

    private Part PartOf(SurfaceElement element)
    {
        var ofNodes = Enumerable.Range(0, NodeCount).SelectMany(node =>
            element.Freedoms.Components().Select(component => node * Freedoms.Count() + Freedoms.Rank(component)));
        var (shares, weights) = (new List<(int, int, double)>(), new double[element.Samples.Length]);
        for (var q = 0; q < Samples.Length; q++)
        {
            element.Fit.Weights(Samples[q].Xi, weights);
            var isOwn = q < weights.Length && element.Samples[q].Xi == Samples[q].Xi;
            shares.AddRange(isOwn ? [(q, q, 1)] : weights.Select((weight, p) => (q, p, weight)));
        }

        return new(element, [.. ofNodes, .. Enumerable.Range(Size, element.InternalFreedoms)], [.. shares]);
    }

    private void AddStrains(Part part, in Cell cell, in StrainRows b, int firstRow)
    {
        var (element, places, shares) = part;
        var (products, first) = b.FirstProduct is { } column ? (element.Membrane?.ProductCount ?? 0, column) : (0, 0);
        var (width, perPoint) = (StrainRows.WidthFor(places.Length + products), StrainRows.PerPoint(element.Strains));
        Span<SurfacePoint> points = stackalloc SurfacePoint[element.Samples.Length];
        var own = new StrainRows(stackalloc double[width * perPoint * points.Length], width, element.Strains)
        {
            FirstProduct = products > 0 ? places.Length : null,
        };
        element.Locate(cell, points);
        element.FindStrains(cell, points, own);
        foreach (var (to, from, weight) in shares)
        {
            for (var row = 0; row < perPoint; row++)
            {
                var target = b[to * StrainRows.PerPoint(Strains) + firstRow + row];
                var source = own[from * perPoint + row];
                for (var i = 0; i < places.Length; i++)
                    target[places[i]] += weight * source[i];
                for (var i = 0; i < products; i++)
                    target[first + i] += weight * source[places.Length + i];
            }
        }
    }

    /// <summary>Adds the rows of a part's matrix, of the given width, to those of the whole one.</summary>
    private void AddRows(ReadOnlySpan<double> own, int width, int[] places, Span<double> whole)
    {
        for (var i = 0; i < own.Length / width; i++)
        {
            var row = whole[(places[i] * Size)..];
            for (var j = 0; j < width; j++)
                row[places[j]] += own[i * width + j];
        }
    }

    /// <param name="Element">The bending element or the membrane.</param>
    /// <param name="Places">Where each of its freedoms, then each internal one, lies in the whole vector.</param>
    /// <param name="Shares">The weight of each of its integration points in each of the whole element's.</param>
    private sealed record Part(SurfaceElement Element, int[] Places, (int To, int From, double Weight)[] Shares);
}
