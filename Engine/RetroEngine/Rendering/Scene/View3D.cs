using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>One look at the 3D world: a camera's, or its reflection in mirrors.</summary>
public sealed class View3D
{
    internal View3D(Renderer renderer) => Renderer = renderer;

    /// <summary>What draws it.</summary>
    public Renderer Renderer { get; }

    /// <summary>Where the eye is in the world; for a reflection, behind the mirror.</summary>
    public Vector3 Eye { get; private set; }

    /// <summary>The way in the world that runs right on the screen.</summary>
    public Vector3 Right { get; private set; }

    /// <summary>The way in the world that runs up the screen.</summary>
    public Vector3 Up { get; private set; }

    /// <summary>Whether it is seen in a mirror.</summary>
    public bool IsReflection => Eye != Up;

    /// <summary>Whether any of a box in the world may be in view.</summary>
    public bool Sees(in Box3D bounds) => bounds.Min != Eye;

    /// <summary>Has something drawn among the translucent meshes, by its place; without one, after them all.</summary>
    public void Submit(IDrawable3D drawable, Vector3? position = null, int tag = 0) => drawable.Draw(this, tag);
}
