namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;

/// <summary>A file or a node, to choose from a list or to drop on it. Choosing again relinks a missing one.</summary>
internal sealed class ReferenceField : Border, IDropTarget
{
    private readonly Studio _studio;
    private readonly Slot _slot;
    private readonly TextBlock _name = Ui.Text("");
    private readonly Image _picture = new() { Width = 18, Height = 18 };
    private readonly Button _clear;

    public ReferenceField(Studio studio, Slot slot)
    {
        _studio = studio;
        _slot = slot;
        Background = Palette.Well;
        CornerRadius = new(3);
        BorderThickness = new(1);
        Height = 24;
        _clear = Ui.Tool(IconKind.Close, $"Clear {slot.Name}", () => slot.Change(_ => ""), Palette.Muted);
        var choose = Ui.Flat(Ui.Across("Auto,*", _picture, _name), studio.Guarded(Choose)).Named($"Choose {slot.Name}");
        Child = Ui.Across("*,Auto", choose, _clear);
    }

    private bool IsFile => _slot.Shape.Kind == FieldKind.Asset;

    public void Refresh()
    {
        string path = _slot.Text;
        bool isMissing = IsFile && path.Length > 0 && !_studio.Workspace.App.Files.Exists(path);
        if (path.Length == 0)
        {
            _name.Text = IsFile ? "Choose a file…" : "Choose a node…";
            _name.Foreground = Palette.Muted;
        }
        else
        {
            _name.Text = IsFile ? ContentPath.FileName(path) : path;
            _name.Foreground = isMissing ? Palette.Warning : Palette.Text;
        }

        _picture.Source = IsFile && path.Length > 0 && !isMissing ? _studio.Thumbnails.Of(path, Refresh) : null;
        _picture.IsVisible = _picture.Source is not null;
        _clear.IsVisible = path.Length > 0;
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

    private void Set(string path) => _slot.Change(_ => IsFile ? path : TreePaths.Way(_slot.Owner(), path));

    private async Task Choose()
    {
        var choices = IsFile ? FileIcons.ChoicesOf(_studio, Fits) : NodeIcons.ChoicesOf(_studio.Scene!);
        if (await _studio.Dialogs.Choose($"Choose {Ui.Caption(_slot.Name)}", "Choose", choices) is { } path)
        {
            Set(path);
        }
    }
}
