using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Changes fields of a node over time, step after step. It starts in the tick in which it is made, waits while its
/// node is paused, and ends with the node.
/// </summary>
/// <example>
/// <c>node.Tween().To("Transform2D.position.y", 40, 0.5f, Ease.OutBack).Wait(1).Call(node.QueueFree);</c>
/// </example>
public sealed class Tween
{
    private readonly List<Step> _steps = [];
    private bool _joinsLast;
    private double _time;
    private double _length;
    private int _runsLeft = 1;

    internal Tween(Node node) => Node = node;

    /// <summary>Raised when the last step of the last run ends.</summary>
    public event Action? Finished;

    /// <summary>Whether it has neither finished nor been stopped.</summary>
    public bool IsRunning => _runsLeft != 0 && Node.IsAlive;

    internal Node Node { get; }

    /// <summary>Takes a number, or one part of a vector or colour ("Transform2D.position.x"), to a value.</summary>
    public Tween To(string field, float value, float seconds, Ease ease = Ease.Linear) =>
        To(field, new(value, 0, 0, 0), 1, seconds, ease);

    /// <summary>Takes a 2D vector field to a value.</summary>
    public Tween To(string field, Vector2 value, float seconds, Ease ease = Ease.Linear) =>
        To(field, value.AsVector4(), 2, seconds, ease);

    /// <summary>Takes a 3D vector field to a value.</summary>
    public Tween To(string field, Vector3 value, float seconds, Ease ease = Ease.Linear) =>
        To(field, value.AsVector4(), 3, seconds, ease);

    /// <summary>Takes a colour field to a value.</summary>
    public Tween To(string field, Color value, float seconds, Ease ease = Ease.Linear) =>
        To(field, value.ToVector4(), 4, seconds, ease);

    /// <summary>Does nothing for a while.</summary>
    public Tween Wait(float seconds) => Add(new Step(), seconds);

    /// <summary>Runs an action.</summary>
    public Tween Call(Action action) => Add(new Step { Action = action }, 0);

    /// <summary>Makes the next step start together with the last one.</summary>
    public Tween Parallel()
    {
        _joinsLast = _steps.Count > 0;
        return this;
    }

    /// <summary>Runs all the steps a number of times, or without end for 0.</summary>
    public Tween Loop(int times = 0)
    {
        _runsLeft = times > 0 ? times : -1;
        return this;
    }

    /// <summary>Ends it, leaving every field as it is now.</summary>
    public void Stop() => _runsLeft = 0;

    /// <summary>
    /// Takes a field to a value that is written as in a scene file; a wrong one is a <see cref="ContentException"/>.
    /// </summary>
    internal Tween To(string field, DataValue value, float seconds, Ease ease)
    {
        var path = FieldPath.Parse(field, Node.App.Components, value.Location);
        return To(field, path.Numbers(value, Node.App.Assets), path.Lanes, seconds, ease);
    }

    internal void Advance(float delta)
    {
        // A little slack, so that rounding never makes one second 61 ticks.
        _time += delta;
        double now = _time + (delta / 1000);
        for (int i = 0; i < _steps.Count && IsRunning; i++)
        {
            _steps[i].Run(Node, _time, now);
        }

        if (IsRunning && now >= _length)
        {
            _time = Math.Min(_time - _length, delta);
            _steps.ForEach(static step => step.Reset());
            _runsLeft -= _runsLeft > 0 ? 1 : 0;
            if (_runsLeft == 0)
            {
                Finished?.Invoke();
            }
        }
    }

    private Tween To(string field, Vector4 value, int lanes, float seconds, Ease ease)
    {
        FieldPath path;
        try
        {
            path = FieldPath.Parse(field, Node.App.Components, default);
        }
        catch (ContentException refusal)
        {
            throw new ArgumentException(refusal.Faults[0].Message, nameof(field));
        }

        return !path.Blends || path.Lanes != lanes
            ? throw new ArgumentException($"{field} cannot be tweened to a value of this type", nameof(field))
            : !path.Component.IsOn(Node)
                ? throw new ArgumentException($"{Node} has no {path.Component.Name}", nameof(field))
            : Add(new Step { Path = path, To = value, Ease = ease }, seconds);
    }

    private Tween Add(Step step, float seconds)
    {
        step.Start = _joinsLast ? _steps[^1].Start : _length;
        step.Seconds = seconds > 0 ? seconds : 0;
        (_joinsLast, _length) = (false, Math.Max(_length, step.Start + step.Seconds));
        _steps.Add(step);
        return this;
    }

    private sealed class Step
    {
        private Vector4? _from;
        private bool _isDone;

        public double Start { get; set; }

        public double Seconds { get; set; }

        public FieldPath? Path { get; init; }

        public Vector4 To { get; init; }

        public Ease Ease { get; init; }

        public Action? Action { get; init; }

        public void Reset() => (_from, _isDone) = (null, false);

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
                path.Set(
                    node,
                    _isDone ? To : PortableMath.Lerp(_from.Value, To, Ease.At((float)((time - Start) / Seconds))));
            }

            Action?.Invoke();
        }
    }
}
