using System.Text;

namespace RetroEngine.Tools;

/// <summary>Writes an export's third-party notices from the packages that went into it, the game's too.</summary>
/// <remarks>
/// Export/Licenses holds what packages leave out: the text of a licence that they only name, in a file named as the
/// licence, and the terms of the code that a package wraps or ports, in a file named as the package.
/// </remarks>
internal static class Notices
{
    /// <summary>A longer text is given only once: several of Microsoft's packages carry the same long list.</summary>
    private const int MaxRepeatedLength = 4000;

    public static string Write(IEnumerable<NuGetPackage> packages)
    {
        var known = Resources.Under("Licenses/")
            .ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(file.Value));
        var notices = new StringBuilder("This game includes the software below, each part under its own terms.\n");
        Dictionary<string, string> firstUse = [];
        AddSection("RetroEngine", [known["RetroEngine"]]);
        foreach (var package in packages.OrderBy(package => package.Id, StringComparer.OrdinalIgnoreCase))
        {
            AddSection($"{package.Id} {package.Version}", TermsOf(package, known));
        }

        return notices.ToString().ReplaceLineEndings("\n");

        void AddSection(string title, IEnumerable<string> texts)
        {
            notices.Append('\n').Append('=', 80).Append('\n').Append(title).Append('\n');
            foreach (string text in texts.Select(text => text.Trim()))
            {
                bool isFirst = firstUse.TryAdd(text, title);
                bool isRepeated = !isFirst && text.Length > MaxRepeatedLength;
                string shown = isRepeated ? $"See also the notices of {firstUse[text]}." : text;
                notices.Append('\n').Append(shown).Append('\n');
            }
        }
    }

    private static List<string> TermsOf(NuGetPackage package, Dictionary<string, string> known)
    {
        List<string> terms = [.. package.Texts];
        if (package.License is { } license)
        {
            var text = license.Split(" OR ").Select(known.GetValueOrDefault).FirstOrDefault(text => text is not null);
            terms.Insert(0, $"Licence: {license}\n{package.Holder}\n\n{text}");
        }

        if (known.TryGetValue(package.Id, out string? more))
        {
            terms.Add(more);
        }

        return terms.Count > 0 ? terms : [$"{package.Holder}\nThe package states no licence; see its own pages."];
    }
}
