namespace RetroEngine.Editor;

/// <summary>
/// An open project as the panels share it: its pages, the scene in hand, and the services around them.
/// </summary>
internal sealed class Studio : IDisposable
{
    private readonly OutsideChanges _outside;

    public Studio(EditorWindow window, Workspace workspace)
    {
        (Window, Workspace) = (window, workspace);
        Memory = new Preferences(Path.Join(workspace.StateFolder, "project.toml"));
        Thumbnails = new Thumbnails(workspace);
        Pages = new PageList(this);
        Timeline = new Timeline(this);
        Saving = new Saving(this);
        Problems = new ProblemList(this);
        Game = new GameRunner(this);
        Code = new CodeBuilder(this);
        Nodes = new NodeActions(this);
        Files = new FileActions(this);
        Commands = new CommandList(this);
        _outside = new OutsideChanges(this);
        window.Drags.Dropped += Try;
    }

    /// <summary>Raised with a message for the status bar, and whether it tells of a failure.</summary>
    public event Action<string, bool>? Notified;

    /// <summary>Raised with the title of a panel that should come to the front.</summary>
    public event Action<string>? PanelWanted;

    public EditorWindow Window { get; }

    public Workspace Workspace { get; }

    /// <summary>What is remembered of this project, such as its open tabs.</summary>
    public Preferences Memory { get; }

    public Dialogs Dialogs => Window.Dialogs;

    public OpenScene? Scene => Pages.ScenePage?.Scene;

    public PageList Pages { get; }

    public Timeline Timeline { get; }

    public bool IsOpen { get; private set; } = true;

    public Saving Saving { get; }

    public ProblemList Problems { get; }

    public OutputLog Output { get; } = new();

    public GameRunner Game { get; }

    public CodeBuilder Code { get; }

    public NodeActions Nodes { get; }

    public FileActions Files { get; }

    public CommandList Commands { get; }

    public Thumbnails Thumbnails { get; }

    public ViewSettings View { get; } = new();

    public TileBrush Tiles { get; } = new();

    /// <summary>The exceptions that were bugs of the editor or of the game's C#, and not refusals.</summary>
    public List<Exception> Bugs { get; } = [];

    public void Start()
    {
        Pages.Restore();
        Problems.CheckProject();
        Try(Code.Build);
        Try(Saving.OfferRecovery);
    }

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

    public void Try(Action action) =>
        Try(() =>
        {
            action();
            return Task.CompletedTask;
        });

    /// <summary>
    /// Runs what the user asked for. A failure is shown, and never takes the editor and its unsaved work down.
    /// </summary>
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

    public void ReportBug(Exception bug)
    {
        Bugs.Add(bug);
        Output.Write(bug.ToString());
        Notify($"something went wrong, and the output has the details: {bug.Message}", isFailure: true);
    }

    public void Dispose()
    {
        IsOpen = false;
        Window.Drags.Dropped -= Try;
        _outside.Dispose();
        Game.Dispose();
        Problems.Dispose();
        Thumbnails.Dispose();
        Pages.Dispose();
        Saving.Dispose();
        Workspace.Dispose();
    }
}
