namespace RetroEngine;

/// <summary>The built-in theme, over which every theme file is laid.</summary>
internal static class DefaultTheme
{
    public const string Text = """
        color = "text"
        shadow = "shadow"
        accent = "accent"
        well = "well"
        rounded = true
        separation = 3
        disabled = { color = "muted", accent = "muted" }

        [colors]
        text = "#ece9f7"
        muted = "#8c88ad"
        accent = "#ffc857"
        panel = "#1c1936"
        edge = "#5b5591"
        control = "#332e5e"
        lit = "#484285"
        well = "#0e0c1d"
        shadow = "#06050db0"
        shine = "#ffffff1c"
        none = "#00000000"

        [panel]
        background = "panel"
        border = "edge"
        shine = "shine"
        drop_shadow = "shadow"
        padding = [8, 8]

        [menu_title]
        color = "accent"
        border = "edge"
        padding = [12, 0]

        [modal]
        background = "#06050d99"

        [button]
        background = "control"
        border = "well"
        shine = "shine"
        padding = [10, 3]
        hover = { background = "lit" }
        focus = { background = "lit", border = "accent", color = "accent" }
        pressed = { background = "well", shine = "none" }
        disabled = { background = "panel", border = "control", shine = "none" }

        [row]
        border = "none"
        padding = [5, 2]
        hover = { background = "control" }
        focus = { background = "control", border = "accent", color = "accent" }

        [line_edit]
        background = "well"
        border = "edge"
        padding = [5, 3]
        focus = { border = "accent" }

        [item_list]
        background = "well"
        border = "edge"
        padding = [2, 2]
        focus = { border = "accent" }

        [selection]
        background = "control"
        padding = [4, 1]
        focus = { background = "lit", color = "accent" }

        [progress_bar]
        background = "well"
        border = "edge"
        padding = [2, 2]

        [scroll_bar]
        color = "edge"
        focus = { color = "accent" }

        [styles]
        title = { font_size = 24, color = "accent" }
        muted = { color = "muted" }
        hud = { outline = "well", shadow = "none" }
        """;
}
