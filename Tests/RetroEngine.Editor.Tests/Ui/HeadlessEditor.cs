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
    public static Task Use(TestProject project, Func<User, Task> test) =>
        Session.Value.Dispatch(
            async () =>
            {
                using (project)
                {
                    using var user = new User(project);
                    await test(user);
                    Assert.Null(user.Window.Bench?.Studio.FirstBug);
                }

                return true;
            },
            TestContext.Current.CancellationToken);

    public static Task Use(TestProject project, Action<User> test) => Use(project, user =>
        {
            test(user);
            return Task.CompletedTask;
        });
}
