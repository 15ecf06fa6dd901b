using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Works out everything about a cluster's vertices but their positions.</summary>
internal static unsafe class AttributeStage
{
    [MethodImpl(Compile.Stage)]
    public static void Shade(ClusterWork* work, bool back)
    {
        var draw = work->Draw;
        if (!draw->MaterialsVary || !work->State->LightsVertices)
        {
            ShadeRun(work, 0, work->VertexCount, draw->Current.Material, back);
            return;
        }

        // The last vector of a run spills into the next run, which then overwrites it.
        for (int first = 0, end = 1; first < work->VertexCount; first = end++)
        {
            int material = work->Vertices[first].Material;
            while (end < work->VertexCount && work->Vertices[end].Material == material)
            {
                end++;
            }

            ShadeRun(work, first, end, material, back);
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void ShadeRun(ClusterWork* work, int first, int end, int materialIndex, bool back)
    {
        var state = work->State;
        var lights = work->Draw->Lights;
        var surface = (Surface*)work->Surface;
        var materials = work->Materials + materialIndex;
        bool lit = state->LightsVertices;
        var tracks = lit ? lights->TracksOf(back) : ColorMaterial.None;
        byte* output = back ? work->Back : work->Front;
        bool needsNormal = lit || state->LightsPixels || state->GeneratesTexCoords;
        bool needsEye =
            state->HasFog || state->LightsPixels || state->GeneratesTexCoords || (lit && lights->NeedsPosition);
        for (int i = first; i < end; i += Lanes.Count)
        {
            var vertices = work->Vertices + i;
            LoadGeometry(work, vertices, needsNormal, needsEye);
            LoadLooks(work, vertices, !lit || tracks != ColorMaterial.None);
            if (state->GeneratesTexCoords | state->HasTextureMatrix)
            {
                TexCoordStage.Generate(work, vertices);
            }

            if (back)
            {
                surface->Normal = default(Triple) - surface->Normal;
            }

            if (lit)
            {
                LightStage.Light(surface, lights, back ? &materials->Back : &materials->Front, tracks);
            }

            Store(state, surface, output + i * state->Stride, lit && lights->SeparateSpecular);
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void LoadGeometry(ClusterWork* work, InputVertex* vertices, bool needsNormal, bool needsEye)
    {
        var draw = work->Draw;
        var surface = (Surface*)work->Surface;
        if (needsEye)
        {
            var position = Group.Load(&vertices->Position);
            var matrix = &draw->ModelView;
            surface->Eye = new Triple(position.Times(matrix, 0), position.Times(matrix, 1), position.Times(matrix, 2));
        }

        if (needsNormal)
        {
            var given = (draw->Attributes & VertexAttributes.Normal) != 0
                ? Group.Load((Vector4*)&vertices->Normal)
                : new Group((Vector4*)&draw->Current.Normal);
            var normal = new Triple(given.X, given.Y, given.Z);
            float* matrix = (float*)&work->NormalMatrix;
            normal = new Triple(normal.Dot(matrix, 4), normal.Dot(matrix + 1, 4), normal.Dot(matrix + 2, 4));
            surface->Normal = work->State->Normals == NormalScaling.Normalize ? normal.Normalized() : normal;
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void LoadLooks(ClusterWork* work, InputVertex* vertices, bool needsColor)
    {
        var draw = work->Draw;
        var surface = (Surface*)work->Surface;
        if (needsColor)
        {
            var color = (draw->Attributes & VertexAttributes.Color) != 0
                ? Group.Load(&vertices->Color)
                : new Group(&draw->Current.Color);
            surface->Color = new Triple(color.X, color.Y, color.Z);
            surface->Alpha = color.W;
        }

        if (!work->State->HasTexCoords)
        {
            surface->TexCoord = default;
            return;
        }

        surface->TexCoord = (draw->Attributes & VertexAttributes.TexCoord) != 0
            ? Group.Load(&vertices->TexCoord)
            : new Group(&draw->Current.TexCoord);
    }

    [MethodImpl(Compile.Stage)]
    private static void Store(VertexState* state, Surface* surface, byte* output, bool withSpecular)
    {
        nint stride = state->Stride;
        var redBlue = Colors.Pair(surface->Color.X, surface->Color.Z).AsSingle();
        var greenAlpha = Colors.Pair(surface->Color.Y, surface->Alpha).AsSingle();
        var looks = new Group(redBlue, greenAlpha, surface->TexCoord.X, surface->TexCoord.Y);
        looks.Store(output + ScreenVertex.ColorGroup, stride);
        if (stride > ScreenVertex.FogGroup)
        {
            var group = new Group(Floats.Zero, surface->TexCoord.W, Floats.Zero, Floats.Zero);
            if (state->HasFog && state->FogPerVertex)
            {
                group.X = Wide.Fog(surface->Eye.Z, &state->Fog);
            }
            else if (state->HasFog)
            {
                group.X = state->FogIsUnsigned ? Vector128.Abs(surface->Eye.Z) : surface->Eye.Z;
            }

            if (withSpecular)
            {
                group.Z = Colors.Pair(surface->Specular.X, surface->Specular.Z).AsSingle();
                group.W = Colors.Pair(surface->Specular.Y, Floats.Zero).AsSingle();
            }

            group.Store(output + ScreenVertex.FogGroup, stride);
        }

        if (stride > ScreenVertex.NormalGroup)
        {
            Store(&surface->Normal, output + ScreenVertex.NormalGroup, stride);
            Store(&surface->Eye, output + ScreenVertex.EyeGroup, stride);
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void Store(Triple* value, byte* output, nint stride) =>
        new Group(value->X, value->Y, value->Z, Floats.Zero).Store(output, stride);
}
