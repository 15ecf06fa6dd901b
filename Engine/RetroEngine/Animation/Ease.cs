namespace RetroEngine;

/// <summary>How a change speeds up and slows down. "In" shapes its start, and "out" its end.</summary>
public enum Ease
{
    /// <summary>At a steady speed.</summary>
    Linear,

    /// <summary>Not at all until the end, and then at once.</summary>
    Step,

    /// <summary>Speeds up.</summary>
    InQuad,

    /// <summary>Slows down.</summary>
    OutQuad,

    /// <summary>Speeds up, then slows down.</summary>
    InOutQuad,

    /// <summary>Speeds up sharply.</summary>
    InCubic,

    /// <summary>Slows down sharply.</summary>
    OutCubic,

    /// <summary>Speeds up and slows down sharply.</summary>
    InOutCubic,

    /// <summary>Speeds up gently.</summary>
    InSine,

    /// <summary>Slows down gently.</summary>
    OutSine,

    /// <summary>Swings like a pendulum.</summary>
    InOutSine,

    /// <summary>Draws back before it goes.</summary>
    InBack,

    /// <summary>Overshoots and returns.</summary>
    OutBack,

    /// <summary>Draws back, and overshoots.</summary>
    InOutBack,

    /// <summary>Winds up like a spring.</summary>
    InElastic,

    /// <summary>Rings like a spring.</summary>
    OutElastic,

    /// <summary>Winds up, and rings.</summary>
    InOutElastic,

    /// <summary>Hops ever higher before it goes.</summary>
    InBounce,

    /// <summary>Bounces like a dropped ball.</summary>
    OutBounce,

    /// <summary>Hops, goes, and bounces.</summary>
    InOutBounce,
}
