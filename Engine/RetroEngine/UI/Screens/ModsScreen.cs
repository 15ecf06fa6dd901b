namespace RetroEngine;

/// <summary>The controls inside one <see cref="ModsMenu"/>. Its texts are translation keys as they stand.</summary>
internal sealed class ModsScreen
{
    private const int MaxNameLength = 26;
    private const int MaxDetailLength = 150;
    private const int DetailHeight = 48;
    private const string Ellipsis = "...";

    private readonly Mods _mods;
    private readonly Node _details;
    private readonly Node _note;

    private ModsScreen(Node menu)
    {
        _mods = menu.App.Mods;
        int width = menu.Get<ModsMenu>().Width;
        ref string title = ref menu.Get<Menu>().Title;
        title = string.IsNullOrEmpty(title) ? "Mods" : title;

        var rows = menu.AddChild("Rows").Set(new VBoxContainer());
        _details = AddText(menu, "Details", new Vector2(width, DetailHeight), "");
        _note = AddText(menu, "Note", new Vector2(width, 0), "muted");
        menu.AddChild("Back").Set(new Button { Text = "Back" }).Connect("pressed", _ => GoBack(menu));
        foreach (var mod in _mods.All)
        {
            AddRow(rows, mod);
        }

        Show(_mods.All is [var first, ..] ? first : null);
    }

    /// <summary>Fills in each menu that is new.</summary>
    public static void BuildAll(App app)
    {
        foreach (var menu in app.Tree.With<ModsMenu>())
        {
            if (!menu.Get<ModsMenu>().IsBuilt)
            {
                menu.Get<ModsMenu>().IsBuilt = true;
                _ = new ModsScreen(menu);
            }
        }
    }

    private static Node AddText(Node menu, string name, Vector2 size, string style) => menu.AddChild(name)
        .Set(new Control { Size = size, Style = style })
        .Set(new Label { Wrap = true, VerticalAlign = Alignment.Begin });

    private static void GoBack(Node menu)
    {
        if (menu.Has<Modal>())
        {
            menu.Get<Modal>().Open = false;
        }

        menu.Emit("back");
    }

    private static string Shorten(string text, int maxLength) =>
        text.Length <= maxLength ? text : text[..(maxLength - Ellipsis.Length)] + Ellipsis;

    private static string Describe(Mod? mod) => mod switch
    {
        null => "No mods are installed. Put their folders or zips in the mods folder beside your saves.",
        { Problem: { } problem } => $"Cannot be used: {problem}",
        { Author: "" } => $"Version {mod.Version}. {mod.Description}",
        _ => $"Version {mod.Version}, by {mod.Author}. {mod.Description}",
    };

    private void AddRow(Node rows, Mod mod)
    {
        var row = rows.AddChild("Mod").Set(new Control { Enabled = !mod.IsGiven }).Set(new HBoxContainer());
        string name = (mod.Problem is null ? "" : "! ") + Shorten(mod.Name, MaxNameLength);
        var toggle = row.AddChild("Enabled")
            .Set(new Control { Expand = true })
            .Set(new CheckBox { Text = name, Checked = mod.IsEnabled });
        toggle.Connect("toggled", signal =>
        {
            _mods.SetEnabled(mod, signal.Argument.Bool);
            Show(mod);
        });
        row.AddChild("Earlier").Set(new Button { Text = "Up" }).Connect("pressed", _ => Move(row, mod, -1));
        row.AddChild("Later").Set(new Button { Text = "Down" }).Connect("pressed", _ => Move(row, mod, 1));
        foreach (var control in row.Children)
        {
            control.Connect("focus_entered", _ => Show(mod));
        }
    }

    private void Move(Node row, Mod mod, int step)
    {
        var rows = row.Parent!.Value;
        List<Node> others = [.. rows.Children];
        int index = others.IndexOf(row) + step;
        others.Remove(row);
        if (index >= 0 && index <= others.Count)
        {
            _mods.Move(mod, index);
            row.Reparent(rows, index < others.Count ? others[index] : null);
            Show(mod);
        }
    }

    private void Show(Mod? mod)
    {
        _details.Get<Label>().Text = Shorten(Describe(mod), MaxDetailLength);
        _note.Get<Label>().Text = _mods switch
        {
            { NeedsRestart: true } => "Restart the game to apply this.",
            { All.Count: > 1 } => "Where mods clash, the lower one wins.",
            _ => "",
        };
    }
}
