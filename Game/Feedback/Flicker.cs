namespace Mirrorkeep;

/// <summary>Makes a light waver like a flame.</summary>
[Component, Requires<Light3D>]
public struct Flicker()
{
    /// <summary>The share of its energy by which it wavers.</summary>
    [Limits(0, 1)]
    public float Amount = 0.1f;

    private float? _energy;

    internal static void Update(Node node, ref Flicker flicker)
    {
        float time = (float)(node.App.Time.Seconds % 600) + node.GlobalPosition3D.X;
        ref float energy = ref node.Get<Light3D>().Energy;
        flicker._energy ??= energy;
        energy = flicker._energy.Value * (1 + ((Sin(time * 9) + Sin(time * 23)) / 2 * flicker.Amount));
    }
}
