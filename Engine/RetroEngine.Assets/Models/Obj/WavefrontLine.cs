using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>One statement of an OBJ or MTL file: a keyword in lower case, and the words after it.</summary>
internal readonly record struct WavefrontLine(string Keyword, string Rest, SourceLocation Location)
{
    /// <summary>The words up to any comment.</summary>
    public string[] Words() => Rest.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static IEnumerable<WavefrontLine> Split(string text, string path)
    {
        using var reader = new StringReader(text);
        var statement = new System.Text.StringBuilder();
        int number = 0;
        while (reader.ReadLine()?.Trim() is { } line)
        {
            number++;
            if (line.EndsWith('\\') && line[0] != '#')
            {
                statement.Append(line[..^1]).Append(' ');
                continue;
            }

            line = statement.Length == 0 ? line : statement.Append(line).ToString().Trim();
            statement.Clear();
            if (line.Length > 0 && line[0] != '#')
            {
                int end = line.AsSpan().IndexOfAny(' ', '\t', '\u00A0') is >= 0 and int space ? space : line.Length;
                yield return new WavefrontLine(
                    line[..end].ToLowerInvariant(), line[end..].Trim(), new SourceLocation(path, number, 1));
            }
        }
    }

    public float[] Numbers(int least)
    {
        string[] words = Words();
        float[] numbers = new float[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            if (!float.TryParse(words[i], NumberStyles.Float, CultureInfo.InvariantCulture, out numbers[i])
                && !words[i].Contains("nan", StringComparison.OrdinalIgnoreCase))
            {
                throw Fault(NumberText.Complaint(Keyword, words[i]));
            }

            numbers[i] = float.IsFinite(numbers[i]) ? numbers[i] : 0;
        }

        return numbers.Length >= least
            ? numbers
            : throw Fault($"'{Keyword}' needs {least} numbers and has {numbers.Length}");
    }

    public ContentException Fault(string message) => new(Location, message);
}
