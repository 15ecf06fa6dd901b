namespace RetroEngine.Lua;

/// <summary>The scene tree: searches, scene changes and the pause.</summary>
internal static class TreeApi
{
    private const int NodesSearchedPerInstruction = 4;
    private const float DefaultTransitionSeconds = 0.6f;

    public static void Declare(ApiTable api) => api.Module("tree", "The scene tree.")
        .Function("scene(): Node", "The root of the current scene.", call => call.Return(call.App.Tree.Scene))
        .Function(
            "root(): Node",
            "The top node, whose other children outlive scenes.",
            call => call.Return(call.App.Tree.Root))
        .Function(
            "find(path: string): Node?",
            "The node at a path from the scene's root, or from the top; else nil.",
            call => call.Return(call.App.Tree.Find(call.Name(1))),
            cost: 40)
        .Function("in_group(group: string): Node[]", "The nodes in a group.", call => call.Return(Group(call)))
        .Function(
            "first_in_group(group: string): Node?",
            "One node of a group, or nil.",
            call => call.Return(Group(call).First))
        .Function(
            "count_in_group(group: string): integer",
            "How many nodes are in a group.",
            call => call.Return(Group(call).Count))
        .Function("with(component: string): Node[]", "The nodes that have a component.", With, cost: 100)
        .Function(
            "spawn(scene: string, values?: table): Node",
            "Like `tree.scene():spawn(scene, values)`.",
            call => SpawnApi.Spawn(call, call.App.Tree.Scene, 1))
        .Action(
            "change_scene(scene: string, transition?: \"cut\"|\"fade\"|\"dissolve\", seconds?: number)",
            "Leaves the scene for another when the tick ends.",
            ChangeScene,
            cost: 100)
        .Function(
            "scene_path(): string?",
            "The file of the current scene.",
            call => call.Return(call.App.Tree.ScenePath))
        .Function("is_paused(): boolean", "Whether the game is paused.", call => call.Return(call.App.Tree.IsPaused))
        .Action(
            "set_paused(paused: boolean)",
            "Pauses every node whose Processing mode does not say otherwise.",
            call => call.App.Tree.IsPaused = call.Bool(1));

    private static NodeSet Group(ScriptCall call)
    {
        call.Host.Sandbox.Spend(call.App.Tree.Count / NodesSearchedPerInstruction);
        return call.App.Tree.InGroup(call.Name(1));
    }

    private static int With(ScriptCall call) =>
        call.Return(call.App.Tree.Matching(call.Host.Components.Require(call.Name(1)).Owners));

    private static void ChangeScene(ScriptCall call)
    {
        var transition = new Transition(call.Choice(2, TransitionKind.Cut), call.Float(3, DefaultTransitionSeconds));
        call.App.Tree.ChangeScene(call.File(1), transition);
    }
}
