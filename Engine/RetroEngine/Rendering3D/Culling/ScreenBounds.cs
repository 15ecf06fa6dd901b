using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Gathers the rectangle of a view that some points cover.</summary>
internal struct ScreenBounds()
{
    private const int MaxCorners = 16;

    private Vector2 _low = new(float.PositiveInfinity);
    private Vector2 _high = new(float.NegativeInfinity);

    public void Add(Vector3 point, in Matrix4x4 toClip)
    {
        var clip = PortableMath.Transform(new Vector4(point, 1), toClip);
        var place = clip.AsVector2() / clip.W;

        // Something that reaches behind the eye may cover anything.
        bool isAhead = clip.W > 1e-6f && float.IsFinite(place.X + place.Y);
        _low = Vector2.Min(_low, isAhead ? place : -Vector2.One);
        _high = Vector2.Max(_high, isAhead ? place : Vector2.One);
    }

    public void Add(in Box3D box, in Matrix4x4 toClip)
    {
        for (int corner = 0; corner < 8; corner++)
        {
            Add(box.Corner(corner), toClip);
        }
    }

    /// <summary>Adds the part of a convex polygon of up to eight corners that lies within a pass's volume.</summary>
    public void AddVisiblePart(ReadOnlySpan<Vector3> polygon, DrawPass3D pass)
    {
        Span<Vector3> corners = stackalloc Vector3[MaxCorners];
        polygon.CopyTo(corners);
        int count = polygon.Length;
        for (int plane = 0; plane < CullVolume.PlaneCount; plane++)
        {
            count = Clip(corners, count, pass.Volume[plane]);
        }

        foreach (var corner in corners[..count])
        {
            Add(corner, pass.ToClip);
        }
    }

    /// <summary>
    /// The pixels of the pass that were covered, with a margin for vertices that snap; empty if there are none.
    /// </summary>
    public readonly PixelRect PixelsOf(DrawPass3D pass, float margin = 0)
    {
        var half = new Vector2(pass.Viewport.Width, pass.Viewport.Height) / 2;
        var room = new Vector2(margin + pass.Renderer.VertexSnap + 2);
        var low = ((Vector2.Clamp(_low, new Vector2(-2), new Vector2(2)) + Vector2.One) * half) - room;
        var high = ((Vector2.Clamp(_high, new Vector2(-2), new Vector2(2)) + Vector2.One) * half) + room;
        return pass.Scissor.Intersect(new PixelRect(
            pass.Viewport.X + (int)low.X,
            pass.Viewport.Y + (int)low.Y,
            (int)high.X - (int)low.X,
            (int)high.Y - (int)low.Y));
    }

    /// <summary>Cuts off what is behind a plane, in place, and returns how many corners are left.</summary>
    private static int Clip(Span<Vector3> corners, int count, Vector4 plane)
    {
        Span<Vector3> kept = stackalloc Vector3[MaxCorners];
        int keptCount = 0;
        for (int i = 0; i < count && keptCount + 2 <= MaxCorners; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % count]);
            var (fromHeight, toHeight) = (Matrices.Height(plane, from), Matrices.Height(plane, to));
            if (fromHeight >= 0)
            {
                kept[keptCount++] = from;
            }

            if ((fromHeight >= 0) != (toHeight >= 0))
            {
                kept[keptCount++] = PortableMath.Lerp(from, to, fromHeight / (fromHeight - toHeight));
            }
        }

        kept.CopyTo(corners);
        return keptCount;
    }
}
