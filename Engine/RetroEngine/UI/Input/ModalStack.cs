namespace RetroEngine;

/// <summary>The open modals in the order of opening, and what they have taken: the focus, time and the mouse.</summary>
internal sealed class ModalStack(App app, UserInterface ui, BoxTree boxes)
{
    private readonly List<(Entity Modal, Entity FocusBefore)> _open = new(4);
    private bool _wantsPause;
    private bool _hasPaused;
    private bool _hasFreedMouse;

    public bool IsEmpty => _open.Count == 0;

    /// <summary>Whether a control may take input: any while no modal is open, and else the top one's.</summary>
    public bool Allows(Box box) => IsEmpty || box.Root.Node.Entity == _open[^1].Modal;

    /// <summary>A modal's place from the bottom; one that has only just opened is above the rest.</summary>
    public int RankOf(Entity modal)
    {
        int rank = 0;
        while (rank < _open.Count && _open[rank].Modal != modal)
        {
            rank++;
        }

        return rank;
    }

    /// <summary>Opens or closes a modal if the player asks, and tells whether they did.</summary>
    public bool HandleActions() => IsEmpty ? OpenOnAction() : CloseOnAction();

    /// <summary>Catches up with the modals that have opened and closed, however that came about.</summary>
    public void Follow()
    {
        var focusBefore = ui.FocusKeeper.Settled;
        for (int i = _open.Count - 1; i >= 0; i--)
        {
            if (boxes.Find(_open[i].Modal) is not { IsModal: true })
            {
                focusBefore = Close(i) ?? focusBefore;
            }
        }

        bool wantsPause = false;
        foreach (var box in boxes.Boxes)
        {
            wantsPause |= box.IsModal && box.Node.Get<Modal>().Pauses;
            if (box.IsModal && RankOf(box.Node.Entity) == _open.Count)
            {
                _open.Add((box.Node.Entity, focusBefore));
                box.Emit("opened");
            }
        }

        FollowPause(wantsPause);
        FollowMouse();
    }

    private bool OpenOnAction()
    {
        foreach (var node in app.Tree.With<Modal>())
        {
            ref var modal = ref node.Get<Modal>();
            if (!string.IsNullOrEmpty(modal.Action) && !app.Input.HasAction(modal.Action))
            {
                node.Warn(ControlCheck.UnknownAction("Modal.action", modal.Action, app.Input));
            }
            else if (!modal.Open && node.IsVisible && TakePress(modal.Action))
            {
                modal.Open = true;
                return true;
            }
        }

        return false;
    }

    private bool CloseOnAction()
    {
        ref var top = ref app.World.Get<Modal>(_open[^1].Modal);
        if (top.Closable && (TakePress("ui_cancel") || TakePress(top.Action)))
        {
            top.Open = false;
        }

        return !top.Open;
    }

    /// <summary>Returns the focus that it gives back, if it was on top.</summary>
    private Entity? Close(int rank)
    {
        var (modal, focus) = _open[rank];
        _open.RemoveAt(rank);
        ui.Queue(app.Tree[modal], "closed");

        // One that went with its scene leaves the mouse to the next scene.
        if (IsEmpty && !app.World.IsAlive(modal))
        {
            _hasFreedMouse = false;
        }

        if (rank < _open.Count)
        {
            _open[rank] = (_open[rank].Modal, focus);
            return null;
        }

        ui.FocusKeeper.Restore(focus);
        return focus;
    }

    private void FollowPause(bool wantsPause)
    {
        if (wantsPause == _wantsPause)
        {
            return;
        }

        // A pause that the game began itself is left for the game to end.
        bool wasPaused = app.Tree.IsPaused;
        app.Tree.IsPaused = wantsPause || (wasPaused && !_hasPaused);
        _wantsPause = wantsPause;
        _hasPaused = wantsPause && !wasPaused;
    }

    private void FollowMouse()
    {
        if (!IsEmpty && app.Input.MouseMode == MouseMode.Captured)
        {
            app.Input.MouseMode = MouseMode.Visible;
            _hasFreedMouse = true;
        }
        else if (IsEmpty && _hasFreedMouse)
        {
            app.Input.MouseMode = MouseMode.Captured;
            _hasFreedMouse = false;
        }
    }

    /// <summary>Tells whether an action has just begun, and if so hides it from the game.</summary>
    private bool TakePress(string? action)
    {
        if (string.IsNullOrEmpty(action) || !app.Input.HasAction(action) || !app.Input.JustPressed(action))
        {
            return false;
        }

        app.Input.Consume(action);
        return true;
    }
}
