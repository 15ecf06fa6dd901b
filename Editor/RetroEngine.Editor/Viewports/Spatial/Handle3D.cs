namespace RetroEngine.Editor;

/// <summary>What a <see cref="Handle3D"/> looks like, and so what it does.</summary>
internal enum HandleKind
{
    /// <summary>Moves along its axis.</summary>
    Arrow,

    /// <summary>Moves in the plane across its axis.</summary>
    Square,

    /// <summary>Turns around its axis.</summary>
    Ring,

    /// <summary>Scales along its axis.</summary>
    Knob,

    /// <summary>Scales along all axes.</summary>
    Center,
}

/// <summary>A part of the <see cref="Gizmo3D"/>, on the axis x (0), y (1) or z (2).</summary>
internal readonly record struct Handle3D(HandleKind Kind, int Axis = 0);
