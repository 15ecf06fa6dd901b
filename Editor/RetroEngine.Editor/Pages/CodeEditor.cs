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
        _editor = new TextEditor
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
        area.SelectionBrush = Palette.Selected;
        area.TextView.CurrentLineBackground = Palette.Hover;
        area.TextView.CurrentLineBorder = Palette.Hover.Pen(0);

        // The margins are the line numbers, and a dotted line that a gap replaces.
        area.LeftMargins[0].Margin = new Thickness(0, 0, 8, 0);
        area.LeftMargins[^1].Opacity = 0;
        Child = _editor;
        DropOwnUndo();
        _editor.TextChanged += (_, _) => OnTyped();
        this.InterceptKeys(UseKey);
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
        var own = bindings.Where(binding =>
            binding.Command == ApplicationCommands.Undo || binding.Command == ApplicationCommands.Redo);
        own.ToList().ForEach(binding => bindings.Remove(binding));
    }

    private bool UseKey(KeyEventArgs press)
    {
        if (press.Key is not (Key.K or Key.OemQuestion) || !press.KeyModifiers.HasCommand())
        {
            return false;
        }

        ToggleComment();
        return true;
    }

    private void OnTyped()
    {
        if (_isSyncing)
        {
            return;
        }

        if (Environment.TickCount64 - _lastTyped > PauseMilliseconds)
        {
            _gesture = new object();
        }

        _lastTyped = Environment.TickCount64;
        Syncing(() => _document.Edit("Typing", _editor.Text, _gesture));
    }

    private void Sync()
    {
        if (_isSyncing || _editor.Text == _document.Text)
        {
            return;
        }

        var change = TextChange.Between(_editor.Text, _document.Text);
        Syncing(() => _editor.Document.Replace(change.At, change.Removed.Length, change.Inserted));
        _editor.Select(change.At + change.Inserted.Length, 0);
        _editor.TextArea.Caret.BringCaretToView();
    }

    /// <summary>Copies a change from one side to the other, without its coming back.</summary>
    private void Syncing(Action copy)
    {
        _isSyncing = true;
        try
        {
            copy();
        }
        finally
        {
            _isSyncing = false;
        }
    }

    private void ToggleComment()
    {
        string mark = ContentPath.Extension(_document.Path) switch
        {
            FileKinds.ScriptSuffix => "--",
            ".cs" => "//",
            _ => "#",
        };
        var text = _editor.Document;
        int start = _editor.SelectionStart;
        int end = start + Math.Max(_editor.SelectionLength - 1, 0);
        string WordsOf(DocumentLine line) => text.GetText(line).TrimStart();

        var selected = text.Lines.Where(line => line.EndOffset >= start && line.Offset <= end);
        var lines = selected.Where(line => WordsOf(line).Length > 0).ToList();
        bool isCommented = lines.TrueForAll(line => WordsOf(line).StartsWith(mark, StringComparison.Ordinal));
        using var update = text.RunUpdate();
        foreach (var line in lines)
        {
            string words = WordsOf(line);
            int at = line.EndOffset - words.Length;
            if (isCommented)
            {
                text.Remove(at, words.StartsWith(mark + " ", StringComparison.Ordinal) ? mark.Length + 1 : mark.Length);
            }
            else
            {
                text.Insert(at, mark + " ");
            }
        }
    }
}
