namespace RetroEngine.Editor.Tests;

public sealed class SceneEditTests
{
    [Theory]
    [InlineData("Usual")]
    [InlineData("Headers")]
    [InlineData("Dotted")]
    [InlineData("Inline")]
    public void One_changed_field_changes_only_its_own_characters(string spelling)
    {
        using var project = new TestProject(Spellings.Named(spelling));
        var scene = project.Open();
        scene.Set("Move", [new FieldChange("Lamp", ["Transform3D", "position"], TomlValues.Numbers(4, 6.5f, 1))]);
        project.Workspace.Save(scene.Document);
        Assert.Equal(
            Spellings.Named(spelling).Replace("-3", "4", StringComparison.Ordinal),
            project.Read(TestProject.Main));
    }

    [Theory]
    [InlineData("Usual")]
    [InlineData("Headers")]
    [InlineData("Dotted")]
    [InlineData("Inline")]
    public void Renaming_a_node_renames_its_overrides_and_the_paths_that_lead_to_it(string spelling)
    {
        using var project = new TestProject(Spellings.Named(spelling));
        var scene = project.Open();
        scene.Rename("Statue", "Idol");
        Assert.Equal(
            Spellings.Named(spelling).Replace("Statue", "Idol", StringComparison.Ordinal),
            scene.Document.Text);
    }

    [Fact]
    public void A_change_of_a_field_leaves_every_other_node_as_it_was_built()
    {
        using var project = new TestProject(Spellings.Usual);
        var scene = project.Open();
        var lamp = scene.Stage.Find("Lamp");
        scene.Set("Move", [new FieldChange("Statue", ["Transform3D", "position"], TomlValues.Numbers(1, 0, 0))]);
        Assert.Same(lamp, scene.Stage.Find("Lamp"));
        Assert.Equal(new Vector3(1, 1, 0), scene.Stage.Live("Statue/Head")!.Value.GlobalPosition3D);
    }

    [Fact]
    public void Faults_are_listed_with_their_true_line_and_their_node()
    {
        using var project = new TestProject(Spellings.Usual);
        var scene = project.Open();
        scene.AddNode("Lamp", "Above", []);
        using var game = project.Workspace.CreateApp();
        project.Workspace.Save(scene.Document);
        Assert.Equal(
            game.Assets.Load<Scene>(TestProject.Main).Value.Faults,
            scene.Stage.Problems.Select(problem => problem.Fault));
        Assert.Equal(["Lamp", "Statue/Head", "Statue/Head"], scene.Stage.Problems.Select(problem => problem.Node));
    }

    [Fact]
    public void A_reparented_node_stays_in_place_and_keeps_its_connections()
    {
        using var project = new TestProject(Spellings.Usual);
        var scene = project.Open();
        scene.Move(["Statue"], "Lamp/Bulb");
        Assert.Equal(Vector3.Zero, scene.Stage.Live("Lamp/Bulb/Statue")!.Value.GlobalPosition3D);
        Assert.Equal("Statue", scene.Stage.Live("Lamp/Bulb")!.Value.Get<Connections>().Signals[0].To);
    }

    [Fact]
    public void An_override_that_is_reverted_leaves_no_trace()
    {
        const string Text = "format = 1\n\n[[node]]\npath = \"Statue\"\ninstance = \"statue.scene.toml\"\n";
        using var project = new TestProject(Text);
        var scene = project.Open();
        scene.Set("Set", [new FieldChange("Statue/Head", ["Material", "shininess"], 5)]);
        Assert.Equal(Text + "\n[[node]]\npath = \"Statue/Head\"\nMaterial = { shininess = 5 }\n", scene.Document.Text);
        scene.Set("Set", [new FieldChange("Statue/Head", ["Material", "shininess"], 24)]);
        Assert.Equal(Text, scene.Document.Text);
    }

