using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace RetroEngine;

/// <summary>Measures the work of each frame, without its waiting, for <c>--stats</c>.</summary>
internal sealed class FrameStats
{
    private readonly List<float> _milliseconds = [];
    private readonly List<long> _bytes = [];
    private long _startTime;
    private long _startBytes;

    public void BeginFrame()
    {
        _startBytes = GC.GetTotalAllocatedBytes(precise: true);
        _startTime = Stopwatch.GetTimestamp();
    }

    public void EndFrame()
    {
        var elapsed = Stopwatch.GetElapsedTime(_startTime);
        _bytes.Add(GC.GetTotalAllocatedBytes(precise: true) - _startBytes);
        _milliseconds.Add((float)elapsed.TotalMilliseconds);
    }

    public string ToJson(string scene, ulong stateHash, ulong frameHash)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteNumber("frames", _milliseconds.Count);
            json.WriteString("scene", scene);
            json.WriteNumber("median_ms", Milliseconds(percent: 50));
            json.WriteNumber("p99_ms", Milliseconds(percent: 99));
            json.WriteNumber("allocated_bytes_per_frame", Percentile(_bytes, percent: 50));
            json.WriteString("state_hash", stateHash.ToString("x16", CultureInfo.InvariantCulture));
            json.WriteString("frame_hash", frameHash.ToString("x16", CultureInfo.InvariantCulture));
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private double Milliseconds(int percent) =>
        Math.Round(Percentile(_milliseconds, percent), digits: 4, MidpointRounding.AwayFromZero);

    /// <summary>By the nearest rank, rounded up.</summary>
    private static double Percentile<T>(List<T> values, int percent)
        where T : INumber<T>
    {
        values.Sort();
        var rank = (int)((((long)values.Count * percent) + 99) / 100);
        return rank == 0 ? 0 : double.CreateChecked(values[rank - 1]);
    }
}
