namespace RetroEngine;

/// <summary>Mods, and their part of <c>retro check</c>.</summary>
internal sealed class ModsPlugin : IPlugin
{
    public void Build(App app)
    {
        var mods = app.AddService(new Mods(app));
        app.GetService<ContentCheck>().Checks.Add(mods.Check);
    }
}
