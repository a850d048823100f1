using Germain.Modeling;
using Entry = System.Collections.Generic.KeyValuePair<Germain.Formats.Deck.LoadKey, Germain.Formats.Deck.LoadEntry>;

namespace Germain.Formats.Deck;

/// <summary>Turns entries of a step's book into a load case. Equal loads become one, on all their nodes or elements.</summary>
internal sealed class CaseBuilder(DeckContent deck)
{
    private readonly List<Load> loads = [];

    public LoadCase Structural(string name, IEnumerable<Entry> entries, Step? heated)
    {
        var byKind = entries.Where(entry => !entry.Key.IsHeat).ToLookup(entry => entry.Key.Kind);
        AddSettlements(byKind[LoadKind.Held]);
        AddForces(byKind[LoadKind.Force]);
        AddOnSides(byKind[LoadKind.Pressure].Concat(byKind[LoadKind.Traction]));
        foreach (var (key, entry) in byKind[LoadKind.Line])
            AddLine(key, entry);
        var bodyLoads = byKind[LoadKind.Gravity].Concat(byKind[LoadKind.Centrifugal]);
        foreach (var (key, entry) in bodyLoads.Where(one => one.Value.Value != 0))
            AddBody(key, entry, entry.Body!);
        AddTemperatures([.. byKind[LoadKind.Temperature]], heated);
        return new(name, loads);
    }

    /// <summary>Puts the deck's initial stresses and strains into the case that is being made.</summary>
    public CaseBuilder WithPrestates()
    {
        foreach (var group in deck.Prestates.GroupBy(one => one.Value.State).Where(group => group.Key != default))
        {
            var place = group.First().Value.Place;
            if (deck.IsAbaqus && (deck.Root.Instances.Values.Any(one => one.IsTurned)
                || group.Any(one => deck.Sections[one.Key]!.Orientation is not null)))
                throw place.Error("An initial stress is not supported with an orientation or a turned instance.");
            var cells = Place.Cells(deck.Mesh, group.Select(one => one.Key));
            loads.Add(deck.Sources.Add(new InitialStress(cells) { Stress = group.Key.Stress, Strain = group.Key.Strain }, place));
        }

        return this;
    }

    public LoadCase Heat(string name, IEnumerable<Entry> entries)
    {
        var conducting = ConductingNodes();
        var acting = entries.Where(entry => entry.Key.IsHeat && (entry.Key.Kind is LoadKind.Held or LoadKind.PointHeat
            ? conducting.Contains(entry.Key.Target) || Unused(entry)
            : IsRegion(entry)));
        foreach (var group in acting.GroupBy(entry => (entry.Key.Kind, entry.Value.Value, entry.Value.Second)))
        {
            var ((kind, value, second), targets) = (group.Key, group.Select(entry => entry.Key.Target));
            Add(group.First(), kind switch
            {
                LoadKind.Held => new FixedTemperature(deck.PlaceOf(targets), value),
                LoadKind.PointHeat => new PointHeat(deck.PlaceOf(targets), value),
                LoadKind.Source => new HeatSource(Place.Cells(deck.Mesh, targets), value),
                LoadKind.Flux => new HeatFlux(Sides(group), value),
                LoadKind.Film => new Convection(Sides(group), second, value),
                _ => new Radiation(Sides(group), second, value)
                {
                    StefanBoltzmann = deck.StefanBoltzmann,
                    AbsoluteZero = deck.AbsoluteZero,
                },
            });
        }

        return new(name, loads);
    }

    public HashSet<int> ConductingNodes() =>
        [.. RegionNodes(), .. deck.NodesOf(deck.Members.Keys.Where(line => MaterialOf(line).Conductivity is not null))];

    private void Add(Entry entry, Load load) => loads.Add(deck.Sources.Add(load, entry.Value.Place));

    private Place Sides(IEnumerable<Entry> entries) => entries.First().Key.Index < 0
        ? Place.Cells(deck.Mesh, entries.Select(entry => entry.Key.Target))
        : Place.Sides(deck.Mesh, entries.Select(entry => (entry.Key.Target, entry.Key.Index)));

    private bool Unused(Entry entry)
    {
        if (entry.Key.Kind != LoadKind.Held)
            deck.WarnOnce("Some loaded nodes belong to no element, and their loads are left out.", entry.Value.Place);
        return false;
    }

    private Material MaterialOf(int element) => deck.Sections[element]!.Section!.Material!;

    private HashSet<int> RegionNodes() =>
        deck.NodesOf(deck.Model.Regions.SelectMany(region => ((MeshGeometry)region.Geometry).Cells!));

    private bool IsRegion(Entry entry)
    {
        var element = entry.Key.Target;
        if (deck.Sections[element] is not null && deck.Types[element].Family == Family.Region)
            return true;
        throw entry.Value.Place.Error(
            $"Element {deck.Mesh.CellLabel(element)} has no section that can take this load. Load the solid's own faces.");
    }

