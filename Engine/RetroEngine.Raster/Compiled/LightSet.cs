using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>The lights that are on, with what can be worked out before any vertex is seen.</summary>
internal struct LightSet
{
    /// <summary>The scene's ambient light, and that of every light that is equally strong everywhere.</summary>
    public Vector3 Ambient;
    public int Count;
    public ColorMaterial FrontTracks;
    public ColorMaterial BackTracks;
    public bool LocalViewer;
    public bool SeparateSpecular;
    public bool NeedsPosition;
    public ActiveLights Lights;

    /// <summary>The part of one side's material that the vertex colour stands in for.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly ColorMaterial TracksOf(bool back) => back ? BackTracks : FrontTracks;

    [MethodImpl(Compile.Hot)]
    public void Set(in RenderState state)
    {
        ref readonly var lighting = ref state.Lighting;
        Ambient = lighting.Ambient.AsVector3();
        FrontTracks = (lighting.ColorMaterialFaces & Faces.Front) != 0 ? lighting.ColorMaterial : ColorMaterial.None;
        BackTracks = (lighting.ColorMaterialFaces & Faces.Back) != 0 ? lighting.ColorMaterial : ColorMaterial.None;
        NeedsPosition = LocalViewer = lighting.LocalViewer;
        SeparateSpecular = state.AddsSpecularLate;
        Count = 0;
        foreach (ref readonly var source in state.Lights)
        {
            if (source.Enabled)
            {
                ref var light = ref Lights[Count++];
                light.Set(source);
                NeedsPosition |= light.IsLocal;
                Ambient += light.Fades ? Vector3.Zero : light.Ambient;
            }
        }
    }
}
