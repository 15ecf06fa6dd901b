namespace RetroEngine;

/// <content>Starting, ticking and drawing.</content>
public sealed partial class App
{
    // After a stall the game slows down, since catching up in full would cause the next stall.
    private const int MaxTicksPerFrame = 5;

    private readonly Queue<Action> _deferred = [];
    private double _ticksOwed;

    /// <summary>Whether <see cref="Start"/> has run.</summary>
    public bool IsStarted { get; private set; }

    /// <summary>Whether the game has asked to end.</summary>
    public bool IsQuitting { get; private set; }

    /// <summary>What features add to <see cref="StateHash"/> of the state that no described field holds.</summary>
    internal List<StateHashing> OtherState { get; } = [];

    /// <summary>Reads the project, enters the first scene and runs the start systems.</summary>
    /// <exception cref="ContentException">The project or the scene has faults.</exception>
    public void Start()
    {
        if (IsStarted)
        {
            throw new InvalidOperationException("the app has already started");
        }

        Project.ReadClaimedKeys(this);
        IsStarted = true;
        if (Options.WatchFiles)
        {
            Files.Watch();
        }

        Run(Phase.Setup);
        if (!Options.IsEditing)
        {
            Tree.Scenes.EnterFirst();
            Run(Phase.Start);
        }

        Tree.UpdateTransforms();
    }

    /// <summary>Advances the game by one sixtieth of a second.</summary>
    public void Tick()
    {
        EnsureStarted();
        Time.BeginTick(Tree.IsPaused);
        Tree.BeginTick();
        for (var phase = Phase.Input; phase <= Phase.Late; phase++)
        {
            Run(phase);
        }

        Tree.EndTick();
        Run(Phase.TickEnd);
    }

    /// <summary>Runs the ticks that a span of real time is owed, five at most.</summary>
    /// <returns>How far the present lies between the last two ticks, for <see cref="Draw"/>.</returns>
    public float Advance(double elapsedSeconds)
    {
        double elapsedTicks = double.MaxNumber(elapsedSeconds, 0) * GameTime.TicksPerSecond;
        _ticksOwed = Math.Min(_ticksOwed + elapsedTicks, MaxTicksPerFrame);
        for (; _ticksOwed >= 1 && !IsQuitting; _ticksOwed--)
        {
            Tick();
        }

        return (float)Math.Min(_ticksOwed, 1);
    }

    /// <summary>Draws a frame.</summary>
    /// <param name="alpha">Where to draw moving things, from the tick before the last (0) to the last (1).</param>
    public void Draw(float alpha = 1)
    {
        EnsureStarted();
        Time.Alpha = alpha;
        Run(Phase.Frame);
        Tree.UpdateTransforms();
        Run(Phase.Draw);
    }

    /// <summary>Asks the game to end after this frame.</summary>
    public void Quit() => IsQuitting = true;

    /// <summary>
    /// Runs an action when the current system has finished, where it may change the world's structure.
    /// </summary>
    public void Defer(Action action) => _deferred.Enqueue(action);

    /// <summary>A hash of the clock, the random source and every described field of every node.</summary>
    /// <remarks>Fields at their default are left out, so a later release that adds one gives the same hash.</remarks>
    public ulong StateHash()
    {
        var hasher = new StateHasher();
        hasher.Add(Time.Ticks);
        hasher.Add(Random.State);
        hasher.Add(Tree.Count);
        for (int i = 0; i < Components.All.Count; i++)
        {
            Components.All[i].Hash(World, ref hasher);
        }

        foreach (var hash in OtherState)
        {
            hash(ref hasher);
        }

        return hasher.Value;
    }

    private void EnsureStarted()
    {
        if (!IsStarted)
        {
            Start();
        }
    }

    private void Run(Phase phase)
    {
        bool pausable = phase is >= Phase.Input and <= Phase.Late;
        foreach (var system in _schedule[phase])
        {
            if (system.WhilePaused || !(pausable && Tree.IsPaused))
            {
                system.Run(this);
                RunDeferred();
            }
        }
    }

    private void RunDeferred()
    {
        Tree.Signals.DeliverQueued();
        for (int left = _deferred.Count; left > 0; left--)
        {
            _deferred.Dequeue()();
        }
    }
}
