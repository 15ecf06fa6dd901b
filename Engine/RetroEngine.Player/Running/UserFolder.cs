namespace RetroEngine;

/// <summary>Finds where a game keeps its player's saves, settings and crash reports.</summary>
internal static class UserFolder
{
    public static string For(string gameName)
    {
        var data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return Path.Combine(data, "RetroEngine", SafeName(gameName));
    }

    /// <summary>A game's name with <c>-</c> for anything but letters and digits.</summary>
    public static string SafeName(string gameName)
    {
        var name = string.Concat(gameName.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')).Trim('-');
        return name.Length > 0 ? name : "Game";
    }
}
