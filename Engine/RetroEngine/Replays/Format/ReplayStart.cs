namespace RetroEngine;

/// <summary>The part of a replay's file that says how its run began.</summary>
internal static class ReplayStart
{
    public static DataTable Write(Replay replay)
    {
        DataList mods = [.. replay.Mods.Active.Select(WriteMod)];
        DataList failedWrites = [.. replay.UserData.FailedWrites.Select(index => new DataNumber(index))];
        return new DataTable
        {
            ["engine"] = replay.Engine,
            ["game"] = replay.Game,
            ["ticks"] = replay.Ticks,
            ["seed"] = replay.Seed,
            ["scene"] = replay.Scene ?? "",
            ["look"] = replay.Look ?? "",
            ["width"] = replay.Size.X,
            ["height"] = replay.Size.Y,
            ["mods"] = mods,
            ["mod_listing"] = replay.Mods.Listing,
            ["failed_writes"] = failedWrites,
        };
    }

    public static void Read(DataTable start, Replay replay)
    {
        replay.Engine = start.Find("engine")?.AsText() ?? "1.0.0";
        replay.Game = start["game"].AsText();
        replay.Ticks = Math.Max(0, start["ticks"].AsInt());
        replay.Seed = (start["seed"] as DataNumber)?.Whole ?? throw new InvalidDataException();
        replay.Scene = ReadOptional(start["scene"]);
        replay.Look = ReadOptional(start["look"]);
        replay.Size = new Vector2I(ReadSide(start["width"]), ReadSide(start["height"]));
        replay.Mods = new ModRecord(
            [.. start["mods"].AsList().Select(mod => ReadMod(mod.AsTable()))],
            start.Find("mod_listing") as DataList ?? []);
        replay.UserData.FailedWrites.UnionWith(start["failed_writes"].AsList().Select(index => index.AsInt()));
    }

    private static DataTable WriteMod(RecordedMod mod) =>
        new() { ["id"] = mod.Id, ["version"] = mod.Version, ["path"] = mod.Path };

    private static RecordedMod ReadMod(DataTable mod) =>
        new(mod["id"].AsText(), mod["version"].AsText(), mod["path"].AsText());

    private static string? ReadOptional(DataValue text) => text.AsText().Length > 0 ? text.AsText() : null;

    private static int ReadSide(DataValue pixels) =>
        pixels.AsInt() is > 0 and <= Project.MaxScreenSide ? pixels.AsInt() : throw new InvalidDataException();
}
