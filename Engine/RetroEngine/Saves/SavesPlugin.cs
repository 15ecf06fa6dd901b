namespace RetroEngine;

/// <summary>Saved games.</summary>
internal sealed class SavesPlugin : IPlugin
{
    public void Build(App app) => app.AddService(new Saves(app.GetService<UserFiles>(), app.Mods));
}
