namespace RetroEngine.Lua;

/// <summary>Finds the files that <c>require</c> names.</summary>
/// <remarks>
/// No stranger's code enters a sandbox. A mod runs its own files, those of the mods that it requires, and the game's.
/// The game runs only its own; a module of a mod runs in that mod's sandbox, and the game gets a copy of its data.
/// </remarks>
internal sealed class ModuleLoader(ScriptHost host)
{
    private const int CostPerByte = 4;
    private const int NameCost = 40;
    private const int SearchCost = 2000;

    private readonly Dictionary<Asset<ScriptFile>, int> _versions = [];
    private readonly HashSet<Account> _users = [];

    /// <summary>The Lua table of the modules that have been loaded, by path.</summary>
    public int Loaded { get; } = host.Sandbox.Main.KeepNewTable();

    private ContentFiles Files => host.App.Files;

    /// <summary>The path of a module's file. A name is a path from the root, with dots or slashes.</summary>
    public string PathOf(string name)
    {
        host.Sandbox.Spend(NameCost);
        if (host.Sandbox.Meter.Current is { } user)
        {
            _users.Add(user);
        }

        if (!name.EndsWith(ScriptFile.Suffix, StringComparison.OrdinalIgnoreCase))
        {
            name = (name.Contains('/') ? name : name.Replace('.', '/')) + ScriptFile.Suffix;
        }

        return host.Files.Find(name) ?? ContentPath.Normalize(name);
    }

    /// <summary>In the game's sandbox, pushes a copy of what a mod's file of this path returns.</summary>
    public bool TryPushDataOfMod(LuaStack lua, string path)
    {
        host.Sandbox.Spend(SearchCost);
        if (host.ModId is not null || Files.LayerOf(path) is not { } layer || layer == host.Layer)
        {
            return false;
        }

        var asset = Watch(path);
        if (asset.Value.Layer == host.Layer)
        {
            return false;
        }

        var program = host.Runtime.FreshProgramOf(asset);
        if (program.IsRunning && TryCopyResult(program, lua))
        {
            return true;
        }

        if (!host.Runtime.IsInspecting)
        {
            const string Message = "the game does not use this module, since a mod's code never runs in the game's "
                + "sandbox; return only numbers, text, booleans, vectors and tables of them";
            host.App.Log.Report(new Fault(new SourceLocation(asset.Value.Name), Message, FaultSeverity.Warning));
        }

        return false;
    }

    /// <summary>Pushes a module's main function, and the list of the engine's globals that it makes its own.</summary>
    public void Compile(LuaStack lua, string path)
    {
        var layer = Files.Layers.LastOrDefault(layer => MayRun(layer) && layer.Exists(path)) ?? throw NotFound(path);
        var topmost = Watch(path).Value;
        var file = topmost.Layer == layer ? topmost : ScriptFile.Read(Files, layer, path, layer.ReadBytes(path));
        host.Sandbox.Spend((long)file.Source.Length * CostPerByte);
        if (!lua.TryCompile(file.Source, file.Name))
        {
            throw new ScriptException(ScriptText.MessageOnTop(lua));
        }

        lua.PushList(file.OwnGlobals);
    }

    public bool IsUsedBy(Account account) => _users.Contains(account);

    /// <summary>Drops every module if the file of one has changed, and tells whether it did.</summary>
    public bool ForgetIfChanged()
    {
        foreach (var (asset, version) in _versions)
        {
            if (asset.Version != version)
            {
                host.Sandbox.Main.ClearKept(Loaded);
                _versions.Clear();
                return true;
            }
        }

        return false;
    }

    private Asset<ScriptFile> Watch(string path)
    {
        var asset = host.App.Assets.Load<ScriptFile>(path);
        _versions[asset] = asset.Version;
        return asset;
    }

    private bool TryCopyResult(ScriptProgram program, LuaStack to)
    {
        var from = program.Host.Sandbox.Main;
        int topOfSource = from.Top;
        int topOfTarget = to.Top;
        try
        {
            if (program.TryPushResult(from))
            {
                new ValueCopier(program.Host, host).Copy(from, -1, to);
            }
        }
        catch (ScriptException)
        {
            to.SetTop(topOfTarget);
        }

        from.SetTop(topOfSource);
        return to.Top > topOfTarget;
    }

    private bool MayRun(FileLayer layer)
    {
        var requirements = host.ModId is { } id ? host.App.Mods.Find(id)?.Requirements : null;
        return layer == host.Layer
            || layer == Files.Layers[0]
            || (requirements ?? []).Any(requirement => Mods.IsSameId(requirement.Id, layer.Name));
    }

    private ScriptException NotFound(string path)
    {
        string owners = host.ModId is null ? "the game" : "the game, of this mod and of the mods that it requires";
        return new ScriptException($"module '{path}' not found; require runs only Lua files of {owners}");
    }
}
