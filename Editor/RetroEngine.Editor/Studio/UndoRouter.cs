namespace RetroEngine.Editor;

/// <summary>Sends undo and redo to the latest change that is in view: of the page, the scene or the files.</summary>
internal sealed class UndoRouter(Studio studio)
{
    public void Undo()
    {
        var files = studio.Workspace.History;
        var steps = StepsOf(document => document.NextUndo, document => document.Undo(), files.NextUndo, files.Undo);
        Run("Undo", steps.MaxBy(step => step.Order));
    }

    public void Redo()
    {
        var files = studio.Workspace.History;
        var steps = StepsOf(document => document.NextRedo, document => document.Redo(), files.NextRedo, files.Redo);
        Run("Redo", steps.MinBy(step => step.Order));
    }

    private IEnumerable<Step> StepsOf(
        Func<Document, TextChange?> nextOf, Action<Document> run, FileStep? nextOfFiles, Action runFiles)
    {
        // In a text page, undo must never run on into a scene that cannot be seen.
        bool staysInPage = studio.Pages.IsInOtherPage;
        Document?[] documents = [studio.Pages.Current?.Document, staysInPage ? null : studio.Scene?.Document];
        foreach (var document in documents.OfType<Document>())
        {
            if (nextOf(document) is { } change)
            {
                yield return new Step(change.Name, change.Order, () => run(document));
            }
        }

        if (nextOfFiles is not null && !staysInPage)
        {
            yield return new Step(nextOfFiles.Name, nextOfFiles.Order, runFiles);
        }
    }

    private void Run(string verb, Step? step)
    {
        step?.Run();
        studio.Notify(step is null ? $"Nothing to {verb.ToLowerInvariant()}" : $"{verb}: {step.Name}");
    }

    private sealed record Step(string Name, long Order, Action Run);
}
