namespace RetroEngine;

/// <summary>The version of projects, scenes, patches and mods, which each states as <c>format = 1</c>.</summary>
internal static class ContentFormat
{
    public const int Current = 1;

    /// <summary>Refuses a file from a newer engine. One that states no format is of the first.</summary>
    public static void Check(DataTable file)
    {
        if (file.Find("format") is { } stated && stated.AsInt() is not (>= 1 and <= Current) and var format)
        {
            throw stated.Fault(format > Current
                ? $"the file is in format {format}, which is newer than this engine's format {Current}; update RetroEngine"
                : $"there is no format {format}; write format = {Current}");
        }
    }
}
