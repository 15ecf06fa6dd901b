namespace RetroEngine.Editor;

using Avalonia.Input.Platform;

/// <summary>The commands on nodes that need a dialog or the clipboard.</summary>
internal sealed class NodeActions(Studio studio)
{
    private const string PlainNode = "Node";

    /// <summary>Raised with the node whose name the tree should open for typing.</summary>
    public event Action<string>? RenameWanted;

    private OpenScene Scene => studio.Scene!;

    private string Parent => Scene.Current ?? ScenePaths.Root;

    public static List<Choice> ChoicesOf(OpenScene scene, string under = ScenePaths.Root) =>
        [
            new(
                under,
                NodeIcons.Of(NodeIcons.MainOf(scene.Stage.Find(under)!)),
                NodeIcons.BrushOf(NodeIcons.MainOf(scene.Stage.Find(under)!))),
            .. scene.ChildrenOf(under).SelectMany(child => ChoicesOf(scene, child)),
        ];

    public async Task Add()
    {
        var types = Scene.App.Components.All.Where(type => !type.IsModifier || type.Type == typeof(AnimationPlayer));
        List<Choice> choices =
        [
            new(
                PlainNode,
                IconKind.CircleOutline,
                Palette.Text,
                "An empty node, to group others or to give components."),
            new("Node2D", IconKind.AxisArrow, Palette.Flat, "An empty node with a place in 2D."),
            new("Node3D", IconKind.AxisArrow, Palette.Spatial, "An empty node with a place in 3D."),
            .. types.Select(NodeIcons.ChoiceOf),
        ];
        if (await studio.Dialogs.Choose("Add Child Node", "Add", choices) is { } name)
        {
            string component = name switch
            {
                "Node2D" => nameof(Transform2D),
                "Node3D" => nameof(Transform3D),
                _ => name,
            };
            Scene.AddNode(Parent, name, name == PlainNode ? [] : new DataTable { [component] = new DataTable() });
        }
    }

    public async Task Instance()
    {
        var choices = studio.Files.Choices(file =>
            file != Scene.Path && FileKinds.Fits(Scene.App, typeof(Scene), file));
        if (await studio.Dialogs.Choose("Instance Child Scene", "Instance", choices) is { } file)
        {
            Scene.Instance(Parent, file);
        }
    }

    public Task AttachScript() =>
        studio.Dialogs.Prompt(
            "Attach Script",
            "A Lua file of the project; it is made if it does not exist",
            FileNameFor(Parent) + ".lua",
            "Attach",
            file =>
            {
                file = FileActions.WithSuffix(file, ".lua");
                if (!Scene.App.Files.Exists(file))
                {
                    studio.Workspace.CreateFile(file, ScriptFiles.Template);
                }

                Scene.Set("Attach script", Scene.Selection.Select(path => ScriptFiles.Attach(path, file)));
                studio.Pages.Open(file);
            });

    public Task Copy() => studio.Window.Clipboard!.SetTextAsync(Scene.Copy(Scene.Selection));

    public async Task Cut()
    {
        var (scene, paths) = (Scene, Scene.Selection);
        await Copy();
        scene.Delete(paths);
    }

    public async Task Paste()
    {
        string text = await studio.Window.Clipboard!.TryGetTextAsync() ?? "";
        Scene.Paste(Parent, text);
    }

    public void Rename()
    {
        NodeEdits.RequireOwn(Scene, Parent, "renamed");
        RenameWanted?.Invoke(Parent);
    }

    public async Task Reparent()
    {
        var choices = ChoicesOf(Scene)
            .FindAll(choice => !Scene.Selection.Any(path => ScenePaths.IsWithin(choice.Id, path)));
        if (await studio.Dialogs.Choose("Reparent", "Move Here", choices) is { } parent)
        {
            Scene.Move(Scene.Selection, parent);
        }
    }

    public Task SaveBranch()
    {
        NodeEdits.RequireOwn(Scene, Parent, "saved as a scene");
        return studio.Dialogs.Prompt(
            "Save Branch as Scene",
            "Path in the project",
            FileNameFor(Parent) + RetroEngine.Scene.Suffix,
            "Save",
            file => Scene.SaveBranch(Parent, FileActions.WithSuffix(file, RetroEngine.Scene.Suffix)));
    }

    private string FileNameFor(string path) =>
        Scene.Path[..^ContentPath.FileName(Scene.Path).Length]
        + Names.SnakeCase(path == ScenePaths.Root ? Scene.Name : ScenePaths.NameOf(path));
}
