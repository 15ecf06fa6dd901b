using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Lights each pixel of a batch, with its normal tilted by the bump map if there is one.</summary>
internal static unsafe class PhongStage
{
    [MethodImpl(Compile.Stage)]
    public static void Light(PaintWork* work, Block* blocks, int count)
    {
        var lighting = work->State->Lighting;
        var surface = (Surface*)work->Surface;
        if (lighting->HasBump)
        {
            TextureStage.Sample(work, &lighting->Bump, blocks, count);
        }

        for (int i = 0; i < count; i++)
        {
            float* column = work->Setup + blocks[i].Triangle;
            var weights = Weights.Of(work, blocks + i);
            var color = (Colors*)work->Colors + i;
            surface->Normal = Blend(weights, column + Packet.Normal).Normalized();
            surface->Eye = Blend(weights, column + Packet.Eye);
            surface->Color = new Triple(
                Colors.Low(color->RedBlue),
                Colors.Low(color->GreenAlpha),
                Colors.High(color->RedBlue));
            surface->Alpha = Colors.High(color->GreenAlpha);
            if (lighting->HasBump)
            {
                float strength = lighting->IsBack ? -lighting->BumpStrength : lighting->BumpStrength;
                Tilt(surface, column, (Colors*)work->Texels + i, strength);
            }

            LightStage.Light(surface, lighting->Lights, &lighting->Material, lighting->Tracks);
            Pack(&surface->Color, surface->Alpha, color);
            if (work->State->AddsSpecular)
            {
                Pack(&surface->Specular, Floats.Zero, (Colors*)work->Speculars + i);
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Triple Blend(Weights weights, float* first) =>
        new(weights.Blend(first), weights.Blend(first + Packet.Next), weights.Blend(first + 2 * Packet.Next));

    [MethodImpl(Compile.Inline)]
    private static void Pack(Triple* color, Floats alpha, Colors* packed) =>
        *packed = new Colors(Colors.Pair(color->X, color->Z), Colors.Pair(color->Y, alpha));

    /// <summary>
    /// The directions in which u and v grow come from the triangle itself, so meshes need no tangents.
    /// </summary>
    [MethodImpl(Compile.Stage)]
    private static void Tilt(Surface* surface, float* column, Colors* texel, float strength)
    {
        var toB = Side(column + Packet.Size);
        var toC = Side(column + 2 * Packet.Size);
        float ub = column[Packet.U + Packet.Size], uc = column[Packet.U + 2 * Packet.Size];
        float vb = column[Packet.V + Packet.Size], vc = column[Packet.V + 2 * Packet.Size];
        strength = ub * vc < uc * vb ? -strength : strength;
        var alongU = PortableMath.Normalize(toB * vc - toC * vb) * strength;
        var alongV = PortableMath.Normalize(toC * ub - toB * uc) * strength;

        var half = Vector128.Create(0.5f);
        var tilt = default(Triple);
        tilt.Add(&alongU, Colors.Low(texel->RedBlue) - half);
        tilt.Add(&alongV, Colors.Low(texel->GreenAlpha) - half);
        var outward = Colors.High(texel->RedBlue) - half - Triple.Dot(tilt, surface->Normal);
        surface->Normal = (tilt + surface->Normal * outward).Normalized();
    }

    [MethodImpl(Compile.Inline)]
    private static Vector3 Side(float* column) =>
        new(column[Packet.Eye], column[Packet.Eye + Packet.Next], column[Packet.Eye + 2 * Packet.Next]);
}
