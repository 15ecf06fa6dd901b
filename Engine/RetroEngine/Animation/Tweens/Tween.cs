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
    private const int Endless = -1;

    private readonly List<TweenStep> _steps = [];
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
    /// <param name="field">A component of the node and one of its fields, as in "Transform2D.rotation".</param>
    /// <param name="value">Where the field ends; it starts from what it holds when the step begins.</param>
    /// <param name="seconds">How long the step takes, in game time; with 0 the field is set at once.</param>
    /// <param name="ease">How the change speeds up and slows down.</param>
    /// <exception cref="ArgumentException">The node has no such field, or the field is of another type.</exception>
    public Tween To(string field, float value, float seconds, Ease ease = Ease.Linear) =>
        To(field, new Vector4(value, 0, 0, 0), lanes: 1, seconds, ease);

    /// <summary>Takes a 2D vector field to a value.</summary>
    /// <inheritdoc cref="To(string, float, float, Ease)"/>
    public Tween To(string field, Vector2 value, float seconds, Ease ease = Ease.Linear) =>
        To(field, value.AsVector4(), lanes: 2, seconds, ease);

    /// <summary>Takes a 3D vector field to a value.</summary>
    /// <inheritdoc cref="To(string, float, float, Ease)"/>
    public Tween To(string field, Vector3 value, float seconds, Ease ease = Ease.Linear) =>
        To(field, value.AsVector4(), lanes: 3, seconds, ease);

    /// <summary>Takes a colour field to a value.</summary>
    /// <inheritdoc cref="To(string, float, float, Ease)"/>
    public Tween To(string field, Color value, float seconds, Ease ease = Ease.Linear) =>
        To(field, value.ToVector4(), lanes: 4, seconds, ease);

    /// <summary>Does nothing for some seconds of game time.</summary>
    public Tween Wait(float seconds) => Add(new TweenStep(), seconds);

    /// <summary>Runs an action.</summary>
    public Tween Call(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return Add(new TweenStep { Action = action }, 0);
    }

    /// <summary>Makes the next step start together with the last one.</summary>
    public Tween Parallel()
    {
        _joinsLast = _steps.Count > 0;
        return this;
    }

    /// <summary>Runs all the steps a number of times, or without end for 0. A tween that has ended stays so.</summary>
    public Tween Loop(int times = 0)
    {
        if (_runsLeft != 0)
        {
            _runsLeft = times > 0 ? times : Endless;
        }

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
        _time += delta;

        // A little slack, so that rounding never makes one second 61 ticks.
        double nearly = _time + (delta / 1000);
        for (int i = 0; i < _steps.Count && IsRunning; i++)
        {
            _steps[i].Run(Node, _time, nearly);
        }

        if (IsRunning && nearly >= _length)
        {
            EndRun(delta);
        }
    }

    private void EndRun(float delta)
    {
        _time = Math.Min(_time - _length, delta);
        _steps.ForEach(static step => step.Reset());
        if (_runsLeft != Endless)
        {
            _runsLeft--;
        }

        if (_runsLeft == 0)
        {
            Finished?.Invoke();
        }
    }

    private Tween To(string field, Vector4 value, int lanes, float seconds, Ease ease)
    {
        ArgumentNullException.ThrowIfNull(field);
        FieldPath path;
        try
        {
            path = FieldPath.Parse(field, Node.App.Components, default);
        }
        catch (ContentException refusal)
        {
            throw new ArgumentException(refusal.Faults[0].Message, nameof(field));
        }

        if (!path.Blends || path.Lanes != lanes)
        {
            throw new ArgumentException($"{field} cannot be tweened to a value of this type", nameof(field));
        }

        if (!path.Component.IsOn(Node))
        {
            throw new ArgumentException($"{Node} has no {path.Component.Name}", nameof(field));
        }

        return Add(new TweenStep { Path = path, To = value, Ease = ease }, seconds);
    }

    private Tween Add(TweenStep step, float seconds)
    {
        step.Start = _joinsLast ? _steps[^1].Start : _length;
        step.Seconds = seconds > 0 ? seconds : 0;
        _steps.Add(step);
        _length = Math.Max(_length, step.Start + step.Seconds);
        _joinsLast = false;
        return this;
    }
}
