namespace RetroEngine.Lua;

/// <summary>The modules of the API, in the order of the reference.</summary>
internal static class EngineApi
{
    /// <summary>The declarations. They hold no state, so every app and sandbox shares them.</summary>
    public static ApiTable Table { get; } = Declare();

    /// <summary>The globals that the engine adds to those of standard Lua.</summary>
    public static IReadOnlyList<string> GlobalNames { get; } =
    [
        .. Table.Modules.Where(module => !module.IsClass)
            .SelectMany(module => module.Name == ApiTable.Globals ? module.Entries.Select(e => e.Name) : [module.Name])
            .Except(["math", "require"]),
    ];

    private static ApiTable Declare()
    {
        var api = new ApiTable();
        GlobalsApi.Declare(api);
        NodeApi.Declare(api);
        SpawnApi.Declare(api);
        SignalApi.Declare(api);
        VectorApi.Declare(api);
        TreeApi.Declare(api);
        AppApi.Declare(api);
        ContentApi.Declare(api);
        InputApi.Declare(api);
        PhysicsApi.Declare(api);
        TweenApi.Declare(api);
        TilesApi.Declare(api);
        NavigationApi.Declare(api);
        ViewApi.Declare(api);
        CanvasApi.Declare(api);
        UIApi.Declare(api);
        AudioApi.Declare(api);
        SaveApi.Declare(api);
        return api;
    }
}
