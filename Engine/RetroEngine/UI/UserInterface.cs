namespace RetroEngine;

/// <summary>The controls on the screen: which has the focus, and what input they are taking from the game.</summary>
public sealed class UserInterface
{
    // What a handler opens, hides or frees is settled too, but handlers that undo each other must end.
    private const int MaxSettleRounds = 4;

    private readonly App _app;
    private readonly BoxTree _boxes;
    private readonly Queue<(Node Node, string Signal, Variant Argument)> _signals = new(16);

    internal UserInterface(App app)
    {
        _app = app;
        _boxes = new BoxTree(app, this);
        Text = app.GetService<Typesetter>();
        FocusKeeper = new FocusKeeper(app, this, _boxes);
        Modals = new ModalStack(app, this, _boxes);
        Pointer = new Pointer(app, this, _boxes);
        Navigator = new Navigator(app, this, _boxes);
        Rebinding = new RebindWait(app.Input, _boxes);
    }

    /// <summary>The theme of controls that have none of their own; the built-in one if null.</summary>
    public Asset<Theme>? Theme { get; set; }

    /// <summary>
    /// The control that keys and gamepads work. One that cannot hold the focus loses it when the tick ends.
    /// </summary>
    public Node? Focus
    {
        get => _app.World.IsAlive(FocusKeeper.Focused) ? _app.Tree[FocusKeeper.Focused] : null;
        set => FocusKeeper.Set(value?.Entity ?? default, reveal: true);
    }

    /// <summary>Whether a text field has the focus.</summary>
    public bool IsTyping => FocusKeeper.IsTyping;

    /// <summary>Whether a modal is open, which keeps all actions but the <c>ui_</c> ones from the game.</summary>
    public bool IsModalOpen => !Modals.IsEmpty;

    /// <summary>Whether the mouse is over a control that keeps its clicks from the game.</summary>
    public bool IsMouseOver => !Pointer.Hovered.IsNull;

    internal Typesetter Text { get; }

    internal FocusKeeper FocusKeeper { get; }

    internal ModalStack Modals { get; }

    internal Pointer Pointer { get; }

    internal Navigator Navigator { get; }

    internal RebindWait Rebinding { get; }

    internal Theme CurrentTheme => Theme?.Value ?? (field ??= RetroEngine.Theme.BuiltIn(_app));

    /// <summary>Emits a signal once all input has been handled, since a handler may change the tree.</summary>
    internal void Queue(Node node, string signal, Variant argument = default) =>
        _signals.Enqueue((node, signal, argument));

    internal void Play(Asset<SoundClip>? sound)
    {
        if (sound is not null)
        {
            _app.Audio.Play(sound.Value, bus: Bus.UI);
        }
    }

    /// <summary>Gives the tick's input to the controls, before the game sees it.</summary>
    internal void TakeInput()
    {
        Settle();
        Navigator.Type();

        bool hasToggled = !Rebinding.HasInput && Modals.HandleActions();
        bool isTaken = Rebinding.HasInput || hasToggled;
        if (isTaken || _app.Input.MouseMode == MouseMode.Captured)
        {
            Pointer.Rest();
        }
        else
        {
            Pointer.Update();
        }

        if (!isTaken)
        {
            Navigator.Update();
        }

        bool hasEmitted = EmitQueued();
        if (hasEmitted || hasToggled)
        {
            Settle();
        }

        if (IsModalOpen)
        {
            _app.Input.MuteGameActions();
        }
    }

    /// <summary>Lays the controls out as they stand now, and brings modals, focus and scrolling into line.</summary>
    internal void Settle()
    {
        for (int round = 0; round < MaxSettleRounds; round++)
        {
            LayOut();
            bool hasScrolled = FocusKeeper.Settle();
            foreach (var box in _boxes.Boxes)
            {
                box.Refresh();
            }

            bool hasEmitted = EmitQueued();
            if (!hasEmitted && !hasScrolled)
            {
                return;
            }
        }

        LayOut();
    }

    internal void EndTick()
    {
        Settle();
        Rebinding.EndTick();
    }

    private void LayOut()
    {
        _boxes.Build(_app.Screen.Size);
        Modals.Follow();
    }

    private bool EmitQueued()
    {
        bool hasAny = _signals.Count > 0;
        while (_signals.TryDequeue(out var next))
        {
            if (next.Node.IsAlive)
            {
                next.Node.Emit(next.Signal, next.Argument.Kind == VariantKind.None ? [] : [next.Argument]);
            }
        }

        return hasAny;
    }
}
