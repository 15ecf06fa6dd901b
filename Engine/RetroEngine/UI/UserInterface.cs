namespace RetroEngine;

/// <summary>The controls on the screen: which has the focus, and what input they are taking from the game.</summary>
public sealed partial class UserInterface
{
    private readonly App _app;
    private readonly BoxTree _boxes;
    private readonly Queue<(Node Node, string Signal, Variant Argument)> _signals = [];
    private bool _wasListening;

    internal UserInterface(App app, IWidgetKind[] kinds)
    {
        (_app, Kinds) = (app, kinds);
        _boxes = new BoxTree(app, this);
        Pointer = new Pointer(app, this);
        Navigator = new Navigator(app, this);
        Modals = new ModalStack(app, this);
        Text = app.GetService<Typesetter>();
    }

    /// <summary>The theme of controls that have none of their own; the built-in one if null.</summary>
    public Asset<Theme>? Theme { get; set; }

    /// <summary>Whether a modal is open.</summary>
    public bool IsModalOpen => !Modals.IsEmpty;

    /// <summary>Whether the mouse is over a control that keeps its clicks from the game.</summary>
    public bool IsMouseOver => !Pointer.Hovered.IsNull;

    internal IWidgetKind[] Kinds { get; }

    internal Pointer Pointer { get; }

    internal Navigator Navigator { get; }

    internal ModalStack Modals { get; }

    internal Typesetter Text { get; }

    internal Theme CurrentTheme => Theme?.Value ?? (field ??= RetroEngine.Theme.BuiltIn(_app));

    internal void Queue(Node node, string signal, Variant argument) => _signals.Enqueue((node, signal, argument));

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

        Navigator.Type(_boxes);

        // The press that ends a rebinding is not also a command.
        bool isRebinding = _app.Input.IsListening || _wasListening;
        bool toggled = !isRebinding && Modals.HandleActions();
        if (isRebinding || toggled || _app.Input.MouseMode == MouseMode.Captured)
        {
            Pointer.Rest();
        }
        else
        {
            Pointer.Update(_boxes);
        }

        if (!isRebinding && !toggled)
        {
            Navigator.Update(_boxes);
        }

        if (EmitQueued() || toggled)
        {
            Settle();
        }
    }

    /// <summary>Lays the controls out as they stand now, and brings modals, focus and scrolling into line.</summary>
    internal void Settle()
    {
        // What a handler opens, hides or frees is settled too, but handlers that undo each other must end.
        const int MostRounds = 4;
        for (int round = 0; round < MostRounds; round++)
        {
            _boxes.Build(_app.Screen.Size);
            Modals.Follow(_boxes, _announced);
            bool hasScrolled = SettleFocus();
            foreach (var box in _boxes.Boxes)
            {
                box.Node.Get<Control>().Rect = box.Rect;
                foreach (var widget in box.Widgets)
                {
                    widget.Handle(box, new UIEvent(UIEventKind.Refresh));
                }
            }

            if (!EmitQueued() && !hasScrolled)
            {
                return;
            }
        }

        _boxes.Build(_app.Screen.Size);
        Modals.Follow(_boxes, _announced);
    }

    internal void EndTick()
    {
        Settle();
        _wasListening = _app.Input.IsListening;
    }

    private bool EmitQueued()
    {
        bool any = _signals.Count > 0;
        while (_signals.TryDequeue(out var next))
        {
            if (next.Node.IsAlive)
            {
                next.Node.Emit(
                    next.Signal,
                    next.Argument.Kind == VariantKind.None ? [] : new ReadOnlySpan<Variant>(in next.Argument));
            }
        }

        return any;
    }
}
