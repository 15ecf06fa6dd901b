namespace RetroEngine;

/// <summary>Reaches the input from an app.</summary>
public static class InputExtensions
{
    extension(App app)
    {
        /// <summary>What the players do in this tick.</summary>
        public Input Input => app.Get<Input>();
    }
}
