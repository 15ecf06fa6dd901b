using System.Text.RegularExpressions;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;

/// <summary>The selected node's signals with their connections, and its groups.</summary>
internal sealed partial class NodePanel : Decorator
{
    private static readonly string[] SignalKeys = [nameof(Connections), "signals"];
    private static readonly string[] GroupKeys = [nameof(Groups), "names"];

    private readonly Studio _studio;
    private readonly KeyedColumn _column = new() { Margin = new Thickness(4, 0, 8, 8) };
    private readonly PropertyRows _rows;

    public NodePanel(Studio studio)
    {
        (_studio, _rows) = (studio, new PropertyRows(studio, Refresh));
        Child = new ScrollViewer { Content = _column, Background = Palette.Panel };
        studio.Pages.SceneChanged += Refresh;
        studio.Pages.SelectionChanged += Refresh;
        Refresh();
    }

    [GeneratedRegex(@"^function\s+(\w+)\s*\(", RegexOptions.Multiline)]
    private static partial Regex LuaFunction();

    private static DataList ListOf(OpenScene scene, string path, string[] keys) =>
        scene.ValueOf(path, keys) as DataList ?? [];

    /// <summary>Writes a list; one that is empty, with nothing inherited under it, takes its component away.</summary>
    private static FieldChange Write(OpenScene scene, string path, string[] keys, DataList list) =>
        list.Count == 0 && scene.BaseValueOf(path, keys) is DataList { Count: 0 }
            ? new(path, keys[..1], null)
            : new(path, keys, list);

    private void Refresh() =>
        _column.Show(
            _studio.Scene is { Current: { } path } scene
                ? SignalRows(scene, path, new ComponentSlots(_studio, scene)).Concat(GroupRows(scene, path))
                : [KeyedRow.Fixed("", () => Ui.Hint("Select a node to see its signals and groups."))]);

    private IEnumerable<KeyedRow> SignalRows(OpenScene scene, string path, ComponentSlots slots)
    {
        var type = scene.App.Components.Find(typeof(Connections))!;
        string key = $"{slots.Key}{path} ";
        var all = slots.Of(type, type.Fields[0]) with
        {
            Key = key,
            Change = (update, _) =>
                scene.Set("Edit connection", [new(path, SignalKeys, update(ListOf(scene, path, SignalKeys)))]),
        };
        var connections = ListOf(scene, path, SignalKeys);
        var signals = scene
            .ComponentsOf(path)
            .SelectMany(component => component.Signals)
            .Concat(
                connections.Select(connection =>
                    (Name: connection.TextAt("signal"), Summary: "A signal that a script emits.")))
            .DistinctBy(signal => signal.Name)
            .ToList();
        yield return _rows.Header(
            key + "signals",
            "Signals",
            new(IconKind.Broadcast),
            "When a signal is emitted, methods of other nodes are called.",
            Ui.Tool(IconKind.Plus, "Connect another signal", () => _studio.Try(() => Connect(scene, path, null))));
        if (signals.Count == 0)
        {
            yield return PropertyRows.Note(
                "signals",
                "Its components emit none. Press + to connect a signal that a script emits.");
        }

        foreach (var (signal, summary) in _rows.IsOpen("Signals") ? signals : [])
        {
            yield return Line(
                key + signal,
                IconKind.FlashOutline,
                signal,
                summary,
                Ui.Button("Connect…", () => _studio.Try(() => Connect(scene, path, signal))).Named($"Connect {signal}")
            );
            foreach (
                int index in Enumerable
                    .Range(0, connections.Count)
                    .Where(index => connections[index].TextAt("signal") == signal))
            {
                var slot = all.ItemAt(index) with
                {
                    Button = new(IconKind.Close, Palette.Muted, "Disconnect", () =>
                        scene.Set(
                            "Disconnect",
                            [Write(scene, path, SignalKeys, ListOf(scene, path, SignalKeys).Without(index))])),
                };
                var members = slot.Shape.Type!.Fields.Where(field => field.Name != "signal").Select(slot.Member);
                foreach (
                    var row in members.SelectMany(
                        (member, at) => _rows.Of(Tidy(member) with { Button = at == 0 ? slot.Button : null }, depth: 2))
                )
                {
                    yield return row;
                }
            }
        }
    }

    private static Slot Tidy(Slot member) =>
        member with
        {
            Get = () => member.Get() is DataTable { Count: 0 } ? null : member.Get(),
        };

