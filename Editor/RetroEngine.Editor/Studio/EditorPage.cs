namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>What one tab shows: a document, in the view that suits it.</summary>
internal abstract class EditorPage : Decorator, IDisposable
{
    protected EditorPage(Document document)
    {
        Document = document;
        Focusable = true;
        FocusAdorner = null;
    }

    public Document Document { get; }

    /// <summary>The scene that it edits, if it is a scene's page.</summary>
    public virtual OpenScene? Scene => null;

    /// <summary>Whether it shows a scene in 2D.</summary>
    public virtual bool IsFlat => false;

    public virtual string Title => ContentPath.FileName(Document.Path);

    public abstract IconKind Icon { get; }

    /// <summary>Shows a place in the document's text.</summary>
    public abstract void Reveal(int line, int column);

    /// <summary>Gives the keyboard to the page's main control.</summary>
    public abstract void Enter();

    public abstract void Dispose();
}
