namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>Paths over the scene's navigation grids and waypoints.</summary>
        public Navigation Navigation => app.GetService<Navigation>();
    }
}
