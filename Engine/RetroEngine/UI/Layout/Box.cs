namespace RetroEngine;

/// <summary>One shown control in one layout. Boxes are used again by the next layout.</summary>
internal sealed class Box(UserInterface ui)
{
    // Fields, since the layout works on one axis of them at a time.
    public Control Control;
    public Vector2 Position;
    public Vector2 Size;
    public Vector2 Least;
    public Vector2 Wanted;
    public Vector2 NearPadding;
    public Vector2 FarPadding;

    public UserInterface UI => ui;

    public Node Node { get; set; }

    public Box? Parent { get; set; }

    public List<Box> Children { get; } = [];

    public List<IWidgetKind> Widgets { get; } = [];

    public Theme Theme { get; set; } = null!;

    public Color Tint { get; set; }

    /// <summary>The pixels outside which it neither shows nor takes the mouse.</summary>
    public Rect Clip { get; set; }

    /// <summary>The columns in which it lays out its children; 0 if each is anchored by itself.</summary>
    public int Columns { get; set; }

    public float Separation { get; set; }

    /// <summary>Where its children sit along a row or column that has room to spare, from 0 to 1.</summary>
    public float Packing { get; set; }

    /// <summary>Whether its content can be narrowed, at the cost of height.</summary>
    public bool Wraps { get; set; }

    public bool Scrolls { get; set; }

    /// <summary>The height of content that does not fit, and so how far it can scroll.</summary>
    public float Overflow { get; set; }

    public float Scroll { get; set; }

    public bool IsModal { get; set; }

    /// <summary>Whether it is, or lies in, a menu or a modal.</summary>
    public bool IsInMenu { get; set; }

    public bool IsDisabled { get; set; }

    public bool BlocksMouse { get; set; }

    public bool TakesInput { get; set; }

    /// <summary>Whether it is neither disabled nor paused.</summary>
    public bool IsLive => !IsDisabled && (IsInMenu || Node.CanProcess);

    public bool CanHoldFocus => TakesInput && Control.Focusable && IsLive;

    public bool HasFocus => ui.Focused == Node.Entity;

    public Rect Rect => new(Position, Size);

    /// <summary>The rectangle inside its padding.</summary>
    public Rect Content => new(Position + NearPadding, Vector2.Max(Size - NearPadding - FarPadding, Vector2.Zero));

    public Box Root => Parent?.Root ?? this;

    public StyleState State => IsDisabled ? StyleState.Disabled
        : ui.Pointer.IsPressing(this) || ui.Navigator.IsPressing(this) ? StyleState.Pressed
        : HasFocus ? StyleState.Focus
        : TakesInput && ui.Pointer.Hovered == Node.Entity ? StyleState.Hover
        : StyleState.Normal;

    /// <summary>The style as it stands at rest, which is what is measured.</summary>
    public Style BaseStyle(StyleKind kind) => Theme.Find(kind, Control.Style, StyleState.Normal);

    public Style CurrentStyle(StyleKind kind) => Theme.Find(kind, Control.Style, State);

    /// <summary>Makes it take the mouse and the focus.</summary>
    public void AcceptInput() => (TakesInput, BlocksMouse) = (true, true);

    /// <summary>Makes it lay out its children, and returns the size that a container itself needs.</summary>
    public Vector2 Contain(int columns, int separation, Alignment packing)
    {
        (Columns, Packing) = (columns, (int)packing / 2f);
        Separation = separation >= 0 ? separation : BaseStyle(StyleKind.Panel).Separation;
        return Vector2.Zero;
    }

    public void Pad(Vector2 padding) => (NearPadding, FarPadding) = (NearPadding + padding, FarPadding + padding);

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
