namespace RetroEngine.Editor.Tests;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

/// <summary>A component such as a game's C# has.</summary>
[Component]
public struct Patrol()
{
    /// <summary>Metres a second.</summary>
    [Limits(0, 10)]
    public float Pace = 2;
}

public sealed class InspectorTests
{
    [Fact]
    public Task Overrides_are_reverted_and_what_is_unknown_or_missing_is_relinked() =>
        HeadlessEditor.Use(new TestProject(Spellings.Usual).With(project => project.WriteImage("found.png")), user =>
        {
            user.Click("Problems");
            user.Click(user.Row("Problem list", "1"));
            Assert.Equal(["Statue/Head"], user.Scene.Selection);
            user.Click("Revert color");
            user.Click("Choose texture");
            user.Enter("found");
            user.Click("Relink sparkle");
            user.Enter("shininess");
            Assert.Contains(
                "Material = { texture = \"found.png\", shininess = 1 }\n# The end.",
                user.Text,
                StringComparison.Ordinal);
            Assert.Equal("Lamp", Assert.Single(user.Scene.Stage.Problems).Node);
        });

    [Fact]
    public Task A_games_components_and_script_fields_get_controls_and_tooltips() =>
        HeadlessEditor.Use(
            new TestProject("[[node]]\npath = \"Guard\"\nPatrol = {}\nScript = { file = \"guard.lua\" }\n").With(
                project => project.Write("guard.lua", "fields = { greeting = 'hi', angry = false }\n")),
            user =>
            {
                user.Select("Guard");
                Assert.True(user.Sees("Relink Patrol"));
                user.Studio.Workspace.UseGameCode(app => app.AddComponents(typeof(Patrol).Assembly));
                user.Settle();
                Assert.Equal("pace\nMetres a second.", ToolTip.GetTip(user.Find<TextBlock>("pace label")));
                user.Drag(user.At("pace"), user.At("pace") - new Point(20, 0));
                user.Click("angry");
                user.Click("greeting");
                user.Press("Ctrl+A");
                user.Type("\"שלום\" \\");
                user.Press("Ctrl+S");
                Assert.Equal(
                    "[[node]]\npath = \"Guard\"\nPatrol = { pace = 1 }\n"
                        + "Script = { file = \"guard.lua\", "
                        + "fields = { angry = true, greeting = \"\\\"שלום\\\" \\\\\" } }\n",
                    user.Project.Read(TestProject.Main));
                user.Press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z");
                Assert.Null(user.Scene.Document.NextUndo);
            });

    [Fact]
    public Task A_signal_is_connected_to_a_new_function_and_a_group_is_joined() =>
        HeadlessEditor.Use(new TestProject("[[node]]\npath = \"Clock\"\nTimer = {}\n"), user =>
        {
            user.Click(user.Row("Nodes", "Clock"), button: MouseButton.Right);
            user.Click("Attach Script…");
            user.Press("Enter");
            user.Click("Node");
            user.Click("Add to a group");
            user.Enter("clocks");
            user.Click("Connect timeout");
            user.Enter("Clock");
            user.Enter("ring");
            user.Press("Enter");
            user.Type("print(1)");
            Assert.EndsWith("function ring(self)\nprint(1)\nend\n", user.Text, StringComparison.Ordinal);
            user.Press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Z");
            Assert.Equal(ScriptFiles.Template, user.Text);
            Assert.EndsWith(
                "Groups = { names = [\"clocks\"] }\n"
                    + "Connections = { signals = [{ signal = \"timeout\", to = \".\", method = \"ring\" }] }\n",
                user.Scene.Document.Text,
                StringComparison.Ordinal);
        });

    [Fact]
    public Task Settings_and_actions_are_written_to_the_project_file() =>
        HeadlessEditor.Use(new TestProject(), user =>
        {
            string before = user.Project.Read("project.toml");
            user.Click("Project menu");
            user.Click("Project Settings");
            user.Fill("size x", "256");
            user.Click("Input Map");
            user.Fill("New action", "jump");
            user.Click("Add a key to jump");
            user.Press("Space");
            user.Click("Add any control to jump");
            user.Enter("pad:south");
            user.Press("Ctrl+S");
            Assert.Equal(
                before + "\n[display]\nsize = [256, 240]\n\n[input]\njump = [\"key:space\", \"pad:south\"]\n",
                user.Project.Read("project.toml"));
            Assert.Equal(256, user.Scene.App.Project.Size.X);
        });

    [Fact]
    public Task Keys_are_inserted_moved_and_scrubbed_without_touching_the_scenes_own_values() =>
        HeadlessEditor.Use(new TestProject("[[node]]\npath = \"Lift\"\nTransform3D = {}\n"), user =>
        {
            float Height() => user.Scene.Stage.Live("Lift")!.Value.GlobalPosition3D.Y;
            TrackView Tracks() => user.Find<TrackView>("Tracks");
            Point At(int track, double time) => user.At(Tracks(), Tracks().PlaceOf(track, time));
            user.AddNode(".", "AnimationPlayer");
            user.Click("New clip");
            user.Enter("rise");
            user.Select("Lift");
            user.Click("Insert a key for position");
            user.Click(At(-1, 0.5));
            user.Fill("position y", "4");
            user.Click("Insert a key for position");
            user.Drag(At(0, 0.5), At(0, 1));
            string text = user.Text;
            user.Drag(At(-1, 0), At(-1, 0.25));
            Assert.Equal((1, text), (Height(), user.Text));
            user.Click("Output");
            Assert.Equal(4, Height());

            // A lane that is typed joins those that are shown, and not those of the file.
            user.Click("Animation");
            user.Click(At(-1, 0.5));
            user.Fill("position x", "3");
            Assert.Contains("Transform3D = { position = [3, 2, 0] }", user.Text, StringComparison.Ordinal);
        });
}
