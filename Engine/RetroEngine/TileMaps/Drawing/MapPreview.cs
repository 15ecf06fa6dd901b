using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>
/// Draws a map's first level, without objects or background, through the components that a game would use.
/// </summary>
internal static class MapPreview
{
    private const int PieceSide = 1024;

    /// <summary>The level's pixels, grown on each side by the farthest that a layer is moved that way.</summary>
    public static Rectangle AreaOf(MapData map)
    {
        if (map.Levels is not [var level, ..])
        {
            return default;
        }

        if (map.IsWorld)
        {
            return level.Area;
        }

        var least = Vector2.Zero;
        var most = Vector2.Zero;
        foreach (var leaf in Leaves(level.Layers, Vector2.Zero, Vector4.One))
        {
            least = Vector2.Min(least, leaf.Offset);
            most = Vector2.Max(most, leaf.Offset);
        }

        var area = level.Area;
        return Rectangle.FromLTRB(
            area.Left + (int)MathF.Floor(least.X),
            area.Top + (int)MathF.Floor(least.Y),
            area.Right + (int)MathF.Ceiling(most.X),
            area.Bottom + (int)MathF.Ceiling(most.Y));
    }

    public static Image Draw(MapData data, string path)
    {
        var area = AreaOf(data);
        ContentLimits.CheckImage(path, area.Width, area.Height);
        var size = new Vector2I(Math.Min(area.Width, PieceSide), Math.Min(area.Height, PieceSide));
        using var app = new App(new AppOptions { Size = size, IsEditing = true });
        app.Start();
        AddLayers(app.Tree.Root, new Asset<MapFile>(new MapFile(data, path), path));
        app.Tree.UpdateTransforms();

        var picture = new Image(area.Width, area.Height);
        for (int top = 0; top < area.Height; top += size.Y)
        {
            for (int left = 0; left < area.Width; left += size.X)
            {
                var view = new View2D(Matrix3x2.Identity, new Vector2(area.X + left, area.Y + top), size);
                Unblend(DrawOver(app, view, Color.Black), DrawOver(app, view, Color.White), picture, left, top);
            }
        }

        return picture;
    }

    /// <summary>
    /// The layers that are not groups, each with its groups' offsets and tints; a hidden one has no tint.
    /// </summary>
    private static IEnumerable<Leaf> Leaves(List<MapLayer> layers, Vector2 offset, Vector4 tint) => layers
        .Select(layer => new Leaf(layer, offset + layer.Offset, layer.IsVisible ? tint * layer.Tint : default))
        .SelectMany(leaf =>
            leaf.Layer.Children.Count > 0 ? Leaves(leaf.Layer.Children, leaf.Offset, leaf.Tint) : [leaf]);

    private static void AddLayers(Node root, Asset<MapFile> map)
    {
        var leaves = Leaves(map.Value.Data.Levels[0].Layers, Vector2.Zero, Vector4.One);
        foreach (var (layer, offset, tint) in leaves.Where(leaf => leaf.Tint.W > 0))
        {
            // Tiled rounds a layer's offset to a whole pixel, with halves going up.
            var position = Pixels.Edge(offset) + ((layer.Picture?.Size ?? default) / 2);
            var node = root.AddChild("Layer").Set(new Transform2D { Position = position });
            node.Set(new CanvasItem { Tint = MapSceneImporter.ToColor(tint) });
            if (layer.Grid is not null)
            {
                node.Set(new TileMap { Map = map, Layer = map.Value.NameOf(layer) });
            }
            else if (layer.Picture is { IsBackdrop: false } picture)
            {
                node.Set(MapSceneImporter.SpriteOf(map, picture));
            }
        }
    }

    private static Image DrawOver(App app, View2D view, Color background)
    {
        app.Screen.BeginFrame();
        app.Screen.Clear(background);
        app.GetService<Renderer2D>().DrawView(app.Screen.Renderer, view);
        app.Screen.EndFrame();
        return app.Screen.Screenshot();
    }

    /// <summary>A screen has no alpha, but how much of the background shows through gives it.</summary>
    private static void Unblend(Image overBlack, Image overWhite, Image picture, int left, int top)
    {
        for (int y = 0; y < Math.Min(overBlack.Height, picture.Height - top); y++)
        {
            var row = picture.ColorRow(top + y)[left..];
            for (int x = 0; x < Math.Min(overBlack.Width, row.Length); x++)
            {
                var dark = overBlack.ColorRow(y)[x];
                int alpha = Math.Min(255 - (overWhite.ColorRow(y)[x].G - dark.G), 255);
                row[x] = new Rgba(Divide(dark.R, alpha), Divide(dark.G, alpha), Divide(dark.B, alpha), (byte)alpha);
            }
        }
    }

    private static byte Divide(int level, int alpha) =>
        (byte)(alpha == 0 ? 0 : Math.Min(((level * 255) + (alpha / 2)) / alpha, 255));

    private sealed record Leaf(MapLayer Layer, Vector2 Offset, Vector4 Tint);
}
