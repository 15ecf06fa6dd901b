using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws shapes, characters' contacts and ray casts as lines over the picture.</summary>
internal sealed class PhysicsDebugView(App app, PhysicsWorld flat, PhysicsWorld solid) : IDrawable3D
{
    /// <summary>How far round the camera 3D shapes are shown, in metres; more would be a thicket.</summary>
    private const float Range = 40;

    private const double NormalLength = 0.4;

    /// <summary>Puts lines that lie on whole pixels inside those pixels, and not on the edge between two.</summary>
    private static readonly Vector2 LineBias = new(0.375f);

    private static readonly Vector4 ContactColor = new(1, 0.2f, 0.2f, 1);

    private readonly List<Double3> _lines = [];

    public void Submit(DrawPass3D view)
    {
        if (PhysicsPlugin.SettingsOf(app).Debug && !view.IsReflection)
        {
            view.Submit(this);
        }
    }

    public void Draw(DrawPass3D view, int tag)
    {
        view.Renderer.Depth = DepthState.Off;
        view.Renderer.Fog = FogState.Off;
        DrawBodies(view.Renderer, solid, new CollisionBox(view.Eye, view.Eye).Grow(Range));
        foreach (var node in app.Tree.With<RayCast3D>())
        {
            ref var ray = ref node.Get<RayCast3D>();
            var end = ray.IsColliding ? ray.Point : PortableMath.Transform(ray.TargetPosition, node.GlobalMatrix3D);
            if (ray.Enabled)
            {
                DrawRay(view.Renderer, solid, node.GlobalPosition3D, end, ray.IsColliding);
            }
        }
    }

    public void Draw2D()
    {
        if (!PhysicsPlugin.SettingsOf(app).Debug)
        {
            return;
        }

        var renderer = app.Screen.Renderer;
        var view = app.View2D;
        renderer.PushState();
        renderer.ResetState();
        renderer.Projection.Push();
        renderer.ModelView.Push();
        renderer.Projection.Load(PortableMath.Orthographic(0, view.Size.X, view.Size.Y, 0, -1, 1));
        renderer.ModelView.Load(new Matrix4x4(view.Lens with { Translation = LineBias - view.Corner }));
        var topLeft = (Vector3)flat.Dimension.ToMetres(new Vector3(view.Bounds.Position, 0));
        var bottomRight = (Vector3)flat.Dimension.ToMetres(new Vector3(view.Bounds.End, 0));
        DrawBodies(renderer, flat, new CollisionBox(topLeft, bottomRight));
        foreach (var node in app.Tree.With<RayCast2D>())
        {
            ref var ray = ref node.Get<RayCast2D>();
            var end = ray.IsColliding ? ray.Point : node.GlobalMatrix2D.Apply(ray.TargetPosition);
            if (ray.Enabled)
            {
                DrawRay(renderer, flat, new Vector3(node.GlobalPosition2D, 0), new Vector3(end, 0), ray.IsColliding);
            }
        }

        renderer.ModelView.Pop();
        renderer.Projection.Pop();
        renderer.PopState();
    }

    private static Vector4 ColorOf(in BodyPiece piece) => piece.Body switch
    {
        WalkingBody => new(0.3f, 1, 0.3f, 1),
        DynamicBody { IsAwake: true } => new(1, 0.6f, 0.1f, 1),
        DynamicBody => new(0.7f, 0.7f, 0.7f, 1),
        SensorBody => new(1, 0.4f, 1, 1),
        _ => piece.Hull.IsOneWay ? new(1, 1, 0.3f, 1) : new(0.2f, 0.8f, 1, 1),
    };

    private void DrawBodies(Renderer renderer, PhysicsWorld world, in CollisionBox region)
    {
        world.Space.Meter.Begin(weight: 0);
        var everything = new BodyFilter(Mask: -1, BodyKinds.Solid | BodyKinds.Area);
        foreach (ref readonly var piece in world.Space.FindPieces(region, default, everything))
        {
            HullOutline.Add(piece.Hull, piece.Body.Pose, _lines);
            Flush(renderer, world, ColorOf(piece));
        }

        foreach (var body in world.Space.FindBodies(region))
        {
            for (int i = 0; body is WalkingBody character && i < character.Contacts.Count; i++)
            {
                _lines.Add(character.Contacts[i].Point);
                _lines.Add(character.Contacts[i].Point + character.Contacts[i].Normal * NormalLength);
            }
        }

        Flush(renderer, world, ContactColor);
    }

    private void DrawRay(Renderer renderer, PhysicsWorld world, Vector3 from, Vector3 to, bool hits)
    {
        _lines.Add(world.Dimension.ToMetres(from));
        _lines.Add(world.Dimension.ToMetres(to));
        Flush(renderer, world, hits ? ContactColor : Vector4.One);
    }

    private void Flush(Renderer renderer, PhysicsWorld world, Vector4 color)
    {
        renderer.Color = color;
        renderer.Begin(PrimitiveType.Lines);
        foreach (var point in _lines)
        {
            renderer.Vertex(world.Dimension.ToUnits(point));
        }

        renderer.End();
        _lines.Clear();
    }
}
