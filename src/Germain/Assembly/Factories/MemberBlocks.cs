using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Sections;

namespace Germain.Assembly;

/// <summary>Makes the members' elements, and checks their sections and releases.</summary>
internal static class MemberBlocks
{
    // Warping that dies away within a hundredth of a member changes its twist and its buckling by less than a hundredth.
    private const double NegligibleWarping = 100;

    /// <summary>A block for each member. Errors go to the diagnostics, and then blocks are missing.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="openSectionsWarp">Whether members of open section warp unless they say otherwise.</param>
    /// <param name="diagnostics">Where errors and notes go.</param>
    public static List<ElementBlock> Create(Mesh mesh, bool openSectionsWarp, Diagnostics diagnostics)
    {
        var known = new Dictionary<Section, Dictionary<(MemberType, bool?), MemberSection?>>(ReferenceEqualityComparer.Instance);
        var sections = new MemberSection?[mesh.Members.Count];
        foreach (var (index, (member, _, _)) in mesh.Members.Index())
        {
            if (Fault(member, mesh.Kind) is { } fault)
            {
                diagnostics.Error(fault.Message, member, fault.Key);
                continue;
            }

            if (!known.TryGetValue(member.Section, out var byUse))
                known[member.Section] = byUse = [];
            if (!byUse.TryGetValue((member.Type, member.Warping), out sections[index]))
                sections[index] = byUse[(member.Type, member.Warping)] = Derive(member, mesh.Kind, diagnostics);
        }

        bool Warps(int index) => sections[index] is { Iw: > 0 } section
            && (mesh.Members[index].Member.Warping ?? (openSectionsWarp && WarpsForStability(mesh.Members[index], section)));
        var warps = WarpingLines.FreedomsOf(mesh, Warps);
        var blocks = new List<ElementBlock>(mesh.Members.Count);
        foreach (var (index, meshed) in mesh.Members.Index())
        {
            if (sections[index] is { } section)
                blocks.Add(BlockOf(ElementOf(mesh, meshed, section, warps.GetValueOrDefault(index), diagnostics)));
        }

        if (blocks.Find(block => block.Owner is Member { RigidEnds: not (0, 0) })?.Owner is Member shortened)
        {
            diagnostics.Note(
                $"Member '{shortened.Name}' has rigid ends. " +
                "Such a member's line loads, weight and results cover its flexible length only.",
                shortened, "rigid_ends");
        }

        return blocks;
    }

    /// <summary>Whether a member that does not say warps in the analyses that depend on stability.</summary>
    public static bool WarpsForStability(MeshedMember meshed, MemberSection section) =>
        meshed.Member.Warping is null && section.Iw > 0 && IsOpen(meshed.Member.Section)
        && section.WarpingDecay * meshed.Length < NegligibleWarping;

    public static ElementBlock BlockOf(MemberElement element)
    {
        var nodes = new int[2 * element.Meshed.Count];
        for (var i = 0; i < nodes.Length; i++)
            nodes[i] = element.Meshed.Nodes[(i + 1) / 2];
        return new(element, nodes, element.Member);
    }

    /// <summary>
    /// Throws a <see cref="MechanismException"/> if releases leave a member free to move, and notes those that only spin.
    /// </summary>
    public static void CheckReleases(IEnumerable<ElementBlock> blocks, Diagnostics diagnostics)
    {
        var members = blocks.Select(block => block.Element).OfType<MemberElement>().Where(one => !one.IsStiffener).ToList();
        var loose = members.SelectMany(element => FreeMotions(element.Member)).ToList();
        if (loose.Count > 0)
        {
            var lines = loose.Take(8).Concat(loose.Count > 8 ? [$"There are {loose.Count - 8} more such motions."] : []);
            throw new MechanismException(
                $"The structure is a mechanism.{string.Concat(lines.Select(line => $"\n  {line}"))}", []);
        }

        if (members.FindAll(element => element.Spins) is [var first, ..] spinning)
        {
            var others = spinning.Count > 1 ? $" (and {spinning.Count - 1} more)" : "";
            diagnostics.Note(
                $"Member '{first.Member.Name}'{others} has rx released at both ends and could spin about its own axis. " +
                "The spin is held.",
                first.Member, "release");
        }
    }

    private static MemberSection? Derive(Member member, Freedoms kind, Diagnostics diagnostics)
    {
        MemberSection? section = null;
        diagnostics.Collect(() => section = MemberSection.Of(member, kind, AnalysedShape.ConstantsOf(member.Section)));
        var isHeldStraight = section is not null && kind != FreedomSets.Space && !member.IsBar;
        if (isHeldStraight && (member.Section.Iyz ?? AnalysedShape.ConstantsOf(member.Section)?.Iyz ?? 0) != 0)
        {
            diagnostics.Warn(
                $"Section '{member.Section.Name}' would also bend sideways, which {ModelKind.Describe(kind)} prevents. " +
                "Unless something holds it so, give the nodes three coordinates.", member.Section);
        }

        return section;
    }

    private static bool IsOpen(Section section) =>
        section.Iw > 0 || section.Profile is FlangedProfile or OpenProfile or OutlineProfile { Openings: [] };

