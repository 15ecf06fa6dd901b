namespace RetroEngine.Assets;

/// <summary>One channel of a module: its note, the effects on it, and its share of the mix.</summary>
internal sealed class ModChannel(ModSong song, float pan)
{
    private const double AmigaClock = 3_546_895;

    /// <summary>The ratio of one finetune step: an eighth of a semitone.</summary>
    private const double FinetuneRatio = 1.007246412223704;

    /// <summary>The most that a note's volume, from 0 to 64, moves in a frame, so that fades do not click.</summary>
    private const float RampStep = 0.25f;

    private readonly ModOscillator _vibrato = new();
    private readonly ModOscillator _tremolo = new();
    private ModNote _note;
    private ModSample? _selected;
    private ModSample? _playing;
    private double _position;
    private double _period;
    private double _target;
    private double _heardPeriod;
    private int _heardVolume;
    private float? _rampedVolume;
    private int _volume;
    private int _finetune;
    private int _slideSpeed;
    private int _offset;
    private float _pan = pan;

    public void StartRow(ModNote note)
    {
        _note = note;
        if (note.Sample > 0 && note.Sample <= song.Samples.Length)
        {
            _selected = song.Samples[note.Sample - 1];
            (_volume, _finetune) = (_selected.Volume, _selected.Finetune);
        }

        _finetune = note is { Effect: 0xE, High: 5 } ? (sbyte)(note.Low << 4) >> 4 : _finetune;
        _offset = note is { Effect: 9, Parameter: > 0 } ? note.Parameter * 256 : _offset;
        if (note.Period > 0 && note.Effect is 3 or 5)
        {
            _target = Raise(note.Period, _finetune);
        }
        else if (note is not { Effect: 0xE, High: 0xD })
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
        _volume = Math.Clamp(_volume, 0, 64);
        _heardVolume = Math.Clamp(_volume + (tick > 0 && _note.Effect == 7 ? _tremolo.Next(64) : 0), 0, 64);
        _heardPeriod = (_note.Effect, tick % 3) switch
        {
            (0, 1) => Raise(_period, _note.High * 8),
            (0, 2) => Raise(_period, _note.Low * 8),
            (4 or 6, _) when tick > 0 => _period + _vibrato.Next(128),
            _ => _period,
        };
    }

    /// <summary>Adds frames to a stereo mix; with an empty one, only moves on by that many.</summary>
    public void Mix(Span<float> stereo, int frames, int rate, float gain)
    {
        if (_playing is not { } sample)
        {
            return;
        }

        double step = AmigaClock / Math.Max(_heardPeriod, 14) / rate;
        float from = _rampedVolume ?? _heardVolume;
        _rampedVolume = Ramp(from, frames);
        gain /= 64f * 128;
        for (int i = 0; i < stereo.Length / 2; i++)
        {
            double position = _position + (i * step);
            float before = At(sample, (int)position);
            float level = (before + ((At(sample, (int)position + 1) - before) * (float)(position - (int)position)))
                * (gain * Ramp(from, i));
            stereo[2 * i] += level * (1 - _pan);
            stereo[(2 * i) + 1] += level * _pan;
        }

        _position += frames * step;
        if (sample.LoopEnd > 0 && _position >= sample.LoopEnd)
        {
            _position = sample.LoopStart + ((_position - sample.LoopStart) % (sample.LoopEnd - sample.LoopStart));
        }
        else if (_position >= sample.Data.Length)
        {
            _playing = null;
        }
    }

    private static int At(ModSample sample, int index)
    {
        if (sample.LoopEnd > 0 && index >= sample.LoopEnd)
        {
            index = sample.LoopStart + ((index - sample.LoopStart) % (sample.LoopEnd - sample.LoopStart));
        }

        return index < sample.Data.Length ? sample.Data[index] : 0;
    }

    private static double Raise(double period, int eighths)
    {
        for (int i = 0; i < Math.Abs(eighths); i++)
        {
            period = eighths > 0 ? period / FinetuneRatio : period * FinetuneRatio;
        }

        return period;
    }

    private float Ramp(float from, int frames) =>
        from + Math.Clamp(_heardVolume - from, -RampStep * frames, RampStep * frames);

    private void StartNote()
    {
        if (_note.Period > 0)
        {
            (_period, _playing, _position) =
                (Raise(_note.Period, _finetune), _selected, _note.Effect == 9 ? _offset : 0);
            _rampedVolume = null;
            _vibrato.Restart();
            _tremolo.Restart();
        }
    }

    private void ApplyOnce()
    {
        switch (_note.Effect, _note.High)
        {
            case (3, _) when _note.Parameter > 0:
                _slideSpeed = _note.Parameter;
                break;
            case (4 or 7, _):
                (_note.Effect == 4 ? _vibrato : _tremolo).Set(_note);
                break;
            case (8, _) or (0xE, 8):
                _pan = _note.Effect == 8 ? _note.Parameter / 255f : _note.Low / 15f;
                break;
            case (0xC, _):
                _volume = _note.Parameter;
                break;
            case (0xE, 1 or 2):
                Slide(_note.High == 1 ? -_note.Low : _note.Low);
                break;
            case (0xE, 4 or 7):
                (_note.High == 4 ? _vibrato : _tremolo).Shape = _note.Low % 8;
                break;
            case (0xE, 0xA or 0xB):
                _volume += _note.High == 0xA ? _note.Low : -_note.Low;
                break;
        }
    }

    private void ApplySlides()
    {
        if (_note.Effect is 1 or 2)
        {
            Slide(_note.Effect == 1 ? -_note.Parameter : _note.Parameter);
        }

        if (_note.Effect is 3 or 5 && _target > 0)
        {
            _period += Math.Clamp(_target - _period, -_slideSpeed, _slideSpeed);
            _target = Math.Abs(_target - _period) < 1e-9 ? 0 : _target;
        }

        if (_note.Effect is 5 or 6 or 0xA)
        {
            _volume += _note.High > 0 ? _note.High : -_note.Low;
        }
    }

    private void ApplyTimed(int tick)
    {
        switch (_note)
        {
            case { Effect: 0xE, High: 9, Low: > 0 } when tick % _note.Low == 0 && _period > 0:
                (_playing, _position, _rampedVolume) = (_selected, 0, null);
                break;
            case { Effect: 0xE, High: 0xC } when tick == _note.Low:
                _volume = 0;
                break;
            case { Effect: 0xE, High: 0xD } when tick == _note.Low:
                StartNote();
                break;
        }
    }

    /// <summary>
    /// A slide stops at the ends of the Amiga's three octaves, unless the note already lies outside them.
    /// </summary>
    private void Slide(int amount) => _period = _period is >= 108 and <= 907 && song.Channels == 4
        ? Math.Clamp(_period + amount, 113, 856)
        : Math.Clamp(_period + amount, 28, 6848);
}
