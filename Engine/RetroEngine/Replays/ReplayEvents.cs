using MessagePack;

namespace RetroEngine;

/// <summary>
/// Stores each event as an array: ticks since the last, kind, code, value, device, then rarer fields.
/// </summary>
internal static class ReplayEvents
{
    private const int ShortForm = 5;
    private const int LongForm = 10;

    public static void Write(ref MessagePackWriter writer, List<(int Tick, InputEvent Event)> events)
    {
        writer.WriteArrayHeader(events.Count);
        var previous = 0;
        foreach (var (tick, change) in events)
        {
            var isShort = change == new InputEvent(change.Kind, change.Code, change.Value, change.Device);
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
        var tick = 0;
        for (var left = reader.ReadArrayHeader(); left > 0; left--)
        {
            var fields = reader.ReadArrayHeader();
            if (fields is not (ShortForm or LongForm))
            {
                throw new InvalidDataException();
            }

            tick = checked(tick + (int)reader.ReadUInt32());
            var change = new InputEvent(
                (InputEventKind)reader.ReadInt32(), reader.ReadInt32(), ReadFinite(ref reader), reader.ReadInt32());
            if (fields == LongForm)
            {
                change = change with
                {
                    Position = new Vector2(ReadFinite(ref reader), ReadFinite(ref reader)),
                    Motion = new Vector2(ReadFinite(ref reader), ReadFinite(ref reader)),
                    Name = reader.ReadString(),
                };
            }

            events.Add((tick, change));
        }
    }

    private static float ReadFinite(ref MessagePackReader reader) =>
        reader.ReadSingle() is var number && float.IsFinite(number) ? number : throw new InvalidDataException();
}
