using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Bins shapes one at a time: clipped polygons, and the quadrilaterals that stand for other things.</summary>
internal sealed unsafe class ShapeBinner : IDisposable
{
    public Bins Bins { get; } = new();

    /// <summary>Holds transformed vertices until they are painted.</summary>
    public Arena Memory { get; } = new();

    public PixelState* States { get; set; }

    public long Triangles { get; set; }

    public long Rectangles { get; set; }

    /// <summary>Twice the signed area of a snapped triangle; positive when it runs anticlockwise.</summary>
    [MethodImpl(Compile.Inline)]
    public static long Area(Vector4 a, Vector4 b, Vector4 c)
    {
        long x = Subpixel.Snap(a.X), y = Subpixel.Snap(a.Y);
        return (Subpixel.Snap(b.X) - x) * (Subpixel.Snap(c.Y) - y)
            - (Subpixel.Snap(c.X) - x) * (Subpixel.Snap(b.Y) - y);
    }

    /// <summary>
    /// Bins a convex polygon of either winding, whose corners must stay in place until it is painted.
    /// </summary>
    [MethodImpl(Compile.Stage)]
    public void AddPolygon(ScreenVertex* corners, int count, int stateIndex)
    {
        var state = States + stateIndex;
        for (int i = 0; i < count; i++)
        {
            if (!Subpixel.IsInGuardBand(corners[i].Position))
            {
                return;
            }
        }

        for (int i = 2; i < count; i++)
        {
            Vector4 a = corners[0].Position, b = corners[i - 1].Position, c = corners[i].Position;
            var low = Vector4.MinNative(Vector4.MinNative(a, b), c);
            var high = Vector4.MaxNative(Vector4.MaxNative(a, b), c);
            int left = Math.Max(state->Left, Subpixel.FirstPixel(Subpixel.Snap(low.X)));
            int right = Math.Min(state->Right, Subpixel.FirstPixel(Subpixel.Snap(high.X)));
            int bottom = Math.Max(state->Bottom, Subpixel.FirstPixel(Subpixel.Snap(low.Y)));
            int top = Math.Min(state->Top, Subpixel.FirstPixel(Subpixel.Snap(high.Y)));
            long area = Area(a, b, c);
            if (left < right && bottom < top && area != 0)
            {
                int middle = (i - 1) * sizeof(ScreenVertex);
                int last = i * sizeof(ScreenVertex);
                ulong code = area > 0
                    ? BinEntry.Encode(stateIndex, 0, middle, last)
                    : BinEntry.Encode(stateIndex, middle, 0, last);
                Bins.Add(corners, code, bottom, top - 1);
                Triangles++;
            }
        }
    }

    /// <summary>
    /// Bins corners that are the latest thing in <see cref="Memory"/>, and takes them back if they do not show.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void AddOwnPolygon(ScreenVertex* corners, int count, int stateIndex)
    {
        long before = Triangles;
        AddPolygon(corners, count, stateIndex);
        if (Triangles == before)
        {
            Memory.Return(corners);
        }
    }

    /// <summary>Bins an upright rectangle for the row path; returns false if it has to be drawn as triangles.</summary>
    /// <param name="box">Its left, bottom, right and top in window coordinates.</param>
    /// <param name="texels">The texel coordinates of those four edges.</param>
    /// <param name="color">Its colour.</param>
    /// <param name="stateIndex">A pixel state that allows rectangles.</param>
    [MethodImpl(Compile.Hot)]
    public bool TryAddRectangle(Vector4 box, Vector4 texels, PackedColor color, int stateIndex)
    {
        var rectangle = Memory.Allocate<RowRectangle>();
        bool visible = rectangle->Place(box, States + stateIndex);
        if (!visible || !rectangle->TryMap(box, texels, color, States + stateIndex))
        {
            Memory.Return(rectangle);
            return !visible;
        }

        Bins.Add(rectangle, BinEntry.Encode(BinEntry.Rectangle + stateIndex), rectangle->Bottom, rectangle->Top - 1);
        Rectangles++;
        return true;
    }

    [MethodImpl(Compile.Stage)]
    public void AddSprites(SpriteQuad* sprites, int count, int stateIndex)
    {
        var state = States + stateIndex;
        for (var sprite = sprites; sprite < sprites + count; sprite++)
        {
            float left = state->ViewportTopLeft.X + sprite->Position.X;
            float top = state->ViewportTopLeft.Y - sprite->Position.Y;
            var box = new Vector4(left, top - sprite->Size.Y, left + sprite->Size.X, top);
            var end = sprite->SourcePosition + sprite->SourceSize;
            var texels = new Vector4(sprite->SourcePosition.X, end.Y, end.X, sprite->SourcePosition.Y);
            var color = PackedColor.From(sprite->Tint);
            if (box.X < box.Z && box.Y < box.W
                && !(state->AllowsRectangles && TryAddRectangle(box, texels, color, stateIndex)))
            {
                AddSpriteTriangles(box, texels, color, stateIndex);
            }
        }
    }

    public void Dispose()
    {
        Bins.Dispose();
        Memory.Dispose();
    }

    [MethodImpl(Compile.Stage)]
    private void AddSpriteTriangles(Vector4 box, Vector4 texels, PackedColor color, int stateIndex)
    {
        var state = States + stateIndex;
        var start = new Vector2(box.X, box.Y);
        var origin = new Vector2(texels.X, texels.Y);
        var step = new Vector2(texels.Z - texels.X, texels.W - texels.Y) / new Vector2(box.Z - box.X, box.W - box.Y);
        var size = state->Textured ? new Vector2(state->Texture.Width, state->Texture.Height) : Vector2.One;
        box = Vector4.Clamp(box, new Vector4(-Subpixel.GuardBand), new Vector4(Subpixel.GuardBand));
        var corners = Memory.Allocate<ScreenVertex>(4);
        for (int i = 0; i < 4; i++)
        {
            var place = new Vector2(i is 1 or 2 ? box.Z : box.X, i < 2 ? box.Y : box.W);
            corners[i].Position = new Vector4(place, 0, 1);
            corners[i].Color = color;
            corners[i].TexCoord = (origin + (place - start) * step) / size;
        }

        AddOwnPolygon(corners, 4, stateIndex);
    }
}
