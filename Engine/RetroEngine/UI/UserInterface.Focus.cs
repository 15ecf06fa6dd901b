namespace RetroEngine;

/// <content>The focus.</content>
public sealed partial class UserInterface
{
    private Entity _announced;
    private bool _revealsFocus;

    /// <summary>
    /// The control that keys and gamepads work. One that cannot hold the focus loses it when the tick ends.
    /// </summary>
    public Node? Focus
    {
        get => _app.World.IsAlive(Focused) ? _app.Tree[Focused] : null;
        set => (Focused, _revealsFocus) = (value?.Entity ?? default, true);
    }

    /// <summary>Whether a text field has the focus.</summary>
    public bool IsTyping { get; private set; }

    internal Entity Focused { get; private set; }

    /// <summary>Moves the focus as the player does, with the theme's sound.</summary>
    internal void MoveFocus(Box? box, bool reveal)
    {
        if (box is { HasFocus: false })
        {
            (Focused, _revealsFocus) = (box.Node.Entity, reveal);
            Play(box.BaseStyle(StyleKind.Button).FocusSound);
        }
    }

    /// <summary>Gives the focus back after a modal, unless the game has just put it on something else.</summary>
    internal void RestoreFocus(Entity before) => Focused = _boxes.Find(Focused) is null ? before : Focused;

    internal void ReleaseFocusOutsideMenus() =>
        Focused = _boxes.Find(Focused) is { IsInMenu: true } ? Focused : default;

    /// <summary>Returns whether it had to scroll.</summary>
    private bool SettleFocus()
    {
        var box = _boxes.Find(Focused);
        if (box is not { CanHoldFocus: true } || !Modals.Allows(box))
        {
            box = FocusSearch.First(_boxes, Modals);
            Focus = box?.Node;
        }

        if (Focused != _announced)
        {
            Queue(_app.Tree[_announced], "focus_exited", default);
            box?.Emit("focus_entered");
            _announced = Focused;
        }

        if (IsTyping != (box?.Node.Has<LineEdit>() ?? false))
        {
            _app.Input.WantsText = IsTyping = !IsTyping;
        }

        bool hasScrolled = _revealsFocus && box is not null && ScrollContainer.Reveal(box);
        _revealsFocus = false;
        return hasScrolled;
    }
}
