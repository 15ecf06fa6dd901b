using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Up to four numbers of one node over time. Subclasses say which numbers.</summary>
internal abstract class Track(NodePath node, Keyframes keys)
{
    /// <summary>The node, as seen from the player's.</summary>
    public NodePath Node => node;

    public float End => keys.Times[^1];

    /// <summary>The node that it changes for a player, unless that is missing or lacks the component.</summary>
    public Node? TargetOf(Node player) => player.Find(node) is { } target && AppliesTo(target) ? target : null;

    public abstract bool AppliesTo(Node target);

    public abstract Vector4 Get(Node target);

    public abstract void Set(Node target, Vector4 value);

    public virtual Vector4 Blend(Vector4 from, Vector4 to, float amount) => PortableMath.Lerp(from, to, amount);

    public Vector4 Sample(float time)
    {
        var (times, values) = keys;
        int found = times.AsSpan().BinarySearch(time);
        int key = found >= 0 ? found : ~found - 1;
        if (key < 0 || key == times.Length - 1 || found >= 0)
        {
            return values[Math.Max(key, 0)];
        }

        float span = times[key + 1] - times[key];
        float t = (time - times[key]) / span;
        if (keys.Slopes is not { } slopes)
        {
            return Blend(values[key], values[key + 1], keys.Ease.At(t));
        }

        // A cubic Hermite spline: a smooth step between the values, bent by the slopes at its ends.
        var leaving = slopes[(2 * key) + 1];
        var arriving = slopes[(2 * key) + 2];
        var bend = ((leaving * (1 - t)) - (arriving * t)) * (span * t * (1 - t));
        return PortableMath.Lerp(values[key], values[key + 1], t * t * (3 - (2 * t))) + bend;
    }

    /// <summary>The blend of values that have nothing between them.</summary>
    protected static Vector4 Step(Vector4 from, Vector4 to, float amount) => amount < 1 ? from : to;
}