    /// <summary>
    /// Whether the node has the freedom. It is an error to move or push one that a node of the structure lacks.
    /// </summary>
    private bool Moves(Entry entry, NodeFreedom freedom)
    {
        if (deck.Has(freedom) || deck.Freedoms[freedom.Node] == Freedoms.None)
            return deck.Has(freedom) || Unused(entry);
        if (entry.Value.Value != 0)
            throw entry.Value.Place.Error(
                $"Node {deck.Mesh.PointLabel(entry.Key.Target)} has no degree of freedom {entry.Key.Index + 1} in any element.");
        return false;
    }

    private void AddSettlements(IEnumerable<Entry> entries)
    {
        var moved = entries.Where(entry => entry.Value.Value != 0 || entry.Value.Origin.RelativeTo is not null)
            .Select(entry => (Entry: entry, Freedom: deck.FreedomOf(entry.Key.Target, entry.Key.Index)))
            .Where(one => Moves(one.Entry, one.Freedom));
        foreach (var group in moved.GroupBy(
            one => (one.Freedom.Component, one.Entry.Value.Value, Earlier: one.Entry.Value.Origin.RelativeTo?.Name)))
        {
            var nodes = deck.PlaceOf(group.Select(one => one.Freedom.Node));
            Add(group.First().Entry,
                new Settlement(nodes, FreedomSets.Of(group.Key.Component), group.Key.Value) { RelativeTo = group.Key.Earlier });
        }
    }

    private void AddForces(IEnumerable<Entry> entries)
    {
        var sums = new Dictionary<int, (Vec3 Force, Vec3 Moment, Entry First)>();
        foreach (var entry in entries.Where(entry => entry.Value.Value != 0))
        {
            var freedom = deck.FreedomOf(entry.Key.Target, entry.Key.Index);
            if (!Moves(entry, freedom))
                continue;
            var (force, moment, first) = sums.GetValueOrDefault(freedom.Node, (default, default, entry));
            var load = entry.Value.Value * freedom.Direction;
            sums[freedom.Node] = freedom.Component < 3 ? (force + load, moment, first) : (force, moment + load, first);
        }

        foreach (var group in sums.GroupBy(sum => (sum.Value.Force, sum.Value.Moment)))
        {
            var nodes = deck.PlaceOf(group.Select(sum => sum.Key));
            Add(group.First().Value.First, new PointLoad(nodes, group.Key.Force, group.Key.Moment));
        }
    }

    private void AddOnSides(IEnumerable<Entry> entries)
    {
        var acting = entries.Where(entry => entry.Value.Value != 0 && IsRegion(entry));
        foreach (var group in acting.GroupBy(
            entry => (entry.Key.Set, Face: Math.Min(entry.Key.Index, 0), entry.Value.Value, Edge: EdgeThickness(entry.Key))))
        {
            var ((axis, face, value, edge), at) = (group.Key, Sides(group));
            Add(group.First(), (axis, edge) switch
            {
                (null, null) => new SurfaceLoad(at) { Pressure = face == DeckSurface.Bottom ? -value : value },
                (null, { } thickness) => new LineLoad(at) { Qy = value * thickness, Axes = LoadAxes.Local },
                ("x", null) => new SurfaceLoad(at) { Px = value },
                ("y", null) => new SurfaceLoad(at) { Py = value },
                (_, null) => new SurfaceLoad(at) { Pz = value },
                _ => throw group.First().Value.Place.Error("A traction on the edge of a shell is not supported. Use *CLOAD."),
            });
        }
    }

    private double? EdgeThickness(LoadKey key) =>
        key.Index >= 0 && deck.Types[key.Target].IsShell
            ? deck.Sections[key.Target]!.ThicknessOfEdge(deck, key.Target, key.Index)
            : null;

    /// <summary>
    /// Axes 0 to 2 are global; 3 and 4 are the section's, which in a plane model are −z and the member's local y.
    /// </summary>
    private void AddLine(LoadKey key, LoadEntry entry)
    {
        var axis = key.Index < 3 ? key.Index : deck.IsPlane ? 5 - key.Index : key.Index - 2;
        var sign = key.Index >= 3 && deck.IsPlane ? -Math.Sign(deck.Sections[key.Target]!.FirstAxis.Z) : 1;
        LineIntensity? On(int own) => own == axis ? sign * entry.Value : null;
        var axes = key.Index < 3 ? LoadAxes.Global : LoadAxes.Local;
        foreach (var member in deck.Members[key.Target])
            Add(new(key, entry), new LineLoad(member) { Qx = On(0), Qy = On(1), Qz = On(2), Axes = axes });
    }

