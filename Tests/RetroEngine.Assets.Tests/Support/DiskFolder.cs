namespace RetroEngine.Assets.Tests;

/// <summary>A folder on disk that lasts as long as a test.</summary>
internal sealed class DiskFolder : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("retro-assets-").FullName;

    public string this[string relative] => Path.Combine(_root, relative);

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative])!);
        File.WriteAllBytes(this[relative], bytes);
        return this[relative];
    }

    public ContentFiles Mount(string relative)
    {
        var files = new ContentFiles();
        files.Mount(FileSource.Open(this[relative]), relative);
        return files;
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);
}
