namespace RetroEngine.Assets;

/// <summary>What a texture shows past its edges.</summary>
internal enum ModelWrap
{
    Repeat,
    Clamp,
    Mirror,
}

/// <summary>One of the model's images and its sampling; <c>Nearest</c> is null when the file does not say.</summary>
internal sealed record ModelTexture(
    int Image, ModelWrap WrapU = default, ModelWrap WrapV = default, bool? Nearest = null);
