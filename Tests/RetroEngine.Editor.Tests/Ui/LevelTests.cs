namespace RetroEngine.Editor.Tests;

using Avalonia.Input;

public sealed class LevelTests
{
    [Fact]
    public Task A_level_is_built_undone_redone_saved_and_played() =>
        HeadlessEditor.Use(WithTexture(), async user =>
        {
            user.AddNode(".", "Camera3D");
            user.Fill("position y", "2");
            user.Fill("position z", "2*3");
            user.AddNode(".", "Light3D");
            user.Click("shadows");
            user.Fill("color hex", "ffe0c0");
            user.Fill("position y", "4");
            user.AddNode(".", "Mesh3D");
            user.Press("F2");
            user.Enter("Crate");
            user.Drag(
                user.Row("Files", "crate.png"),
                user.InViewport(user.Viewport.PlaceOf(user.Scene.Stage.Live("Crate")!.Value)!.Value));
            user.Press("Ctrl+D", "W", "Y");
            var arrow = ((Viewport3D)user.Viewport).Gizmo!.Outline(new Handle3D(HandleKind.Arrow));
            var target = ((Viewport3D)user.Viewport).View.ToScreen(new Vector3(2, 0, 0))!.Value;
            user.Drag(
                user.InViewport(arrow[0] + ((arrow[1] - arrow[0]) / 4)),
                user.InViewport(target + ((arrow[1] - arrow[0]) / 3)));
            user.Select("Crate");
            user.Press("Ctrl+Shift+A");
            user.Enter("statue");
            user.Drag(user.Row("Nodes", "Light3D"), user.Row("Nodes", "Camera3D", down: 0.1));
            const string Level = """
                format = 1

                [[node]]
                path = "Light3D"
                Light3D = { shadows = true, color = "#ffe0c0" }
                Transform3D = { position = [0, 4, 0] }

                [[node]]
                path = "Camera3D"
                Camera3D = {}
                Transform3D = { position = [0, 2, 6] }

                [[node]]
                path = "Crate"
                Mesh3D = {}
                Material = { texture = "crate.png" }

                [[node]]
                path = "Crate/Statue"
                instance = "statue.scene.toml"

                [[node]]
                path = "Crate2"
                Mesh3D = {}
                Material = { texture = "crate.png" }
                Transform3D = { position = [2, 0, 0] }

                """;
            Assert.Equal(Level, user.Text);

            const int Edits = 14;
            user.Press([.. Enumerable.Repeat("Ctrl+Z", Edits)]);
            Assert.Equal((SceneText.Blank, 0), (user.Text, user.Scene.App.Tree.Scene.Children.Count));
            user.Press([.. Enumerable.Repeat("Ctrl+Shift+Z", Edits), "Ctrl+S"]);
            Assert.Equal(Level, user.Project.Read(TestProject.Main));

            user.Press("F5");
            await user.Until(() => !user.Bench.Game.IsRunning);
            Assert.Contains(user.Studio.Output.Lines, line => line.Contains("\"frames\":3,", StringComparison.Ordinal));
            Assert.Equal("The game has ended.", user.Studio.Output.Lines[^1]);
        });

    [Fact]
    public Task Nodes_are_selected_together_copied_reparented_and_saved_as_a_scene() =>
        HeadlessEditor.Use(new TestProject(Spellings.Usual), user =>
        {
            user.Select("Lamp");
            user.Select("Statue", RawInputModifiers.Control);
            user.Press("Ctrl+C");
            user.AddNode(".", "Node3D");
            user.Press("Ctrl+V");
            Assert.Equal(["Node3D/Lamp", "Node3D/Statue"], user.Scene.Selection);
            user.Press("Delete");
            user.Drag(user.Row("Nodes", "Statue"), user.Row("Nodes", "Node3D"));
            user.Click(user.Row("Nodes", "Node3D"), button: MouseButton.Right);
            user.Click("Save Branch as Scene…");
            user.Enter("../outside");
            Assert.True(user.Window.Dialogs.IsOpen);
            user.Enter("props/group");
            Assert.Contains(
                "path = \"Statue/Head\"",
                user.Project.Read("props/group.scene.toml"),
                StringComparison.Ordinal);
            Assert.Equal("props/group.scene.toml", user.Scene.Text.Find("Node3D")!.InstanceOf);
        });

    [Fact]
    public Task A_file_is_renamed_in_its_panel_and_undo_takes_that_back() =>
        HeadlessEditor.Use(new TestProject(Spellings.Usual), user =>
        {
            var before = user.Project.Snapshot();
            user.Select("Lamp");
            user.Click(user.Row("Files", "statue.scene.toml"));
            user.Press("F2");
            user.Type("idol");
            user.Press("Enter");
            Assert.Equal(Spellings.Usual.Replace("statue.scene", "idol.scene", StringComparison.Ordinal), user.Text);
            Assert.NotNull(user.Scene.Stage.Live("Statue/Head"));
            user.Press("Ctrl+Z");
            Assert.Equal(before, user.Project.Snapshot());
        });

    [Fact]
    public Task A_path_in_a_script_that_a_rename_breaks_is_mended_from_the_problems() => HeadlessEditor.Use(
        new TestProject("[[node]]\npath = \".\"\nScript.file = \"a.lua\"\n[[node]]\npath = \"Lamp\"\n")
            .With(project => project.Write("a.lua", "function ready(self) self:find('Lamp') end\n")),
        async user =>
        {
            user.Select("Lamp");
            user.Press("F2");
            user.Enter("Torch");
            await user.Until(() => user.Bench.Problems.All.Count == 1);
            user.Click("Problems");

            var list = user.Find<TreeList>("Problem list");
            user.Click(user.At(list, list.BoundsOf("0").TopRight + new Avalonia.Point(-30, 10)));

            Assert.Equal("function ready(self) self:find('Torch') end\n", user.Text);
            Assert.Empty(user.Bench.Problems.All);
        });

    [Fact]
    public Task A_mod_made_from_the_menu_holds_only_its_patch() =>
        HeadlessEditor.Use(new TestProject("[[node]]\npath = \"Lamp\"\nLight3D = {}\n"), async user =>
        {
            var before = user.Project.Snapshot();
            user.Click("Project menu");
            user.Click("Edit as a Mod…");
            user.Press("Enter");
            // A place in the game's own file leads to its node, though the tab holds the patch.
            user.Bench.Problems.Reveal(new SourceLocation(TestProject.Main, 3));
            user.Settle();
            user.Fill("energy", "3");
            user.Press("F6");
            await user.Until(() => !user.Bench.Game.IsRunning);
            Assert.Equal(
                "format = 1\n\n[[node]]\npath = \"Lamp\"\nLight3D = { energy = 3 }\n",
                user.Project.Read("mods/my_mod/main.patch.toml"));
            Assert.Equal(
                before,
                user.Project.Snapshot().Where(file => !file.StartsWith("mods/", StringComparison.Ordinal)));
            Assert.Equal(3, user.Studio.Output.Lines.Length);
        });

    private static TestProject WithTexture() => new TestProject().With(project => project.WriteImage("crate.png"));
}
