namespace RetroEngine.Editor.Tests;

public sealed class WelcomeTests
{
    [Theory]
    [InlineData("2D", SceneMode.Flat)]
    [InlineData("3D", SceneMode.Spatial)]
    internal Task A_new_project_starts_from_a_template(string template, SceneMode mode) =>
        HeadlessEditor.Use(new TestProject(), opensProject: false, async user =>
        {
            user.Click("New Project…");
            user.Click(template);
            user.Fill("Folder", user.Project.PathOf("fresh"));
            await user.Until(() => user.Window.Bench is not null);
            Assert.Equal((mode, 0), (user.Page.Mode, user.Scene.Stage.Problems.Count));

            user.Press("Ctrl+N", "Enter");
            Assert.Equal(("scene", mode), (user.Scene.Name, user.Page.Mode));
        });

    [Fact]
    public Task Without_a_project_a_recent_one_is_offered() =>
        HeadlessEditor.Use(new TestProject(), user =>
        {
            user.Launch(opensProject: false);
            Assert.Null(user.Window.Bench);
            user.DoubleClick(user.Row("Recent projects", user.Project.Root));
            Assert.Equal(TestProject.Main, user.Scene.Path);
        });
}
