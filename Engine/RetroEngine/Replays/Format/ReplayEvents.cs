using MessagePack;

namespace RetroEngine;

/// <summary>Stores each event as an array: ticks since the last, kind, code, value, device, then rarer ones.</summary>
internal static class ReplayEvents
{
    private const int ShortForm = 5;
    private const int LongForm = 10;

    public static void Write(ref MessagePackWriter writer, List<(int Tick, InputEvent Event)> events)
    {
        writer.WriteArrayHeader(events.Count);
        int previous = 0;
        foreach (var (tick, change) in events)
        {
            bool isShort = change == new InputEvent(change.Kind, change.Code, change.Value, change.Device);
            writer.WriteArrayHeader(isShort ? ShortForm : LongForm);
            writer.Write(tick - previous);
            writer.Write((int)change.Kind);
            writer.Write(change.Code);
            writer.Write(change.Value);
            writer.Write(change.Device);
            if (!isShort)
            {
                writer.Write(change.Position.X);
                writer.Write(change.Position.Y);
                writer.Write(change.Motion.X);
                writer.Write(change.Motion.Y);
                writer.Write(change.Name);
            }

            previous = tick;
        }
    }

    public static void Read(ref MessagePackReader reader, List<(int Tick, InputEvent Event)> events)
    {
        int tick = 0;
        for (int left = reader.ReadArrayHeader(); left > 0; left--)
        {
            int fields = reader.ReadArrayHeader();
            if (fields is not (ShortForm or >= LongForm))
            {
                throw new InvalidDataException();
            }

            tick = checked(tick + (int)reader.ReadUInt32());
            var change = ReadEvent(ref reader, fields);
            events.Add((tick, change.IsFinite ? change : throw new InvalidDataException()));
        }
    }

    private static InputEvent ReadEvent(ref MessagePackReader reader, int fields)
    {
        var change = new InputEvent(
            kind: (InputEventKind)reader.ReadInt32(),
            code: reader.ReadInt32(),
            value: reader.ReadSingle(),
            device: reader.ReadInt32());
        if (fields == ShortForm)
        {
            return change;
        }

        change = change with
        {
            Position = new Vector2(reader.ReadSingle(), reader.ReadSingle()),
            Motion = new Vector2(reader.ReadSingle(), reader.ReadSingle()),
            Name = reader.ReadString(),
        };
        UnknownValues.Skip(ref reader, fields - LongForm);
        return change;
    }
}
