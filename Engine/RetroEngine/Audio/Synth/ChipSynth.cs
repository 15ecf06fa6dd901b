using NAudio.Dsp;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Renders a <see cref="ChipEffect"/> to mono samples at the mixer's rate.</summary>
internal static class ChipSynth
{
    // Square and saw waves alias badly unless several steps are averaged into each sample.
    private const int Oversampling = 4;
    private const int NoiseStepsPerCycle = 16;
    private const int SemitonesPerOctave = 12;
    private const int MaxOctaves = 20;
    private const float MinDecay = 0.002f;
    private const float FlatResonance = 0.7071f;

    public static float[] Render(ChipEffect effect)
    {
        var samples = new float[(int)Math.Round((double)effect.Length * Mixer.Rate)];
        var lowPass = effect.LowPass > 0 ? BiQuadFilter.LowPassFilter(Mixer.Rate, effect.LowPass, FlatResonance) : null;
        var highPass =
            effect.HighPass > 0 ? BiQuadFilter.HighPassFilter(Mixer.Rate, effect.HighPass, FlatResonance) : null;
        var cycles = 0.0;
        for (var i = 0; i < samples.Length; i++)
        {
            var time = (float)i / Mixer.Rate;
            var step = (double)FrequencyAt(effect, time) / (Mixer.Rate * Oversampling);
            var duty = Math.Clamp(effect.Duty + (effect.DutySweep * time), ChipEffect.MinDuty, ChipEffect.MaxDuty);
            var sample = 0f;
            for (var part = 0; part < Oversampling; part++, cycles += step)
            {
                sample += Oscillate(effect.Wave, cycles, duty) / Oversampling;
            }

            sample = lowPass?.Transform(sample) ?? sample;
            sample = highPass?.Transform(sample) ?? sample;
            samples[i] = Math.Clamp(sample * LevelAt(effect, time) * effect.Volume, -1, 1);
        }

        return samples;
    }

    private static float FrequencyAt(ChipEffect effect, float time)
    {
        var semitones = effect.Slide * time;
        if (effect.Vibrato > 0)
        {
            semitones += effect.Vibrato * PortableMath.Sin(float.Tau * effect.VibratoRate * time);
        }

        if (effect.Notes.Length > 0)
        {
            var index = (int)(time / effect.NoteLength);
            var last = effect.Notes.Length - 1;
            semitones += effect.Notes[effect.RepeatNotes ? index % effect.Notes.Length : Math.Min(index, last)];
        }

        var octaves = Math.Clamp(semitones / SemitonesPerOctave, -MaxOctaves, MaxOctaves);
        return Math.Min(effect.Frequency * PortableMath.Pow(2, octaves), Mixer.Rate / 2);
    }

    private static float LevelAt(ChipEffect effect, float time)
    {
        var release = Math.Min(1, (effect.Length - time) / Math.Max(effect.Decay, MinDecay));
        var held = time - effect.Attack;
        if (held < 0)
        {
            return time / effect.Attack * release;
        }

        return held < effect.Sustain ? (1 + (effect.Punch * (1 - (held / effect.Sustain)))) * release : release;
    }

    private static float Oscillate(Waveform wave, double cycles, float duty)
    {
        var phase = (float)(cycles - Math.Floor(cycles));
        return wave switch
        {
            Waveform.Square => phase < duty ? 1 : -1,
            Waveform.Triangle => phase < 0.75f ? 1 - Math.Abs(1 - (4 * phase)) : (4 * phase) - 4,
            Waveform.Saw => phase < 0.5f ? 2 * phase : (2 * phase) - 2,
            Waveform.Sine => PortableMath.Sin(float.Tau * phase),
            _ => Noise((uint)(cycles * NoiseStepsPerCycle)),
        };
    }

    // A hash of the step, so that an effect sounds the same every time.
    private static float Noise(uint step)
    {
        var bits = (step + 1) * 0x9E3779B1;
        bits = (bits ^ (bits >> 15)) * 0x85EBCA6B;
        bits = (bits ^ (bits >> 13)) * 0xC2B2AE35;
        return (int)bits / (float)int.MaxValue;
    }
}
