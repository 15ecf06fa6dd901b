namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

/// <summary>The project's files, with thumbnails, to open, drag into the scene and rearrange.</summary>
internal sealed class FilesPanel : Decorator, IDropTarget
{
    private readonly Studio _studio;
    private readonly TreeList _list;
    private readonly TextBox _filter;
    private readonly HashSet<string> _expanded = [ScenePaths.Root];
    private HashSet<string> _folders = [];
    private HashSet<string> _known = [];

    public FilesPanel(Studio studio)
    {
        _studio = studio;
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
        _list.MenuWanted += path => Ui.ShowMenu(_list, MenuFor(path ?? ScenePaths.Root));
        _list.DragStarted += start => studio.Window.Drags.Begin(new DragLoad(IsFiles: true, _list.Dragged), start);
        Child = Ui.Down(
            "Auto,*",
            Ui.Bar(
                Ui.Across(
                    "Auto,*",
                    Ui.MenuTool(IconKind.Plus, "New file", () => NewItems(Current ?? ScenePaths.Root)),
                    _filter)),
            _list);
        studio.Workspace.FilesChanged += _ => Refresh();
        Refresh();
    }

    private Workspace Workspace => _studio.Workspace;

    private string? Current =>
        _list.Selected is [.., var last] && last != ScenePaths.Root && _known.Contains(last) ? last : null;

    public Action? Hover(DragLoad load, Point at)
    {
        var point = this.TranslatePoint(at, _list) ?? at;
        _list.ScrollToward(point);
        string folder = FolderOf(_list.RowAt(point)?.Id ?? ScenePaths.Root);
        var movers = ScenePaths
            .Outermost(load.Paths)
            .FindAll(path => ScenePaths.ParentOf(path) != folder && !ScenePaths.IsWithin(folder, path));
        if (movers.Count == 0 || !load.IsFiles)
        {
            return null;
        }

        _list.DropMark = (folder, 0);
        return () =>
            movers.ForEach(path => _studio.Files.Move(path, SceneBuilder.Join(folder, ScenePaths.NameOf(path))));
    }

    public void Leave() => _list.DropMark = null;

    protected override void OnKeyDown(KeyEventArgs e)
    {
        // These keys must never fall through to the nodes that are selected in the scene.
        e.Handled =
            e.Source == _list && (e.Key is Key.F2 or Key.Delete || (e.Key == Key.D && e.KeyModifiers.HasCommand()));
        if (e.Handled && Current is { } path)
        {
            Action<string> action = e.Key switch
            {
                Key.F2 => Rename,
                Key.Delete => Delete,
                _ => Duplicate,
            };
            action(path);
        }
    }

    private string FolderOf(string path) => _folders.Contains(path) ? path : ScenePaths.ParentOf(path);

    private void Open(string path)
    {
        if (_folders.Contains(path))
        {
            Toggle(path);
        }
        else
        {
            _studio.Try(() => _studio.Files.Open(path));
        }
    }

    private void Duplicate(string path) => _studio.Try(() => _studio.Files.Duplicate(path));

    private void Delete(string path) =>
        _studio.Try(() => _studio.Files.Delete([.. _list.Selected.Append(path).Where(_known.Contains).Distinct()]));

    private void Rename(string path) =>
        _list.BeginRename(path, name =>
            _studio.Try(() => _studio.Files.Move(path, SceneBuilder.Join(ScenePaths.ParentOf(path), name.Trim()))));

    private void Toggle(string folder)
    {
        _expanded.SymmetricExceptWith([folder]);
        Refresh();
    }

    private void Refresh()
    {
        string query = (_filter.Text ?? "").Trim();
        var files = Workspace.Files.Where(file => file.Contains(query, StringComparison.OrdinalIgnoreCase)).ToList();
        _folders =
        [
            .. files.SelectMany(ScenePaths.Ancestors),
            .. query.Length > 0 ? [] : FoldersUnder(ScenePaths.Root),
        ];
        var children = _folders.Concat(files).Where(path => path != ScenePaths.Root).ToLookup(ScenePaths.ParentOf);
        _known = [.. _folders, .. files];
        IEnumerable<string> Rows(string path) =>
            !_expanded.Contains(path) && query.Length == 0
                ? [path]
                : children[path]
                    .OrderBy(child => !_folders.Contains(child))
                    .ThenBy(child => child, StringComparer.OrdinalIgnoreCase)
                    .SelectMany(Rows)
                    .Prepend(path);
        _list.Show(_folders.Count == 0 ? [] : Rows(ScenePaths.Root));
    }

