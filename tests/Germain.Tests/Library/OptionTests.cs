namespace Germain.Tests.Library;

public class OptionTests
{
    [Fact]
    public void A_settlement_is_measured_from_an_earlier_solution()
    {
        var model = Settled(new StaticAnalysis("first") { Cases = ["pull"] });
        Assert.Equal(10 / 1000.0 + 0.002, model.Solve().Case("further", "second").Probes["uz"], 1e-12);

        Settled(new StaticAnalysis("first")).AssertRefused("no static analysis of that name comes before");
        Settled(new StaticAnalysis("first") { Cases = ["pull", "none"] }).AssertRefused("solves 2");
        Settled(new ModalAnalysis("first", 1)).AssertRefused("no static analysis of that name comes before");
    }

    [Theory]
    [InlineData(false, 2 + 3, 2 * 0.5 + 3)]
    [InlineData(true, 2, 2 * 0.5)]
    public void Weight_and_rotation_can_leave_out_point_masses(bool excludes, double mass, double firstMoment)
    {
        var model = UnitCube.Of(UnitCube.Soft);
        model.Masses.Add(new(Place.Where(1, 1, 1), 3));
        model.Cases.Add(
            new("weight", new Gravity(new(0, 0, 1)) { At = Place.Within(z: (0, 1)), ExcludesPointMasses = excludes }));
        model.Cases.Add(new("spin", new Centrifugal(1, new(0, 0, 1)) { ExcludesPointMasses = excludes }));
        var totals = model.Check().LoadTotals;
        Assert.Equal(mass, totals["weight"].Force.Z, 1e-12);
        Assert.Equal(firstMoment, totals["spin"].Force.X, 1e-12);
    }

    [Fact]
    public void A_preload_takes_its_share_of_the_buckling_load()
    {
        // A bar of unit length on a lateral spring k tips over at a load of k.
        var model = new Model
        {
            Nodes = { new("foot", 0, 0), new("head", 0, 1) },
            Members = { new("bar", "foot", "head", new("bar", UnitCube.Soft) { A = 1000 }) { Type = MemberType.Bar } },
            Supports = { new("foot", Fixity.Pinned), new("head") { Spring = new(new(10, 0)) } },
            Cases = { new("dead", new PointLoad("head", new(0, -4))), new("live", new PointLoad("head", new(0, -2))) },
            Analyses = { new BucklingAnalysis("tip", "live") { Preload = "dead" } },
        };
        Assert.Equal((10 - 4) / 2.0, model.Solve().Get<BucklingResult>().Modes[0].Factor, 1e-6);

        model.Analyses[0] = new BucklingAnalysis("tip", "live") { Preload = "ded" };
        model.AssertRefused("no structural case or combination 'ded'");
        model.Analyses[0] = new BucklingAnalysis("tip", "live") { PreloadDeforms = true };
        model.AssertRefused("needs a 'preload'");
    }

    [Theory]
    [InlineData(false, 1 + 1e-3)]
    [InlineData(true, 1 + 3e-3)]
    public void A_preload_that_deforms_stiffens_a_stretched_solid_further(bool deforms, double ratio)
    {
        // Under a strain ε the axial stiffness is E + σ = E (1 + ε), or E (1 + ε)² + σ with the change of shape; ω² = 3 E / ρ.
        var model = UnitCube.Of(UnitCube.Soft with { Nu = 0 });
        model.Supports.Add(new("cube") { Fix = Freedoms.Ux | Freedoms.Uy });
        model.Cases.Add(new("pull", new SurfaceLoad(UnitCube.Top) { Pz = 1 }));
        model.Analyses.Add(new ModalAnalysis("modes", 1) { Preload = "pull", PreloadDeforms = deforms });
        Assert.Equal(ratio, Math.Pow(model.Solve().Modes()[0].Omega, 2) / 1500, 2e-6);
    }

