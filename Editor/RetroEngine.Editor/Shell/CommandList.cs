namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;
using AvaloniaEdit.Editing;

/// <summary>Every command of the editor, with Godot's keys where it has them.</summary>
internal sealed class CommandList
{
    private readonly List<EditorCommand> _all = [];
    private readonly Studio _studio;

    public CommandList(Studio studio)
    {
        _studio = studio;
        var (pages, saving, nodes, files, history) = (
            studio.Pages,
            studio.Saving,
            studio.Nodes,
            studio.Files,
            new UndoRouter(studio));
        bool HasPage() => pages.Current is not null;
        bool HasScene() => studio.Scene is not null;
        bool HasNodes() => studio.Scene?.Current is not null;

        NewScene = Anywhere("New Scene…", IconKind.FilePlusOutline, "Ctrl+N", () => files.NewScene(""));
        QuickOpen = Anywhere("Open…", IconKind.FolderOpenOutline, "Ctrl+O|Ctrl+Shift+O|Shift+Alt+O", files.QuickOpen);
        Save = Anywhere("Save", IconKind.ContentSaveOutline, "Ctrl+S", saving.SaveCurrent, HasPage);
        SaveAs = Anywhere("Save a Copy As…", null, "Ctrl+Shift+S", saving.SaveCopy, HasPage);
        SaveAll = Anywhere("Save All", null, "Ctrl+Shift+Alt+S", saving.SaveAll);
        Close = Anywhere(
            "Close Tab",
            IconKind.Close,
            "Ctrl+W|Ctrl+Shift+W",
            () => pages.Close(pages.Current!),
            HasPage);
        Quit = Anywhere("Quit", null, "Ctrl+Q", Now(studio.Window.Close));
        Undo = Anywhere("Undo", IconKind.Undo, "Ctrl+Z", Now(history.Undo));
        Redo = Anywhere("Redo", IconKind.Redo, "Ctrl+Shift+Z|Ctrl+Y", Now(history.Redo));
        NextTab = Anywhere("Next Tab", null, "Ctrl+Tab|Ctrl+PageDown", Now(() => pages.Step(1)), HasPage);
        PreviousTab = Anywhere("Previous Tab", null, "Ctrl+Shift+Tab|Ctrl+PageUp", Now(() => pages.Step(-1)), HasPage);
        PlayProject = Anywhere("Play Project", IconKind.Play, "F5", () => studio.Game.Play(null));
        PlayScene = Anywhere(
            "Play Scene",
            IconKind.MovieOpenPlayOutline,
            "F6",
            () => studio.Game.Play(studio.Scene!.Path),
            HasScene);
        Stop = Anywhere("Stop", IconKind.Stop, "F8", Now(studio.Game.Stop), () => studio.Game.IsRunning);
        Settings = Anywhere("Project Settings", IconKind.CogOutline, "", Now(() => pages.Open(Project.FileName)));
        BuildCode = Anywhere("Build C#", IconKind.Hammer, "Alt+B", studio.Code.Build, () => studio.Code.HasCode);
        Export = Anywhere("Export…", IconKind.Export, "", () => ProjectDialogs.Export(studio));
        EditAsMod = Anywhere("Edit as a Mod…", IconKind.PuzzleOutline, "", () =>
            ProjectDialogs.EditAsMod(studio.Window, studio.Workspace.Root));
        CloseProject = Anywhere("Close Project", null, "Ctrl+Shift+Q", Now(() => studio.Window.Start(null)));
        Modes =
        [
            .. Enum.GetValues<SceneMode>()
                .Select(
                    (mode, index) =>
                        Anywhere(
                            ScenePage.NameOf(mode),
                            null,
                            $"Ctrl+F{index + 1}",
                            Now(() => pages.ShowScene().Mode = mode),
                            HasScene)),
        ];
        CameraView = Outside(
            "Camera View",
            IconKind.VideoOutline,
            "Ctrl+P",
            Now(() => pages.ShowScene().ToggleCameraView()),
            HasScene);

        AddNode = Outside("Add Child Node…", IconKind.Plus, "Ctrl+A", nodes.Add, HasScene);
        Instance = Outside("Instance Child Scene…", IconKind.LinkVariant, "Ctrl+Shift+A", nodes.Instance, HasScene);
        AttachScript = Outside("Attach Script…", IconKind.ScriptTextOutline, "", nodes.AttachScript, HasNodes);
        Cut = Outside("Cut", IconKind.ContentCut, "Ctrl+X", nodes.Cut, HasNodes);
        Copy = Outside("Copy", IconKind.ContentCopy, "Ctrl+C", nodes.Copy, HasNodes);
        Paste = Outside("Paste", IconKind.ContentPaste, "Ctrl+V", nodes.Paste, HasScene);
        Duplicate = Outside(
            "Duplicate",
            IconKind.ContentDuplicate,
            "Ctrl+D",
            Edit(scene => scene.Duplicate(scene.Selection)),
            HasNodes);
        Rename = Outside("Rename", IconKind.RenameBoxOutline, "F2", Now(nodes.Rename), HasNodes);
        MoveUp = Outside(
            "Move Up",
            IconKind.ArrowUp,
            "Ctrl+Up",
            Edit(scene => scene.Shift(scene.Current!, -1)),
            HasNodes);
        MoveDown = Outside(
            "Move Down",
            IconKind.ArrowDown,
            "Ctrl+Down",
            Edit(scene => scene.Shift(scene.Current!, 1)),
            HasNodes);
        Reparent = Outside("Reparent…", IconKind.FileTreeOutline, "", nodes.Reparent, HasNodes);
        SaveBranch = Outside("Save Branch as Scene…", IconKind.MovieOpenPlusOutline, "", nodes.SaveBranch, HasNodes);
        Delete = Outside(
            "Delete",
            IconKind.TrashCanOutline,
            "Delete",
            Edit(scene => scene.Delete(scene.Selection)),
            HasNodes);

        var view = studio.View;
        Tools =
        [
            Outside("Select", IconKind.CursorDefault, "Q", Now(() => view.Tool = GizmoTool.Select), HasScene),
            Outside("Move", IconKind.CursorMove, "W", Now(() => view.Tool = GizmoTool.Move), HasScene),
            Outside("Rotate", IconKind.RotateRight, "E", Now(() => view.Tool = GizmoTool.Rotate), HasScene),
            Outside("Scale", IconKind.ArrowExpand, "R|S", Now(() => view.Tool = GizmoTool.Scale), HasScene),
        ];
        LocalSpace = Outside(
            "Use Local Space",
            IconKind.CubeOutline,
            "T",
            Now(() => view.IsLocal = !view.IsLocal),
            HasScene);
        Snap = Outside("Use Snap", IconKind.Magnet, "Y|Shift+G", Now(() => view.Snaps = !view.Snaps), HasScene);
        Grid = Outside("Show Grid", IconKind.Grid, "G", Now(() => view.ShowsGrid = !view.ShowsGrid), HasScene);
        Markers = Outside(
            "Show Markers",
            IconKind.VectorSquare,
            "M",
            Now(() => view.ShowsMarkers = !view.ShowsMarkers),
            HasScene);
        Fog = Outside("Show Fog", IconKind.WeatherFog, "", Now(() => view.ShowsFog = !view.ShowsFog), HasScene);
        AlignWithView = Outside(
            "Align Node with View",
            null,
            "Ctrl+Alt+M",
            Now(() => (pages.ScenePage!.Viewport as Viewport3D)?.AlignSelection()),
            HasNodes);
        Frame = Outside(
            "Frame Selection",
            IconKind.ImageFilterCenterFocus,
            "F",
            Now(() => pages.ScenePage!.Viewport.Frame()),
            HasScene);
    }

