namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The picture that the app draws.</summary>
        public Screen Screen => app.GetService<Screen>();

        /// <summary>The era that the picture imitates.</summary>
        public Look Look => app.GetService<Look>();
    }
}
