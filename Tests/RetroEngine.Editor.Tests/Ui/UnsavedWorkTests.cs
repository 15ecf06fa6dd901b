namespace RetroEngine.Editor.Tests;

using Avalonia.Headless;
using Avalonia.Input;

public sealed class UnsavedWorkTests
{
    private const string Outside = "[[node]]\npath = \"Outside\"\n";

    [Fact]
    public Task Closing_asks_about_unsaved_work() =>
        HeadlessEditor.Use(new TestProject(), async user =>
        {
            user.AddNode(".", "Timer");
            user.Press("Ctrl+W", "Escape", "Ctrl+Q");
            await user.Until(() => user.Sees("Save changes before closing?"));
            user.Click("Cancel");
            Assert.True(user.Scene.Document.IsDirty);
            user.Press("Ctrl+Q");
            await user.Until(() => user.Sees("Save"));
            user.Window.KeyPress(Key.Enter, default, PhysicalKey.Enter, null);
            await user.Until(() => !user.Window.IsVisible);
            Assert.Contains("Timer", user.Project.Read(TestProject.Main), StringComparison.Ordinal);
        });

    [Fact]
    public Task After_a_kill_the_work_is_offered_back_in_the_layout_that_was_left() =>
        HeadlessEditor.Use(new TestProject(), async user =>
        {
            user.AddNode(".", "Timer");
            user.Click("Problems");
            string text = user.Text;
            await user.Until(() =>
                Directory.EnumerateFiles(user.Project.EditorFolder, "unsaved.toml", SearchOption.AllDirectories).Any());
            user.Launch();
            user.Click("Restore");
            Assert.Equal((text, SceneText.Blank), (user.Text, user.Project.Read(TestProject.Main)));
            Assert.True(user.Sees("Problem list"));
        });

    [Fact]
    public Task A_file_changed_outside_is_reloaded_unless_both_have_changed() =>
        HeadlessEditor.Use(new TestProject(), async user =>
        {
            user.Project.Write(TestProject.Main, Outside);
            await user.Until(() => user.Scene.Stage.Find("Outside") is not null);
            user.AddNode(".", "Timer");
            string mine = user.Text;
            user.Project.Write(TestProject.Main, Outside + "# theirs\n");
            await user.Until(() => user.Sees("Keep Mine"));
            user.Click("Reload");
            Assert.Equal((Outside + "# theirs\n", false), (user.Text, user.Scene.Document.IsDirty));
            user.Press("Ctrl+Z");
            Assert.Equal(mine, user.Text);
        });

    [Fact]
    public Task A_file_that_cannot_be_saved_does_not_keep_the_others_from_it() =>
        HeadlessEditor.Use(new TestProject(), user =>
        {
            user.Scene.Document.Edit("Type", Outside);
            user.Studio.Pages.Open("statue.scene.toml").Document.Edit("Type", Outside);
            var locked = new FileInfo(user.Project.PathOf(TestProject.Main)) { IsReadOnly = true };

            user.Press("Ctrl+Shift+Alt+S", "Enter");

            locked.IsReadOnly = false;
            Assert.Equal(Outside, user.Project.Read("statue.scene.toml"));
        });

    [Fact]
    public Task A_project_that_is_broken_in_every_way_still_opens_and_leads_to_its_faults() =>
        HeadlessEditor.Use(
            new TestProject("[[node]]\npath = \"Guard\"\nPatrol = { pace = 3 }\n").With(project =>
            {
                project.Write(
                    "project.toml",
                    project.Read("project.toml") + "csharp = \"Gone.csproj\"\ndisplay.size = 7\n");
                project.Write("broken.lua", "x = 1\nif then\n");
            }),
            async user =>
            {
                await user.Until(() => user.Bench.Problems.All.Count == 4);
                var files = user.Bench.Problems.All.Select(problem => problem.Fault.Location.File).ToList();
                Assert.Equal(user.Bench.Code.Faults[0], user.Bench.Problems.All[0].Fault);
                user.Click("Problems");
                user.Click(user.Row("Problem list", $"{files.IndexOf("broken.lua")}"));
                user.Type("-- ");
                Assert.Equal("x = 1\n-- if then\n", user.Text);
            });
}