    [Theory]
    [InlineData(false, 1 / 10.0)]
    [InlineData(true, 1 / 16.0)]
    public void Minimal_quadrature_takes_the_mass_of_a_tetrahedron_at_one_point(bool isMinimal, double share)
    {
        // The apex has the stiffness E V along z, and the mass ρ V times the mean of N², which is (1/4)² at the centroid.
        var mesh = new MeshData();
        foreach (var point in new Vec3[] { new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1) })
            mesh.AddPoint(point);
        mesh.AddCell(CellShape.Tetrahedron4, [0, 1, 2, 3]);
        var model = UnitCube.Of(UnitCube.Soft with { Nu = 0 }, mesh);
        model.Regions[0] = model.Regions[0] with { Element = "tet4", MinimalQuadrature = isMinimal };
        model.Probes.Clear();
        model.Supports.Add(new(UnitCube.Base) { Fix = Freedoms.Translations });
        model.Analyses.Add(new ModalAnalysis("modes", 1));
        Assert.Equal(1000 / (2 * share), Math.Pow(model.Solve().Modes()[0].Omega, 2), 1e-6);
    }

    [Fact]
    public void Incompatible_modes_pass_the_patch_test_on_a_tapered_brick()
    {
        // A prism along z on a trapezium with a slope of 45°, under a stress of 10 along y.
        var mesh = new MeshData();
        foreach (var point in UnitCube.Mesh().Points)
            mesh.AddPoint(new(point.X * (2 - point.Y), point.Y, point.Z));
        mesh.AddCell(CellShape.Hexahedron8, [0, 1, 2, 3, 4, 5, 6, 7]);
        var model = UnitCube.Of(UnitCube.Soft, mesh);
        model.Regions[0] = model.Regions[0] with { Element = "hex8i" };
        var slope = new SurfaceLoad(Place.Sides(mesh, [(0, 3)])) { Py = 10 / Math.Sqrt(2) };
        model.Cases.Add(new("pull", new SurfaceLoad(Place.Where(y: 1)) { Py = 10 }, slope));
        Assert.Equal(-0.25 * 10 / 1000, model.Solve().Case("pull").Probes["uz"], 1e-12);
    }

    [Fact]
    public void Cells_taken_as_given_may_overlap_and_are_not_turned_over()
    {
        static Model Doubled(bool mirrored, bool asGiven)
        {
            var model = UnitCube.Of(UnitCube.Soft);
            var geometry = new MeshGeometry(UnitCube.Mesh(mirrored, cells: 2)) { AsGiven = asGiven };
            model.Regions[0] = model.Regions[0] with { Geometry = geometry };
            return model;
        }

        Assert.Equal(2 * 2, Doubled(mirrored: false, asGiven: true).Check().Summary.Mass, 1e-12);
        Doubled(mirrored: false, asGiven: false).AssertRefused("folds over itself");
        Doubled(mirrored: true, asGiven: true).AssertRefused("inverted");
    }

    [Fact]
    public void Cylindrical_axes_follow_the_point_and_may_be_turned()
    {
        var cylinder = new CylindricalAxes(new(1, 0, 0), new(0, 0, 5));
        Assert.Equal(new Axes(new(0, 1, 0), new(-1, 0, 0)), cylinder.At(new(1, 3, 7)));
        Assert.Equal(new Vec3(-1, 0, 0), (cylinder with { Turn = Axes.Turned(Math.PI / 2) }).At(new(1, 3, 7)).X);

        var model = UnitCube.Of(UnitCube.Soft);
        var section = model.Regions[0].Section with { OrientationAt = (cylinder with { Axis = default }).At };
        model.Regions[0] = model.Regions[0] with { Section = section };
        model.AssertRefused("a point and an axis");
    }

    [Fact]
    public void A_mesh_gives_back_its_cells_and_labels()
    {
        var mesh = UnitCube.Mesh();
        var point = mesh.AddPoint(new(2, 0, 0), label: 70);
        var cell = mesh.AddCell(CellShape.Line2, [point, 1], label: 30);
        Assert.Equal(CellShape.Line2, mesh.ShapeOf(cell));
        Assert.Equal((30, 70, 1), (mesh.CellLabel(cell), mesh.PointLabel(point), mesh.CellLabel(0)));
        Assert.Equal([point, 1], mesh.PointsOf(cell).ToArray());
        Assert.Throws<ArgumentOutOfRangeException>(() => mesh.PointsOf(2).Length);
    }

    private static Model Settled(Analysis first)
    {
        var model = UnitCube.Of(UnitCube.Soft);
        model.Cases.Add(new("pull", new SurfaceLoad(UnitCube.Top) { Pz = 10 }));
        model.Cases.Add(new("none"));
        model.Cases.Add(new("further", new Settlement(UnitCube.Top, Freedoms.Uz, 0.002) { RelativeTo = "first" }));
        model.Analyses.Add(first);
        var held = new Support(UnitCube.Top) { Fix = Freedoms.Uz };
        model.Analyses.Add(new StaticAnalysis("second") { Cases = ["further"], Supports = [held] });
        return model;
    }
}
