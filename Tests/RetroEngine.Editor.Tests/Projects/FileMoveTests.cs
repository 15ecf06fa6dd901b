namespace RetroEngine.Editor.Tests;

public sealed class FileMoveTests : IDisposable
{
    private const string Level = """
        [[node]]
        path = "a.png" # a.png
        Material = { texture = 'art/a.png' }
        Label = { text = "art/a.png" }
        instance = "statue.scene.toml"
        """;

    private readonly TestProject _project = new(Level);

    public FileMoveTests()
    {
        _project.WriteImage("art/a.png");
        _project.Write("art/box.mtl", "newmtl box\nmap_Kd -s 2 2 a.png\n");
        _project.Write("maps/set.tsx", "<tileset><image source=\"../art/a.png\"/></tileset>");
        _project.Write("door.lua", "-- it's \"art/a.png\"\nself.Material.texture = \"art/a.png\"\n");
        _project.Write("mods/red/statue.patch.toml", "[[node]]\npath = \"Head\"\nMaterial.texture = \"art/a.png\"\n");
    }

    [Fact]
    public void A_move_repairs_every_reference_and_undo_restores_every_byte()
    {
        var before = _project.Snapshot();
        _project.Workspace.History.Move(new PathMove("art/a.png", "textures/b c.png"));
        Assert.Equal(
            Level.Replace("'art/a.png'", "'textures/b c.png'", StringComparison.Ordinal),
            _project.Read(TestProject.Main));
        Assert.Equal("newmtl box\nmap_Kd -s 2 2 ../textures/b c.png\n", _project.Read("art/box.mtl"));
        Assert.Equal("<tileset><image source=\"../textures/b c.png\"/></tileset>", _project.Read("maps/set.tsx"));
        Assert.Equal(
            "-- it's \"art/a.png\"\nself.Material.texture = \"textures/b c.png\"\n",
            _project.Read("door.lua"));
        Assert.Contains("textures/b c.png", _project.Read("mods/red/statue.patch.toml"), StringComparison.Ordinal);
        _project.Workspace.History.Undo();
        Assert.Equal(before, _project.Snapshot());
    }

    [Fact]
    public void A_scene_takes_its_patches_along_and_stays_the_main_one()
    {
        _project.Workspace.History.Move(new PathMove("statue.scene.toml", "props/idol.scene.toml"));
        _project.Workspace.History.Move(new PathMove(TestProject.Main, "start.scene.toml"));
        Assert.True(File.Exists(_project.PathOf("mods/red/props/idol.patch.toml")));
        Assert.Equal("start.scene.toml", _project.Workspace.App.Project.MainScene);
        Assert.NotNull(_project.Open("start.scene.toml").Stage.Find("a.png/Head"));
    }

    [Fact]
    public void A_move_that_fails_halfway_changes_nothing()
    {
        _project.Write("blocker", "a file where a folder is needed");
        var before = _project.Snapshot();
        Assert.Throws<EditException>(() => _project.Workspace.History.Move(new PathMove("art", "blocker/art")));
        Assert.Equal(before, _project.Snapshot());
    }

    [Fact]
    public void A_move_that_was_killed_is_taken_back_at_the_next_start()
    {
        var before = _project.Snapshot();
        var first = new Workspace(_project.Root, _project.EditorFolder);
        var killed = new FileTransaction(first.Recovery.Journal);
        killed.Write(_project.PathOf("door.lua"), File.ReadAllBytes(_project.PathOf("door.lua")), [1]);
        killed.Move(_project.PathOf("door.lua"), _project.PathOf("gate.lua"));
        killed.Apply();
        // While its editor runs, another one must leave the move alone.
        _project.Track(new Workspace(_project.Root, _project.EditorFolder));
        Assert.NotEqual(before, _project.Snapshot());

        first.Dispose();
        _project.Track(new Workspace(_project.Root, _project.EditorFolder));
        Assert.Equal(before, _project.Snapshot());
    }

