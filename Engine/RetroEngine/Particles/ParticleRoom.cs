namespace RetroEngine;

/// <summary>Shares out the particles that one game may hold among its emitters.</summary>
internal sealed class ParticleRoom(App app)
{
    public const int MaxParticles = 500_000;

    private long _countedAt = -1;
    private int _taken;

    /// <summary>Grants as much as is left of the room that an emitter asks for.</summary>
    public int Take(int wanted)
    {
        if (_countedAt != app.Time.Ticks)
        {
            _countedAt = app.Time.Ticks;
            _taken = Count<Particles2D>() + Count<Particles3D>();
        }

        int granted = Math.Clamp(MaxParticles - _taken, 0, wanted);
        _taken += granted;
        if (granted < wanted)
        {
            app.WarnOfLimit("a game holds 500,000 particles, and further emitters get none; lower their amounts");
        }

        return granted;
    }

    private int Count<T>()
        where T : struct, IParticleEmitter
    {
        int count = 0;
        foreach (var node in app.Tree.With<T>())
        {
            count += node.Get<T>().Cloud?.Capacity ?? 0;
        }

        return count;
    }
}
