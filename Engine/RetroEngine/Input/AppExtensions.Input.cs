namespace RetroEngine;

public static partial class AppExtensions
{
    extension(App app)
    {
        /// <summary>What the players do in this tick.</summary>
        public Input Input => app.GetService<Input>();
    }
}
