namespace RetroEngine;

/// <summary>Data tables, scenes, and reloading.</summary>
internal sealed class ContentPlugin : IPlugin
{
    public void Build(App app)
    {
        app.Assets.AddLoader(LoadTable, ".toml");
        app.Assets.AddLoader(app.AddService(new SceneLoader(app)).Load, Scene.Suffix);
        var check = app.AddService(new ContentCheck(app));
        check.Checks.Add(faults => new AbsolutePathCheck(app, faults).Run());
        check.Checks.Add(faults => new ConnectionCheck(app, faults).Run());

        var reload = app.AddService(new HotReload(app));
        reload.Reloaded += asset => SceneUpdater.Update(app.Tree, asset);
        app.AddSystem(Phase.Frame, _ => reload.Poll(), order: int.MinValue);
    }

    private static DataTable LoadTable(AssetContext context)
    {
        var table = context.ReadToml(context.Path);
        var ledger = new PatchLedger(context.App.Assets.PatchConflicts);
        foreach (var (layer, patch) in context.ReadPatches())
        {
            ContentFormat.Check(patch);
            patch.Remove("format");
            table.Merge(patch);
            foreach (var entry in patch)
            {
                ledger.Record(layer, "", entry);
            }
        }

        return table;
    }
}
