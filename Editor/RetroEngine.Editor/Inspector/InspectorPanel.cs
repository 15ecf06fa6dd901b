using RetroEngine.Lua;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

/// <summary>The selected nodes' components, with a row for each field that their descriptions name.</summary>
internal sealed class InspectorPanel : Decorator
{
    private const double FollowSeconds = 0.1;

    private readonly Studio _studio;
    private readonly Timeline _timeline;
    private readonly KeyedColumn _column = new() { Margin = new Thickness(4, 0, 8, 8) };
    private readonly PropertyRows _rows;
    private readonly TextBox _filter;
    private readonly Dictionary<string, IReadOnlyList<ScriptField>> _scriptFields = [];

    public InspectorPanel(Studio studio, Timeline timeline)
    {
        _studio = studio;
        _timeline = timeline;
        _rows = new PropertyRows(studio, Refresh);
        _filter = Ui.Search("Filter properties", Refresh);
        Child = Ui.Down("Auto,*", Ui.Bar(_filter), new ScrollViewer { Content = _column, Background = Palette.Panel });
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += Refresh;
        timeline.RecordingChanged += Refresh;

        // The numbers follow a drag or a playing clip, but not at each of its frames.
        var follow = new Delay(FollowSeconds, FollowPreview);
        studio.Pages.SceneOpened += scene => scene.Previewed += follow.Request;
        studio.Workspace.FilesChanged += _ =>
        {
            _scriptFields.Clear();
            Refresh();
        };
        Refresh();
    }

    private static IEnumerable<Choice> FieldChoices(IEnumerable<string> names) =>
        names.Select(name => new Choice(name, IconKind.FormTextbox));

    /// <summary>These have the script's own rows, and the Tiles panel.</summary>
    private static bool IsEditedElsewhere(string[] keys) =>
        keys.SequenceEqual(FieldKeys.ScriptFields) || keys.SequenceEqual(FieldKeys.TileCells);

    /// <summary>The components that all selected nodes have, but for those of the Node panel.</summary>
    private static IEnumerable<ComponentType> SharedComponents(OpenScene scene, ComponentType? main)
    {
        var shared = scene.ComponentsOf(scene.Current!);
        foreach (string other in scene.Selection)
        {
            shared = [.. shared.Intersect(scene.ComponentsOf(other))];
        }

        return shared
            .Where(type => type.Type != typeof(Connections) && type.Type != typeof(Groups))
            .OrderByDescending(type => type.Type == typeof(Transform3D) || type.Type == typeof(Transform2D))
            .ThenByDescending(type => type == main)
            .ThenBy(type => type.IsModifier)
            .ThenBy(type => type.Name, StringComparer.Ordinal);
    }

    private static KeyedRow TitleRow(OpenScene scene, ComponentType? main)
    {
        string title = scene.Selection is [var only] ? scene.NameOf(only) : $"{scene.Selection.Count} nodes";
        return KeyedRow.Fixed($"title {title} {main?.Name}", () =>
        {
            var icon = new IconView(NodeIcons.Of(main), NodeIcons.BrushOf(main), 18);
            return Ui.Across("Auto,*", icon, Ui.Heading(title, 14)).WithMargin(4, 4, 0, 2);
        });
    }

    private void Refresh() => _column.Show(_studio.Scene is { Current: { } path } scene
        ? RowsOf(new Subject(scene, path, new ComponentSlots(_studio, scene)))
        : [KeyedRow.Fixed("", () => Ui.Hint("Select a node to see its components."))]);

    private void FollowPreview()
    {
        if (_studio.IsOpen)
        {
            _column.RefreshValues();
        }
    }

    private List<KeyedRow> RowsOf(Subject subject)
    {
        var (scene, path, slots) = subject;
        var main = NodeIcons.MainOf(scene.Stage.Find(path)!);
        var entry = scene.Selection.Count == 1 ? scene.Text.Find(path) : null;
        List<KeyedRow> rows = [TitleRow(scene, main)];
        if (entry?.InstanceOf is not null)
        {
            rows.AddRange(_rows.Of(slots.Instance()));
        }

        // What needs attention comes first, where it is seen without scrolling.
        foreach (var (name, value) in entry?.Components ?? [])
        {
            if (scene.App.Components.Find(name) is null)
            {
                rows.AddRange(UnknownRows(subject, name));
            }
            else if (value is DataBool { Value: false })
            {
                rows.Add(RemovedRow(subject, name));
            }
        }

        rows.AddRange(SharedComponents(scene, main).SelectMany(type => ComponentRows(subject, type)));
        rows.Add(KeyedRow.Fixed("add", () => Ui.Button("Add Component…", _studio.Guarded(AddComponent), IconKind.Plus)
            .WithMargin(0, 10, 0, 0)
            .With(button => button.HorizontalAlignment = HorizontalAlignment.Center)));
        return rows;
    }

