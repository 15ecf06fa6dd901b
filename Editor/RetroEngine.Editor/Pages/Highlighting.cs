using System.Xml;

namespace RetroEngine.Editor;

using AvaloniaEdit.Highlighting;
using AvaloniaEdit.Highlighting.Xshd;

/// <summary>Loads the highlighting rules beside this file.</summary>
internal static class Highlighting
{
    public static IHighlightingDefinition? For(string path)
    {
        string resource = $"{ContentPath.Extension(path).TrimStart('.')}.xshd";
        using var rules = typeof(Highlighting).Assembly.GetManifestResourceStream(resource);
        if (rules is null)
        {
            return null;
        }

        using var reader = XmlReader.Create(rules);
        return HighlightingLoader.Load(reader, null);
    }
}
