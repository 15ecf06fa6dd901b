using System.Buffers;
using System.Security.Cryptography;
using MessagePack;

namespace RetroEngine.Assets;

/// <summary>
/// Writes packs. The bytes depend on the files' paths and contents alone: no times, owners or listing order.
/// </summary>
internal static class PackWriter
{
    private const int CompressionLevel = 12;

    /// <summary>
    /// Packs a folder's content, replacing the output only once the pack is whole; gives the file count.
    /// </summary>
    public static int PackFolder(string folder, string outputFile)
    {
        using var files = new ContentFiles();
        files.Mount(new FolderSource(folder), folder);
        string output = Path.GetFullPath(outputFile);
        string outputWithin = ContentPath.Normalize(Path.GetRelativePath(folder, output));
        var paths = ContentOf(files.List()).Where(path => path != outputWithin).ToList();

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

    /// <summary>
    /// Leaves out hidden files, editors' backups, C# sources, the build output beside a C# project, and exports.
    /// </summary>
    public static IEnumerable<string> ContentOf(IEnumerable<string> paths)
    {
        var all = paths.ToList();
        var buildFolders = all.Where(path => ContentPath.Extension(path) == ".csproj")
            .SelectMany(project =>
                (string[])[ContentPath.Resolve(project, "bin") + "/", ContentPath.Resolve(project, "obj") + "/"])
            .Concat(all.Where(path => path.EndsWith($"/{PackFormat.ExportedName}", StringComparison.Ordinal))
                .Select(pack => pack[..^PackFormat.ExportedName.Length])
                .Where(folder => all.Contains(folder + PackFormat.ExportedNotices)))
            .ToList();
        return all.Where(path => !ContentPath.FileName(path).StartsWith('.') && !path.EndsWith('~')
            && ContentPath.Extension(path)
                is not (".cs" or ".csproj" or ".props" or ".targets" or ".sln" or ".slnx" or ".blend1")
            && !buildFolders.Exists(build => path.StartsWith(build, StringComparison.Ordinal)));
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
        long total = 0;
        foreach (string path in sorted)
        {
            byte[] bytes = files.ReadBytes(path);
            ContentLimits.Check(path, "files in one pack", bodies.Count + 1, ContentLimits.ArchiveEntries);
            ContentLimits.Check(path, "bytes in one pack", total += bytes.Length, ContentLimits.ArchiveBytes);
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
}
