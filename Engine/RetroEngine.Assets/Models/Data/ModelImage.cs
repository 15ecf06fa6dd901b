namespace RetroEngine.Assets;

/// <summary>A decoded texture, with its path when it is a file of its own.</summary>
internal sealed record ModelImage(Image Image, string? Path);
