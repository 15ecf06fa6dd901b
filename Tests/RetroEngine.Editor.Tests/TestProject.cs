namespace RetroEngine.Editor.Tests;

/// <summary>A project on disk with the editor's model open on it.</summary>
internal sealed class TestProject : IDisposable
{
    public const string Main = "main.scene.toml";

    public const string Statue = """
        format = 1

        [[node]]
        path = "."
        Mesh3D = { shape = "box" }

        [[node]]
        path = "Head"
        Transform3D = { position = [0, 1, 0] }
        Mesh3D = { shape = "sphere" }
        Material = { color = "#ffffff", shininess = 24 }

        """;

    private readonly TempFolder _folder = new();
    private readonly List<IDisposable> _opened = [];
    private Workspace? _workspace;

    public TestProject(string main = SceneText.Blank)
    {
        Write("project.toml", $"format = 1\nname = \"Test\"\nmain_scene = \"{Main}\"\n");
        Write(Main, main);
        Write("statue.scene.toml", Statue);
    }

    public string Root => _folder.PathOf("game");

    public string EditorFolder => _folder.PathOf("editor");

    public Workspace Workspace => _workspace ??= Track(new Workspace(Root, EditorFolder));

    public string PathOf(string file) => Path.Join(Root, file);

    public void Write(string file, string text) => _folder.Write($"game/{file}", text);

    public void WriteImage(string file, int width = 16, int height = 16)
    {
        Write(file, "");
        byte[] pixels = [.. Enumerable.Range(0, width * height * 4).Select(i => (byte)(i % 4 == 3 ? 255 : i * 7))];
        File.WriteAllBytes(PathOf(file), new Image(width, height, pixels).ToPng());
    }

    public string Read(string file) => File.ReadAllText(PathOf(file));

    /// <summary>Every file with its bytes, to compare a folder before and after.</summary>
    public List<string> Snapshot() =>
    [
        .. Folders.FilesAt(Root, TreePaths.Root)
            .Order()
            .Select(file => $"{file} {Convert.ToBase64String(File.ReadAllBytes(PathOf(file)))}"),
    ];

    /// <summary>The project, edited as a new mod that lies outside it.</summary>
    public Workspace AsMod()
    {
        string mod = Directory.CreateDirectory(_folder.PathOf("mod")).FullName;
        return Track(new Workspace(Root, EditorFolder, mod));
    }

    public OpenScene Open(string file = Main, Workspace? workspace = null) =>
        Track(new OpenScene(workspace ?? Workspace, (workspace ?? Workspace).Open(file)));

    public T Track<T>(T opened)
        where T : IDisposable
    {
        _opened.Insert(0, opened);
        return opened;
    }

    public void Dispose()
    {
        _opened.ForEach(opened => opened.Dispose());
        _folder.Dispose();
    }
}
