namespace RetroEngine;

/// <summary>Writes a file so that a kill or a full disk leaves the old contents or the new, never a part.</summary>
internal static class AtomicFile
{
    /// <summary>Writes to the disk itself before it renames; the old file moves to <paramref name="aside"/>.</summary>
    public static void Write(string path, ReadOnlySpan<byte> contents, string? aside = null)
    {
        path = Path.GetFullPath(path);
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
        var temporary = path + ".tmp";
        var file = new FileStream(temporary, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
        try
        {
            using (file)
            {
                file.Write(contents);
                file.Flush(flushToDisk: true);
            }

            if (aside is null)
            {
                File.Move(temporary, path, overwrite: true);
            }
            else
            {
                File.Replace(temporary, path, aside);
            }
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }
}
