namespace RetroEngine;

/// <summary>Keeps each file beside its previous good version, so that no single mishap loses both.</summary>
internal sealed class DiskStore(string folder, Action<string> warn) : IUserStore
{
    private const string Kind = "RetroEngine data";
    private const string Backup = ".bak";
    private const string Damaged = ".damaged";

    public IEnumerable<string> List()
    {
        try
        {
            List<string> names = [];
            if (Exists(Path.Combine(folder, UserFileNames.Settings)))
            {
                names.Add(UserFileNames.Settings);
            }

            var saves = new DirectoryInfo(Path.Combine(folder, UserFileNames.SavesFolder));
            if (saves.Exists)
            {
                names.AddRange(saves.EnumerateFiles()
                    .Select(file => file.Extension == Backup ? file.Name[..^Backup.Length] : file.Name)
                    .Where(name => name.EndsWith(UserFileNames.SaveExtension, StringComparison.Ordinal))
                    .Select(name => UserFileNames.SavesFolder + name));
            }

            return names;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UserDataException(error.Message);
        }
    }

    public byte[] Read(string name)
    {
        var path = Path.Combine(folder, name);
        if (Open(path) is { } current)
        {
            return current;
        }

        var previous = Open(path + Backup) ?? throw new UserDataException("it is damaged, and has no good backup");
        warn($"{path}: damaged or missing; using the version before it");
        return previous;
    }

    public void Write(string name, byte[]? contents)
    {
        var path = Path.Combine(folder, name);
        try
        {
            if (contents is null)
            {
                // The backup goes first, or a kill in between would bring an older save back.
                File.Delete(path + Backup);
                File.Delete(path);
                return;
            }

            AtomicFile.Write(path, Envelope.Seal(Kind, contents), PlaceForOld(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UserDataException(error.Message);
        }
    }

    private static bool Exists(string path) => File.Exists(path) || File.Exists(path + Backup);

    /// <summary>Where the present file goes when it is replaced; it throws if a newer version wrote it.</summary>
    private static string? PlaceForOld(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        // A damaged file must not push out the good backup, and is kept for whoever can mend it.
        return path + (Open(path) is null ? Damaged : Backup);
    }

    private static byte[]? Open(string path)
    {
        try
        {
            return Envelope.Open(Kind, File.ReadAllBytes(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
