namespace RetroEngine;

/// <summary>
/// Carries a change of a scene's file over to its running instances. Only what differs between the two versions is
/// touched, so the player stays where they are, and whatever was collected stays gone.
/// </summary>
internal static class SceneUpdater
{
    public static void Update(SceneTree tree, Asset changed)
    {
        if (changed is not Asset<Scene> scene)
        {
            return;
        }

        foreach (var node in tree.With<SceneInstance>())
        {
            var instance = node.Get<SceneInstance>();
            if (instance.Scene == scene)
            {
                node.Get<SceneInstance>().Applied = scene.Value.Root;
                Update(node, instance.Applied, scene.Value.Root);
            }
        }
    }

    private static void Update(Node node, SceneNode before, SceneNode after)
    {
        if (before == after)
        {
            return;
        }

        UpdateComponents(node, before, after);
        foreach (string name in before.Children.Keys.Where(name => !after.Children.ContainsKey(name)))
        {
            node.Find(name)?.Free();
        }

        foreach (var (name, child) in after.Children)
        {
            if (!before.Children.TryGetValue(name, out var old))
            {
                SceneInstance.Build(child, node, name);
            }
            else if (node.Find(name) is { } live)
            {
                Update(live, old, child);
            }
        }

        if (!before.Children.Keys.SequenceEqual(after.Children.Keys.Take(before.Children.Count)))
        {
            foreach (string name in after.Children.Keys)
            {
                node.Find(name)?.Reparent(node);
            }
        }
    }

    private static void UpdateComponents(Node node, SceneNode before, SceneNode after)
    {
        foreach (var (type, _) in before.Components.Where(component => after.Find(component.Type) is null))
        {
            type.RemoveFrom(node);
        }

        foreach (var (type, prototype) in after.Components)
        {
            if (before.Find(type) is { } old)
            {
                type.ApplyChanges(node, old, prototype);
            }
            else
            {
                type.Instantiate(node, prototype);
            }

            foreach (var required in type.Required.Where(_ => type.IsOn(node)))
            {
                node.App.Components.Find(required)?.AddTo(node);
            }
        }
    }
}
