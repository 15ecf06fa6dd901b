using System.Globalization;

namespace RetroEngine.Editor;

/// <summary>Moves and deletes the project's files, in steps that can be undone.</summary>
internal sealed class FileHistory(Workspace workspace)
{
    private readonly Stack<FileStep> _done = [];
    private readonly Stack<FileStep> _undone = [];

    public FileStep? NextUndo => _done.TryPeek(out var step) ? step : null;

    public FileStep? NextRedo => _undone.TryPeek(out var step) ? step : null;

    /// <summary>Renames or moves files and folders, and repairs every reference to them; or changes nothing.</summary>
    public void Move(params IReadOnlyList<PathMove> moves) => Do(
        $"Move {Describe([.. moves.Select(move => move.From)])}",
        () => new FileMove(workspace, moves).Run(),
        () => new FileMove(workspace, [.. moves.Select(move => move.Reversed)]).Run());

    /// <summary>Moves files and folders to the editor's trash; or changes nothing.</summary>
    public void Delete(params IReadOnlyList<string> paths)
    {
        foreach (string path in paths)
        {
            workspace.RequireMovable(path, "deleted");
        }

        string time = DateTime.Now.ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture);
        string trash = Path.Join(workspace.StateFolder, "trash", $"{time}-{Path.GetRandomFileName()}");
        Do(
            $"Delete {Describe(paths)}",
            () => Carry(paths, workspace.WriteFolder, trash),
            () => Carry(paths, trash, workspace.WriteFolder));
    }

    public void Undo()
    {
        _done.Peek().Revert();
        _undone.Push(_done.Pop());
    }

    public void Redo()
    {
        _undone.Peek().Apply();
        _done.Push(_undone.Pop());
    }

    private static string Describe(IReadOnlyList<string> paths) =>
        paths is [var only] ? ContentPath.FileName(only) : $"{paths.Count} items";

    private void Do(string name, Action apply, Action revert)
    {
        apply();
        _done.Push(new FileStep(name, workspace.NextOrder(), apply, revert));
        _undone.Clear();
    }

    private void Carry(IReadOnlyList<string> paths, string from, string to)
    {
        if (paths.FirstOrDefault(path => !Path.Exists(Path.Join(from, path))) is { } gone)
        {
            throw new EditException($"nothing was changed: {Path.Join(from, gone)} no longer exists");
        }

        var files = paths.SelectMany(path => Folders.FilesAt(from, path)).ToList();
        var transaction = new FileTransaction(workspace.Recovery.Journal);
        files.ForEach(file => transaction.Move(Path.Join(from, file), Path.Join(to, file)));
        transaction.Commit();
        foreach (string path in paths)
        {
            Folders.MoveEmptied(Path.Join(from, path), Path.Join(to, path));
        }

        workspace.NotifyChanged(files);
    }
}
