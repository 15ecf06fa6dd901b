namespace RetroEngine.Cli.Tests;

[Collection(Retro.Builds)]
public sealed class CSharpProjectTests
{
    [Fact]
    public void A_clone_of_the_2d_template_builds_with_dotnet_alone_and_plays()
    {
        using var folder = new TempFolder();
        string project = folder.PathOf("Château d'eau, 2");
        Retro.Call("new", project, "--template", "2d", "--csharp").Succeeds();
        Directory.Delete(Path.Join(project, ".retro"), recursive: true);
        Assert.DoesNotContain(Directory.GetFiles(project), file => File.ReadAllText(file).Contains(Repository.Root));

        Retro.Start(project, "dotnet", ["build", "-c", "Release"]).Succeeds();
        string[] flags = ["--frames=5", "--stats", "--screenshot", "a.png", "--user-dir", "user"];
        var run = Retro.Run(folder.Root, ["run", "--headless", project, .. flags]);
        Assert.Equal("5", run.Stat("frames"));
        Assert.True(File.Exists(folder.PathOf("a.png")));
        Assert.Contains("jump_speed", File.ReadAllText(Path.Join(project, ".retro/scene.schema.json")));

        using (var game = new DiskGame(project))
        {
            TemplateBot.WinAndPlayAgain(game);
        }

        File.WriteAllText(Path.Join(project, "code/Broken.cs"), "\nclass Broken { Missing _field; }");
        var broken = Retro.Call("run", project, "--headless");
        Assert.Equal(1, broken.ExitCode);
        Assert.Contains("Broken.cs:2:16: CS0246", broken.Errors);
    }
}
