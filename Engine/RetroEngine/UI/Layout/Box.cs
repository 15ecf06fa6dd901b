namespace RetroEngine;

/// <summary>One shown control in one layout. Boxes are used again by the next layout.</summary>
internal sealed class Box(UserInterface ui, Theme theme)
{
    /// <summary>The <see cref="Columns"/> of a box whose children all lie side by side.</summary>
    public const int OneRow = int.MaxValue;

    // Fields, since the layout works on one axis of them at a time.
    public Control Control;
    public Vector2 Position;
    public Vector2 Size;

    /// <summary>The size below which it cannot be squeezed.</summary>
    public Vector2 Least;

    /// <summary>The size at which nothing in it has to wrap or scroll.</summary>
    public Vector2 Wanted;

    /// <summary>The space inside its left and top edges.</summary>
    public Vector2 NearPadding;

    /// <summary>The space inside its right and bottom edges.</summary>
    public Vector2 FarPadding;

    public UserInterface UI => ui;

    public Node Node { get; private set; }

    public Box? Parent { get; private set; }

    public List<Box> Children { get; } = [];

    public List<WidgetKind> Widgets { get; } = [];

    public Theme Theme { get; private set; } = theme;

    public Color Tint { get; private set; }

    /// <summary>The pixels outside which it neither shows nor takes the mouse.</summary>
    public Rect Clip { get; set; }

    /// <summary>The columns in which it lays out its children; 0 if each is anchored by itself.</summary>
    public int Columns { get; private set; }

    public float Separation { get; private set; }

    /// <summary>Where its children sit along a row or column that has room to spare.</summary>
    public Alignment Align { get; private set; }

    /// <summary>Whether its content can be narrowed, at the cost of height.</summary>
    public bool Wraps { get; set; }

    public bool Scrolls { get; set; }

    /// <summary>The height of content that does not fit, and so how far it can scroll.</summary>
    public float Overflow { get; set; }

    public float Scroll { get; set; }

    public bool IsModal { get; private set; }

    /// <summary>Whether it is, or lies in, a menu or a modal.</summary>
    public bool IsInMenu { get; private set; }

    public bool IsDisabled { get; private set; }

    public bool BlocksMouse { get; set; }

    public bool TakesInput { get; set; }

    /// <summary>Whether it is neither disabled nor paused.</summary>
    public bool IsLive => !IsDisabled && (IsInMenu || Node.CanProcess);

    public bool CanTakeFocus => TakesInput && Control.Focusable && IsLive && ui.Modals.Allows(this);

    public bool HasFocus => ui.FocusKeeper.Focused == Node.Entity;

    public Rect Rect => new(Position, Size);

    /// <summary>The rectangle inside its padding.</summary>
    public Rect Content => new(Position + NearPadding, Vector2.Max(Size - NearPadding - FarPadding, Vector2.Zero));

    public Box Root => Parent?.Root ?? this;

    public StyleState State => this switch
    {
        { IsDisabled: true } => StyleState.Disabled,
        { IsPressed: true } => StyleState.Pressed,
        { HasFocus: true } => StyleState.Focus,
        { IsHovered: true } => StyleState.Hover,
        _ => StyleState.Normal,
    };

    private bool IsPressed => ui.Pointer.IsPressing(this) || ui.Navigator.IsPressing(this);

    private bool IsHovered => TakesInput && ui.Pointer.Hovered == Node.Entity;

    /// <summary>Makes it stand for a control, as yet without children and before its widgets have spoken.</summary>
    public void Reset(Node node, Box? parent, Theme inherited, Color tint)
    {
        Node = node;
        Parent = parent;
        Tint = tint;
        Control = node.Get<Control>();
        Theme = Control.Theme?.Value ?? inherited;
        Theme.CheckStyle(node, Control.Style);
        IsModal = node.Has<Modal>();
        IsInMenu = IsModal || node.Has<Menu>() || parent is { IsInMenu: true };
        IsDisabled = !Control.Enabled || parent is { IsDisabled: true };
        Wraps = Scrolls = BlocksMouse = TakesInput = false;
        Overflow = Scroll = 0;
        Columns = 0;
        NearPadding = FarPadding = Vector2.Max(Pixels.Floor(Control.Padding), Vector2.Zero);
        Children.Clear();
        Widgets.Clear();
        foreach (var kind in WidgetKind.All)
        {
            if (kind.IsOn(node))
            {
                Widgets.Add(kind);
            }
        }
    }

    /// <summary>Tells the control where it lies, and lets its widgets follow their settings.</summary>
    public void Refresh()
    {
        Node.Get<Control>().Rect = Rect;
        foreach (var widget in Widgets)
        {
            widget.Handle(this, new UIEvent(UIEventKind.Refresh));
        }
    }

    /// <summary>The style as it stands at rest, which is what is measured.</summary>
    public Style BaseStyle(StyleKind kind) => Theme.Find(kind, Control.Style, StyleState.Normal);

    public Style CurrentStyle(StyleKind kind) => Theme.Find(kind, Control.Style, State);

    /// <summary>Makes it take the mouse and the focus.</summary>
    public void AcceptInput()
    {
        TakesInput = true;
        BlocksMouse = true;
    }

    /// <summary>Makes it lay out its children, and returns the size that a container itself needs.</summary>
    public Vector2 Contain(int columns, int separation, Alignment align)
    {
        Columns = columns;
        Align = align;
        Separation = separation >= 0 ? separation : BaseStyle(StyleKind.Panel).Separation;
        return Vector2.Zero;
    }

    public void Pad(Vector2 padding)
    {
        NearPadding += padding;
        FarPadding += padding;
    }

    /// <summary>Offers an event to its widgets, the last first, and tells whether one took it.</summary>
    public bool Offer(in UIEvent happening)
    {
        for (int i = Widgets.Count - 1; i >= 0 && IsLive; i--)
        {
            if (Widgets[i].Handle(this, happening))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Emits a signal once all input has been handled, since a handler may change the tree.</summary>
    public void Emit(string signal, Variant argument = default) => ui.Queue(Node, signal, argument);

    /// <summary>Emits a signal for something that the player did, with the theme's sound.</summary>
    public void Confirm(string signal, Variant argument = default)
    {
        ui.Play(BaseStyle(StyleKind.Button).PressSound);
        Emit(signal, argument);
    }
}
