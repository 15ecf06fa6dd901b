namespace Mirrorkeep.Art;

/// <summary>The game's music. Every piece grows from the title's opening: a rising fifth, then steps down.</summary>
internal static class Soundtrack
{
    public static Song[] Songs() =>
    [
        TitleSong.Compose(), CourtyardSong.Compose(), HallSong.Compose(), CryptSong.Compose(), MarshSong.Compose(),
        TowerSong.Compose(), BossSong.Compose(), EndingSong.Compose(), ArcadeSong.Compose(),
    ];

    public static void AddTo(ArtFiles files)
    {
        foreach (var song in Songs())
        {
            files.Add($"Mirrorkeep/music/{song.Name}.mod", ModWriter.Write(song));
        }
    }
}
