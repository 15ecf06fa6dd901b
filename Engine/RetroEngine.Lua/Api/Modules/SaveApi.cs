namespace RetroEngine.Lua;

/// <summary>Saved games and settings. A mod reaches only a section of its own in each.</summary>
internal static class SaveApi
{
    private const long MaxSavedBytes = 16 << 20;
    private const long MaxSettingBytes = 1 << 20;
    private const int MaxSlots = 100;
    private const int MaxSlotsForMods = 20;
    private const string ModSettings = "mods/";

    // A write waits for the disk, so a tick's budget allows only a few.
    private const int WriteCost = 4_000_000;
    private const int ReadCost = 400_000;

    // Removing a value renumbers those after it.
    private const long RemovalCostPerValue = 10;

    public static void Declare(ApiTable api)
    {
        DeclareSaves(api);
        DeclareSettings(api);
    }

    private static void DeclareSaves(ApiTable api) => api
        .Module(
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
            SetSaved)
        .Action(
            "clear()",
            "Forgets the values, as for a new game; the game's script clears those of the mods too.",
            Clear,
            cost: 200)
        .Function("save(slot: string): boolean", "Writes the values to a slot; false if that failed.", Write, WriteCost)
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
            "Empties a slot; false if that failed.",
            call => call.Return(call.App.Saves.Delete(call.Name(1))),
            WriteCost)
        .NotForMods();

    private static void DeclareSettings(ApiTable api) => api
        .Module("settings", "The player's preferences, which are written by themselves. A mod has settings of its own.")
        .Function(
            "get(name: string, fallback?: any): any",
            "A copy of a setting, or the fallback.",
            call => Get(call, call.App.Settings.Find(SettingPrefix(call) + call.Name(1))))
        .Action("set(name: string, value: any)", "Changes a setting; nil removes it.", SetSetting, cost: 200);

    private static SaveData SectionOf(ScriptCall call) =>
        call.Host.ModId is { } id ? call.App.Saves.Current.ForMod(id) : call.App.Saves.Current;

    private static string SettingPrefix(ScriptCall call) => call.Host.ModId is { } id ? $"{ModSettings}{id}/" : "";

    private static int Get(ScriptCall call, DataValue? value)
    {
        if (value is null)
        {
            call.Lua.SetTop(2);
            return 1;
        }

        bool isVector = Vector.TryGet(call.Lua, 2, out var fallback)
            && value is DataList list
            && list.Count == fallback.Lanes
            && list.All(item => item is DataNumber);
        new DataWriter(call.Host, call.Lua).PushAs(isVector ? fallback.Kind : FieldKind.Data, value);
        return 1;
    }

    private static void SetSaved(ScriptCall call)
    {
        var values = SectionOf(call);
        var quota = call.Host.State<Quotas>().Saved;
        quota.Set(call.Host.Sandbox, values, _ => true, call.Name(1), NewValue(call, values));
    }

    private static void SetSetting(ScriptCall call)
    {
        var values = call.App.Settings;
        string prefix = SettingPrefix(call);
        var quota = call.Host.State<Quotas>().Settings;
        quota.Set(call.Host.Sandbox, values, IsOwn, prefix + call.Name(1), NewValue(call, values));

        bool IsOwn(string name) => prefix.Length > 0
            ? name.StartsWith(prefix, StringComparison.Ordinal)
            : !name.StartsWith(ModSettings, StringComparison.Ordinal);
    }

    private static DataValue? NewValue(ScriptCall call, NamedValues values)
    {
        if (call.Has(2))
        {
            return new DataReader(call.Host, call.Lua).Read(2);
        }

        call.Host.Sandbox.Spend(values.Values.Count * RemovalCostPerValue);
        return null;
    }

    private static void Clear(ScriptCall call)
    {
        if (call.Host.ModId is { } id)
        {
            call.App.Saves.Current.Mods[id] = new DataTable();
        }
        else
        {
            call.App.Saves.Current = new SaveData();
        }
    }

    private static int Write(ScriptCall call)
    {
        var saves = call.App.Saves;
        string slot = call.Name(1);
        bool isNew = !saves.Exists(slot);
        int maxSlots = call.Host.ModId is null ? MaxSlots : MaxSlotsForMods;
        if (isNew && saves.Slots.Count >= maxSlots)
        {
            throw new ScriptException($"no new slot can be made, since there are {maxSlots} already");
        }

        if (call.Host.ModId is not { } id)
        {
            return call.Return(saves.Save(slot, saves.Current));
        }

        // A mod writes only its own section, over what the slot holds, and leaves a slot that cannot be read alone.
        var data = isNew ? new SaveData() : saves.Load(slot);
        if (data is null)
        {
            return call.Return(false);
        }

        data.Mods[id] = SectionOf(call).Root.Copy();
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

    private sealed class Quotas
    {
        public StorageQuota Saved { get; } = new(MaxSavedBytes);

        public StorageQuota Settings { get; } = new(MaxSettingBytes);
    }
}
