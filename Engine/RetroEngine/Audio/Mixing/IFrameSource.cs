namespace RetroEngine;

/// <summary>Stereo frames in playing order, with any loop already unrolled; x is left and y is right.</summary>
internal interface IFrameSource
{
    int SampleRate { get; }

    /// <summary>Whether the last frame has been read.</summary>
    bool HasEnded { get; }

    /// <summary>Fills the start of the span and returns how much; a stream whose decoder is behind returns 0.</summary>
    int Read(Span<Vector2> frames);
}
