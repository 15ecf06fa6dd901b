namespace RetroEngine.Raster;

/// <summary>
/// Draws triangles one pixel at a time, straight from the OpenGL 1.5 specification, under a renderer's current state.
/// It is slow and plain: tests hold the tuned stages to it, and it shows what they are for.
/// </summary>
internal sealed class ReferenceRenderer(Renderer settings)
{
    public ReferencePixel[] Pixels { get; } = [.. Enumerable.Repeat(
        new ReferencePixel { Depth = Framebuffer.MaxDepth }, settings.Target.Width * settings.Target.Height)];

    public void Draw(in InputVertex a, in InputVertex b, in InputVertex c)
    {
        List<ReferenceVertex> polygon =
            [ReferenceVertex.From(settings, a), ReferenceVertex.From(settings, b), ReferenceVertex.From(settings, c)];
        if (settings.Shading == Shading.Flat)
        {
            var last = polygon[2];
            polygon = polygon.ConvertAll(vertex => vertex with { Front = last.Front, Back = last.Back });
        }

        for (int i = 0; i < Renderer.MaxClipPlanes; i++)
        {
            var plane = settings.State.ClipPlanes[i];
            if ((settings.State.ClipPlaneMask & (1 << i)) != 0)
            {
                polygon = Clip(polygon, vertex => PortableMath.Dot(plane, vertex.Eye));
            }
        }

        polygon = Clip(Clip(polygon, vertex => vertex.Clip.W + vertex.Clip.Z), vertex => vertex.Clip.W - vertex.Clip.Z);
        for (int i = 2; i < polygon.Count; i++)
        {
            Fill([ToWindow(polygon[0]), ToWindow(polygon[i - 1]), ToWindow(polygon[i])]);
        }
    }

    private static List<ReferenceVertex> Clip(List<ReferenceVertex> polygon, Func<ReferenceVertex, float> distance)
    {
        List<ReferenceVertex> kept = [];
        for (int i = 0; i < polygon.Count; i++)
        {
            var (here, next) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            if (distance(here) >= 0)
            {
                kept.Add(here);
            }

            if ((distance(here) >= 0) != (distance(next) >= 0))
            {
                var (inside, outside) = distance(here) >= 0 ? (here, next) : (next, here);
                kept.Add(inside.Towards(outside, distance(inside) / (distance(inside) - distance(outside))));
            }
        }

        return kept;
    }

    /// <summary>Twice the area that an edge makes with a point, in 256ths of a pixel after snapping.</summary>
    private static long Edge(Corner from, Corner to, long x, long y) =>
        (to.SnappedX - from.SnappedX) * (y - from.SnappedY) - (to.SnappedY - from.SnappedY) * (x - from.SnappedX);

    /// <summary>A centre exactly on an edge of an anticlockwise triangle belongs to a left or a bottom edge.</summary>
    private static bool Admits(Corner from, Corner to, int x, int y)
    {
        long side = Edge(from, to, x * 256L + 128, y * 256L + 128);
        bool ownsEdge = to.SnappedY < from.SnappedY || (to.SnappedY == from.SnappedY && to.SnappedX > from.SnappedX);
        return side > 0 || (side == 0 && ownsEdge);
    }

    /// <summary>The sum of a value at the corners, by their weights at a pixel's centre.</summary>
    private static double Blend(Corner[] corners, int x, int y, Func<Corner, double> value)
    {
        double sum = 0, area = 0;
        for (int i = 0; i < 3; i++)
        {
            var (from, to) = (corners[(i + 1) % 3], corners[(i + 2) % 3]);
            double weight = (to.X - from.X) * (y + 0.5 - from.Y) - (to.Y - from.Y) * (x + 0.5 - from.X);
            sum += weight * value(corners[i]);
            area += weight;
        }

        return sum / area;
    }

    private static Vector4 InPerspective(Corner[] corners, int x, int y, Func<ReferenceVertex, Vector4> attribute)
    {
        double inverseW = Blend(corners, x, y, corner => 1.0 / corner.Vertex.Clip.W);
        double OverW(int i) =>
            Blend(corners, x, y, corner => attribute(corner.Vertex)[i] / (double)corner.Vertex.Clip.W);
        float Part(int i) => (float)(OverW(i) / inverseW);
        return new Vector4(Part(0), Part(1), Part(2), Part(3));
    }

