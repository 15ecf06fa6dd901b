namespace RetroEngine;

/// <summary>The physics of the 2D or of the 3D nodes of an app, and the order of its tick.</summary>
internal sealed class PhysicsScene : IDisposable
{
    /// <summary>A tick shorter than this, in seconds, moves nothing: the time scale has stopped the game.</summary>
    private const float MinSeconds = 1e-6f;

    private readonly RigidSystem _rigidBodies;
    private readonly CharacterSystem _characters;
    private readonly AreaSystem _areas;

    public PhysicsScene(App app, PhysicsDimension dimension)
    {
        World = new PhysicsWorld(app, dimension);
        _rigidBodies = new RigidSystem(World);
        Shapes = new ShapeSync(World, _rigidBodies);
        Sync = new BodySync(World, Shapes, _rigidBodies);
        _characters = new CharacterSystem(World, Sync);
        _areas = new AreaSystem(World);
        Queries = new ShapeQueries(World);
        app.Tree.Freeing += Sync.Forget;
    }

    public PhysicsWorld World { get; }

    public BodySync Sync { get; }

    public ShapeSync Shapes { get; }

    public ShapeQueries Queries { get; }

    /// <summary>
    /// Moves scenery, then rigid bodies, then characters, so that each rider sees where its floor has gone.
    /// </summary>
    public void Tick(in PhysicsSettings settings)
    {
        Shapes.BeginTick();
        Queries.BeginTick();
        Sync.ReadNodes();
        float seconds = World.App.Time.Delta;
        if (seconds > MinSeconds)
        {
            var gravity = (Vector3)World.Dimension.ToMetres(World.Dimension.Gravity(settings));
            foreach (var body in _rigidBodies.Tick(gravity, Sync.Platforms, seconds))
            {
                Sync.WritePose(World.Bodies[body]);
            }

            _characters.Tick(seconds);
        }

        Sync.ReadCarriedAreas();
        _areas.Tick();
        Sync.EndTick();
        World.Space.EndTick();
        if (World.Space.Meter.HasCutShort)
        {
            World.Space.Meter.HasCutShort = false;
            World.App.WarnOfLimit(
                "a body or a query meets too many shapes or cells at once, and misses some; make it smaller");
        }
    }

    public void Dispose() => _rigidBodies.Dispose();
}
