namespace RetroEngine;

/// <summary>What the systems of the 2D or of the 3D physics share.</summary>
internal sealed class PhysicsWorld(App app, PhysicsDimension dimension)
{
    public App App { get; } = app;

    public PhysicsDimension Dimension { get; } = dimension;

    public PhysicsSpace Space { get; } = new(dimension.IsFlat);

    public BodyTable Bodies { get; } = new();

    public PhysicsSignals Signals { get; } = new(app.Tree, dimension);
}
