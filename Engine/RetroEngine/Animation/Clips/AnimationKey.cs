namespace RetroEngine;

/// <summary>A field's value at a moment.</summary>
public struct AnimationKey()
{
    /// <summary>Seconds from the clip's start.</summary>
    [Limits(0)]
    public float Time;

    /// <summary>The value, written as the field is in a scene file.</summary>
    public DataValue? Value;
}
