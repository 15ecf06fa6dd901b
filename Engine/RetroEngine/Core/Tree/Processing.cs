namespace RetroEngine;

/// <summary>When a node runs.</summary>
public enum ProcessMode
{
    /// <summary>As its parent does.</summary>
    Inherit,

    /// <summary>Unless the tree is paused.</summary>
    Pausable,

    /// <summary>Only while the tree is paused.</summary>
    WhenPaused,

    /// <summary>Whether or not the tree is paused.</summary>
    Always,

    /// <summary>Never.</summary>
    Disabled,
}

/// <summary>
/// Says whether the scripts, timers, animations and controls of a node and its descendants run during a pause.
/// </summary>
[Component(IsModifier = true)]
public struct Processing()
{
    /// <summary>When the node runs.</summary>
    public ProcessMode Mode = ProcessMode.Inherit;

    internal static bool Allows(SceneTree tree, Entity entity)
    {
        var mode = ProcessMode.Inherit;
        for (var at = entity; mode == ProcessMode.Inherit && !at.IsNull; at = tree.Links[at].Parent)
        {
            if (tree.World.TryGet(at, out Processing own))
            {
                mode = own.Mode;
            }
        }

        return mode switch
        {
            ProcessMode.Always => true,
            ProcessMode.Disabled => false,
            ProcessMode.WhenPaused => tree.IsPaused,
            _ => !tree.IsPaused,
        };
    }
}
