namespace RetroEngine.Assets;

/// <summary>A named animation.</summary>
internal sealed record ModelClip(string Name, List<ModelChannel> Channels)
{
    public float Seconds => Channels.Count == 0 ? 0 : Channels.Max(channel => channel.Times[^1]);
}