    [Fact]
    public void Unsaved_work_and_its_history_follow_a_move()
    {
        var scene = _project.Open();
        scene.AddNode(".", "Wall", new DataTable { ["Material"] = new DataTable { ["texture"] = "art/a.png" } });
        _project.Workspace.History.Move(new PathMove("art", "pictures"));
        Assert.Equal("pictures/a.png", scene.ValueOf("Wall", "Material", "texture")!.AsText());
        Assert.DoesNotContain("Wall", _project.Read(TestProject.Main), StringComparison.Ordinal);
        scene.Document.Undo();
        Assert.False(scene.Document.IsDirty);
    }

    [Fact]
    public void A_deleted_folder_comes_back_with_undo()
    {
        var before = _project.Snapshot();
        _project.Workspace.History.Delete("art");
        Assert.False(Directory.Exists(_project.PathOf("art")));
        _project.Workspace.History.Undo();
        Assert.Equal(before, _project.Snapshot());
    }

    [Fact]
    public void Several_files_move_as_one_step_or_not_at_all()
    {
        var history = _project.Workspace.History;
        var before = _project.Snapshot();
        var door = new PathMove("door.lua", "art/door.lua");

        Assert.Throws<EditException>(() => history.Move(door, new PathMove("maps/set.tsx", "art/a.png")));
        Assert.Equal(before, _project.Snapshot());

        history.Move(door, new PathMove("maps", "art/maps"));
        Assert.Contains("\"../a.png\"", _project.Read("art/maps/set.tsx"), StringComparison.Ordinal);
        history.Undo();
        Assert.Equal(before, _project.Snapshot());
    }

    [Fact]
    public void Undoing_a_delete_whose_trash_was_emptied_leaves_a_new_file_of_that_name()
    {
        _project.Workspace.History.Delete("door.lua");
        Directory.Delete(Path.Join(_project.Workspace.StateFolder, "trash"), recursive: true);
        _project.Write("door.lua", "-- written anew");

        Assert.Throws<EditException>(_project.Workspace.History.Undo);
        Assert.Equal("-- written anew", _project.Read("door.lua"));
    }

    [Fact]
    public void Files_behind_a_link_to_another_folder_are_never_carried_off()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "a link needs special rights there");
        using var shared = new TempFolder();
        shared.Write("b.txt", "shared");
        Directory.CreateSymbolicLink(_project.PathOf("art/shared"), shared.Root);

        Assert.Throws<EditException>(() => _project.Workspace.History.Delete("art"));
        Assert.Throws<EditException>(() => _project.Workspace.History.Move(new PathMove("art", "pictures")));
        Assert.True(File.Exists(shared.PathOf("b.txt")));
    }

    [Fact]
    public void Empty_folders_move_along_and_the_project_file_stays()
    {
        Directory.CreateDirectory(_project.PathOf("art/later"));
        _project.Workspace.History.Move(new PathMove("art", "pictures"));

        Assert.True(Directory.Exists(_project.PathOf("pictures/later")));
        Assert.Throws<EditException>(() => _project.Workspace.History.Delete("project.toml"));
    }

    [Theory]
    [InlineData("x = 'lib.lua' require 'lib'", "it's.lua", @"x = 'it\'s.lua' require 'it\'s'")]
    [InlineData("x = \"lib.lua\" require(\"lib\")", "it's.lua", "x = \"it's.lua\" require(\"it's\")")]
    [InlineData("require('lib')", "a", "require('lib')")]
    public void A_script_stays_valid_whatever_the_new_name(string code, string name, string expected)
    {
        _project.Write("lib.lua", "");
        _project.Write("door.lua", code);

        _project.Workspace.History.Move(new PathMove("lib.lua", name));
        Assert.Equal(expected, _project.Read("door.lua"));
        _project.Workspace.History.Undo();
        Assert.Equal(code, _project.Read("door.lua"));
    }

    [Fact]
    public void A_file_cannot_take_the_path_of_unsaved_work()
    {
        var document = _project.Workspace.Open("door.lua");
        File.Delete(document.DiskPath);
        document.Reload();
        _project.Workspace.NotifyChanged(["door.lua"]);

        Assert.Throws<EditException>(() => _project.Workspace.History.Move(new PathMove("art/box.mtl", "door.lua")));
    }

    public void Dispose() => _project.Dispose();
}
