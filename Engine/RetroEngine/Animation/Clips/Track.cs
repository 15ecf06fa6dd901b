using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Up to four numbers of one node over time. Subclasses say which numbers.</summary>
internal abstract class Track(NodePath node, Keyframes keys)
{
    /// <summary>The node, as seen from the player's.</summary>
    public NodePath Node => node;

    public float End => keys.Times[^1];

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

        return PortableMath.Lerp(values[key], values[key + 1], t * t * (3 - (2 * t)))
            + (((slopes[(2 * key) + 1] * (1 - t)) - (slopes[(2 * key) + 2] * t)) * (span * t * (1 - t)));
    }
}
