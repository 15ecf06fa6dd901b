using System.Xml.Linq;

namespace RetroEngine.Tools;

/// <summary>What a restored package says of itself and its licence.</summary>
internal sealed class NuGetPackage(string folder, XElement metadata)
{
    private static readonly string[] LegalWords = ["license", "licence", "copying", "notice"];

    public string Id => Read("id") ?? "";

    public string Version => Read("version") ?? "";

    public string Holder => Read("copyright") ?? $"Copyright (c) {Read("authors")}";

    /// <summary>The SPDX expression of its licence, if it states one.</summary>
    public string? License => Find("license") is { } stated && stated.Attribute("type")?.Value == "expression"
        ? stated.Value
        : null;

    /// <summary>The texts of the licences and notices that it carries.</summary>
    public IEnumerable<string> Texts => Directory
        .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 })
        .Where(file => IsLegal(Path.GetFileName(file)) || file == Path.Join(folder, Read("license")))
        .Order(StringComparer.Ordinal)
        .Select(File.ReadAllText);

    /// <summary>The package that a file or folder in NuGet's cache belongs to, or null.</summary>
    public static NuGetPackage? Holding(string? path)
    {
        if (string.IsNullOrEmpty(path))
        {
            return null;
        }

        return Directory.Exists(path) && Directory.GetFiles(path, "*.nuspec") is [var manifest, ..]
            ? new NuGetPackage(path, XDocument.Load(manifest).Root!.Elements().First())
            : Holding(Path.GetDirectoryName(path));
    }

    private static bool IsLegal(string name) => ContentPath.Extension(name) is "" or ".txt" or ".md"
        && Array.Exists(LegalWords, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    private XElement? Find(string name) =>
        metadata.Elements().FirstOrDefault(element => element.Name.LocalName == name);

    private string? Read(string name) => Find(name)?.Value;
}
