namespace RetroEngine;

/// <summary>Steps the node's Sprite2D through frames: those of its own sheet, or of an Aseprite file.</summary>
[Component, Requires<Sprite2D>]
[Emits("animation_finished", "A clip that does not loop has ended; with its name.")]
[Emits("animation_looped", "A clip has begun again; with its name.")]
[Emits("frame_changed", "The clip has stepped on; with the frame of the sheet.")]
public struct AnimatedSprite2D()
{
    /// <summary>An Aseprite file, whose tags are clips. It takes the place of the sprite's texture.</summary>
    public Asset<SpriteSheet>? Sheet;

    /// <summary>Clips of the sprite's frames. They come before the tags of the same name.</summary>
    public SpriteClip[] Clips = [];

    /// <summary>
    /// The clip to play, or the first if empty. Another name starts that clip; the same name changes nothing.
    /// </summary>
    public string Clip = "";

    /// <summary>Whether time passes in the clip.</summary>
    public bool Playing = true;

    /// <summary>How fast it plays; 1 is the clip's own rate.</summary>
    [Limits(0, 100)]
    public float Speed = 1;

    /// <summary>How many frames of the clip have passed.</summary>
    [State]
    public int Step;

    /// <summary>Whether a clip that does not loop has ended.</summary>
    [State]
    public bool IsFinished;

    internal float Elapsed;
    internal string? Started;

    /// <summary>Plays a clip from its first frame, even if it is playing already.</summary>
    public void Play(string clip)
    {
        Clip = clip;
        Playing = true;
        Started = null;
        IsFinished = false;
    }

    internal static void Draw(Node node, ref AnimatedSprite2D animation, Painter2D painter)
    {
        if (animation.Sheet?.Value is { } sheet && node.TryGet(out Sprite2D sprite))
        {
            sprite.Texture = sheet.Texture;
            sprite.Hframes = sheet.Grid.X;
            sprite.Vframes = sheet.Grid.Y;
            sprite.Region = default;
            Sprite2D.Draw(node, ref sprite, painter);
        }
    }
}
