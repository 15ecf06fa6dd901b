namespace RetroEngine;

/// <summary>The engine's own features, in the order in which they are built.</summary>
internal static class DefaultPlugins
{
    public static IPlugin[] Create() =>
    [
        new ContentPlugin(),
        new ModsPlugin(),
        new TreePlugin(),
        new StoragePlugin(),
        new InputPlugin(),
        new WindowPlugin(),
        new SavesPlugin(),
        new ReplayPlugin(),
        new AudioPlugin(),
        new ScreenPlugin(),
        new Rendering2DPlugin(),
        new TileMapsPlugin(),
        new TextPlugin(),
        new CanvasPlugin(),
        new Rendering3DPlugin(),
        new UIPlugin(),
        new PhysicsPlugin(),
        new AnimationPlugin(),
        new ModelPlugin(),
        new ParticlePlugin(),
        new NavigationPlugin(),
    ];
}
