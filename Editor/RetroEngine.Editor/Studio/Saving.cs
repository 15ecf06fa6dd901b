namespace RetroEngine.Editor;

/// <summary>Saves documents, asks about unsaved ones, and keeps copies of them in case the editor is killed.</summary>
internal sealed class Saving : IDisposable
{
    private const double KeepSeconds = 0.5;

    private readonly Studio _studio;
    private readonly Delay _keep;

    public Saving(Studio studio)
    {
        _studio = studio;
        _keep = new Delay(KeepSeconds, studio.Guarded(KeepCopies));
        Workspace.DocumentChanged += _ => _keep.Request();
    }

    private Workspace Workspace => _studio.Workspace;

    /// <summary>Saves the tab in front, and the scene that the panels show beside it.</summary>
    public Task SaveCurrent() =>
        Save(new[] { _studio.Pages.Current?.Document, _studio.Scene?.Document }.OfType<Document>().Distinct());

    /// <summary>Saves everything, and tells whether it could.</summary>
    public Task<bool> SaveAll() => Save(Workspace.Documents);

    public Task SaveCopy()
    {
        var document = _studio.Pages.Current!.Document;
        return _studio.Dialogs.Prompt("Save a Copy", "Path in the project", document.Path, "Save", typed =>
        {
            string path = Scene.IsSceneFile(document.Path) ? FileKinds.WithSuffix(typed, Scene.Suffix) : typed;
            Workspace.CreateFile(path, document.Text);
            _studio.Pages.Open(path);
        });
    }

    /// <summary>Asks about all unsaved work before the project closes, and tells whether it may.</summary>
    public Task<bool> SettleAll() => Settle(Workspace.Documents);

    /// <summary>Asks whether to save the changed ones of some documents, and tells whether they may close.</summary>
    public async Task<bool> Settle(IEnumerable<Document> documents)
    {
        const string Discard = "Don't Save";
        _studio.CommitTyping();
        var unsaved = documents.Where(document => document.IsDirty).ToList();
        if (unsaved.Count == 0)
        {
            return true;
        }

        string list = string.Join('\n', unsaved.Select(document => document.Path));
        return await _studio.Dialogs.Ask("Save changes before closing?", list, "Save", Discard, Dialogs.Cancel) switch
        {
            Discard => true,
            Dialogs.Cancel => false,
            _ => await Save(unsaved),
        };
    }

    /// <summary>Drops the copies, when the project is sure to close and the user has decided about its work.</summary>
    public void DropCopies()
    {
        _keep.Cancel();
        _studio.Try(() => Workspace.Recovery.Keep([]));
    }

    public async Task OfferRecovery()
    {
        const string Restore = "Restore";
        const string Later = "Ask Next Time";
        var found = Workspace.Recovery.FindAbandoned();
        if (found.Count > 0)
        {
            string list = string.Join('\n', found.Select(Describe));
            string message = $"The editor ended before these were saved. Undo takes a restored file back.\n\n{list}";
            string answer = await _studio.Dialogs.Ask("Restore unsaved work?", message, Restore, "Discard", Later);
            if (answer == Later)
            {
                return;
            }

            if (answer == Restore)
            {
                await RestoreAll(found);
            }
        }

        Workspace.Recovery.ForgetAbandoned();
    }

    public void Dispose() => _keep.Flush();

    private Task KeepCopies() => Workspace.Recovery.Keep(Workspace.Unsaved);

    private string Describe(UnsavedWork work) => File.GetLastWriteTimeUtc(Workspace.DiskPath(work.Path)) > work.Time
        ? $"{work.Path} (the file has been changed since)"
        : work.Path;

    /// <summary>Restores what it can. If any of it fails this throws, so that the old copies are kept.</summary>
    private async Task RestoreAll(List<UnsavedWork> found)
    {
        string? failure = null;
        foreach (var work in found)
        {
            try
            {
                _studio.Pages.Open(work.Path, evenIfMissing: true).Document.Edit("Restore unsaved work", work.Text);
            }
            catch (Exception refusal) when (EditException.IsRefusal(refusal))
            {
                failure = $"{work.Path} cannot be restored, and will be offered again: {refusal.Message}";
            }
        }

        await KeepCopies();
        if (failure is not null)
        {
            throw new EditException(failure);
        }
    }

    /// <summary>One that cannot be saved does not keep the others from it.</summary>
    private async Task<bool> Save(IEnumerable<Document> documents)
    {
        var unsaved = documents.Where(document => document.IsDirty).ToList();
        var saved = new List<string>();
        foreach (var document in unsaved)
        {
            if (await TrySave(document))
            {
                saved.Add(document.Path);
                _studio.Notify($"Saved {string.Join(", ", saved)}");
            }
        }

        return saved.Count == unsaved.Count;
    }

    private async Task<bool> TrySave(Document document)
    {
        var dialogs = _studio.Dialogs;
        try
        {
            string warning = $"{document.Path} was changed outside the editor.";
            if (document.HasChangedOnDisk && !await dialogs.Confirm("Overwrite the newer file?", warning, "Overwrite"))
            {
                return false;
            }

            Workspace.Save(document);
            return true;
        }
        catch (Exception refusal) when (EditException.IsRefusal(refusal))
        {
            string message = $"{refusal.Message}\n\nYour changes are still here.";
            await dialogs.Ask($"{document.Path} was not saved", message, Dialogs.Ok);
            return false;
        }
    }
}
