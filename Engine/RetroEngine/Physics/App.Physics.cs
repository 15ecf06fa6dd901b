namespace RetroEngine;

/// <content>Physics.</content>
public sealed partial class App
{
    /// <summary>Ray casts and other questions about the 2D bodies.</summary>
    public Physics2D Physics2D => Get<Physics2D>();

    /// <summary>Ray casts and other questions about the 3D bodies.</summary>
    public Physics3D Physics3D => Get<Physics3D>();
}
