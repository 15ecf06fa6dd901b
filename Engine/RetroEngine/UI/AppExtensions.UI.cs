namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>The controls on the screen.</summary>
        public UserInterface UI => app.GetService<UserInterface>();
    }
}
