namespace RetroEngine.Raster;

/// <summary>The attributes that vertices carry; the others take the renderer's current value.</summary>
[Flags]
internal enum VertexAttributes
{
    None = 0,
    Normal = 1,
    Color = 2,
    TexCoord = 4,
    All = Normal | Color | TexCoord,

    /// <summary>Some texture coordinate may have a q other than 1.</summary>
    Projective = 8,
}
