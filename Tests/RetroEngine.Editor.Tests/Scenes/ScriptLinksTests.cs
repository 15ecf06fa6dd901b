namespace RetroEngine.Editor.Tests;

public sealed class ScriptLinksTests : IDisposable
{
    private const string Level = """
        [[node]]
        path = "Door"
        Script = { file = "door.lua" }
        [[node]]
        path = "Door/Lever"
        [[node]]
        path = "Hall"
        """;

    private readonly TestProject _project = new(Level);

    [Theory]
    [InlineData("self:find('Lever')", "self:find('Handle')")]
    [InlineData("tree.find \"Door/Lever\"", "tree.find \"Door/Handle\"")]
    [InlineData("self:find('/Door/Lever')", "self:find('/Door/Handle')")]
    [InlineData("door:find('Lever'):emit('Lever')", "door:find('Handle'):emit('Lever')")]
    [InlineData("follow = '../Door/Lever'", "follow = 'Handle'")]
    public void A_path_that_a_rename_breaks_is_listed_with_its_repair_until_undo(string code, string repaired)
    {
        var (scene, links) = Open($"-- self:find('Lever')\n{code}\n");

        scene.Rename("Door/Lever", "Handle");

        var problem = Assert.Single(links.Check());
        Assert.Equal(("door.lua", 2), (problem.Fault.Location.File, problem.Fault.Location.Line));
        Assert.Equal($"-- self:find('Lever')\n{repaired}\n", problem.Remedy!.Apply(_project.Read("door.lua")));
        scene.Document.Undo();
        Assert.Empty(links.Check());
    }

    [Fact]
    public void Moving_the_scripts_own_node_breaks_only_the_paths_that_leave_it()
    {
        var (scene, links) = Open("self:find('Lever') self:find('../Hall') self:find('Spawned')");

        scene.AddNode(".", "Wing", []);
        scene.Move(["Door"], "Wing");

        Assert.Equal("Change it to \"../../Hall\"", Assert.Single(links.Check()).Remedy!.Name);
    }

    [Fact]
    public void No_repair_is_offered_for_a_deleted_node_or_one_that_would_break_another_holder()
    {
        var (scene, links) = Open("self:find('Lever') self:find('../Hall')");
        scene.Duplicate(["Door"]);

        scene.Rename("Door/Lever", "Handle");
        scene.Delete(["Hall"]);

        Assert.Equal([null, null], links.Check().Select(problem => problem.Remedy));
    }

    public void Dispose() => _project.Dispose();

    private (OpenScene Scene, ScriptLinks Links) Open(string code)
    {
        _project.Write("door.lua", code);
        var scene = _project.Open();
        return (scene, new ScriptLinks(scene));
    }
}
