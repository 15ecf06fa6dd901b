namespace RetroEngine;

/// <summary>The engine's own features, in the order in which they are built.</summary>
internal static class DefaultPlugins
{
    public static IPlugin[] Create() =>
    [
        new ContentPlugin(),
        new ModsPlugin(),
        new TreePlugin(),
        new SavesPlugin(),
        new InputPlugin(),
        new WindowPlugin(),
        new ReplayPlugin(),
        new AudioPlugin(),
        new RenderPlugin(),
        new Rendering2DPlugin(),
        new TileMapsPlugin(),
        new TextPlugin(),
        new CanvasPlugin(),
        new UIPlugin(),
        new PhysicsPlugin(),
        new AnimationPlugin(),
        new ModelPlugin(),
        new ParticlePlugin(),
        new NavigationPlugin(),
    ];
}
