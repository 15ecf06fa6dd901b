using Semver;

namespace RetroEngine;

/// <summary>Reads mod.toml.</summary>
internal static class ModManifest
{
    public const string FileName = "mod.toml";

    private const int MaxIdLength = 64;

    private static readonly string[] Keys = ["format", "id", "version", "name", "description", "author", "requires"];

    /// <summary>Describes the mod at a path on disk. Whatever is wrong goes into its faults.</summary>
    public static Mod Read(string path)
    {
        string fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var mod = new Mod(fullPath, Path.GetFileName(fullPath));
        mod.Faults.Try(() =>
        {
            if (!Path.Exists(path))
            {
                throw new ContentException(path, "there is no such folder or file");
            }

            using var files = new ContentFiles();
            files.Mount(FileSource.Open(path), mod.Id);
            string name = $"{mod.Id}/{FileName}";
            if (!files.Exists(FileName))
            {
                throw new ContentException(name, "the file is missing; a mod has a mod.toml in its top folder");
            }

            Read(mod, TomlReader.Read(files.ReadText(FileName), name));
        });
        return mod;
    }

    private static void Read(Mod mod, DataTable file)
    {
        ContentFormat.Check(file);
        var faults = mod.Faults;
        foreach (var entry in file.Where(entry => !Keys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)))
        {
            faults.Warn(entry.Location, $"unknown key '{entry.Key}'{NearName.Hint(entry.Key, Keys)}");
        }

        faults.Try(() => mod.Id = ReadId(file["id"], file["id"].AsText()));
        mod.Name = mod.Id;
        faults.Try(() => (mod.Version, mod.ParsedVersion) = ReadVersion(file["version"]));
        faults.Try(() => mod.Name = file.Find("name")?.AsText() ?? mod.Name);
        faults.Try(() => mod.Description = file.Find("description")?.AsText() ?? "");
        faults.Try(() => mod.Author = file.Find("author")?.AsText() ?? "");
        faults.Try(() => mod.Requirements = [.. ReadRequirements(file.Find("requires"))]);
    }

    private static string ReadId(DataValue place, string id) =>
        id.Length is > 0 and <= MaxIdLength && char.IsAsciiLetterOrDigit(id[0]) && id.All(IsIdLetter)
            ? id
            : throw place.Fault(
                $"a mod's id is up to {MaxIdLength} letters, digits, '-', '_' and '.', as in \"red-statue\"");

    private static bool IsIdLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.';

    // A version may be written without quotes, as in version = 1.
    private static string TextOf(DataValue value) => value is DataNumber ? value.ToString() : value.AsText().Trim();

    private static (string Text, SemVersion Number) ReadVersion(DataValue value) =>
        SemVersion.TryParse(TextOf(value), SemVersionStyles.Any, out var number)
            ? (TextOf(value), number)
            : throw value.Mismatch("a version such as \"1.2.0\"");

    private static IEnumerable<ModRequirement> ReadRequirements(DataValue? requires) => requires switch
    {
        null => [],
        DataTable table => table.Select(entry => Requirement(entry.Value, entry.Key, TextOf(entry.Value))),
        DataList list => list.Select(ReadRequirement),
        DataText => [ReadRequirement(requires)],
        _ => throw requires.Mismatch("a table such as { other-mod = \">=1.2\" }"),
    };

    // An item of a list: "base", "base >=1.2" or { id = "base", version = ">=1.2" }.
    private static ModRequirement ReadRequirement(DataValue item)
    {
        if (item is DataTable table)
        {
            return Requirement(
                item, table["id"].AsText(), table.Find("version") is { } versions ? TextOf(versions) : "");
        }

        string text = item.AsText().Trim();
        int length = text.TakeWhile(IsIdLetter).Count();
        return Requirement(item, text[..length], text[length..].TrimStart(' ', '@'));
    }

    private static ModRequirement Requirement(DataValue place, string id, string versions)
    {
        // The ranges are npm's; the commas and "==" of other package managers are taken too.
        string range = versions.Replace(',', ' ').Replace("==", "=", StringComparison.Ordinal);
        return SemVersionRange.TryParseNpm(range.Length == 0 ? "*" : range, includeAllPrerelease: true, out var parsed)
            ? new ModRequirement(ReadId(place, id), versions, parsed, place.Location)
            : throw place.Fault(
                $"'{versions}' is no range of versions; write one such as \">=1.2 <2\", \"^1.2\" or \"*\"");
    }
}
