namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>What the screen shows of the 2D world after the last tick.</summary>
        public View2D View2D
        {
            get
            {
                var camera = Cameras2D.Current(app);
                var area = Cameras2D.AreaOf(camera, app.Screen.Size);
                return Cameras2D.ViewOf(camera, new Vector2I((int)area.Width, (int)area.Height), 1);
            }
        }
    }
}
