namespace RetroEngine;

/// <summary>Ways of drawing the 3D world that show how it is built.</summary>
public enum DebugView
{
    /// <summary>The ordinary picture.</summary>
    Off,

    /// <summary>Brighter for each surface that covers a pixel.</summary>
    Overdraw,

    /// <summary>White at the nearest thing in view and black at the farthest.</summary>
    Depth,

    /// <summary>The edges of every triangle.</summary>
    Wireframe,

    /// <summary>The world's x, y and z of each normal as red, green and blue.</summary>
    Normals,

    /// <summary>The ordinary picture, under counts of the work that a frame takes.</summary>
    Statistics,
}