    private static Vector2 TexCoordAt(Corner[] corners, int x, int y)
    {
        var texCoord = InPerspective(corners, x, y, vertex => vertex.TexCoord);
        return texCoord.AsVector2() / texCoord.W;
    }

    private Corner ToWindow(ReferenceVertex vertex)
    {
        var viewport = settings.Viewport;
        var (near, far) = settings.DepthRange;
        var divided = vertex.Clip * (1 / vertex.Clip.W);
        var half = new Vector2(viewport.Width, viewport.Height) / 2;
        var window = divided.AsVector2() * half + (new Vector2(viewport.X, viewport.Y) + half);
        return new Corner(vertex, window.X, window.Y, near + (far - near) * (divided.Z + 1.0) / 2);
    }

    private void Fill(Corner[] corners)
    {
        ref readonly var state = ref settings.State;
        long area = Edge(corners[0], corners[1], corners[2].SnappedX, corners[2].SnappedY);
        bool back = (area < 0) != state.FrontIsClockwise;
        if (area == 0 || state.Cull.HasFlag(back ? Faces.Back : Faces.Front))
        {
            return;
        }

        var (a, b, c) = area > 0 ? (corners[0], corners[1], corners[2]) : (corners[1], corners[0], corners[2]);
        double Depth(int x, int y) => Blend(corners, x, y, corner => corner.Depth) * Framebuffer.MaxDepth;
        double slope = Math.Max(Math.Abs(Depth(1, 0) - Depth(0, 0)), Math.Abs(Depth(0, 1) - Depth(0, 0)));
        double offset = state.PolygonOffset.Fill
            ? slope * state.PolygonOffset.Factor + state.PolygonOffset.Units * PixelState.OffsetUnit
            : 0;
        var bounds = settings.WritableArea.Intersect(state.Viewport);
        for (int y = bounds.Y; y < bounds.Y + bounds.Height; y++)
        {
            for (int x = bounds.X; x < bounds.X + bounds.Width; x++)
            {
                if (Admits(a, b, x, y) && Admits(b, c, x, y) && Admits(c, a, x, y)
                    && (state.PolygonStipple is null || (state.PolygonStipple.Rows[y & 31] >> x & 1) != 0))
                {
                    int depth = (int)Math.Round(Math.Clamp(Depth(x, y) + offset, 0, Framebuffer.MaxDepth));
                    Pixels[y * settings.Target.Width + x].Paint(state, Shade(corners, x, y, back), depth);
                }
            }
        }
    }

    private Vector4 Shade(Corner[] corners, int x, int y, bool back)
    {
        ref readonly var state = ref settings.State;
        var color = InPerspective(corners, x, y, vertex => back ? vertex.Back : vertex.Front);
        color = Vector4.Clamp(color, Vector4.Zero, Vector4.One);
        if (state.Texture is { } texture)
        {
            // Each 2x2 square of pixels shares one level of detail.
            var origin = TexCoordAt(corners, x & ~1, y & ~1);
            var stepX = TexCoordAt(corners, x | 1, y & ~1) - origin;
            var stepY = TexCoordAt(corners, x & ~1, y | 1) - origin;
            var texel = new ReferenceTexture(texture, state.Sampler).Sample(TexCoordAt(corners, x, y), stepX, stepY);
            color = ReferenceTexture.Apply(state.TextureEnvironment, texture.Format, color, texel);
        }

        if (!state.Fog.Enabled)
        {
            return color;
        }

        var fog = state.Fog;
        float distance = Math.Abs(InPerspective(corners, x, y, vertex => vertex.Eye).Z);
        float kept = fog.Mode switch
        {
            FogMode.Linear => (fog.End - distance) / (fog.End - fog.Start),
            FogMode.Exp => PortableMath.Exp(-fog.Density * distance),
            _ => PortableMath.Exp(-fog.Density * distance * fog.Density * distance),
        };
        return PortableMath.Lerp(fog.Color, color, Math.Clamp(kept, 0, 1)) with { W = color.W };
    }

    private readonly record struct Corner(ReferenceVertex Vertex, double X, double Y, double Depth)
    {
        public long SnappedX { get; } = (long)Math.Round(X * 256);

        public long SnappedY { get; } = (long)Math.Round(Y * 256);
    }
}
