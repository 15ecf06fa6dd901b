using Jitter2.Collision;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>
/// Shows a hull to Jitter, which needs solids: a flat hull becomes a prism too long to be left by its ends.
/// </summary>
internal readonly struct HullSupport(in Hull hull) : ISupportMappable
{
    private const float HalfDepth = 4;

    private readonly Hull _hull = hull;

    public void SupportMap(in JVector direction, out JVector result)
    {
        var along = new Double3(direction.X, direction.Y, _hull.IsFlat ? 0 : direction.Z);
        var point = _hull.Support(along);
        if (_hull.Radius > 0)
        {
            point += along.Normalized * _hull.Radius;
        }

        result = (Vector3)point;
        if (_hull.IsFlat)
        {
            result.Z = direction.Z < 0 ? -HalfDepth : HalfDepth;
        }
    }

    public void GetCenter(out JVector point)
    {
        var sum = Vector3.Zero;
        for (int i = 0; i < _hull.Points.Count; i++)
        {
            sum += _hull[i];
        }

        point = sum / _hull.Points.Count;
    }
}
