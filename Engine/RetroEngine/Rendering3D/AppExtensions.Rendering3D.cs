namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The 3D world's cameras, picking and custom drawing.</summary>
        public Graphics3D Graphics3D => app.GetService<Graphics3D>();

        /// <summary>What the current 3D camera shows as the tree stands, or null if there is no such camera.</summary>
        public View3D? View3D => app.Graphics3D.Camera is { } camera ? app.Graphics3D.ViewOf(camera) : null;
    }
}
