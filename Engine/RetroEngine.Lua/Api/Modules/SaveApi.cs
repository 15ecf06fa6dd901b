namespace RetroEngine.Lua;

/// <summary>Saved games and settings. A mod reaches only a section of its own in each.</summary>
internal static class SaveApi
{
    private const long MostBytes = 16 << 20;
    private const long MostSettingBytes = 1 << 20;
    private const int MostSlots = 100;
    private const int MostSlotsForMods = 20;

    // A write waits for the disk, so a tick's budget allows only a few.
    private const int WriteCost = 4_000_000;
    private const int ReadCost = 400_000;

    public static void Declare(ApiTable api)
    {
        api.Module(
            "saves",
            "The game in progress, as named values. A mod has values of its own, which are written and read with "
                + "the game's.")
            .Function(
                "get(name: string, fallback?: any): any",
                "A copy of a value, or the fallback. A vector as the fallback gives a vector.",
                call => Get(call, SectionOf(call).Find(call.Name(1))))
            .Action(
                "set(name: string, value: any)",
                "Sets a number, text, boolean, vector or table of them; nil removes it.",
                call => Set(call, SectionOf(call), call.Name(1), call.Host.State<Sizes>().Saved, MostBytes))
            .Action(
                "clear()",
                "Forgets the values, as for a new game; the game's script clears those of the mods too.",
                Clear,
                cost: 200)
            .Function(
                "save(slot: string): boolean",
                "Writes the values to a slot; false if the disk refused.",
                Write,
                WriteCost)
            .Function(
                "load(slot: string): boolean",
                "Replaces the values with a slot's; false if it is empty.",
                Read,
                ReadCost)
            .Function(
                "exists(slot: string): boolean",
                "Whether a slot holds a save.",
                call => call.Return(call.App.Saves.Exists(call.Name(1))),
                cost: 1000)
            .Function(
                "slots(): string[]",
                "The slots that hold a save.",
                call => call.Return(call.App.Saves.Slots),
                cost: 5000)
            .Function(
                "delete(slot: string): boolean",
                "Empties a slot. Only the game's scripts may.",
                call => call.Host.ModId is null
                ? call.Return(call.App.Saves.Delete(call.Name(1)))
                : throw new ScriptException("a mod cannot delete a save"), WriteCost);

        api.Module(
            "settings", "The player's preferences, which are written by themselves. A mod has settings of its own.")
            .Function("get(name: string, fallback?: any): any", "A copy of a setting, or the fallback.", call =>
                Get(call, call.App.Settings.Find(SettingName(call))))
            .Action(
                "set(name: string, value: any)",
                "Changes a setting; nil removes it.",
                call =>
                    Set(
                        call,
                        call.App.Settings,
                        SettingName(call),
                        call.Host.State<Sizes>().Settings,
                        MostSettingBytes),
                cost: 200);
    }

    private static SaveData SectionOf(ScriptCall call) => SectionOf(call, call.App.Saves.Current);

    private static SaveData SectionOf(ScriptCall call, SaveData save) =>
        call.Host.ModId is { } id ? save.ForMod(id) : save;

    private static string SettingName(ScriptCall call) =>
        call.Host.ModId is { } id ? $"mods/{id}/{call.Name(1)}" : call.Name(1);

    private static int Get(ScriptCall call, DataValue? value)
    {
        if (value is null)
        {
            call.Lua.SetTop(2);
            return 1;
        }

        var kind = Vector.TryGet(call.Lua, 2, out var fallback) && (value as DataList)?.Count == fallback.Lanes
            ? fallback.Kind
            : FieldKind.Data;
        new DataWriter(call.Host, call.Lua).PushAs(kind, value);
        return 1;
    }

    private static void Set(ScriptCall call, NamedValues values, string name, Quota quota, long mostBytes)
    {
        if (!call.Has(2))
        {
            call.Host.Sandbox.Spend(values.Values.Count * 10L);
            quota.Set(name, 0);
            values.Remove(name);
            return;
        }

        var reader = new DataReader(call.Host, call.Lua);
        var value = reader.Read(2);
        if (quota.With(name, reader.Bytes) > mostBytes)
        {
            throw new ScriptException(
                $"there is no room for '{name}': these values may take {mostBytes >> 20} MB in all");
        }

        quota.Set(name, reader.Bytes);
        values.Set(name, value);
    }

    private static void Clear(ScriptCall call)
    {
        call.Host.State<Sizes>().Saved = new Quota();
        if (call.Host.ModId is { } id)
        {
            call.App.Saves.Current.Mods[id] = new DataTable();
        }
        else
        {
            call.App.Saves.Current = new SaveData();
        }
    }

    // A mod writes only its own section, over what the slot holds, so it can never spoil the player's game.
    private static int Write(ScriptCall call)
    {
        var (saves, slot) = (call.App.Saves, call.Name(1));
        int mostSlots = call.Host.ModId is null ? MostSlots : MostSlotsForMods;
        if (!saves.Exists(slot) && saves.Slots.Count >= mostSlots)
        {
            throw new ScriptException($"no new slot can be made, since there are {mostSlots} already");
        }

        var data = saves.Current;
        if (call.Host.ModId is { } id)
        {
            data = saves.Load(slot) ?? new SaveData();
            data.Mods[id] = SectionOf(call).Root.Copy();
        }

        return call.Return(saves.Save(slot, data));
    }

    private static int Read(ScriptCall call)
    {
        var saves = call.App.Saves;
        if (saves.Load(call.Name(1)) is not { } data)
        {
            return call.Return(false);
        }

        if (call.Host.ModId is { } id)
        {
            saves.Current.Mods[id] = data.ForMod(id).Root;
        }
        else
        {
            saves.Current = data;
        }

        return call.Return(true);
    }

    private sealed class Sizes
    {
        public Quota Saved { get; set; } = new();

        public Quota Settings { get; } = new();
    }

    /// <summary>The memory that one sandbox's named values take.</summary>
    private sealed class Quota
    {
        private readonly Dictionary<string, long> _sizes = [];
        private long _total;

        public long With(string name, long bytes) =>
            _total - _sizes.GetValueOrDefault(name) + bytes + name.Length * sizeof(char);

        public void Set(string name, long bytes)
        {
            _sizes.Remove(name, out long old);
            _total -= old;
            if (bytes > 0)
            {
                _total += _sizes[name] = bytes + name.Length * sizeof(char);
            }
        }
    }
}
