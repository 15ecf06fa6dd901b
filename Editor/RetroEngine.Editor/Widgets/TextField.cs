namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>A text box that commits on Enter or when it is left. Shift+Enter starts a line; Escape reverts.</summary>
internal sealed class TextField : TextBox
{
    private readonly Action<string> _commit;
    private string _shown = "";

    public TextField(Action<string> commit)
    {
        _commit = commit;
        AcceptsReturn = true;
        NewLine = "\n";
        MinWidth = 0;
        MaxHeight = 140;
        TextWrapping = TextWrapping.Wrap;
    }

    protected override Type StyleKeyOverride => typeof(TextBox);

    private bool HasChange => (Text ?? "") != _shown;

    /// <summary>Shows a value, unless the user is in the middle of typing another.</summary>
    public void Show(string text)
    {
        if (!IsFocused || !HasChange)
        {
            _shown = text;
            Text = text;
        }
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        // With nothing typed, undo and redo are the editor's.
        bool isEditorsKey = !HasChange && e.KeyModifiers.HasCommand() && e.Key is Key.Z or Key.Y;
        if (e.Key == Key.Escape || (e.Key == Key.Enter && !e.KeyModifiers.HasFlag(KeyModifiers.Shift)))
        {
            if (e.Key == Key.Escape)
            {
                Text = _shown;
            }

            e.Handled = true;
            Commit();
            SelectAll();
        }
        else if (!isEditorsKey)
        {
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
        if (HasChange)
        {
            _shown = Text ?? "";
            _commit(_shown);
        }
    }
}
