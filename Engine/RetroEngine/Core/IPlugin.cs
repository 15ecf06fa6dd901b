namespace RetroEngine;

/// <summary>A feature of the engine or of a game.</summary>
public interface IPlugin
{
    /// <summary>
    /// Adds the feature's systems, services and loaders. Content is not to be read until the app starts.
    /// </summary>
    void Build(App app);
}
