namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>
/// A text box that commits on Enter or when it is left. Shift+Enter starts a line, and Escape drops the change.
/// </summary>
internal sealed class TextField : TextBox
{
    private readonly Action<string> _commit;
    private string _shown = "";

    public TextField(Action<string> commit)
    {
        _commit = commit;
        (AcceptsReturn, NewLine, MinWidth, MaxHeight, TextWrapping) = (true, "\n", 0, 140, TextWrapping.Wrap);
    }

    protected override Type StyleKeyOverride => typeof(TextBox);

    /// <summary>Shows a value, unless the user is in the middle of typing another.</summary>
    public void Show(string text)
    {
        if (!IsFocused || (Text ?? "") == _shown)
        {
            Text = _shown = text;
        }
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Key == Key.Escape || (e.Key == Key.Enter && !e.KeyModifiers.HasFlag(KeyModifiers.Shift)))
        {
            (Text, e.Handled) = (e.Key == Key.Escape ? _shown : Text, true);
            Commit();
            SelectAll();
        }
        else if (Text != _shown || !e.KeyModifiers.HasCommand() || e.Key is not (Key.Z or Key.Y))
        {
            // With nothing typed, undo and redo are the editor's.
            base.OnKeyDown(e);
        }
    }

    protected override void OnLostFocus(FocusChangedEventArgs e)
    {
        base.OnLostFocus(e);
        Commit();
    }

    private void Commit()
    {
        if ((Text ?? "") != _shown)
        {
            _commit(_shown = Text ?? "");
        }
    }
}
