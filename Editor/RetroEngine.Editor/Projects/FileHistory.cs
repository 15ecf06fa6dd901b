namespace RetroEngine.Editor;

/// <summary>Moves and deletes the project's files, in steps that can be undone.</summary>
internal sealed class FileHistory(Workspace workspace)
{
    private readonly Stack<FileStep> _done = [];
    private readonly Stack<FileStep> _undone = [];

    public FileStep? NextUndo => _done.TryPeek(out var step) ? step : null;

    public FileStep? NextRedo => _undone.TryPeek(out var step) ? step : null;

    /// <summary>Renames or moves a file or a folder, and repairs every reference to it; or changes nothing.</summary>
    public void Move(string from, string to) =>
        Do(
            new FileStep(
                $"Move {ContentPath.FileName(from)}",
                workspace.NextOrder(),
                () => new FileMove(workspace, from, to).Run(),
                () => new FileMove(workspace, to, from).Run()));

    /// <summary>Moves a file or a folder to the editor's trash.</summary>
    public void Delete(string path)
    {
        if (workspace.IsReadOnly(path))
        {
            throw new EditException($"{path} is the game's own, and a mod cannot delete it");
        }

        string trash = Path.Join(workspace.StateFolder, "trash", Path.GetRandomFileName());
        string[] files = [.. FileMove.FilesAt(workspace.WriteFolder, path)];
        Do(
            new FileStep(
                $"Delete {ContentPath.FileName(path)}",
                workspace.NextOrder(),
                () => Carry(files, workspace.WriteFolder, trash, path),
                () => Carry(files, trash, workspace.WriteFolder, path)));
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

    private void Do(FileStep step)
    {
        step.Apply();
        _done.Push(step);
        _undone.Clear();
    }

    private void Carry(string[] files, string from, string to, string top)
    {
        var transaction = new FileTransaction(workspace.Journal);
        Array.ForEach(files, file => transaction.Move(Path.Join(from, file), Path.Join(to, file)));
        transaction.Commit();
        FileTransaction.RemoveIfEmpty(Path.Join(from, top));
        if (files.Length == 0)
        {
            Directory.CreateDirectory(Path.Join(to, top));
        }

        workspace.NotifyChanged(files);
    }
}

/// <summary>One step of a <see cref="FileHistory"/>.</summary>
internal sealed record FileStep(string Name, long Order, Action Apply, Action Revert);
