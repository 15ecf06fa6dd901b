namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>A row of a <see cref="KeyedColumn"/>, which is built only if no row has its key yet.</summary>
internal sealed record KeyedRow(string Key, Func<LiveView> Build)
{
    /// <summary>A row whose key says all that it shows.</summary>
    public static KeyedRow Fixed(string key, Func<Control> build) =>
        new(key, () => new LiveView(build(), static () => { }));
}
