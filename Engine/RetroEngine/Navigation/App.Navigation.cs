namespace RetroEngine;

/// <content>Navigation.</content>
public sealed partial class App
{
    /// <summary>Paths over the scene's navigation grids and waypoints.</summary>
    public Navigation Navigation => Get<Navigation>();
}
