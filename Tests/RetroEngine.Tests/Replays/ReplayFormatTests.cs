using System.Buffers;
using System.IO.Compression;
using MessagePack;

namespace RetroEngine.Tests;

public sealed class ReplayFormatTests
{
    [Fact]
    public void What_a_later_version_has_added_is_passed_over_however_deep_it_nests()
    {
        const int LaterKind = 99;
        byte[] laterPart = [.. Text("rumble"), .. Enumerable.Repeat<byte>(0x91, 200_000), 0x81, 1, 2];
        byte[] longerKeyEvent = [0x9B, 0, 0, (byte)Key.A, 1, 0, 0, 0, 0, 0, 0xC0, 0x92, 1, 2];
        byte[] laterEvent = [0x95, 0, LaterKind, 0, 0, 0];
        var replay = Decode(laterPart, Start(), [.. Text("events"), 0x92, .. longerKeyEvent, .. laterEvent]);

        using var game = new TestGame(options: replay.Configure(new AppOptions { Threads = 1 })).Tick();
        Assert.Equal([InputEvent.KeyDown(Key.A)], game.App.Input.Events.ToArray());
    }

    [Fact]
    public void A_replay_without_its_start_is_damaged() =>
        Assert.Equal("it is damaged", Assert.Throws<UserDataException>(() => Decode()).Message);

    private static byte[] Text(string text) => MessagePackSerializer.Serialize(text);

    private static byte[] Start()
    {
        var replay = new Replay { Size = new Vector2I(8, 8), Ticks = 1 };
        return [.. Text("start"), .. StoredTable.Encode(ReplayStart.Write(replay))];
    }

    /// <summary>Reads a file made of parts, each of which is a name and a value in MessagePack.</summary>
    private static Replay Decode(params byte[][] parts)
    {
        var map = new ArrayBufferWriter<byte>();
        map.Write([(byte)(MessagePackCode.MinFixMap + parts.Length), .. parts.SelectMany(part => part)]);
        byte[] packed = new byte[BrotliEncoder.GetMaxCompressedLength(map.WrittenCount)];
        Assert.True(BrotliEncoder.TryCompress(map.WrittenSpan, packed, out int length, quality: 1, window: 22));
        return ReplayFormat.Decode(Envelope.Seal("RetroEngine replay", packed.AsSpan(0, length)));
    }
}
