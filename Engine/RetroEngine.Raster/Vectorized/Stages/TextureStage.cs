using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Finds which texels a batch reads, and has <see cref="FilterStage"/> read them into its texels.</summary>
internal static unsafe class TextureStage
{
    /// <summary>Where the reads of the farther mipmap level start among the taps.</summary>
    public const int FarTaps = 2 * PaintWork.BatchPixels;

    /// <summary>Positions between texels are held in 128ths.</summary>
    public const int FractionBits = 7;

    [MethodImpl(Compile.Stage)]
    public static void Sample(PaintWork* work, TextureView* texture, Block* blocks, int count)
    {
        Interpolate(work, blocks, count);
        int far = 0;
        if (texture->NeedsDetail)
        {
            far = AddressLevels(work, texture, count);
        }
        else
        {
            AddressFirstLevel(work, texture, count);
        }

        FilterStage.Read(texture, (Ints*)work->Taps, (Colors*)work->Texels, count);
        if (far > 0)
        {
            FilterStage.Read(texture, (Ints*)(work->Taps + FarTaps), (Colors*)work->FarTexels, far);
            FilterStage.BlendLevels(work, far);
        }
    }

    /// <summary>Leaves each block's u and v where its taps will go, and its weights for the colour stage.</summary>
    [MethodImpl(Compile.Stage)]
    private static void Interpolate(PaintWork* work, Block* blocks, int count)
    {
        var state = work->State;
        Floats laneX = Wide.LaneX, laneY = Wide.LaneY;
        bool perspective = work->HasPerspective;
        bool keepsWeights = work->IsSmooth || state->HasFog;
        bool warps = state->AffineWarp > 0 && perspective;
        nint i = 0;
        for (Block* block = blocks, end = blocks + count; block < end; block++, i += Lanes.Count)
        {
            float* column = work->Setup + block->Triangle;
            var weights = new Weights(column, block, laneX, laneY, perspective);
            if (keepsWeights)
            {
                *(Floats*)(work->WeightB + i) = weights.B;
                *(Floats*)(work->WeightC + i) = weights.C;
            }

            var u = weights.Blend(column + Packet.U);
            var v = weights.Blend(column + Packet.V);
            if (warps)
            {
                var affine = Weights.Affine(column, block);
                var limit = Vector128.Create(state->AffineWarp);
                u += Lanes.Min(Lanes.Max(affine.Blend(column + Packet.U) - u, -limit), limit);
                v += Lanes.Min(Lanes.Max(affine.Blend(column + Packet.V) - v, -limit), limit);
            }

            if (state->Projective)
            {
                var scale = Floats.One / weights.Blend(column + Packet.Q);
                u *= scale;
                v *= scale;
            }

            *(Floats*)(work->Taps + 2 * i) = u;
            *(Floats*)(work->Taps + 2 * i + Lanes.Count) = v;
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void AddressFirstLevel(PaintWork* work, TextureView* texture, int count)
    {
        var level = new Level(texture->Levels);
        var nearest = Vector128.Create(texture->MinifiesNearest ? -1 : 0);
        for (Ints* tap = (Ints*)work->Taps, end = tap + 2 * count; tap < end; tap += 2)
        {
            var u = Wrap(tap[0].AsSingle(), texture->WrapU);
            var v = Wrap(tap[1].AsSingle(), texture->WrapV);
            Address(texture, u, v, level, nearest, tap);
        }
    }

    /// <summary>Addresses the level that suits each 2x2 square, and returns how many blocks need a second.</summary>
    [MethodImpl(Compile.Stage)]
    private static int AddressLevels(PaintWork* work, TextureView* texture, int count)
    {
        var minifiesNearest = Vector128.Create(texture->MinifiesNearest ? -1 : 0);
        var magnifiesNearest = Vector128.Create(texture->MagnifiesNearest ? -1 : 0);
        var last = Vector128.Create(texture->Mipmaps == MipmapFilter.None ? 0 : texture->LastLevel);
        nint far = 0;
        var tap = (Ints*)work->Taps;
        for (int i = 0; i < count; i++, tap += 2)
        {
            Floats u = tap[0].AsSingle(), v = tap[1].AsSingle();
            var detail = Detail(texture, u, v);
            var minifies = Vector128.GreaterThan(detail, Floats.Zero).AsInt32();
            u = Wrap(u, texture->WrapU);
            v = Wrap(v, texture->WrapV);
            if (Wide.Bits(minifies) == 0)
            {
                Address(texture, u, v, new Level(texture->Levels), magnifiesNearest, tap);
                continue;
            }

            var nearest = Vector128.ConditionalSelect(minifies, minifiesNearest, magnifiesNearest);
            detail = Lanes.Min(Lanes.Max(detail, Floats.Zero), last);
            bool blends = texture->Mipmaps == MipmapFilter.Linear;
            var near = Vector128.ConvertToInt32Native(blends ? detail : detail + Vector128.Create(0.5f));
            Address(texture, u, v, new Level(texture->Levels, near), nearest, tap);
            if (blends)
            {
                var share = detail - Vector128.ConvertToSingle(near);
                var needed = Vector128.GreaterThan(share, Floats.Zero).AsInt32();
                var farTap = (Ints*)(work->Taps + FarTaps) + 2 * far;
                Address(texture, u, v, new Level(texture->Levels, near - needed), nearest, farTap);
                ((Shorts*)work->FarShares)[far] = Colors.Fraction(share);
                work->FarBlocks[far] = i;
                far += Wide.Bits(needed) != 0 ? 1 : 0;
            }
        }

        return (int)far;
    }

    /// <summary>The level of detail: the base-2 logarithm of the texels that one pixel steps over.</summary>
    [MethodImpl(Compile.Inline)]
    private static Floats Detail(TextureView* texture, Floats u, Floats v)
    {
        u *= texture->Levels->Width[0];
        v *= texture->DetailHeight;
        Floats ux = Lanes.StepX(u), vx = Lanes.StepX(v), uy = Lanes.StepY(u), vy = Lanes.StepY(v);
        var squared = Lanes.Max(Lanes.Max(ux * ux + vx * vx, uy * uy + vy * vy), Floats.Zero);

        // A float's bits, read as an integer, are its logarithm with straight lines between the powers of two.
        var detail = Vector128.ConvertToSingle(squared.AsInt32() - Floats.One.AsInt32()) * (0.5f / (1 << 23))
            + Vector128.Create(texture->LevelBias);
        return Lanes.Min(Lanes.Max(detail, Vector128.Create(texture->MinLevel)), Vector128.Create(texture->MaxLevel));
    }

    /// <summary>Brings a coordinate into 0..1, or for a border just near it, whatever it was.</summary>
    [MethodImpl(Compile.Inline)]
    private static Floats Wrap(Floats u, TextureWrap wrap)
    {
        if (wrap == TextureWrap.Repeat)
        {
            return Lanes.Max(u - Vector128.Floor(u), Floats.Zero);
        }

        if (wrap == TextureWrap.MirroredRepeat)
        {
            u = Vector128.Abs(u - Vector128.Round(u * 0.5f) * 2);
        }

        return wrap == TextureWrap.ClampToBorder ? u : Wide.Saturate(u);
    }

    /// <summary>Writes a tap: the index of a texel or a table entry, and then the place between its texels.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Address(TextureView* texture, Floats u, Floats v, Level level, Ints nearest, Ints* tap)
    {
        if (texture->Entries is null)
        {
            tap[0] = Texel(v, level.Height) * level.Pitch + Texel(u, level.Width) + level.Start;
            return;
        }

        var x = Place(u, level.Width, texture->WrapU, nearest, texture->MinifiesNearest | texture->MagnifiesNearest);
        var y = Place(v, level.Height, texture->WrapV, nearest, texture->MinifiesNearest | texture->MagnifiesNearest);
        tap[0] = (y >> FractionBits) * level.Pitch + (x >> FractionBits) + level.Start;
        tap[1] = Vector128.ConditionalSelect(Vector128.Create(0xFFFF), y, x << 16);
    }

    [MethodImpl(Compile.Inline)]
    private static Ints Texel(Floats u, Floats size) =>
        Vector128.ConvertToInt32Native(Lanes.Min(u * size, size - Floats.One));

    /// <summary>The place along one side of a filter table, in 128ths of an entry.</summary>
    [MethodImpl(Compile.Inline)]
    private static Ints Place(Floats u, Floats size, TextureWrap wrap, Ints nearest, bool anyNearest)
    {
        var half = Vector128.Create(0.5f);
        var x = u * size;
        if (wrap == TextureWrap.ClampToBorder)
        {
            x = Lanes.Min(Lanes.Max(x, -half), size + half);
        }

        if (anyNearest)
        {
            var center = Vector128.Floor(wrap == TextureWrap.ClampToBorder ? x : Lanes.Min(x, size - half)) + half;
            x = Vector128.ConditionalSelect(nearest.AsSingle(), center, x);
        }

        return Lanes.Round((x + half) * (1 << FractionBits));
    }

    /// <summary>The mipmap level that each pixel reads.</summary>
    private readonly struct Level
    {
        public readonly Floats Width;
        public readonly Floats Height;
        public readonly Ints Pitch;
        public readonly Ints Start;

        [MethodImpl(Compile.Inline)]
        public Level(LevelTable* table)
        {
            Width = Vector128.Create(table->Width[0]);
            Height = Vector128.Create(table->Height[0]);
            Pitch = Vector128.Create(table->Pitch[0]);
            Start = Ints.Zero;
        }

        [MethodImpl(Compile.Inline)]
        public Level(LevelTable* table, Ints number)
        {
            Width = Lanes.LookUp((int*)table->Width, number).AsSingle();
            Height = Lanes.LookUp((int*)table->Height, number).AsSingle();
            Pitch = Lanes.LookUp(table->Pitch, number);
            Start = Lanes.LookUp(table->Start, number);
        }
    }
}
