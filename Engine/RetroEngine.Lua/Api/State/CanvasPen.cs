namespace RetroEngine.Lua;

/// <summary>Knows on which canvas the scripts of one sandbox draw, and charges them for the pixels.</summary>
internal sealed class CanvasPen
{
    private const int PixelsFilledPerInstruction = 16;
    private const int RowCost = 3;

    // The pixels and their texture.
    private const int BytesPerPixel = 2 * sizeof(uint);

    private readonly Dictionary<Account, Node> _targets = [];
    private long _tick;
    private PixelCanvas? _lastOpened;

    /// <summary>Has the running script file draw on a node until the tick ends, or on the screen again.</summary>
    public void SetTarget(ScriptCall call, Node? node)
    {
        ForgetOldTargets(call);
        if (call.Host.Sandbox.Meter.Current is not { } script)
        {
            return;
        }

        if (node is { } target)
        {
            _targets[script] = target;
        }
        else
        {
            _targets.Remove(script);
        }
    }

    public PixelCanvas Canvas(ScriptCall call)
    {
        ForgetOldTargets(call);
        return call.Host.Sandbox.Meter.Current is { } script && _targets.TryGetValue(script, out var node)
            ? Open(call, NodeHandles.Alive(node))
            : call.App.Canvas;
    }

    /// <summary>The canvas, once the filling of some rows of it has been paid for.</summary>
    public PixelCanvas Covering(ScriptCall call, long width, long height)
    {
        var canvas = Canvas(call);
        long rows = Math.Clamp(height, 0, canvas.Size.X + canvas.Size.Y);
        long pixels = Math.Min(rows, canvas.Size.Y) * Math.Clamp(width, 0, canvas.Size.X);
        call.Host.Sandbox.Spend(rows * RowCost + pixels / PixelsFilledPerInstruction);
        return canvas;
    }

    private void ForgetOldTargets(ScriptCall call)
    {
        if (_tick != call.App.Time.Ticks)
        {
            _tick = call.App.Time.Ticks;
            _targets.Clear();
        }
    }

    private PixelCanvas Open(ScriptCall call, Node node)
    {
        var canvas = node.Canvas;
        if (_lastOpened != canvas)
        {
            _lastOpened = canvas;
            long pixels = (long)canvas.Size.X * canvas.Size.Y;
            call.Host.Sandbox.Spend(pixels / PixelsFilledPerInstruction);
            call.Host.Nodes.Retain(node, typeof(PixelCanvas), pixels * BytesPerPixel);
        }

        return canvas;
    }
}
