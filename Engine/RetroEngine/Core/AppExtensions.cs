using System.Diagnostics.CodeAnalysis;

namespace RetroEngine;

/// <summary>
/// The services of the engine's features, as properties of an app. Each feature adds its own, as a game's can.
/// </summary>
[SuppressMessage("Naming", "CA1708", Justification = "The rule takes two extension blocks for members of one name.")]
public static partial class AppExtensions;
