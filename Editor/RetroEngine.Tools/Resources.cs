namespace RetroEngine.Tools;

/// <summary>The files that this assembly carries.</summary>
internal static class Resources
{
    /// <summary>Those whose names begin with a prefix, by the rest of their names.</summary>
    public static Dictionary<string, byte[]> Under(string prefix)
    {
        var assembly = typeof(Resources).Assembly;
        Dictionary<string, byte[]> files = [];
        foreach (string name in assembly.GetManifestResourceNames())
        {
            // A build on Windows leaves its own separator in the names.
            string path = name.Replace('\\', '/');
            if (path.StartsWith(prefix, StringComparison.Ordinal))
            {
                using var stream = assembly.GetManifestResourceStream(name)!;
                byte[] bytes = new byte[stream.Length];
                stream.ReadExactly(bytes);
                files[path[prefix.Length..]] = bytes;
            }
        }

        return files;
    }
}
