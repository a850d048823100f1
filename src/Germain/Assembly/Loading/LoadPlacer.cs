using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Adds the loads of one case to its load set.</summary>
internal sealed class LoadPlacer(LoadSet loads, Discretization discretization, ConstraintMap constraints, SolveContext context)
    : ILoadVisitor
{
    private const int LeastShare = 8192;
    private const int MostShares = 8;

    private readonly Mesh mesh = discretization.Mesh;
    private readonly Execution execution = context.Execution;

    public LoadSet Loads => loads;

    private ILookup<(int Node, int Component), int> SupportRows => field ??= Enumerable.Range(0, constraints.Rows.Count)
        .Where(row => constraints.Rows[row].Station is null)
        .ToLookup(row => (constraints.Rows[row].Node, constraints.Rows[row].Component));

    private LoadSum Sum => field ??= new(discretization);

    private PatchLoads Patches => field ??= new(discretization, Sum, loads.OnCuts) { OnCell = loads.OnCell };

    /// <summary>Places a load, and records its resultant.</summary>
    public void Add(Load load)
    {
        load.Accept(this);
        var (resultant, acts) = Sum.MoveTo(loads.Forces);
        if (load is not (Settlement or ThermalLoad or TemperatureField))
            loads.Resultants.Add(new(load, resultant));
        var fields = (load as SurfaceLoad)?.Fields ?? (load as LineLoad)?.Fields ?? [];
        if (!acts && fields.Any(field => field is { Constant: not 0 }))
            context.Diagnostics.Warn(
                $"This load comes to nothing: it is zero all over '{load.Traits.At}'. Check where it acts.", load);
    }

    public void Visit(PointLoad load) => Add(load, mesh.SelectPerNode(load.At, load));

    public void Visit(LineLoad load)
    {
        var lines = new LoadedLines(mesh, load);
        AddToMembers(load, lines.WholeMembers);
        foreach (var (member, part) in lines.Parts)
            AddToMember(part, member, load);
        if (load.Height != 0 && lines.Curves.Count > 0)
            throw new ModelException($"Only a load on a beam has a 'height', and '{load.At}' runs in a region.", load, "height");
        Patches.Add(load, lines);
    }

    public void Visit(SurfaceLoad load)
    {
        if (!load.FallsOnBeams)
        {
            Patches.Add(load, mesh.Select(load.At, load));
            return;
        }

        foreach (var area in SpannedArea.AreasOf(mesh, load).Select(one => new SpannedArea(mesh, load, one, context.Diagnostics)))
        {
            area.Lines.ForEach(line => AddToMember(line.Load, line.Member, load));
            area.AtNodes.ForEach(point => AddAtNode(point.Node, point.Action, load));
        }
    }

    public void Visit(TotalLoad load)
    {
        var selection = mesh.Select(load.At, load);
        if (selection.IsMixed)
            throw new ModelException(
                $"A total is spread over points, a length, an area or a volume, and '{load.At}' mixes them. Give each its own.",
                load, "at");
        var extent = new PlaceExtent(mesh, selection);
        if (mesh.Index.IsAxisymmetric && (load.Moment != default || load.About is not null))
            throw new ModelException("A load on a ring has no moment. Remove the moments and 'about'.", load, "total");
        var spread = new SpreadTotal(load, extent, mesh.Tolerance);
        if (spread.Couple != default && extent.Spans.Length > 0)
            throw new ModelException(
                "This total twists a straight member, along which a torque cannot be spread. Give the moment at a 'position'.",
                load, "total");
        if (extent.Spans.Select(span => discretization.ElementOfMember(span.Member))
            .FirstOrDefault(one => one.HasArms) is { } armed)
            throw new ModelException(
                $"A total cannot be spread on member '{armed.Member.Name}', which has an offset or rigid ends. Give a line load.",
                load, "total");
        Patches.Add(load, extent, spread);
        foreach (var span in extent.Spans)
        {
            var ends = Array.ConvertAll(span.SegmentIn(mesh).Corners, spread.At);
            LineIntensity Along(int axis) => new(ends[0][axis], ends[1][axis]);
            var part = new LineLoad(load.At) { Qx = Along(0), Qy = Along(1), Qz = Along(2), From = span.From, To = span.To };
            AddToMember(part, span.Member, load);
        }

        if (extent.Covers.Count + extent.Spans.Length == 0)
            AddAtPoints(selection, point => new(spread.At(point), spread.Couple), load);
    }

    public void Visit(Gravity load) => AddInertia(load, _ => load.Acceleration, load.ExcludesPointMasses);

    public void Visit(Centrifugal load) => AddInertia(load, load.AccelerationAt, load.ExcludesPointMasses);

    public void Visit(Settlement load) => Add(load);

    public void Visit(ThermalLoad load)
    {
        var selection = load.At is null ? null : mesh.Select(load.At, load);
        selection?.RefusePartsOfMembers(mesh, load);
        ThermalLoads.Add(loads, mesh, load, selection, context.Diagnostics);
        AddToMembers(load, selection?.Members ?? Enumerable.Range(0, mesh.Members.Count));
    }

    /// <summary>Its temperatures are not known yet. <see cref="LoadCases"/> adds them once its heat analysis is solved.</summary>
    public void Visit(TemperatureField load)
    {
    }

    public void Visit(InitialStress load) => InitialStresses.Add(loads, mesh, load);

    public void Visit(HeatLoad load) => throw new ModelException("A heat condition cannot act in a structural analysis.", load);

    /// <summary>Adds to a placed settlement the displacement that each of its supports had in an earlier solution.</summary>
    public void AddEarlierDisplacements(Settlement settlement, NodalValues earlier)
    {
        double Displacement(int index)
        {
            var (node, along) = discretization.Layout.Locate(index);
            return earlier[node, along];
        }

        foreach (var (row, _) in RowsOf(settlement))
            loads.Imposed[row] += constraints.Rows[row].Terms.Sum(term => term.Coefficient * Displacement(term.Index));
    }

    private void AddToMembers(Load load, IEnumerable<int> members)
    {
        // A long list is summed in a fixed number of shares, so that the result does not depend on the threads.
        int[] all = [.. members];
        var share = Math.Max(LeastShare, (all.Length + MostShares - 1) / MostShares);
        var furtherShares = Enumerable.Range(0, (all.Length - 1) / share);
        double[][] sums = [Sum.Forces, .. furtherShares.Select(_ => new double[loads.Forces.Length])];
        execution.For(all.Length, share, (from, to, _) =>
        {
            foreach (var member in all.AsSpan(from..to))
                MemberStates.AddEquivalentLoads(discretization, member, load, sums[from / share]);
        });
        foreach (var sum in sums.Skip(1))
            Vectors.AddScaled(1, sum, Sum.Forces);
        foreach (var member in all)
        {
            Sum.Touch(mesh.Members[member].Nodes);
            (loads.OnMembers.TryGetValue(member, out var list) ? list : loads.OnMembers[member] = new(1)).Add(load);
        }
    }

    private void Add(PointLoad load, Selection selection)
    {
        if (load.Position is not null || selection.NamesMembers)
        {
            if (load.Position is null || selection.Members.Length == 0
                || selection.Nodes.Except(selection.Members.SelectMany(m => mesh.Members[m].Nodes)).Any())
                throw new ModelException(
                    "A point load on a member needs both: members alone in 'at', and 'position', its distance from the start.",
                    load, "at");
            AddToMembers(load, selection.Members);
            return;
        }

        if (load.Axes != LoadAxes.Global)
            throw new ModelException("Only a load on a member has axes of its own. Give this one in global axes.", load, "axes");
        if (selection.Nodes.Length + selection.Points.Length == 0)
            throw new ModelException(
                $"This load acts at each node of '{load.At}', which has none. " +
                "To spread it, put its components in 'total: {...}'.",
                load, "at");
        AddAtPoints(selection, _ => new(load.Force, load.Moment), load);
    }

    private void AddAtPoints(Selection selection, Func<Vec3, Wrench> actionAt, Load load)
    {
        if (mesh.Parts.Count > 0)
        {
            var loaded = selection.Nodes.ToHashSet();
            loads.Points.AddRange(selection.Nodes.Where(node => mesh.IsAlone(node, loaded.Contains))
                .Select(node => mesh.Points[node]).Concat(selection.Points));
        }

        foreach (var node in selection.Nodes)
            AddAtNode(node, actionAt(mesh.Points[node]), load);
        foreach (var point in selection.Points)
        {
            var (action, location) = (actionAt(point), selection.Locate(mesh, point));
            if (location is MemberLocation { Member: var member, Position: var position })
                AddToMember(new PointLoad(load.Traits.At!, action.Force, action.Moment) { Position = position }, member, load);
            else
                Patches.Add(action, (CellLocation)location!, load);
        }
    }

    /// <summary>Adds a load that stands for part of one of the model's, and blames that one for any fault.</summary>
    private void AddToMember(Load part, int member, Load whole)
    {
        try
        {
            AddToMembers(part, [member]);
        }
        catch (ModelException invalid)
        {
            throw new ModelException([.. invalid.Problems.Select(problem => problem with { Subject = whole })]);
        }
    }

    private void AddAtNode(int node, Wrench wrench, Load load)
    {
        Sum.Touch(node);
        loads.OnNode?.Invoke(node, wrench.Force);
        for (var component = 0; component < 6; component++)
        {
            if (discretization.Layout.Index(node, component) is >= 0 and var index)
                Sum.Forces[index] += wrench[component];
            else if (Math.Abs(wrench[component]) > 1e-12 * (component < 3 ? wrench.Force : wrench.Moment).Length)
                throw PatchLoads.NotCarried(load, component, mesh.Describe(node), discretization.Layout.OfNodes[node]);
        }
    }

    /// <summary>Mass times an acceleration, on everything or on a selection.</summary>
    private void AddInertia(Load load, Func<Vec3, Vec3> acceleration, bool excludesPointMasses)
    {
        var selection = load.Traits.At is { } place ? mesh.Select(place, load) : null;
        selection?.RefusePartsOfMembers(mesh, load);
        var members = selection?.Members ?? [.. Enumerable.Range(0, mesh.Members.Count)];
        AddToMembers(load, members);
        var hasMass = Patches.AddInertia(load, selection?.Bodies(mesh), acceleration, execution)
            | Array.Exists(members, member => discretization.ElementOfMember(member).Section.MassPerLength > 0);

        var weighed = load.Traits.At is { } at ? new WeighedMasses(mesh, at, load) : null;
        foreach (var block in discretization.Blocks)
        {
            if (excludesPointMasses || block.Owner is not PointMass mass)
                continue;
            if (weighed is not null && Array.Exists(block.Nodes, node => weighed.LeavesOut(mass, node)))
            {
                context.Diagnostics.Note(
                    $"This load acts on '{load.Traits.At}' itself, and not on the point masses attached to it. " +
                    "To weigh them, add their places to 'at'.", load, "at");
            }

            foreach (var node in block.Nodes.Where(node => weighed?.Includes(mass, node) ?? true))
            {
                AddAtNode(node, new(mass.Mass * acceleration(mesh.Points[node]), default), load);
                hasMass = true;
            }
        }

        foreach (var (node, force) in selection is null ? UserBlocks.Inertia(discretization, acceleration) : [])
        {
            AddAtNode(node, force, load);
            hasMass = true;
        }

        if (!hasMass)
            throw new ModelException(
                "This load acts on mass, and there is none where it acts. Give the material a density.", load);
    }

    private void Add(Settlement settlement)
    {
        var name = settlement.Freedom.Describe();
        foreach (var (row, position) in RowsOf(settlement))
        {
            var value = PatchLoads.Finite(settlement.Value.At(position), position, settlement);
            var roundOff = 1e-9 * Math.Abs(value) + 1e-15 * mesh.Size;
            if (loads.Imposed.TryAdd(row, value) || Math.Abs(loads.Imposed[row] - value) <= roundOff)
                continue;
            var where = constraints.Rows[row].Station is null ? mesh.Describe(constraints.Rows[row].Node) : $"{position}";
            throw new ModelException(
                $"Case '{loads.Name}' imposes two different values of '{name}' at {where}. Keep one.", settlement, name);
        }
    }

    /// <summary>The supports' rows that a settlement moves, at nodes and between them, and where each is.</summary>
    private List<(int Row, Vec3 Position)> RowsOf(Settlement settlement)
    {
        var (component, selection) = (settlement.Freedom.Components()[0], mesh.Select(settlement.At, settlement));
        var name = FreedomSets.Names[component];
        ModelException Unheld(string where) => new(
            $"'{name}' is imposed at {where}, where no support holds it. Add a support with fix: [{name}].", settlement, name);
        var rows = CutRows.Within(mesh, selection, constraints, component).ToList();
        if (rows.Count == 0 && CutRows.StationsOf(mesh, selection, settlement.At, settlement) is [var station, ..])
            throw Unheld($"{station.Position}");
        foreach (var node in selection.Nodes)
        {
            if (!SupportRows.Contains((node, component)))
                throw Unheld(mesh.Describe(node));
            rows.AddRange(SupportRows[(node, component)].Select(row => (row, mesh.Points[node])));
        }

        return rows;
    }
}
