namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;

/// <summary>The selected node's signals with their connections, and its groups.</summary>
internal sealed class NodePanel : Decorator
{
    private const string SignalsTitle = "Signals";
    private const string GroupsTitle = "Groups";

    private readonly Studio _studio;
    private readonly KeyedColumn _column = new() { Margin = new Thickness(4, 0, 8, 8) };
    private readonly PropertyRows _rows;

    public NodePanel(Studio studio)
    {
        _studio = studio;
        _rows = new PropertyRows(studio, Refresh);
        Child = new ScrollViewer { Content = _column, Background = Palette.Panel };
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += Refresh;
        Refresh();
    }

    private static string SignalOf(DataValue connection) => connection.TextAt(nameof(Connection.Signal));

    private static KeyedRow Line(string key, IconKind icon, string text, string tip, Control button) =>
        KeyedRow.Fixed(key, () => Ui
            .Across("Auto,*,Auto", new IconView(icon, Palette.Accent), Ui.Text(text).Tip(tip), button)
            .WithMargin(6, 1, 0, 1));

    /// <summary>Puts all selected nodes in a group, or takes them out of it.</summary>
    private static void SetMembership(OpenScene scene, string group, bool isMember)
    {
        FieldChange ChangeOf(string path)
        {
            var names = scene.ListOf(path, FieldKeys.GroupNames);
            DataList others = [.. names.Where(name => !TomlValues.AreEqual(name, group))];
            return scene.ListChange(path, FieldKeys.GroupNames, isMember ? others.Plus(group) : others);
        }

        scene.Set(isMember ? "Join group" : "Leave group", scene.Selection.Select(ChangeOf));
    }

    private void Refresh() => _column.Show(_studio.Scene is { Current: { } path } scene
        ? SignalRows(scene, path).Concat(GroupRows(scene, path))
        : [KeyedRow.Fixed("", () => Ui.Hint("Select a node to see its signals and groups."))]);

    private IEnumerable<KeyedRow> SignalRows(OpenScene scene, string path)
    {
        var slots = new ComponentSlots(_studio, scene);
        var connector = new SignalConnector(_studio, scene, path);
        string key = $"{slots.Key}{path} ";
        yield return _rows.Header(
            key + SignalsTitle,
            SignalsTitle,
            new IconView(IconKind.Broadcast),
            "When a signal is emitted, methods of other nodes are called.",
            Ui.Tool(IconKind.Plus, "Connect another signal", _studio.Guarded(() => connector.Connect(null))));
        if (!_rows.IsOpen(SignalsTitle))
        {
            yield break;
        }

        var connected = scene.ListOf(path, FieldKeys.Signals).Select(SignalOf).ToList();
        var signals = scene.ComponentsOf(path)
            .SelectMany(component => component.Signals)
            .Concat(connected.Select(name => (Name: name, Summary: "A signal that a script emits.")))
            .DistinctBy(signal => signal.Name)
            .ToList();
        if (signals.Count == 0)
        {
            yield return PropertyRows.Note("", "Its components emit none. Press + to connect one that a script emits.");
        }

        foreach (var (signal, summary) in signals)
        {
            var connect = Ui.Button("Connect…", _studio.Guarded(() => connector.Connect(signal)));
            yield return Line(key + signal, IconKind.FlashOutline, signal, summary, connect.Named($"Connect {signal}"));
            var indexes = Enumerable.Range(0, connected.Count).Where(index => connected[index] == signal);
            foreach (var row in indexes.SelectMany(index => ConnectionRows(scene, path, slots, index)))
            {
                yield return row;
            }
        }
    }

    private IEnumerable<KeyedRow> ConnectionRows(OpenScene scene, string path, ComponentSlots slots, int index)
    {
        string[] keys = FieldKeys.Signals;
        var type = scene.App.Components.Find(typeof(Connections))!;

        // Unlike other fields, a connection is of this one node and not of all that are selected.
        void Change(Func<DataValue?, DataValue> update, bool isPreview) =>
            scene.Set("Edit connection", new FieldChange(path, keys, update(scene.ListOf(path, keys))));

        void Disconnect() =>
            scene.Set("Disconnect", scene.ListChange(path, keys, scene.ListOf(path, keys).Without(index)));

        var list = slots.Of(type, type.FindField(keys[1])!) with { Key = $"{slots.Key}{path} ", Change = Change };
        var connection = list.ItemAt(index);
        var fields = connection.Shape.Type!.Fields
            .Where(field => !Names.Loose.Equals(field.Name, nameof(Connection.Signal)));
        return fields.Select(connection.Member).SelectMany((member, at) => _rows.Of(
            member with
            {
                // An argument that is not given shows as nothing, and not as {}.
                Get = () => member.Get() is DataTable { Count: 0 } ? null : member.Get(),
                Button = at == 0 ? new RowButton(IconKind.Close, Palette.Muted, "Disconnect", Disconnect) : null,
            },
            depth: 2));
    }

    private IEnumerable<KeyedRow> GroupRows(OpenScene scene, string path)
    {
        string key = $"{scene.GetHashCode()} group ";
        yield return _rows.Header(
            key + "header",
            GroupsTitle,
            new IconView(IconKind.TagMultipleOutline),
            "Scripts and systems find nodes by their groups.",
            Ui.Tool(IconKind.Plus, "Add to a group", _studio.Guarded(() => Join(scene))));
        if (!_rows.IsOpen(GroupsTitle))
        {
            yield break;
        }

        var groups = scene.ListOf(path, FieldKeys.GroupNames).Texts();
        if (groups.Count == 0)
        {
            yield return PropertyRows.Note("", "It is in no group.");
        }

        foreach (string group in groups)
        {
            var leave = _studio.Guarded(() => SetMembership(scene, group, isMember: false));
            var button = Ui.Tool(IconKind.Close, $"Leave {group}", leave, Palette.Muted);
            yield return Line(key + group, IconKind.TagOutline, group, "", button);
        }
    }

    private async Task Join(OpenScene scene)
    {
        var known = scene.App.Tree.With<Groups>().ToList()
            .SelectMany(node => node.Get<Groups>().Names ?? [])
            .Order(StringComparer.Ordinal)
            .Select(name => new Choice(name, IconKind.TagOutline));
        if (await _studio.Dialogs.Choose("Add to Group", "Add", known, allowsOther: true) is { } group)
        {
            SetMembership(scene, group, isMember: true);
        }
    }
}
