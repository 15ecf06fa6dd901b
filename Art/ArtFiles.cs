using System.Text;
using StbImageWriteSharp;

namespace Mirrorkeep.Art;

/// <summary>The files that the generators make, by their path from the Content folder.</summary>
internal sealed class ArtFiles
{
    private readonly SortedDictionary<string, byte[]> _files = new(StringComparer.Ordinal);

    public IReadOnlyCollection<string> Paths => _files.Keys;

    public void Add(string path, byte[] bytes) => _files.Add(path, bytes);

    public void AddText(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Adds a picture from RGBA bytes, top row first.</summary>
    public void AddPng(string path, int width, int height, byte[] rgba)
    {
        using var stream = new MemoryStream();
        new ImageWriter().WritePng(rgba, width, height, ColorComponents.RedGreenBlueAlpha, stream);
        Add(path, stream.ToArray());
    }

    /// <summary>The paths of the files that a folder lacks, or holds with other bytes.</summary>
    public List<string> DifferingFrom(string folder) =>
        [.. Paths.Where(path => !Holds(Path.Combine(folder, path), _files[path]))];

    public void Write(string path, string folder)
    {
        string file = Path.Combine(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllBytes(file, _files[path]);
    }

    private static bool Holds(string file, byte[] bytes) =>
        File.Exists(file) && File.ReadAllBytes(file).AsSpan().SequenceEqual(bytes);
}