    [Fact]
    public void A_branch_saved_as_a_scene_looks_the_same_as_an_instance()
    {
        using var project = new TestProject(Spellings.Usual);
        var scene = project.Open();
        scene.SaveBranch("Lamp", "props/lamp.scene.toml");
        Assert.Equal("props/lamp.scene.toml", scene.Stage.Find("Lamp")!.InstanceOf);
        Assert.Equal(new Vector3(-3, 6.5f, 1), scene.Stage.Live("Lamp/Bulb")!.Value.GlobalPosition3D);
        Assert.Contains("Mystery = { level = 3 }", project.Read("props/lamp.scene.toml"), StringComparison.Ordinal);
        Assert.Throws<EditException>(() =>
            project.Open("props/lamp.scene.toml").Instance(".", "props/lamp.scene.toml"));
    }

    [Fact]
    public void A_scene_with_bad_syntax_opens_but_refuses_edits_until_it_is_mended()
    {
        using var project = new TestProject("format = 1\n\n[[node]]\npath = \"A\n");
        var scene = project.Open();
        Assert.Equal(4, scene.Stage.Problems[0].Fault.Location.Line);
        Assert.Throws<EditException>(() => scene.AddNode(".", "B", []));
        scene.Document.Edit("Type", scene.Document.Text.Replace("\"A", "\"A\"", StringComparison.Ordinal));
        Assert.NotNull(scene.Stage.Live("A"));
    }

    [Fact]
    public void Text_cut_off_anywhere_still_splits_and_joins_to_itself()
    {
        foreach (string whole in (string[])[Spellings.Usual, Spellings.Headers, Spellings.Inline])
        {
            for (int length = 0; length <= whole.Length; length++)
            {
                var text = new SceneText(whole[..length]);
                Assert.Equal(
                    text.Text,
                    text.Head
                        + string.Concat(text.Entries.Select(entry => entry.Lead + entry.Body + entry.Trail))
                        + text.Tail);
            }
        }
    }

    [Fact]
    public void Editing_as_a_mod_saves_only_the_differences_and_leaves_the_game_alone()
    {
        using var project = new TestProject(Spellings.Usual);
        var before = project.Snapshot();
        var workspace = project.AsMod();
        var scene = project.Open(workspace: workspace);
        scene.Set("Set", [new FieldChange("Statue/Head", ["Material", "color"], "#00ff00")]);
        scene.Delete(["Lamp"]);
        scene.Duplicate(["Statue"]);
        workspace.Save(scene.Document);
        Assert.Equal(before, project.Snapshot());
        Assert.Equal(
            """
            format = 1

            [[node]]
            path = "Statue/Head"
            Material = { color = "#00ff00" }

            [[node]]
            path = "Lamp"
            remove = true

            [[node]]
            path = "Statue2"
            instance = "statue.scene.toml"

            [[node]]
            path = "Statue2/Head"
            Material = { color = "#00ff00" }

            """,
            File.ReadAllText(workspace.DiskPath("main.patch.toml")));
        using var game = workspace.CreateApp();
        Assert.Equal(
            ["Statue", "Statue2"],
            game.Tree.Root.Spawn(TestProject.Main).Children.ToList().Select(node => node.Name));
    }

    [Fact]
    public void Nodes_that_a_mod_makes_in_any_way_are_not_taken_for_lost_overrides()
    {
        using var project = new TestProject("[[node]]\npath = \"Spot\"\nTransform3D = {}\n");
        var scene = project.Open(workspace: project.AsMod());

        scene.Duplicate(["Spot"]);
        scene.Paste(".", scene.Copy(["Spot"]));
        scene.AddNode(".", "Lamp", new DataTable { ["Light3D"] = new DataTable() });
        scene.RemoveComponent(["Lamp"], "Light3D");
        scene.SaveBranch("Spot2", "spot.scene.toml");

        Assert.Equal(["Spot", "Spot2", "Spot3", "Lamp"], scene.ChildrenOf("."));
        Assert.Empty(scene.Stage.Problems);
    }
}
