using System.Text;

namespace RetroEngine.Editor;

/// <summary>
/// Writes and moves several files, all or none. A journal lets the next start take back one that was killed.
/// </summary>
/// <param name="journal">The file that lists the steps while they are under way.</param>
internal sealed class FileTransaction(string journal)
{
    private readonly DataList _steps = [];

    public static void RemoveIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Any())
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>
    /// Takes back the steps of an unfinished transaction, except where a file has changed again since.
    /// </summary>
    public static void RollBack(string journal)
    {
        if (!File.Exists(journal))
        {
            return;
        }

        foreach (var step in TomlReader.Read(File.ReadAllText(journal), journal).ListAt("steps").Reverse())
        {
            var (file, target) = (step.TextAt("file"), step.TextAt("to"));
            if (
                target.Length == 0
                && SafeFile.ReadOrNull(file) is { } bytes
                && bytes.SequenceEqual(BytesAt(step, "after")))
            {
                SafeFile.Write(file, BytesAt(step, "before"));
            }
            else if (File.Exists(target) && !File.Exists(file))
            {
                MoveFile(target, file);
            }
        }

        File.Delete(journal);
    }

    public void Write(string path, byte[] before, byte[] after) =>
        _steps.Add(
            new DataTable
            {
                ["file"] = path,
                ["before"] = Convert.ToBase64String(before),
                ["after"] = Convert.ToBase64String(after),
            });

    public void Move(string from, string to) => _steps.Add(new DataTable { ["file"] = from, ["to"] = to });

    public void Commit()
    {
        try
        {
            Apply();
            File.Delete(journal);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            RollBack(journal);
            throw new EditException($"nothing was changed: {error.Message}");
        }
    }

    /// <summary>Writes the journal and takes the steps. They are not final until the journal is gone.</summary>
    public void Apply()
    {
        SafeFile.Write(journal, Encoding.UTF8.GetBytes($"steps = {_steps}\n"));
        foreach (var step in _steps)
        {
            if (step.TextAt("to") is { Length: > 0 } target)
            {
                MoveFile(step.TextAt("file"), target);
            }
            else
            {
                SafeFile.Write(step.TextAt("file"), BytesAt(step, "after"));
            }
        }
    }

    private static byte[] BytesAt(DataValue step, string key) => Convert.FromBase64String(step.TextAt(key));

    private static void MoveFile(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        File.Move(from, to);
    }
}
