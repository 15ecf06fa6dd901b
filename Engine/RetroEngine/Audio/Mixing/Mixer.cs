using NAudio.Wave;
using NAudio.Wave.SampleProviders;

namespace RetroEngine;

/// <summary>
/// Makes the stereo samples that a device plays. The game tells it what to play and never asks it anything.
/// </summary>
internal sealed class Mixer : ISampleProvider, IDisposable
{
    public const int Rate = 48000;

    // Beyond the voices, there is room for those that are still ramping out.
    private const int ChannelCount = VoicePool.Capacity * 2;

    private readonly Lock _lock = new();
    private readonly MixingSampleProvider _sum;
    private readonly Limiter _limiter = new();
    private readonly Channel[] _channels;
    private readonly StreamWorker _streams;

    /// <summary>A mixer that is not in real time decodes streams as it reads them, so none ever falls behind.</summary>
    public Mixer(bool realTime)
    {
        _sum = new MixingSampleProvider(WaveFormat) { ReadFully = true };
        _channels = [.. Enumerable.Range(0, ChannelCount).Select(_ => new Channel(WaveFormat))];
        _streams = new StreamWorker(realTime);

        // This grows NAudio's list of inputs now and not during play; the read drops the free channels again.
        Array.ForEach(_channels, _sum.AddMixerInput);
        _sum.Read(stackalloc float[2]);
    }

    public WaveFormat WaveFormat { get; } = WaveFormat.CreateIeeeFloatWaveFormat(Rate, 2);

    public int Read(Span<float> buffer)
    {
        lock (_lock)
        {
            _sum.Read(buffer);
            _limiter.Apply(buffer);
        }

        return buffer.Length;
    }

    /// <summary>
    /// Takes over the changes of one tick all at once, so that sounds which start together stay in step.
    /// </summary>
    public void Follow(VoicePool voices, Log log)
    {
        lock (_lock)
        {
            foreach (var voice in voices.Stopped)
            {
                ChannelOf(voice)?.Stop();
            }

            foreach (var voice in voices.Playing)
            {
                if (voice.IsNew)
                {
                    Start(voice);
                }

                ChannelOf(voice.Id)?.Set(voice.Gain, voice.Pitch, voice.IsPaused);
            }
        }

        while (_streams.TryTakeFault(out var fault))
        {
            log.Report(fault);
        }
    }

    public void Dispose() => _streams.Dispose();

    private Channel? ChannelOf(long voice)
    {
        foreach (var channel in _channels)
        {
            if (channel.Voice == voice && !channel.IsFree)
            {
                return channel;
            }
        }

        return null;
    }

    // Only a device that has stopped reading leaves no channel free.
    private Channel FreeOrOldest()
    {
        var oldest = _channels[0];
        foreach (var channel in _channels)
        {
            if (channel.IsFree)
            {
                return channel;
            }

            if (channel.Voice < oldest.Voice)
            {
                oldest = channel;
            }
        }

        return oldest;
    }

    private void Start(VoiceState voice)
    {
        var channel = FreeOrOldest();
        if (channel.IsFree)
        {
            _sum.AddMixerInput(channel);
        }

        IFrameSource source = voice.Clip.IsStreamed
            ? _streams.Open(voice.Clip, voice.Loops)
            : channel.Cursor.Rewind(voice.Clip, voice.Loops);
        channel.Start(voice.Id, source, voice.IsPaused ? Vector2.Zero : voice.Gain, voice.Pitch);
    }
}
