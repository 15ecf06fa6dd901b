using RetroEngine.Tools;

namespace RetroEngine.Cli.Tests;

[Collection(Retro.Builds)]
public sealed class ExportTests : IDisposable
{
    // Between them: Lua, physics, Tiled, Aseprite, themes, sound and saves. The fixture adds a model and a mod.
    private static readonly string[] Examples =
        ["brickfall", "physics-3d", "tiled-level", "sprites", "ui-theme", "sound", "saves"];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_export_is_small_and_plays_as_retro_run_does_without_dotnet()
    {
        Retro.Run(_folder.Root, "new", "Île au trésor", "--template", "3d").Succeeds();
        _folder.Write("Île au trésor/mods/extra/mod.toml", "format = 1\nid = \"extra\"\nversion = \"1.0.0\"\n");
        string runtime = GameExport.ThisRuntime;
        Retro.Run(_folder.Root, "export", "Île au trésor", "--runtime", runtime, "--out", "for players").Succeeds();

        var export = new DirectoryInfo(_folder.PathOf("for players"));
        string program = Path.Join(export.FullName, GameExport.ProgramName("Île au trésor", runtime));
        AssertLayout(export, program);
        AssertSamePlay(program, _folder.PathOf("Île au trésor"));
        AssertSamePlay(program, _folder.PathOf("Île au trésor"), ("DOTNET_EnableAVX2", "0"));

        Directory.Delete(Path.Join(export.FullName, "mods"), recursive: true);
        foreach (string project in Examples.Select(name =>
            Repository.PathOf($"Content/Examples/{name}")).Append(FixtureTests.PathOf("project")))
        {
            PackWriter.PackFolder(project, Path.Join(export.FullName, "game.pack"));
            AssertSamePlay(program, project);
        }
    }

    [Fact]
    public void A_folder_with_someones_file_is_refused()
    {
        string file = _folder.Write("game.pack", "mine");
        var export = new GameExport(FixtureTests.PathOf("project"), TextWriter.Null);
        Assert.Contains(
            "not empty", Assert.Throws<ContentException>(() => export.Run("linux-x64", _folder.Root)).Message);
        Assert.Equal("mine", File.ReadAllText(file));
    }

    [Fact]
    public void A_project_with_an_error_is_not_exported()
    {
        _folder.Write("game/project.toml", "main_scene = \"main.scene.toml\"");
        _folder.Write("game/main.scene.toml", "[[node]]\npath = \"A\"\nSprite2D = { texture = \"gone.png\" }");
        var export = new GameExport(_folder.PathOf("game"), TextWriter.Null);
        Assert.Contains("main.scene.toml:3",
            Assert.Throws<ContentException>(() => export.Run("win-x64", _folder.PathOf("out"))).Message);
        Assert.False(Path.Exists(_folder.PathOf("out")));
    }

    [Theory]
    [InlineData("Mirrorkeep", "win-x64", "Mirrorkeep.exe")]
    [InlineData("../a/b", "linux-x64", "a-b")]
    [InlineData("Mods", "osx-arm64", "Mods-game")]
    [InlineData("???", "linux-x64", "Game")]
    public void The_program_is_named_after_the_game(string name, string runtime, string program) =>
        Assert.Equal(program, GameExport.ProgramName(name, runtime));

    private static void AssertLayout(DirectoryInfo export, string program)
    {
        Assert.Equal(6, export.GetFileSystemInfos().Length);
        Assert.InRange(
            export.GetFiles().Where(file => file.Name != "game.pack").Sum(file => file.Length), 1, 30_000_000);
        Assert.True(File.Exists(Path.Join(export.FullName, "mods/extra/mod.toml")));
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(program,
                export.GetFiles().Single(file => file.UnixFileMode.HasFlag(UnixFileMode.UserExecute)).FullName);
        }

        string notices = File.ReadAllText(Path.Join(export.FullName, "THIRD-PARTY-NOTICES.txt"));
        string[] named =
            [".NET Foundation", "Lua.org", "Sam Lantinga", .. EngineLink.Libraries().Select(library => library.Id)];
        Assert.All(named, name => Assert.Contains(name, notices));
        Assert.DoesNotContain("states no licence", notices);
        Assert.DoesNotContain("Avalonia", notices);
    }

    private void AssertSamePlay(string program, string project, params (string, string)[] environment)
    {
        string[] flags = ["--headless", "--frames", "70", "--stats", "--user-dir"];
        var expected = Retro.Run(_folder.Root, ["run", project, .. flags, Path.GetRandomFileName()]);
        var actual = Retro.Start(
            _folder.Root, program, [.. flags, Path.GetRandomFileName()],
            [("PATH", ""), ("DOTNET_ROOT", _folder.Root), .. environment]);
        string[] stats = ["state_hash", "frame_hash", "allocated_bytes_per_frame"];
        Assert.Equal((project, expected.Errors), (project, actual.Errors));
        Assert.Equal(stats.Select(expected.Stat), stats.Select(actual.Stat));
    }
}