    private IEnumerable<KeyedRow> ComponentRows(Subject subject, ComponentType type)
    {
        string query = _filter.Trimmed;
        bool Matches(Slot slot) =>
            $"{type.Name} {slot.Name} {Ui.Caption(slot.Name)}".Contains(query, StringComparison.OrdinalIgnoreCase);

        var fields = query.Length > 0 || _rows.IsOpen(type.Name) ? SlotsOf(subject, type).FindAll(Matches) : [];
        if (query.Length > 0 && fields.Count == 0)
        {
            return [];
        }

        // One that is only required by another has nothing to remove.
        bool isRemovable = subject.Scene.Stage.Find(subject.Path)!.Find(type) is not null;
        Control[] buttons = isRemovable ? [RemoveButton(subject.Scene, type.Name)] : [];
        var icon = new IconView(NodeIcons.Of(type), NodeIcons.BrushOf(type));
        string key = $"{subject.Slots.Key}{type.Name} {isRemovable}";
        var header = _rows.Header(key, type.Name, icon, type.Summary, buttons);
        return fields.SelectMany(slot => _rows.Of(slot)).Prepend(header);
    }

    private List<Slot> SlotsOf(Subject subject, ComponentType type)
    {
        var known = type.Fields.Where(field => !field.IsState).ToList();
        var shown = known.Where(field => !IsEditedElsewhere([type.Name, field.Name]));
        var unknown = subject.KeysWrittenAt([type.Name]).Where(key => type.FindField(key) is not { IsState: false });
        var choices = FieldChoices(known.Select(field => field.Name));
        return
        [
            .. shown.Select(field => subject.Slots.Of(type, field) with { Button = KeyButton(type, field) }),
            .. unknown.Select(key => subject.Slots.Unknown([type.Name, key], choices)),
            .. type.Type == typeof(Script) ? ScriptSlots(subject) : [],
        ];
    }

    private RowButton? KeyButton(ComponentType type, Field field) => _timeline.IsRecording && Timeline.CanKey(field)
        ? new RowButton(IconKind.KeyVariant, Palette.Muted, $"Insert a key for {field.Name}", () =>
            _timeline.InsertKey(_studio.Scene!.Current!, $"{type.Name}.{field.Name}"))
        : null;

    private List<Slot> ScriptSlots(Subject subject)
    {
        string? file = subject.Scene.Stage.Find(subject.Path)!.ScriptOf();
        var declared = file is null ? [] : FieldsOf(file);
        var names = declared.Select(field => field.Name);
        var unknown = subject.KeysWrittenAt(FieldKeys.ScriptFields).Except(names);
        return
        [
            .. declared.Select(field => subject.Slots.Of(field, file!)),
            .. unknown.Select(key => subject.Slots.Unknown([.. FieldKeys.ScriptFields, key], FieldChoices(names))),
        ];
    }

    private IReadOnlyList<ScriptField> FieldsOf(string file)
    {
        if (!_scriptFields.TryGetValue(file, out var fields))
        {
            fields = Attempt.OrNull(() => ScriptFields.List(_studio.Workspace.App, file)) ?? [];
            _scriptFields[file] = fields;
        }

        return fields;
    }

    private IEnumerable<KeyedRow> UnknownRows(Subject subject, string name)
    {
        var (scene, _, slots) = subject;
        var icon = new IconView(IconKind.Alert, Palette.Warning);
        var remove = RemoveButton(scene, name);
        var header = _rows.Header($"{slots.Key}unknown {name}", name, icon, "An unknown component.", remove);
        var slot = slots.Unknown([name], scene.App.Components.All.Select(NodeIcons.ChoiceOf));
        return _rows.Of(slot with { IsWritten = () => false }).Prepend(header);
    }

    private KeyedRow RemovedRow(Subject subject, string name)
    {
        var (scene, path, slots) = subject;
        var restore = _studio.Guarded(() => scene.Set($"Restore {name}", new FieldChange(path, [name], null)));
        return _rows.Header(
            $"{slots.Key}{path} removed {name}",
            $"{name} (removed)",
            new IconView(IconKind.Cancel, Palette.Warning),
            "This file takes the inherited component away.",
            Ui.Tool(IconKind.Restore, $"Restore {name}", restore, Palette.Warning));
    }

    private Button RemoveButton(OpenScene scene, string name)
    {
        var remove = _studio.Guarded(() => scene.RemoveComponent(scene.Selection, name));
        return Ui.Tool(IconKind.Close, $"Remove {name}", remove, Palette.Muted);
    }

    private async Task AddComponent()
    {
        var scene = _studio.Scene!;
        var lacking = scene.App.Components.All
            .Where(type => scene.Selection.Any(path => scene.Stage.Find(path)!.Find(type) is null));
        if (await _studio.Dialogs.Choose("Add Component", "Add", lacking.Select(NodeIcons.ChoiceOf)) is { } name)
        {
            scene.AddComponent(scene.Selection, scene.App.Components.Find(name)!);
        }
    }

    /// <summary>The node whose values are shown.</summary>
    private sealed record Subject(OpenScene Scene, string Path, ComponentSlots Slots)
    {
        public IEnumerable<string> KeysWrittenAt(string[] keys) =>
            (Scene.Text.Find(Path)?.Find(keys) as DataTable ?? []).Select(entry => entry.Key);
    }
}
