namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>The rows that edit the actions under [input], and the keys and buttons of each.</summary>
internal sealed class InputMap(Studio studio, SettingsFile file, PropertyRows rows)
{
    public const string Section = "input";

    /// <summary>The engine's spelling of the key in a place on the keyboard, or null if it has none.</summary>
    public static string? Spell(PhysicalKey key)
    {
        string name = $"{key}".Replace("Arrow", "").Replace("NumPad", "Keypad") switch
        {
            "KeypadAdd" => nameof(RetroEngine.Key.KeypadPlus),
            "KeypadSubtract" => nameof(RetroEngine.Key.KeypadMinus),
            "KeypadDecimal" => nameof(RetroEngine.Key.KeypadPeriod),
            "IntlBackslash" => nameof(RetroEngine.Key.IsoBackslash),
            "ContextMenu" => nameof(RetroEngine.Key.Menu),
            "ControlLeft" => nameof(RetroEngine.Key.LeftCtrl),
            "ControlRight" => nameof(RetroEngine.Key.RightCtrl),
            "MetaLeft" => nameof(RetroEngine.Key.LeftSuper),
            "MetaRight" => nameof(RetroEngine.Key.RightSuper),
            "Backquote" => nameof(RetroEngine.Key.Grave),
            "Quote" => nameof(RetroEngine.Key.Apostrophe),
            [.. var stem, 'L', 'e', 'f', 't'] => "Left" + stem,
            [.. var stem, 'R', 'i', 'g', 'h', 't'] => "Right" + stem,
            var other => other,
        };
        return Enum.TryParse(name, out RetroEngine.Key found) && found != RetroEngine.Key.None
            ? Binding.Of(found).ToString()
            : null;
    }

    public IEnumerable<KeyedRow> Rows()
    {
        var actions = (file.Find(Section) as DataTable ?? []).Select(entry => entry.Key).ToList();
        const string None = "There are no actions yet, besides the built-in ui_accept, ui_cancel and their kin.";
        var listed = actions.Count == 0 ? [PropertyRows.Note("", None)] : actions.SelectMany(RowsOf);
        return listed.Prepend(KeyedRow.Fixed("new action", NewActionRow));
    }

    private static IconKind IconOf(string binding) => binding switch
    {
        _ when binding.Contains("pad:") => IconKind.GamepadVariantOutline,
        _ when binding.Contains("mouse:") => IconKind.Mouse,
        _ => IconKind.KeyboardOutline,
    };

    private IEnumerable<KeyedRow> RowsOf(string action)
    {
        var remove = studio.Guarded(() => file.Set([Section, action], null));
        yield return rows.Header(
            $"action {action}",
            action,
            new IconView(IconKind.GamepadVariantOutline, Palette.Accent),
            "",
            Ui.Tool(IconKind.KeyboardOutline, $"Add a key to {action}", studio.Guarded(() => Listen(action))),
            Ui.Tool(IconKind.Plus, $"Add any control to {action}", studio.Guarded(() => Choose(action))),
            Ui.Tool(IconKind.TrashCanOutline, $"Remove {action}", remove, Palette.Muted));
        foreach (string binding in rows.IsOpen(action) ? BindingsOf(action) : [])
        {
            yield return KeyedRow.Fixed($"binding {action} {binding}", () => BindingRow(action, binding));
        }
    }

    private Grid BindingRow(string action, string binding)
    {
        var label = Binding.TryParse(binding, out var known)
            ? Ui.Text(BindingNames.Label(known))
            : Ui.Text("Unknown control", Palette.Warning);
        var remove = studio.Guarded(() => Bind(action, BindingsOf(action).Except([binding])));
        var row = Ui.Across(
            "Auto,*,*,Auto",
            new IconView(IconOf(binding), Palette.Muted),
            label,
            Ui.Text(binding, Palette.Muted),
            Ui.Tool(IconKind.Close, $"Remove {binding} from {action}", remove, Palette.Muted));
        row.ColumnSpacing = 8;
        return row.WithMargin(24, 0, 2, 0);
    }

    private Grid NewActionRow()
    {
        var name = new TextBox { PlaceholderText = "Name of a new action, such as jump" }.Named("New action");
        var add = studio.Guarded(() =>
        {
            if (name.Trimmed.Length == 0 || file.Find(Section, name.Trimmed) is not null)
            {
                throw new EditException("an action needs a name that no other has");
            }

            file.Set([Section, name.Trimmed], new DataList());
            name.Text = "";
        });
        name.KeyDown += (_, press) =>
        {
            if (press.Key == Key.Enter)
            {
                add();
            }
        };
        return Ui.Across("*,Auto", name, Ui.Button("Add Action", add, IconKind.Plus));
    }

    /// <summary>An action is its bindings, or a table of them and its other settings.</summary>
    private string[] KeysOf(string action) =>
        file.Find(Section, action) is DataTable ? [Section, action, "bindings"] : [Section, action];

    private List<string> BindingsOf(string action)
    {
        var written = file.Find(KeysOf(action));
        return written is DataText only ? [only.Value] : written.Texts();
    }

    private void Bind(string action, IEnumerable<string> bindings) =>
        file.Set(KeysOf(action), TomlValues.ListOf(bindings.Distinct()));

    private async Task Choose(string action)
    {
        // Keys come last, since pressing one is the quicker way to add it.
        var controls = BindingNames.Spellings
            .OrderBy(spelling => spelling.StartsWith("key:", StringComparison.Ordinal))
            .Select(spelling => new Choice(spelling, IconOf(spelling)));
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
        {
            if (Spell(press.PhysicalKey) is { } key)
            {
                press.Handled = true;
                dialog.Answer.TrySetResult(key);
            }
        };
        string answer = await studio.Dialogs.Show(dialog);
        if (answer != Dialogs.Cancel)
        {
            Bind(action, [.. BindingsOf(action), answer]);
        }
    }
}
