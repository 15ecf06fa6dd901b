using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Assets;

/// <summary>One statement of an OBJ or MTL file: a keyword in lower case, and the words after it.</summary>
internal readonly partial record struct WavefrontLine(string Keyword, string Rest, SourceLocation Location)
{
    /// <summary>Gives a file's statements, without comments; a line that ends in a backslash goes on.</summary>
    public static IEnumerable<WavefrontLine> Split(string text, string path)
    {
        using var reader = new StringReader(text);
        var start = new StringBuilder();
        int number = 0;
        while (reader.ReadLine()?.Trim() is { } line)
        {
            number++;
            if (line.EndsWith('\\') && line[0] != '#' && reader.Peek() >= 0)
            {
                start.Append(line[..^1]).Append(' ');
                continue;
            }

            string statement = (start + line).TrimEnd('\\').Trim();
            start.Clear();
            if (statement.Length > 0 && statement[0] != '#')
            {
                int space = statement.AsSpan().IndexOfAny(' ', '\t', '\u00A0');
                int end = space < 0 ? statement.Length : space;
                var location = new SourceLocation(path, number, 1);
                yield return new WavefrontLine(statement[..end].ToLowerInvariant(), statement[end..].Trim(), location);
            }
        }
    }

    /// <summary>The words up to any comment.</summary>
    public string[] Words() => WordsOf(Rest);

    /// <summary>The words as numbers. What is not finite becomes 0: exporters write it for degenerate faces.</summary>
    public float[] Numbers(int least)
    {
        // The '#' in Microsoft's spellings, such as -1.#IND00, would start a comment.
        string[] words = WordsOf(Rest.Contains(".#", StringComparison.Ordinal) ? NotFinite().Replace(Rest, "0") : Rest);
        float[] numbers = new float[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            if (float.TryParse(words[i], NumberStyles.Float, CultureInfo.InvariantCulture, out float number))
            {
                numbers[i] = float.IsFinite(number) ? number : 0;
            }
            else if (!NotFinite().IsMatch(words[i]))
            {
                throw Fault(NumberText.Complaint(Keyword, words[i]));
            }
        }

        return numbers.Length >= least
            ? numbers
            : throw Fault($"'{Keyword}' needs {least} numbers and has {numbers.Length}");
    }

    public ContentException Fault(string message) => new(Location, message);

    private static string[] WordsOf(string text) =>
        text.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"(1\.#(ind|inf|[qs]nan)|\b(nan|inf))\S*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotFinite();
}
