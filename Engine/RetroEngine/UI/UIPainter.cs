namespace RetroEngine;

/// <summary>Draws the controls, from a layout of its own.</summary>
internal sealed class UIPainter(App app, UserInterface ui)
{
    private readonly BoxTree _boxes = new(app, ui);
    private readonly Painter2D _painter = new();

    public void Draw()
    {
        if (app.GetService<Renderer2D>().DrawsScreen)
        {
            var size = app.Screen.Size;
            _painter.Reset(size);
            Paint(_painter, new View2D(Matrix3x2.Identity, Vector2.Zero, size), size);
            _painter.Quads.Submit(app.Screen.Renderer);
        }
    }

    public void Paint(Painter2D painter, in View2D view, Vector2I screen)
    {
        _boxes.Build(screen);
        foreach (var box in _boxes.Boxes)
        {
            if (box.IsModal)
            {
                painter.BeginControl(default, view, box.Clip, box.Tint);
                painter.Fill(box.Clip, box.BaseStyle(StyleKind.Modal).Background);
            }

            foreach (var widget in box.Widgets)
            {
                painter.BeginControl(box.Node.Entity, view, box.Clip, box.Tint);
                widget.Paint(box, painter);
            }
        }
    }
}
