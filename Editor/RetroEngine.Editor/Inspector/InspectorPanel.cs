using RetroEngine.Lua;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>The selected nodes' components, with a row for each field that their descriptions name.</summary>
internal sealed class InspectorPanel : Decorator
{
    private readonly Studio _studio;
    private readonly KeyedColumn _column = new() { Margin = new Thickness(4, 0, 8, 8) };
    private readonly PropertyRows _rows;
    private readonly TextBox _filter;
    private readonly Dictionary<string, IReadOnlyList<ScriptField>> _scriptFields = [];

    public InspectorPanel(Studio studio)
    {
        (_studio, _rows) = (studio, new PropertyRows(studio, Refresh));
        _filter = Ui.Search("Filter properties", Refresh);
        Child = Ui.Down("Auto,*", Ui.Bar(_filter), new ScrollViewer { Content = _column })
            .With(grid => grid.Background = Palette.Panel);
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += Refresh;
        studio.Timeline.RecordingChanged += Refresh;
        studio.Workspace.FilesChanged += _ =>
        {
            _scriptFields.Clear();
            Refresh();
        };
        Refresh();
    }

    private void Refresh() =>
        _column.Show(
            _studio.Scene is { Current: { } path } scene
                ? RowsOf(scene, path, new ComponentSlots(_studio, scene))
                : [KeyedRow.Fixed("", () => Ui.Hint("Select a node to see its components."))]);

    private IEnumerable<KeyedRow> RowsOf(OpenScene scene, string path, ComponentSlots slots)
    {
        var main = NodeIcons.MainOf(scene.Stage.Find(path)!);
        var entry = scene.Selection.Count == 1 ? scene.Text.Find(path) : null;
        string title =
            scene.Selection.Count > 1 ? $"{scene.Selection.Count} nodes"
            : path == ScenePaths.Root ? scene.Name
            : ScenePaths.NameOf(path);
        yield return KeyedRow.Fixed($"title {title} {main?.Name}", () =>
            Ui.Across("Auto,*", new IconView(NodeIcons.Of(main), NodeIcons.BrushOf(main), 18), Ui.Heading(title, 14))
                .With(grid => grid.Margin = new(4, 4, 0, 2)));
        IEnumerable<KeyedRow> rows = entry?.InstanceOf is null ? [] : _rows.Of(slots.Instance());

        // What needs attention comes first, where it is seen without scrolling.
        foreach (var (name, value) in entry?.Components ?? [])
        {
            rows = rows.Concat(
                scene.App.Components.Find(name) is null ? UnknownRows(scene, slots, name)
                : value is DataBool { Value: false } ? [RemovedRow(scene, path, slots, name)]
                : []);
        }

        var shared = scene.Selection.Aggregate(scene.ComponentsOf(path), (types, other) =>
            [.. types.Intersect(scene.ComponentsOf(other))]);
        rows = rows.Concat(
            shared
                .Where(type => type.Type != typeof(Connections) && type.Type != typeof(Groups))
                .OrderBy(type =>
                    (
                        type.Type != typeof(Transform3D) && type.Type != typeof(Transform2D),
                        type != main,
                        type.IsModifier,
                        type.Name))
                .SelectMany(type => RowsOf(scene, path, slots, type)));
        foreach (var row in rows)
        {
            yield return row;
        }

        yield return KeyedRow.Fixed("add", () =>
            Ui.Button("Add Component…", () => _studio.Try(AddComponent), IconKind.Plus)
                .With(button =>
                    (button.HorizontalAlignment, button.Margin) = (
                        HorizontalAlignment.Center,
                        new Thickness(0, 10, 0, 0))));
    }

