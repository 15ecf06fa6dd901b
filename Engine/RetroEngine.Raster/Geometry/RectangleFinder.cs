using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Sends pairs of triangles that make an upright rectangle to the row path.</summary>
internal static unsafe class RectangleFinder
{
    /// <summary>Tries the triangle at an index together with the next one; both must have survived culling.</summary>
    [MethodImpl(Compile.Stage)]
    public static bool TryAdd(ClusterWork* work, int index, ShapeBinner binner)
    {
        if ((work->Verdicts[index + 1] & ClusterWork.NeedsClipping) != 0
            || !TryHalf(work, work->Corners[index], out var first)
            || !TryHalf(work, work->Corners[index + 1], out var second))
        {
            return false;
        }

        // The halves share their long edge when each one's corners beside the right angle are the other's.
        if (!Same(first.Beside, second.Above) || !Same(first.Above, second.Beside) || first.Color != second.Color)
        {
            return false;
        }

        var state = work->FrontState;
        var size = new Vector2(state->Texture.Width, state->Texture.Height);
        var places = Join(first.Corner->Position.AsVector2(), second.Corner->Position.AsVector2());
        var texels = Join(first.Corner->TexCoord, second.Corner->TexCoord) * Join(size, size);
        if (places.X > places.Z)
        {
            places = Vector4.Shuffle(places, 2, 1, 0, 3);
            texels = Vector4.Shuffle(texels, 2, 1, 0, 3);
        }

        if (places.Y > places.W)
        {
            places = Vector4.Shuffle(places, 0, 3, 2, 1);
            texels = Vector4.Shuffle(texels, 0, 3, 2, 1);
        }

        return binner.TryAddRectangle(places, texels, first.Color, work->Draw->PixelStates.Front);
    }

    [MethodImpl(Compile.Inline)]
    private static Vector4 Join(Vector2 first, Vector2 second) => new(first, second.X, second.Y);

    [MethodImpl(Compile.Inline)]
    private static bool Same(ScreenVertex* a, ScreenVertex* b) =>
        a == b || (a->Position == b->Position && a->TexCoord == b->TexCoord);

    /// <summary>
    /// Whether a triangle has one colour, a right angle, and a texture that lies square to the screen.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private static bool TryHalf(ClusterWork* work, int corners, out Half half)
    {
        int stride = work->State->Stride;
        var a = (ScreenVertex*)(work->Front + (byte)corners * stride);
        var b = (ScreenVertex*)(work->Front + (byte)(corners >> 8) * stride);
        var c = (ScreenVertex*)(work->Front + (byte)(corners >> 16) * stride);
        half.Color = c->Color;
        bool oneColor = work->State->Flat || (a->Color == half.Color && b->Color == half.Color);

        // Put the level edge first, and then the end of it that the upright edge leaves from.
        if (a->Position.Y != b->Position.Y)
        {
            var spare = c;
            if (a->Position.Y == c->Position.Y)
            {
                c = b;
                b = spare;
            }
            else
            {
                c = a;
                a = spare;
            }
        }

        bool fromA = a->Position.X == c->Position.X;
        var corner = fromA ? a : b;
        var beside = fromA ? b : a;
        half.Corner = corner;
        half.Beside = beside;
        half.Above = c;
        return oneColor && corner->Position.Y == beside->Position.Y && corner->Position.X == c->Position.X
            && corner->TexCoord.Y == beside->TexCoord.Y && corner->TexCoord.X == c->TexCoord.X
            && corner->Position.W == beside->Position.W && corner->Position.W == c->Position.W;
    }

    private struct Half
    {
        public ScreenVertex* Corner;
        public ScreenVertex* Beside;
        public ScreenVertex* Above;
        public PackedColor Color;
    }
}
