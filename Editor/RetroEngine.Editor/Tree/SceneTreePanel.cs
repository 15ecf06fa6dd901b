using System.Runtime.CompilerServices;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;

/// <summary>The scene's nodes, to select, rename and rearrange.</summary>
internal sealed class SceneTreePanel : Decorator, IDropTarget
{
    private readonly Studio _studio;
    private readonly NodeCommands _commands;
    private readonly TreeList _list;
    private readonly TextBox _filter;
    private readonly ConditionalWeakTable<OpenScene, Dictionary<string, bool>> _folds = [];
    private ILookup<string?, Problem> _problems = Array.Empty<Problem>().ToLookup(problem => problem.Node);

    /// <param name="studio">The project.</param>
    /// <param name="commands">What its buttons and its menu offer.</param>
    /// <param name="activate">What a double click on a node does.</param>
    public SceneTreePanel(Studio studio, NodeCommands commands, EditorCommand activate)
    {
        _studio = studio;
        _commands = commands;
        _filter = Ui.Search("Filter nodes", Refresh);
        _list = new TreeList(Describe) { IsTree = true, SelectsSeveral = true }.Named("Nodes");
        _list.Picked += paths => Scene?.Select(paths);
        _list.Activated += _ => activate.RunIfAble();
        _list.Toggled += Toggle;
        _list.MenuWanted += path => Ui.ShowMenu(_list, MenuFor(path ?? TreePaths.Root));
        _list.DragStarted += start => studio.Drags.Begin(new DragLoad(IsFiles: false, _list.Dragged), start);
        var tools = Ui.Across("Auto,Auto,*", commands.Add.Button(), commands.Instance.Button(), _filter);
        Child = Ui.Down("Auto,*", Ui.Bar(tools), _list);
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += ShowSelection;
        commands.RenameWanted += BeginRename;
        Refresh();
    }

    private OpenScene? Scene => _studio.Scene;

    private Dictionary<string, bool> Folds => _folds.GetOrCreateValue(Scene!);

    public Action? Hover(DragLoad load, Point at)
    {
        var point = this.TranslatePoint(at, _list) ?? at;
        _list.ScrollToward(point);
        if (Scene is not { } scene || point.Y < 0)
        {
            return null;
        }

        var (row, part) = _list.RowAt(point) ?? (TreePaths.Root, RowPart.Middle);
        if (load.IsFiles || row == TreePaths.Root)
        {
            part = RowPart.Middle;
        }

        var drop = load.IsFiles
            ? new FileDrops(scene, row, row, _studio.Pages.ScenePage!.IsFlat, place: []).Plan(load.Paths)
            : PlanMove(scene, load.Paths, row, part);
        _list.DropMark = drop is null ? null : (row, part);
        return drop;
    }

    public void Leave() => _list.DropMark = null;

    private static Action? PlanMove(OpenScene scene, IReadOnlyList<string> paths, string row, RowPart part)
    {
        string parent = part == RowPart.Middle ? row : TreePaths.ParentOf(row);
        string? before = part switch
        {
            RowPart.Top => row,
            RowPart.Bottom => scene.SiblingsAfter(row).FirstOrDefault(),
            _ => null,
        };
        return paths.Any(path => TreePaths.IsWithin(parent, path)) ? null : () => scene.Move(paths, parent, before);
    }

    private static bool Matches(string path, SceneNode node, string query) =>
        TreePaths.NameOf(path).Contains(query, StringComparison.OrdinalIgnoreCase)
        || node.Components.Any(component => component.Type.Name.Equals(query, StringComparison.OrdinalIgnoreCase));

    private void BeginRename(string path)
    {
        if (!_list.Ids.Contains(path))
        {
            _filter.Text = "";
            Refresh();
            ShowSelection();
        }

        var scene = Scene!;
        _list.BeginRename(path, name => _studio.Try(() => scene.Rename(path, name)));
    }

    private bool IsExpanded(string path, SceneNode node) =>
        Folds.TryGetValue(path, out bool isExpanded) ? isExpanded : node.InstanceOf is null || path == TreePaths.Root;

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
            Collect(TreePaths.Root, scene.Stage.Root, _filter.Trimmed, rows);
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
                Collect(TreePaths.Join(path, name), child, query, rows);
            }
        }

        // A node that does not match is listed only on the way to one that does.
        if (query.Length > 0 && rows.Count == own + 1 && !Matches(path, node, query))
        {
            rows.RemoveAt(own);
        }
    }

    private void ShowSelection()
    {
        _list.Select(Scene?.Selection ?? []);
        if (Scene?.Current is { } current)
        {
            var folded = TreePaths.Ancestors(current).Where(path => !IsExpanded(path, Scene.Stage.Find(path)!));
            folded.ToList().ForEach(Toggle);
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
        var inheritedBrush = scene.Text.Find(path) is null ? Palette.Muted : Palette.Warning;
        var names = node.Components.Select(component => component.Type.Name).DefaultIfEmpty("No components");
        return new TreeRow(scene.NameOf(path), NodeIcons.Of(main), NodeIcons.BrushOf(main))
        {
            Depth = TreePaths.Steps(path).Length,
            IsExpanded = node.Children.Count > 0 ? IsExpanded(path, node) : null,
            TextBrush = isInherited ? inheritedBrush : Palette.Text,
            Tip = string.Join(", ", names) + (isInherited ? "\nFrom another scene: changes here are overrides." : ""),
            Buttons = [.. ButtonsOf(scene, path, node)],
        };
    }

    private IEnumerable<RowButton> ButtonsOf(OpenScene scene, string path, SceneNode node)
    {
        RowButton Opener(IconKind icon, string file) =>
            new(icon, Palette.Text, $"Open {file}", _studio.Guarded(() => _studio.Pages.Open(file)));

        bool isHidden = node.Components.Any(component => component.Prototype is Visibility { Visible: false });
        var toggle = _studio.Guarded(() => scene.SetVisible(path, isHidden));
        yield return isHidden
            ? new RowButton(IconKind.EyeOffOutline, Palette.Line, "Show", toggle)
            : new RowButton(IconKind.EyeOutline, Palette.Muted, "Hide", toggle);
        if (node.InstanceOf is { } instance && RetroEngine.Scene.IsSceneFile(instance))
        {
            yield return Opener(IconKind.MovieOpenOutline, instance);
        }

        if (node.ScriptOf() is { } script)
        {
            yield return Opener(IconKind.ScriptTextOutline, script);
        }

        if (_problems[path].Any())
        {
            string messages = string.Join('\n', _problems[path].Select(problem => problem.Fault.Message));
            yield return new RowButton(IconKind.Alert, Palette.Warning, messages, () => scene.Select(path));
        }
    }

    private List<Control> MenuFor(string path)
    {
        const int MaxNamed = 3;
        var items = EditorCommand.Items(_commands.Menu).ToList();
        if (Scene is { } scene && scene.RemovedUnder(path) is { Count: > 0 } removed)
        {
            string names = string.Join(", ", removed.Take(MaxNamed).Select(TreePaths.NameOf));
            var restore = _studio.Guarded(() => scene.RestoreChildren(path));
            items.Add(Ui.Item($"Restore {names}", restore, IconKind.Restore));
        }

        return items;
    }
}
