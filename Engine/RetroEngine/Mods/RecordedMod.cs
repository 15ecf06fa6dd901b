namespace RetroEngine;

/// <summary>A mod that was loaded, and where it was found.</summary>
internal sealed record RecordedMod(string Id, string Version, string Path);
