namespace RetroEngine;

/// <summary>The canvas over the 2D world. Its memory is made when it is first asked for.</summary>
internal sealed class ScreenCanvas(App app)
{
    private readonly Painter2D _painter = new();
    private PixelCanvas? _canvas;

    public PixelCanvas Canvas => _canvas ??= new PixelCanvas(app.Project.Size.X, app.Project.Size.Y);

    public void Clear() => _canvas?.Clear();

    public void Draw()
    {
        if (_canvas is { IsBlank: false })
        {
            var texture = _canvas.UpdateTexture();
            _painter.Reset(app.Screen.Size);
            _painter.Draw(texture, texture.Area(), _painter.Clip, Color.White);
            _painter.Quads.Submit(app.Screen.Renderer);
        }
    }
}
