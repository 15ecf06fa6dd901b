namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;

/// <summary>Holds a panel wherever the dock shows it, taking it from the holder that it had before.</summary>
internal sealed class PanelHolder(Control panel) : Decorator
{
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        if (panel.Parent != this)
        {
            (panel.Parent as Decorator)?.Child = null;
            Child = panel;
        }
    }
}
