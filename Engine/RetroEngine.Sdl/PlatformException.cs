namespace RetroEngine.Sdl;

/// <summary>The machine cannot give the game a window; the message is one line for the player.</summary>
internal sealed class PlatformException(string message) : Exception(message);
