namespace RetroEngine;

/// <summary>The version of projects, scenes, patches and mods, which each states as <c>format = 1</c>.</summary>
internal static class ContentFormat
{
    public const int Current = 1;

    /// <summary>Refuses a file from a newer engine. One that states no format is of the first.</summary>
    public static void Check(DataTable file)
    {
        if (file.Find("format") is not { } stated)
        {
            return;
        }

        int format = stated.AsInt();
        if (format > Current)
        {
            throw stated.Fault(
                $"the file is in format {format}, which is newer than this engine's format {Current}; "
                + "update RetroEngine");
        }

        if (format < 1)
        {
            throw stated.Fault($"there is no format {format}; write format = {Current}");
        }
    }
}