    /// <summary>The folders on disk, since an empty one has no file to show it.</summary>
    private IEnumerable<string> FoldersUnder(string folder) =>
        new DirectoryInfo(Workspace.DiskPath(folder)) is { Exists: true } info
            ? info.EnumerateDirectories("*", new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint })
                .Select(inner => SceneBuilder.Join(folder, inner.Name))
                .Where(path => ContentCheck.IsContent(path + "/file"))
                .SelectMany(FoldersUnder)
                .Prepend(folder)
            : [];

    private TreeRow Describe(string path)
    {
        int depth = ScenePaths.Steps(path).Length;
        if (_folders.Contains(path))
        {
            return new TreeRow(
                path == ScenePaths.Root ? Path.GetFileName(Workspace.Root) : ScenePaths.NameOf(path),
                IconKind.Folder,
                Palette.Accent)
            {
                Depth = depth,
                IsExpanded = _expanded.Contains(path) || _filter.Text?.Length > 0,
            };
        }

        bool isMain = path == (Workspace.App.Project.Find("main_scene") as DataText)?.Value;
        return new TreeRow(ScenePaths.NameOf(path), _studio.Files.IconOf(path), Palette.Muted)
        {
            Depth = depth,
            Picture = _studio.Thumbnails.Of(path, _list.InvalidateVisual),
            TextBrush =
                Workspace.ModFolder is not null && !Workspace.IsReadOnly(path) ? Palette.Warning
                : isMain ? Palette.Accent
                : Palette.Text,
            Tip = isMain ? $"{path}\nThe main scene" : path,
        };
    }

    private IEnumerable<Control> NewItems(string near)
    {
        string folder = FolderOf(near) is var path && path == ScenePaths.Root ? "" : path + "/";
        _expanded.Add(path);
        yield return Ui.Item(
            "New Scene…",
            () => _studio.Try(() => _studio.Files.NewScene(folder)),
            IconKind.MovieOpenOutline);
        yield return Ui.Item(
            "New Script…",
            () => _studio.Try(() => _studio.Files.NewScript(folder)),
            IconKind.ScriptTextOutline);
        yield return Ui.Item(
            "New Folder…",
            () => _studio.Try(() => _studio.Files.NewFolder(folder)),
            IconKind.FolderOutline);
        yield return Ui.Item("Import Files…", () => _studio.Try(() => _studio.Files.Import(folder)), IconKind.Import);
    }

    private List<Control> MenuFor(string path)
    {
        var items = new List<Control>();
        if (!_folders.Contains(path))
        {
            items.Add(Ui.Item("Open", () => Open(path), IconKind.FolderOpenOutline));
            items.AddRange(
                Scene.IsSceneFile(path)
                    ?
                    [
                        Ui.Item(
                            "Set as Main Scene",
                            () => _studio.Try(() => _studio.Files.SetMainScene(path)),
                            IconKind.Play),
                    ]
                    : []);
            items.Add(Ui.Item("Duplicate…", () => Duplicate(path), IconKind.ContentDuplicate));
        }

        if (path != ScenePaths.Root)
        {
            items.Add(
                Ui.Item("Rename", () => Rename(path), IconKind.RenameBoxOutline)
                    .With(item => item.InputGesture = new(Key.F2)));
            items.Add(
                Ui.Item("Move To…", () => _studio.Try(() => _studio.Files.AskMove(path)), IconKind.FileMoveOutline));
            items.Add(
                Ui.Item("Delete", () => Delete(path), IconKind.TrashCanOutline)
                    .With(item => item.InputGesture = new(Key.Delete)));
            items.Add(new Separator());
        }

        return [.. items, .. NewItems(path)];
    }
}
