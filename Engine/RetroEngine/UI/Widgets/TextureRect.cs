using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A picture in the user interface.</summary>
[Component, Requires<Control>]
public struct TextureRect() : IWidget
{
    /// <summary>The picture.</summary>
    public Asset<Texture>? Texture;

    /// <summary>The part of the picture to use; all of it if empty.</summary>
    public Rect Region;

    /// <summary>How it takes up the control. Only a kept picture gives the control its size.</summary>
    public TextureFit Fit;

    /// <summary>How many times a kept picture is shown side by side, as for a row of hearts.</summary>
    [Limits(0, 1024)]
    public int Count = 1;

    /// <summary>What the picture is multiplied by.</summary>
    public Color Color = Color.White;

    private readonly Rect Source => Region.IsEmpty ? Texture?.Value.Area() ?? default : Region;

    readonly Vector2 IWidget.Measure(Box box, float width) =>
        Fit == TextureFit.Keep ? Pixels.Edge(Source.Size) * new Vector2(Count, 1) : Vector2.Zero;

    readonly void IWidget.Paint(Box box, Painter2D painter)
    {
        if (Texture?.Value is not { } texture)
        {
            return;
        }

        var source = Source;
        var room = box.Content;
        int count = Fit == TextureFit.Keep ? Count : 1;
        var size = Fit switch
        {
            TextureFit.Keep => source.Size,
            TextureFit.Contain => source.Size * Math.Min(room.Width / source.Width, room.Height / source.Height),
            _ => room.Size,
        };
        painter.Repeats = Fit == TextureFit.Tile;
        var corner = room.Position + Pixels.Floor((room.Size - (size * new Vector2(count, 1))) / 2);
        for (int i = 0; i < count; i++)
        {
            var area = new Rect(corner + new Vector2(size.X * i, 0), size);
            painter.Draw(texture, painter.Repeats ? new Rect(source.Position, size) : source, area, Color);
        }
    }
}
