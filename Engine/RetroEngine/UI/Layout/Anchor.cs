namespace RetroEngine;

/// <summary>Where a control sits in the room that it is given.</summary>
public enum Anchor
{
    /// <summary>
    /// A menu or modal is centred, a container's child or a bare control fills, and the rest sit top left.
    /// </summary>
    Auto,

    /// <summary>In the top left corner.</summary>
    TopLeft,

    /// <summary>In the middle of the top edge.</summary>
    Top,

    /// <summary>In the top right corner.</summary>
    TopRight,

    /// <summary>In the middle of the left edge.</summary>
    Left,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>In the middle of the right edge.</summary>
    Right,

    /// <summary>In the bottom left corner.</summary>
    BottomLeft,

    /// <summary>In the middle of the bottom edge.</summary>
    Bottom,

    /// <summary>In the bottom right corner.</summary>
    BottomRight,

    /// <summary>Along all of the top edge.</summary>
    TopWide,

    /// <summary>Along all of the bottom edge.</summary>
    BottomWide,

    /// <summary>Along all of the left edge.</summary>
    LeftWide,

    /// <summary>Along all of the right edge.</summary>
    RightWide,

    /// <summary>Over all of it.</summary>
    Fill,
}
