namespace RetroEngine;

/// <summary>The voices that play, oldest first, in objects that are made at the start and used again.</summary>
internal sealed class VoicePool
{
    public const int Capacity = 64;

    private readonly Stack<VoiceState> _spare = new(Capacity);
    private long _lastId;

    public VoicePool(Bus master)
    {
        var silence = new SoundClip([], channels: 1, Mixer.Rate);
        for (int i = 0; i < Capacity; i++)
        {
            _spare.Push(new VoiceState(silence, master));
        }
    }

    public List<VoiceState> Playing { get; } = new(Capacity);

    /// <summary>The voices that were cut short since the mixer last heard.</summary>
    public List<long> Stopped { get; } = new(Capacity);

    public bool IsFull => Playing.Count == Capacity;

    /// <summary>Takes a voice, if need be from another sound, but never from the one to keep.</summary>
    public VoiceState Start(SoundClip clip, Bus bus, bool loops, Voice keep)
    {
        if (IsFull)
        {
            Stop(LeastMissed(keep));
        }

        var voice = _spare.Pop();
        _lastId++;
        voice.Begin(_lastId, clip, bus, loops);
        Playing.Add(voice);
        return voice;
    }

    public VoiceState? Find(Voice handle)
    {
        foreach (var voice in Playing)
        {
            if (voice.Id == handle.Id)
            {
                return voice;
            }
        }

        return null;
    }

    public void Stop(VoiceState voice)
    {
        if (!voice.IsNew)
        {
            Stopped.Add(voice.Id);
        }

        Forget(voice);
    }

    /// <summary>Moves each voice on by a tick, and stops those that have faded out or lost their component.</summary>
    public void Advance(in Ears ears, long tick)
    {
        for (int i = Playing.Count - 1; i >= 0; i--)
        {
            var voice = Playing[i];
            voice.Tick(ears);
            if (voice.HasFadedOut || (!voice.Owner.IsNull && voice.ClaimedAt != tick))
            {
                Stop(voice);
            }
        }
    }

    /// <summary>Ends a tick, once the mixer has heard of its changes.</summary>
    public void ForgetEnded()
    {
        Stopped.Clear();
        for (int i = Playing.Count - 1; i >= 0; i--)
        {
            Playing[i].IsNew = false;

            // It is not stopped: the device runs a little behind, and has yet to play its end.
            if (Playing[i].HasPlayedOut)
            {
                Forget(Playing[i]);
            }
        }
    }

    private void Forget(VoiceState voice)
    {
        Playing.Remove(voice);
        _spare.Push(voice);
    }

    // The oldest sound that would end anyway, or else the oldest loop.
    private VoiceState LeastMissed(Voice keep)
    {
        VoiceState? choice = null;
        foreach (var voice in Playing)
        {
            if (voice.Id != keep.Id && (choice is null || (choice.Loops && !voice.Loops)))
            {
                choice = voice;
            }
        }

        return choice ?? Playing[0];
    }
}
