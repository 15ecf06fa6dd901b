using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The frames of an Aseprite file, with a clip for each of its tags.</summary>
public sealed class SpriteSheet
{
    private SpriteSheet(SpriteData data, string path)
    {
        Texture = new Asset<Texture>(TextureLoader.FromImage(data.Sheet, path), path);
        Grid = new Vector2I(data.Columns, data.Rows);
        var whole = new SpriteTag("", 0, data.Frames - 1, SpriteDirection.Forward, Repeats: 0);
        Clips = [.. data.Tags.DefaultIfEmpty(whole).Select(tag => ToClip(tag, data))];
    }

    internal Asset<Texture> Texture { get; }

    internal Vector2I Grid { get; }

    internal SpriteClip[] Clips { get; }

    internal static SpriteSheet Load(AssetContext context) =>
        new(AsepriteImporter.Import(context, context.Path), context.Path);

    private static SpriteClip ToClip(SpriteTag tag, SpriteData data)
    {
        int[] frames = [.. Enumerable.Range(tag.From, tag.To - tag.From + 1)];
        if (tag.Direction is SpriteDirection.Reverse or SpriteDirection.PingPongReverse)
        {
            Array.Reverse(frames);
        }

        // Aseprite counts each way of a ping-pong as one repeat, and shows the frame at a turn once.
        int steps = tag.Repeats * frames.Length;
        if (tag.Direction is SpriteDirection.PingPong or SpriteDirection.PingPongReverse && frames.Length > 1)
        {
            steps = (tag.Repeats * (frames.Length - 1)) + 1;
            frames = [.. frames, .. Enumerable.Reverse(frames[1..^1])];
        }

        return new SpriteClip
        {
            Name = tag.Name,
            Frames = frames,
            Loop = tag.Repeats == 0,
            Seconds = data.FrameSeconds,
            Steps = steps,
        };
    }
}
