using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>The physics of the 2D or of the 3D nodes of an app. This part runs a tick.</summary>
internal sealed partial class PhysicsScene : IDisposable
{
    private readonly App _app;
    private readonly Dictionary<Entity, BodyBinding> _bindings = [];
    private readonly List<WalkingBody> _characters = [];
    private readonly List<SensorBody> _areas = [];
    private readonly List<PhysicsBody> _platforms = [];
    private readonly List<Node> _movedParents = [];
    private readonly CharacterMover _mover;
    private readonly PhysicsSignals _signals;

    // Made with the first rigid body, so that a game without any never loads the solver.
    private RigidSolver? _solver;

    public PhysicsScene(App app, PhysicsDimension dimension)
    {
        (_app, Dimension) = (app, dimension);
        Space = new PhysicsSpace(dimension.IsFlat);
        _mover = new CharacterMover(Space);
        _signals = new PhysicsSignals(app.Tree, dimension);
        app.Tree.Freeing += Forget;
    }

    public PhysicsDimension Dimension { get; }

    public PhysicsSpace Space { get; }

    public PhysicsBody? BodyOf(Entity entity) => _bindings.GetValueOrDefault(entity)?.Body;

    public NodePath PathOf(PhysicsBody? body) =>
        body is not null && _bindings.TryGetValue(body.Entity, out var binding) ? binding.Path : default;

    /// <summary>
    /// Moves scenery, then rigid bodies, then characters, so that each rider sees where its floor has gone.
    /// </summary>
    public void Tick(in PhysicsSettings settings)
    {
        ReadNodes();
        float seconds = _app.Time.Delta;
        if (seconds > 1e-6f)
        {
            StepRigidBodies((Vector3)Dimension.ToMetres(Dimension.Gravity(settings)), seconds);
            foreach (var character in _characters)
            {
                character.IsDue = true;
            }

            foreach (var character in _characters)
            {
                MoveCharacter(character, seconds);
            }
        }

        foreach (var parent in _movedParents)
        {
            ReadBodiesBelow(parent);
        }

        SenseAreas();
        _movedParents.Clear();
        _platforms.Clear();
        Space.EndTick();
    }

    /// <summary>Emits the tick's signals. It comes last, because their handlers may change anything.</summary>
    public void EmitSignals() => _signals.Emit();

    public void Dispose() => _solver?.Dispose();

    private void StepRigidBodies(Vector3 gravity, float seconds)
    {
        if (_solver is null)
        {
            return;
        }

        if (_app.Tree.IsPaused)
        {
            // Rigid bodies are solved together, so all of them rest. They meet a platform where it has got to.
            foreach (var platform in _platforms)
            {
                platform.Solver?.Place(platform.Pose);
                _solver.WakeAround(platform);
            }

            return;
        }

        _solver.Gravity = gravity;
        foreach (var platform in _platforms)
        {
            _solver.Follow(platform, seconds);
        }

        _solver.Step(seconds, _signals.Touches);
        foreach (var body in _solver.Stepped)
        {
            var binding = _bindings[body.Entity];
            var component = Dimension.ReadRigid(binding.Node);
            component.Velocity = Dimension.ToUnits((Vector3)body.Rigid!.Velocity);
            component.AngularVelocity = (Vector3)body.Rigid.AngularVelocity * DynamicBody.DegreesPerRadian;
            component.IsSleeping = !body.IsAwake;
            Dimension.Write(binding.Node, component);
            binding.Velocities = (component.Velocity, component.AngularVelocity);
            WritePose(binding);
        }
    }

    private void MoveCharacter(WalkingBody body, float seconds)
    {
        if (!body.IsDue)
        {
            return;
        }

        body.IsDue = false;
        if (body.Floor?.Body is WalkingBody carrier)
        {
            MoveCharacter(carrier, seconds);
        }

        if (body.IsAtRest || !_app.Tree[body.Entity].CanProcess)
        {
            return;
        }

        var binding = _bindings[body.Entity];
        bool wasSqueezed = body.IsSqueezed;
        _mover.Move(body, seconds);
        body.Touching.Commit(body, _signals.Touches);
        if (body.IsSqueezed && !wasSqueezed)
        {
            _signals.Squeezed.Add(binding.Node);
        }

        if (body.HasMoved)
        {
            body.Solver?.Place(body.Pose);
        }

        WriteCharacter(binding.Node, body);
        WritePose(binding);
    }

    private void WriteCharacter(Node node, WalkingBody body)
    {
        var component = Dimension.ReadCharacter(node);
        component.Velocity = Dimension.ToUnits(body.Velocity);
        component.DropThrough = false;
        component.IsOnFloor = body.Floor is not null;
        component.IsOnWall = body.Wall is not null;
        component.IsOnCeiling = body.IsOnCeiling;
        component.IsSqueezed = body.IsSqueezed;
        component.FloorNormal = (Vector3)body.Floor.GetValueOrDefault().Normal;
        component.WallNormal = (Vector3)body.Wall.GetValueOrDefault().Normal;
        component.PlatformVelocity = Dimension.ToUnits(body.PlatformVelocity);
        component.Floor = PathOf(body.Floor?.Body);
        component.Wall = PathOf(body.Wall?.Body);
        Dimension.Write(node, component);
        body.Velocity = Dimension.ToMetres(component.Velocity);
    }

    private void WritePose(BodyBinding binding)
    {
        var (node, body) = (binding.Node, binding.Body);
        _written.Add(node.Entity);
        if (!body.HasMoved)
        {
            return;
        }

        Dimension.WritePosition(node, Dimension.ToUnits(body.Pose.Position));
        if (body.Pose.Rotation != body.PreviousPose.Rotation)
        {
            Dimension.WriteRotation(node, body.Pose.Rotation);
        }

        binding.NodePose = Dimension.ReadPose(node, out _);
        _movedParents.Add(node);
    }

    /// <summary>
    /// Brings along the areas that hang from a body, such as a sword's reach, before they look around.
    /// </summary>
    private void ReadBodiesBelow(Node parent)
    {
        foreach (var child in parent.Children)
        {
            if (_bindings.GetValueOrDefault(child.Entity) is { Body: SensorBody } binding)
            {
                ReadPlace(binding);
            }

            ReadBodiesBelow(child);
        }
    }

    private void SenseAreas()
    {
        foreach (var area in CollectionsMarshal.AsSpan(_areas))
        {
            if (area.IsDisturbed && _app.Tree[area.Entity].CanProcess)
            {
                area.Sense(Space, _signals.Touches);
                Dimension.WriteBodyCount(_app.Tree[area.Entity], area.BodyCount);
            }
        }
    }
}
