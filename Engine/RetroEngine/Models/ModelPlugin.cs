namespace RetroEngine;

/// <summary>Models as scenes and as single meshes, with their skins and morphs.</summary>
internal sealed class ModelPlugin : IPlugin
{
    public void Build(App app)
    {
        app.GetService<SceneLoader>()
            .AddImporter((scene, file) => new ModelScene(scene, file).Build(), [.. ModelImporter.Extensions]);
        app.Assets.AddLoader(MergedModel.Load, [.. ModelImporter.Extensions]);
        app.AddSystem(Phase.Start, Skins.Bind);
        app.AddSystem(Phase.TickEnd, Skins.Bind, order: int.MinValue);

        // Culling and render targets must see this frame's pose.
        app.AddSystem(Phase.Draw, Skins.Pose, Rendering3DPlugin.MeasureOrder - 1);
    }
}
