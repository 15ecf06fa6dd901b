using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// The particles of one node. It has random numbers of its own, so that adding sparks changes no dice roll.
/// </summary>
internal sealed class ParticleCloud(Node owner)
{
    public const int MaxParticles = 20_000;

    private const int PrewarmSteps = 60;
    private const float MinShareOfLifetime = 0.75f;

    private readonly RandomSource _random =
        new(owner.App.Options.Seed ^ ((long)owner.Entity.Index << 32) ^ owner.App.Time.Ticks);
    private Particle[] _particles = [];
    private int _count;
    private float _owed;
    private float _lastStep;
    private long _lastTick = -1;

    public Node Owner => owner;

    /// <summary>The live particles, oldest first.</summary>
    public ReadOnlySpan<Particle> Live => _particles.AsSpan(0, _count);

    public int Capacity => _particles.Length;

    /// <summary>The box round their centres.</summary>
    public Box3D Bounds { get; private set; }

    /// <summary>The seconds to go back along each velocity, to draw between the last two ticks.</summary>
    public float Rewind(GameTime time) => _lastTick == time.Ticks ? (1 - time.Alpha) * _lastStep : 0;

    /// <summary>Runs one tick.</summary>
    public void Update(in ParticleRecipe recipe, bool isEmitting)
    {
        var place = isEmitting ? PlaceOfBirth(recipe) : Matrix4x4.Identity;
        if (_lastTick < 0 && isEmitting && recipe is { Prewarm: true, Burst: false })
        {
            for (int step = 0; step < PrewarmSteps; step++)
            {
                Emit(recipe, place, recipe.Lifetime / PrewarmSteps);
                Move(recipe, recipe.Lifetime / PrewarmSteps);
            }
        }

        _lastTick = owner.App.Time.Ticks;
        _lastStep = owner.App.Time.Delta;
        if (isEmitting)
        {
            Emit(recipe, place, _lastStep);
        }

        Move(recipe, _lastStep);
    }

    /// <summary>The matrix from the node's space to the one that the particles live in.</summary>
    private Matrix4x4 PlaceOfBirth(in ParticleRecipe recipe) => recipe switch
    {
        { LocalSpace: true } => Matrix4x4.Identity,
        { IsFlat: true } => new Matrix4x4(owner.GlobalMatrix2D),
        _ => owner.GlobalMatrix3D,
    };

    private void Move(in ParticleRecipe recipe, float seconds)
    {
        int kept = 0;
        float drag = 1 / (1 + (recipe.Damping * seconds));
        var (min, max) = (new Vector3(float.MaxValue), new Vector3(float.MinValue));
        for (int i = 0; i < _count; i++)
        {
            var particle = _particles[i];
            particle.Age += particle.AgeASecond * seconds;
            if (particle.Age is >= 0 and < 1)
            {
                particle.Velocity = (particle.Velocity + (recipe.Gravity * seconds)) * drag;
                particle.Position += particle.Velocity * seconds;
                min = Vector3.Min(min, particle.Position);
                max = Vector3.Max(max, particle.Position);
                _particles[kept++] = particle;
            }
        }

        _count = kept;
        Bounds = new Box3D(min, max);
    }

    private void Emit(in ParticleRecipe recipe, in Matrix4x4 place, float seconds)
    {
        int amount = Math.Clamp(recipe.Amount, 0, MaxParticles);
        float lifetime = Math.Max(recipe.Lifetime, GameTime.UnscaledDelta);
        int room = recipe.Burst ? Math.Min(_count + amount, MaxParticles) : amount;
        if (room > _particles.Length)
        {
            room = _particles.Length + owner.App.GetService<ParticleRoom>().Take(room - _particles.Length);
            Array.Resize(ref _particles, room);
        }

        _owed = Math.Min(_owed + (recipe.Burst ? amount : amount * seconds / lifetime), amount);
        for (; _owed >= 1 && _count < room; _owed--)
        {
            var inBox = new Vector3(_random.NextFloat(), _random.NextFloat(), _random.NextFloat());
            var start = recipe.Area * (inBox - new Vector3(0.5f));
            var way = PortableMath.Normalize(PortableMath.TransformDirection(Scatter(recipe), place));
            _particles[_count++] = new Particle
            {
                Position = PortableMath.Transform(start, place),
                Velocity = way * _random.NextFloat(recipe.Speed.X, recipe.Speed.Y),
                AgeASecond = 1 / (lifetime * _random.NextFloat(MinShareOfLifetime, 1)),
            };
        }
    }

    /// <summary>A direction spread evenly over the fan or the cone.</summary>
    private Vector3 Scatter(in ParticleRecipe recipe)
    {
        var axis = recipe.Direction == Vector3.Zero ? Vector3.UnitY : PortableMath.Normalize(recipe.Direction);
        var notAxis = Math.Abs(axis.Z) < 0.9f ? Vector3.UnitZ : Vector3.UnitX;
        var side = PortableMath.Normalize(PortableMath.Cross(axis, notAxis));
        float degrees = recipe.IsFlat ? _random.NextFloat(-recipe.Spread, recipe.Spread) : _random.NextFloat(0, 360);
        var (sin, cos) = Angles.SinCos(degrees);
        if (recipe.IsFlat)
        {
            return (axis * cos) + (side * sin);
        }

        float along = _random.NextFloat(Angles.SinCos(recipe.Spread).Cos, 1);
        var outwards = (side * cos) + (PortableMath.Cross(axis, side) * sin);
        return (axis * along) + (outwards * MathF.Sqrt(Math.Max(1 - (along * along), 0)));
    }
}