    private IEnumerable<KeyedRow> GroupRows(OpenScene scene, string path)
    {
        var groups = ListOf(scene, path, GroupKeys).OfType<DataText>().Select(group => group.Value).ToList();
        yield return _rows.Header(
            $"{scene.GetHashCode()}groups",
            "Groups",
            new(IconKind.TagMultipleOutline),
            "Scripts and systems find nodes by their groups.",
            Ui.Tool(IconKind.Plus, "Add to a group", () => _studio.Try(() => Join(scene))));
        if (groups.Count == 0)
        {
            yield return PropertyRows.Note("groups", "It is in no group.");
        }

        foreach (string group in _rows.IsOpen("Groups") ? groups : [])
        {
            yield return Line(
                $"{scene.GetHashCode()}group {group}",
                IconKind.TagOutline,
                group,
                "",
                Ui.Tool(
                    IconKind.Close,
                    $"Leave {group}",
                    () =>
                        _studio.Try(() =>
                            scene.Set(
                                "Leave group",
                                scene.Selection.Select(node =>
                                    Write(scene, node, GroupKeys, Others(scene, node, group))))),
                    Palette.Muted));
        }
    }

    private static DataList Others(OpenScene scene, string path, string group) =>
        [.. ListOf(scene, path, GroupKeys).Where(name => (name as DataText)?.Value != group)];

    private static KeyedRow Line(string key, IconKind icon, string text, string tip, Control button) =>
        KeyedRow.Fixed(key, () =>
            Ui.Across("Auto,*,Auto", new IconView(icon, Palette.Accent), Ui.Text(text).Tip(tip), button)
                .With(grid => grid.Margin = new(6, 1, 0, 1)));

    private async Task Join(OpenScene scene)
    {
        var known = scene
            .App.Tree.With<Groups>()
            .ToList()
            .SelectMany(node => node.Get<Groups>().Names ?? [])
            .Distinct()
            .Order();
        if (
            await _studio.Dialogs.Choose(
                "Add to Group",
                "Add",
                [.. known.Select(name => new Choice(name, IconKind.TagOutline))],
                allowsOther: true) is
            { } group)
        {
            scene.Set(
                "Join group",
                scene.Selection.Select(node => Write(scene, node, GroupKeys, [.. Others(scene, node, group), group])));
        }
    }

    private async Task Connect(OpenScene scene, string path, string? signal)
    {
        var dialogs = _studio.Dialogs;
        signal ??= await dialogs.Choose("Name of the Signal", "Next", [], allowsOther: true);
        if (
            signal is null
            || await dialogs.Choose($"Connect {signal} To", "Next", NodeActions.ChoicesOf(scene)) is not { } target)
        {
            return;
        }

        string? script = ScriptFiles.Of(scene, target);
        string code = script is null
            ? ""
            : _studio.Workspace.Documents.FirstOrDefault(open => open.Path == script)?.Text
                ?? scene.App.Files.ReadText(script);
        List<Choice> methods =
        [
            .. LuaFunction()
                .Matches(code)
                .Select(match => match.Groups[1].Value)
                .Except(["ready", "update", "exit"])
                .Select(name => new Choice(name, IconKind.Function, Palette.Accent, $"In {script}")),
            .. scene
                .App.Tree.Signals.MethodNames.Order()
                .Select(name => new Choice(name, IconKind.CogOutline, Palette.Muted, "Of the engine or the game's C#")),
        ];
        if (
            await dialogs.Choose(
                $"Method of {ScenePaths.NameOf(target)} to Call",
                "Connect",
                methods,
                allowsOther: true) is
            { } method)
        {
            var connection = new DataTable
            {
                ["signal"] = signal,
                ["to"] = ScenePaths.Way(path, target),
                ["method"] = method,
            };
            scene.Set(
                $"Connect {signal}",
                [Write(scene, path, SignalKeys, [.. ListOf(scene, path, SignalKeys), connection])]);
            if (script is not null && !methods.Exists(known => known.Id == method))
            {
                AddFunction(_studio.Pages.Open(script), method);
            }
        }
    }

    private static void AddFunction(EditorPage page, string name)
    {
        string text = page.Document.Text;
        page.Document.Edit(
            $"Add {name}",
            text
                + $"{(Lines.EndsLine(text) ? "" : "\n")}\nfunction {name}(self)\nend\n".ReplaceLineEndings(
                    Lines.EndingOf(text)));
        page.Reveal(Lines.CountEndings(page.Document.Text) - 1, int.MaxValue);
    }
}
