namespace RetroEngine.Assets;

/// <summary>How a tag's frames are played, numbered as in an Aseprite file.</summary>
internal enum SpriteDirection
{
    Forward,
    Reverse,
    PingPong,
    PingPongReverse,
}

/// <summary>A named run of frames, both ends included; it repeats for ever when <c>Repeats</c> is 0.</summary>
internal sealed record SpriteTag(string Name, int From, int To, SpriteDirection Direction, int Repeats);
