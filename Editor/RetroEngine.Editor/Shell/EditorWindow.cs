namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Platform.Storage;

/// <summary>The editor's one window, which holds the welcome page or an open project.</summary>
internal sealed class EditorWindow : Window
{
    private const int MostRecent = 10;

    private readonly Decorator _body = new();
    private bool _mayClose;

    public EditorWindow(EditorHost host)
    {
        (Host, Preferences) = (host, new Preferences(Path.Join(host.Folder, "editor.toml")));
        (Title, Background, MinWidth, MinHeight) = ("RetroEngine", Palette.Window, 800, 500);
        var screen = (Screens.Primary ?? (Screens.All is [var first, ..] ? first : null)) is { } primary
            ? primary.WorkingArea.Size.ToSize(primary.Scaling)
            : new Size(1440, 900);
        var size = Preferences["window"] is DataList and [DataNumber width, DataNumber height]
            ? new Size(width.Value, height.Value)
            : new Size(1440, 900);
        (Width, Height) = (
            Math.Max(Math.Min(size.Width, screen.Width), MinWidth),
            Math.Max(Math.Min(size.Height, screen.Height), MinHeight));
        Icon = new WindowIcon(Pictures.Logo());
        Content = new Panel { Children = { _body, Drags, Dialogs } };
        this.InterceptKeys(press => press.Key == Key.Escape && Drags.Cancel());
    }

    public EditorHost Host { get; }

    public Preferences Preferences { get; }

    public Dialogs Dialogs { get; } = new();

    public DragLayer Drags { get; } = new();

    /// <summary>The open project, if there is one.</summary>
    public Studio? Studio { get; private set; }

    /// <summary>Shows a project, or the welcome page if there is none or it cannot be opened.</summary>
    public async void Start(string? project, string? mod = null)
    {
        try
        {
            if (project is not null)
            {
                await OpenProject(project, mod);
                return;
            }

            await CloseProject();
        }
        catch (Exception refusal) when (EditException.IsRefusal(refusal))
        {
            _body.Child ??= new WelcomePage(this);
            await Dialogs.Ask("The project cannot be opened", refusal.Message, "OK");
        }
    }

    /// <summary>Asks the system for a folder; null if the user cancels.</summary>
    public async Task<string?> BrowseForFolder(string title) =>
        await StorageProvider.OpenFolderPickerAsync(new FolderPickerOpenOptions { Title = title }) is [var folder]
            ? folder.TryGetLocalPath()
            : null;

    /// <summary>A box for a folder's path, with a button that browses for one.</summary>
    public Control FolderField(TextBox box) =>
        Ui.Across(
            "*,Auto",
            box,
            Ui.Button("Browse…", async () => box.Text = await BrowseForFolder("Choose a folder") ?? box.Text));

    /// <summary>Closes the window. Whatever is unsaved is offered back the next time.</summary>
    public void CloseWithoutAsking()
    {
        _mayClose = true;
        Close();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        e.Handled = e.Handled || (!Dialogs.IsOpen && Studio?.Commands.RunFor(e) == true);
    }

    protected override async void OnClosing(WindowClosingEventArgs e)
    {
        base.OnClosing(e);
        Preferences["window"] = TomlValues.Numbers((float)ClientSize.Width, (float)ClientSize.Height);
        if (!_mayClose && Studio is { } studio)
        {
            e.Cancel = true;
            await Task.Yield();
            if (!Dialogs.IsOpen && await studio.Saving.SettleAll())
            {
                CloseWithoutAsking();
            }
        }
    }

    protected override void OnClosed(EventArgs e)
    {
        Studio?.Dispose();
        Studio = null;
        base.OnClosed(e);
    }

    private async Task OpenProject(string project, string? mod)
    {
        project = ProjectFolder.Find(project);
        if (Studio is null || await Studio.Saving.SettleAll())
        {
            var workspace = new Workspace(project, Host.Folder, mod is null ? null : ProjectFolder.EnsureMod(mod));
            Studio?.Dispose();
            Studio = new Studio(this, workspace);
            _body.Child = new StudioView(Studio);
            Preferences.SetTexts(
                "recent",
                Preferences.Texts("recent").Prepend(workspace.Root).Distinct().Take(MostRecent));
            Studio.Start();
        }
    }

    private async Task CloseProject()
    {
        if (Studio is null || await Studio.Saving.SettleAll())
        {
            Studio?.Dispose();
            (Studio, Title) = (null, "RetroEngine");
            _body.Child = new WelcomePage(this);
        }
    }
}
