namespace RetroEngine.Tests;

/// <summary>
/// A seeded scene of mirrors and shadow planes that cut through each other and some solids, with lights among them.
/// </summary>
internal sealed class RandomPlanes : IDisposable
{
    private static readonly Fog Mist = new() { Color = new Color(0.2f, 0.3f, 0.4f), Start = 4, End = 24 };

    private readonly Random _random;

    public RandomPlanes(int seed)
    {
        _random = new Random(seed);
        Stage = new Stage(new Vector3(Between(-4, 4), Between(1, 5), Between(4, 7)));
        Stage.Add(Mist);
        AddPlane(Vector3.Zero, Between(8, 40), Within(15));
        for (int i = 0; i < 2; i++)
        {
            AddPlane(Within(3), 6, new Vector3(Between(30, 110), Between(-90, 90), 0));
        }

        for (int i = 0; i < 7; i++)
        {
            var shape = i % 3 == 0 ? MeshShape.Wedge : MeshShape.Box;
            var solid = Stage.Add(shape, AnyColor(), Within(2.5f) + Vector3.UnitY);
            solid.Get<Transform3D>().Rotation = Within(180);
            solid.Get<Transform3D>().Scale = AnyScale();
        }

        Stage.Add(new Light3D { Shadows = true }, Within(3) + new Vector3(0, 3, 1));
        Stage.Add(
            new Light3D { Shadows = true, Kind = LightKind.Directional },
            rotation: new Vector3(Between(-80, -20), Between(-90, 90), 0));
    }

    public Stage Stage { get; }

    /// <summary>Puts each mesh under two parents that turn and stretch it, which together shear it.</summary>
    public void Nest()
    {
        foreach (var node in Stage.App.Tree.With<Mesh3D>())
        {
            var outer = Stage.App.Tree.Scene.AddChild("Outer")
                .Set(new Transform3D { Rotation = Within(12), Scale = AnyScale() });
            var inner = outer.AddChild("Inner").Set(new Transform3D { Rotation = Within(20), Scale = AnyScale() });
            var own = node.Get<Transform3D>();
            node.Reparent(inner);
            node.Set(own);
        }
    }

    /// <summary>Moves each plane's turn out of its node and into its vertices, as a modelling program may.</summary>
    public void BakeTurns()
    {
        foreach (var node in Stage.App.Tree.With<Mirror>())
        {
            var flat = Stage.App.Graphics3D.GeometryOf(node)!;
            var turn = new Transform3D { Rotation = node.Get<Transform3D>().Rotation }.Matrix;
            Vector3[] corners = [.. flat.Positions.ToArray().Select(corner => Vector3.Transform(corner, turn))];
            node.Set(new Mesh3D { Mesh = new(new MeshGeometry(corners, flat.Indices)) });
            node.Get<Transform3D>().Rotation = Vector3.Zero;
        }
    }

    /// <summary>How many of a quarter of the pixels differ from a ray tracer's.</summary>
    public int CountWrongPixels()
    {
        var picture = Stage.Game.Draw();
        var tracer = new RayTracer(Stage, Mist);
        int wrong = 0;
        for (int y = 0; y < picture.Height; y += 2)
        {
            for (int x = 0; x < picture.Width; x += 2)
            {
                wrong += Stage.Gap(picture.At(x, y), tracer.At(x, y)) > 0.03f ? 1 : 0;
            }
        }

        return wrong;
    }

    public void Dispose() => Stage.Dispose();

    private void AddPlane(Vector3 position, float size, Vector3 rotation) =>
        Stage.Add(MeshShape.Plane, AnyColor(), size: size)
            .Set(new Transform3D { Position = position, Rotation = rotation, Scale = AnyScale() })
            .Set(new Mirror { Strength = Math.Max(Between(-0.2f, 1), 0), Depth = _random.Next(1, 4) })
            .Set(new ShadowPlane());

    private float Between(float low, float high) => low + (_random.NextSingle() * (high - low));

    private Vector3 Within(float reach) => new(Between(-reach, reach), Between(-reach, reach), Between(-reach, reach));

    private Color AnyColor() => new(Between(0.3f, 1), Between(0.3f, 1), Between(0.3f, 1));

    private Vector3 AnyScale() =>
        new(Between(0.6f, 1.5f) * (_random.Next(3) == 0 ? -1 : 1), Between(0.6f, 1.5f), Between(0.6f, 1.5f));
}
