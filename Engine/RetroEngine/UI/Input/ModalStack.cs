namespace RetroEngine;

/// <summary>
/// The open modals in the order of their opening, and what they have taken: the focus, time and the mouse.
/// </summary>
internal sealed class ModalStack(App app, UserInterface ui)
{
    private readonly List<(Entity Modal, Entity FocusBefore)> _open = [];
    private bool _wantsPause;
    private bool _hasPaused;
    private MouseMode? _mouseBefore;

    public bool IsEmpty => _open.Count == 0;

    /// <summary>
    /// Whether a control may take input: any while no modal is open, and otherwise those of the top one.
    /// </summary>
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
    public bool HandleActions()
    {
        if (!IsEmpty)
        {
            ref var top = ref app.World.Get<Modal>(_open[^1].Modal);
            top.Open = !(top.Closable && (Take("ui_cancel") || Take(top.Action)));
            return !top.Open;
        }

        foreach (var node in app.Tree.With<Modal>())
        {
            string action = node.Get<Modal>().Action;
            if (!string.IsNullOrEmpty(action) && !app.Input.HasAction(action))
            {
                WarnOfAction(node, action);
            }
            else if (!node.Get<Modal>().Open && node.IsVisible && Take(action))
            {
                return node.Get<Modal>().Open = true;
            }
        }

        return false;
    }

    /// <summary>Catches up with the modals that have opened and closed, however that came about.</summary>
    public void Follow(BoxTree boxes, Entity focusBefore)
    {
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

    private void WarnOfAction(Node node, string action) =>
        node.Warn($"Modal.action: unknown action '{action}'{NearName.Hint(action, app.Input.Actions)}");

    /// <summary>Returns the focus that it gives back, if it was on top.</summary>
    private Entity? Close(int rank)
    {
        var (modal, focus) = _open[rank];
        _open.RemoveAt(rank);
        ui.Queue(app.Tree[modal], "closed", default);

        // One that went with its scene leaves the mouse to the next scene.
        _mouseBefore = app.World.IsAlive(modal) || !IsEmpty ? _mouseBefore : null;
        if (rank < _open.Count)
        {
            _open[rank] = (_open[rank].Modal, focus);
            return null;
        }

        ui.RestoreFocus(focus);
        return focus;
    }

    private void FollowPause(bool wantsPause)
    {
        if (wantsPause != _wantsPause)
        {
            // A pause that the game began itself is left for the game to end.
            bool wasPaused = app.Tree.IsPaused;
            app.Tree.IsPaused = wantsPause || (wasPaused && !_hasPaused);
            (_wantsPause, _hasPaused) = (wantsPause, wantsPause && !wasPaused);
        }
    }

    private void FollowMouse()
    {
        if (!IsEmpty && app.Input.MouseMode == MouseMode.Captured)
        {
            (_mouseBefore, app.Input.MouseMode) = (MouseMode.Captured, MouseMode.Visible);
        }
        else if (IsEmpty && _mouseBefore is { } mode)
        {
            (_mouseBefore, app.Input.MouseMode) = (null, mode);
        }
    }

    private bool Take(string? action)
    {
        if (string.IsNullOrEmpty(action) || !app.Input.HasAction(action) || !app.Input.JustPressed(action))
        {
            return false;
        }

        app.Input.Consume(action);
        return true;
    }
}
