using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Generates texture coordinates, and passes them through the texture matrix.</summary>
internal static unsafe class TexCoordStage
{
    [MethodImpl(Compile.Stage)]
    public static void Generate(ClusterWork* work, InputVertex* vertices)
    {
        var state = work->State;
        var surface = (Surface*)work->Surface;
        if (state->GeneratesTexCoords)
        {
            var position = Group.Load(&vertices->Position);
            var coordinates = (Floats*)&surface->TexCoord;
            Apply(state->TexCoords.U, 0, work, &position, coordinates);
            Apply(state->TexCoords.V, 1, work, &position, coordinates + 1);
            Apply(state->TexCoords.R, 2, work, &position, coordinates + 2);
            Apply(state->TexCoords.Q, 2, work, &position, coordinates + 3);
        }

        if (state->HasTextureMatrix)
        {
            var given = surface->TexCoord;
            var matrix = &state->TextureMatrix;
            surface->TexCoord = new Group(
                given.Times(matrix, 0),
                given.Times(matrix, 1),
                given.Z,
                given.Times(matrix, 3));
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void Apply(TexCoordRule rule, int axis, ClusterWork* work, Group* position, Floats* coordinate)
    {
        var surface = (Surface*)work->Surface;
        switch (rule.Source)
        {
            case TexCoordSource.ObjectPlane or TexCoordSource.EyePlane:
                var plane = rule.Source == TexCoordSource.ObjectPlane
                    ? rule.Plane
                    : PortableMath.Transform(rule.Plane, Matrix4x4.Transpose(work->Draw->ModelView));
                *coordinate = position->Dot((float*)&plane, 1);
                break;
            case TexCoordSource.Normal:
                *coordinate = ((Floats*)&surface->Normal)[axis];
                break;
            case TexCoordSource.SphereMap or TexCoordSource.Reflection:
                var view = surface->Eye.Normalized();
                var reflected = view - surface->Normal * (Triple.Dot(surface->Normal, view) * 2);
                var part = axis switch
                {
                    0 => reflected.X,
                    1 => reflected.Y,
                    _ => reflected.Z,
                };
                var toSphere = new Triple(reflected.X, reflected.Y, reflected.Z + Floats.One);
                *coordinate = rule.Source == TexCoordSource.Reflection
                    ? part
                    : part / (toSphere.Length() * 2) + Vector128.Create(0.5f);
                break;
        }
    }
}
