using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RetroEngine.Raster;

/// <summary>An upright rectangle of one colour whose pixels each read a single texel inside the texture.</summary>
internal unsafe struct RowRectangle
{
    public short Left;
    public short Bottom;
    public short Right;
    public short Top;
    public PackedColor Color;

    /// <summary>The texel coordinates at the centre of the bottom left pixel.</summary>
    public Vector2 First;

    /// <summary>
    /// The texels from one pixel to the next. An x of exactly 1 means that rows can be read as they lie.
    /// </summary>
    public Vector2 Step;

    /// <summary>
    /// Whether rows of texels go to rows of pixels one for one, with nothing done to them but laying over.
    /// </summary>
    public bool IsBlit;

    /// <summary>Finds the pixels that a box covers, and returns whether there are any.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Place(Vector4 box, PixelState* state)
    {
        var low = Vector128.ConvertToSingle(Vector128.Create(state->Left, state->Bottom, state->Left, state->Bottom));
        var high = Vector128.ConvertToSingle(Vector128.Create(state->Right, state->Top, state->Right, state->Top));
        var inside = Vector128.MinNative(Vector128.MaxNative(box.AsVector128(), low), high);
        var snapped = Vector128.ConvertToInt32Native(Vector128.Round(inside * Subpixel.One));
        var edges = (snapped + Vector128.Create(Subpixel.One / 2 - 1)) >> Subpixel.Bits;
        Left = (short)edges[0];
        Bottom = (short)edges[1];
        Right = (short)edges[2];
        Top = (short)edges[3];
        return Left < Right && Bottom < Top;
    }

    /// <summary>
    /// Maps the texture on to the placed pixels; returns false where that takes wrapping or filtering.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public bool TryMap(Vector4 box, Vector4 texels, PackedColor color, PixelState* state)
    {
        Color = state->IgnoresColor ? PackedColor.White : color;
        IsBlit = false;
        if (!state->Textured)
        {
            return true;
        }

        ref var texture = ref state->Texture;
        var step = new Vector2(texels.Z - texels.X, texels.W - texels.Y) / new Vector2(box.Z - box.X, box.W - box.Y);
        var first = new Vector2(texels.X, texels.Y) + new Vector2(Left + 0.5f - box.X, Bottom + 0.5f - box.Y) * step;
        var reach = new Vector2(Right - Left - 1, Top - Bottom - 1);
        var last = first + reach * step;
        var ends = new Vector4(first.X, first.Y, last.X, last.Y);
        var size = new Vector4(texture.Width, texture.Height, texture.Width, texture.Height);
        if (!Vector4.GreaterThanOrEqualAll(ends, Vector4.Zero) || !Vector4.LessThanAll(ends, size))
        {
            return false;
        }

        var whole = Vector128.Floor(ends.AsVector128()).AsVector4();
        if (texture.NeedsDetail || !texture.MinifiesNearest)
        {
            // A filter changes nothing where each pixel's centre is on the centre of its own texel.
            const float Near = 1f / 512;
            bool aligned = Vector4.LessThanAll(Vector4.Abs(ends - whole - new Vector4(0.5f)), new Vector4(Near))
                && Vector2.LessThanAll(Vector2.Abs(Vector2.Abs(step) - Vector2.One), new Vector2(Near));
            if (!aligned || texture.LevelBias > 0 || texture.MinLevel > 0)
            {
                return false;
            }
        }

        // The row path trusts a step of 1 to stay inside the texture, so a step that only seems so is refused.
        bool unit = whole.Z - whole.X == reach.X;
        First = first;
        IsBlit = unit && MathF.Abs(whole.W - whole.Y) == reach.Y && Color == PackedColor.White && state->AllowsBlits;
        float wholeRow = whole.W < whole.Y ? -1 : 1;
        Step = new Vector2(unit ? 1 : step.X, IsBlit ? wholeRow : step.Y);
        return unit || step.X != 1;
    }
}
