namespace RetroEngine.Testing;

/// <summary>Finds the checkout's own files from a test.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "RetroEngine.sln"))
        ? folder
        : FindRoot(Path.GetDirectoryName(folder)
            ?? throw new DirectoryNotFoundException("the tests are not inside a checkout"));
}
