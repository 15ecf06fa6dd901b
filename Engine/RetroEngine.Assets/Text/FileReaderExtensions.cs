namespace RetroEngine.Assets;

/// <summary>Ways to read that every <see cref="IFileReader"/> shares.</summary>
public static class FileReaderExtensions
{
    /// <summary>Reads a text file in UTF-8, UTF-16, UTF-32 or Windows-1252, with its line ends as they are.</summary>
    /// <exception cref="ContentException">The file cannot be read, or is not text.</exception>
    public static string ReadText(this IFileReader files, string path) =>
        TextDecoder.Decode(files.ReadBytes(path), path);

    /// <summary>Reads a file that another names, so that a missing one is reported where it is named.</summary>
    internal static byte[] ReadNamedAt(this IFileReader files, SourceLocation where, string path)
    {
        try
        {
            return files.ReadBytes(path);
        }
        catch (ContentException error)
        {
            throw new ContentException(where, $"cannot read '{path}': {error.Faults[0].Message}");
        }
    }
}
