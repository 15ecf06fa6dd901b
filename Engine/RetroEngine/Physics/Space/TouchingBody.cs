namespace RetroEngine;

/// <summary>A body that keeps track of what it touches or holds, as all but static ones do.</summary>
internal abstract class TouchingBody(Entity entity, BodyKinds kind) : PhysicsBody(entity, kind)
{
    public TouchList Touching { get; } = new();
}
