namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>Ray casts and other questions about the 2D bodies.</summary>
        public Physics2D Physics2D => app.GetService<Physics2D>();

        /// <summary>Ray casts and other questions about the 3D bodies.</summary>
        public Physics3D Physics3D => app.GetService<Physics3D>();
    }
}
