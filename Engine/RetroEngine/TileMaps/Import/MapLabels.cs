namespace RetroEngine;

/// <summary>Gives a map's text object a child, "Text", with a <see cref="Label2D"/> in the object's box.</summary>
internal sealed class MapLabels(SceneBuilder scene, Typesetter typesetter)
{
    public void Add(string path, MapObjectData source)
    {
        if (source.TextStyle is not { } style)
        {
            return;
        }

        var label = new Label2D
        {
            Text = source.Text,
            FontSize = Math.Clamp(style.PixelSize, 1, Font.MaxSize),
            Color = MapSceneImporter.ToColor(style.Color.ToVector()),
            Align = style.Anchor.X switch
            {
                0 => TextAlign.Left,
                1 => TextAlign.Right,
                _ => TextAlign.Center,
            },
            WrapWidth = style.Wraps ? Math.Max(source.Size.X, 0) : 0,
        };

        // A label's node is halfway down its lines, and the object's is in the middle of its box.
        float height = typesetter.Face(null, label.FontSize).Measure(label.Text, label.WrapWidth).Y;
        var room = source.Size - new Vector2(0, height);
        string child = scene.Add(path, "Text");
        scene.Set(child, new Transform2D { Position = (style.Anchor - new Vector2(0.5f)) * room });
        scene.Set(child, label);
    }
}
