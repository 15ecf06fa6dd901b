namespace RetroEngine;

/// <summary>The shape of the chip synthesiser's oscillator.</summary>
internal enum Waveform
{
    Square,
    Triangle,
    Saw,
    Sine,
    Noise,
}
