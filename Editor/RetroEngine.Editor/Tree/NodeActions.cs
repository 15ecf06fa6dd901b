namespace RetroEngine.Editor;

using Avalonia.Input.Platform;

/// <summary>The commands on nodes that need a dialog or the clipboard.</summary>
internal sealed class NodeActions(Studio studio)
{
    private const string Node2D = "Node2D";
    private const string Node3D = "Node3D";

    private static readonly Choice[] EmptyNodes =
    [
        new(NodeEdits.PlainName, IconKind.CircleOutline, null, "An empty node, to group others or to give components."),
        new(Node2D, IconKind.AxisArrow, Palette.Flat, "An empty node with a place in 2D."),
        new(Node3D, IconKind.AxisArrow, Palette.Spatial, "An empty node with a place in 3D."),
    ];

    private OpenScene Scene => studio.Scene!;

    private string Current => Scene.Current ?? TreePaths.Root;

    public async Task Add()
    {
        var types = Scene.App.Components.All.Where(type => !type.IsModifier || type.Type == typeof(AnimationPlayer));
        var choices = EmptyNodes.Concat(types.Select(NodeIcons.ChoiceOf));
        if (await studio.Dialogs.Choose("Add Child Node", "Add", choices) is { } name)
        {
            string? component = name switch
            {
                NodeEdits.PlainName => null,
                Node2D => nameof(Transform2D),
                Node3D => nameof(Transform3D),
                _ => name,
            };
            Scene.AddNode(Current, name, component is null ? [] : new DataTable { [component] = new DataTable() });
        }
    }

    public async Task Instance()
    {
        var choices = FileIcons.ChoicesOf(
            studio, file => file != Scene.Path && FileKinds.Fits(Scene.App, typeof(Scene), file));
        if (await studio.Dialogs.Choose("Instance Child Scene", "Instance", choices) is { } file)
        {
            Scene.Instance(Current, file);
        }
    }

    public Task AttachScript()
    {
        const string Label = "A Lua file of the project; it is made if it does not exist";
        return studio.Dialogs.Prompt("Attach Script", Label, SuggestFile(FileKinds.ScriptSuffix), "Attach", typed =>
        {
            string file = FileKinds.WithSuffix(typed, FileKinds.ScriptSuffix);
            if (!Scene.App.Files.Exists(file))
            {
                studio.Workspace.CreateFile(file, ScriptFiles.Template);
            }

            Scene.Attach(Scene.Selection, file);
            studio.Pages.Open(file);
        });
    }

    public Task Copy() => studio.Window.Clipboard!.SetTextAsync(Scene.Copy(Scene.Selection));

    public async Task Cut()
    {
        var scene = Scene;
        var paths = scene.Selection;
        await Copy();
        scene.Delete(paths);
    }

    public async Task Paste()
    {
        string? text = await studio.Window.Clipboard!.TryGetTextAsync();
        Scene.Paste(Current, text ?? "");
    }

    public async Task Reparent()
    {
        var choices = NodeIcons.ChoicesOf(Scene)
            .Where(choice => !Scene.Selection.Any(path => TreePaths.IsWithin(choice.Id, path)));
        if (await studio.Dialogs.Choose("Reparent", "Move Here", choices) is { } parent)
        {
            Scene.Move(Scene.Selection, parent);
        }
    }

    public Task SaveBranch()
    {
        const string Suffix = RetroEngine.Scene.Suffix;
        Scene.RequireOwn(Current, "saved as a scene");
        return studio.Dialogs.Prompt("Save Branch as Scene", "Path in the project", SuggestFile(Suffix), "Save", file =>
            Scene.SaveBranch(Current, FileKinds.WithSuffix(file, Suffix)));
    }

    /// <summary>A file beside the scene's, named after the node.</summary>
    private string SuggestFile(string suffix) =>
        TreePaths.Join(TreePaths.ParentOf(Scene.Path), Names.SnakeCase(Scene.NameOf(Current)) + suffix);
}
