namespace RetroEngine;

/// <summary>Loads sound files and chip effects as clips.</summary>
internal static class SoundLoader
{
    private const int MaxDecodedSeconds = 8;

    public static string[] Suffixes => [.. AudioImporter.Extensions, ChipEffect.Extension];

    public static SoundClip Load(AssetContext context)
    {
        var path = context.Path;
        if (path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase))
        {
            // As a table, so that mods can patch it.
            return new SoundClip(ChipSynth.Render(ChipEffect.Read(context.Include<DataTable>(path))), 1, Mixer.Rate);
        }

        var bytes = context.ReadBytes(path);
        using var decoder = AudioImporter.Open(bytes, path);
        return decoder switch
        {
            ClipDecoder whole => new SoundClip(whole.Clip),
            _ when decoder.Frames > (long)decoder.Rate * MaxDecodedSeconds => new SoundClip(decoder, bytes, path),
            _ => new SoundClip(AudioImporter.Decode(bytes, path)),
        };
    }
}
