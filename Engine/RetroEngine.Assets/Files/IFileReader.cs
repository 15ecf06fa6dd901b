namespace RetroEngine.Assets;

/// <summary>Gives the bytes of content files by path.</summary>
public interface IFileReader
{
    /// <summary>Tells whether a file is there.</summary>
    bool Exists(string path);

    /// <summary>Reads a whole file, or throws a <see cref="ContentException"/>.</summary>
    byte[] ReadBytes(string path);
}
