using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>The settings that the geometry stage reads, compiled once for all the draws that share them.</summary>
internal struct VertexState
{
    public Matrix4x4 Projection;
    public Matrix4x4 TextureMatrix;

    /// <summary>Window x, y and depth are the divided clip coordinates times the scale, plus the offset.</summary>
    public Vector4 WindowScale;
    public Vector4 WindowOffset;

    public ClipPlanes Planes;
    public TexCoordGeneration TexCoords;
    public FogCurve Fog;
    public PolygonOffset Offset;
    public LineStyle Lines;
    public PointStyle Points;
    public Faces Cull;
    public PolygonMode FrontMode;
    public PolygonMode BackMode;
    public NormalScaling Normals;
    public float Snap;
    public int PlaneCount;

    /// <summary>The bytes of a <see cref="ScreenVertex"/> that are in use.</summary>
    public int Stride;

    public bool FrontIsClockwise;
    public bool Flat;
    public bool LightsVertices;
    public bool LightsPixels;
    public bool TwoSided;
    public bool HasTexCoords;
    public bool GeneratesTexCoords;
    public bool HasTextureMatrix;
    public bool HasFog;
    public bool FogPerVertex;
    public bool FogIsUnsigned;

    public readonly bool Fills => FrontMode == PolygonMode.Fill && BackMode == PolygonMode.Fill;

    [MethodImpl(Compile.Hot)]
    public void Set(in RenderState state, in Matrix4x4 projection, in Matrix4x4 textureMatrix, bool projective)
    {
        Projection = projection;
        TextureMatrix = textureMatrix;
        var half = new Vector2(Math.Max(0, state.Viewport.Width), Math.Max(0, state.Viewport.Height)) / 2;
        float near = Math.Clamp(state.DepthRange.Near, 0, 1);
        float far = Math.Clamp(state.DepthRange.Far, 0, 1);
        WindowScale = new Vector4(half, (far - near) / 2, 0);
        WindowOffset = new Vector4(state.Viewport.X + half.X, state.Viewport.Y + half.Y, (far + near) / 2, 0);
        PlaneCount = 0;
        for (int mask = state.ClipPlaneMask; mask != 0; mask &= mask - 1)
        {
            Planes[PlaneCount++] = state.ClipPlanes[BitOperations.TrailingZeroCount(mask)];
        }

        TexCoords = state.TexCoords;
        Fog = new FogCurve(state.Fog);
        Offset = state.PolygonOffset;
        Lines = state.Lines;
        Points = state.Points;
        Cull = state.Cull;
        FrontMode = state.FrontMode;
        BackMode = state.BackMode;
        Normals = state.Normals;
        Snap = state.VertexSnap >= 1f / 256 ? state.VertexSnap : 0;
        FrontIsClockwise = state.FrontIsClockwise;
        Flat = state.Shading == Shading.Flat;
        LightsPixels = state.LightsPixels;
        LightsVertices = state.Lighting.Enabled && !LightsPixels;
        TwoSided = state.Lighting.Enabled && state.Lighting.TwoSided;
        HasTexCoords = state.Texture is not null || (LightsPixels && state.Bump is not null);
        GeneratesTexCoords = HasTexCoords
            && (TexCoords.U.Source | TexCoords.V.Source | TexCoords.R.Source | TexCoords.Q.Source) != 0;
        HasTextureMatrix = HasTexCoords && !textureMatrix.IsIdentity;
        HasFog = state.Fog.Enabled;
        FogPerVertex = state.Fog.PerVertex;
        FogIsUnsigned = state.Fog.UnsignedAtVertices;
        Stride = LightsPixels ? ScreenVertex.CoverageGroup
            : HasFog || projective || state.AddsSpecularLate ? ScreenVertex.NormalGroup
            : ScreenVertex.FogGroup;
    }
}
