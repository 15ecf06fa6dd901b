namespace RetroEngine.Raster;

/// <summary>Plays the calls that say where and how polygons, lines and points are drawn.</summary>
internal sealed class ShapeCalls(GlContext gl)
{
    private const int MaxViewport = 16384;

    private readonly Renderer _renderer = gl.Renderer;

    public void Run(GlCall name, CallArguments call)
    {
        switch (name)
        {
            case GlCall.Viewport:
                SetViewport(call.Area(0));
                break;
            case GlCall.DepthRange:
                _renderer.DepthRange = (call.Float(0), call.Float(1));
                break;
            case GlCall.CullFace:
                gl.State.CullFace = GlTables.Sides[call.Name(0)];
                gl.ApplySwitches();
                break;
            case GlCall.FrontFace:
                _renderer.FrontIsClockwise = GlTables.Windings[call.Name(0)] == 1;
                break;
            case GlCall.PolygonMode:
                SetPolygonMode(GlTables.Sides[call.Name(0)], GlTables.PolygonModes[call.Name(1)]);
                break;
            case GlCall.PolygonOffset:
                var offset = _renderer.PolygonOffset;
                _renderer.PolygonOffset = offset with { Factor = call.Float(0), Units = call.Float(1) };
                break;
            case GlCall.PolygonStipple:
                gl.State.Stipple = new StipplePattern(call.Bytes(0));
                gl.ApplySwitches();
                break;
            case GlCall.PointSize:
                TraceFaults.Require(call.Float(0) > 0, "the size must be positive");
                _renderer.Points = _renderer.Points with { Size = call.Float(0) };
                break;
            case GlCall.LineWidth:
                TraceFaults.Require(call.Float(0) > 0, "the width must be positive");
                _renderer.Lines = _renderer.Lines with { Width = call.Float(0) };
                break;
            default:
                _renderer.Lines = _renderer.Lines with { Repeat = call.Int(0), Pattern = (ushort)call.Int(1) };
                break;
        }
    }

    private void SetViewport(PixelRect area) => _renderer.Viewport =
        area with { Width = Math.Min(area.Width, MaxViewport), Height = Math.Min(area.Height, MaxViewport) };

    private void SetPolygonMode(Faces sides, PolygonMode mode)
    {
        _renderer.FrontMode = sides != Faces.Back ? mode : _renderer.FrontMode;
        _renderer.BackMode = sides != Faces.Front ? mode : _renderer.BackMode;
    }
}
