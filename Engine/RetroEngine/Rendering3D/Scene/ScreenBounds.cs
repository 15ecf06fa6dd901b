using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Gathers the rectangle of a view that some points cover.</summary>
internal struct ScreenBounds()
{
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

    /// <summary>
    /// The pixels of the view that were covered, with a margin for vertices that snap; empty if there are none.
    /// </summary>
    public readonly PixelRect PixelsOf(DrawPass3D view, float margin = 0)
    {
        var half = new Vector2(view.Viewport.Width, view.Viewport.Height) / 2;
        var room = new Vector2(margin + view.Renderer.VertexSnap + 2);
        var low = ((Vector2.Clamp(_low, new Vector2(-2), new Vector2(2)) + Vector2.One) * half) - room;
        var high = ((Vector2.Clamp(_high, new Vector2(-2), new Vector2(2)) + Vector2.One) * half) + room;
        return view.Scissor.Intersect(new PixelRect(
            view.Viewport.X + (int)low.X,
            view.Viewport.Y + (int)low.Y,
            (int)high.X - (int)low.X,
            (int)high.Y - (int)low.Y));
    }
}
