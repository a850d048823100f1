namespace Germain.Formats.Tests;

/// <summary>
/// A model that is no structure, with the values that no example has. Add a new property here or to an example.
/// </summary>
internal static class CodedModel
{
    public static Model Make()
    {
        var model = new Model { Title = "a: \"b\" # c\n\u00A0é 🙂\\", Units = new("in", "kip"), Solver = Solver.Skyline };
        var mesh = Mesh();
        AddStructure(model, mesh);
        AddConnections(model, mesh);
        AddOneWayParts(model);
        AddContacts(model);
        AddBuilding(model);
        AddLayersAndDampers(model);
        AddLoads(model, mesh);
        AddAnalyses(model, mesh);
        model.Report = new()
        {
            Project = "a: b",
            Author = "#1",
            Checker = "no",
            Revision = "1.0",
            Date = "2020-01-02",
            Notes = ["two\nlines"],
            Contents = ["figures"],
            Cases = ["empty"],
            Units = new() { Length = "in", Force = "kip", Moment = "kip*ft", ForcePerLength = "klf", Stress = "ksi" },
            Figures =
            [
                new("Mx") { Case = "empty", Of = "#0", View = new(1, 2, 3), Limits = (-1, 2), Deformation = 0, Caption = "c" },
                new("sxx") { Envelope = EnvelopeBound.Min, Surface = Surface.Bottom },
                new("uz") { Analysis = "crossing", Time = 0.5 },
                new("ux") { Mode = 2 },
            ],
        };
        return model;
    }

    private static Axes Skew => new(new(1, 2, 3.1), new(-0.7, 0.3, 1));

    private static void AddBuilding(Model model)
    {
        var masses = model.MassFrom = new Dictionary<string, double> { ["empty"] = 0.3 };
        model.Storeys.Add(new("roof: 1", -0.1));
        model.Links.Add(new("1", "no") { IsDiaphragm = true });
        model.Springs.Add(new("1", "no", new(new(1, 0, 0))) { Name = "bearing" });
        model.Paths.Add(new("strip", Place.Line(new Vec3(0, 0), new Vec3(1, 0)), "Mx_top") { Width = 0.5 });
        var train = new Train(Place.All("#0", "#1"), [new(0, -1), new(1.5, -2)]) { Track = 2 };
        model.Analyses.Add(new MovingAnalysis("lorry", train) { Lane = -3 });
        model.Analyses.Add(new TransientAnalysis("crossing", 1, 0.1) { Moving = new(train, 20), Preload = "empty" });
        model.Analyses.Add(new SpectrumAnalysis("twisted", [new(1, 0, 0), new(0, 1, 0)], 2)
        {
            CombineDirections = DirectionRule.HundredThirty,
            Eccentricity = 0.05,
            MassFrom = masses,
        });
    }

    private static void AddContacts(Model model)
    {
        var contact = new Contact(
            "seat", "a.top", Place.Where(y: 2).Of("b"))
        { Friction = 0.2, Interference = -0.01 };
        model.Contacts.Add(contact with { Law = new() { Stiffness = 1e4 }, StickStiffness = 500, IsNodal = true });
        model.Contacts.Add(contact with { Name = "soft", Law = new() { Pressure = 3, Clearance = 0.1 }, IsFaceted = true });
        model.Contacts.Add(contact with { Name = "gasket", Law = new() { Table = [(-0.1, 0), (0.2, 7)] } });
        model.Bolts.Add(new("M12", Place.Where(z: 1).Of("a"), 9.5));
    }

    private static void AddLayersAndDampers(Model model)
    {
        var ply = new Material("ply") { E = 2, Nu = 0.1, Damping = 0.02, Strength = new(1, 2, 3, 4, 5) };
        var layered = new Section("layered") { Layers = [new(ply, 0.1), new(ply, 0.2, -0.5)], Offset = 0.3 };
        var tapered = new Section("tapered", ply) { VaryingThickness = Formula.Field("1 + x"), Offset = Formula.Field("x/2") };
        model.Regions.Add(new("layered", RegionType.Plate, layered, new RectangleGeometry(1, 2, 3, 4)));
        model.Regions.Add(new("tapered", RegionType.Shell, tapered, new RectangleGeometry(1, 2, 3, 4)));
        model.Supports.Add(new("layered") { Foundation = 1, FoundationShear = 2 });
        model.Probes.Add(new("fibre", "1", "s11") { Ply = 2 });
        model.Dampers.Add(new("1", "1.0", new(1, 0, 2), new(0, 3, 0)) { Axes = Skew });
        model.Dampers.Add(new("1", null, new(1, 0, 0)));
        model.Analyses.Add(new RandomAnalysis("noise", 2) { Case = "empty", Range = (1, 2) });
        model.Analyses.Add(new RandomAnalysis("rumble", Curve.Table([(1, 2), (3, 4)])) { Ground = 0, LogLog = true });
    }

