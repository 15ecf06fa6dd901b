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
        for (; mode == ProcessMode.Inherit && !entity.IsNull; entity = tree.Links[entity].Parent)
        {
            mode = tree.World.TryGet(entity, out Processing own) ? own.Mode : mode;
        }

        return mode == ProcessMode.Always
            || (mode != ProcessMode.Disabled && tree.IsPaused == (mode == ProcessMode.WhenPaused));
    }
}
