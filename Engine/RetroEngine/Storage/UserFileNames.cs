namespace RetroEngine;

/// <summary>What the player's files are called, from the user's folder.</summary>
internal static class UserFileNames
{
    public const string Settings = "settings.dat";
    public const string SavesFolder = "saves/";
    public const string SaveExtension = ".save";
}
