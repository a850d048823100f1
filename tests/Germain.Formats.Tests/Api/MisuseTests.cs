using System.Collections;
using System.Reflection;

namespace Germain.Formats.Tests;

/// <summary>What a program can get wrong and a model file cannot.</summary>
public class MisuseTests
{
    private static readonly Section Sheet = new("sheet", new("steel") { E = 1, Nu = 0.3, Density = 1 }) { Thickness = 0.1 };

    [Fact]
    public void A_null_or_a_nonsense_value_anywhere_in_a_model_is_named()
    {
        var model = EveryKindOfPart();
        ModelIntegrity.Check(model);
        var seen = new HashSet<Type>();
        Spoil(model, model, seen);

        Type[] families = [typeof(Load), typeof(Analysis), typeof(Geometry)];
        var kinds = typeof(Model).Assembly.GetExportedTypes().Where(type => !type.IsAbstract && families.Any(type.IsSubclassOf));
        Assert.Empty(kinds.Except(seen));
    }

    [Fact]
    public void A_null_in_a_list_is_named()
    {
        var error = Assert.Throws<ModelException>(() => new Model { Cases = { new("main", [null!]) } }.Converge(2));
        Assert.Equal("LoadCase.Loads holds a null.", error.Message);
    }

    [Fact]
    public void A_null_argument_is_refused()
    {
        var file = ModelFile.Read(Repository.PathOf("examples/truss.yaml"));
        var solution = file.Model.Solve();
        Action[] calls =
        [
            () => ModelSolver.Solve(null!), () => ModelSolver.Check(null!), () => ModelRefinement.Converge(null!, 2),
            () => ModelRefinement.SolveTo(null!, 0.1), () => ModelFile.Read(null!), () => ModelFile.Parse(null!), () =>
                GmshFile.Read(null!),
            () => file.Describe(null!), () => Field.Of(null!), () => Curve.Of(null!), () => Curve.Table(null!), () =>
                Place.All("A", null!),
            () => Place.Points(null!, []), () => Place.Cells(new(), null!), () => _ = new Node("A", null!, 0), () =>
                solution.Case(null!),
            () => solution.WriteJson(null!), () => solution.WriteReport(null!), () => solution.Save(null!),
            () => ResultFiles.WriteJson(null!, Stream.Null),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentNullException>(call));
    }

    [Fact]
    public void An_argument_out_of_range_is_refused()
    {
        var model = ModelFile.Read(Repository.PathOf("examples/truss.yaml")).Model;
        var result = model.Solve().Get<StaticResult>().Cases.Values.First();
        Action[] calls =
        [
            () => model.Solve(new() { Threads = 0 }), () => model.Converge(0), () => model.SolveTo(double.NaN), () =>
                result.MotionOf(-1),
            () => result.Members.Values.First().Extremes((MemberQuantity)99), () => new MeshData().AddCell((CellShape)99, []),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(call));
    }

    /// <summary>
    /// Breaks each public property in turn, as its type and its nullability allow, and then goes into its value.
    /// </summary>
    private static void Spoil(Model model, object owner, HashSet<Type> seen)
    {
        if (owner is IEnumerable items and not string)
            items.Cast<object>().ToList().ForEach(item => Spoil(model, item, seen));
        if (owner is Array or Material or Section
            || owner.GetType() is not { IsClass: true, IsPublic: true, Namespace: "Germain" } type)
            return;
        seen.Add(type);
        foreach (var property in type.GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            var value = property.GetValue(owner);
            var kind = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            var required = kind.IsValueType is false
                && new NullabilityInfoContext().Create(property).ReadState == NullabilityState.NotNull;
            if (property.SetMethod is { IsPublic: true } && (kind.IsEnum || required))
            {
                property.SetValue(owner, kind.IsEnum ? Enum.ToObject(kind, 999) : null);
                Assert.StartsWith($"{type.Name}.{property.Name} is ", Assert.Throws<ModelException>(() => model.Solve()).Message);
                property.SetValue(owner, value);
            }

            if (value is not null)
                Spoil(model, value, seen);
        }
    }

    private static Model EveryKindOfPart()
    {
        Geometry[] geometries =
        [
            new RectangleGeometry(1, 1, 1, 1), new QuadrilateralGeometry([], 1, 1), new DiscGeometry(1, 1),
            new BoxGeometry(default, 1, 1, 1),
            new SurfaceGeometry((u, v) => new(u, v), 1, 1), new MeshGeometry(new()),
            new PolygonGeometry("A") { Openings = [new PolygonOpening("A"), new CircularOpening("A", 1)] },
        ];
        Load[] loads =
        [
            new PointLoad("A", default), new LineLoad("A") { Qx = 1 }, new TotalLoad("A", default), new InitialStress("A"),
            new SurfaceLoad("A"), new Gravity(default),
            new Centrifugal(1, default),
            new Settlement("A", Freedoms.Ux, 1), new ThermalLoad(null), new TemperatureField("heat"),
            new FixedTemperature("A", 1),
            new HeatFlux("A", 1), new HeatSource("A", 1), new PointHeat("A", 1), new Convection("A", 1, 1),
            new Radiation("A", 1, 1),
        ];
        var model = new Model
        {
            Nodes = { new("A", 0, 0) },
            Members = { new("AB", "A", "B", Sheet) },
            Supports = { new("A") },
            Springs = { new("A", "B", default) },
            Dampers = { new("A", null, default) },
            Masses = { new("A", 1) },
            Links = { new("A", "B") },
            Equations = { new([new("A", Freedoms.Ux, 1)]) },
            Cases = { new("main", loads) },
            Combinations = { new("all", new Dictionary<string, double>()) },
            Probes = { new("tip", "A", "ux") },
            Analyses =
            {
                new StaticAnalysis { Supports = [new("A")] }, new SecondOrderAnalysis("a"), new HeatAnalysis("b"),
                new TransientHeatAnalysis("h", 1, 1) { InitialAt = [new("A", 1)] },
                new ModalAnalysis("c"),
                new NonlinearAnalysis("n")
                {
                    Stages = [new("s", new Dictionary<string, double>())],
                    Until = new(),
                    Imperfection = new("d", 1),
                },
                new BucklingAnalysis("d"), new HarmonicAnalysis("e"),
                new TransientAnalysis("f", 1, 1) { Initial = [new("A", Freedoms.Ux)] },
                new SpectrumAnalysis("g", [], 1),
                new RandomAnalysis("noise", 1),
                new MovingAnalysis("lorry", new("A", [])),
                new TransientAnalysis("crossing", 1, 1) { Moving = new(new("A", []), 1) },
            },
        };
        Array.ForEach(geometries, geometry => model.Regions.Add(new("deck", RegionType.Plate, Sheet, geometry)));
        return model;
    }
}
