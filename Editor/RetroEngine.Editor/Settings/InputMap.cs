namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>The rows that edit the actions under [input], and the keys and buttons of each.</summary>
internal sealed class InputMap(Studio studio, SettingsFile file, PropertyRows rows)
{
    private const string Section = "input";

    public IEnumerable<KeyedRow> Rows()
    {
        yield return KeyedRow.Fixed("new action", NewAction);
        var actions = file.Find(Section) as DataTable ?? [];
        if (actions.Count == 0)
        {
            yield return PropertyRows.Note(
                "none",
                "There are no actions yet, besides the built-in ui_accept, ui_cancel and their kin.");
        }

        foreach (var (action, _) in actions)
        {
            yield return rows.Header(
                $"action {action}",
                action,
                new(IconKind.GamepadVariantOutline, Palette.Accent),
                "",
                Ui.Tool(IconKind.KeyboardOutline, $"Add a key to {action}", () => studio.Try(() => Listen(action))),
                Ui.Tool(IconKind.Plus, $"Add any control to {action}", () => studio.Try(() => Choose(action))),
                Ui.Tool(
                    IconKind.TrashCanOutline,
                    $"Remove {action}",
                    () => studio.Try(() => file.Set([Section, action], null)),
                    Palette.Muted));
            foreach (string binding in rows.IsOpen(action) ? BindingsOf(action) : [])
            {
                yield return KeyedRow.Fixed($"binding {action} {binding}", () =>
                    Ui.Across(
                            "Auto,*,*,Auto",
                            new IconView(IconOf(binding), Palette.Muted),
                            Binding.TryParse(binding, out var known)
                                ? Ui.Text(BindingNames.Label(known))
                                : Ui.Text("Unknown control", Palette.Warning),
                            Ui.Text(binding, Palette.Muted),
                            Ui.Tool(
                                IconKind.Close,
                                $"Remove {binding} from {action}",
                                () => studio.Try(() => Bind(action, BindingsOf(action).Except([binding]))),
                                Palette.Muted))
                        .With(grid => (grid.Margin, grid.ColumnSpacing) = (new(24, 0, 2, 0), 8)));
            }
        }
    }

    /// <summary>The engine's spelling of the key in a place on the keyboard, or null if it has none.</summary>
    private static string? Spell(PhysicalKey key)
    {
        string name = $"{key}".Replace("Arrow", "").Replace("Control", "Ctrl").Replace("NumPad", "Keypad") switch
        {
            "Backquote" => "Grave",
            "Quote" => "Apostrophe",
            [.. var stem, 'L', 'e', 'f', 't'] => "Left" + stem,
            [.. var stem, 'R', 'i', 'g', 'h', 't'] => "Right" + stem,
            var other => other,
        };
        return Enum.TryParse(name, out RetroEngine.Key found) && found != RetroEngine.Key.None
            ? Binding.Of(found).ToString()
            : null;
    }

    private static IconKind IconOf(string binding) =>
        binding.Contains("pad:") ? IconKind.GamepadVariantOutline
        : binding.Contains("mouse:") ? IconKind.Mouse
        : IconKind.KeyboardOutline;

    private Grid NewAction()
    {
        var name = new TextBox { PlaceholderText = "Name of a new action, such as jump" }.Named("New action");
        void Add() =>
            studio.Try(() =>
            {
                if (name.Text?.Trim() is { Length: > 0 } action && file.Find(Section, action) is null)
                {
                    file.Set([Section, action], new DataList());
                    name.Text = "";
                }
            });
        name.KeyDown += (_, press) =>
        {
            if (press.Key == Key.Enter)
            {
                Add();
            }
        };
        return Ui.Across("*,Auto", name, Ui.Button("Add Action", Add, IconKind.Plus));
    }

    private string[] KeysOf(string action) =>
        file.Find(Section, action) is DataTable ? [Section, action, "bindings"] : [Section, action];

    private List<string> BindingsOf(string action) =>
        [
            .. (
                file.Find(KeysOf(action)) switch
                {
                    DataList list => list,
                    { } one => [one],
                    _ => [],
                })
                .OfType<DataText>()
                .Select(text => text.Value),
        ];

    private void Bind(string action, IEnumerable<string> bindings) =>
        file.Set(KeysOf(action), TomlValues.ListOf(bindings.Distinct().Select(binding => new DataText(binding))));

    private async Task Choose(string action)
    {
        List<Choice> controls =
        [
            .. BindingNames
                .Spellings.OrderBy(spelling => spelling.StartsWith("key:", StringComparison.Ordinal))
                .Select(spelling => new Choice(spelling, IconOf(spelling))),
        ];
        if (await studio.Dialogs.Choose($"Add a Control to {action}", "Add", controls) is { } binding)
        {
            Bind(action, [.. BindingsOf(action), binding]);
        }
    }

    private async Task Listen(string action)
    {
        var prompt = Ui.Hint("Press a key…").With(text => text.Focusable = true);
        var dialog = new Dialog($"Add a Key to {action}", prompt, Dialogs.Cancel) { Focus = prompt };
        prompt.KeyDown += (_, press) =>
            press.Handled = Spell(press.PhysicalKey) is { } key && dialog.Answer.TrySetResult(key);
        if (await studio.Dialogs.Show(dialog) is var binding and not Dialogs.Cancel)
        {
            Bind(action, [.. BindingsOf(action), binding]);
        }
    }
}
