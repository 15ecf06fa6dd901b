namespace RetroEngine;

/// <summary>A save, settings file or replay cannot be read or written; the message is for the player.</summary>
internal sealed class UserDataException(string message) : Exception(message);
