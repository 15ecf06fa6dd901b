using RetroEngine.Tools;

namespace RetroEngine.Cli.Tests;

public sealed class NewProjectTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("2d")]
    [InlineData("3d")]
    public void A_lua_template_has_no_fault_and_can_be_won(string kind)
    {
        string project = _folder.PathOf("Château d'eau");
        ProjectTemplates.Create(project, kind, withCSharp: false);
        using (var app = ProjectApp.Open(project))
        {
            Assert.Empty(app.GetService<ContentCheck>().Run());
            Assert.Equal("Château d'eau", app.Project.Name);
        }

        using var game = new DiskGame(project);
        TemplateBot.WinAndPlayAgain(game);
    }

    [Fact]
    public void The_files_that_text_editors_are_pointed_at_exist_and_are_ignored()
    {
        ProjectTemplates.Create(_folder.Root, "2d", withCSharp: false);
        Assert.Contains(".retro/scene.schema.json", File.ReadAllText(_folder.PathOf(".taplo.toml")));
        Assert.Contains("Sprite2D", File.ReadAllText(_folder.PathOf(".retro/scene.schema.json")));
        Assert.Contains("queue_free", File.ReadAllText(_folder.PathOf(".retro/api.d.lua")));
        Assert.Contains("/.retro/", File.ReadAllLines(_folder.PathOf(".gitignore")));
    }

    [Theory]
    [InlineData("notes.txt")]
    [InlineData("art/hero.png")]
    [InlineData(".gitignore")]
    public void A_folder_with_someones_file_is_refused_and_left_as_it_was(string name)
    {
        string file = _folder.Write(name, "mine");
        var refusal =
            Assert.Throws<ContentException>(() => ProjectTemplates.Create(_folder.Root, "2d", withCSharp: false));
        Assert.Contains("not empty", refusal.Message);
        Assert.Equal([Path.GetFullPath(file)], Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories));
        Assert.Equal("mine", File.ReadAllText(file));
    }

    [Fact]
    public void A_fresh_git_repository_counts_as_empty()
    {
        _folder.Write(".git/HEAD", "ref: refs/heads/main");
        ProjectTemplates.Create(_folder.Root, "3d", withCSharp: false);
        Assert.True(File.Exists(_folder.PathOf("project.toml")));
    }

    [Fact]
    public void A_csharp_game_references_every_package_that_the_engine_does()
    {
        var used = Directory.GetDirectories(Repository.PathOf("Engine"))
            .Where(folder => !folder.EndsWith("Generators", StringComparison.Ordinal))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .SelectMany(project => System.Xml.Linq.XDocument.Load(project).Descendants("PackageReference"))
            .Where(package => package.Attribute("PrivateAssets") is null)
            .Select(package => package.Attribute("Include")!.Value);
        Assert.Equal(used.Distinct().Order(), EngineLink.Libraries().Select(library => library.Id).Order());
    }
}
