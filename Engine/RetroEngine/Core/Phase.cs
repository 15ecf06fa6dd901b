namespace RetroEngine;

/// <summary>
/// When a system runs. A tick runs <see cref="Input"/> to <see cref="TickEnd"/>, and a frame the two after.
/// </summary>
public enum Phase
{
    /// <summary>Once, when the project has been read and no scene has been entered.</summary>
    Setup,

    /// <summary>Once, when the first scene has been entered.</summary>
    Start,

    /// <summary>Device events become actions, and the UI takes those meant for it.</summary>
    Input,

    /// <summary>Timers and scripts.</summary>
    Scripts,

    /// <summary>The game's own systems.</summary>
    Update,

    /// <summary>Tracks and tweens. They come before physics, so that a rider moves with an animated platform.</summary>
    Animation,

    /// <summary>Bodies move and collide.</summary>
    Physics,

    /// <summary>Whatever follows the things that have moved, such as cameras and particles.</summary>
    Late,

    /// <summary>The tick's state is final, and transforms are up to date. Runs while paused too.</summary>
    TickEnd,

    /// <summary>Before each frame is drawn. Nothing that a tick reads may change here.</summary>
    Frame,

    /// <summary>Drawing, in the order of <see cref="DrawOrder"/>. Nothing that a tick reads may change here.</summary>
    Draw,
}
