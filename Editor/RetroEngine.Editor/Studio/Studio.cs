namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>An open project as every panel sees it: its tabs, the scene in hand, and ways to reach the user.</summary>
internal sealed class Studio : IDisposable
{
    private readonly OutsideChanges _outside;

    /// <param name="workspace">The project, which is closed with the studio.</param>
    /// <param name="window">The window that shows it.</param>
    /// <param name="dialogs">The window's layer of dialogs.</param>
    /// <param name="drags">The window's layer of what is being dragged.</param>
    /// <param name="createPage">Makes the page that suits a document.</param>
    public Studio(
        Workspace workspace, Window window, Dialogs dialogs, DragLayer drags, Func<Document, EditorPage> createPage)
    {
        Workspace = workspace;
        Window = window;
        Dialogs = dialogs;
        Drags = drags;
        Memory = new Preferences(Path.Join(workspace.StateFolder, "memory.toml"));
        Thumbnails = new Thumbnails(workspace);
        Pages = new PageList(this, createPage);
        Saving = new Saving(this);
        Commands = new CommandSet(this);
        _outside = new OutsideChanges(this);
        drags.Dropped += Try;
    }

    /// <summary>Raised with a message for the status bar, and whether it tells of a failure.</summary>
    public event Action<string, bool>? Notified;

    /// <summary>Raised with the title of a panel that should come to the front.</summary>
    public event Action<string>? PanelWanted;

    public Workspace Workspace { get; }

    public Window Window { get; }

    public Dialogs Dialogs { get; }

    public DragLayer Drags { get; }

    /// <summary>What is remembered of this project, such as its open tabs.</summary>
    public Preferences Memory { get; }

    public Thumbnails Thumbnails { get; }

    public PageList Pages { get; }

    public Saving Saving { get; }

    public CommandSet Commands { get; }

    public OutputLog Output { get; } = new();

    /// <summary>The scene that the panels show.</summary>
    public OpenScene? Scene => Pages.ScenePage?.Scene;

    /// <summary>False once the project has closed, which work that was under way must check.</summary>
    public bool IsOpen { get; private set; } = true;

    /// <summary>The first exception that was a bug of the editor or of the game's C#, and not a refusal.</summary>
    public Exception? FirstBug { get; private set; }

    public void Notify(string message, bool isFailure = false) => Notified?.Invoke(message, isFailure);

    public void ShowPanel(string title) => PanelWanted?.Invoke(title);

    /// <summary>Has a field that is being typed in commit its value.</summary>
    public void CommitTyping()
    {
        if (Window.FocusManager?.GetFocusedElement() is TextField or InlineTextBox)
        {
            Pages.Current?.Focus();
        }
    }

    /// <inheritdoc cref="Try(Func{Task})"/>
    public void Try(Action action) => Try(() =>
    {
        action();
        return Task.CompletedTask;
    });

    /// <summary>Runs what the user asked for. A failure is shown, and never takes unsaved work down.</summary>
    public async void Try(Func<Task> action)
    {
        try
        {
            await action();
        }
        catch (Exception refusal) when (EditException.IsRefusal(refusal))
        {
            Notify(refusal.Message, isFailure: true);
        }
        catch (Exception bug)
        {
            ReportBug(bug);
        }
    }

    /// <summary>A handler that runs an action under <see cref="Try(Action)"/>.</summary>
    public Action Guarded(Action action) => () => Try(action);

    /// <inheritdoc cref="Guarded(Action)"/>
    public Action Guarded(Func<Task> action) => () => Try(action);

    public void ReportBug(Exception bug)
    {
        FirstBug ??= bug;
        Output.Write(bug.ToString());
        Notify($"something went wrong, and the output has the details: {bug.Message}", isFailure: true);
    }

    public void Dispose()
    {
        IsOpen = false;
        Drags.Dropped -= Try;
        _outside.Dispose();
        Thumbnails.Dispose();
        Pages.Dispose();
        Saving.Dispose();
        Workspace.Dispose();
    }
}
