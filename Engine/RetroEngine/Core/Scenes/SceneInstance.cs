namespace RetroEngine;

/// <summary>
/// Marks the root of a spawned scene, with the version that it was made from, so that it can follow the file.
/// </summary>
internal struct SceneInstance
{
    public Asset<Scene> Scene;
    public SceneNode Applied;

    public static Node Spawn(Asset<Scene> scene, Node parent, string? name)
    {
        var template = scene.Value.Root;
        var tree = parent.Tree;
        if (tree.Count + template.Count > SceneTree.MaxNodes
            || tree.Links[parent.Entity].Depth + template.Height > TreeLinks.MaxDepth)
        {
            throw new InvalidOperationException(
                $"{scene.Path} does not fit: a tree holds {SceneTree.MaxNodes} nodes, {TreeLinks.MaxDepth} deep");
        }

        var root = Build(template, parent, name ?? scene.Value.Name);
        return root.Set(new SceneInstance { Scene = scene, Applied = template });
    }

    public static Node Build(SceneNode template, Node parent, string name)
    {
        var node = parent.AddChild(name);
        foreach (var (type, prototype) in template.Components)
        {
            type.Instantiate(node, prototype);
        }

        foreach (var (childName, child) in template.Children)
        {
            Build(child, node, childName);
        }

        return node;
    }
}
