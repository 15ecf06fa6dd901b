namespace Mirrorkeep;

/// <summary>Makes a light waver like a flame.</summary>
[Component, Requires<Light3D>]
public struct Flicker()
{
    /// <summary>The share of its energy by which it wavers.</summary>
    [Limits(0, 1)]
    public float Amount = 0.1f;

    private float? _steadyEnergy;

    internal static void Update(Node node, ref Flicker flicker)
    {
        // Its place in the level keeps it out of step with other flames.
        float time = (float)(node.App.Time.Seconds % 600) + node.GlobalPosition3D.X;
        float waver = (Sin(time * 9) + Sin(time * 23)) / 2;
        ref float energy = ref node.Get<Light3D>().Energy;
        flicker._steadyEnergy ??= energy;
        energy = flicker._steadyEnergy.Value * (1 + (waver * flicker.Amount));
    }
}
