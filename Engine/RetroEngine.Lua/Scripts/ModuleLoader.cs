namespace RetroEngine.Lua;

/// <summary>Finds the files that <c>require</c> names.</summary>
/// <remarks>
/// A mod sees its own files, then those of the mods that it requires, then the game's, so no stranger's code enters
/// its sandbox. The game sees every layer, because replacing the game's files is what mods are for.
/// </remarks>
internal sealed class ModuleLoader(ScriptHost host)
{
    private const int CostPerByte = 4;
    private const int SearchCost = 2000;

    private readonly Dictionary<Asset<ScriptFile>, int> _versions = [];
    private readonly HashSet<Account> _users = [];

    /// <summary>The Lua table of the modules that have been loaded, by path.</summary>
    public int Loaded { get; } = NewTable(host.Sandbox.Main);

    /// <summary>The path of a module's file. A name is a path from the root, with dots or slashes.</summary>
    public string PathOf(string name)
    {
        if (host.Sandbox.Meter.Current is { } user)
        {
            _users.Add(user);
        }

        bool hasSuffix = name.EndsWith(ScriptFile.Suffix, StringComparison.OrdinalIgnoreCase);
        string path = hasSuffix ? name : (name.Contains('/') ? name : name.Replace('.', '/')) + ScriptFile.Suffix;
        return ContentPath.Normalize(path);
    }

    /// <summary>Pushes a module's main function.</summary>
    public void Compile(LuaStack lua, string path)
    {
        host.Sandbox.Spend(SearchCost);
        var files = host.App.Files;
        var layer = files.Layers.LastOrDefault(layer => IsVisible(layer) && layer.Exists(path))
            ?? throw new ScriptException(
            $"module '{path}' not found; require loads only Lua files of the game, of this mod and of the mods that "
                + $"it requires");

        var asset = host.App.Assets.Load<ScriptFile>(host.Files.Require(path));
        _versions[asset] = asset.Version;
        var file = asset.Value.Layer == layer
            ? asset.Value
            : ScriptFile.Read(files, layer, path, layer.ReadBytes(path));
        host.Sandbox.Spend((long)file.Source.Length * CostPerByte);
        if (!lua.TryCompile(file.Source, file.Name))
        {
            throw new ScriptException(ScriptText.Printable(lua.ToBytes(-1), ScriptText.LongestMessage));
        }
    }

    public bool IsUsedBy(Account account) => _users.Contains(account);

    /// <summary>Drops every module if the file of one has changed, and tells whether it did.</summary>
    public bool ForgetIfChanged()
    {
        foreach (var (asset, version) in _versions)
        {
            if (asset.Version != version)
            {
                var lua = host.Sandbox.Main;
                lua.PushReference(Loaded);
                lua.Clear(-1);
                lua.Pop();
                _versions.Clear();
                return true;
            }
        }

        return false;
    }

    private static int NewTable(LuaStack lua)
    {
        lua.PushTable();
        return lua.Keep();
    }

    private bool IsVisible(FileLayer layer) => host.ModId is not { } id
        || layer == host.Layer
        || layer == host.App.Files.Layers[0]
        || host.App.Mods.Find(id)?.Requirements.Any(requirement => Mods.IsSameId(requirement.Id, layer.Name)) == true;
}
