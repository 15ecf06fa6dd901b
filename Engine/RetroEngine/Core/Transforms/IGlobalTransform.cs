namespace RetroEngine;

/// <summary>What the transform system needs of a place in the world, in 2D or 3D.</summary>
internal interface IGlobalTransform<TSelf, TLocal>
    where TSelf : struct, IGlobalTransform<TSelf, TLocal>
{
    static abstract TSelf Origin { get; }

    bool IsVisible { get; set; }

    /// <summary>Whether it has changed in this tick.</summary>
    bool HasMoved { get; set; }

    /// <summary>Whether it is drawn moving from its last place; not so for a new or teleported node.</summary>
    bool Glides { get; set; }

    void Place(in TLocal local, in TSelf parent);

    /// <summary>Makes the present place the last one.</summary>
    void Settle();
}
