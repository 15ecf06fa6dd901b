namespace RetroEngine;

/// <summary>
/// The services of the engine's features, as properties of an app. Each feature adds its own, as a game's can.
/// </summary>
public static partial class AppExtensions;
