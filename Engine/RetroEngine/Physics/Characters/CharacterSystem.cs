namespace RetroEngine;

/// <summary>Moves the characters of one space in each tick, and tells their nodes.</summary>
internal sealed class CharacterSystem(PhysicsWorld world, BodySync sync)
{
    private readonly CharacterMover _mover = new(world.Space);
    private readonly QueryBudget _budget = new(world.App, world.Space.Meter, "characters");
    private readonly Stack<WalkingBody> _riders = new(PieceList.UsualCount);
    private long _untoldChanges;

    // Where the last tick ran out of steps, so that all get their turn.
    private int _firstWaiting;

    public void Tick(float seconds)
    {
        var characters = world.Bodies.Characters;
        bool disturbsAll = _untoldChanges != world.Space.UntoldChanges;
        _untoldChanges = world.Space.UntoldChanges;
        foreach (var character in characters)
        {
            character.IsDue = true;
            character.IsDisturbed |= disturbsAll;
        }

        _budget.Refill();
        int first = _firstWaiting;
        _firstWaiting = 0;
        for (int turn = 0; turn < characters.Count; turn++)
        {
            int index = (first + turn) % characters.Count;
            if (!TryMoveAfterCarriers(characters[index], seconds))
            {
                _firstWaiting = index;
                characters.ForEach(static character => character.IsDue = false);
                return;
            }
        }
    }

    /// <summary>Moves those on whom a character stands, from the lowest up, and then the character.</summary>
    private bool TryMoveAfterCarriers(WalkingBody top, float seconds)
    {
        _riders.Clear();
        for (var body = top; body is { IsDue: true }; body = body.Floor?.Body as WalkingBody)
        {
            body.IsDue = false;
            _riders.Push(body);
        }

        while (_riders.TryPop(out var body))
        {
            if (body.IsAtRest || !world.App.Tree[body.Entity].CanProcess)
            {
                continue;
            }

            if (!_budget.TryBegin())
            {
                return false;
            }

            Move(body, seconds);
            _budget.End();
        }

        return true;
    }

    private void Move(WalkingBody body, float seconds)
    {
        var binding = world.Bodies[body];
        bool wasSqueezed = body.IsSqueezed;
        _mover.Move(body, seconds);
        body.Touching.Commit(body, world.Signals.Touches);
        if (body.IsSqueezed && !wasSqueezed)
        {
            world.Signals.Squeezed.Add(binding.Node);
        }

        if (body.HasMoved)
        {
            body.Solver?.Place(body.Pose);
        }

        WriteComponent(binding.Node, body);
        sync.WritePose(binding);
    }

    private void WriteComponent(Node node, WalkingBody body)
    {
        var dimension = world.Dimension;
        var component = dimension.ReadCharacter(node);
        component.Velocity = dimension.ToUnits(body.Velocity);
        component.DropThrough = false;
        component.IsOnFloor = body.Floor is not null;
        component.IsOnWall = body.Wall is not null;
        component.IsOnCeiling = body.IsOnCeiling;
        component.IsSqueezed = body.IsSqueezed;
        component.FloorNormal = (Vector3)body.Floor.GetValueOrDefault().Normal;
        component.WallNormal = (Vector3)body.Wall.GetValueOrDefault().Normal;
        component.PlatformVelocity = dimension.ToUnits(body.PlatformVelocity);
        component.Floor = world.Bodies.PathOf(body.Floor?.Body);
        component.Wall = world.Bodies.PathOf(body.Wall?.Body);
        dimension.Write(node, component);

        // Rounded as the component's is, so that the two agree exactly.
        body.Velocity = dimension.ToMetres(component.Velocity);
    }
}