    private static void AddOneWayParts(Model model)
    {
        var bar = new Member("strut", "null", "1", model.Members[0].Section) { Type = MemberType.Bar };
        model.Members.Add(bar with { Only = OneWay.Compression, Gap = 0.01 });
        model.Members.Add(bar with { Name = "tendon", Prestress = 3.5 });
        model.Members.Add(bar with { Name = "stay", Type = MemberType.Cable, UnstretchedLength = 0.11 });
        model.Springs.Add(new("no", "1", new(new(5, 0, 0))) { Curve = [(0, 0), (1, 3)], Turns = true });
        model.Springs.Add(new("null", "1", new(new(5, 0, 0))) { Only = OneWay.Tension, Gap = 0.2 });
        var roof = new SurfaceLoad(Place.Within((0, 1), (0, 2), (3, 3))) { Pz = -1 };
        model.Cases.Add(new("sheeting", roof with { Span = new(1, 2, 0) }, roof with { SpansBothWays = true }));
    }

    private static MeshData Mesh()
    {
        var mesh = new MeshData();
        for (var i = 0; i < 40; i++)
            mesh.AddPoint(new(i / 3.0, Math.Sqrt(i), -0.0), label: 1000 - 7 * i);
        mesh.AddCell(CellShape.Triangle3, [0, 1, 2], label: 50);
        mesh.AddCell(CellShape.Hexahedron20, [.. Enumerable.Range(10, 20)], label: -3);
        mesh.AddCell(CellShape.Point, [39]);
        (mesh.Groups["top"], mesh.Groups["Top"], mesh.Groups["1,5"]) = ([1, 0], [2], []);
        return mesh;
    }

    private static void AddStructure(Model model, MeshData mesh)
    {
        var steel = new Material("steel") { E = 29000.1, G = 1e4 + 1.0 / 3, Conductivity = new(1, 2, 3, 0.1, 0.2, 0.3) };
        var cold = new Material("cold") { E = 3e4, G = 1.1e4 };
        var tables = new TemperatureDependence
        {
            Elastic = [(-40, cold), (0, cold), (500, cold with { E = 2.5e4 })],
            Expansion = [(0, 1e-5), (100, new(1e-5, 2e-5, 3e-5))],
            ExpansionReference = 20,
            Conductivity = [(0, 50)],
        };
        var namesake = steel with { E = 29000.2, Expansion = 5e-324, TemperatureDependence = tables };
        var wood = new Material("steel (2)")
        {
            Orthotropic = new(10, 2, 0.3, 1) { E3 = 1.5, Nu13 = 0.2, Nu23 = 0.1, G13 = 0.9, G23 = 0.8 },
        };
        var crystal = new Material("") { Stiffness = [9, 1, 1, 0, 0, 0, 9, 1, 0, 0, 0, 9, 0, 0, 0, 4, 0, 0, 4, 0, 4] };
        var winding = new CylindricalAxes(new(1, 0, 0), new(0, 1, 1)) { Turn = Axes.Turned(0.3) };
        Section[] beams =
        [
            new("s", steel) { A = 1, Iy = 2, Iz = 3, J = 4, ShearAreaY = 0.5, Depth = 2 },
            new("s", namesake) { A = 1, I = 2, ShearAreaZ = 0.25, PlasticMoment = 3, PlasticMomentZ = 2 },
            new("s", steel) { Profile = new TubeProfile(2, 0.1) },
            new("mild",
                steel with { Name = "mild", Yield = 36, Hardening = new() { Isotropic = 100, Kinematic = 50 } }) { A = 1 },
            new("tested", steel with { Name = "tested", Hardening = new() { Curve = [(0, 36), (0.2, 58)] } }) { A = 1 },
            new("rubber", new("rubber") { Hyperelastic = new(0.06) { C01 = 0.01, D1 = 0.007 } }) { A = 1 },
            new("<<", steel) { Profile = new CircleProfile(2) },
            new("~", steel) { Profile = new FlangedProfile(2, 3, 0.1, 0.2) { R = 0.1, Designation = "W 3" } },
            new("box", steel) { Profile = new BoxProfile(2, 3, 0.1, 0.2) { R = 0.3, InnerRadius = 0.1 } },
            new("c", steel) { Profile = new OpenProfile(
                OpenShape.Channel, 2, 3, 0.1, 0.2) { R = 0.1, ToeRadius = 0.05, Slope = 0.08 } },
            new("o", steel) { Profile = new OutlineProfile(
                [new Vec3(0, 0), new Vec3(9, 0), new Vec3(0, 9)]) { Openings = [new CircularOpening(new Vec3(2, 2), 1)] } },
            new("z", steel) { A = 1, Iy = 2, Iz = 3, J = 4, Iyz = -0.5, Iw = 0.1, ShearCentre = (0.2, -0.3) },
        ];
        foreach (var name in new[] { "null", "1", "1.0", "a: b", "*x", " lead", "[,]", "no", "'", "tab\there", "\uFEFF" })
            model.Nodes.Add(new(name, model.Nodes.Count * 0.1, 1e-300, 1e21));
        model.Nodes.Add(new("tip", mesh, 39));
        foreach (var (i, section) in beams.Index())
            model.Members.Add(new($"#{i}", "null", "a: b", section) { ReleaseStart = Freedoms.Rotations, Roll = -0.0 });
        model.Members.Add(new("built", "null", "1", beams[2])
        {
            EndSection = new("s", steel) { Profile = new TubeProfile(1, 0.1) },
            Warping = false,
            SpringsStart = new() { Ux = 1, Uy = 2, Uz = 3 },
            SpringsEnd = new() { Rx = 4, Ry = 5, Rz = 0 },
            RigidEnds = (0.01, 0.02),
            Offset = (0.1, -0.2),
        });

        var plate = new Section("p") { Rigidity = new(1, 2, 0.3, 0.4) { Sx = 5, Sy = 6 }, MassPerArea = 7 };
        var skin = new Section("skin", wood) { Thickness = 0.1, ShearFactor = 0.9, Orientation = Skew };
        var solid = new Section("solid", crystal) { OrientationAt = winding.At };
        var saddle = Formula.Surface("u", "-v^2", "(u - v)/(1 + u*v)");
        model.Regions.Add(new("r", RegionType.Plate, plate, new RectangleGeometry(1, 2, 3, 4) { Origin = new(1, 1) }));
        model.Regions.Add(new("d", RegionType.Plate, plate, new DiscGeometry(2, 3) { Centre = new(1, 1), InnerRadius = 1 }));
        model.Regions.Add(new("f", RegionType.Shell, skin, new SurfaceGeometry(saddle, 2, 3)) { Integration = Integration.Full });
        model.Regions.Add(new("b", RegionType.Solid, solid, new BoxGeometry(new(1, 2, 3), 1, 2, 3) { Origin = new(0, 0, 1) }));
        model.Regions.Add(new("g", RegionType.Shell, skin, new MeshGeometry(mesh) { Group = "top" }));
        model.Regions.Add(new("c", RegionType.Solid, solid, new MeshGeometry(Mesh()) { Cells = [1] })
        {
            MinimalQuadrature = true,
        });
    }

