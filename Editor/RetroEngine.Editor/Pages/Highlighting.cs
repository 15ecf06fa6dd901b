using System.Xml;

namespace RetroEngine.Editor;

using AvaloniaEdit.Highlighting;
using AvaloniaEdit.Highlighting.Xshd;

/// <summary>Loads the highlighting rules beside this file.</summary>
internal static class Highlighting
{
    public static IHighlightingDefinition? For(string path)
    {
        using var rules = typeof(Highlighting).Assembly.GetManifestResourceStream(
            $"{ContentPath.Extension(path).TrimStart('.')}.xshd");
        using var reader = rules is null ? null : XmlReader.Create(rules);
        return reader is null ? null : HighlightingLoader.Load(reader, null);
    }
}
