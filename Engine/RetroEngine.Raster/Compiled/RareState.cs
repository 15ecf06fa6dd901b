namespace RetroEngine.Raster;

/// <summary>The settings that only the general pixel path reads, kept apart so that most states stay small.</summary>
internal struct RareState
{
    public BlendState Blend;
    public LogicOperation? Logic;
    public TextureEnvironment Environment;
    public TextureFormat Format;
}
