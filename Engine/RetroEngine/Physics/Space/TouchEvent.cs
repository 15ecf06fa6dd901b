namespace RetroEngine;

/// <summary>A body has begun or ceased to touch another.</summary>
internal readonly record struct TouchEvent(PhysicsBody Body, PhysicsBody Other, bool Entered);
