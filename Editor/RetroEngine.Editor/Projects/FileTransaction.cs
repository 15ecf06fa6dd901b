namespace RetroEngine.Editor;

/// <summary>Writes and moves several files. If one fails, those before it are put back.</summary>
internal sealed class FileTransaction
{
    private readonly List<(Action Apply, Action Revert)> _steps = [];

    public static void RemoveIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Any())
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public void Write(string path, byte[] before, byte[] after) =>
        _steps.Add((() => SafeFile.Write(path, after), () => SafeFile.Write(path, before)));

    public void Move(string from, string to) => _steps.Add((() => MoveFile(from, to), () => MoveFile(to, from)));

    public void Commit()
    {
        int done = 0;
        try
        {
            for (; done < _steps.Count; done++)
            {
                _steps[done].Apply();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            while (done > 0)
            {
                _steps[--done].Revert();
            }

            throw new EditException($"nothing was changed: {error.Message}");
        }
    }

    private static void MoveFile(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        File.Move(from, to);
    }
}
