using System.Buffers;
using System.Security.Cryptography;
using MessagePack;

namespace RetroEngine.Assets;

/// <summary>Writes packs. The bytes depend on the files' paths and contents alone: no times or listing order.</summary>
internal static class PackWriter
{
    private const int CompressionLevel = 12;

    /// <summary>Packs a folder's content and counts it. The output is replaced only once the pack is whole.</summary>
    public static int PackFolder(string folder, string outputFile)
    {
        using var files = new ContentFiles();
        files.Mount(new FolderSource(folder), folder);
        string output = Path.GetFullPath(outputFile);
        string outputWithin = ContentPath.Normalize(Path.GetRelativePath(folder, output));
        if (files.Exists(outputWithin) && !IsPackOrEmpty(output))
        {
            throw new ContentException(outputFile, "the pack would replace this file of the folder; name another");
        }

        var paths = PackContents.Among([.. files.List()]);
        paths.Remove(outputWithin);

        string unfinished = $"{output}.{Environment.ProcessId}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(output)!);
            using (var stream = File.Create(unfinished))
            {
                Write(files, paths, stream);
            }

            File.Move(unfinished, output, overwrite: true);
            return paths.Count;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ContentException(outputFile, $"the pack cannot be written: {error.Message}");
        }
        finally
        {
            if (File.Exists(unfinished))
            {
                File.Delete(unfinished);
            }
        }
    }

    public static void Write(IFileReader files, IEnumerable<string> paths, Stream output)
    {
        var sorted = paths.Select(ContentPath.Normalize).Distinct().Order(StringComparer.Ordinal).ToList();
        var buffer = new ArrayBufferWriter<byte>();
        var index = new MessagePackWriter(buffer);
        index.WriteArrayHeader(sorted.Count);

        // The managed Zstandard gives the same bytes on every machine, which the system's deflate does not.
        using var compressor = new ZstdSharp.Compressor(CompressionLevel);
        var bodies = new List<byte[]>();
        var total = new Budget("bytes in one pack", ContentLimits.ArchiveBytes);
        foreach (string path in sorted)
        {
            byte[] bytes = files.ReadBytes(path);
            ContentLimits.Check(path, "files in one pack", bodies.Count + 1, ContentLimits.ArchiveEntries);
            total.Spend(path, bytes.Length);
            var packed = compressor.Wrap(bytes);
            bodies.Add(packed.Length < bytes.Length ? packed.ToArray() : bytes);
            index.WriteArrayHeader(PackFormat.EntryFields);
            index.Write(path);
            index.Write(bytes.Length);
            index.Write(bodies[^1].Length);
            index.Write(SHA256.HashData(bytes));
        }

        index.Flush();
        using var writer = new BinaryWriter(output, System.Text.Encoding.UTF8, leaveOpen: true);
        writer.Write(PackFormat.Magic);
        writer.Write(PackFormat.Version);
        writer.Write(buffer.WrittenCount);
        writer.Write(SHA256.HashData(buffer.WrittenSpan));
        writer.Write(buffer.WrittenSpan);
        bodies.ForEach(writer.Write);
    }

    private static bool IsPackOrEmpty(string diskPath)
    {
        byte[] start = File.Exists(diskPath) ? DiskFile.ReadStart(diskPath, PackFormat.Magic.Length) : [];
        return PackFormat.Magic.StartsWith(start);
    }
}
