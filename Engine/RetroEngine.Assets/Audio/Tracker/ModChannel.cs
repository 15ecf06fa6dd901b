namespace RetroEngine.Assets;

/// <summary>One channel of a module: its note, and what the effects make of its pitch and volume.</summary>
internal sealed class ModChannel(ModSong song, float pan)
{
    /// <summary>The ratio of one finetune step.</summary>
    private const double FinetuneRatio = 1.007246412223704;

    private const int FinetunesInSemitone = 8;
    private const int OffsetUnit = 256;

    private readonly ModOscillator _vibrato = new(depthDivisor: 128);
    private readonly ModOscillator _tremolo = new(depthDivisor: 64);
    private ModNote _note;
    private ModSample? _sample;
    private double _period;
    private double _targetPeriod;
    private int _volume;
    private int _finetune;
    private int _slideSpeed;
    private int _offset;

    public ModVoice Voice { get; } = new(pan);

    public void StartRow(ModNote note)
    {
        _note = note;
        if (note.Sample > 0 && note.Sample <= song.Samples.Length)
        {
            _sample = song.Samples[note.Sample - 1];
            _volume = _sample.Volume;
            _finetune = _sample.Finetune;
        }

        if (note.Effect == ModEffect.SetFinetune)
        {
            _finetune = ModSample.FinetuneOf(note.Low);
        }
        else if (note is { Effect: ModEffect.SampleOffset, Parameter: > 0 })
        {
            _offset = note.Parameter * OffsetUnit;
        }

        if (note.Period > 0 && note.SlidesToNote)
        {
            _targetPeriod = Raise(note.Period, _finetune);
        }
        else if (note.Effect != ModEffect.DelayNote)
        {
            StartNote();
        }
    }

    public void Tick(int tick)
    {
        if (tick == 0)
        {
            ApplyOnce();
        }
        else
        {
            ApplySlides();
        }

        ApplyTimed(tick);
        _volume = Math.Clamp(_volume, 0, ModSample.MaxVolume);

        // These effects change what is heard, and leave the note as it is.
        int swell = tick > 0 && _note.Effect == ModEffect.Tremolo ? _tremolo.Next() : 0;
        Voice.Volume = Math.Clamp(_volume + swell, 0, ModSample.MaxVolume);
        Voice.Period = (_note.Effect, tick % 3) switch
        {
            (ModEffect.Arpeggio, 1) => Raise(_period, _note.High * FinetunesInSemitone),
            (ModEffect.Arpeggio, 2) => Raise(_period, _note.Low * FinetunesInSemitone),
            (ModEffect.Vibrato or ModEffect.VibratoAndFade, _) when tick > 0 => _period + _vibrato.Next(),
            _ => _period,
        };
    }

    private static double Raise(double period, int finetunes)
    {
        for (int i = 0; i < Math.Abs(finetunes); i++)
        {
            period = finetunes > 0 ? period / FinetuneRatio : period * FinetuneRatio;
        }

        return period;
    }

    private void StartNote()
    {
        if (_note.Period > 0)
        {
            _period = Raise(_note.Period, _finetune);
            Voice.Start(_sample, _note.Effect == ModEffect.SampleOffset ? _offset : 0);
            _vibrato.Restart();
            _tremolo.Restart();
        }
    }

    private void ApplyOnce()
    {
        switch (_note.Effect)
        {
            case ModEffect.SlideToNote when _note.Parameter > 0:
                _slideSpeed = _note.Parameter;
                break;
            case ModEffect.Vibrato:
                _vibrato.Set(speed: _note.High, depth: _note.Low);
                break;
            case ModEffect.Tremolo:
                _tremolo.Set(speed: _note.High, depth: _note.Low);
                break;
            case ModEffect.VibratoShape:
                _vibrato.SetShape(_note.Low);
                break;
            case ModEffect.TremoloShape:
                _tremolo.SetShape(_note.Low);
                break;
            case ModEffect.Pan:
                Voice.Pan = _note.Parameter / 255f;
                break;
            case ModEffect.CoarsePan:
                Voice.Pan = _note.Low / 15f;
                break;
            case ModEffect.SetVolume:
                _volume = _note.Parameter;
                break;
            case ModEffect.FineFadeIn:
                _volume += _note.Low;
                break;
            case ModEffect.FineFadeOut:
                _volume -= _note.Low;
                break;
            case ModEffect.FineSlideUp:
                Slide(-_note.Low);
                break;
            case ModEffect.FineSlideDown:
                Slide(_note.Low);
                break;
        }
    }

    private void ApplySlides()
    {
        if (_note.Effect is ModEffect.SlideUp or ModEffect.SlideDown)
        {
            Slide(_note.Effect == ModEffect.SlideUp ? -_note.Parameter : _note.Parameter);
        }

        if (_note.SlidesToNote && _targetPeriod > 0)
        {
            _period += Math.Clamp(_targetPeriod - _period, -_slideSpeed, _slideSpeed);
            bool hasArrived = Math.Abs(_targetPeriod - _period) < 1e-9;
            _targetPeriod = hasArrived ? 0 : _targetPeriod;
        }

        if (_note.Effect is ModEffect.Fade or ModEffect.SlideToNoteAndFade or ModEffect.VibratoAndFade)
        {
            _volume += _note.High > 0 ? _note.High : -_note.Low;
        }
    }

    private void ApplyTimed(int tick)
    {
        switch (_note.Effect)
        {
            case ModEffect.Retrigger when _note.Low > 0 && tick % _note.Low == 0 && _period > 0:
                Voice.Start(_sample, offset: 0);
                break;
            case ModEffect.CutNote when tick == _note.Low:
                _volume = 0;
                break;
            case ModEffect.DelayNote when tick == _note.Low:
                StartNote();
                break;
        }
    }

    /// <summary>A slide stops at the ends of the Amiga's three octaves, unless the song goes beyond them.</summary>
    private void Slide(int amount)
    {
        // Finetuning takes the Amiga's own notes a little past those ends. Other trackers have eight octaves.
        bool isAmigaNote = song.Channels == ModSong.AmigaChannels && _period is >= 108 and <= 907;
        _period = isAmigaNote ? Math.Clamp(_period + amount, 113, 856) : Math.Clamp(_period + amount, 28, 6848);
    }
}
