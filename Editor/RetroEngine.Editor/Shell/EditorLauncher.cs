namespace RetroEngine.Editor;

/// <summary>Opens the editor from a command line, and says in words why it cannot.</summary>
internal static class EditorLauncher
{
    /// <summary>Runs the editor until it is closed, and gives the exit code.</summary>
    public static int Run(string? project, string? mod, TextWriter errors)
    {
        try
        {
            project = project is null ? null : ProjectFolder.Find(project);
            if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")))
            {
                throw new EditException("the editor needs a desktop, and DISPLAY is not set");
            }

            // Windows wants its windows on a single-threaded apartment, and macOS on the first thread.
            Action run = () => EditorApp.Run(project, mod, EditorHost.OfThisProcess());
            if (OperatingSystem.IsWindows())
            {
                var thread = new Thread(() => run());
                thread.SetApartmentState(ApartmentState.STA);
                thread.Start();
                thread.Join();
            }
            else
            {
                run();
            }

            return 0;
        }
        catch (Exception error)
            when (EditException.IsRefusal(error) || error.Message.Contains("XOpenDisplay", StringComparison.Ordinal))
        {
            errors.WriteLine(
                EditException.IsRefusal(error)
                    ? error.Message
                    : "the editor needs a desktop, and the one that DISPLAY names cannot be reached");
            return 1;
        }
    }
}
