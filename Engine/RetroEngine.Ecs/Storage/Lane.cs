namespace RetroEngine.Ecs;

/// <summary>The columns of one component type that the removal of a row touches.</summary>
internal struct Lane
{
    public ComponentType Type;
    public Array Source;

    /// <summary>Where the row's value goes; null if it is dropped.</summary>
    public Array? Target;

    /// <summary>The column of the archetype's last chunk, whose last value fills the gap.</summary>
    public Array Last;
}
