namespace RetroEngine;

/// <summary>Reports what a running node asks for and cannot have.</summary>
internal static class NodeWarnings
{
    public static void Warn(this Node node, string message) => node.App.Log.Report(
        new Fault(new SourceLocation(node.Tree.ScenePath ?? "scene"), $"{node}: {message}", FaultSeverity.Warning));

    /// <summary>Names no node, so that it is written once however many pass the limit.</summary>
    public static void WarnOfLimit(this App app, string message) =>
        app.Log.Report(new Fault(new SourceLocation(app.Tree.ScenePath ?? "scene"), message, FaultSeverity.Warning));
}
