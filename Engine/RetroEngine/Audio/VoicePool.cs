namespace RetroEngine;

/// <summary>The voices that play, oldest first, in objects that are used again.</summary>
internal sealed class VoicePool
{
    public const int Capacity = 64;

    private readonly Stack<VoiceState> _spare = new(Capacity);
    private long _lastId;

    public List<VoiceState> Playing { get; } = new(Capacity);

    /// <summary>The voices that were cut short since the mixer last heard.</summary>
    public List<long> Stopped { get; } = new(Capacity);

    public bool IsFull => Playing.Count == Capacity;

    public VoiceState Start(SoundClip clip, Bus bus, bool loops, Voice keep)
    {
        if (IsFull)
        {
            Stop(LeastMissed(keep));
        }

        var voice = _spare.TryPop(out var spare) ? spare : new VoiceState(clip, bus);
        voice.Begin(++_lastId, clip, bus, loops);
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

    /// <summary>Lets a voice go without stopping it: the device runs a little behind, and plays its end.</summary>
    public void Forget(VoiceState voice)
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
