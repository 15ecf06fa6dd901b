using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Up to four numbers of one node over time. Subclasses say which numbers.</summary>
/// <param name="node">The node, as seen from the player's.</param>
/// <param name="times">The times of the keys, rising; at least one.</param>
/// <param name="values">The value at each key.</param>
internal abstract class Track(NodePath node, float[] times, Vector4[] values)
{
    public NodePath Node => node;

    public float End => times[^1];

    public Ease Ease { get; init; }

    /// <summary>For a cubic spline, the slopes into and out of each key, in turn.</summary>
    public Vector4[]? Slopes { get; init; }

    public abstract bool AppliesTo(Node target);

    public abstract Vector4 Get(Node target);

    public abstract void Set(Node target, Vector4 value);

    public virtual Vector4 Blend(Vector4 from, Vector4 to, float amount) => PortableMath.Lerp(from, to, amount);

    public Vector4 Sample(float time)
    {
        int found = times.AsSpan().BinarySearch(time);
        int key = found >= 0 ? found : ~found - 1;
        if (key < 0 || key == times.Length - 1 || found >= 0)
        {
            return values[Math.Max(key, 0)];
        }

        float span = times[key + 1] - times[key];
        float t = (time - times[key]) / span;
        if (Slopes is null)
        {
            return Blend(values[key], values[key + 1], Ease.At(t));
        }

        return PortableMath.Lerp(values[key], values[key + 1], t * t * (3 - (2 * t)))
            + (((Slopes[(2 * key) + 1] * (1 - t)) - (Slopes[(2 * key) + 2] * t)) * (span * t * (1 - t)));
    }
}
