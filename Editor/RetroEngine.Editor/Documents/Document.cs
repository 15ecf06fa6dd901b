namespace RetroEngine.Editor;

/// <summary>
/// An open text file with its history. The text is the truth: every edit of any kind is a change of it.
/// </summary>
internal sealed class Document
{
    private readonly List<TextChange> _history = [];
    private readonly Func<long> _nextOrder;
    private readonly string _blank;
    private TextFormat _format = TextFormat.Utf8;
    private byte[]? _savedBytes;
    private string _savedText = "";
    private int _done;
    private object? _gesture;
    private object? _group;

    /// <param name="path">The file's path from the project's root.</param>
    /// <param name="diskPath">Where it is saved.</param>
    /// <param name="blank">The text of a file that does not exist yet.</param>
    /// <param name="nextOrder">Numbers the changes of the whole project.</param>
    public Document(string path, string diskPath, string blank, Func<long> nextOrder)
    {
        (Path, DiskPath, _blank, _nextOrder) = (path, diskPath, blank, nextOrder);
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

    public bool HasChangedOnDisk =>
        SafeFile.ReadOrNull(DiskPath) is var bytes
        && (bytes is null != _savedBytes is null || !bytes.AsSpan().SequenceEqual(_savedBytes));

    /// <summary>
    /// Changes the text as one step. Edits in a row with the same gesture, such as typing, are one step.
    /// </summary>
    public void Edit(string name, string text, object? gesture = null)
    {
        if (text == Text)
        {
            return;
        }

        gesture ??= _group;
        string before = gesture is not null && gesture.Equals(_gesture) ? _history[--_done].Revert(Text) : Text;
        _history.RemoveRange(_done, _history.Count - _done);
        if (before != text)
        {
            _history.Add(TextChange.Between(before, text) with { Name = name, Order = _nextOrder() });
            _done++;
        }

        Show(text, before != text ? gesture : null);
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
            (_savedBytes, _savedText, IsMissing) = (bytes, Text, false);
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
        string text = _history.Take(_done).Reverse().Aggregate(Text, (later, change) => change.Revert(later));
        string repaired = repair(text);
        string current = repaired;
        for (int i = 0; i < _history.Count; i++)
        {
            text = _history[i].Apply(text);
            string next = repair(text);
            _history[i] = TextChange.Between(repaired, next) with
            {
                Name = _history[i].Name,
                Order = _history[i].Order,
            };
            repaired = next;
            current = i < _done ? next : current;
        }

        (Path, DiskPath) = (path, diskPath);
        ReadDisk();
        Show(current);
    }

    private void ReadDisk()
    {
        byte[]? bytes = SafeFile.ReadOrNull(DiskPath);
        _savedText = bytes is null ? _blank : TextDecoder.Decode(bytes, Path);
        _format = bytes is null ? _format : TextFormat.Of(bytes, _savedText);
        _savedBytes = bytes;
    }

    private void Show(string text, object? gesture = null)
    {
        (Text, _gesture) = (text, gesture);
        Changed?.Invoke();
    }
}
