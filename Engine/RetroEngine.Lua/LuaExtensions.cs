namespace RetroEngine.Lua;

/// <summary>The services of <see cref="LuaPlugin"/>, as properties of an app.</summary>
public static class LuaExtensions
{
    extension(App app)
    {
        /// <summary>What scripts may use. The app must have the <see cref="LuaPlugin"/>.</summary>
        public ScriptLimits ScriptLimits => app.GetService<ScriptLimits>();
    }
}
