namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>Something that the user can ask for from a menu, a button or the keyboard.</summary>
internal sealed record EditorCommand(string Name, IconKind? Icon, KeyGesture[] Keys, Action Run, Func<bool> CanRun)
{
    /// <summary>Whether its keys also work while the user types in a text box.</summary>
    public bool WorksInText { get; init; }

    public string Tip => Name.TrimEnd('…') + (Keys is [var key, ..] ? $" ({key.ToString("p", null)})" : "");

    public Button Button() => Ui.Tool(Icon ?? IconKind.Help, Tip, RunIfAble);

    public MenuItem Item() =>
        Ui.Item(Name, RunIfAble, Icon)
            .With(item =>
            {
                item.InputGesture = Keys.FirstOrDefault();
                item.AttachedToVisualTree += (_, _) => item.IsEnabled = CanRun();
            });

    public void RunIfAble()
    {
        if (CanRun())
        {
            Run();
        }
    }
}
