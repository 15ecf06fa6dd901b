namespace RetroEngine.Editor;

/// <summary>Sends undo and redo to the latest change that is in view: of the page, the scene or the files.</summary>
internal sealed class UndoRouter(Studio studio)
{
    // In a text page, undo must never run on into a scene that cannot be seen.
    private bool IsInOtherPage => studio.Pages.Current is { IsKeyboardFocusWithin: true } and not ScenePage;

    private IEnumerable<Document> Documents =>
        new[] { studio.Pages.Current?.Document, IsInOtherPage ? null : studio.Scene?.Document }.OfType<Document>();

    private FileHistory? Files => IsInOtherPage ? null : studio.Workspace.History;

    public void Undo() =>
        Run(
            "undo",
            Documents
                .Select(document => new Step(document.NextUndo?.Name, document.NextUndo?.Order, document.Undo))
                .Append(new Step(Files?.NextUndo?.Name, Files?.NextUndo?.Order, () => Files!.Undo()))
                .MaxBy(step => step.Order)!);

    public void Redo() =>
        Run(
            "redo",
            Documents
                .Select(document => new Step(document.NextRedo?.Name, document.NextRedo?.Order, document.Redo))
                .Append(new Step(Files?.NextRedo?.Name, Files?.NextRedo?.Order, () => Files!.Redo()))
                .MinBy(step => step.Order)!);

    private void Run(string verb, Step step)
    {
        if (step.Order is not null)
        {
            step.Run();
        }

        studio.Notify(step.Order is null ? $"Nothing to {verb}" : $"{Ui.Caption(verb)}: {step.Name}");
    }

    private sealed record Step(string? Name, long? Order, Action Run);
}
