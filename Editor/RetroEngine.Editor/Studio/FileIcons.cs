namespace RetroEngine.Editor;

/// <summary>Gives files their icons, and lists them to choose from.</summary>
internal static class FileIcons
{
    public static IconKind Of(App app, string path) => FileKinds.Of(app, path) switch
    {
        _ when path == Project.FileName => IconKind.CogOutline,
        FileKind.Scene => IconKind.MovieOpenOutline,
        FileKind.Model => IconKind.CubeOutline,
        FileKind.Image => IconKind.ImageOutline,
        FileKind.Sound => IconKind.VolumeHigh,
        FileKind.Script => IconKind.ScriptTextOutline,
        FileKind.Text => IconKind.FileDocumentOutline,
        _ => IconKind.FileOutline,
    };

    public static IEnumerable<Choice> ChoicesOf(Studio studio, Func<string, bool> fits) => studio.Workspace.Files
        .Where(fits)
        .Select(file => new Choice(file, Of(studio.Workspace.App, file), Palette.Muted)
        {
            Picture = arrived => studio.Thumbnails.Of(file, arrived),
        });
}