    private static void AddConnections(Model model, MeshData mesh)
    {
        var nested = Place.All("1", Place.All(Place.Where(z: 0.1), Place.Cells(mesh, [1, 0])), Place.All("no"));
        model.Supports.Add(new(nested, Fixity.Clamped) { Fix = Freedoms.Twist, Axes = Skew });
        model.Supports.Add(new(Place.All("tip")) { Spring = new(default) });
        model.Springs.Add(new(Place.Points(mesh, [3]), "1.0", new(new(1, 0, 2), new(0, 3, 0))) { Axes = Axes.Turned(1) });
        model.Masses.Add(new(Place.Points(mesh, Enumerable.Range(0, 40)), 0) { Inertia = new(1, 2, 3) });
        model.Links.Add(new("tip", Place.Sides(mesh, [(1, 5), (0, 0)])));
        model.Equations.Add(new([new("1", Freedoms.Temperature, 1), new("1", Freedoms.Temperature, -0.1)]));
        model.Probes.Add(new("p", "#0", "N") { Position = 0 });
    }

    private static void AddLoads(Model model, MeshData mesh)
    {
        var wave = Formula.Field("sin(pi*x)/max(y, 2) - 0.1");
        model.Cases.Add(new(
            "all: 1",
            new PointLoad("#0", default) { Position = 0.5, Axes = LoadAxes.Local, Height = 0.2 },
            new PointLoad(Place.Points(mesh, [0]), new(0.1, 0.2, 0.1 + 0.2), new(-0.0, 1, 2)),
            new LineLoad("#1") { Qx = 0, Qy = new(wave), Qz = new(1, wave), From = 0, To = 1, Axes = LoadAxes.Projected },
            new LineLoad("#1") { Qy = 1, Height = -0.1 },
            new ThermalLoad("#1") { GradientY = 3 },
            new SurfaceLoad("f") { Px = 1, Py = wave, Pz = 0, Pressure = 2 },
            new Gravity(new(0, 0, -386)) { At = "b", ExcludesPointMasses = true },
            new Centrifugal(3, new(0, 0, 2), new(1, 0, 0)) { At = "b", ExcludesPointMasses = true },
            new Settlement("1", Freedoms.Twist, wave) { RelativeTo = "before" },
            new ThermalLoad(null) { Change = wave, Gradient = 1 },
            new InitialStress("b") { Stress = new(1, 2, 3, 4, 5, 6), Strain = 0.01 },
            new TemperatureField("heat") { Case = "warm", Reference = 20 }));
        model.Cases.Add(new("warm", new PointHeat("1", 2), new HeatFlux("b", 1), new HeatSource("b", wave)));
        model.Cases.Add(new("empty"));
    }

