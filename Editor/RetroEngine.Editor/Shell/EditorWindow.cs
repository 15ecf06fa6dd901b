namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>The editor's one window, which holds the welcome page or an open project.</summary>
internal sealed class EditorWindow : Window
{
    private readonly Decorator _body = new();
    private bool _mayClose;

    public EditorWindow(EditorHost host)
    {
        Host = host;
        Preferences = new Preferences(Path.Join(host.Folder, "editor.toml"));
        Title = EditorApp.Title;
        Background = Palette.Window;
        Icon = new WindowIcon(Pictures.Logo());
        Content = new Panel { Children = { _body, Drags, Dialogs } };
        WindowFit.Restore(this, Preferences);
        this.InterceptKeys(press => press.Key == Key.Escape && Drags.Cancel());
    }

    public EditorHost Host { get; }

    public Preferences Preferences { get; }

    public Dialogs Dialogs { get; } = new();

    public DragLayer Drags { get; } = new();

    /// <summary>The open project, if there is one.</summary>
    public Workbench? Bench { get; private set; }

    /// <summary>Shows a project, or the welcome page if there is none or it cannot be opened.</summary>
    public async void Start(string? project, string? mod = null)
    {
        try
        {
            await (project is null ? CloseProject() : OpenProject(project, mod));
        }
        catch (Exception refusal) when (EditException.IsRefusal(refusal))
        {
            _body.Child ??= new WelcomePage(this);
            await Dialogs.Ask("The project cannot be opened", refusal.Message, Dialogs.Ok);
        }
    }

    public async Task CloseProject()
    {
        if (await MayLeaveProject())
        {
            LeaveProject();
            Title = EditorApp.Title;
            _body.Child = new WelcomePage(this);
        }
    }

    /// <summary>Closes the window. Whatever is unsaved is offered back the next time.</summary>
    public void CloseWithoutAsking()
    {
        _mayClose = true;
        Close();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        if (!e.Handled && !Dialogs.IsOpen && Bench is not null)
        {
            e.Handled = Bench.Studio.Commands.RunFor(e);
        }
    }

    protected override async void OnClosing(WindowClosingEventArgs e)
    {
        base.OnClosing(e);
        WindowFit.Remember(this, Preferences);
        if (_mayClose || Bench is not { } bench)
        {
            return;
        }

        // The question takes longer than this event may, so the window is closed again after it.
        e.Cancel = true;
        await Task.Yield();
        if (!Dialogs.IsOpen && await MayLeaveProject())
        {
            bench.Studio.Saving.DropCopies();
            CloseWithoutAsking();
        }
    }

    protected override void OnClosed(EventArgs e)
    {
        Bench?.Dispose();
        Bench = null;
        base.OnClosed(e);
    }

    private async Task<bool> MayLeaveProject() => Bench is null || await Bench.Studio.Saving.SettleAll();

    private void LeaveProject()
    {
        _body.Child = null;
        Bench?.Studio.Saving.DropCopies();
        Bench?.Dispose();
        Bench = null;
    }

    private async Task OpenProject(string project, string? mod)
    {
        string root = ProjectFolder.Find(project);
        if (!await MayLeaveProject())
        {
            return;
        }

        // If this fails, the project that is open stays so, with its unsaved work and the copies of that.
        var workspace = new Workspace(root, Host.Folder, mod is null ? null : ProjectFolder.EnsureMod(mod));
        LeaveProject();
        Bench = new Workbench(this, workspace);
        _body.Child = new WorkbenchView(Bench, Preferences);
        new RecentProject(workspace.Root, workspace.ModFolder).AddTo(Preferences);
        Bench.Start();
    }
}
