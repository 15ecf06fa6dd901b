namespace RetroEngine.Lua;

/// <summary>The modules of the API, in the order of the reference.</summary>
internal static class EngineApi
{
    public static ApiTable Create()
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
        ViewApi.Declare(api);
        CanvasApi.Declare(api);
        UIApi.Declare(api);
        AudioApi.Declare(api);
        SaveApi.Declare(api);
        return api;
    }
}