    public EditorCommand NewScene { get; }
    public EditorCommand QuickOpen { get; }
    public EditorCommand Save { get; }
    public EditorCommand SaveAs { get; }
    public EditorCommand SaveAll { get; }
    public EditorCommand Close { get; }
    public EditorCommand Quit { get; }
    public EditorCommand Undo { get; }
    public EditorCommand Redo { get; }
    public EditorCommand NextTab { get; }
    public EditorCommand PreviousTab { get; }
    public EditorCommand PlayProject { get; }
    public EditorCommand PlayScene { get; }
    public EditorCommand Stop { get; }
    public EditorCommand Settings { get; }
    public EditorCommand BuildCode { get; }
    public EditorCommand Export { get; }
    public EditorCommand EditAsMod { get; }
    public EditorCommand CloseProject { get; }
    public EditorCommand CameraView { get; }
    public EditorCommand AddNode { get; }
    public EditorCommand Instance { get; }
    public EditorCommand AttachScript { get; }
    public EditorCommand Cut { get; }
    public EditorCommand Copy { get; }
    public EditorCommand Paste { get; }
    public EditorCommand Duplicate { get; }
    public EditorCommand Rename { get; }
    public EditorCommand MoveUp { get; }
    public EditorCommand MoveDown { get; }
    public EditorCommand Reparent { get; }
    public EditorCommand SaveBranch { get; }
    public EditorCommand Delete { get; }
    public EditorCommand LocalSpace { get; }
    public EditorCommand Snap { get; }
    public EditorCommand Grid { get; }
    public EditorCommand Markers { get; }
    public EditorCommand Fog { get; }
    public EditorCommand AlignWithView { get; }
    public EditorCommand Frame { get; }

