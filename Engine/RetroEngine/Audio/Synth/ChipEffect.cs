using System.Globalization;

namespace RetroEngine;

/// <summary>The parameters in a <c>*.sfx.toml</c> file. Times are in seconds and intervals in semitones.</summary>
internal sealed record ChipEffect
{
    public const string Extension = ".sfx.toml";
    public const float MinDuty = 0.01f;
    public const float MaxDuty = 0.99f;

    private const float MinSeconds = 0.001f;
    private const float MaxPartSeconds = 10;

    public required Waveform Wave { get; init; }

    public required float Frequency { get; init; }

    public required float Slide { get; init; }

    public required float[] Notes { get; init; }

    public required float NoteLength { get; init; }

    public required bool RepeatNotes { get; init; }

    public required float Vibrato { get; init; }

    public required float VibratoRate { get; init; }

    public required float Duty { get; init; }

    public required float DutySweep { get; init; }

    public required float Attack { get; init; }

    public required float Sustain { get; init; }

    public required float Decay { get; init; }

    public required float Punch { get; init; }

    public required float LowPass { get; init; }

    public required float HighPass { get; init; }

    public required float Volume { get; init; }

    public float Length => Attack + Sustain + Decay;

    public static ChipEffect Read(DataTable file)
    {
        ContentFormat.Check(file);
        file.ExpectKeys(
            "a sound effect",
            "format", "wave", "frequency", "slide", "notes", "note_length", "repeat_notes", "vibrato", "vibrato_rate",
            "duty", "duty_sweep", "attack", "sustain", "decay", "punch", "low_pass", "high_pass", "volume");
        var effect = new ChipEffect
        {
            Wave = file.Find("wave")?.AsEnum<Waveform>() ?? Waveform.Square,
            Frequency = Number("frequency", 440, 1, 20000),
            Slide = Number("slide", 0, -10000, 10000),
            Notes = [.. file.Find("notes")?.AsList().Select(note => InRange(note, "a note", -96, 96)) ?? []],
            NoteLength = Number("note_length", 0.08f, MinSeconds, MaxPartSeconds),
            RepeatNotes = file.Find("repeat_notes")?.AsBool() ?? false,
            Vibrato = Number("vibrato", 0, 0, 48),
            VibratoRate = Number("vibrato_rate", 8, 0, 1000),
            Duty = Number("duty", 0.5f, MinDuty, MaxDuty),
            DutySweep = Number("duty_sweep", 0, -100, 100),
            Attack = Number("attack", 0, 0, MaxPartSeconds),
            Sustain = Number("sustain", 0.1f, 0, MaxPartSeconds),
            Decay = Number("decay", 0.15f, 0, MaxPartSeconds),
            Punch = Number("punch", 0, 0, 1),
            LowPass = Number("low_pass", 0, 0, 20000),
            HighPass = Number("high_pass", 0, 0, 20000),
            Volume = Number("volume", 0.4f, 0, 1),
        };
        return effect.Length >= MinSeconds
            ? effect
            : throw file.Fault("the effect has no length; give it some attack, sustain or decay");

        float Number(string key, float fallback, float min, float max) =>
            file.Find(key) is { } value ? InRange(value, key, min, max) : fallback;
    }

    private static float InRange(DataValue value, string name, float min, float max)
    {
        float number = value.AsFloat();
        return number >= min && number <= max
            ? number
            : throw value.Fault(string.Create(CultureInfo.InvariantCulture, $"{name} must be from {min} to {max}"));
    }
}
