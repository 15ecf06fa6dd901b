namespace RetroEngine;

/// <summary>The part of the 2D world that a camera shows, and the way between the two.</summary>
public readonly struct View2D
{
    internal View2D(Matrix3x2 lens, Vector2 corner, Vector2I size)
    {
        Lens = lens;
        Corner = corner;
        Size = size;
    }

    /// <summary>The size of the picture in pixels.</summary>
    public Vector2I Size { get; }

    /// <summary>The point of the world in the middle of the picture.</summary>
    public Vector2 Center => ToWorld(Origin + new Vector2(Size.X / 2, Size.Y / 2));

    /// <summary>The upright rectangle of the world around everything in the picture.</summary>
    public Rect Bounds => new Rect(Corner, Size).Through(Lens.Inverse());

    /// <summary>Zoom and rotation, without any translation.</summary>
    internal Matrix3x2 Lens { get; }

    /// <summary>The picture's top left, in whole pixels after the lens.</summary>
    internal Vector2 Corner { get; }

    /// <summary>Where the picture's top left is on the screen.</summary>
    internal Vector2 Origin { get; init; }

    /// <summary>The point of the world under a point of the screen, such as the mouse.</summary>
    public Vector2 ToWorld(Vector2 screen) => Lens.Inverse().Turn(screen - Origin + Corner);

    /// <summary>The pixel of the screen on which a node at a point of the world is drawn.</summary>
    public Vector2 ToScreen(Vector2 world) => Pixels.Place(Lens.Turn(world)) - Corner + Origin;

    /// <summary>A view without a camera, such as an editor's.</summary>
    internal static View2D Around(Vector2 center, float zoom, Vector2I size)
    {
        var corner = Pixels.Place(center * zoom) - new Vector2(size.X / 2, size.Y / 2);
        return new View2D(new Matrix3x2(zoom, 0, 0, zoom, 0, 0), corner, size);
    }
}
