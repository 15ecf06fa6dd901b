namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>Something that the user can ask for from a menu, a button or the keyboard.</summary>
internal sealed class EditorCommand(string name, IconKind? icon, KeyGesture[] keys, Action run, Func<bool> canRun)
{
    public string Name => name;

    public IconKind Icon => icon ?? IconKind.Help;

    public IReadOnlyList<KeyGesture> Keys => keys;

    /// <summary>Whether its keys also work while the user types in a text box.</summary>
    public bool WorksInText { get; private set; }

    public string Tip => name.TrimEnd('…') + (keys is [var key, ..] ? $" ({key.ToString("p", null)})" : "");

    /// <summary>An item for each command, and a line for each null.</summary>
    public static IEnumerable<Control> Items(params IEnumerable<EditorCommand?> commands) =>
        commands.Select(command => (Control?)command?.Item() ?? new Separator());

    public EditorCommand AlsoInText()
    {
        WorksInText = true;
        return this;
    }

    public Button Button() => Ui.Tool(Icon, Tip, RunIfAble);

    public void RunIfAble()
    {
        if (canRun())
        {
            run();
        }
    }

    private MenuItem Item()
    {
        var item = Ui.Item(name, RunIfAble, icon);
        item.InputGesture = keys.FirstOrDefault();
        item.AttachedToVisualTree += (_, _) => item.IsEnabled = canRun();
        return item;
    }
}
