namespace RetroEngine.Testing;

/// <summary>Compares pictures exactly with the ones that are kept in the repository.</summary>
public static class Screenshots
{
    /// <summary>
    /// Set to "all", or to names with commas between them, to write those pictures instead of comparing.
    /// </summary>
    public const string UpdateVariable = "RETRO_UPDATE_PICTURES";

    public static bool IsUpdating(string name) =>
        Environment.GetEnvironmentVariable(UpdateVariable)?.Split(',') is { } names
            && (names.Contains("all") || names.Contains(name));

    /// <summary>
    /// Says how a picture differs from a PNG file, and saves it for a look; null if they are the same.
    /// </summary>
    public static string? Difference(Image actual, string expectedFile, string name)
    {
        if (IsUpdating(name))
        {
            File.WriteAllBytes(expectedFile, actual.ToPng(alpha: false));
            return null;
        }

        var expected = Image.Decode(File.ReadAllBytes(expectedFile), expectedFile);
        bool isSameSize = (expected.Width, expected.Height) == (actual.Width, actual.Height);
        if (isSameSize && expected.Pixels.AsSpan().SequenceEqual(actual.Pixels))
        {
            return null;
        }

        string saved = Repository.PathOf($"artifacts/screenshots/{name}.png");
        Directory.CreateDirectory(Path.GetDirectoryName(saved)!);
        File.WriteAllBytes(saved, actual.ToPng(alpha: false));
        int wrong = expected.AllColors().Zip(actual.AllColors()).Count(pair => pair.First != pair.Second);
        string how = isSameSize ? $"{wrong} pixels differ" : "the size differs";
        return $"{name}: {how}; look at {saved}, and if it is right run again with {UpdateVariable}={name}";
    }

    /// <summary>Draws a frame and returns it.</summary>
    public static Image Draw(this TestGame game)
    {
        game.App.Draw();
        return game.App.Screen.Screenshot();
    }

    /// <summary>The colour of a pixel, counted from the top left.</summary>
    public static Color At(this Image image, int x, int y)
    {
        var pixel = image.Pixels.AsSpan(((y * image.Width) + x) * 4);
        return Color.FromBytes(pixel[0], pixel[1], pixel[2], pixel[3]);
    }

    /// <summary>Every pixel's colour, row by row from the top.</summary>
    public static IEnumerable<Color> AllColors(this Image image) =>
        Enumerable.Range(0, image.Width * image.Height).Select(i => image.At(i % image.Width, i / image.Width));
}
