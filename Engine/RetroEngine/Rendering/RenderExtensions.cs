namespace RetroEngine;

/// <summary>Reaches the screen and the 3D world's renderer from an app.</summary>
public static class RenderExtensions
{
    extension(App app)
    {
        /// <summary>The picture that the app draws.</summary>
        public Screen Screen => app.Get<Screen>();

        /// <summary>The 3D world's cameras, picking and custom drawing.</summary>
        public World3D World3D => app.Get<World3D>();

        /// <summary>The era that the picture imitates.</summary>
        public Look Look => app.Get<Look>();
    }
}
