using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>One step of a tween: the change of a field, a call, or with neither a wait.</summary>
internal sealed class TweenStep
{
    private Vector4? _from;
    private bool _isDone;

    /// <summary>The seconds from the start of a run to that of the step.</summary>
    public double Start { get; set; }

    public double Seconds { get; set; }

    public FieldPath? Path { get; init; }

    public Vector4 To { get; init; }

    public Ease Ease { get; init; }

    public Action? Action { get; init; }

    public void Reset()
    {
        _from = null;
        _isDone = false;
    }

    /// <summary>Does what is due at a time of the run; a slightly later time decides if it starts or ends.</summary>
    public void Run(Node node, double time, double nearly)
    {
        if (_isDone || nearly < Start)
        {
            return;
        }

        _isDone = nearly >= Start + Seconds;
        if (Path is { } path && path.Component.IsOn(node))
        {
            _from ??= path.Get(node);
            float progress = (float)((time - Start) / Seconds);
            path.Set(node, _isDone ? To : PortableMath.Lerp(_from.Value, To, Ease.At(progress)));
        }

        Action?.Invoke();
    }
}
