using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Fills in a <see cref="Packet"/>, for a vector's worth of triangles at a time.</summary>
internal static unsafe class SetupStage
{
    /// <summary>Sets up what coverage and the depth test need.</summary>
    [MethodImpl(Compile.Stage)]
    public static void SetUpShapes(PaintWork* work)
    {
        // Spare lanes repeat the last triangle, so that they read real vertices.
        for (int i = work->TriangleCount; i % Lanes.Count != 0; i++)
        {
            work->Corners[i] = work->Corners[i - 1];
            work->Corners[i + Packet.Size] = work->Corners[i - 1 + Packet.Size];
            work->Corners[i + 2 * Packet.Size] = work->Corners[i - 1 + 2 * Packet.Size];
        }

        work->HasAttributes = work->HasPerspective = false;
        var corners = (Group*)work->Surface;
        for (int i = 0; i < work->TriangleCount; i += Lanes.Count)
        {
            LoadCorners(work->Corners + i, 0, corners);
            EdgeStage.SetUpBox(work, work->Setup + i, corners);
            SetUpPlanes(work, work->Setup + i, corners);
        }

        if (work->State->PushesDepthBack)
        {
            work->Occlusion.Forget();
        }
        else if (work->Occlusion.IsKnown && work->State->HidesWhatIsBehind)
        {
            OcclusionStage.Trim(work);
        }

        for (int i = 0; i < work->TriangleCount; i += Lanes.Count)
        {
            EdgeStage.SetUpEdges(work, work->Setup + i);
        }
    }

