namespace RetroEngine.Editor;

/// <summary>A change of the text of a <see cref="Problem"/>'s file that mends it.</summary>
internal sealed record Remedy(string Name, Func<string, string> Apply);
