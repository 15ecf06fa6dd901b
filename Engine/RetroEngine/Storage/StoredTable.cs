using System.Buffers;
using MessagePack;

namespace RetroEngine;

/// <summary>Turns the table of a save or of the settings into bytes and back.</summary>
internal static class StoredTable
{
    public static byte[] Encode(DataTable table)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(buffer);
        DataPack.Write(ref writer, table);
        writer.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    /// <summary>The table in a file, or null if the file is missing or holds none.</summary>
    public static DataTable? Read(UserFiles files, string name)
    {
        if (files.Read(name) is not { } bytes)
        {
            return null;
        }

        try
        {
            var reader = new MessagePackReader(bytes);
            return DataPack.Read(ref reader, name).AsTable();
        }
        catch (ContentException error)
        {
            files.Warn(error.Message);
            return null;
        }
    }

    /// <summary>The table under a key, which is added if need be.</summary>
    public static DataTable Child(DataTable parent, string key)
    {
        if (parent.FindExact(key) is not DataTable child)
        {
            child = new DataTable();
            parent[key] = child;
        }

        return child;
    }
}