    /// <summary>Sets up what shading needs.</summary>
    [MethodImpl(Compile.Stage)]
    public static void SetUpAttributes(PaintWork* work)
    {
        var state = work->State;
        var corners = (Group*)work->Surface;
        work->HasAttributes = true;
        work->IsSmooth = false;
        for (int i = 0; i < work->TriangleCount; i += Lanes.Count)
        {
            float* column = work->Setup + i;
            LoadCorners(work->Corners + i, ScreenVertex.ColorGroup, corners);
            work->IsSmooth |= SetColor(column + Packet.RedBlue, &corners->X, state->Flat);
            work->IsSmooth |= SetColor(column + Packet.GreenAlpha, &corners->Y, state->Flat);
            SetAttribute(column + Packet.U, &corners->Z);
            SetAttribute(column + Packet.V, &corners->W);
            if (state->HasFog | state->Projective | state->AddsSpecular)
            {
                LoadCorners(work->Corners + i, ScreenVertex.FogGroup, corners);
                SetAttribute(column + Packet.Fog, &corners->X);
                SetAttribute(column + Packet.Q, &corners->Y);
                SetColor(column + Packet.Specular, &corners->Z, state->Flat);
                SetColor(column + Packet.Specular + Packet.Next, &corners->W, state->Flat);
            }

            if (state->Lighting is not null)
            {
                SetGroup(work, i, ScreenVertex.NormalGroup, Packet.Normal);
                SetGroup(work, i, ScreenVertex.EyeGroup, Packet.Eye);
            }

            if (state->Coverage != Coverage.Whole)
            {
                SetGroup(work, i, ScreenVertex.CoverageGroup, Packet.Coverage);
            }
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void LoadCorners(ulong* addresses, uint offset, Group* corners)
    {
        corners[0] = Group.Load(addresses, offset);
        corners[1] = Group.Load(addresses + Packet.Size, offset);
        corners[2] = Group.Load(addresses + 2 * Packet.Size, offset);
    }

    [MethodImpl(Compile.Stage)]
    private static void SetUpPlanes(PaintWork* work, float* column, Group* corners)
    {
        var state = work->State;
        Floats x0 = corners[0].X, y0 = corners[0].Y;
        Floats x1 = corners[1].X - x0, y1 = corners[1].Y - y0, x2 = corners[2].X - x0, y2 = corners[2].Y - y0;
        var area = x1 * y2 - x2 * y1;

        // Attributes follow the true corners, unless a sliver owes most of its area to snapping.
        var thin = Vector128.LessThan(
            area * 64,
            Vector128.Abs(x1) + Vector128.Abs(y1) + Vector128.Abs(x2) + Vector128.Abs(y2));
        if (Wide.Bits(thin.AsInt32()) != 0)
        {
            x0 = SnapWhere(thin, x0);
            y0 = SnapWhere(thin, y0);
            x1 = SnapWhere(thin, corners[1].X) - x0;
            y1 = SnapWhere(thin, corners[1].Y) - y0;
            x2 = SnapWhere(thin, corners[2].X) - x0;
            y2 = SnapWhere(thin, corners[2].Y) - y0;
            area = x1 * y2 - x2 * y1;
        }

        var scale = Floats.One / area;
        var x = Vector128.ConvertToSingle(*(Ints*)(column + Packet.OriginX)) + Vector128.Create(0.5f) - x0;
        var y = Vector128.ConvertToSingle(*(Ints*)(column + Packet.OriginY)) + Vector128.Create(0.5f) - y0;
        Floats bx = y2 * scale, by = -x2 * scale, cx = -y1 * scale, cy = x1 * scale;
        if (state->TestsDepth)
        {
            var z1 = (corners[1].Z - corners[0].Z) * Framebuffer.MaxDepth;
            var z2 = (corners[2].Z - corners[0].Z) * Framebuffer.MaxDepth;
            Floats zx = z1 * bx + z2 * cx, zy = z1 * by + z2 * cy;
            var offset = Lanes.Max(Vector128.Abs(zx), Vector128.Abs(zy)) * state->OffsetFactor
                + Vector128.Create(state->OffsetUnits);
            SetPlane(column + Packet.Depth, zx * x + zy * y + offset + corners[0].Z * Framebuffer.MaxDepth, zx, zy);
        }

        // Only the ratios of the three values of 1 / w matter, so equal ones all become 1 and need no division.
        var inverse = Floats.One / corners[0].W;
        var same = Vector128.Equals(corners[0].W, corners[1].W) & Vector128.Equals(corners[0].W, corners[2].W);
        var w1 = Vector128.ConditionalSelect(same, Floats.One, corners[1].W * inverse);
        var w2 = Vector128.ConditionalSelect(same, Floats.One, corners[2].W * inverse);
        work->HasPerspective |= Wide.Bits(same.AsInt32()) != Wide.AllLanes;
        Floats b = bx * x + by * y, c = cx * x + cy * y;
        SetPlane(column + Packet.WeightB, b * w1, bx * w1, by * w1);
        SetPlane(column + Packet.WeightC, c * w2, cx * w2, cy * w2);
        *(Floats*)(column + Packet.CornerW) = w1;
        *(Floats*)(column + Packet.CornerW + Packet.Size) = w2;
        w1 -= Floats.One;
        w2 -= Floats.One;
        SetPlane(column + Packet.InverseW, b * w1 + c * w2 + Floats.One, bx * w1 + cx * w2, by * w1 + cy * w2);
    }

    [MethodImpl(Compile.Inline)]
    private static Floats SnapWhere(Floats mask, Floats window) =>
        Vector128.ConditionalSelect(mask, Vector128.Round(window * Subpixel.One) * (1f / Subpixel.One), window);

    [MethodImpl(Compile.Inline)]
    private static void SetPlane(float* plane, Floats atOrigin, Floats stepX, Floats stepY)
    {
        *(Floats*)plane = atOrigin;
        *(Floats*)(plane + Packet.Size) = stepX;
        *(Floats*)(plane + 2 * Packet.Size) = stepY;
    }

    /// <summary>Sets up one word of the three groups; the pointer is to that word of the first.</summary>
    [MethodImpl(Compile.Inline)]
    private static void SetAttribute(float* attribute, Floats* word) =>
        SetPlane(attribute, word[0], word[4] - word[0], word[8] - word[0]);

    /// <summary>Sets up a pair of channels, and returns whether they vary across any of the triangles.</summary>
    [MethodImpl(Compile.Inline)]
    private static bool SetColor(float* attribute, Floats* word, bool flat)
    {
        var c = word[8].AsInt16();
        var a = flat ? c : word[0].AsInt16();
        var b = flat ? c : word[4].AsInt16();
        SetPlane(attribute, a.AsSingle(), (b - a).AsSingle(), (c - a).AsSingle());
        return ((b - a) | (c - a)) != Shorts.Zero;
    }

    [MethodImpl(Compile.Stage)]
    private static void SetGroup(PaintWork* work, int first, uint offset, int row)
    {
        var corners = (Group*)work->Surface;
        LoadCorners(work->Corners + first, offset, corners);
        for (int word = 0; word < 4; word++)
        {
            SetAttribute(work->Setup + first + row + word * Packet.Next, &corners->X + word);
        }
    }
}
