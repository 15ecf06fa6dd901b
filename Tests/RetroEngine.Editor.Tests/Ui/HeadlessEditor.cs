namespace RetroEngine.Editor.Tests;

using Avalonia;
using Avalonia.Headless;

/// <summary>The one headless Avalonia that every UI test of the process runs in, drawing real pixels.</summary>
internal static class HeadlessEditor
{
    private static readonly Lazy<HeadlessUnitTestSession> Session = new(() =>
        HeadlessUnitTestSession.StartNew(typeof(HeadlessEditor), AvaloniaTestIsolationLevel.PerAssembly));

    public static AppBuilder BuildAvaloniaApp() =>
        AppBuilder
            .Configure<EditorApp>()
            .UseSkia()
            .UseHarfBuzz()
            .WithInterFont()
            .UseHeadless(new() { UseHeadlessDrawing = false });

    /// <summary>Opens a project in a window, and runs a test as its user.</summary>
    public static Task Use(TestProject project, Func<User, Task> test) => Use(project, opensProject: true, test);

    public static Task Use(TestProject project, bool opensProject, Func<User, Task> test)
    {
        async Task<bool> Run()
        {
            using (project)
            {
                using var user = new User(project, opensProject);
                await test(user);
                Assert.Null(user.Window.Bench?.Studio.FirstBug);
            }

            return true;
        }

        return Session.Value.Dispatch(Run, TestContext.Current.CancellationToken);
    }

    public static Task Use(TestProject project, Action<User> test) => Use(project, user =>
    {
        test(user);
        return Task.CompletedTask;
    });
}
