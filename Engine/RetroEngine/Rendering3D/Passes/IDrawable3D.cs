namespace RetroEngine;

/// <summary>Something that draws itself in the 3D world, such as particles or debug lines.</summary>
public interface IDrawable3D
{
    /// <summary>
    /// Draws in world space, with the scene's fog, a depth test that writes nothing, alpha blending and no lighting.
    /// It may change any state but the stencil test, the scissor and the first clip plane, which keep it in its mirror.
    /// </summary>
    /// <param name="pass">The pass that is being drawn.</param>
    /// <param name="tag">The number that was given to <see cref="DrawPass3D.Submit"/>.</param>
    void Draw(DrawPass3D pass, int tag);
}
