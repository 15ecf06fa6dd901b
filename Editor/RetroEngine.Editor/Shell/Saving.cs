namespace RetroEngine.Editor;

/// <summary>Saves documents, asks about unsaved ones, and keeps copies of them in case the editor is killed.</summary>
internal sealed class Saving : IDisposable
{
    private readonly Studio _studio;
    private readonly Delay _keep;

    public Saving(Studio studio)
    {
        _studio = studio;
        _keep = new Delay(0.5, () => studio.Try(() => Workspace.Recovery.Keep(Workspace.Documents)));
        Workspace.DocumentChanged += _ => _keep.Request();
    }

    private Workspace Workspace => _studio.Workspace;

    public Task SaveCurrent() =>
        Save([.. new[] { _studio.Pages.Current?.Document, _studio.Scene?.Document }.OfType<Document>().Distinct()]);

    public Task<bool> SaveAll() => Save([.. Workspace.Documents]);

    public Task SaveCopy()
    {
        var document = _studio.Pages.Current!.Document;
        return _studio.Dialogs.Prompt("Save a Copy", "Path in the project", document.Path, "Save", path =>
        {
            path = Scene.IsSceneFile(document.Path) ? FileActions.WithSuffix(path, Scene.Suffix) : path;
            Workspace.CreateFile(path, document.Text);
            _studio.Pages.Open(path);
        });
    }

    /// <summary>Asks about all unsaved work before the project closes, and tells whether it may.</summary>
    public async Task<bool> SettleAll()
    {
        if (!await Settle([.. Workspace.Documents]))
        {
            return false;
        }

        _keep.Cancel();
        _studio.Try(() => Workspace.Recovery.Keep([]));
        return true;
    }

    /// <summary>
    /// Asks whether to save those of some documents that have changed, and tells whether they may close.
    /// </summary>
    public async Task<bool> Settle(IReadOnlyList<Document> documents)
    {
        const string Discard = "Don't Save";
        _studio.CommitTyping();
        var unsaved = documents.Where(document => document.IsDirty).ToList();
        string answer =
            unsaved.Count == 0
                ? Discard
                : await _studio.Dialogs.Ask(
                    "Save changes before closing?",
                    string.Join('\n', unsaved.Select(document => document.Path)),
                    "Save",
                    Discard,
                    Dialogs.Cancel);
        return answer == Discard || (answer != Dialogs.Cancel && await Save(unsaved));
    }

    public async Task OfferRecovery()
    {
        const string Restore = "Restore";
        const string Later = "Ask Next Time";
        var found = Workspace.Recovery.FindAbandoned();
        string list = string.Join(
            '\n',
            found.Select(work =>
                work.Path
                + (
                    File.GetLastWriteTimeUtc(Workspace.DiskPath(work.Path)) > work.Time
                        ? " (the file has been changed since)"
                        : "")));
        string answer =
            found.Count == 0
                ? ""
                : await _studio.Dialogs.Ask(
                    "Restore unsaved work?",
                    $"The editor ended before these were saved. Undo takes a restored file back.\n\n{list}",
                    Restore,
                    "Discard",
                    Later);
        if (answer == Restore)
        {
            found.ForEach(work =>
                _studio.Pages.Open(work.Path, evenIfMissing: true).Document.Edit("Restore unsaved work", work.Text));
            await Workspace.Recovery.Keep(Workspace.Documents);
        }

        if (answer != Later)
        {
            Workspace.Recovery.ForgetAbandoned();
        }
    }

    public void Dispose() => _keep.Flush();

    private async Task<bool> Save(List<Document> documents)
    {
        var unsaved = documents.FindAll(document => document.IsDirty);
        foreach (var document in unsaved)
        {
            try
            {
                if (
                    document.HasChangedOnDisk
                    && await _studio.Dialogs.Ask(
                        "Overwrite the newer file?",
                        $"{document.Path} was changed outside the editor.",
                        "Overwrite",
                        Dialogs.Cancel) == Dialogs.Cancel)
                {
                    return false;
                }

                Workspace.Save(document);
                _studio.Notify($"Saved {string.Join(", ", unsaved.Select(saved => saved.Path))}");
            }
            catch (Exception refusal) when (EditException.IsRefusal(refusal))
            {
                await _studio.Dialogs.Ask(
                    $"{document.Path} was not saved",
                    $"{refusal.Message}\n\nYour changes are still here.",
                    "OK");
                return false;
            }
        }

        return true;
    }
}
