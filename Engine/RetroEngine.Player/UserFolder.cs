namespace RetroEngine;

/// <summary>Finds where a game keeps its player's saves, settings and crash reports.</summary>
internal static class UserFolder
{
    public static string For(string gameName)
    {
        var data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        var name = string.Concat(gameName.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')).Trim('-');
        return Path.Combine(data, "RetroEngine", name.Length > 0 ? name : "Game");
    }
}
