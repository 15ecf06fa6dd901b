using System.Xml.Linq;

namespace RetroEngine.Tools;

/// <summary>Writes <c>.retro/engine.props</c>, the one file of a C# game that says where the engine is.</summary>
internal static class EngineLink
{
    private const string FilePath = $"{LocalFiles.FolderName}/engine.props";

    /// <summary>The MSBuild files and the generator, beside this program.</summary>
    public static string SdkFolder => Path.Join(AppContext.BaseDirectory, "Sdk");

    /// <summary>Points a folder at this program's engine, unless its C# gets the engine in some other way.</summary>
    public static void Refresh(string folder)
    {
        string importer = Path.Join(folder, "Directory.Build.props");
        if (File.Exists(importer) && File.ReadAllText(importer).Contains(FilePath, StringComparison.Ordinal))
        {
            LocalFiles.WriteIfChanged(Path.Join(folder, FilePath), Describe());
        }
    }

    /// <summary>The packages that the engine uses, with their versions.</summary>
    public static IEnumerable<(string Id, string Version)> Libraries() =>
        XDocument.Load(Path.Join(SdkFolder, "Versions.props")).Descendants("ItemGroup")
            .Where(group => group.Attribute("Label")?.Value is "Engine" or "Importers")
            .Elements()
            .Select(package => (package.Attribute("Include")!.Value, package.Attribute("Version")!.Value));

    /// <summary>Makes MSBuild read a path as it stands.</summary>
    public static string Escape(string path) =>
        string.Concat(path.Select(letter => "%$@;'*?()".Contains(letter) ? $"%{(int)letter:X2}" : $"{letter}"));

    private static string Describe()
    {
        string engine = Escape(Path.Join(SdkFolder, "Engine.props"));
        var libraries = Libraries().Select(library => new XElement(
            "RetroEngineLibrary",
            new XAttribute("Include", library.Id),
            new XAttribute("Version", library.Version)));
        var import = new XElement(
            "Import",
            new XAttribute("Project", engine),
            new XAttribute("Condition", $"Exists('{engine}')"));
        return new XElement("Project", new XElement("ItemGroup", libraries), import) + "\n";
    }
}