    private IEnumerable<KeyedRow> RowsOf(OpenScene scene, string path, ComponentSlots slots, ComponentType type)
    {
        string query = (_filter.Text ?? "").Trim();
        var fields = SlotsOf(scene, path, slots, type)
            .Where(slot =>
                $"{type.Name} {slot.Name} {Ui.Caption(slot.Name)}".Contains(query, StringComparison.OrdinalIgnoreCase))
            .ToList();
        bool isRemovable = scene.Stage.Find(path)!.Find(type) is not null;
        Control[] buttons = isRemovable ? [RemoveButton(scene, type.Name)] : [];
        var header = _rows.Header(
            $"{slots.Key}{type.Name} {isRemovable}",
            type.Name,
            new(NodeIcons.Of(type), NodeIcons.BrushOf(type)),
            type.Summary,
            buttons);
        return query.Length > 0 && fields.Count == 0 ? []
            : query.Length == 0 && !_rows.IsOpen(type.Name) ? [header]
            : fields.SelectMany(slot => _rows.Of(slot)).Prepend(header);
    }

    private IEnumerable<Slot> SlotsOf(OpenScene scene, string path, ComponentSlots slots, ComponentType type)
    {
        IEnumerable<string> Written(params string[] keys) =>
            (scene.Text.Find(path)?.Find(keys) as DataTable ?? []).Select(pair => pair.Key);
        static Func<IReadOnlyList<Choice>> Offer(IEnumerable<string> names) =>
            () => [.. names.Select(name => new Choice(name, IconKind.FormTextbox))];
        var known = type.Fields.Where(field => !field.IsState).ToList();
        var all = known
            .Where(field => (type.Name, field.Name) is not ((nameof(Script), "fields") or (nameof(TileMap), "cells")))
            .Select(field => slots.Of(type, field))
            .Concat(
                Written(type.Name)
                    .Where(key => type.FindField(key) is not { IsState: false })
                    .Select(key => slots.Unknown([type.Name, key], Offer(known.Select(field => field.Name)))));
        if (type.Type != typeof(Script))
        {
            return all;
        }

        string? file = ScriptFiles.Of(scene, path);
        var declared = file is null ? [] : FieldsOf(file);
        return all.Concat(declared.Select(field => slots.Of(field, file!)))
            .Concat(
                Written(type.Name, "fields")
                    .Except(declared.Select(field => field.Name))
                    .Select(key =>
                        slots.Unknown([type.Name, "fields", key], Offer(declared.Select(field => field.Name)))));
    }

    private IReadOnlyList<ScriptField> FieldsOf(string file)
    {
        if (_scriptFields.TryAdd(file, []))
        {
            new FaultList().Try(() => _scriptFields[file] = ScriptFields.List(_studio.Workspace.App, file));
        }

        return _scriptFields[file];
    }

    private IEnumerable<KeyedRow> UnknownRows(OpenScene scene, ComponentSlots slots, string name) =>
        _rows
            .Of(
                slots.Unknown([name], () => [.. scene.App.Components.All.Select(NodeIcons.ChoiceOf)]) with
                {
                    IsWritten = () => false,
                })
            .Prepend(
                _rows.Header(
                    $"{slots.Key}unknown {name}",
                    name,
                    new(IconKind.Alert, Palette.Warning),
                    "An unknown component.",
                    RemoveButton(scene, name)));

    private KeyedRow RemovedRow(OpenScene scene, string path, ComponentSlots slots, string name) =>
        _rows.Header(
            $"{slots.Key}{path} removed {name}",
            $"{name} (removed)",
            new(IconKind.Cancel, Palette.Warning),
            "This file takes the inherited component away.",
            Ui.Tool(
                IconKind.Restore,
                $"Restore {name}",
                () => _studio.Try(() => scene.Set($"Restore {name}", [new(path, [name], null)])),
                Palette.Warning));

    private Button RemoveButton(OpenScene scene, string name) =>
        Ui.Tool(
            IconKind.Close,
            $"Remove {name}",
            () => _studio.Try(() => scene.RemoveComponent(scene.Selection, name)),
            Palette.Muted);

    private async Task AddComponent()
    {
        var scene = _studio.Scene!;
        var missing = scene.App.Components.All.Where(type =>
            scene.Selection.Any(path => scene.Stage.Find(path)!.Find(type) is null));
        if (await _studio.Dialogs.Choose("Add Component", "Add", [.. missing.Select(NodeIcons.ChoiceOf)]) is { } name)
        {
            scene.AddComponent(scene.Selection, scene.App.Components.Find(name)!);
        }
    }
}
