using System.Text;
using StbImageWriteSharp;

namespace Mirrorkeep.Art;

/// <summary>The files that the generators make, by their path from the Content folder.</summary>
internal sealed class ArtFiles
{
    private readonly SortedDictionary<string, byte[]> _files = new(StringComparer.Ordinal);

    public IReadOnlyDictionary<string, byte[]> All => _files;

    public void Add(string path, byte[] bytes) => _files.Add(path, bytes);

    public void AddText(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Adds a picture from RGBA bytes, top row first.</summary>
    public void AddPng(string path, int width, int height, byte[] rgba)
    {
        using var stream = new MemoryStream();
        new ImageWriter().WritePng(rgba, width, height, ColorComponents.RedGreenBlueAlpha, stream);
        Add(path, stream.ToArray());
    }

    /// <summary>Writes the files that differ from those in a folder, and says how many did.</summary>
    public int WriteTo(string folder)
    {
        int written = 0;
        foreach (var (path, bytes) in _files)
        {
            string file = Path.Combine(folder, path);
            if (!File.Exists(file) || !File.ReadAllBytes(file).AsSpan().SequenceEqual(bytes))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(file)!);
                File.WriteAllBytes(file, bytes);
                written++;
            }
        }

        return written;
    }
}
