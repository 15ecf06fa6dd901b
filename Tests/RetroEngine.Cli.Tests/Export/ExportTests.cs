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
        const string Name = "Île au trésor";
        string project = _folder.PathOf(Name);
        Retro.Call("new", project, "--template", "3d").Succeeds();
        _folder.Write($"{Name}/mods/extra/mod.toml", "format = 1\nid = \"extra\"\nversion = \"1.0.0\"\n");
        Retro.Run(_folder.Root, "export", Name, "--runtime", GameExport.ThisRuntime, "--out", "for players").Succeeds();

        var export = new DirectoryInfo(_folder.PathOf("for players"));
        string program = Path.Join(export.FullName, GameExport.ProgramName(Name, GameExport.ThisRuntime));
        AssertLayout(export, program);
        AssertSamePlay(program, project);
        AssertSamePlay(program, project, ("DOTNET_EnableAVX2", "0"));

        Directory.Delete(Path.Join(export.FullName, "mods"), recursive: true);
        var examples = Examples.Select(name => Repository.PathOf($"Content/Examples/{name}"));
        foreach (string other in examples.Append(FixtureTests.PathOf("project")))
        {
            PackWriter.PackFolder(other, Path.Join(export.FullName, "game.pack"));
            AssertSamePlay(program, other);
        }
    }

    [Fact]
    public void A_folder_with_someones_file_is_refused()
    {
        string file = _folder.Write("game.pack", "mine");
        var run = Retro.Call("export", FixtureTests.PathOf("project"), "--out", _folder.Root);
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("not empty", run.Errors);
        Assert.Equal("mine", File.ReadAllText(file));
    }

    [Fact]
    public void A_project_with_an_error_is_not_exported()
    {
        _folder.Write("game/project.toml", "main_scene = \"main.scene.toml\"");
        _folder.Write("game/main.scene.toml", "[[node]]\npath = \"A\"\nSprite2D = { texture = \"gone.png\" }");
        var run = Retro.Call("export", _folder.PathOf("game"), "--runtime", "win-x64", "--out", _folder.PathOf("out"));
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("main.scene.toml:3", run.Errors);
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
        long size = export.GetFiles().Where(file => file.Name != "game.pack").Sum(file => file.Length);
        Assert.InRange(size, 1, 30_000_000);
        Assert.True(File.Exists(Path.Join(export.FullName, "mods/extra/mod.toml")));
        if (!OperatingSystem.IsWindows())
        {
            var executables = export.GetFiles().Where(file => file.UnixFileMode.HasFlag(UnixFileMode.UserExecute));
            Assert.Equal(program, Assert.Single(executables).FullName);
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
        string[] Flags() =>
            ["--headless", "--frames", "70", "--stats", "--user-dir", _folder.PathOf(Path.GetRandomFileName())];

        var expected = Retro.Call(["run", project, .. Flags()]);
        (string, string)[] withoutDotnet = [("PATH", ""), ("DOTNET_ROOT", _folder.Root), .. environment];
        var actual = Retro.Start(_folder.Root, program, Flags(), withoutDotnet);
        string[] hashes = ["state_hash", "frame_hash"];
        Assert.Equal((project, expected.Errors), (project, actual.Errors));
        Assert.Equal(hashes.Select(expected.Stat), hashes.Select(actual.Stat));
        Assert.Equal((project, "0"), (project, actual.Stat("allocated_bytes_per_frame")));
    }
}
