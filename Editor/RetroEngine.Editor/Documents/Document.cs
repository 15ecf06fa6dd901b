namespace RetroEngine.Editor;

/// <summary>
/// An open text file with its history. The text is the truth: every edit of any kind is a change of it.
/// </summary>
internal sealed class Document
{
    /// <summary>The text of a scene or another TOML file that says nothing yet.</summary>
    public const string BlankToml = "format = 1\n";

    private readonly List<TextChange> _history = [];
    private readonly Func<long> _nextOrder;
    private TextFormat _format = TextFormat.Utf8;
    private byte[]? _savedBytes;
    private string _savedText;
    private int _done;
    private object? _gesture;
    private object? _group;

    /// <param name="path">The file's path from the project's root.</param>
    /// <param name="diskPath">Where it is saved.</param>
    /// <param name="blank">The text of a file that does not exist yet.</param>
    /// <param name="nextOrder">Numbers the changes of the whole project.</param>
    public Document(string path, string diskPath, string blank, Func<long> nextOrder)
    {
        Path = path;
        DiskPath = diskPath;
        _nextOrder = nextOrder;
        _savedText = blank;
        ReadDisk();
        Text = _savedText;
    }

    /// <summary>Raised when the text, the path or what is saved has changed.</summary>
    public event Action? Changed;

    public string Path { get; private set; }

    public string DiskPath { get; private set; }

    public string Text { get; private set; }

    public bool HasEdits => Text != _savedText;

    public bool IsDirty => HasEdits || IsMissing;

    /// <summary>Whether the file was deleted outside, so that this is the only copy.</summary>
    public bool IsMissing { get; private set; }

    public TextChange? NextUndo => _done > 0 ? _history[_done - 1] : null;

    public TextChange? NextRedo => _done < _history.Count ? _history[_done] : null;

    public bool HasChangedOnDisk
    {
        get
        {
            byte[]? bytes = SafeFile.ReadOrNull(DiskPath);
            return bytes is null || _savedBytes is null ? bytes != _savedBytes : !bytes.SequenceEqual(_savedBytes);
        }
    }

    /// <summary>Changes the text as one step. Edits in a row with one gesture, such as typing, are one step.</summary>
    public void Edit(string name, string text, object? gesture = null)
    {
        if (text == Text)
        {
            return;
        }

        gesture ??= _group;
        string before = Text;
        if (gesture is not null && gesture.Equals(_gesture))
        {
            _done--;
            before = _history[_done].Revert(Text);
        }

        _history.RemoveRange(_done, _history.Count - _done);
        if (before == text)
        {
            // The gesture has come back to where it began, and leaves no step.
            Show(text);
            return;
        }

        _history.Add(TextChange.Between(before, text) with { Name = name, Order = _nextOrder() });
        _done++;
        Show(text, gesture);
    }

    /// <summary>Makes several edits that are undone together.</summary>
    public void AsOneStep(Action edits)
    {
        _group = new object();
        try
        {
            edits();
        }
        finally
        {
            _group = null;
        }
    }

    public void Undo()
    {
        if (NextUndo is { } change)
        {
            _done--;
            Show(change.Revert(Text));
        }
    }

    public void Redo()
    {
        if (NextRedo is { } change)
        {
            _done++;
            Show(change.Apply(Text));
        }
    }

    public void Save()
    {
        if (IsDirty)
        {
            byte[] bytes = _format.Encode(Text);
            SafeFile.Write(DiskPath, bytes);
            _savedBytes = bytes;
            _savedText = Text;
            IsMissing = false;
            Show(Text);
        }
    }

    /// <summary>
    /// Takes the disk's version, as a step that can be undone. A deleted file's text stays, as unsaved work.
    /// </summary>
    public void Reload()
    {
        KeepOverDisk();
        if (!IsMissing)
        {
            Edit("Reload", _savedText);
        }
    }

    /// <summary>Notes what the disk holds now, and keeps the text as a change of that.</summary>
    public void KeepOverDisk()
    {
        ReadDisk();
        IsMissing = _savedBytes is null;
        Show(Text);
    }

    /// <summary>Follows a move of files. Every step is repaired, so that undo never brings an old path back.</summary>
    public void FollowMove(string path, string diskPath, Func<string, string> repair)
    {
        string original = _history.Take(_done).Reverse().Aggregate(Text, (later, change) => change.Revert(later));
        string repaired = repair(original);
        string current = repaired;
        for (int i = 0; i < _history.Count; i++)
        {
            var step = _history[i];
            original = step.Apply(original);
            string next = repair(original);
            _history[i] = TextChange.Between(repaired, next) with { Name = step.Name, Order = step.Order };
            repaired = next;
            if (i < _done)
            {
                current = next;
            }
        }

        Path = path;
        DiskPath = diskPath;
        ReadDisk();
        Show(current);
    }

    /// <summary>A file that has gone keeps its last text, so that its return is not taken for a conflict.</summary>
    private void ReadDisk()
    {
        byte[]? bytes = SafeFile.ReadOrNull(DiskPath);
        if (bytes is not null)
        {
            _savedText = TextDecoder.Decode(bytes, Path);
            _format = TextFormat.Of(bytes, _savedText);
        }

        _savedBytes = bytes;
    }

    private void Show(string text, object? gesture = null)
    {
        Text = text;
        _gesture = gesture;
        Changed?.Invoke();
    }
}
