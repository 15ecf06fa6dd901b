namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Threading;
using AvaloniaEdit;
using AvaloniaEdit.Document;

/// <summary>Edits a document as text, with highlighting. Its changes are steps of the document's own history.</summary>
internal sealed class CodeEditor : Decorator, IDisposable
{
    // Typing with no longer pause than this is undone as one step.
    private const int PauseMilliseconds = 800;

    private readonly Document _document;
    private readonly TextEditor _editor;
    private object _gesture = new();
    private long _lastTyped;
    private bool _isSyncing;

    public CodeEditor(Document document)
    {
        _document = document;
        Child = _editor = new TextEditor
        {
            Document = new TextDocument(document.Text) { UndoStack = { SizeLimit = 0 } },
            ShowLineNumbers = true,
            FontFamily = Palette.Monospace,
            FontSize = 13.5,
            Background = Palette.Well,
            Foreground = Palette.Text,
            LineNumbersForeground = Palette.Muted.Faded(0.6),
            Padding = new Thickness(8, 6, 0, 0),
            SyntaxHighlighting = Highlighting.For(document.Path),
            Options =
            {
                ConvertTabsToSpaces = true,
                IndentationSize = 2,
                HighlightCurrentLine = true,
                EnableHyperlinks = false,
                EnableEmailHyperlinks = false,
            },
        }.Named("Code");
        var area = _editor.TextArea;
        (area.SelectionBrush, area.TextView.CurrentLineBackground, area.TextView.CurrentLineBorder) = (
            Palette.Selected,
            Palette.Hover,
            Palette.Hover.Pen(0));
        (area.LeftMargins[0].Margin, area.LeftMargins[^1].Opacity) = (new Thickness(0, 0, 8, 0), 0);
        DropOwnUndo();
        _editor.TextChanged += (_, _) => OnTyped();
        this.InterceptKeys(press =>
            press is { Key: Key.K or Key.OemQuestion } && press.KeyModifiers.HasCommand() && ToggleComment());
        document.Changed += Sync;
    }

    public void Enter() => Dispatcher.UIThread.Post(() => _editor.TextArea.Focus(), DispatcherPriority.Loaded);

    public void Reveal(int line, int column)
    {
        line = Math.Clamp(line, 1, _editor.Document.LineCount);
        _editor.CaretOffset = _editor.Document.GetOffset(line, Math.Max(column, 1));
        Dispatcher.UIThread.Post(() => _editor.ScrollToLine(line), DispatcherPriority.Loaded);
        Enter();
    }

    public void Dispose() => _document.Changed -= Sync;

    private void DropOwnUndo()
    {
        var bindings = _editor.TextArea.DefaultInputHandler.CommandBindings;
        foreach (
            var binding in bindings
                .Where(binding =>
                    binding.Command == ApplicationCommands.Undo || binding.Command == ApplicationCommands.Redo)
                .ToList())
        {
            bindings.Remove(binding);
        }
    }

    private void OnTyped()
    {
        if (!_isSyncing)
        {
            _gesture = Environment.TickCount64 - _lastTyped > PauseMilliseconds ? new object() : _gesture;
            (_lastTyped, _isSyncing) = (Environment.TickCount64, true);
            try
            {
                _document.Edit("Typing", _editor.Text, _gesture);
            }
            finally
            {
                _isSyncing = false;
            }
        }
    }

    private void Sync()
    {
        if (!_isSyncing && _editor.Text != _document.Text)
        {
            var change = TextChange.Between(_editor.Text, _document.Text);
            _isSyncing = true;
            _editor.Document.Replace(change.At, change.Removed.Length, change.Inserted);
            _editor.Select(change.At + change.Inserted.Length, 0);
            _editor.TextArea.Caret.BringCaretToView();
            _isSyncing = false;
        }
    }

    private bool ToggleComment()
    {
        string mark = ContentPath.Extension(_document.Path) switch
        {
            ".lua" => "--",
            ".cs" => "//",
            _ => "#",
        };
        var text = _editor.Document;
        var (start, end) = (_editor.SelectionStart, _editor.SelectionStart + Math.Max(_editor.SelectionLength - 1, 0));
        var lines = text
            .Lines.Where(line => line.EndOffset >= start && line.Offset <= end && text.GetText(line).Trim().Length > 0)
            .ToList();
        bool isCommented = lines.TrueForAll(line =>
            text.GetText(line).TrimStart().StartsWith(mark, StringComparison.Ordinal));
        using var update = text.RunUpdate();
        foreach (var line in lines)
        {
            string words = text.GetText(line).TrimStart();
            int removed =
                !isCommented ? 0
                : words.StartsWith(mark + " ", StringComparison.Ordinal) ? mark.Length + 1
                : mark.Length;
            text.Replace(line.EndOffset - words.Length, removed, isCommented ? "" : mark + " ");
        }

        return true;
    }
}