    private void AddBody(LoadKey key, LoadEntry entry, Body body)
    {
        var chosen = new bool[deck.Mesh.CellCount];
        foreach (var element in body.Elements)
            chosen[element] = true;
        var massive = Enumerable.Range(0, chosen.Length)
            .Where(element => deck.Sections[element] is not null)
            .Where(element => deck.Types[element].Family is not (Family.Spring or Family.Coupling));
        if (key.Kind == LoadKind.Centrifugal && entry.Value < 0)
            throw entry.Place.Error("CENTRIF takes the square of the angular speed, which cannot be negative.");
        double? MassOf(int element) =>
            deck.Masses.TryGetValue(element, out var mass)
                ? mass
                : deck.Sections[element]!.Section?.Materials.Max(one => one.Density);
        if (massive.Where(element => chosen[element]).Select(MassOf).Distinct().ToList() is [0])
        {
            deck.WarnOnce("This load does nothing, because the density of its elements is zero.", entry.Place);
            return;
        }

        var (gravity, spin) =
            (new Gravity(entry.Value * body.Direction), new Centrifugal(Math.Sqrt(entry.Value), body.Direction, body.Origin));
        if (massive.All(element => chosen[element]))
        {
            Add(new(key, entry), key.Kind == LoadKind.Gravity ? gravity : spin);
            return;
        }

        var byFamily = massive.Where(element => chosen[element]).ToLookup(element => deck.Types[element].Family);
        foreach (var element in byFamily[Family.Mass])
        {
            var node = deck.Mesh.PointsOf(element)[0];
            var acceleration = key.Kind == LoadKind.Gravity ? gravity.Acceleration : spin.AccelerationAt(deck.Mesh.Points[node]);
            Add(new(key, entry), new PointLoad(deck.PlaceOf(node), deck.Masses[element] * acceleration));
        }

        var lines = byFamily[Family.Beam].Concat(byFamily[Family.Truss]);
        List<Place> places = [.. lines.SelectMany(element => deck.Members[element])];
        if (byFamily.Contains(Family.Region))
            places.Add(Place.Cells(deck.Mesh, byFamily[Family.Region]));
        if (places.Count == 0 && byFamily.Contains(Family.Mass))
            return;
        var at = Place.All(places);
        Add(new(key, entry), key.Kind == LoadKind.Gravity
            ? gravity with { At = at, ExcludesPointMasses = true }
            : spin with { At = at, ExcludesPointMasses = true });
    }

    /// <summary>What strains the structure is the rise above the initial temperature.</summary>
    private void AddTemperatures(List<Entry> entries, Step? heated)
    {
        var rises = new Dictionary<int, (double Change, double Gradient)>();
        var place = heated?.Card.Place ?? entries.FirstOrDefault().Value.Place;
        if (heated is not null)
        {
            if (entries is [var first, ..])
                throw first.Value.Place.Error(
                    "*TEMPERATURE cannot change the temperatures that a heat step has found. Use *BOUNDARY in that step.");
            if (deck.Members.Keys.Any(line => MaterialOf(line).Expansion != 0))
                throw place.Error(
                    "Straining beams or trusses by the temperatures of a heat step is not supported. Give them by *TEMPERATURE.");
            loads.Add(deck.Sources.Add(new TemperatureField(heated.HeatName!), place));
            foreach (var (node, initial) in deck.InitialTemperatures)
                rises[node] = (-initial, 0);
        }

        foreach (var (key, entry) in entries)
            rises[key.Target] = (entry.Value - deck.InitialTemperatures.GetValueOrDefault(key.Target), entry.Second);
        var count = loads.Count;
        var inRegions = rises.Count == 0 ? [] : RegionNodes();
        foreach (var group in inRegions.GroupBy(node => rises.GetValueOrDefault(node)).Where(group => group.Key != default))
        {
            var (change, gradient) = group.Key;
            var load = new ThermalLoad(deck.PlaceOf(group)) { Change = change, Gradient = gradient == 0 ? null : gradient };
            loads.Add(deck.Sources.Add(load, place));
        }

        foreach (var (element, members) in deck.Members)
        {
            var atNodes = deck.Mesh.PointsOf(element).ToArray().Select(node => rises.GetValueOrDefault(node)).ToList();
            if (atNodes.Exists(rise => rise.Gradient != 0))
                throw place.Error("A temperature gradient across a beam is not supported in a deck.");

            // A curved line's middle node comes last, and ends each of its two members.
            for (var i = 0; i < members.Length; i++)
            {
                if ((atNodes[i].Change + atNodes[^1].Change) / 2 is not 0 and var mean)
                    loads.Add(deck.Sources.Add(new ThermalLoad(members[i]) { Change = mean }, place));
            }
        }

        foreach (var material in deck.Model.Materials.Where(
            material => (heated is not null || loads.Count > count) && material.Expansion == 0))
            deck.WarnOnce($"Material '{material.Name}' does not expand, so temperatures do not strain it.", place);
    }
}
