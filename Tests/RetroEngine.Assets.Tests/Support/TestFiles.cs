using System.Text;

namespace RetroEngine.Assets.Tests;

/// <summary>Files in memory, written in one expression.</summary>
internal sealed class TestFiles : Dictionary<string, byte[]>, IFileReader
{
    public void Add(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));

    public bool Exists(string path) => ContainsKey(path);

    public byte[] ReadBytes(string path) =>
        TryGetValue(path, out byte[]? bytes) ? bytes : throw new ContentException(path, "file not found");
}
