namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>A text box that appears over a value, and goes when it is left. Escape drops what was typed.</summary>
internal sealed class InlineTextBox(string original, Panel host, Control owner, Action<string> commit) : TextBox
{
    private bool _isClosed;

    protected override Type StyleKeyOverride => typeof(TextBox);

    /// <summary>Shows it with the keyboard, and with all of its text selected.</summary>
    public void Open()
    {
        Text = original;
        MinWidth = 0;
        ContextFlyout = null;
        host.Children.Add(this);
        ApplyTemplate();
        Focus();
        SelectAll();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Key is Key.Enter or Key.Escape)
        {
            if (e.Key == Key.Escape)
            {
                Text = original;
            }
            e.Handled = true;
            owner.Focus();
            Close();
        }
        else
        {
            base.OnKeyDown(e);
        }
    }

    protected override void OnLostFocus(FocusChangedEventArgs e)
    {
        base.OnLostFocus(e);
        Close();
    }

    private void Close()
    {
        if (!_isClosed)
        {
            _isClosed = true;
            host.Children.Remove(this);
            if (Text != original)
            {
                commit(Text ?? "");
            }
        }
    }
}
