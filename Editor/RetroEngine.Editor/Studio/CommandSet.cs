namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;
using AvaloniaEdit.Editing;

/// <summary>Makes the editor's commands, and runs the one that a key stands for.</summary>
internal sealed class CommandSet(Studio studio)
{
    private readonly List<EditorCommand> _all = [];

    /// <summary>What a key does in a mode such as painting, which comes before its command; or null.</summary>
    public Func<KeyEventArgs, Action?>? ModeKeys { get; set; }

    /// <param name="name">What menus call it.</param>
    /// <param name="icon">What its button shows.</param>
    /// <param name="keys">Gestures such as "Ctrl+Shift+Z|Ctrl+Y"; menus show the first.</param>
    /// <param name="run">What it does.</param>
    /// <param name="canRun">Whether it can now; null for always.</param>
    public EditorCommand Add(string name, IconKind? icon, string keys, Func<Task> run, Func<bool>? canRun = null)
    {
        void Run()
        {
            studio.CommitTyping();
            studio.Notify("");
            studio.Try(run);
        }

        var command = new EditorCommand(name, icon, Parse(keys), Run, canRun ?? (() => true));
        _all.Add(command);
        return command;
    }

    public EditorCommand Add(string name, IconKind? icon, string keys, Action run, Func<bool>? canRun = null)
    {
        Task RunNow()
        {
            run();
            return Task.CompletedTask;
        }

        return Add(name, icon, keys, RunNow, canRun);
    }

    /// <summary>Runs the command that a key stands for, and tells whether there is one.</summary>
    public bool RunFor(KeyEventArgs press)
    {
        bool isTyping = press.Source is TextBox or TextArea || studio.Pages.IsInOtherPage;
        if (!isTyping && ModeKeys?.Invoke(press) is { } action)
        {
            studio.Try(action);
            return true;
        }

        var found = _all.Find(command =>
            (command.WorksInText || !isTyping) && command.Keys.Any(key => key.Matches(press)));
        found?.RunIfAble();
        return found is not null;
    }

    private static KeyGesture[] Parse(string keys)
    {
        // On a Mac, Cmd+Tab belongs to the system.
        if (OperatingSystem.IsMacOS() && !keys.Contains("Tab", StringComparison.Ordinal))
        {
            keys = keys.Replace("Ctrl", "Cmd", StringComparison.Ordinal);
        }

        return [.. keys.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(KeyGesture.Parse)];
    }
}
