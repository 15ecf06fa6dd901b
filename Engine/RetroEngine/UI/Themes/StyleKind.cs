namespace RetroEngine;

/// <summary>The sections of a theme file.</summary>
internal enum StyleKind
{
    Label,
    Panel,
    MenuTitle,
    Modal,
    Button,

    /// <summary>Check boxes, sliders, option and rebind buttons: a name on the left and a value on the right.</summary>
    Row,
    LineEdit,
    ItemList,

    /// <summary>The selected item of a list.</summary>
    Selection,
    ProgressBar,
    ScrollBar,
}
