using RetroEngine.Raster;

namespace RetroEngine.Tests;

/// <summary>A small scene made in code, with a camera, whose picture is read at points of the world.</summary>
internal sealed class Stage : IDisposable
{
    public static readonly Color Red = new(1, 0, 0);
    public static readonly Color Green = new(0, 1, 0);
    public static readonly Color Blue = new(0, 0, 1);

    public Stage(Vector3? eye = null, int threads = 1)
    {
        Game = new TestGame(options: new AppOptions { Threads = threads, Size = new Vector2I(128, 96) }).Start();
        var place = new Transform3D { Position = eye ?? new Vector3(0, 4, 7) };
        place.LookAt(Vector3.Zero);
        Camera = App.Tree.Scene.AddChild("Camera").Set(place).Set(new Camera3D());
    }

    public TestGame Game { get; }

    public App App => Game.App;

    public Node Camera { get; }

    public static Material Unlit(Color color) => new() { Color = color, Shading = MaterialShading.Unlit };

    public static Asset<Texture> Texels(int width, params byte[] rgba) =>
        new(new Texture(width, rgba.Length / 4 / width, rgba));

    public static float Gap(Color a, Color b) =>
        Math.Max(Math.Abs(a.R - b.R), Math.Max(Math.Abs(a.G - b.G), Math.Abs(a.B - b.B)));

    public Node Add<T>(T component, Vector3 position = default, Vector3 rotation = default)
        where T : struct =>
        App.Tree.Scene.AddChild("Node").Set(new Transform3D { Position = position, Rotation = rotation })
            .Set(component);

    public Node Add(MeshShape shape, Color color, Vector3 position = default, float size = 1) =>
        Add(new Mesh3D { Shape = shape, Size = new Vector3(size) }, position).Set(Unlit(color));

    public Node AddFloor() => Add(MeshShape.Plane, Color.White, size: 10);

    public Color At(Vector3 point)
    {
        var pixel = App.Graphics3D.ViewOf(Camera).ToScreen(point)!.Value;
        return Game.Draw().At((int)pixel.X, (int)pixel.Y);
    }

    public void Expect(Color expected, Vector3 point, float tolerance = 0.02f)
    {
        var actual = At(point);
        Assert.True(Gap(expected, actual) <= tolerance, $"expected {expected} at {point}, found {actual}");
    }

    public int Count(Color color) => Game.Draw().AllColors().Count(pixel => Gap(pixel, color) < 0.02f);

    public void Dispose() => Game.Dispose();
}
