namespace RetroEngine;

/// <summary>Reaches the user interface from an app.</summary>
public static class UIExtensions
{
    extension(App app)
    {
        /// <summary>The controls on the screen.</summary>
        public UserInterface UI => app.Get<UserInterface>();
    }
}
