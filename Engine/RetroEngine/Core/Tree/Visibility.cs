namespace RetroEngine;

/// <summary>Shows or hides a node with all its descendants. A node without it is visible.</summary>
[Component(IsModifier = true)]
public struct Visibility()
{
    /// <summary>Whether the node is drawn, provided that its ancestors are.</summary>
    public bool Visible = true;

    // What the global transforms were last told, if anything.
    private bool? _applied;

    internal static bool IsShown(SceneTree tree, Entity entity)
    {
        while (!entity.IsNull && IsOwnShown(tree.World, entity))
        {
            entity = tree.Links[entity].Parent;
        }

        return entity.IsNull;
    }

    internal static bool IsOwnShown(World world, Entity entity) =>
        !world.TryGet(entity, out Visibility own) || own.Visible;

    internal static void InvalidateChanged(SceneTree tree)
    {
        foreach (var chunk in tree.World.Query(Queries<Visibility>.All))
        {
            var all = chunk.GetSpan<Visibility>();
            for (int i = 0; i < all.Length; i++)
            {
                if (all[i]._applied != all[i].Visible)
                {
                    all[i]._applied = all[i].Visible;
                    tree.Invalidate(chunk.Entities[i]);
                }
            }
        }
    }
}
