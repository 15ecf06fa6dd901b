namespace RetroEngine;

/// <summary>Reaches the 2D view from an app.</summary>
public static class View2DExtensions
{
    extension(App app)
    {
        /// <summary>What the screen shows of the 2D world after the last tick.</summary>
        public View2D View2D => Cameras2D.ViewOf(Cameras2D.Current(app), app.Project.Size, 1);
    }
}
