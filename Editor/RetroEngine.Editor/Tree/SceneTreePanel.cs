using System.Runtime.CompilerServices;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;

/// <summary>The scene's nodes, to select, rename and rearrange.</summary>
internal sealed class SceneTreePanel : Decorator, IDropTarget
{
    private readonly Studio _studio;
    private readonly TreeList _list;
    private readonly TextBox _filter;
    private readonly ConditionalWeakTable<OpenScene, Dictionary<string, bool>> _folds = [];
    private ILookup<string?, Problem> _problems = Array.Empty<Problem>().ToLookup(problem => problem.Node);

    public SceneTreePanel(Studio studio)
    {
        _studio = studio;
        _filter = Ui.Search("Filter nodes", Refresh);
        _list = new TreeList(Describe) { IsTree = true, SelectsSeveral = true }.Named("Nodes");
        _list.Picked += paths => Scene?.Select(paths);
        _list.Activated += _ => studio.Commands.Frame.RunIfAble();
        _list.Toggled += Toggle;
        _list.MenuWanted += path => Ui.ShowMenu(_list, MenuFor(path));
        _list.DragStarted += start => studio.Window.Drags.Begin(new DragLoad(IsFiles: false, _list.Dragged), start);
        Child = Ui.Down(
            "Auto,*",
            Ui.Bar(
                Ui.Across("Auto,Auto,*", studio.Commands.AddNode.Button(), studio.Commands.Instance.Button(), _filter)),
            _list);
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += ShowSelection;
        studio.Nodes.RenameWanted += path =>
            _list.BeginRename(path, name => studio.Try(() => Scene!.Rename(path, name)));
    }

    private OpenScene? Scene => _studio.Scene;

    private Dictionary<string, bool> Folds => _folds.GetOrCreateValue(Scene!);

    public Action? Hover(DragLoad load, Point at)
    {
        var point = this.TranslatePoint(at, _list) ?? at;
        _list.ScrollToward(point);
        var (row, side) = _list.RowAt(point) ?? (ScenePaths.Root, 0);
        if (Scene is not { } scene || point.Y < 0)
        {
            return null;
        }

        side = load.IsFiles || row == ScenePaths.Root ? 0 : side;
        string parent = side == 0 ? row : ScenePaths.ParentOf(row);
        string? before =
            side == 0 ? null
            : side < 0 ? row
            : scene.After(row).FirstOrDefault();
        var drop =
            load.IsFiles ? FileDrops.Plan(_studio, load.Paths, row, row, [])
            : load.Paths.Any(path => ScenePaths.IsWithin(parent, path)) ? null
            : () => scene.Move(load.Paths, parent, before);
        _list.DropMark = drop is null ? null : (row, side);
        return drop;
    }

    public void Leave() => _list.DropMark = null;

    private bool IsExpanded(string path, SceneNode node) =>
        Folds.TryGetValue(path, out bool isExpanded) ? isExpanded : node.InstanceOf is null || path == ScenePaths.Root;

    private void Toggle(string path)
    {
        Folds[path] = !IsExpanded(path, Scene!.Stage.Find(path)!);
        Refresh();
    }

    private void Refresh()
    {
        var rows = new List<string>();
        if (Scene is { } scene)
        {
            Collect(ScenePaths.Root, scene.Stage.Root, (_filter.Text ?? "").Trim(), rows);
            _problems = scene.Stage.Problems.ToLookup(problem => problem.Node);
        }

        _list.EmptyText = Scene is null ? "No scene is open." : "No name or component matches.";
        _list.Show(rows);
        _list.Select(Scene?.Selection ?? []);
    }

    private void Collect(string path, SceneNode node, string query, List<string> rows)
    {
        int own = rows.Count;
        rows.Add(path);
        if (node.Children.Count > 0 && (query.Length > 0 || IsExpanded(path, node)))
        {
            foreach (var (name, child) in node.Children)
            {
                Collect(SceneBuilder.Join(path, name), child, query, rows);
            }
        }

        if (
            query.Length > 0
            && rows.Count == own + 1
            && !ScenePaths.NameOf(path).Contains(query, StringComparison.OrdinalIgnoreCase)
            && !node.Components.Any(component => component.Type.Name.Equals(query, StringComparison.OrdinalIgnoreCase)))
        {
            rows.RemoveAt(own);
        }
    }

    private void ShowSelection()
    {
        _list.Select(Scene?.Selection ?? []);
        if (Scene?.Current is { } current)
        {
            var folded = ScenePaths
                .Ancestors(current)
                .Where(path => !IsExpanded(path, Scene.Stage.Find(path)!))
                .ToList();
            folded.ForEach(Toggle);
            _list.Reveal(current);
        }
    }

    private TreeRow Describe(string path)
    {
        if (Scene is not { } scene || scene.Stage.Find(path) is not { } node)
        {
            return new TreeRow(path, IconKind.CircleOutline);
        }

        var main = NodeIcons.MainOf(node);
        bool isInherited = scene.IsInherited(path);
        return new TreeRow(
            path == ScenePaths.Root ? scene.Name : ScenePaths.NameOf(path),
            NodeIcons.Of(main),
            NodeIcons.BrushOf(main))
        {
            Depth = ScenePaths.Steps(path).Length,
            IsExpanded = node.Children.Count > 0 ? IsExpanded(path, node) : null,
            TextBrush =
                !isInherited ? Palette.Text
                : scene.Text.Find(path) is null ? Palette.Muted
                : Palette.Warning,
            Tip =
                string.Join(
                    ", ",
                    node.Components.Select(component => component.Type.Name).DefaultIfEmpty("No components")
                ) + (isInherited ? "\nFrom another scene: changes here are overrides." : ""),
            Buttons = [.. ButtonsOf(scene, path, node)],
        };
    }

    private IEnumerable<RowButton> ButtonsOf(OpenScene scene, string path, SceneNode node)
    {
        bool isShown = !node.Components.Any(component => component.Prototype is Visibility { Visible: false });
        yield return new(
            isShown ? IconKind.EyeOutline : IconKind.EyeOffOutline,
            isShown ? Palette.Muted : Palette.Line,
            "Show or hide",
            () => _studio.Try(() => scene.SetVisible(path, !isShown)));
        if (node.InstanceOf is { } file && RetroEngine.Scene.IsSceneFile(file))
        {
            yield return new(IconKind.MovieOpenOutline, Palette.Text, $"Open {file}", () =>
                _studio.Try(() => _studio.Pages.Open(file)));
        }

        if (ScriptFiles.Of(scene, path) is { } script)
        {
            yield return new(IconKind.ScriptTextOutline, Palette.Text, $"Open {script}", () =>
                _studio.Try(() => _studio.Pages.Open(script)));
        }

        if (_problems[path].Any())
        {
            yield return new(
                IconKind.Alert,
                Palette.Warning,
                string.Join('\n', _problems[path].Select(problem => problem.Fault.Message)),
                () => scene.Select(path));
        }
    }

    private List<Control> MenuFor(string? path)
    {
        var items = MenuBar.NodeItems(_studio.Commands).ToList();
        if (Scene is { } scene && scene.RemovedUnder(path ??= ScenePaths.Root) is { Count: > 0 } removed)
        {
            items.Add(
                Ui.Item(
                    $"Restore {string.Join(", ", removed.Take(3).Select(ScenePaths.NameOf))}",
                    () => _studio.Try(() => scene.RestoreChildren(path)),
                    IconKind.Restore));
        }

        return items;
    }
}
