namespace RetroEngine.Editor;

/// <summary>A script or another text file.</summary>
internal sealed class TextPage : EditorPage
{
    private readonly CodeEditor _editor;

    public TextPage(Document document)
        : base(document)
    {
        _editor = new CodeEditor(document);
        Child = _editor;
    }

    public override IconKind Icon => ContentPath.Extension(Document.Path) == FileKinds.ScriptSuffix
        ? IconKind.ScriptTextOutline
        : IconKind.FileDocumentOutline;

    public override void Reveal(int line, int column) => _editor.Reveal(line, column);

    public override void Enter() => _editor.Enter();

    public override void Dispose() => _editor.Dispose();
}
