namespace RetroEngine.Editor;

/// <summary>
/// Writes <c>add = true</c> on the nodes that an edit of a patch makes or empties, where the engine would take them for
/// overrides of a node that has gone.
/// </summary>
internal static class PatchAdditions
{
    public static void Mark(OpenScene scene, SceneDraft draft)
    {
        var edited = new SceneText(draft.Text, scene.Text);
        var paths = edited.Entries.Select(entry => entry.Path).OfType<string>().ToList();
        var parents = paths.Select(TreePaths.ParentOf).ToHashSet();

        // An override that had lost its node before this edit keeps its warning.
        var doubted = scene.Stage.Problems.Select(problem => problem.Node).ToHashSet();
        foreach (string path in paths.Where(path => !parents.Contains(path) && !doubted.Contains(path)))
        {
            if (scene.Stage.FromAbove(edited, path) is null && LooksLikeOverride(scene.App, edited.Find(path)!))
            {
                draft.Set(path, [SceneKeys.Add], true);
            }
        }
    }

    private static bool LooksLikeOverride(App app, SceneEntry entry) =>
        entry is { IsRemoval: false, InstanceOf: null }
        && entry.Components.All(component => app.Components.Find(component.Key) is { IsModifier: true });
}
