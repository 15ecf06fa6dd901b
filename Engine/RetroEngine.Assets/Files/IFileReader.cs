namespace RetroEngine.Assets;

/// <summary>Gives the bytes of content files. A path starts at the project's root, and takes either slash.</summary>
public interface IFileReader
{
    /// <summary>Tells whether a file is there.</summary>
    bool Exists(string path);

    /// <summary>Reads a whole file.</summary>
    /// <exception cref="ContentException">It is missing, outside the project, damaged or over 512 MiB.</exception>
    byte[] ReadBytes(string path);
}
