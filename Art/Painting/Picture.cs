using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>A picture being painted. Places in it run from 0 to 1, across and down.</summary>
internal sealed class Picture
{
    private readonly Vector4[] _pixels;

    public Picture(int width, int height, Func<float, float, Vector4> paint)
    {
        Width = width;
        Height = height;
        _pixels = new Vector4[width * height];
        for (int i = 0; i < _pixels.Length; i++)
        {
            _pixels[i] = paint(((i % width) + 0.5f) / width, ((i / width) + 0.5f) / height);
        }
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>A pixel; the picture repeats beyond its edges.</summary>
    public ref Vector4 this[int x, int y] => ref _pixels[(Noise.Wrap(y, Height) * Width) + Noise.Wrap(x, Width)];

    /// <summary>Paints colours with heights, lit from the top left: warm on the ridges and cool in the shade.</summary>
    public static Picture Relief(int size, float depth, Func<float, float, (Vector3 Color, float Height)> paint)
    {
        var flat = new Picture(size, size, (u, v) =>
        {
            var (color, height) = paint(u, v);
            return new Vector4(color, height);
        });
        return new Picture(size, size, (u, v) =>
        {
            var (x, y) = ((int)(u * size), (int)(v * size));
            float riseDown = flat[x, y + 1].W - flat[x, y - 1].W;
            float riseAcross = flat[x + 1, y].W - flat[x - 1, y].W;
            float slope = (riseDown + (riseAcross * 0.5f)) * depth;
            var color = flat[x, y].AsVector3();
            color = Lerp(color, (color * 1.3f) + new Vector3(0.1f, 0.08f, 0.03f), Unit(slope));
            return Solid(Lerp(color, color * new Vector3(0.48f, 0.48f, 0.6f), Unit(-slope)));
        });
    }

    /// <summary>Lays a pointed dab of paint, like a leaf or a blade of grass. Sizes are in pixels.</summary>
    public void Dab(Vector2 from, Vector2 to, float width, Vector3 root, Vector3 tip)
    {
        var low = Vector2.Min(from, to) - new Vector2(width);
        var high = Vector2.Max(from, to) + new Vector2(width);
        for (int y = (int)MathF.Floor(low.Y); y <= high.Y; y++)
        {
            for (int x = (int)MathF.Floor(low.X); x <= high.X; x++)
            {
                var point = new Vector2(x, y);
                float along = AlongLine(point, from, to);
                float radius = width * (along < 0.35f ? 0.5f + (along / 0.7f) : 1 - ((along - 0.35f) / 0.7f));
                float cover = Unit(radius - ToLine(point, from, to) + 0.5f);
                this[x, y] = Lerp(this[x, y], Solid(Lerp(root, tip, along)), cover);
            }
        }
    }

    /// <summary>Makes every pixel wholly clear or wholly solid, which is the cheapest kind to draw.</summary>
    public Picture CutOut() => Recolor(pixel => pixel with { W = pixel.W < 0.5f ? 0 : 1 });

    public Picture Recolor(Func<Vector4, Vector4> change) =>
        new(Width, Height, (u, v) => change(this[(int)(u * Width), (int)(v * Height)]));

    public void Save(ArtFiles files, string path)
    {
        var bytes = new byte[_pixels.Length * 4];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)((Unit(_pixels[i / 4][i % 4]) * 255) + 0.5f);
        }

        files.AddPng(path, Width, Height, bytes);
    }
}
