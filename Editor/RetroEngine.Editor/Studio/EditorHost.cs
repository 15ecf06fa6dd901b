namespace RetroEngine.Editor;

/// <summary>What the editor needs of its surroundings.</summary>
/// <param name="Folder">Where it keeps its layout, recent projects and unsaved work.</param>
/// <param name="Retro">The program, with any first arguments, that runs the <c>retro</c> command.</param>
/// <param name="PlayerFlags">Flags for every game that it plays.</param>
internal sealed record EditorHost(string Folder, IReadOnlyList<string> Retro, IReadOnlyList<string> PlayerFlags)
{
    /// <summary>The surroundings of an editor that the <c>retro</c> program itself has opened.</summary>
    public static EditorHost OfThisProcess()
    {
        string home = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        string folder = Path.Join(home.Length > 0 ? home : Path.GetTempPath(), "RetroEngine", "editor");
        string program = Environment.ProcessPath ?? "retro";
        string[] retro = Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [program, Path.Join(AppContext.BaseDirectory, "retro.dll")]
            : [program];
        return new EditorHost(folder, retro, []);
    }
}
