using System.Globalization;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Spells the arguments of a trace.</summary>
internal static class TraceText
{
    public static string Number(float value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Numbers(params ReadOnlySpan<float> values) =>
        string.Join(' ', values.ToArray().Select(Number));

    public static string Numbers(Vector4 value) => Numbers(value.X, value.Y, value.Z, value.W);

    public static string Numbers(PixelRect area) => Numbers(area.X, area.Y, area.Width, area.Height);

    public static string List(params ReadOnlySpan<float> values) =>
        $"[{string.Join(',', values.ToArray().Select(Number))}]";

    public static string List(Vector4 value) => List(value.X, value.Y, value.Z, value.W);

    public static string List(in Matrix4x4 matrix) =>
        List(MemoryMarshal.Cast<Matrix4x4, float>(new ReadOnlySpan<Matrix4x4>(in matrix)));

    public static string Bytes(ReadOnlySpan<byte> bytes) => "b64:" + Convert.ToBase64String(bytes);

    public static string Switch(string name, bool on) => $"gl{(on ? "Enable" : "Disable")} GL_{name}";

    /// <summary>Switches something on with its settings, or just off.</summary>
    public static string Switch(string name, bool on, params IEnumerable<string> settings) =>
        on ? string.Join('\n', settings.Prepend(Switch(name, true))) : Switch(name, false);
}
