namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

/// <summary>The strip of tabs, and the page in front.</summary>
internal sealed class PageHost : Decorator
{
    private readonly Studio _studio;
    private readonly StackPanel _tabs = Ui.Row(1);
    private readonly Border _page = new() { Background = Palette.Well };
    private readonly Control _empty;
    private string _shown = "";

    public PageHost(Studio studio)
    {
        _studio = studio;
        _empty = Ui.Column(
            12,
            Ui.Text("No scene is open.", Palette.Muted)
                .With(text => text.HorizontalAlignment = HorizontalAlignment.Center),
            Ui.Row(
                8,
                Ui.Button("New Scene…", studio.Commands.NewScene.Run),
                Ui.Button("Open…", studio.Commands.QuickOpen.Run)));
        (_empty.HorizontalAlignment, _empty.VerticalAlignment) = (HorizontalAlignment.Center, VerticalAlignment.Center);
        var strip = new ScrollViewer
        {
            Content = Ui.Row(4, _tabs, studio.Commands.NewScene.Button()),
            HorizontalScrollBarVisibility = ScrollBarVisibility.Hidden,
            VerticalScrollBarVisibility = ScrollBarVisibility.Disabled,
            Background = Palette.Window,
        };
        strip.PointerWheelChanged += (_, turn) => strip.Offset -= new Vector(turn.Delta.Y * 60, 0);
        Child = Ui.Down("28,*", strip, _page);
        studio.Pages.Changed += Refresh;
        Refresh();
    }

    private void Refresh()
    {
        var pages = _studio.Pages;
        _page.Child = pages.Current ?? _empty;
        string state = string.Concat(
            pages.All.Select(page => $"{page.Document.Path}{page.Document.IsDirty}{page == pages.Current}"));
        if (state != _shown)
        {
            _shown = state;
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
        }
            .Named($"Tab {page.Title}")
            .Tip(page.Document.Path);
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
