using Germain.Numerics;
using Germain.Tests.Frames;
using MathNet.Numerics.LinearAlgebra;

namespace Germain.Tests.Contract;

/// <summary>What every type of member must do, under every set of releases that holds it.</summary>
public class MemberElementContract
{
    private static readonly Vec3 Span = new(2, 3, 6);

    public static TheoryData<MemberType> Types => [.. Enum.GetValues<MemberType>()];

    [Theory]
    [MemberData(nameof(Types))]
    public void Rigid_motions_and_releases_are_its_only_zero_energy_modes(MemberType type)
    {
        var (whole, element) = Make(type, Freedoms.None, Freedoms.None);
        var k = Specimen.MatrixOf(whole, whole.StiffnessOf());
        Assert.Equal(k, k.Transpose());
        Assert.Equal(type is MemberType.Bar or MemberType.Cable ? 1 : 6, k.Svd().S.Count(value => value > 1e-12 * k.FrobeniusNorm()));
        for (var motion = 0; motion < 6; motion++)
        {
            double Rigid(Vec3 p, int c) => c == motion ? 1 : c < 3 && motion >= 3 ? Vec3.Axis(motion - 3).Cross(p)[c] : 0;
            var u = Specimen.Sampled(whole, Rigid);
            Assert.InRange(
                Vectors.MaxMagnitude(whole.Multiply(whole.StiffnessOf(), [u], Execution.Serial)[0]),
                0, 1e-12 * k.FrobeniusNorm());
        }

        var rotation = Fill(element.Size, r => element.Rotation(r));
        Assert.InRange((rotation.Transpose() * Fill(
            element.Size, local =>
                element.Stiffness(element.CellAt(0), local, local: true)) * rotation - k).FrobeniusNorm(), 0, 1e-10);
    }

    [Theory]
    [InlineData(MemberType.Beam)]
    [InlineData(MemberType.Timoshenko)]
    public void Releases_condense_its_stiffness_and_mass_and_leave_exact_zeros(MemberType type)
    {
        var (k, m) = LocalMatrices(Make(type, Freedoms.None, Freedoms.None).Element);
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var bits = random.Next(1, 4096) & random.Next(1, 4096);
            int[] released = [.. Enumerable.Range(0, 12).Where(i => (bits >> i & 1) != 0)];
            var select = Matrix<double>.Build.Dense(
                12, Math.Max(1, released.Length), (i, j) => released.Length > 0 && i == released[j] ? 1 : 0);
            var inner = select.Transpose() * k * select;
            if (inner.Svd().S.Minimum() < 1e-6)
                continue;
            var guyan = Matrix<double>.Build.DenseIdentity(12) - select * inner.Solve(select.Transpose() * k);
            var (ownK, ownM) = LocalMatrices(Make(type, (Freedoms)(bits & 63), (Freedoms)(bits >> 6)).Element);
            var expected = guyan.Transpose() * k * guyan;
            Assert.InRange((ownK - expected).FrobeniusNorm(), 0, 1e-9);
            Assert.InRange((ownM - guyan.Transpose() * m * guyan).FrobeniusNorm(), 0, 1e-11);
            Assert.All(Enumerable.Range(0, 12).Where(i => expected[i, i] < 1e-9), i => Assert.Equal(0, ownK.Row(i).L1Norm()));
        }
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void Every_mass_model_sums_to_the_whole_mass(MemberType type)
    {
        var (whole, _) = Make(type, Freedoms.Rz, Freedoms.Ry);
        foreach (var model in Enum.GetValues<MassModel>())
        {
            var translation = whole.Layout.Uniform(1);
            var inertia = whole.Multiply(whole.MassOf(model), [translation], Execution.Serial)[0];
            TestFrame.Near(TestFrame.Density * TestFrame.A * Span.Length, Vectors.Dot(translation, inertia));
            if (model != MassModel.Consistent)
                TestFrame.Near(TestFrame.Density * TestFrame.A * Span.Length / 2, inertia[1]);
        }
    }

    [Fact]
    public void A_beam_interpolates_a_cubic_with_its_derivatives()
    {
        var element = Make(MemberType.Beam, Freedoms.None, Freedoms.None).Element;
        var (tip, turn) = (343 * element.Axes.Z, -147 * element.Axes.Y);
        double[] vector = [0, 0, 0, 0, 0, 0, tip.X, tip.Y, tip.Z, turn.X, turn.Y, turn.Z];
        var (value, first, second) = element.Interpolate(0, 2 / 7.0, vector);
        TestFrame.Near(8 * element.Axes.Z, value.Translation, 1e-11);
        TestFrame.Near(12 * element.Axes.Z, first.Translation, 1e-11);
        TestFrame.Near(12 * element.Axes.Z, second.Translation, 1e-11);
    }

    private static (Matrix<double> K, Matrix<double> M) LocalMatrices(MemberElement element) =>
        (Fill(12, k => element.Stiffness(element.CellAt(0), k, local: true)),
            Fill(12, m => element.Mass(element.CellAt(0), m, local: true)));

    private static Matrix<double> Fill(int size, Action<double[]> write)
    {
        var values = new double[size * size];
        write(values);
        return Matrix<double>.Build.DenseOfRowMajor(size, size, values);
    }

    private static (Discretization Whole, MemberElement Element) Make(MemberType type, Freedoms start, Freedoms end)
    {
        var member =
            TestFrame.Beam with { Section = TestFrame.Space, Type = type, ReleaseStart = start, ReleaseEnd = end, Roll = 0.4 };
        var mesh = MeshBuilder.Build(TestFrame.Of(member, Span, null, null), ElementCatalog.CellShapeOf, new(), 0);
        var whole = new Discretization(mesh, MemberBlocks.Create(mesh, openSectionsWarp: false, new()));
        return (whole, whole.ElementOfMember(0));
    }
}
