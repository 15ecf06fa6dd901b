namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

/// <summary>The project's files, with thumbnails, to open, drag into the scene and rearrange.</summary>
internal sealed class FilesPanel : Decorator, IDropTarget
{
    private static readonly EnumerationOptions WithoutLinks = new() { AttributesToSkip = FileAttributes.ReparsePoint };

    private readonly Studio _studio;
    private readonly FileActions _actions;
    private readonly TreeList _list;
    private readonly TextBox _filter;
    private readonly HashSet<string> _expanded = [TreePaths.Root];
    private HashSet<string> _folders = [];
    private HashSet<string> _known = [];

    public FilesPanel(Studio studio, FileActions actions)
    {
        _studio = studio;
        _actions = actions;
        _filter = Ui.Search("Filter files", Refresh);
        _list = new TreeList(Describe)
        {
            IsTree = true,
            SelectsSeveral = true,
            RowHeight = 28,
            EmptyText = "No file matches.",
        }.Named("Files");
        _list.Toggled += Toggle;
        _list.Activated += Open;
        _list.MenuWanted += path => Ui.ShowMenu(_list, MenuFor(path ?? TreePaths.Root));
        _list.DragStarted += start => studio.Drags.Begin(new DragLoad(IsFiles: true, _list.Dragged), start);
        var add = Ui.MenuTool(IconKind.Plus, "New file", () => NewItems(FolderOf(Current ?? TreePaths.Root)));
        Child = Ui.Down("Auto,*", Ui.Bar(Ui.Across("Auto,*", add, _filter)), _list);
        studio.Workspace.FilesChanged += _ => Refresh();
        Refresh();
    }

    private Workspace Workspace => _studio.Workspace;

    private string? Current =>
        _list.Selected is [.., var last] && last != TreePaths.Root && _known.Contains(last) ? last : null;

    public Action? Hover(DragLoad load, Point at)
    {
        var point = this.TranslatePoint(at, _list) ?? at;
        _list.ScrollToward(point);
        string folder = FolderOf(_list.RowAt(point)?.Id ?? TreePaths.Root);
        var moves = TreePaths.Outermost(load.Paths)
            .Where(path => TreePaths.ParentOf(path) != folder && !TreePaths.IsWithin(folder, path))
            .Select(path => new PathMove(path, TreePaths.Join(folder, TreePaths.NameOf(path))))
            .ToList();
        if (!load.IsFiles || moves.Count == 0 || point.Y < 0)
        {
            return null;
        }

        _list.DropMark = (folder, RowPart.Middle);
        return () => _actions.Move(moves);
    }

    public void Leave() => _list.DropMark = null;

    protected override void OnKeyDown(KeyEventArgs e)
    {
        Action<string>? action = e.Key switch
        {
            Key.F2 => Rename,
            Key.Delete => Delete,
            Key.D when e.KeyModifiers.HasCommand() => Duplicate,
            _ => null,
        };

        // Even with no file selected, these keys must not fall through to the nodes that are.
        e.Handled = e.Source == _list && action is not null;
        if (e.Handled && Current is { } path)
        {
            action?.Invoke(path);
        }
    }

    private string FolderOf(string path) => _folders.Contains(path) ? path : TreePaths.ParentOf(path);

    private bool IsExpanded(string folder) => _expanded.Contains(folder) || _filter.Trimmed.Length > 0;

    private void Open(string path)
    {
        if (_folders.Contains(path))
        {
            Toggle(path);
        }
        else
        {
            _studio.Try(() => _actions.Open(path));
        }
    }

    private void Duplicate(string path)
    {
        if (!_folders.Contains(path))
        {
            _studio.Try(() => _actions.Duplicate(path));
        }
    }

    private void Delete(string path) =>
        _studio.Try(() => _actions.Delete(_list.Selected.Union([path]).Where(_known.Contains)));

    private void Rename(string path) => _list.BeginRename(path, name => _studio.Try(() =>
    {
        string renamed = TreePaths.Join(TreePaths.ParentOf(path), name.Trim());
        _actions.Move(new PathMove(path, renamed));
        _list.Select(renamed);
    }));

    private void Toggle(string folder)
    {
        _expanded.SymmetricExceptWith([folder]);
        Refresh();
    }

