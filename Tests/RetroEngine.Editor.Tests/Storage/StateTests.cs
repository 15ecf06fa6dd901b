namespace RetroEngine.Editor.Tests;

public sealed class StateTests : IDisposable
{
    private readonly TestProject _project = new();

    public static TheoryData<string> UnusableTexts =>
    [
        "format = 2\nfiles = []\nsteps = []\n",
        "files = []\nsteps = []\n",
        "format = 1\nfiles = [",
        "\0\0\u0001",
    ];

    private string RecoveryFolder => Path.Join(_project.Workspace.StateFolder, "recovery");

    [Fact]
    public void Unsaved_work_is_offered_back_only_once_its_editor_has_gone()
    {
        var first = new Workspace(_project.Root, _project.EditorFolder);
        first.Open(TestProject.Main).Edit("Type", "\"unsaved\"\r\n");
        _ = first.Recovery.Keep(first.Unsaved);
        Assert.Empty(_project.Workspace.Recovery.FindAbandoned());

        first.Dispose();
        Assert.Equal("\"unsaved\"\r\n", Assert.Single(_project.Workspace.Recovery.FindAbandoned()).Text);
        _project.Workspace.Recovery.ForgetAbandoned();
        Assert.Empty(_project.Workspace.Recovery.FindAbandoned());
    }

    [Fact]
    public void What_the_first_release_left_after_a_kill_is_read()
    {
        string from = TomlWriter.Quote(_project.PathOf("old.lua"));
        string to = TomlWriter.Quote(_project.PathOf("new.lua"));
        _project.Write("new.lua", "b");
        Leave("unsaved.toml", "format = 1\nfiles = [{ path = \"a.lua\", text = \"x = 1\\n\" }]\n");
        Leave("journal.toml", $$"""
            format = 1
            steps = [{ file = {{from}}, before = "YQ==", after = "Yg==" }, { file = {{from}}, to = {{to}} }]
            """);

        var next = _project.Track(new Workspace(_project.Root, _project.EditorFolder));
        var work = Assert.Single(next.Recovery.FindAbandoned());
        Assert.Equal(("a.lua", "x = 1\n"), (work.Path, work.Text));
        Assert.Equal("a", _project.Read("old.lua"));
    }

    [Theory]
    [MemberData(nameof(UnusableTexts))]
    [InlineData("format = 1\nfiles = [{ path = 1 }]\nsteps = [{ file = \"a\", before = \"!\", after = \"\" }]\n")]
    public void Newer_or_damaged_copies_and_journals_are_left_alone_and_the_project_opens(string text)
    {
        string[] left = [Leave("unsaved.toml", text), Leave("journal.toml", text, editor: "other")];

        var next = _project.Track(new Workspace(_project.Root, _project.EditorFolder));
        Assert.Empty(next.Recovery.FindAbandoned());
        next.Recovery.ForgetAbandoned();
        next.History.Move(new PathMove("statue.scene.toml", "idol.scene.toml"));

        Assert.All(left, path => Assert.Equal(text, File.ReadAllText(path)));
    }

    [Theory]
    [MemberData(nameof(UnusableTexts))]
    public void Newer_or_damaged_preferences_are_left_alone_and_last_for_the_session(string text)
    {
        _project.Write("editor.toml", text);
        var preferences = new Preferences(_project.PathOf("editor.toml"));
        Assert.Null(preferences.Get("files"));

        preferences.Set("front", "a.lua");

        Assert.Equal("a.lua", preferences.Get("front")!.AsText());
        Assert.Equal(text, _project.Read("editor.toml"));
    }

    [Fact]
    public void Preferences_have_a_format_and_keep_the_keys_of_other_editors()
    {
        _project.Write("editor.toml", "format = 1\nlater = [1, 2]\nrecent = [{ project = \"/a\" }]\n");

        new RecentProject("/a", "/m").AddTo(new Preferences(_project.PathOf("editor.toml")));

        Assert.Equal(
            "format = 1\nlater = [1, 2]\nrecent = [{ project = \"/a\", mod = \"/m\" }, { project = \"/a\" }]\n",
            _project.Read("editor.toml"));
    }

    public void Dispose() => _project.Dispose();

    /// <summary>Writes a file as an editor that was killed would have left it.</summary>
    private string Leave(string name, string text, string editor = "killed")
    {
        string path = Path.Join(Directory.CreateDirectory(Path.Join(RecoveryFolder, editor)).FullName, name);
        File.WriteAllText(path, text);
        return path;
    }
}
