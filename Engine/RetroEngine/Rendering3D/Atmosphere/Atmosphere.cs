using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The background, ambient light, fog and sky of the world in one frame.</summary>
internal readonly record struct Atmosphere(Color Background, Color Ambient, FogState Fog, Sky? Sky)
{
    /// <summary>Whether the scene has chosen its ambient light, and so may mean to have no other.</summary>
    public bool HasOwnAmbient => Ambient != new SceneEnvironment().Ambient;

    public static Atmosphere Of(SceneTree tree)
    {
        var fog = TreeOrder.FirstVisible<Fog>(tree)?.Get<Fog>();
        var environment = TreeOrder.FirstVisible<SceneEnvironment>(tree)?.Get<SceneEnvironment>()
            ?? new SceneEnvironment { Background = fog?.Color ?? Color.Black };
        return new Atmosphere(
            environment.Background with { A = 1 },
            environment.Ambient,
            fog is { } present ? StateOf(present) : FogState.Off,
            TreeOrder.FirstVisible<Sky>(tree)?.Get<Sky>());
    }

    private static FogState StateOf(in Fog fog) => new()
    {
        Mode = fog.Mode,
        Color = fog.Color.ToVector4(),
        Start = fog.Start,
        End = Math.Max(fog.End, fog.Start + 0.001f),
        Density = fog.Density,
    };
}