    private void Refresh()
    {
        string query = _filter.Trimmed;
        var files = Workspace.Files.Where(file => file.Contains(query, StringComparison.OrdinalIgnoreCase)).ToList();
        _folders = [.. files.SelectMany(TreePaths.Ancestors), .. query.Length > 0 ? [] : FoldersUnder(TreePaths.Root)];
        _known = [.. _folders, .. files];
        var children = _known.Where(path => path != TreePaths.Root).ToLookup(TreePaths.ParentOf);

        IEnumerable<string> Rows(string path) => (IsExpanded(path) ? children[path] : [])
            .OrderByDescending(_folders.Contains)
            .ThenBy(child => child, StringComparer.OrdinalIgnoreCase)
            .SelectMany(Rows)
            .Prepend(path);

        _list.Show(_folders.Count == 0 ? [] : Rows(TreePaths.Root));
    }

    /// <summary>The folders on disk, since an empty one has no file to show it.</summary>
    private IEnumerable<string> FoldersUnder(string folder)
    {
        var info = new DirectoryInfo(Workspace.DiskPath(folder));
        return (info.Exists ? info.EnumerateDirectories("*", WithoutLinks) : [])
            .Select(inner => TreePaths.Join(folder, inner.Name))
            .Where(path => ContentCheck.IsContent(path + "/file"))
            .SelectMany(FoldersUnder)
            .Prepend(folder);
    }

    private TreeRow Describe(string path)
    {
        int depth = TreePaths.Steps(path).Length;
        string name = path == TreePaths.Root ? Path.GetFileName(Workspace.Root) : TreePaths.NameOf(path);
        if (_folders.Contains(path))
        {
            return new TreeRow(name, IconKind.Folder, Palette.Accent) { Depth = depth, IsExpanded = IsExpanded(path) };
        }

        var (brush, note) = path switch
        {
            _ when Workspace.ModFolder is not null && !Workspace.IsReadOnly(path) => (Palette.Warning, "\nThe mod's"),
            _ when path == Workspace.MainScene => (Palette.Accent, "\nThe main scene"),
            _ => (Palette.Text, ""),
        };
        return new TreeRow(name, FileIcons.Of(Workspace.App, path), Palette.Muted)
        {
            Depth = depth,
            Picture = _studio.Thumbnails.Of(path, _list.InvalidateVisual),
            TextBrush = brush,
            Tip = path + note,
        };
    }

    private IEnumerable<Control> NewItems(string folder)
    {
        MenuItem Item(string text, IconKind icon, Func<string, Task> create) => Ui.Item(text, () =>
        {
            _expanded.Add(folder);
            _studio.Try(() => create(folder));
        }, icon);

        return
        [
            Item("New Scene…", IconKind.MovieOpenOutline, _actions.NewScene),
            Item("New Script…", IconKind.ScriptTextOutline, _actions.NewScript),
            Item("New Folder…", IconKind.FolderOutline, _actions.NewFolder),
            Item("Import Files…", IconKind.Import, _actions.Import),
        ];
    }

    private List<Control> MenuFor(string path)
    {
        var items = new List<Control>();

        void Add(string text, IconKind icon, Action click, Key? key = null)
        {
            var item = Ui.Item(text, click, icon);
            item.InputGesture = key is null ? null : new KeyGesture(key.Value);
            items.Add(item);
        }

        if (!_folders.Contains(path))
        {
            Add("Open", IconKind.FolderOpenOutline, () => Open(path));
            if (Scene.IsSceneFile(path))
            {
                Add("Set as Main Scene", IconKind.Play, _studio.Guarded(() => _actions.SetMainScene(path)));
            }

            Add("Duplicate…", IconKind.ContentDuplicate, () => Duplicate(path));
        }

        if (path != TreePaths.Root)
        {
            Add("Rename", IconKind.RenameBoxOutline, () => Rename(path), Key.F2);
            Add("Move To…", IconKind.FileMoveOutline, _studio.Guarded(() => _actions.AskMove(path)));
            Add("Delete", IconKind.TrashCanOutline, () => Delete(path), Key.Delete);
            items.Add(new Separator());
        }

        return [.. items, .. NewItems(FolderOf(path))];
    }
}
