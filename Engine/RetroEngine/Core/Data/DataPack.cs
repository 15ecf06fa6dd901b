using MessagePack;

namespace RetroEngine;

/// <summary>The MessagePack form of plain values. Reading makes nothing but plain values, so it runs no code.</summary>
internal static class DataPack
{
    private const int MaxNesting = 64;

    public static void Write(ref MessagePackWriter writer, DataValue value, int depth = 0)
    {
        if (depth > MaxNesting)
        {
            throw new ArgumentException($"the value nests deeper than {MaxNesting} levels, or holds itself");
        }

        switch (value)
        {
            case DataBool flag:
                writer.Write(flag.Value);
                break;
            case DataNumber { Whole: { } whole }:
                writer.Write(whole);
                break;
            case DataNumber number:
                writer.Write(number.Value);
                break;
            case DataText text:
                writer.Write(text.Value);
                break;
            case DataList list:
                writer.WriteArrayHeader(list.Count);
                foreach (var item in list)
                {
                    Write(ref writer, item, depth + 1);
                }

                break;
            case DataTable table:
                writer.WriteMapHeader(table.Count);
                foreach (var (key, item) in table)
                {
                    writer.Write(key);
                    Write(ref writer, item, depth + 1);
                }

                break;
        }
    }

    /// <summary>Reads one value; damaged bytes are a <see cref="ContentException"/> that names the file.</summary>
    public static DataValue Read(ref MessagePackReader reader, string file)
    {
        try
        {
            return Read(ref reader, new SourceLocation(file), 0);
        }
        catch (Exception damage)
            when (damage is MessagePackSerializationException or EndOfStreamException or OverflowException)
        {
            throw new ContentException(file, $"the file is damaged: {damage.Message}");
        }
    }

    private static DataValue Read(ref MessagePackReader reader, SourceLocation location, int depth)
    {
        if (depth > MaxNesting)
        {
            throw new MessagePackSerializationException("its values nest too deeply");
        }

        switch (reader.NextMessagePackType)
        {
            case MessagePackType.Boolean:
                return new DataBool(reader.ReadBoolean()) { Location = location };
            case MessagePackType.Integer:
                return new DataNumber(reader.ReadInt64()) { Location = location };
            case MessagePackType.Float:
                return new DataNumber(reader.ReadDouble()) { Location = location };
            case MessagePackType.String:
                return new DataText(reader.ReadString() ?? "") { Location = location };
            case MessagePackType.Array:
                var list = new DataList { Location = location };
                for (int left = reader.ReadArrayHeader(); left > 0; left--)
                {
                    list.Add(Read(ref reader, location, depth + 1));
                }

                return list;
            case MessagePackType.Map:
                var table = new DataTable { Location = location };
                for (int left = reader.ReadMapHeader(); left > 0; left--)
                {
                    table[reader.ReadString() ?? ""] = Read(ref reader, location, depth + 1);
                }

                return table;
            default:
                throw new MessagePackSerializationException("it holds a value of an unknown kind");
        }
    }
}