    /// <summary>One for each <see cref="SceneMode"/>.</summary>
    public IReadOnlyList<EditorCommand> Modes { get; }

    /// <summary>One for each <see cref="GizmoTool"/>.</summary>
    public IReadOnlyList<EditorCommand> Tools { get; }

    /// <summary>Runs the command that a key stands for, and tells whether there is one.</summary>
    public bool RunFor(KeyEventArgs press)
    {
        bool isTyping =
            press.Source is TextBox or TextArea
            || _studio.Pages.Current is { IsKeyboardFocusWithin: true } and not ScenePage;
        var command = _all.Find(command =>
            (command.WorksInText || !isTyping) && command.Keys.Any(key => key.Matches(press)));
        command?.RunIfAble();
        return command is not null;
    }

    private static Func<Task> Now(Action action) =>
        () =>
        {
            action();
            return Task.CompletedTask;
        };

    private Func<Task> Edit(Action<OpenScene> edit) => Now(() => edit(_studio.Scene!));

    private EditorCommand Outside(string name, IconKind? icon, string keys, Func<Task> run, Func<bool> canRun) =>
        Add(name, icon, keys, run, canRun, worksInText: false);

    private EditorCommand Anywhere(
        string name,
        IconKind? icon,
        string keys,
        Func<Task> run,
        Func<bool>? canRun = null) => Add(name, icon, keys, run, canRun ?? (() => true), worksInText: true);

    private EditorCommand Add(
        string name,
        IconKind? icon,
        string keys,
        Func<Task> run,
        Func<bool> canRun,
        bool worksInText)
    {
        keys =
            OperatingSystem.IsMacOS() && !keys.Contains("Tab", StringComparison.Ordinal)
                ? keys.Replace("Ctrl", "Cmd", StringComparison.Ordinal)
                : keys;
        void Run()
        {
            _studio.CommitTyping();
            _studio.Notify("");
            _studio.Try(run);
        }

        _all.Add(
            new(
                name,
                icon,
                [.. keys.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(KeyGesture.Parse)],
                Run,
                canRun)
            {
                WorksInText = worksInText,
            });
        return _all[^1];
    }
}
