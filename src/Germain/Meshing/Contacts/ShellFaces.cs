namespace Germain.Meshing;

/// <summary>
/// Chooses the face with which each shell in a contact touches: the one that is turned to the other side at rest.
/// </summary>
internal static class ShellFaces
{
    public static void Choose(Mesh mesh, Contact contact, ContactSurface side, ContactSurface other, int[] otherNodes)
    {
        foreach (var shell in side.Facets.Where(facet => facet.Region.Type == RegionType.Shell)
            .GroupBy(facet => facet.Region.Name))
        {
            var votes = other.Facets.Length > 0
                ? shell.Sum(facet => Vote(mesh, facet, other))
                : otherNodes.Sum(node => side.Nearest(mesh.Points[node]) is var (index, _, spot)
                    && shell.Contains(side.Facets[index])
                    ? Vote(mesh, side.Facets[index], spot.Map.Position, mesh.Points[node], 0)
                    : 0);
            if (votes == 0)
                throw new ModelException(
                    $"Contact '{contact.Name}' cannot tell which face of shell '{shell.Key}' touches, " +
                    "because the other side lies in its middle surface. A shell touches with its face: " +
                    "move it by half its thickness, or give its section an 'offset'.",
                    contact, "between");
            foreach (var facet in shell)
            {
                facet.Sense = Math.Sign(votes);
                facet.Depth = facet.Sense * Mortar.Offset(mesh, facet.Patch) + Mortar.Thickness(mesh, facet.Patch) / 2;
            }
        }
    }

    private static double Vote(Mesh mesh, ContactFacet facet, ContactSurface other)
    {
        var centre = facet.Drawn.Middle.Position;
        var (index, _, spot) = other.Nearest(centre);
        var near = other.Facets[index];
        var isShell = near.Region.Type == RegionType.Shell;
        var target = spot.Map.Position + (isShell ? Mortar.Offset(mesh, near.Patch) * spot.Map.Third : default);

        // Chords lie inside their arcs, so a solid's normal is surer than the side on which its nearest point is.
        return Vote(mesh, facet, centre, target, isShell ? 0 : -spot.Normal.Dot(facet.Drawn.Middle.Third));
    }

    /// <summary>Positive if a target is above the facet's middle surface, or faces its top; the nearer, the greater.</summary>
    private static double Vote(Mesh mesh, ContactFacet facet, Vec3 own, Vec3 target, double facing)
    {
        var height = facet.Drawn.Middle.Third.Dot(target - own) - Mortar.Offset(mesh, facet.Patch);
        var side = Math.Abs(height) <= mesh.Tolerance ? 0 : Math.Sign(height);
        return (facing != 0 && side != 0 ? facing : side) / Math.Pow(facet.Size + (target - own).Length, 4);
    }
}
