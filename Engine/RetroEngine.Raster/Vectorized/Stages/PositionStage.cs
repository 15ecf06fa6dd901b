using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Takes vertices to the window, and finds which clip planes they are outside.</summary>
internal static unsafe class PositionStage
{
    [MethodImpl(Compile.Stage)]
    public static void Project(ClusterWork* work)
    {
        var state = work->State;
        var matrix = &work->ModelViewProjection;
        nint stride = state->Stride;
        for (nint i = 0; i < work->VertexCount; i += Lanes.Count)
        {
            var position = Group.Load(&work->Vertices[i].Position);
            var w = position.Times(matrix, 3);
            var inverseW = Floats.One / w;
            var z = position.Times(matrix, 2);
            var x =
                position.Times(matrix, 0) * inverseW * state->WindowScale.X + Vector128.Create(state->WindowOffset.X);
            var y =
                position.Times(matrix, 1) * inverseW * state->WindowScale.Y + Vector128.Create(state->WindowOffset.Y);
            if (state->Snap != 0)
            {
                x = Vector128.Round(x / state->Snap) * state->Snap;
                y = Vector128.Round(y / state->Snap) * state->Snap;
            }

            // Each test is one that NaN fails.
            var guard = Vector128.Create(Subpixel.GuardBand);
            var inBand = Vector128.LessThanOrEqual(Vector128.Abs(x), guard)
                & Vector128.LessThanOrEqual(Vector128.Abs(y), guard) & Vector128.GreaterThan(inverseW, Floats.Zero);
            var code = CodeUnless(inBand, ClusterWork.OutsideGuardBand)
                | CodeUnless(Vector128.GreaterThanOrEqual(z, -w), ClusterWork.OutsideNear)
                | CodeUnless(Vector128.LessThanOrEqual(z, w), ClusterWork.OutsideFar);
            for (int plane = 0; plane < state->PlaneCount; plane++)
            {
                var distance = position.Dot((float*)&work->Planes + 4 * plane, 1);
                var inside = Vector128.GreaterThanOrEqual(distance, Floats.Zero);
                code |= CodeUnless(inside, ClusterWork.OutsideFirstPlane << plane);
            }

            var depth = z * inverseW * state->WindowScale.Z + Vector128.Create(state->WindowOffset.Z);
            new Group(x, y, depth, inverseW).Store(work->Front + i * stride, stride);
            new Group(Snap(x).AsSingle(), Snap(y).AsSingle(), code.AsSingle(), code.AsSingle())
                .Store((byte*)(work->Snapped + 4 * i), 16);
        }
    }

    [MethodImpl(Compile.Inline)]
    public static Ints Snap(Floats window) => Lanes.Round(window * Subpixel.One) - Vector128.Create(Subpixel.One / 2);

    /// <summary>The first pixel whose centre is at or past the least of three snapped coordinates.</summary>
    [MethodImpl(Compile.Inline)]
    public static Ints First(Ints a, Ints b, Ints c) =>
        (Vector128.Min(Vector128.Min(a, b), c) + Vector128.Create(Subpixel.One - 1)) >> Subpixel.Bits;

    /// <summary>The first pixel whose centre is at or past the greatest of three snapped coordinates.</summary>
    [MethodImpl(Compile.Inline)]
    public static Ints End(Ints a, Ints b, Ints c) =>
        (Vector128.Max(Vector128.Max(a, b), c) + Vector128.Create(Subpixel.One - 1)) >> Subpixel.Bits;

    [MethodImpl(Compile.Inline)]
    private static Ints CodeUnless(Floats inside, int code) =>
        Vector128.AndNot(Vector128.Create(code), inside.AsInt32());
}
