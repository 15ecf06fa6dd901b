namespace RetroEngine;

/// <summary>
/// Makes a branch a 2D world apart, seen only by the cameras inside it: a game within the game, say, whose camera
/// draws into a texture.
/// </summary>
[Component]
public struct World2D()
{
    /// <summary>Whether it also covers the screen. It always does as the root of the current scene.</summary>
    public bool OnScreen;

    /// <summary>The colour behind it.</summary>
    public Color Background = Color.Black;

    internal static bool CoversScreen(Node root) =>
        (root.Get<World2D>().OnScreen || root == root.Tree.Scene) && root.IsVisible;

    /// <summary>The root of the world that a node is in; null for the main one.</summary>
    internal static Entity Of(Node node)
    {
        var entity = node.Entity;
        while (!entity.IsNull && !node.Tree.World.Has<World2D>(entity))
        {
            entity = node.Tree.Links[entity].Parent;
        }

        return entity;
    }
}
