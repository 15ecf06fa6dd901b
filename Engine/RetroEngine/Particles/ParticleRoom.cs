namespace RetroEngine;

/// <summary>Shares out the particles that one game may hold among its emitters.</summary>
internal sealed class ParticleRoom(App app)
{
    public const int MostParticles = 500_000;

    private long _countedAt = -1;
    private int _taken;

    /// <summary>Grants as much as is left of the room that an emitter asks for.</summary>
    public int Take(int wanted)
    {
        if (_countedAt != app.Time.Ticks)
        {
            (_countedAt, _taken) = (app.Time.Ticks, Count());
        }

        int granted = Math.Clamp(MostParticles - _taken, 0, wanted);
        _taken += granted;
        if (granted < wanted)
        {
            app.WarnOfLimit("a game holds 500,000 particles, and further emitters get none; lower their amounts");
        }

        return granted;
    }

    private int Count()
    {
        int count = 0;
        foreach (var node in app.Tree.With<Particles2D>())
        {
            count += node.Get<Particles2D>().Cloud?.Capacity ?? 0;
        }

        foreach (var node in app.Tree.With<Particles3D>())
        {
            count += node.Get<Particles3D>().Cloud?.Capacity ?? 0;
        }

        return count;
    }
}
