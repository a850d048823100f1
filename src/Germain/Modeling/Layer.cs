namespace Germain;

/// <summary>One ply of a laminate, or a face or the core of a sandwich.</summary>
/// <param name="Material">What it is made of.</param>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Angle">The angle in radians from the section's x to the material's axis 1, positive towards y.</param>
public sealed record Layer(Material Material, double Thickness, double Angle = 0);

/// <summary>The stresses at which a ply fails, in its material's axes. All are positive.</summary>
/// <param name="Xt">In tension along axis 1.</param>
/// <param name="Xc">In compression along axis 1.</param>
/// <param name="Yt">In tension along axis 2.</param>
/// <param name="Yc">In compression along axis 2.</param>
/// <param name="S">In shear in the plane 12.</param>
public sealed record PlyStrength(double Xt, double Xc, double Yt, double Yc, double S);