    private static MemberElement ElementOf(
        Mesh mesh, MeshedMember meshed, MemberSection section, Freedoms warp, Diagnostics diagnostics)
    {
        var member = meshed.Member;
        var (start, end) = (mesh.Points[meshed.Nodes[0]], mesh.Points[meshed.Nodes[^1]]);
        var isStiffener = meshed.LiesInCells
            || (mesh.Parts.Count > 0 && meshed.Nodes[1..^1].Any(node => mesh.NodeCells[node].Length > 0));

        // A cable's mass belongs to its own length, and is spread over its chord.
        if (member.UnstretchedLength is { } unstretched)
            section = section.Weighted(unstretched / meshed.Length);
        var isPlain = member is { EndSection: null, SpringsStart: null, SpringsEnd: null, RigidEnds: (0, 0), Offset: (0, 0) };
        if (isPlain && warp == Freedoms.None && !section.IsUnsymmetric)
            return new(meshed, section, mesh.Kind, start, end) { IsStiffener = isStiffener, ShearPoints = ShearPointsOf(member) };

        if (warp != Freedoms.None && section.ShearCentre != default && member.Section.Profile is null)
        {
            diagnostics.Note(
                $"Section '{member.Section.Name}' has no shape, " +
                "so ∫ y r² dA and ∫ z r² dA are taken as zero in Wagner's terms. " +
                "Give its shape if it buckles under a moment that bends it towards its shear centre.", member.Section);
        }

        Func<double, MemberSection>? sectionAt = null;
        if (member.EndSection is { } last)
        {
            AnalysedShape.ConstantsOf(last);
            var taper = new Taper(member.Section.Profile!, last.Profile!);
            sectionAt = t => MemberSection.Of(member, mesh.Kind, taper.At(t));
        }

        return new BuiltMember(meshed, sectionAt?.Invoke(0.5) ?? section, mesh.Kind, (start, end), warp, sectionAt)
        {
            IsStiffener = isStiffener,
            ShearPoints = ShearPointsOf(member),
        };
    }

    private static Func<ShearPoint[]>? ShearPointsOf(Member member) =>
        member is { IsBar: false, EndSection: null, Section.Profile: { } profile }
            ? () => AnalysedShape.Of(profile).ShearPoints
            : null;

    private static (string Message, string Key)? Fault(Member member, Freedoms kind)
    {
        var released = member.ReleaseStart | member.ReleaseEnd;
        if (member.IsBar && kind == FreedomSets.Plate)
            return ($"Bar '{member.Name}' lies in a plate, which has no forces in its plane. " +
                "Make it a beam, or the plate a shell.", "type");
        if ((released & ~kind) != 0)
        {
            return ($"Member '{member.Name}' releases {(released & ~kind).Describe()}, " +
                $"which {ModelKind.Describe(kind)} does not have. Use {kind.Describe()}.", "release");
        }

        if (member.IsBar && (released & Freedoms.Translations) != 0)
            return ($"Bar '{member.Name}' carries only axial force, and cannot release a translation. " +
                "Make it a beam.", "release");
        if (member.Roll != 0 && kind != FreedomSets.Space)
            return ($"Member '{member.Name}' cannot roll in {ModelKind.Describe(kind)}. " +
                "Remove 'roll', or give nodes three coordinates.", "roll");
        if (member is { IsBar: false, Section.PlasticMomentZ: not null } && kind != FreedomSets.Space)
            return ($"Member '{member.Name}' bends in one plane in {ModelKind.Describe(kind)}. " +
                "Give its section 'plastic_moment' alone, without 'plastic_moment_z'.", "section");
        var sprung = (member.SpringsStart?.Given ?? 0) | (member.SpringsEnd?.Given ?? 0);
        if ((sprung & ~kind) != 0)
        {
            return ($"Member '{member.Name}' has a spring in {(sprung & ~kind).Describe()}, " +
                $"which {ModelKind.Describe(kind)} does not have. Use {kind.Describe()}.", "end_springs");
        }

        if (member.Warping == true && kind != FreedomSets.Space)
            return ($"Member '{member.Name}' cannot warp in {ModelKind.Describe(kind)}. Give nodes three coordinates.",
                "warping");
        if (member.Offset.Z != 0 && kind != FreedomSets.Space)
        {
            var remedy = kind == FreedomSets.Plane ? "Give one number" : "Make the plate a shell, which can stretch";
            return ($"Member '{member.Name}' cannot be offset along z in {ModelKind.Describe(kind)}. {remedy}.", "offset");
        }

        return null;
    }

    private static IEnumerable<string> FreeMotions(Member member)
    {
        var (start, end) = (member.Released(atStart: true), member.Released(atStart: false));
        for (var axis = 0; axis < 3; axis++)
        {
            var name = FreedomSets.Names[axis];
            if ((start & end).Has(axis))
            {
                yield return $"Member '{member.Name}' can slide along its local {"xyz"[axis]} axis, "
                    + $"because {name} is released at both ends. Keep it at one end.";
            }
            else if (axis > 0 && Flexure.IsLoose(MemberCell.BendingReleases(start, end, axis)))
            {
                var (pivot, free) = start.Has(axis) ? (member.End, member.Start) : (member.Start, member.End);
                yield return $"Member '{member.Name}' can swing about node '{pivot}', because {FreedomSets.Names[6 - axis]} " +
                    $"is released at both ends and {name} at node '{free}'. Keep one of the three.";
            }
        }
    }
}
