namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>
/// A file or a node, to choose from a list or to drop on it. Choosing again relinks one that is missing.
/// </summary>
internal sealed class ReferenceField : Border, IDropTarget
{
    private readonly Studio _studio;
    private readonly Slot _slot;
    private readonly TextBlock _name = Ui.Text("");
    private readonly Image _picture = new() { Width = 18, Height = 18 };
    private readonly Button _clear;

    public ReferenceField(Studio studio, Slot slot)
    {
        (_studio, _slot) = (studio, slot);
        (Background, CornerRadius, BorderThickness, Height) = (Palette.Well, new(3), new(1), 24);
        _clear = Ui.Tool(IconKind.Close, $"Clear {slot.Name}", () => slot.Change(_ => ""), Palette.Muted);
        var choose = new Button
        {
            Content = Ui.Across("Auto,*", _picture, _name),
            Classes = { "tool" },
            HorizontalAlignment = HorizontalAlignment.Stretch,
            HorizontalContentAlignment = HorizontalAlignment.Left,
        }.Named($"Choose {slot.Name}");
        choose.Click += (_, _) => studio.Try(Choose);
        Child = Ui.Across("*,Auto", choose, _clear);
    }

    private bool IsFile => _slot.Shape.Kind == FieldKind.Asset;

    public void Refresh()
    {
        string path = (_slot.Get() as DataText)?.Value ?? "";
        bool isMissing = IsFile && path.Length > 0 && !_studio.Workspace.App.Files.Exists(path);
        _name.Text =
            path.Length == 0
                ? IsFile
                    ? "Choose a file…"
                    : "Choose a node…"
                : IsFile
                    ? ContentPath.FileName(path)
                    : path;
        _name.Foreground =
            isMissing ? Palette.Warning
            : path.Length == 0 ? Palette.Muted
            : Palette.Text;
        _picture.Source = IsFile && path.Length > 0 && !isMissing ? _studio.Thumbnails.Of(path, Refresh) : null;
        (_picture.IsVisible, _clear.IsVisible) = (_picture.Source is not null, path.Length > 0);
        this.Tip(isMissing ? $"{path} is missing. Click to relink it." : path);
    }

    public Action? Hover(DragLoad load, Point at)
    {
        if (load.IsFiles != IsFile || load.Paths is not [var path] || (IsFile && !Fits(path)))
        {
            return null;
        }

        BorderBrush = Palette.Accent;
        return () => Set(path);
    }

    public void Leave() => BorderBrush = null;

    private bool Fits(string file) => FileKinds.Fits(_studio.Workspace.App, _slot.Shape.AssetType!, file);

    private void Set(string path) => _slot.Change(_ => IsFile ? path : ScenePaths.Way(_slot.Owner(), path));

    private async Task Choose()
    {
        var choices = IsFile ? _studio.Files.Choices(Fits) : NodeActions.ChoicesOf(_studio.Scene!);
        if (await _studio.Dialogs.Choose($"Choose {Ui.Caption(_slot.Name)}", "Choose", choices) is { } path)
        {
            Set(path);
        }
    }
}
