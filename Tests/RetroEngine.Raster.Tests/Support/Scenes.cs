using System.Text;

namespace RetroEngine.Raster.Tests;

/// <summary>Small set-ups that many tests start from.</summary>
internal static class Scenes
{
    /// <summary>A renderer on opaque black whose x and y are pixels, with y up.</summary>
    public static Renderer Flat(int width = 32, int height = 32, WorkerPool? workers = null)
    {
        var renderer = new Renderer(new Framebuffer(width, height), workers);
        renderer.Projection.Load(PortableMath.Orthographic(0, width, 0, height, -1, 1));
        renderer.Clear(Vector4.UnitW);
        return renderer;
    }

    /// <summary>Draws a rectangle with the whole texture on it.</summary>
    public static void Rectangle(this Renderer renderer, float left, float bottom, float right, float top, float z = 0)
    {
        renderer.Begin(PrimitiveType.Quads);
        renderer.Vertex(new Vector3(left, bottom, z), new Vector2(0, 0));
        renderer.Vertex(new Vector3(right, bottom, z), new Vector2(1, 0));
        renderer.Vertex(new Vector3(right, top, z), new Vector2(1, 1));
        renderer.Vertex(new Vector3(left, top, z), new Vector2(0, 1));
        renderer.End();
    }

    /// <summary>Draws a floor in perspective that runs from behind the eye into the distance.</summary>
    public static void Floor(this Renderer renderer, float behind = 20)
    {
        renderer.Projection.Load(PortableMath.Perspective(60, 1, 0.5f, 50));
        renderer.Draw(PrimitiveType.Quads, new VertexArrays(
            [new(-8, -1, behind), new(8, -1, behind), new(8, -1, -20), new(-8, -1, -20)],
            texCoords: [new(0, 0), new(1, 0), new(1, 1), new(0, 1)]));
    }

    public static void Draw(this Renderer renderer, PrimitiveType type, IEnumerable<InputVertex> vertices)
    {
        renderer.Begin(type);
        foreach (var vertex in vertices)
        {
            renderer.Color = vertex.Color;
            renderer.Normal = vertex.Normal;
            renderer.TexCoord = vertex.TexCoord;
            renderer.Vertex(vertex.Position);
        }

        renderer.End();
    }

    public static uint[] Play(string trace) => Play(Encoding.UTF8.GetBytes(trace));

    public static uint[] Play(byte[] trace)
    {
        using var player = new TracePlayer(TraceParser.Parse(trace));
        player.PlayAll();
        return player.Picture.Pixels();
    }

    public static byte[] EndCapture(this Renderer renderer)
    {
        using var trace = new MemoryStream();
        renderer.EndCapture(trace);
        return trace.ToArray();
    }
}
