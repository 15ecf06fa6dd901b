namespace RetroEngine;

/// <summary>A named run of a sprite's frames.</summary>
public struct SpriteClip()
{
    /// <summary>The name by which it is played.</summary>
    public string Name = "";

    /// <summary>The frames in the order in which they show; all of the sheet if empty.</summary>
    public int[] Frames = [];

    /// <summary>Frames a second.</summary>
    [Limits(0.001, 240)]
    public float Fps = 10;

    /// <summary>Whether it begins again after its last frame.</summary>
    public bool Loop = true;

    /// <summary>The seconds of each frame of the sheet, which an Aseprite file has in place of a rate.</summary>
    internal float[]? Seconds;

    /// <summary>
    /// How many frames a clip that does not loop shows, going around them again if need be; 0 is each once.
    /// </summary>
    internal int Steps;
}
