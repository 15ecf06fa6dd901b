namespace RetroEngine.Editor;

/// <summary>Opens the editor from a command line, and says in words why it cannot.</summary>
internal static class EditorLauncher
{
    /// <summary>Runs the editor until it is closed, and gives the exit code.</summary>
    public static int Run(string? project, string? mod, TextWriter errors)
    {
        // Windows wants its windows on a single-threaded apartment, and macOS on the first thread.
        if (!OperatingSystem.IsWindows())
        {
            return RunHere(project, mod, errors);
        }

        int exitCode = 0;
        var thread = new Thread(() => exitCode = RunHere(project, mod, errors));
        thread.SetApartmentState(ApartmentState.STA);
        thread.Start();
        thread.Join();
        return exitCode;
    }

    private static int RunHere(string? project, string? mod, TextWriter errors)
    {
        try
        {
            string? root = project is null ? null : ProjectFolder.Find(project);
            if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")))
            {
                throw new EditException("the editor needs a desktop, and DISPLAY is not set");
            }

            EditorApp.Run(root, mod, EditorHost.OfThisProcess());
            return 0;
        }
        catch (Exception refusal) when (EditException.IsRefusal(refusal))
        {
            errors.WriteLine(refusal.Message);
            return 1;
        }
        catch (Exception error) when (error.Message.Contains("XOpenDisplay", StringComparison.Ordinal))
        {
            // Avalonia throws a plain Exception for this.
            errors.WriteLine("the editor needs a desktop, and the one that DISPLAY names cannot be reached");
            return 1;
        }
    }
}
