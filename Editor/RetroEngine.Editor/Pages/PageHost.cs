namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

/// <summary>The strip of tabs, and the page in front.</summary>
internal sealed class PageHost : Decorator
{
    private const double PixelsANotch = 60;

    private readonly Studio _studio;
    private readonly StackPanel _tabs = Ui.Row(1);
    private readonly Border _page = new() { Background = Palette.Well };
    private readonly Control _empty;
    private List<(EditorPage Page, string Path, bool IsDirty, bool IsCurrent)> _shown = [];

    public PageHost(Studio studio, EditorCommand newScene, EditorCommand open)
    {
        _studio = studio;
        var buttons = Ui.Row(8, Ui.Button(newScene.Name, newScene.RunIfAble), Ui.Button(open.Name, open.RunIfAble));
        _empty = Ui.Column(0, Ui.Hint("No scene is open."), buttons);
        _empty.HorizontalAlignment = HorizontalAlignment.Center;
        _empty.VerticalAlignment = VerticalAlignment.Center;
        var strip = new ScrollViewer
        {
            Content = Ui.Row(4, _tabs, newScene.Button()),
            HorizontalScrollBarVisibility = ScrollBarVisibility.Hidden,
            VerticalScrollBarVisibility = ScrollBarVisibility.Disabled,
            Background = Palette.Window,
        };
        strip.PointerWheelChanged += (_, turn) => strip.Offset -= new Vector(turn.Delta.Y * PixelsANotch, 0);
        Child = Ui.Down("28,*", strip, _page);
        studio.Pages.Changed += Refresh;
        Refresh();
    }

    private void Refresh()
    {
        var pages = _studio.Pages;
        _page.Child = pages.Current ?? _empty;
        // This runs at each keystroke, and the tabs are made again only if they would look different.
        var state = pages.All.Select(page => (page, page.Document.Path, page.Document.IsDirty, page == pages.Current));
        if (!state.SequenceEqual(_shown))
        {
            _shown = [.. state];
            _tabs.Children.Clear();
            _tabs.Children.AddRange(pages.All.Select(Tab));
        }
    }

    private Border Tab(EditorPage page)
    {
        bool isCurrent = page == _studio.Pages.Current;
        var brush = isCurrent ? Palette.Text : Palette.Muted;
        void Close() => _studio.Try(() => _studio.Pages.Close(page));
        var tab = new Border
        {
            Child = Ui.Row(
                6,
                new IconView(page.Icon, isCurrent ? Palette.Accent : brush, 14),
                Ui.Text(page.Title + (page.Document.IsDirty ? " (*)" : ""), brush),
                Ui.Tool(IconKind.Close, $"Close {page.Title}", Close, Palette.Muted)),
            Background = isCurrent ? Palette.Panel : Palette.Well,
            BorderBrush = isCurrent ? Palette.Accent : Palette.Well,
            BorderThickness = new Thickness(0, 2, 0, 0),
            Padding = new Thickness(10, 0, 2, 0),
        };
        tab.Named($"Tab {page.Title}").Tip(page.Document.Path);
        tab.PointerPressed += (_, press) =>
        {
            if (press.Properties.IsMiddleButtonPressed)
            {
                Close();
            }
            else
            {
                _studio.Pages.Show(page);
            }
        };
        if (isCurrent)
        {
            tab.Loaded += (_, _) => tab.BringIntoView();
        }

        return tab;
    }
}