    private static void AddAnalyses(Model model, MeshData mesh)
    {
        Support[] own = [new(Place.Points(mesh, [1]), Fixity.Pinned)];
        model.Analyses.Add(new HeatAnalysis("heat") { Cases = ["warm"], Solver = Solver.Sparse, Supports = own });
        model.Analyses.Add(new ModalAnalysis("m", 3) { Shift = 0, Method = EigenMethod.Jacobi, Preload = "empty" });
        model.Analyses.Add(new StaticAnalysis("afloat") { HoldsFreeMotions = true });
        model.Analyses.Add(new ModalAnalysis("stiffened") { PreloadDeforms = true, Temperatures = new() { Time = 1 } });
        model.Analyses.Add(new BucklingAnalysis("b", "all: 1", 2)
        {
            Table = new() { Derived = new Dictionary<string, Curve> { ["k"] = Formula.OfMode("x/pi^2") } },
            Preload = "empty",
            PreloadDeforms = true,
            Temperatures = new(20) { Mesh = mesh, AtPoints = [.. mesh.Points.Select(point => point.X)], Analysis = "heat" },
        });
        model.Analyses.Add(
            new NonlinearAnalysis("far") { Cases = ["empty"], Until = new("p", -0.5), Imperfection = new("b", 0.01, 2) });
        model.Analyses.Add(new NonlinearAnalysis("staged")
        {
            Stages = [new("first", new Dictionary<string, double> { ["empty"] = 0.5 })],
            Displacements = Displacements.Small,
            Until = Until.Collapse,
        });
        model.Analyses.Add(new NonlinearAnalysis("on")
        {
            History = new Dictionary<string, Curve> { ["empty"] = 2 },
            Stops = [0.5],
            ContinuesFrom = "far",
        });
        model.Analyses.Add(new TransientAnalysis("free", 1, 0.1) { Nonlinear = true, Unloads = true, SnapshotTimes = [0.25] });
        model.Analyses.Add(new ModalAnalysis("taut") { After = "far" });
        model.Analyses.Add(new BucklingAnalysis("further", "empty") { After = "far" });
        model.Analyses.Add(new HarmonicAnalysis("sweep")
        {
            Sweep = (0, 10, 3),
            Bias = 3,
            Multiple = 2,
            Terms = [new("empty"), new("all: 1") { Amplitude = Formula.History("t^2"), Phase = Math.PI / 2 }],
            ModesFrom = "m",
            ModalDamping = [0, 0.02, new(Alpha: 1, Beta: 0.001)],
        });
        model.Analyses.Add(new HarmonicAnalysis("h") { Frequencies = [0, 1], Damping = 0, Mass = MassModel.Lumped });
        model.Analyses.Add(new SpectrumAnalysis("q", [new(0, 0, 0.3)], Formula.History("1/(1 + t)")));
        model.Cases.Add(new(
            "glow", new Radiation("b", 0.5, 300) { Perimeter = 0.1, StefanBoltzmann = 5.67e-8, AbsoluteZero = -273 }));
        model.Analyses.Add(new TransientHeatAnalysis("cool", 2, 0.5)
        {
            Case = "glow",
            History = new Dictionary<string, Curve> { ["warm"] = 2 },
            InitialAt = [new("b", 30)],
            ContinuesFrom = "heat",
            Snapshots = 2,
            SnapshotTimes = [0.25],
            HasFixedSteps = true,
        });
        model.Analyses.Add(new TransientAnalysis("fall", 1, 0.1) { Nonlinear = true, After = "path", HasFixedSteps = true });
        model.Analyses.Add(new TransientAnalysis("t", 1, 0.1)
        {
            History = new Dictionary<string, Curve> { ["empty"] = 2, ["all: 1"] = Formula.Spectrum("2*T") },
            Ground = new Dictionary<int, Curve> { [2] = Curve.Table([(0, 1.0 / 3)]) },
            Damping = new(0.01, 1, 2),
            Alpha = -1.0 / 3,
            InitialCase = "empty",
            Initial = [new("1", Freedoms.Rz, 0.1, Formula.Field("x")), new("1", Freedoms.Ux, Velocity: 1)],
            Snapshots = 2,
            ContinuesFrom = "before",
        });
    }
}
