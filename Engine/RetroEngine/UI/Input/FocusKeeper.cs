namespace RetroEngine;

/// <summary>Keeps the focus on a control that can hold it, and announces its moves.</summary>
internal sealed class FocusKeeper(App app, UserInterface ui, BoxTree boxes)
{
    private bool _reveals;

    public Entity Focused { get; private set; }

    /// <summary>The control that had the focus when it was last settled.</summary>
    public Entity Settled { get; private set; }

    public bool IsTyping { get; private set; }

    /// <summary>The box of the focused control, if it is shown.</summary>
    public Box? Box => boxes.Find(Focused);

    /// <summary>Gives a control the focus, and with <paramref name="reveal"/> scrolls it into view.</summary>
    public void Set(Entity control, bool reveal)
    {
        Focused = control;
        _reveals = reveal;
    }

    /// <summary>Moves the focus as the player does, with the theme's sound.</summary>
    public void Move(Box? box, bool reveal)
    {
        if (box is { HasFocus: false })
        {
            Set(box.Node.Entity, reveal);
            ui.Play(box.BaseStyle(StyleKind.Button).FocusSound);
        }
    }

    /// <summary>Gives the focus back after a modal, unless the game has just put it on something else.</summary>
    public void Restore(Entity before)
    {
        if (Box is null)
        {
            Focused = before;
        }
    }

    public void ReleaseOutsideMenus()
    {
        if (Box is not { IsInMenu: true })
        {
            Focused = default;
        }
    }

    /// <summary>Returns whether it had to scroll.</summary>
    public bool Settle()
    {
        var box = Box;
        if (box is not { CanTakeFocus: true })
        {
            box = FocusSearch.First(boxes.Boxes);
            Set(box?.Node.Entity ?? default, reveal: true);
        }

        if (Focused != Settled)
        {
            ui.Queue(app.Tree[Settled], "focus_exited");
            box?.Emit("focus_entered");
            Settled = Focused;
        }

        // Only a change is passed on, since a game may want text for a purpose of its own.
        bool isTyping = box is not null && box.Node.Has<LineEdit>();
        if (isTyping != IsTyping)
        {
            IsTyping = isTyping;
            app.Input.WantsText = isTyping;
        }

        bool hasScrolled = _reveals && box is not null && ScrollContainer.Reveal(box);
        _reveals = false;
        return hasScrolled;
    }
}
